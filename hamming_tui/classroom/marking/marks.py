"""One student's marks. Each is the true one, or has a doubt that says why it is not final."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from hamming_tui.classroom.evidence.register import Student
from hamming_tui.classroom.reviews.decisions import HandMark
from hamming_tui.classroom.reviews.review import Doubt
from hamming_tui.classroom.sheets.sheet_rows import Row
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.phrases import round_half_up
from hamming_tui.tutor.grading import Grade


class Graded(NamedTuple):
    exercise: Exercise
    answer: Answer
    grade: Grade


class Mark(NamedTuple):
    """One student on one exercise."""

    exercise: str
    rows: Sequence[Row] = ()
    score: float | None = None
    """From 0 to 1, whatever the exercise's weight. Beside a doubt, it is what is certain so far."""
    graded: Graded | None = None
    doubts: tuple[Doubt, ...] = ()
    by_hand: HandMark | None = None
    excused: bool = False
    """Whether the exercise is left out of this student's total."""

    @property
    def final(self) -> bool:
        return not self.doubts

    @property
    def review(self) -> str | None:
        return self.doubts[0].reason if self.doubts else None

    @property
    def right(self) -> bool | None:
        return None if self.doubts or self.score is None else self.score == 1

    @property
    def mistakes(self) -> list[str]:
        return self.graded.grade.mistakes if self.graded and self.right is False else []

    @property
    def written(self) -> str:
        if len(self.rows) == 1:
            return self.rows[0].written
        return " / ".join(dict.fromkeys(row.written for row in self.rows))

    @property
    def hints(self) -> int:
        return max([row.hint_count for row in self.rows], default=0)

    @property
    def helped(self) -> bool:
        for row in self.rows:  # noqa: SIM110 (this runs for every answer, and a plain loop is far quicker)
            if (row.hints or row.guided) and (row.hint_count or row.was_guided):
                return True
        return False


class Totals(NamedTuple):
    score: float
    """Not rounded."""
    out_of: float
    percent: int
    right: int
    wrong: int
    unanswered: int
    review: int
    hints: int
    helped: int


@dataclass
class Paper:
    student: Student
    exercises: list[Exercise]
    marks: dict[str, Mark] = field(default_factory=dict)
    """By the id of the exercise."""
    strays: list[Mark] = field(default_factory=list)
    """Answers that wait for the teacher to say which exercise they are for."""
    own_doubts: list[Doubt] = field(default_factory=list)
    """Those that are about no one answer."""

    @property
    def all_marks(self) -> list[Mark]:
        return [*self.marks.values(), *self.strays]

    @property
    def handed_in(self) -> bool:
        return bool(self.marks or self.strays)

    @cached_property
    def doubts(self) -> list[Doubt]:
        return [*self.student.doubts, *self.own_doubts, *(doubt for mark in self.all_marks for doubt in mark.doubts)]

    @property
    def final(self) -> bool:
        return not self.doubts

    @property
    def share(self) -> float:
        """From 0 to 1, and not rounded."""
        return self.totals.score / self.totals.out_of if self.totals.out_of else 0.0

    @cached_property
    def totals(self) -> Totals:
        marks, verdicts = self.all_marks, [mark.right for mark in self.all_marks]
        helped = [mark for mark in marks if mark.helped]
        counted = [(each.marks, self.marks.get(each.id)) for each in self.exercises]
        score = sum((weight * mark.score for weight, mark in counted if mark and mark.score), 0.0)
        out_of = round(sum(weight for weight, mark in counted if not (mark and mark.excused)), 4)
        return Totals(
            score,
            out_of,
            percent=int(round_half_up(100 * score / out_of)) if out_of else 0,
            right=verdicts.count(True),
            wrong=verdicts.count(False),
            unanswered=len(self.exercises) - len(self.marks),
            review=sum(bool(mark.doubts) for mark in marks),
            hints=sum(mark.hints for mark in helped),
            helped=len(helped),
        )
