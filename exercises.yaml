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
#     - check_bits: DATA  Give the parity bits alone.
#     - syndrome: WORD    Give the syndrome.
#     - covers: CHECK     Which positions does it cover? Add the word's "length".
#     - distance: WORDS   The distance between two words, or the least in a list.
#     - nearest: WORD     Which of the "codewords" is nearest?
#     - random: TASK      different words for each student (see the end of this file)
#
# Bits need no quotes, and leading zeros count. 0111 0010 and 0x72 work too.
# An "id" is an exercise's name on answer sheets; without one, that is its number in the file.
# Here each has an id, so that they can be put in any order. Give any that you add an id of its own.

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
      - {correct: 010101100011, id: 1}
      - correct: 111110001100
        id: 2
        expect: 101110001100    # optional: your own answer, which validate holds against the engine's
      - {correct: 000010001010, id: 3}

  - title: First steps with the (7,4) code
    exercises:
      - encode: 1011
        id: first-nibble
        note: Four data bits, with parity bits at positions 1, 2 and 4.
      - {encode: 0100, id: 23}
      - {encode: 1110, id: 24}
      - detect: 1100110
        id: 25
        note: If even one check fails, the word has an error.
      - {detect: 0110111, id: 26}
      - {correct: 0011011, id: 27}
      - {correct: 1010101, id: 28}
      - {correct: 0001011, id: 29}
      - {correct: 0010111, id: 30}

  - title: How many parity bits?
    exercises:
      - {size: 4, id: 42}
      - {size: 11, id: 43}
      - size: 12
        id: 44
        note: This is one more data bit than in the last question.
      - {size: 32, id: 45}
      - {size: 58, id: 46}
      - size: 64
        id: 47
        secded: last
        note: Error-correcting computer memory uses this size.

  - title: A byte, there and back
    exercises:
      - encode: 10011010
        id: 4
        note: Lay out the data first, then set one parity bit at a time.    # shown with the question
      - correct: 011100101110
        id: 5
        note: Now you are the receiver. Work out every check before you read the data.
      - {encode: 01100011, id: 6}
      - {correct: 000111000111, id: 7}

  - title: Any bit can be hit
    exercises:
      - correct: 1111100
        id: 37
        note: Which positions are in only one check?
      - {correct: 0101101, id: 38}
      - {correct: 0111010, id: 39}
      - {correct: 011111010101, id: 40}
      - correct: 10101001100
        id: 41
        numbered_from: right

  - title: Checks and syndromes
    exercises:
      - {covers: 2, length: 7, id: covers-1}
      - {covers: 4, length: 12, id: covers-2}
      - {check_bits: 0111, id: check-bits-1}
      - syndrome: 1001101
        id: syndrome-1
        note: The syndrome has one bit for each check. Read in binary, it is the position of the bad bit.
      - {syndrome: 110010100100, id: syndrome-2}

  - title: Distance between words
    exercises:
      - {distance: [10110, 11100], id: distance-1}
      - {distance: [0110101, 1100011], id: distance-2}
      - distance: [000000, 111100, 011011, 110110]
        id: distance-3
        note: Compare every pair, not only the first.
      - {distance: [000000, 001111, 110011, 111100], ask: detects, id: distance-4}
      - {distance: [00000000, 11111000, 00011111, 11100111], ask: corrects, id: distance-5}
      - {nearest: 101001, codewords: [000000, 010111, 101011, 111100], id: nearest-1}

  - title: Odd parity
    parity: odd
    exercises:
      - encode: 0000
        id: 31
        note: With odd parity, a check with no ones fails.
      - {encode: 1101, id: 32}
      - {detect: 1110001, id: 33}
      - {correct: 0001010, id: 34}
      - {correct: 111101100110, id: 35}
      - {correct: 100110001101, id: 36}

  - title: Numbered from the right
    numbered_from: right
    exercises:
      - encode: 01010101
        id: 8
        note: Position 1 is now at the right-hand end. The data keeps its written order.
      - correct: 010101100011
        id: 9
        note: You have seen this word before. Numbered from this end, it has other data.
      - {correct: 111110001100, id: 10}

  - title: Did it arrive intact?
    numbered_from: right
    exercises:
      - {correct: 10101100011, id: 11}
      - correct: 11011110010
        id: 12
        parity: odd
      - {correct: 00100011110, id: 13}

  - title: Where the lines cross
    numbered_from: right
    exercises:
      - {correct: 10010010111, id: 14}
      - {correct: 01101001011, id: 15}
      - correct: 11111101000
        id: 16
        parity: odd
      - {correct: 00111000101, id: 17}

  - title: Letters and numbers
    numbered_from: right
    exercises:
      - encode: e
        id: 18
        as: ascii       # 7 bits a character; utf8 gives 8 bits a byte
        parity: odd
      - encode: D
        id: 19
        as: ascii
      - encode: G
        id: 20
        as: ascii
      - encode: 9
        id: 21
        as: decimal
        bits: 7         # the width, padded with zeros on the left
        parity: odd
      - correct: 10011110110
        id: letter-1
        answer_as: ascii    # the data is asked for as a letter; or decimal, hex
        note: In ASCII, A is 1000001, B is 1000010, and so on.
      - {correct: 11011100101, answer_as: decimal, id: number-1}

  - title: Check bits in computer memory
    numbered_from: right
    exercises:
      - check_bits: 01101010
        id: memory-1
        note: Memory keeps these bits beside the data, and works them out again when the data is read.
      - {syndrome: 01111010, stored: 0011, id: memory-2}
      - {correct: 10100111, stored: 0011, id: memory-3}

  - title: SECDED and double errors
    secded: last
    exercises:
      - encode: 1011
        id: 48
        note: Set the overall bit last. It counts the other parity bits too.
      - {correct: 11001100, id: 49}
      - {correct: 10101110, id: 50}
      - {correct: 10110101, id: 51}
      - {correct: 11000101, id: 52}
      - {correct: 1000011100110, id: 53}
      - encode: 0110
        id: 54
        secded: zero
        note: Here the overall bit stands at position 0.
      - correct: 00011001
        id: 55
        secded: zero
      - correct: 1110 1010 0110 1011
        id: 56
        secded: zero

  - title: Off the end
    exercises:
      - correct: 100001011100
        id: 57
        note: In a shortened code, the failing checks can add up to more than the word has bits.
      - {correct: 001011000111, id: 58}
      - {correct: 1101100010, id: 59}

  - title: Data first
    checks: 5=1+2+4, 6=1+3+4, 7=2+3+4    # each check bit's position = the data positions it covers
    exercises:
      - encode: 1011
        id: 60
        note: The data comes first, and three equations give the rest.
      - {detect: 0110110, id: 61}
      - correct: 1001100
        id: 62
        note: Adding does not work here. Find the position that is in exactly the failing checks.
      - {correct: 0011110, id: 63}

  - title: Codes given by a matrix
    exercises:
      - encode: 1101
        id: matrix-1
        generator: [1000101, 0100110, 0010111, 0001011]
        note: Add the rows of G that the ones of the data choose.
      - syndrome: 0111100
        id: matrix-2
        check_matrix: [1110100, 0111010, 1011001]
      - correct: 1011011
        id: matrix-3
        check_matrix: [1110100, 0111010, 1011001]
        note: Find the column of H that equals the syndrome.

  - title: Longer words
    exercises:
      - {correct: 101100101100001, id: 64}
      - {encode: 0xA6D, id: 65}
      - correct: 0101110010001
        id: 66
        parity: odd
        numbered_from: right
        secded: zero
        note: Look carefully at the convention above.

# To give each student their own words, made from their name, add an exercise like this:
#
#     - random: correct       # or any other task
#       id: homework          # keeps the words the same when other exercises are added or moved
#       count: 4              # numbered homework.1 to homework.4
#       data_bits: 8
#       errors: [0, 1]        # how many bits may be flipped
