"""Hamming codes in any course's convention. The names in `__all__` are the public API.

>>> encode("10011010")
'011100101010'
>>> decode("111110001100", Convention(numbered_from="right")).position
11
"""

from hamming_tui.engine.bits import parse_bits
from hamming_tui.engine.code import Decoding, decode, encode, parity_bits
from hamming_tui.engine.convention import Convention
from hamming_tui.text.errors import InputError

__version__ = "1.0.0"

__all__ = ["Convention", "Decoding", "InputError", "decode", "encode", "parity_bits", "parse_bits"]
