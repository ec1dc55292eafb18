# The exercises that come with hamming-tui, and a template for your own.
#
# Copy this file, edit it in any text editor (indent with spaces), and then:
#     hamming-tui validate FILE     lists every problem, each with its line
#     hamming-tui quiz FILE         runs it
#
# An exercise is one of these. You write no answers: the program works them out.
#     - correct: WORD     Is it right? If not, repair it. Then give the data.
#     - WORD              short for the same
#     - detect: WORD      Did it arrive intact?
#     - encode: DATA      Give the codeword.
#     - size: NUMBER      How many parity bits for so many data bits?
#     - random: TASK      different words for each student (see the end of this file)
#
# Bits need no quotes, and leading zeros count. 0111 0010 and 0x72 work too.

version: 1
title: Hamming codes

# The convention. These keys also work in a section or on one exercise; the nearest wins.
parity: even          # even or odd
numbered_from: left   # the end at which position 1 is written: left or right
secded: none          # an overall parity bit: none, zero (at position 0) or last

# A short file can have one "exercises:" list here in place of sections.
sections:
  - title: Try one yourself
    exercises:
      - 010101100011
      - correct: 111110001100
        expect: 101110001100    # optional: your own answer, which validate holds against the engine's
      - 000010001010

  - title: A byte, there and back
    exercises:
      - encode: 10011010
        note: Lay out the data first, then set one parity bit at a time.    # shown with the question
      - correct: 011100101110
        note: Now you are the receiver. Count each line before you trust the word.
      - encode: 01100011
      - 000111000111

  - title: Numbered from the right
    numbered_from: right
    exercises:
      - encode: 01010101
        note: Position 1 is now at the right-hand end. The data keeps its written order.
      - correct: 010101100011
        note: You have met this word. From this end it carries other data.
      - 111110001100

  - title: Did it arrive intact?
    numbered_from: right
    exercises:
      - 10101100011
      - correct: 11011110010
        parity: odd
      - 00100011110

  - title: Where the lines cross
    numbered_from: right
    exercises:
      - 10010010111
      - 01101001011
      - correct: 11111101000
        parity: odd
      - 00111000101

  - title: Letters and numbers
    numbered_from: right
    exercises:
      - encode: e
        as: ascii       # 7 bits a character; utf8 gives 8 bits a byte
        parity: odd
      - encode: D
        as: ascii
      - encode: G
        as: ascii
      - encode: 9
        as: decimal
        bits: 7         # the width, padded with zeros on the left
        parity: odd

  - title: First steps with the (7,4) code
    exercises:
      - encode: 1011
        id: first-nibble    # optional: its name on answer sheets; else its number in the file
        note: Four data bits, with parity bits at positions 1, 2 and 4.
      - encode: 0100
      - encode: 1110
      - detect: 1100110
        note: One failing check is enough to know.
      - detect: 0110111
      - 0011011
      - 1010101
      - 0001011
      - 0010111

  - title: Odd parity
    parity: odd
    exercises:
      - encode: 0000
        note: Under odd parity, a line with no ones fails.
      - encode: 1101
      - detect: 1110001
      - 0001010
      - 111101100110
      - 100110001101

  - title: Any bit can be hit
    exercises:
      - correct: 1111100
        note: Which positions lie on one line only?
      - 0101101
      - 0111010
      - 011111010101
      - correct: 10101001100
        numbered_from: right

  - title: How many parity bits?
    exercises:
      - size: 4
      - size: 11
      - size: 12
        note: One more data bit than last time.
      - size: 32
      - size: 58
      - size: 64
        secded: last
        note: Error-correcting computer memory uses this size.

  - title: SECDED and double errors
    secded: last
    exercises:
      - encode: 1011
        note: Set the overall bit last. It counts the other parity bits too.
      - 11001100
      - 10101110
      - 10110101
      - 11000101
      - 1000011100110
      - encode: 0110
        secded: zero
        note: Here the overall bit stands at position 0.
      - correct: 00011001
        secded: zero
      - correct: 1110 1010 0110 1011
        secded: zero

  - title: Off the end
    exercises:
      - correct: 100001011100
        note: In a shortened code, the failing checks can add up to more than the word has bits.
      - 001011000111
      - 1101100010

  - title: Data first
    checks: 5=1+2+4, 6=1+3+4, 7=2+3+4    # each check bit's position = the data positions it covers
    exercises:
      - encode: 1011
        note: The data comes first, and three equations give the rest.
      - detect: 0110110
      - correct: 1001100
        note: Adding does not work here. Find the column that is on just the failing lines.
      - 0011110

  - title: Longer words
    exercises:
      - 101100101100001
      - encode: 0xA6D
      - correct: 0101110010001
        parity: odd
        numbered_from: right
        secded: zero
        note: Read the convention twice.

# To give each student their own words, made from their name, add an exercise like this:
#
#     - random: correct       # or encode, detect, size
#       id: homework          # keeps the words the same when other exercises are added or moved
#       count: 4              # numbered homework.1 to homework.4
#       data_bits: 8
#       errors: [0, 1]        # how many bits may be flipped
