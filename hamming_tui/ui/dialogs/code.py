"""The convention: chosen by hand, given as the learner's book gives it, or found from its examples."""

from collections.abc import Iterable
from contextlib import suppress

from textual import events
from textual.widget import Widget

from hamming_tui.engine.code import fixed_code
from hamming_tui.engine.convention import CHOICES, DEFAULT, Convention
from hamming_tui.engine.identify import Identification, gives, identify, parse_examples
from hamming_tui.engine.layout import EXAMPLES
from hamming_tui.engine.naming import notation_note
from hamming_tui.engine.read_layout import likely_key
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import shortened
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.dialogs.form import Form, aside, field
from hamming_tui.ui.widgets.choice import Choice
from hamming_tui.ui.widgets.prose import Paragraph, Prose
from hamming_tui.ui.widgets.text_box import RowsBox, TextBox, rows_in_one_line

_TITLES = {"parity": "Parity", "numbered_from": "Position 1", "secded": "Overall bit"}
_LABELS = {"left": "on the left", "right": "on the right", "zero": "SECDED, at 0", "last": "SECDED, last"}
_USUAL = "usual"
_KINDS = {_USUAL: "usual", "checks": "equations", "generator": "G", "check_matrix": "H", "polynomial": "polynomial"}
_BOX_TITLES = {
    _USUAL: "",
    "checks": "Equations",
    "generator": "Rows of G",
    "check_matrix": "Rows of H",
    "polynomial": "Polynomial",
}
_MOST_ROWS_SHOWN = 4
_WIDEST_ROW = 70


class CodeForm(Form[Convention]):
    def __init__(self, session: Session | None, current: Convention) -> None:
        """With a session, the convention that is chosen also becomes the learner's."""
        super().__init__("The code in your book")
        self._session = session
        self._choices = {
            name: Choice(
                {value: _LABELS.get(value, value) for value in values}, getattr(current.without_layout(), name)
            )
            for name, values in CHOICES.items()
        }
        layout = current.layout
        self._kind = Choice(_KINDS, layout.kind if layout else _USUAL)
        self._rows = RowsBox(_as_typed(current))
        self._names = TextBox(
            current.layout_keys.get("layout", ""), f"optional names of the bits, as in {EXAMPLES['layout']}"
        )
        self._rows_title = Prose()
        self._rows_field = field(self._rows_title, self._rows)
        self._data, self._codeword = RowsBox(), RowsBox()
        self._examples_seen = ("", "")
        self._names_seen = self._names.value
        self._overruled_by_names: dict[str, str] = {}
        """The settings as they were before the layout changed them. Half a layout can point the wrong way."""

    def fields(self) -> Iterable[Widget]:
        yield from (field(_TITLES[name], choice) for name, choice in self._choices.items())
        yield field("Checks", self._kind)
        yield self._rows_field
        yield field("Layout", self._names)
        yield aside("Not sure? Type an example from your book, and these are set for you.")
        yield field("Its data", self._data)
        yield field("Its codeword", self._codeword)

    def on_mount(self) -> None:
        self.on_radio_set_changed()

    def on_key(self, event: events.Key) -> None:
        """Bits that are typed outside the boxes are meant for the example."""
        if event.character in ("0", "1") and isinstance(self.focused, Choice):
            self._data.value += event.character
            self._data.select_on_focus = False
            self._data.cursor_position = len(self._data.value)
            self.set_focus(self._data)

    def on_paste(self, event: events.Paste) -> None:
        """Outside the boxes, pasted text is taken for the code itself."""
        if kind := likely_key(event.text, self._kind.value):
            self._kind.select(kind)
            self._rows.value = rows_in_one_line(event.text)

    def on_input_changed(self) -> None:
        self.message.show()
        with suppress(InputError):  # It is still being typed.
            self._follow_names()
            if self._has_examples:
                self._follow_examples()
            else:
                self.message.show(*_preview(self._chosen()))

    def result(self) -> Convention:
        if self._has_examples and not (self._data.value.strip() and self._codeword.value.strip()):
            raise InputError("An example needs its data and its codeword. Press tab to go from one box to the other.")
        if self._has_examples and not (found := self._follow_examples()).fits:
            raise InputError("\n".join([*_report(found), "Or delete the example, and choose the settings yourself."]))
        chosen = self._chosen()
        if self._session is None:
            return chosen
        try:
            self._session.adopt(chosen)
        except InputError:
            # The word that was pasted into the Lab has another length, so it belongs to the code that is being left.
            self._session.experiment = Experiment.begin(chosen)
            self._session.adopt(chosen)
        return chosen

    @property
    def _has_examples(self) -> bool:
        return bool(self._data.value.strip() or self._codeword.value.strip())

    def on_radio_set_changed(self) -> None:
        kind = self._kind.value
        self._rows_field.display = kind != _USUAL
        self._rows_title.show(Paragraph(_BOX_TITLES[kind]))
        self._rows.placeholder = f"such as {EXAMPLES.get(kind)}"
        self.on_input_changed()

    @property
    def _settings(self) -> dict[str, str]:
        return {name: choice.value for name, choice in self._choices.items()}

    def _chosen(self) -> Convention:
        keys = {"layout": self._names.value.strip() or None}
        if self._kind.value != _USUAL:
            keys[self._kind.value] = self._rows.value
        chosen = DEFAULT.with_layout(**keys).with_choices(self._settings)
        fixed_code(chosen)  # Refuses a layout that gives no code.
        return chosen

    def _follow_names(self) -> None:
        """A layout alone may show where position 1 is. The settings follow it once, and can then be overruled."""
        is_new, self._names_seen = self._names.value != self._names_seen, self._names.value
        if is_new and self._kind.value == _USUAL and self._names.value.strip():
            before = DEFAULT.with_choices(self._settings | self._overruled_by_names)
            named = before.with_layout(layout=self._names.value)
            self._overruled_by_names = named.differences(before)
            for name, choice in self._choices.items():
                choice.select(getattr(named, name))

    def _follow_examples(self) -> Identification:
        examples = parse_examples(self._data.value, self._codeword.value)
        found, settled = identify(examples), False
        with suppress(InputError):  # The examples can stand in for a layout that is at fault.
            chosen = self._chosen()
            settled = gives(chosen, examples)
            if chosen.checks and not found.fits and (within := identify(examples, chosen)).fits:
                found = within
        # The settings follow an example once; after that the learner may overrule it.
        typed = (self._data.value, self._codeword.value)
        is_new, self._examples_seen = typed != self._examples_seen, typed
        if found.fits and is_new and not settled:
            self._fill_in(found.fits[0])
        self.message.show(*(Paragraph(line, "good" if found.fits else "changed") for line in _report(found)))
        return found

    def _fill_in(self, convention: Convention) -> None:
        for name, choice in self._choices.items():
            choice.select(getattr(convention.without_layout(), name))
        if layout := convention.layout:
            self._rows.value, self._names.value = _as_typed(convention), convention.layout_keys.get("layout", "")
        self._kind.select(layout.kind if layout else _USUAL)


def _as_typed(convention: Convention) -> str:
    """What the box of the equations, the matrices or the polynomial holds."""
    layout = convention.layout
    if layout is None:
        return ""
    return f"G = {layout.generator}; H = {layout.text}" if layout.generator else layout.text


def _report(found: Identification) -> list[str]:
    """Short enough for a small screen: the settings above show the convention that was chosen."""
    lines = found.explain(most_listed=0 if found.fits else 2)
    return [*lines, "Put commas between the examples, in both boxes."] if found.needed or len(found.fits) > 1 else lines


def _preview(convention: Convention) -> list[Paragraph]:
    """How the code was read, since a one-line box shows so little of it."""
    code, layout = fixed_code(convention), convention.layout
    if code is None:
        return []
    bits = shortened(" ".join(code.roles[position] for position in code.positions), _WIDEST_ROW - 20)
    summary = Paragraph(f"A ({code.length},{code.data_length}) code: {bits}", "good")
    if note := notation_note(code):
        return [summary, Paragraph(note, "changed")]
    rows = layout.text.split(", ") if layout else []
    if code.matrix:
        rows = [" ".join(row) for row in rows]
    if len(rows) > _MOST_ROWS_SHOWN:
        rows = [*rows[: _MOST_ROWS_SHOWN - 1], f"... ({len(rows)} in all)"]
    return [summary, *(Paragraph(shortened(row, _WIDEST_ROW), label="  ") for row in rows)]
