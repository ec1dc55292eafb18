"""The form of an answer: how it is read from a learner or from a sheet, and how it is written into one."""

from abc import ABC, abstractmethod
from contextlib import suppress
from typing import ClassVar

from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.cells import DoubtfulCell, number_cell, without_part_labels
from hamming_tui.tasks.forms.typed import is_blank
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, quoted


class LikelySlip(InputError):
    """An answer that is probably a slip of the hand, as one of the wrong length is. A learner may stand by it."""

    def __init__(self, message: str, answer: Answer) -> None:
        super().__init__(message)
        self.answer = answer


class Form(ABC):
    name: str
    """What is asked for, as it would stand in a sentence: "the codeword"."""
    has_data: ClassVar[bool] = False
    """Whether the answer has a second part, with a cell of its own on an answer sheet."""
    is_easy_to_guess: ClassVar[bool] = False
    """Whether it is a choice among a few, so that a right answer says little about which question it answers."""
    is_short: ClassVar[bool] = False
    """Whether a wrong answer is often right under another convention by mere luck."""

    @abstractmethod
    def read(self, text: str) -> Answer:
        """Whatever can be read whole is returned, however wrong. Raises `InputError` for the rest."""

    def take(self, text: str, so_far: Answer | None) -> Answer:
        """As `read`, for a learner who can be asked again. It may also raise `LikelySlip`."""
        return self.read(text)

    def is_complete(self, answer: Answer) -> bool:
        return True

    def read_expected(self, text: str) -> Answer:
        """A teacher's own answer in an exercise file."""
        return self.read(text)

    def cells(self, answer: Answer) -> tuple[str, str]:
        """The `answer` and `data` cells. `read_cells` gives the same answer back, with no doubt."""
        could_lose_zeros = len(answer.value) > 1 and answer.value.startswith("0") and not answer.value.strip("01")
        return f"0b{answer.value}" if could_lose_zeros else answer.value, ""

    def read_cells(self, answer_cell: str, data_cell: str) -> Answer:
        """Raises `DoubtfulCell`, and nothing else, unless both cells are read whole and in only one way."""
        if is_blank(answer_cell):
            raise self._without_answer(data_cell)
        try:
            answer = self._read_cell(without_part_labels(answer_cell))
        except InputError as error:
            raise self._with_data_in_doubt(self._doubt_about(answer_cell, error), data_cell) from None
        return self._with_data(answer, data_cell)

    def _without_answer(self, data_cell: str) -> DoubtfulCell:
        if is_blank(data_cell):
            return DoubtfulCell("No answer is given.")
        return DoubtfulCell(f"No answer is given, but the data column holds {quoted(data_cell)}.")

    def _read_cell(self, cell: str) -> Answer:
        """As `read`, for text that a spreadsheet may have changed, and whose writer cannot be asked."""
        if cell.startswith("0b0"):
            return self.read(cell.removeprefix("0b"))
        return self.read(number_cell(cell))

    def _with_data(self, answer: Answer, data_cell: str) -> Answer:
        if data_cell and not is_blank(data_cell):
            message = f"The data column holds {quoted(data_cell)}, but this question asks only for {self.name}."
            raise DoubtfulCell(message, as_written=answer)
        return answer

    def _with_data_in_doubt(self, doubt: DoubtfulCell, data_cell: str) -> DoubtfulCell:
        """The doubt about both cells, where the answer cell is doubtful already."""
        if is_blank(data_cell):
            return doubt
        message = f"{doubt} The data column holds {quoted(data_cell)} as well."
        return DoubtfulCell(message, likely=doubt.likely, as_written=doubt.as_written)

    def _doubt_about(self, cell: str, error: InputError) -> DoubtfulCell:
        if isinstance(error, DoubtfulCell):
            return error
        # The error's own words tell a learner what to type, which is of no use to a teacher.
        return DoubtfulCell(f"{quoted(cell)} is not an answer that can be read as {self.name}.")

    def _slip(self, message: str, answer: Answer) -> InputError:
        """A learner can stand only by an answer that would come back from a sheet as it is."""
        with suppress(DoubtfulCell):
            if self.read_cells(*self.cells(answer)) == answer:
                return LikelySlip(message, answer)
        return InputError(message)


def wrong_length(bits: str, length: int, name: str) -> str:
    """It does not give the length away, since that may be a part of the question."""
    amount = "few" if len(bits) < length else "many"
    return f"You gave {counted(len(bits), 'bit')}. That is too {amount} for {name}."
