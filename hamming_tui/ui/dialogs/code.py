"""The convention: chosen by hand, or found from an example in the learner's book."""

from collections.abc import Iterable

from textual.widget import Widget
from textual.widgets import Input

from hamming_tui.engine.bits import parse_bits
from hamming_tui.engine.convention import CHOICES, Convention
from hamming_tui.engine.identify import Identification, identify_book
from hamming_tui.engine.infer import Example
from hamming_tui.engine.layout import EXAMPLES
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.ui.dialogs.form import Form, aside, field
from hamming_tui.ui.widgets.choice import Choice
from hamming_tui.ui.widgets.prose import Paragraph
from hamming_tui.ui.widgets.text_box import TextBox

_TITLES = {"parity": "Parity", "numbered_from": "Position 1", "secded": "SECDED bit"}
_LABELS = {"left": "on the left", "right": "on the right", "zero": "at position 0"}


class CodeForm(Form[Convention]):
    def __init__(self, session: Session, current: Convention) -> None:
        super().__init__("Your course's code")
        self._session = session
        self._choices = {
            name: Choice({value: _LABELS.get(value, value) for value in values}, getattr(current, name))
            for name, values in CHOICES.items()
        }
        self._checks = TextBox(current.checks or "", f"none, or such as {EXAMPLES['checks']}")
        self._data, self._codeword = TextBox(), TextBox()
        self._example_seen = ("", "")

    def fields(self) -> Iterable[Widget]:
        yield from (field(_TITLES[name], choice) for name, choice in self._choices.items())
        yield field("Equations", self._checks)
        yield aside("Not sure? Type a worked example from your book, and these are set for you.")
        yield field("Its data", self._data)
        yield field("Its codeword", self._codeword)

    def _chosen(self) -> Convention:
        checks = self._checks.value.strip()
        values = {name: choice.value for name, choice in self._choices.items()}
        return Convention().with_choices(values).with_layout(checks=checks or None)

    def _follow_example(self) -> Identification:
        chosen = self._chosen()
        found = identify_book([Example(parse_bits(self._data.value), parse_bits(self._codeword.value))], chosen)
        example = (self._data.value, self._codeword.value)
        # The choices follow an example once; after that the learner may overrule it.
        if found.fits and chosen not in found.fits and example != self._example_seen:
            for name, choice in self._choices.items():
                choice.select(getattr(found.fits[0], name))
        self._example_seen = example
        self.message.show(*(Paragraph(line, "good" if found.fits else "changed") for line in found.explain()))
        return found

    def on_input_changed(self, _changed: Input.Changed) -> None:
        try:
            self._follow_example()
        except InputError:
            self.message.show()  # Still being typed.

    def result(self) -> Convention:
        if (self._data.value or self._codeword.value) and not (found := self._follow_example()).fits:
            raise InputError("\n".join([*found.explain(), "Mend the example, or clear it and choose above."]))
        self._session.adopt(self._chosen())
        return self._session.convention
