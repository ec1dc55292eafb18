"""One row of an answer sheet, and how it is read against an exercise."""

import re
from typing import NamedTuple

from hamming_tui.engine.bits import parse_bits
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.cells import as_typed
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.errors import InputError


class Row(NamedTuple):
    """One line of an answer sheet, as text."""

    student: str
    exercise: str
    answer: str
    data: str = ""
    question: str = ""
    hints: str = ""
    file: str = ""
    line: int = 0

    @property
    def location(self) -> str:
        return f"{self.file}, line {self.line}"

    @property
    def hint_count(self) -> int:
        return int(self.hints) if re.fullmatch("[0-9]{1,6}", self.hints) else 0


def asks_the_same(exercise: Exercise, cell: str) -> bool:
    """Whether a `question` cell agrees with the exercise. Losing leading zeros is no disagreement."""
    if cell in ("", exercise.question_cell, exercise.question.lstrip("0") or "0"):
        return True
    try:
        return parse_bits(as_typed(cell)) == exercise.question
    except InputError:
        return False


def read_cells(exercise: Exercise, answer_cell: str, data_cell: str) -> Answer:
    """The answer in two cells. Raises `InputError`, with the reason, for one that a person must look at."""
    if not answer_cell:
        raise InputError("There is data, but the answer is empty.")
    return exercise.read_cells(answer_cell, data_cell)
