"""Marking a class: answer sheets graded afresh by the quiz's own grader."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from hamming_tui.classroom.sheet_rows import Row, asks_the_same, read_cells
from hamming_tui.quizfile.variants import ExerciseSet
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted
from hamming_tui.text.user_text import match_key
from hamming_tui.tutor.grading import grade

_MISSES_THAT_CAST_DOUBT = 3
_AS_PRINTED = re.compile(r"^(q|question|ex|exercise)\.? ?(?=[0-9])|[.)]$")


class Mark(NamedTuple):
    """One student on one exercise. `right` and `score` are None while `review` gives a reason."""

    student: str
    exercise: str
    right: bool | None
    score: float | None
    mistakes: list[str]
    review: str | None = None
    hints: int = 0


@dataclass
class Paper:
    """One student's marks by exercise id, and their rows that fit no exercise."""

    student: str
    exercises: int
    marks: dict[str, Mark] = field(default_factory=dict)
    strays: list[Mark] = field(default_factory=list)
    name_in_doubt: bool = False
    """Their own words all went wrong, and no `question` shows that this spelling of the name gave them."""

    @property
    def all_marks(self) -> list[Mark]:
        return [*self.marks.values(), *self.strays]

    def totals(self) -> dict[str, int | float]:
        marks = self.all_marks
        score = sum(mark.score or 0.0 for mark in marks)
        return {
            "score": score,
            "out_of": self.exercises,
            "percent": round(100 * score / self.exercises),
            "right": sum(mark.right is True for mark in marks),
            "wrong": sum(mark.right is False for mark in marks),
            "unanswered": self.exercises - len(self.marks),
            "review": sum(mark.review is not None for mark in marks),
            "hints": sum(mark.hints for mark in marks),
        }


class Difficulty(NamedTuple):
    exercise: str
    answered: int
    right: int
    mean_score: float


def by_student(rows: Iterable[Row]) -> list[list[Row]]:
    """Each student's rows, the students in alphabetical order."""
    keys: dict[str, str] = {}
    grouped: dict[str, list[Row]] = {}
    for row in rows:
        if row.student not in keys:
            keys[row.student] = match_key(row.student)
        grouped.setdefault(keys[row.student], []).append(row)
    return [grouped[key] for key in sorted(grouped)]


def sort_rows(exercises: list[Exercise], rows: Iterable[Row]) -> tuple[dict[int, list[Row]], list[tuple[Row, str]]]:
    """The rows that answer each exercise, by its index; and the rows that answer none, each with the reason."""
    index_of = {match_key(exercise.id): index for index, exercise in enumerate(exercises)}
    answering: dict[int, list[Row]] = {}
    strays = []
    for row in rows:
        if not (row.answer or row.data):
            continue
        key = match_key(row.exercise)
        if key not in index_of:
            key = _AS_PRINTED.sub("", key)
        # A spreadsheet takes the id 3.10 for the number 3.1; the question tells the two apart.
        spellings = (key, f"{key}0", f"{key}00") if row.question and "." in key else (key,)
        for index in (index_of[spelling] for spelling in spellings if spelling in index_of):
            if asks_the_same(exercises[index], row.question):
                answering.setdefault(index, []).append(row)
                break
        else:
            strays.append((row, _why_stray(row, exercises[index_of[key]] if key in index_of else None)))
    return answering, strays


def mark_paper(exercise_set: ExerciseSet, rows: list[Row]) -> Paper:
    student = rows[0].student
    exercises = exercise_set.for_student(student)
    answering, strays = sort_rows(exercises, rows)
    paper = Paper(student, len(exercises))
    unconfirmed = []
    for index in sorted(answering):
        exercise = exercises[index]
        mark = paper.marks[exercise.id] = _mark(student, exercise, answering[index], exercise_set.random_ids)
        if (
            not answering[index][0].question
            and not exercise.is_easy_to_guess
            and exercise.id in exercise_set.random_ids
        ):
            unconfirmed.append(mark)
    paper.name_in_doubt = len(unconfirmed) >= _MISSES_THAT_CAST_DOUBT and not any(mark.right for mark in unconfirmed)
    ids = {match_key(exercise.id): exercise.id for exercise in exercises} if strays else {}
    for row, reason in {(row.exercise, row.question): (row, reason) for row, reason in strays}.values():
        known = ids.get(match_key(row.exercise))
        mark = Mark(student, known or row.exercise, None, None, [], f"{row.location}: {reason}")
        if known and known not in paper.marks:
            paper.marks[known] = mark
        else:
            paper.strays.append(mark)
    return paper


def difficulties(papers: list[Paper]) -> list[Difficulty]:
    """Every exercise that somebody answered, the hardest first."""
    scores: dict[str, list[float]] = {}
    for paper in papers:
        for mark in paper.marks.values():
            if mark.score is not None:
                scores.setdefault(mark.exercise, []).append(mark.score)
    found = [Difficulty(name, len(got), got.count(1), sum(got) / len(got)) for name, got in scores.items()]
    return sorted(found, key=lambda difficulty: difficulty.mean_score)


def commonest_mistakes(papers: list[Paper]) -> list[tuple[str, int]]:
    """Each wrong answer counts once, under the rule that fits most of that student's answers.

    Counting every rule that fits would put first the rules that often fit by luck.
    """
    tally: Counter[str] = Counter()
    for paper in papers:
        unexplained = [mark.mistakes for mark in paper.marks.values() if mark.mistakes]
        while unexplained:
            # Among equals the first met wins, and each answer lists its most specific rule first.
            [(rule, count)] = Counter(chain.from_iterable(unexplained)).most_common(1)
            tally[rule] += count
            unexplained = [rules for rules in unexplained if rule not in rules]
    return tally.most_common()


def _mark(student: str, exercise: Exercise, rows: list[Row], random_ids: set[str]) -> Mark:
    def for_review(reason: str) -> Mark:
        return Mark(student, exercise.id, None, None, [], reason)

    answers = []
    for row in rows:
        try:
            answers.append(read_cells(exercise, row.answer, row.data))
        except InputError as error:
            return for_review(f"{row.location}: {error}")
    if len({(answer.value, answer.data) for answer in answers}) > 1:
        is_lookalike = exercise.id.replace(".", "", 1).isdigit() and f"{exercise.id}0" in random_ids
        cause = f" A spreadsheet turns the id {exercise.id}0 into this one." if is_lookalike else ""
        return for_review(f"Conflicting answers: {listing(sorted({row.location for row in rows}))}.{cause}")
    graded = grade(exercise, answers[0])
    hints = max(row.hint_count for row in rows)
    return Mark(student, exercise.id, graded.right, graded.score, graded.mistakes, None, hints)


def _why_stray(row: Row, namesake: Exercise | None) -> str:
    if namesake is None:
        return f"The exercise file has no exercise {quoted(row.exercise)}."
    return (
        f"The question was {quoted(row.question)}, but the exercise file gives {quoted(namesake.question_cell)}. "
        "Was the file, the id or the name changed?"
    )
