"""New data to send, or a word that was received."""

from collections.abc import Iterable
from dataclasses import replace

from textual.widget import Widget

from hamming_tui.engine.bits import MAX_BITS, parse_bits, parse_number
from hamming_tui.text.user_text import one_line
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.dialogs.form import Form, aside, field
from hamming_tui.ui.widgets.choice import Choice
from hamming_tui.ui.widgets.text_box import TextBox

_SPELLINGS = {"bits": "bits or 0x", "decimal": "decimal", "ascii": "ascii", "utf8": "utf8"}


class DataForm(Form[Experiment]):
    def __init__(self, current: Experiment) -> None:
        super().__init__("Send other data")
        self._current = current
        self._data, self._width = TextBox(placeholder="1011"), TextBox(placeholder="as it comes")
        self._spelling = Choice(_SPELLINGS, "bits")

    def fields(self) -> Iterable[Widget]:
        yield field("Data", self._data)
        yield field("Read it as", self._spelling)
        yield field("Width in bits", self._width)
        yield aside("Text takes 7 bits a character as ascii, and 8 bits a byte as utf8.")

    def result(self) -> Experiment:
        width = parse_number(self._width.value, "The width", 1, MAX_BITS) if self._width.value.strip() else None
        data = parse_bits(self._data.value, self._spelling.value, width)
        return replace(Experiment.begin(self._current.code.convention, data), correcting=self._current.correcting)


class ReceivedForm(Form[Experiment]):
    def __init__(self, current: Experiment, text: str = "") -> None:
        super().__init__("Check a received word")
        self._current = current
        self._word = TextBox(one_line(text), "0111 0010 1110")

    def fields(self) -> Iterable[Widget]:
        yield field("Word", self._word)
        yield aside(f"Type or paste it, parity bits and all. It is read with {self._current.code.convention}.")

    def result(self) -> Experiment:
        experiment = Experiment.begin(self._current.code.convention, received=parse_bits(self._word.value))
        return replace(experiment, correcting=self._current.correcting)
