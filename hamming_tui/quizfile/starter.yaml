# An exercise file for hamming-tui. Edit it in any text editor, and indent with spaces.
# Check it:  hamming-tui validate THIS-FILE
# Try it:    hamming-tui quiz THIS-FILE
# You write no answers: the program works them out.

version: 1
title: $TITLE
# Give each quiz a title of its own: answer sheets are kept apart by it.
instructions: Work through each check before you answer.
seed: $SEED          # goes into the random words; change it to get new ones
# level: bare         # fixes the level of help: guided, lines or bare
# hints: no           # turns hints off

# Your course's convention. Not sure? Give a worked example from your book to
#   hamming-tui identify DATA CODEWORD
parity: even          # even or odd
numbered_from: left   # the end at which position 1 is written: left or right
secded: none          # an overall parity bit: none, zero (at position 0) or last

exercises:
  # The same for every student.
  - size: 8                # How many parity bits for so many data bits?
  - encode: 1011           # Give the codeword for this data.
  - detect: 0110111        # Did this word arrive intact?
  - correct: 011100101110  # Repair it if need be, then give the data.
    note: Count each check slowly.
    marks: 1               # its weight

  # Different for every student: the words come from the student's name, the seed and the id.
  - random: correct        # or encode, detect, size
    id: own
    count: 4               # numbered own.1 to own.4
    data_bits: 8
    errors: [0, 1, 1, 1]   # how many bits are flipped: one of these is drawn for each word
