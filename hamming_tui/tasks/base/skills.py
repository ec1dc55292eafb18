"""A skill that drills practise, and the words that they practise it on."""

from dataclasses import replace
from random import Random
from typing import NamedTuple

from hamming_tui.engine.code import Code, code_for_data, fixed_code
from hamming_tui.engine.convention import Convention


class Skill(NamedTuple):
    name: str
    title: str
    order: int
    """Skills are listed by this number."""
    pace: float
    """The weight of the newest answer in the moving average: low where a run of lucky guesses is likely."""
    chance: float
    """How often a guess is right. A miss pulls below zero by enough that guessing averages to nothing."""
    probes: tuple[str, ...] = ()
    """Wrong rules and edge cases that many questions would not show. Mastery needs a right answer to each."""
    is_core: bool = True
    """Any other skill counts toward being ready only once it has been tried."""


_LOCATING = ("parity-bit-spared", "gave-up", "check-weights", "syndrome-reversed", "parity-bit-twice", "other-end")
OVERALL_BIT_HIT = "overall-bit-hit"
DETECT = Skill("detect", "Detect an error", 3, 0.11, 0.6)
REPAIR = Skill("repair", "Repair a word", 4, 0.3, 0.2, (*_LOCATING, "counted-from-zero"))
DATA = Skill("data", "Read the data", 5, 0.3, 0.0, ("data-before-repair", "dropped-zeros"))
SECDED = Skill("secded", "SECDED", 6, 0.22, 0.3, ("double-repaired", OVERALL_BIT_HIT, "overall-data-only"))

_DATA_LENGTHS = ((0.5, (4,)), (0.7, (5, 6, 7, 8)), (0.85, (7, 8)), (float("inf"), (8, 11)))
"""For mastery below each bound, the lengths to choose from."""


def practice_code(skill: Skill, convention: Convention, mastery: float, rng: Random) -> Code:
    """The words grow longer as mastery rises."""
    if skill is SECDED and not convention.has_overall:
        convention = replace(convention, secded="last")
    lengths = next(lengths for bound, lengths in _DATA_LENGTHS if mastery < bound)
    return fixed_code(convention) or code_for_data(rng.choice(lengths), convention)


def random_bits(length: int, rng: Random) -> str:
    return f"{rng.getrandbits(length):0{length}b}"
