"""An answer that is a whole number."""

from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.typed import read_count


class Count(Form):
    """In digits or as a word, with or without its label and its unit: `4`, `four`, `r = 4`, `distance 2`."""

    name = "a number"

    def read(self, text: str) -> Answer:
        return Answer(str(read_count(text)))
