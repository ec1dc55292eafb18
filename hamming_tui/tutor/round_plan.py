"""What a learner can choose for a round of the drill. It is apart from the drill, which start-up does not load."""

from dataclasses import dataclass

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
