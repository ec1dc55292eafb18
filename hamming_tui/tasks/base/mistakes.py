"""The mistakes that several kinds of question share. Each kind runs them as wrong rules."""

from typing import NamedTuple

POSITIONS, COUNT, SUM, FLIP = "positions", "count", "sum", "flip"
"""The steps of the method, in order."""
CONVENTION_MISTAKES = {"numbered_from": "other-end", "parity": "other-parity", "secded": "overall-other-end"}
"""For each setting of a convention, the mistake of taking another value for it."""
TOO_MANY_PARITY_BITS = "Stop at the first r for which 2^r >= k + r + 1. Equal is enough."


class Mistake(NamedTuple):
    name: str
    rule: str
    """Completes both "This is the answer you get if you ..." and "Did you ...?"."""
    remedy: str
    lesson: str
    commonness: int
    """Guesses are ranked by this. docs/feedback.md says where the numbers come from."""
    step: str = ""
    """The step of the method in which it is made, if it is one of the four."""
    often_fits_by_luck: bool = False
    """Whether it can give many different answers to one question."""
    goes_unnoticed: bool = False
    """Whether it is a slip that people do not know they made, so that it is no use to ask them."""


SHARED_MISTAKES = {
    "other-end": Mistake(
        "Numbering from the other end",
        "number the positions from the {detail}",
        "Before you start, look at which end has position 1.",
        "positions",
        5,
        POSITIONS,
    ),
    "other-parity": Mistake(
        "Mixing up odd and even parity",
        "use {detail} parity",
        "Before you start, look at whether the parity is even or odd.",
        "parity",
        1,
        COUNT,
    ),
    "overall-other-end": Mistake(
        "Overall bit at the other end",
        "put the overall bit at the other end",
        "Position 0 is next to position 1. 'Last' means after the highest position.",
        "secded",
        2,
    ),
    "overall-omitted": Mistake(
        "Leaving out the SECDED bit",
        "leave out the overall bit",
        "SECDED has one more parity bit, which checks the whole word.",
        "secded",
        3,
    ),
    "overall-data-only": Mistake(
        "Overall parity over the data alone",
        "count only the data bits for the overall bit",
        "The overall bit counts every bit, including the other parity bits.",
        "secded",
        5,
        POSITIONS,
    ),
    "double-repaired": Mistake(
        "Repairing a double error",
        "ignore the overall check",
        "If it passes while other checks fail, there are two errors, and no repair is safe.",
        "secded",
        0,
        SUM,
    ),
    "parity-bit-spared": Mistake(
        "Thinking parity bits cannot be bad",
        "think that a parity bit cannot be the bad one",
        "A parity bit can be flipped, like any other bit.",
        "locate",
        1,
        SUM,
    ),
    "gave-up": Mistake(
        "Taking several failing checks for several errors",
        "think that several failing checks mean several errors",
        "One bad bit makes every check that covers it fail.",
        "locate",
        1,
        SUM,
    ),
    "data-before-repair": Mistake(
        "Reading the data before the repair",
        "read the data before repairing the word",
        "Flip the bad bit first.",
        "locate",
        1,
    ),
    "dropped-zeros": Mistake(
        "Dropping leading zeros",
        "leave out the zeros at the start of the data",
        "Data is a row of bits, not a number, so every zero counts.",
        "encode",
        1,
    ),
    "data-misplaced": Mistake(
        "Putting the data in the wrong places",
        "{detail}",
        "The parity bits have their own positions, and the data fills the other positions.",
        "positions",
        2,
    ),
    "data-miscopied": Mistake(
        "Copying a data bit wrongly",
        "copy one data bit wrongly",
        "Compare the data with the question before you go on.",
        "encode",
        0,
        goes_unnoticed=True,
    ),
    "bare-data-places": Mistake(
        "Numbering the data without the parity bits",
        "number the data bits 1, 2, 3, ... and work out the parity bits from those numbers",
        "Put the data in its places first. The checks use positions in the whole word.",
        "positions",
        1,
        POSITIONS,
    ),
    "check-bits-reversed": Mistake(
        "Writing the parity bits in reverse order",
        "write the parity bits in reverse order",
        "Each parity bit goes in the position of its own check.",
        "encode",
        1,
        FLIP,
    ),
    "counted-from-zero": Mistake(
        "Counting positions from 0",
        "count positions from 0",
        "Here the first position is 1.",
        "locate",
        3,
        FLIP,
    ),
    "counted-from-one": Mistake(
        "Counting from 1 where there is a position 0",
        "count the overall bit as position 1",
        "Here the overall bit is position 0.",
        "secded",
        3,
        FLIP,
    ),
    "bit-misnamed": Mistake(
        "Giving the right bit a wrong number",
        "find the right bit, but count to it {detail}",
        "Give the number of its position, as the question counts them.",
        "positions",
        1,
        FLIP,
        often_fits_by_luck=True,
    ),
    "check-weights": Mistake(
        "Adding the checks as 1, 2, 3, 4",
        "add the failing checks as 1, 2, 3, 4",
        "Each check is worth its own position: 1, 2, 4, 8.",
        "binary",
        2,
        SUM,
    ),
    "syndrome-reversed": Mistake(
        "Reading the syndrome backwards",
        "take the checks of the syndrome in reverse order",
        "Check 1 is the lowest digit, on the right.",
        "binary",
        0,
        SUM,
    ),
    "parity-bit-twice": Mistake(
        "Using the parity bit twice",
        "count the parity bit, and then compare the result with it again",
        "Count it once, and look only at whether the count is odd or even.",
        "locate",
        2,
        COUNT,
    ),
    "parity-count": Mistake(
        "Too few or too many parity bits",
        "{detail}",
        "For k data bits, find the smallest r with 2^r >= k + r + 1.",
        "size",
        8,
    ),
    "miscounted-check": Mistake(
        "Miscounting one check",
        "miscount {detail}",
        "Count the ones on that line again.",
        "pattern",
        5,
        COUNT,
        often_fits_by_luck=True,
        goes_unnoticed=True,
    ),
    "wrong-positions": Mistake(
        "Taking the wrong positions for a check",
        "{detail}",
        "Write down the positions that a check covers before you count.",
        "pattern",
        1,
        POSITIONS,
    ),
    "wrong-sum": Mistake(
        "Going wrong after the checks",
        "flip the parity bit of each failing check",
        "The bad bit is in every failing check, and in no other check.",
        "locate",
        0,
        SUM,
    ),
    "wrong-flip": Mistake(
        "Changing the wrong place in the word",
        "flip another bit than the one you found",
        "Write the position numbers above the word before you change a bit.",
        "locate",
        0,
        FLIP,
    ),
    "counted-ones": Mistake(
        "Counting ones, not differences",
        "{detail}",
        "Count the columns in which the two words differ.",
        "codewords",
        3,
    ),
    "counted-matches": Mistake(
        "Counting the bits that agree",
        "count the columns in which the words agree",
        "The distance counts the columns in which they differ.",
        "codewords",
        1,
    ),
}
"""Where two are equally common, the earlier one is named first."""
