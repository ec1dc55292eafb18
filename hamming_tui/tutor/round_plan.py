"""What a learner can choose to practise. Kept apart from the machinery, which start-up does not load."""

from dataclasses import dataclass
from typing import NamedTuple

LEVELS = ("lines", "bare", "guided")
"""The levels of help: the default first, then in the order that switching visits them."""

MOST_QUESTIONS = 10_000
MOST_MINUTES = 600


class Skill(NamedTuple):
    title: str
    pace: float
    """The weight of the newest answer in the moving average: low where a run of lucky guesses is likely."""
    chance: float
    """How often a guess is right. A miss pulls below zero by enough that guessing averages to nothing."""


SKILLS = {
    "size": Skill("Count the parity bits", 0.25, 0.3),
    "encode": Skill("Encode", 0.3, 0.0),
    "detect": Skill("Detect an error", 0.11, 0.6),
    "repair": Skill("Repair a word", 0.3, 0.2),
    "data": Skill("Read the data", 0.3, 0.0),
    "secded": Skill("SECDED verdicts", 0.2, 0.35),
}


@dataclass(frozen=True)
class RoundPlan:
    skill: str | None = None
    count: int = 10
    seed: int | None = None
    minutes: int | None = None
    level: str | None = None
    """None lets the help fade with mastery."""
    guides: bool = True
    """Whether fading help starts at guided, or else at lines."""
