"""The mistakes that several kinds of question share. Each kind runs them as wrong rules."""

from typing import NamedTuple


class Mistake(NamedTuple):
    name: str
    rule: str
    """Completes "This is the answer you get if you ..."."""
    remedy: str
    lesson: str


SHARED_MISTAKES = {
    "other-end": Mistake(
        "Numbering from the other end",
        "number the positions from the {detail}",
        "Look at where position 1 stands before you start.",
        "positions",
    ),
    "other-parity": Mistake(
        "Mixing up odd and even parity",
        "use {detail} parity",
        "Look at which count the checks want before you start.",
        "parity",
    ),
    "overall-other-end": Mistake(
        "Overall bit at the other end",
        "put the overall bit at the other end",
        "Position 0 stands next to position 1; 'last' follows the highest position.",
        "secded",
    ),
    "overall-omitted": Mistake(
        "Leaving out the SECDED bit",
        "leave out the overall bit",
        "SECDED has one more parity bit, which checks the whole word.",
        "secded",
    ),
    "overall-data-only": Mistake(
        "Overall parity over the data alone",
        "take the overall parity over the data alone",
        "It counts every bit, the other parity bits too.",
        "secded",
    ),
    "double-repaired": Mistake(
        "Repairing a double error",
        "ignore the overall check",
        "When it holds while others fail, two bits are bad and no repair is safe.",
        "secded",
    ),
    "parity-bit-spared": Mistake(
        "Thinking parity bits cannot be bad",
        "think that a parity bit cannot be the bad one",
        "Noise hits parity bits like any others.",
        "locate",
    ),
    "gave-up": Mistake(
        "Taking several failing checks for several errors",
        "take several failing checks to mean several errors",
        "One bad bit fails every check that covers it.",
        "locate",
    ),
    "data-before-repair": Mistake(
        "Reading the data before the repair",
        "read the data from the word before repairing it",
        "Flip the bad bit first.",
        "locate",
    ),
    "dropped-zeros": Mistake(
        "Dropping leading zeros",
        "drop the data's leading zeros",
        "Data is a row of bits, not a number: every zero counts.",
        "encode",
    ),
    "data-misplaced": Mistake(
        "Putting the data in the wrong places",
        "{detail}",
        "The parity bits have their own positions, and the data goes round them.",
        "positions",
    ),
    "counted-from-zero": Mistake(
        "Counting positions from 0",
        "count positions from 0",
        "The bit that the checks name is counted from position 1.",
        "locate",
    ),
    "check-weights": Mistake(
        "Adding the checks as 1, 2, 3, 4",
        "add the failing checks as 1, 2, 3, 4",
        "Each is worth its own position: 1, 2, 4, 8.",
        "binary",
    ),
    "syndrome-reversed": Mistake(
        "Reading the syndrome backwards",
        "read the failing checks as binary from the wrong end",
        "Check 1 is the lowest digit, on the right.",
        "binary",
    ),
    "parity-bit-twice": Mistake(
        "Using the parity bit twice",
        "count the parity bit in its check and then compare the result with it again",
        "Count it once, and look only at whether the count is odd or even.",
        "locate",
    ),
    "parity-count": Mistake(
        "Too few or too many parity bits",
        "{detail}",
        "The parity bits need patterns for their own positions too, and one for 'no error'.",
        "size",
    ),
    "miscounted-check": Mistake(
        "Miscounting one check",
        "miscount {detail}",
        "Count that line again, its own parity bit included.",
        "pattern",
    ),
}
"""The more telling mistakes come first; this order breaks ties."""
