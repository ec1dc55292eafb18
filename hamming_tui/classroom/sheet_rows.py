"""Reading the cells of an answer sheet, which a spreadsheet may have damaged on the way."""

import re
from typing import NamedTuple

from hamming_tui.engine.bits import parse_bits
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.tutor.answers import read_answer, read_bits
from hamming_tui.tutor.exercise import UNCORRECTABLE, Answer, Exercise

_SPREADSHEET_DIGITS = 15
_SCIENTIFIC = re.compile(r"[0-9]([.,][0-9]+)?[eE]\+?[0-9]+")
_NUMBER = re.compile(r"(?P<whole>0|1[01]*|1[01]{0,2}([,.'’ \xa0\u202f][01]{3})+)(?P<decimals>[.,]00?)?")
_KEPT_AS_TEXT = re.compile(r"""=?"(?P<quoted>[^"]*)"|'(?P<marked>[^']*)""")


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


def question_cell(exercise: Exercise) -> str:
    return exercise.question if exercise.task == "size" else f"0b{exercise.question}"


def asks_the_same(exercise: Exercise, cell: str) -> bool:
    """Whether a `question` cell agrees with the exercise. Losing leading zeros is no disagreement."""
    if cell in ("", question_cell(exercise), exercise.question.lstrip("0") or "0"):
        return True
    try:
        return parse_bits(_as_typed(cell)) == exercise.question
    except InputError:
        return False


def read_cells(exercise: Exercise, answer_cell: str, data_cell: str) -> Answer:
    """The answer in two cells. Raises `InputError`, with the reason, for one that a person must look at."""
    if not answer_cell:
        raise InputError("There is data, but the answer is empty.")
    if exercise.task == "size":
        return read_answer(exercise, re.sub(r"[.,]0+$", "", _as_typed(answer_cell)))
    if exercise.task == "detect":
        return read_answer(exercise, answer_cell)
    solution = exercise.solution
    answer = read_answer(exercise, _undamaged("answer", answer_cell, exercise.code.length, solution.value))
    if exercise.task == "encode" or answer.value == UNCORRECTABLE or data_cell.strip("-–") == "":
        return answer
    try:
        length = exercise.code.data_length
        bits = read_bits(_undamaged("data", data_cell, length, solution.data), length)
    except InputError as error:
        raise InputError(f"In the data column: {error}") from None
    return answer._replace(data=bits)


def _as_typed(cell: str) -> str:
    kept = _KEPT_AS_TEXT.fullmatch(cell)
    return cell if kept is None else kept["quoted"] or kept["marked"] or ""


def _undamaged(column: str, cell: str, length: int, right: str | None) -> str:
    """The cell's text, unless it looks like bits that were taken for a number."""
    if _SCIENTIFIC.fullmatch(cell):
        raise InputError(f"A spreadsheet turned the bits into {quoted(cell)}. Type them again with 0b in front.")
    number = _NUMBER.fullmatch(cell)
    if number is None:
        return _as_typed(cell)
    digits = re.sub("[^01]", "", number["whole"])
    if number["decimals"] and len(digits) != length and len(re.sub("[^01]", "", cell)) == length:
        digits = re.sub("[^01]", "", cell)
    if len(digits) < length:
        advice = ", or as 'bit N' for a position" if column == "answer" and len(digits) <= 4 else ""
        raise InputError(
            f"{quoted(cell)} is short of {length} bits: a spreadsheet may have dropped leading zeros. "
            f"Type it again with 0b in front{advice}."
        )
    tail = digits[_SPREADSHEET_DIGITS:]
    if tail and "1" not in tail and digits != right:
        raise InputError(
            f"{quoted(cell)} is all zeros after {_SPREADSHEET_DIGITS} digits: a spreadsheet may have rounded it. "
            "Type it again with 0b in front."
        )
    return digits
