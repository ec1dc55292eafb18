"""What a teacher takes away from marking: a page about the class, and a slip for each student."""

from functools import lru_cache
from pathlib import Path
from statistics import median
from typing import NamedTuple

from hamming_tui.classroom.marking.class_marks import ClassMarks, commonest_mistakes
from hamming_tui.classroom.marking.marks import Mark, Paper
from hamming_tui.classroom.printing import write_pages
from hamming_tui.engine.convention import DEFAULT
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.extras import Diagnosed
from hamming_tui.tasks.base.mistakes import Mistake
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import in_figures, shortened
from hamming_tui.tutor.feedback import diagnosis

SYMBOLS = {"right": "✓", "partly right": "◐", "wrong": "✗", "to review": "?", "not answered": "–", "excused": "○"}
_BANDS = 10
_LONGEST_ANSWER = 300
_MISTAKES_TO_RETEACH = 4
_ABOUT_THE_QUESTION = ("columns", "column", "spelling", "words", "changed", "other-quiz")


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

    cells: tuple[str, ...]
    """Its id, the question, the student's answer, the right one, and the marks."""
    why: Explanation | None
    comment: str


def write_report(marks: ClassMarks, folder: Path, names: tuple[str, ...] = ()) -> list[Path]:
    percents = [paper.totals.percent for paper in marks.final]
    bands = [min(_BANDS - 1, percent * _BANDS // 100) for percent in percents]
    return write_pages(
        folder,
        ("class.html", "feedback.html"),
        names,
        marks=marks,
        median=median(percents) if percents else None,
        bands=[bands.count(band) for band in range(_BANDS)],
        difficulties={difficulty.exercise: difficulty for difficulty in marks.difficulties()},
        reteach=to_reteach(marks.papers),
        symbols=SYMBOLS,
        grid=[(paper, [_cell(paper.marks.get(name)) for name in marks.ids]) for paper in marks.handed_in],
        lines=_lines,
    )


def to_reteach(papers: list[Paper]) -> list[Reteach]:
    from hamming_tui.tutor.lessons.course import lessons  # The teacher's screen may open without it.

    course = {lesson.id: f"Lesson {number}: {lesson.title}" for number, lesson in enumerate(lessons(DEFAULT), 1)}
    each = [dict(commonest_mistakes([paper])) for paper in papers]
    return [
        Reteach(MISTAKES[name], answers, sum(name in own for own in each), course.get(MISTAKES[name].lesson, ""))
        for name, answers in commonest_mistakes(papers)[:_MISTAKES_TO_RETEACH]
    ]


def _verdict(mark: Mark | None) -> str:
    if mark is None:
        return "not answered"
    if mark.score is None or not mark.final:
        return "excused" if mark.final else "to review"
    return "right" if mark.right else "partly right" if mark.score else "wrong"


def _cell(mark: Mark | None) -> str:
    symbol = SYMBOLS[_verdict(mark)]
    return f"{symbol}*" if mark and mark.helped else symbol


@lru_cache(maxsize=256)
def _out_of(score: float, weight: float) -> str:
    return f"{in_figures(score * weight)} of {weight:g}"


def _lines(paper: Paper) -> list[Line]:
    return [_line(exercise, paper.marks.get(exercise.id)) for exercise in paper.exercises]


def _line(exercise: Exercise, mark: Mark | None) -> Line:
    verdict, mark = _verdict(mark), mark or Mark(exercise.id, score=0)
    given = shortened(mark.written, _LONGEST_ANSWER) or "no answer"
    if mark.helped:
        given += " (with help)"
    if mark.score is None:
        earned = "not counted" if mark.excused else "not final"
    else:
        earned = _out_of(mark.score, exercise.marks)
        if not mark.final:
            earned += ", not final"
    why = None
    if mark.graded and mark.right is False and not mark.by_hand:
        exercise, answer, grade = mark.graded
        steps = (
            exercise.steps_in_doubt(answer) if isinstance(exercise, Diagnosed) else [s.text for s in exercise.working]
        )
        why = Explanation(exercise.wording, " ".join(diagnosis(exercise, answer, grade, on_paper=True)), steps)
    # While it is in doubt which question was asked, neither it nor its answer can be stated.
    is_known = not mark.excused and all(doubt.review.kind not in _ABOUT_THE_QUESTION for doubt in mark.doubts)
    question = exercise.brief_wording if is_known else exercise.title
    right = exercise.brief_answer if is_known else ""
    comment = f"Marked by your teacher. {mark.by_hand.comment}".strip() if mark.by_hand else ""
    return Line((exercise.id, question, given, right, f"{SYMBOLS[verdict]} {earned}"), why, comment)
