"""One line of options, of which one is chosen: by the arrows, or by a click."""

from textual.binding import Binding

from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.widgets.painted import Painted


class Choice(Painted, can_focus=True):
    BINDINGS = [Binding("left", "step(-1)"), Binding("right,space", "step(1)")]

    def __init__(self, labels: dict[str, str], value: str) -> None:
        super().__init__()
        self._labels = labels
        self.value = value

    def select(self, value: str) -> None:
        self.value = value
        self.repaint()

    def action_step(self, by: int) -> None:
        values = list(self._labels)
        self.select(values[(values.index(self.value) + by) % len(values)])

    def chosen(self, target: int) -> None:
        self.select(list(self._labels)[target])

    def watch_has_focus(self, _has_focus: bool) -> None:
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        lines: list[Line] = [[]]
        for number, (value, label) in enumerate(self._labels.items()):
            tones = ("accent cursor" if self.has_focus else "accent strong") if value == self.value else ""
            option = Span(f"({'•' if value == self.value else ' '}) {label}", tones, number)
            if lines[-1] and sum(len(span.text) for span in (*lines[-1], option)) > width:
                lines.append([])
            lines[-1] += [option, Span("  ")]
        return lines
