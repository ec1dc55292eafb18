"""One answer on an answer sheet, and which exercise it answers."""

from collections.abc import Iterable
from typing import NamedTuple

from hamming_tui.classroom.exercise_labels import ExerciseLabels
from hamming_tui.classroom.fingerprints import fingerprint
from hamming_tui.classroom.names import Person
from hamming_tui.engine.bits import parse_bits
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.forms.cells import DoubtfulCell, as_typed
from hamming_tui.tasks.forms.typed import is_blank
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.tutor.attempt import Attempt

COLUMNS = ("student", "exercise", "answer", "data", "question", "hints", "guided", "quiz", "fingerprint")
"""Of version 2. Version 1 ends at `hints`."""


class Row(NamedTuple):
    """The cells as text, in the order of `COLUMNS`, and then where they stand."""

    student: Person
    exercise: str
    answer: str
    data: str = ""
    question: str = ""
    hints: str = ""
    guided: str = ""
    quiz: str = ""
    fingerprint: str = ""
    """That of the question. In a sheet with a row for each student, those of all their questions."""
    file: str = ""
    line: int = 0

    @property
    def cells(self) -> tuple[str, ...]:
        return (self.student.name, *map(str, self[1 : len(COLUMNS)]))

    @property
    def location(self) -> str:
        return f"{self.file}, line {self.line}"

    @property
    def is_blank(self) -> bool:
        return is_blank(self.answer) and is_blank(self.data)

    @property
    def hint_count(self) -> int:
        return int(self.hints) if self.hints.isdecimal() and len(self.hints) < 7 else 0

    @property
    def was_guided(self) -> bool:
        return self.guided.lower() in ("yes", "y", "true", "1")


def row_for(student: Person, quiz: str, attempt: Attempt) -> Row:
    exercise = attempt.exercise
    assert attempt.answer is not None
    help_taken = str(attempt.hints), "yes" if attempt.guided else "no"
    cells = (*exercise.cells(attempt.answer), exercise.question_cell, *help_taken, quiz, fingerprint(exercise))
    return Row(student, exercise.id, *cells)


def read_cells(exercise: Exercise, answer_cell: str, data_cell: str) -> Answer:
    """The answer in two cells. Raises `DoubtfulCell`, and nothing else, for one that a person must look at."""
    if is_blank(answer_cell):
        raise DoubtfulCell("There is data, but the answer is empty.")
    try:
        return exercise.read_cells(answer_cell, data_cell)
    except DoubtfulCell:
        raise
    except InputError as error:
        raise DoubtfulCell(str(error)) from None


class Stray(NamedTuple):
    """A row that answers no exercise of the file."""

    row: Row
    namesake: int | None
    """The index of the exercise that has its id."""
    reason: str


def sort_rows(
    exercises: list[Exercise], labels: ExerciseLabels, rows: Iterable[Row]
) -> tuple[dict[int, list[Row]], list[Stray]]:
    """The rows that answer each exercise, by its index; and the rows that answer none."""
    answering: dict[int, list[Row]] = {}
    strays = []
    for row in rows:
        if row.is_blank:
            continue
        # A spreadsheet takes the id 3.10 for the number 3.1; the question tells the two apart.
        may_be_cut = "." in row.exercise and (row.question or row.fingerprint)
        for ending in ("", "0", "00") if may_be_cut else ("",):
            index = labels.index(row.exercise + ending)
            if index is not None and _asks_the_same(exercises[index], row):
                answering.setdefault(index, []).append(row)
                break
        else:
            index = labels.index(row.exercise)
            strays.append(Stray(row, index, _why_stray(row, None if index is None else exercises[index])))
    return answering, strays


def _asks_the_same(exercise: Exercise, row: Row) -> bool:
    if row.fingerprint:
        return fingerprint(exercise) in row.fingerprint.lower()
    return _same_question(exercise, row.question)


def _same_question(exercise: Exercise, cell: str) -> bool:
    """Losing leading zeros is no disagreement."""
    if cell in ("", exercise.question_cell, exercise.question.lstrip("0") or "0"):
        return True
    try:
        return parse_bits(as_typed(cell)) == exercise.question
    except InputError:
        return False


def _why_stray(row: Row, namesake: Exercise | None) -> str:
    if namesake is None:
        return f"The exercise file has no exercise {quoted(row.exercise)}."
    if _same_question(namesake, row.question):
        what = "its task or its convention" if row.question else "the exercise, or the student's name,"
        return f"This answers another question than the exercise file now asks. Was {what} changed after hand-out?"
    return (
        f"The question was {quoted(row.question)}, but the exercise file gives {quoted(namesake.question_cell)}. "
        "Was the file, the id or the name changed?"
    )
