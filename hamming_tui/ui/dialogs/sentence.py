"""A new sentence for the Message view."""

from collections.abc import Iterable

from textual.widget import Widget

from hamming_tui.text.user_text import one_line
from hamming_tui.tutor.message import LONGEST_SENTENCE, Transmission
from hamming_tui.ui.dialogs.form import Form, aside
from hamming_tui.ui.widgets.text_box import TextBox


class SentenceForm(Form[Transmission]):
    BUTTONS = Form.BUTTONS[:2]  # There is no next field.

    def __init__(self, current: Transmission, text: str = "") -> None:
        super().__init__("Type a message")
        self._current = current
        self._sentence = TextBox(one_line(text), current.sentence)

    def fields(self) -> Iterable[Widget]:
        yield self._sentence
        yield aside(f"Up to {LONGEST_SENTENCE} characters, in any language. Each byte is sent as one block.")

    def result(self) -> Transmission:
        return self._current.saying(self._sentence.value)
