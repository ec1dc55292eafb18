"""Marking one student: their rows, graded afresh by the quiz's own grader."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from hamming_tui.classroom.exercise_labels import ExerciseLabels
from hamming_tui.classroom.sheet_rows import Row, Stray, read_cells, sort_rows
from hamming_tui.classroom.students import Student
from hamming_tui.quizfile.variants import ExerciseSet
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.forms.cells import DoubtfulCell
from hamming_tui.text.phrases import listing
from hamming_tui.text.user_text import match_key
from hamming_tui.tutor.grading import Grade, grade

_MISSES_THAT_CAST_DOUBT = 3
_ONLY_WORDS = re.compile(r"\D{3,}")


class Graded(NamedTuple):
    exercise: Exercise
    answer: Answer
    grade: Grade


class Mark:
    """One student on one exercise. With a reason for review, it is graded only as far as it could be read."""

    __slots__ = ("exercise", "graded", "helped", "hints", "mistakes", "review", "right", "rows", "score")

    def __init__(self, exercise: str, rows: list[Row], graded: Graded | None = None, review: str | None = None) -> None:
        self.exercise, self.rows, self.graded, self.review = exercise, rows, graded, review
        self.right = graded.grade.right if graded and not review else None
        self.score = 1.0 if self.right else graded.grade.score if graded else None
        """From 0 to 1, whatever the exercise's weight."""
        self.mistakes = graded.grade.mistakes if graded else []
        self.hints = max([row.hint_count for row in rows]) if graded else 0
        self.helped = graded is not None and (self.hints > 0 or any(row.was_guided for row in rows))


class Totals(NamedTuple):
    score: float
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
    """One student's marks by exercise id, and their rows that fit no exercise."""

    student: Student
    exercises: list[Exercise]
    marks: dict[str, Mark] = field(default_factory=dict)
    strays: list[Mark] = field(default_factory=list)
    name_in_doubt: bool = False
    """Their own words all went wrong, and nothing in the rows shows that this spelling of the name gave them."""

    @property
    def all_marks(self) -> list[Mark]:
        return [*self.marks.values(), *self.strays]

    @property
    def handed_in(self) -> bool:
        return bool(self.marks or self.strays)

    @cached_property
    def totals(self) -> Totals:
        marks, verdicts = self.all_marks, [mark.right for mark in self.all_marks]
        score = round(sum((m.score * m.graded.exercise.marks for m in marks if m.graded and m.score), 0.0), 4)
        out_of = round(sum(exercise.marks for exercise in self.exercises), 4)
        return Totals(
            score,
            out_of,
            percent=round(100 * score / out_of) if out_of else 0,
            right=verdicts.count(True),
            wrong=verdicts.count(False),
            unanswered=len(self.exercises) - len(self.marks),
            review=verdicts.count(None),
            hints=sum(mark.hints for mark in marks),
            helped=sum(mark.helped for mark in marks),
        )


def mark_paper(exercise_set: ExerciseSet, labels: ExerciseLabels, student: Student) -> Paper:
    """Random words come from a name's spelling. Each spelling's rows get the words of that one or of the roster's."""

    def marked(rows: list[Row], name: str) -> Paper:
        exercises = exercise_set.for_student(name)
        return _paper(student, exercises, *sort_rows(exercises, labels, rows), exercise_set.random_ids)

    answered = [row for row in student.rows if not row.is_blank]
    spellings = {name: match_key(name) for name in {row.student.name for row in answered}}
    if not exercise_set.random_ids or set(spellings.values()) <= {match_key(student.person.name)}:
        return marked(answered, student.person.name)
    papers = []
    for spelling in sorted(set(spellings.values())):
        rows = [row for row in answered if spellings[row.student.name] == spelling]
        either = (marked(rows, name) for name in (student.person.name, spelling))
        papers.append(max(either, key=lambda paper: (paper.totals.right, -paper.totals.review, paper.totals.score)))
    return papers[0] if len(papers) == 1 else _joined(papers)


def _paper(
    student: Student,
    exercises: list[Exercise],
    answering: dict[int, list[Row]],
    strays: list[Stray],
    random_ids: set[str],
) -> Paper:
    paper, unconfirmed = Paper(student, exercises), []
    for index in sorted(answering):
        exercise, rows = exercises[index], answering[index]
        mark = paper.marks[exercise.id] = _mark(exercise, rows, random_ids)
        if not (rows[0].question or rows[0].fingerprint or exercise.is_easy_to_guess) and exercise.id in random_ids:
            unconfirmed.append(mark)
    paper.name_in_doubt = len(unconfirmed) >= _MISSES_THAT_CAST_DOUBT and not any(mark.right for mark in unconfirmed)
    for row, namesake, reason in {(stray.row.exercise, stray.row.question): stray for stray in strays}.values():
        name = row.exercise if namesake is None else exercises[namesake].id
        mark = Mark(name, [row], review=f"{row.location}: {reason}")
        if namesake is None or name in paper.marks:
            # An answer to the question as it was before an edit is of no interest once the new one is answered.
            paper.strays += [] if row.fingerprint and namesake is not None and namesake in answering else [mark]
        else:
            paper.marks[name] = mark
    return paper


def _joined(papers: list[Paper]) -> Paper:
    """One paper from those of a student's several spellings."""
    joined = Paper(papers[0].student, papers[0].exercises, strays=[mark for paper in papers for mark in paper.strays])
    joined.name_in_doubt = any(paper.name_in_doubt for paper in papers)
    for name in (exercise.id for exercise in joined.exercises):
        marks = [paper.marks[name] for paper in papers if name in paper.marks]
        rows = [row for mark in marks for row in mark.rows]
        said = {mark.graded and (mark.graded.exercise.key, *mark.graded.answer[:2]) for mark in marks}
        if len(said) > 1:
            joined.marks[name] = Mark(name, rows, review=_conflict(rows))
        elif marks:
            joined.marks[name] = Mark(name, rows, marks[0].graded, marks[0].review)
    return joined


def _mark(exercise: Exercise, rows: list[Row], random_ids: set[str]) -> Mark:
    answers, review = [], None
    for row in rows:
        try:
            answers.append(read_cells(exercise, row.answer, row.data))
        except DoubtfulCell as error:
            if error.as_written is None or "data column" not in str(error):
                return Mark(exercise.id, rows, review=f"{row.location}: {error}")
            answers.append(error.as_written._replace(data=None))
            # Words such as "no idea" are no data. Anything else may be the right data, damaged.
            review = review if _ONLY_WORDS.fullmatch(row.data) else f"{row.location}: {error} The rest has its marks."
    if len({(answer.value, answer.data) for answer in answers}) > 1:
        is_lookalike = exercise.id.replace(".", "", 1).isdigit() and f"{exercise.id}0" in random_ids
        cause = f" A spreadsheet turns the id {exercise.id}0 into this one." if is_lookalike else ""
        return Mark(exercise.id, rows, review=_conflict(rows) + cause)
    return Mark(exercise.id, rows, Graded(exercise, answers[0], grade(exercise, answers[0])), review)


def _conflict(rows: list[Row]) -> str:
    return f"Conflicting answers: {listing(sorted({row.location for row in rows}))}."
