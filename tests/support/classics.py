"""Classroom examples, with the answers that their courses give."""

from hamming_tui import Convention

LEFT, RIGHT, ODD_RIGHT = Convention(), Convention(numbered_from="right"), Convention("odd", "right")

ENCODINGS = [
    (LEFT, "10011010", "011100101010"),
    (LEFT, "01100011", "000111000011"),
    (RIGHT, "01010101", "010100101111"),
    (ODD_RIGHT, "1100101", "11010100111"),
    (RIGHT, "1000100", "10010101001"),
    (RIGHT, "1000111", "10010110111"),
    (ODD_RIGHT, "0001001", "00011000111"),
]
# The word, its bad bit, and its data.
DECODINGS = [
    (LEFT, "010101100011", None, "00110011"),
    (LEFT, "111110001100", 2, "11001100"),
    (LEFT, "000010001010", 7, "01011010"),
    (LEFT, "011100101110", 10, "10011010"),
    (LEFT, "000111000111", 10, "01100011"),
    (RIGHT, "010101100011", None, "01011100"),
    (RIGHT, "111110001100", 11, "10110001"),
    (RIGHT, "10101100011", None, "1011100"),
    (ODD_RIGHT, "11011110010", None, "1101110"),
    (RIGHT, "00100011110", 9, "0000011"),
    (RIGHT, "10010010111", 6, "1000111"),
    (RIGHT, "01101001011", 3, "0111001"),
    (ODD_RIGHT, "11111101000", 10, "1011100"),
    (RIGHT, "00111000101", 4, "0011001"),
]
DATA_FIRST = Convention(checks="5=1+2+4, 6=1+3+4, 7=2+3+4")
