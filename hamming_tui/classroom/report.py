"""What a teacher takes away from marking: a page about the class, and a slip for each student."""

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


class Explanation(NamedTuple):
    """What a slip says under a wrong answer."""

    wording: str
    diagnosis: str
    working: list[str]


class Line(NamedTuple):
    """One exercise on a student's slip."""

    id: str
    question: str
    given: str
    right: str
    earned: str
    why: Explanation | None = None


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
        grid=[(paper, [_cell(paper.marks.get(name)) for name in marks.ids]) for paper in marks.handed_in],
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
    given, earned, right, why = "no answer", "0", exercise.brief_answer, None
    if mark:
        # The 0b in front of bits is only there for spreadsheets.
        rows = dict.fromkeys(f"{row.answer}, {row.data}".strip(", ").replace("0b", "") for row in mark.rows)
        given, earned = shortened(" / ".join(rows), _LONGEST_ANSWER) + " (with help)" * mark.helped, ""
    if mark and mark.graded:
        exercise, answer, grade = mark.graded
        earned, right = f"{round((mark.score or 0) * exercise.marks, 2):g}", exercise.brief_answer
        if mark.right is False:
            steps = [step.text for step in exercise.steps_in_doubt(answer)]
            why = Explanation(exercise.wording, " ".join(diagnosis(exercise, answer, grade)), steps)
    marks = f"{SYMBOLS[_verdict(mark)]} {earned} of {exercise.marks:g}"
    return Line(exercise.id, f"{exercise.title} {exercise.question}", given, right, marks, why)
