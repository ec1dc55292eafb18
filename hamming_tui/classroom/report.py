"""What a teacher takes away from marking: a page about the class, and a slip for each student."""

from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

from hamming_tui.classroom.class_marks import ClassMarks, commonest_mistakes
from hamming_tui.classroom.marking import Mark, Paper
from hamming_tui.classroom.printing import write_pages
from hamming_tui.engine.convention import DEFAULT
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.mistakes import Mistake
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import shortened
from hamming_tui.tutor.feedback import diagnosis
from hamming_tui.tutor.lessons.course import lessons

SYMBOLS = {"right": "✓", "partly right": "◐", "wrong": "✗", "to review": "?", "not answered": "–"}
_BANDS = 10
_LONGEST_ANSWER = 300
_MISTAKES_TO_RETEACH = 4


class Reteach(NamedTuple):
    mistake: Mistake
    answers: int
    students: int
    lesson: str


class Line(NamedTuple):
    """One exercise on a student's slip."""

    id: str
    question: str
    given: str
    right: str
    earned: str
    advice: str = ""
    """How a wrong answer may have come about."""
    working: Sequence[str] = ()


def write_report(marks: ClassMarks, folder: Path) -> list[Path]:
    percents = [paper.totals.percent for paper in marks.handed_in]
    bands = [min(_BANDS - 1, percent * _BANDS // 100) for percent in percents]
    return write_pages(
        folder,
        ("class.html", "feedback.html"),
        marks=marks,
        median=median(percents) if percents else None,
        bands=[bands.count(band) for band in range(_BANDS)],
        difficulties={difficulty.exercise: difficulty for difficulty in marks.difficulties()},
        reteach=_to_reteach(marks.papers),
        symbols=SYMBOLS,
        cell=_cell,
        lines=_lines,
    )


def _to_reteach(papers: list[Paper]) -> list[Reteach]:
    course = {lesson.id: f"Lesson {number}: {lesson.title}" for number, lesson in enumerate(lessons(DEFAULT), 1)}
    each = [dict(commonest_mistakes([paper])) for paper in papers]
    return [
        Reteach(MISTAKES[name], answers, sum(name in own for own in each), course.get(MISTAKES[name].lesson, ""))
        for name, answers in commonest_mistakes(papers)[:_MISTAKES_TO_RETEACH]
    ]


def _verdict(mark: Mark | None) -> str:
    if mark is None or mark.review:
        return "to review" if mark else "not answered"
    return "right" if mark.right else "partly right" if mark.score else "wrong"


def _cell(mark: Mark | None) -> str:
    return SYMBOLS[_verdict(mark)] + "*" * bool(mark and mark.helped)


def _lines(paper: Paper) -> list[Line]:
    return [_line(exercise, paper.marks.get(exercise.id)) for exercise in paper.exercises]


def _line(exercise: Exercise, mark: Mark | None) -> Line:
    if mark is None:
        earned = f"{SYMBOLS['not answered']} 0 of {exercise.marks:g}"
        return Line(exercise.id, exercise.wording, "no answer", exercise.short_answer, earned)
    # The 0b in front of bits is only there for spreadsheets.
    answers = ("; data ".join(cell.removeprefix("0b") for cell in (row.answer, row.data) if cell) for row in mark.rows)
    given = shortened(" / ".join(dict.fromkeys(answers)), _LONGEST_ANSWER) + " (with help)" * mark.helped
    if mark.graded is None:
        return Line(exercise.id, exercise.wording, given, exercise.short_answer, f"? of {exercise.marks:g}")
    exercise, _, grade = mark.graded
    earned = f"{SYMBOLS[_verdict(mark)]} {round(grade.score * exercise.marks, 2):g} of {exercise.marks:g}"
    line = Line(exercise.id, exercise.wording, given, exercise.short_answer, earned)
    if mark.right is not False:
        return line
    return line._replace(advice=diagnosis(*mark.graded)[0], working=[step.text for step in exercise.working])
