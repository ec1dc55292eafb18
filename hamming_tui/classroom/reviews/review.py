"""Reviews: the questions that marking puts to the teacher, in place of a guess."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from hamming_tui.text.phrases import counted

_MOST_EVIDENCE = 12


class Choice(NamedTuple):
    id: str
    text: str


ONE_BY_ONE = Choice("each", "Ask me about each of them")
LEAVE_OUT = Choice("leave-out", "Leave these answers out")
NO_MARKS = Choice("no-marks", "Give no marks")
FULL_MARKS = Choice("full-marks", "Give full marks")


@dataclass(eq=False)
class Review:
    id: str
    kind: str
    text: str
    choices: tuple[Choice, ...]
    """The likeliest comes first."""
    chosen: Choice | None = None
    evidence: list[str] = field(default_factory=list)
    """A few short lines for the teacher to judge by."""
    students: list[str] = field(default_factory=list)
    """Those whose marks wait for it, once the class is marked."""

    @property
    def decision(self) -> str | None:
        return self.chosen.id if self.chosen else None

    @property
    def whom(self) -> str:
        return "; ".join(self.students) if len(self.students) <= 2 else counted(len(self.students), "student")

    def show(self, *lines: str) -> None:
        for line in lines:
            if len(self.evidence) < _MOST_EVIDENCE and line not in self.evidence:
                self.evidence.append(line)

    def doubt(self, reason: str = "") -> "Doubt":
        return Doubt(self, reason or self.text)


class Doubt(NamedTuple):
    """An open review, as it bears on one answer or one student."""

    review: Review
    reason: str


def digest(parts: Iterable[object], length: int = 6) -> str:
    return hashlib.sha256("\n".join(map(str, parts)).encode()).hexdigest()[:length]
