"""Rows of clickable keys. Textual's Footer cannot wrap, and rebuilds a widget for each key at every change."""

from textual.binding import Binding

from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.widgets.painted import Painted


def key_name(binding: Binding) -> str:
    return binding.key_display or binding.key.split(",")[0]


class Keys(Painted):
    def __init__(self, id: str | None = None, buttons: bool = False) -> None:
        super().__init__(id)
        self._offered: list[Binding] = []
        self._buttons = buttons

    def show(self, bindings: list[Binding]) -> None:
        if bindings != self._offered:
            self._offered = bindings
            self.repaint()

    def paint(self, width: int) -> list[Line]:
        lines: list[Line] = []
        used = width
        for binding in self._offered:
            name, key = key_name(binding), binding.key.split(",")[0]
            if self._buttons:
                spans = [Span(f" {name} ", "chip accent strong", key), Span(f"{binding.description} ", "chip", key)]
            else:
                spans = [Span(f"{name} ", "accent strong", key), Span(binding.description, "", key)]
            length = sum(len(span.text) for span in spans)
            if used + length > width:
                lines.append([])
                used = 0
            lines[-1] += [*spans, Span("  ")]
            used += length + 2
        return lines
