"""One answer on an answer sheet, and which exercise it answers."""

import re
from collections.abc import Container, Iterable
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from hamming_tui.classroom.sheets.exercise_labels import ExerciseLabels
from hamming_tui.classroom.sheets.fingerprints import fingerprint, fingerprint_of
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.engine.bits import parse_bits
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.forms.cells import as_typed
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.typed import is_blank
from hamming_tui.text.errors import InputError

if TYPE_CHECKING:
    from hamming_tui.tutor.attempt import Attempt

COLUMNS = ("student", "exercise", "answer", "data", "question", "hints", "guided", "quiz", "fingerprint")
"""Of version 2. Version 1 ends at `hints`."""
_BEFORE_BITS = re.compile(r"\b0b(?=[01])")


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
    def names_its_question(self) -> bool:
        return bool(self.fingerprint or self.question)

    @property
    def written(self) -> str:
        """Both cells, to be shown. The 0b in front of bits is only there for spreadsheets."""
        return _as_shown(self.answer, self.data)

    @property
    def hint_count(self) -> int:
        return int(self.hints) if self.hints.isdecimal() and len(self.hints) < 7 else 0

    @property
    def was_guided(self) -> bool:
        return self.guided.lower() in ("yes", "y", "true", "1")


@lru_cache(maxsize=8192)
def _as_shown(*cells: str) -> str:
    return ", ".join(_BEFORE_BITS.sub("", cell) for cell in cells if cell)


def row_for(student: Person, quiz: str, attempt: "Attempt") -> Row:
    exercise = attempt.exercise
    assert attempt.answer is not None
    help_taken = str(attempt.hints), "yes" if attempt.guided else "no"
    cells = (*exercise.form.cells(attempt.answer), exercise.question_cell, *help_taken, quiz, fingerprint(exercise))
    return Row(student, exercise.id, *cells)


def read_cells(exercise: Exercise, answer_cell: str, data_cell: str) -> Answer:
    """The answer in two cells. Raises `DoubtfulCell`, and nothing else, for one that a person must look at."""
    return _read_in_form(exercise.form, answer_cell, data_cell)


@lru_cache(maxsize=8192)
def _read_in_form(form: Form, answer_cell: str, data_cell: str) -> Answer:
    """Where a kind shares one form among the students who have the same question, they share the reading too."""
    return form.read_cells(answer_cell, data_cell)


def earned(exercise: Exercise, answer: Answer) -> float:
    """The score alone, from 0 to 1. It is quicker than grading, which also looks for the mistake."""
    return sum(part.weight * part.earned for part in exercise.parts(answer))


def sort_rows(
    exercises: list[Exercise], labels: ExerciseLabels, rows: Iterable[Row]
) -> tuple[dict[int, list[Row]], list[Row]]:
    """The rows that answer each exercise, by its index; and the rows that answer none."""
    return place_rows(exercises, labels, (row for row in rows if not row.is_blank))


def place_rows(
    exercises: list[Exercise], labels: ExerciseLabels, rows: Iterable[Row], random_ids: Container[str] = ()
) -> tuple[dict[int, list[Row]], list[Row]]:
    """As `sort_rows`, with the blank rows too. They show which questions a student was asked."""
    placed: dict[int, list[Row]] = {}
    unplaced = []
    for row in rows:
        if (index := _under_its_id(exercises, labels, row)) is None:
            unplaced.append(row)
        else:
            placed.setdefault(index, []).append(row)
    if not any(row.fingerprint for row in unplaced):
        return placed, unplaced
    free = {index: fingerprint(each) for index, each in enumerate(exercises) if index not in placed}
    # Random words hang on the id, so under another id they are the same only by chance.
    movable = {index: exercises[index].key for index in free if exercises[index].id not in random_ids}
    strays = []
    moved_to: dict[tuple[str, str], int | None] = {}
    for row in unplaced:
        question = row.exercise, row.fingerprint
        if question not in moved_to:
            moved_to[question] = _under_another_id(row, free, movable)
        if (index := moved_to[question]) is None:
            strays.append(row)
        else:
            placed.setdefault(index, []).append(row)
            free.pop(index, None)
    return placed, strays


def _under_another_id(row: Row, fingerprints: dict[int, str], movable_keys: dict[int, str]) -> int | None:
    """The row's id was damaged, or its exercise has another id now."""
    written = row.fingerprint.lower()
    for index, own in fingerprints.items():
        if written == own or (index in movable_keys and was_asked(movable_keys[index], row)):
            return index
    return None


def was_asked(key: str, row: Row) -> bool:
    """Whether the row answers the question of this key, though its id may have changed as others came and went."""
    return bool(row.fingerprint) and fingerprint_of(row.exercise, key) in row.fingerprint.lower()


def _under_its_id(exercises: list[Exercise], labels: ExerciseLabels, row: Row) -> int | None:
    # A spreadsheet takes the id 3.10 for the number 3.1; the question tells the two apart.
    may_be_cut = "." in row.exercise and row.names_its_question
    for ending in ("", "0", "00") if may_be_cut else ("",):
        index = labels.index(row.exercise + ending)
        if index is not None and _asks_the_same(exercises[index], row):
            return index
    return None


def _asks_the_same(exercise: Exercise, row: Row) -> bool:
    if row.fingerprint:
        return fingerprint(exercise) in row.fingerprint.lower()
    return _same_question(exercise, row.question)


def _same_question(exercise: Exercise, cell: str) -> bool:
    """Losing leading zeros is no disagreement."""
    if not cell or cell in (exercise.question_cell, exercise.question.lstrip("0") or "0"):
        return True
    try:
        return parse_bits(as_typed(cell)) == exercise.question
    except InputError:
        return False
