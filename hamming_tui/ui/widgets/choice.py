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
        style = f"bold $primary{' reverse' * has_focus}" if self.value else ""
        return Content.styled(f"({'•' if self.value else ' '}) {self.label.plain}", style)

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
        self.value, self._options[value].value = value, True

    def action_step(self, by: int) -> None:
        values = list(self._options)
        self.select(values[(values.index(self.value) + by) % len(values)])

    def watch_has_focus(self, _has_focus: bool) -> None:
        super().watch_has_focus(_has_focus)
        self._options[self.value].refresh()

    def on_resize(self, event: events.Resize) -> None:
        one_row = sum(len(option.label) + _ROUND_A_LABEL for option in self._options.values())
        self.set_class(one_row > event.size.width, "-many")
