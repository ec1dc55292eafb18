"""What can be chosen for a drill or a quiz. It is apart from them, since start-up loads neither."""

from dataclasses import dataclass
from typing import NamedTuple

LEVELS = ("lines", "bare", "guided")
"""The levels of help: the default first, then in the order that switching visits them."""

MOST_QUESTIONS = 10_000
MOST_MINUTES = 600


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


class QuizRules(NamedTuple):
    """What a teacher's file says about a whole quiz."""

    instructions: str = ""
    level: str | None = None
    """None leaves the level of help to the learner."""
    hints: bool = True


NO_RULES = QuizRules()
