"""New data to send, or a word that was received."""

from collections.abc import Iterable
from dataclasses import replace

from textual.widget import Widget

from hamming_tui.engine.bits import MAX_BITS, OtherSpelling, parse_bits, parse_number, several_words_note
from hamming_tui.engine.literals import label_note
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.dialogs.form import Form, aside, field
from hamming_tui.ui.widgets.choice import Choice
from hamming_tui.ui.widgets.prose import Paragraph
from hamming_tui.ui.widgets.text_box import RowsBox, TextBox, rows_in_one_line

_SPELLINGS = {"bits": "bits, hex", "decimal": "decimal", "ascii": "ASCII", "utf8": "UTF-8"}


class DataForm(Form[Experiment]):
    def __init__(self, current: Experiment) -> None:
        super().__init__("Send other data")
        self._current = current
        self._data, self._width = TextBox(placeholder="1011"), TextBox(placeholder="optional: adds zeros on the left")
        self._spelling = Choice(_SPELLINGS, "bits")

    def fields(self) -> Iterable[Widget]:
        yield field("Data", self._data)
        yield field("Read it as", self._spelling)
        yield field("Number of bits", self._width)
        yield aside("Write hex as 0x9A, and octal as 0o53. A letter has 7 bits in ASCII, and 8 bits or more in UTF-8.")

    def on_input_changed(self) -> None:
        self.message.show(*_warning(self._data.value if self._spelling.value == "bits" else ""))

    def result(self) -> Experiment:
        width = (
            parse_number(self._width.value, "The number of bits", 1, MAX_BITS) if self._width.value.strip() else None
        )
        try:
            data = parse_bits(self._data.value, self._spelling.value, width)
        except OtherSpelling as error:
            raise InputError(f"{error.fault} If it is {_SPELLINGS[error.spelling]}, choose that above.") from None
        return replace(Experiment.begin(self._current.code.convention, data), correcting=self._current.correcting)


class ReceivedForm(Form[Experiment]):
    def __init__(self, current: Experiment, text: str = "") -> None:
        super().__init__("Check a received word")
        self._current = current
        self._word = RowsBox(rows_in_one_line(text), "0111 0010 1110")

    def fields(self) -> Iterable[Widget]:
        yield field("Word", self._word)
        yield aside(f"Type or paste the whole word, with its parity bits. The code: {self._current.code.convention}.")

    def on_input_changed(self) -> None:
        self.message.show(*_warning(self._word.value))

    def result(self) -> Experiment:
        try:
            word = parse_bits(self._word.value)
        except OtherSpelling as error:
            raise InputError(f"{error.fault} Type 0s and 1s, or hex with 0x first.") from None
        experiment = Experiment.begin(self._current.code.convention, received=word)
        return replace(experiment, correcting=self._current.correcting)


def _warning(text: str) -> list[Paragraph]:
    note = label_note(text) or several_words_note(
        text, "Give one word at a time. Press esc and then h for their distances, or c for a matrix."
    )
    return [Paragraph(note, "changed")] if note else []
