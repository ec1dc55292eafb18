"""An answer that is a whole number."""

import re

from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.cells import as_typed
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.typed import plain, read_count
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

_QUANTITIES = ("distance", "detect", "correct", "parity")


class Count(Form):
    """In digits or as a word, with or without its label and its unit: `4`, `four`, `r = 4`, `distance 2`.

    `quantity` says which of the labels that name a quantity belongs to this question, if any does.
    """

    name = "a number"

    def __init__(self, quantity: str = "") -> None:
        self._quantity = quantity

    def read(self, text: str) -> Answer:
        count = read_count(text)
        for other in _QUANTITIES:
            if other in plain(text) and other not in self._quantity:
                raise InputError(f"{quoted(text)} answers another question. Give only the number that is asked for.")
        return Answer(str(count))

    def _read_cell(self, cell: str) -> Answer:
        return self.read(re.sub(r"^([0-9]+)[.,]0+$", r"\1", as_typed(cell)))
