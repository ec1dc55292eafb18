"""An answer that says only whether a word has an error."""

from hamming_tui.engine.code import Code
from hamming_tui.tasks.base.answer import ERROR, OK, Answer
from hamming_tui.tasks.forms.cells import as_typed
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.typed import plain
from hamming_tui.tasks.forms.written_repair import read_repair
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted


class Verdict(Form):
    name = "ok or error"
    is_easy_to_guess = True

    def __init__(self, code: Code, word: str) -> None:
        self._code, self._word = code, word

    def read(self, text: str) -> Answer:
        # "Bit 5" says that there is an error. A bare number does not: 1 may mean yes.
        said = None if plain(text).isdigit() else read_repair(text, self._code, self._word)
        if said is None:
            raise InputError(f"{quoted(text)} is not an answer here. Say {self.name}.")
        return Answer(OK if said.value == self._word else ERROR)

    def _read_cell(self, cell: str) -> Answer:
        return self.read(as_typed(cell))
