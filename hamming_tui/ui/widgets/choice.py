"""Textual's radio set, made to fit a form: the arrows choose at once, and enter is left to the form."""

from textual import events
from textual.binding import Binding
from textual.content import Content
from textual.widgets import RadioButton, RadioSet

_ROUND_A_LABEL = len("( )   ")


class _Option(RadioButton):
    """Textual shows the chosen button by its colour alone. This one also shows it with a dot."""

    BUTTON_LEFT, BUTTON_INNER, BUTTON_RIGHT = "", "( )", ""

    def render(self) -> Content:
        has_focus = isinstance(self.parent, RadioSet) and self.parent.has_focus
        if not self.value:
            return Content(f"( ) {self.label.plain}")
        return Content.styled(f"(•) {self.label.plain}", "bold $primary reverse" if has_focus else "bold $primary")

    def on_click(self) -> None:
        if isinstance(self.parent, Choice) and self.name is not None:
            self.parent.value = self.name
            self.parent.focus()


class Choice(RadioSet, inherit_bindings=False):
    BINDINGS = [Binding("left", "step(-1)"), Binding("right,space", "step(1)")]

    def __init__(self, labels: dict[str, str], value: str) -> None:
        self._options = {name: _Option(Content(label), name == value, name=name) for name, label in labels.items()}
        super().__init__(*self._options.values(), compact=True)
        self.value = value
        """Kept here, since the set itself learns of a change only through a message, which enter could overtake."""

    def select(self, value: str) -> None:
        self.value = value
        self._options[value].value = True

    def action_step(self, by: int) -> None:
        values = list(self._options)
        self.select(values[(values.index(self.value) + by) % len(values)])

    def watch_has_focus(self, _has_focus: bool) -> None:
        super().watch_has_focus(_has_focus)
        self._options[self.value].refresh()

    def on_resize(self, event: events.Resize) -> None:
        widths = [len(option.label) + _ROUND_A_LABEL for option in self._options.values()]
        fit_one_row, fit_two_columns = sum(widths) <= event.size.width, 2 * max(widths) - 2 <= event.size.width
        self.set_class(not fit_one_row and fit_two_columns, "-two-columns")
        self.set_class(not fit_one_row and not fit_two_columns, "-one-column")
