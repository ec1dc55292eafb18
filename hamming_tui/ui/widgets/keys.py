"""Rows of clickable keys. Textual's Footer cannot wrap, and rebuilds a widget for each key at every change."""

from textual.binding import Binding

from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.widgets.painted import Painted

_FEWEST_ON_A_LINE = 3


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
        rows: list[list[Line]] = []
        for item in map(self._item, self._offered):
            if not rows or _width([*rows[-1], item[:-1]]) > width:
                rows.append([])
            rows[-1].append(item)
        # A key that stands alone on the last line looks like a fault, so it takes its neighbours along.
        while len(rows) > 1 and len(rows[-1]) < _FEWEST_ON_A_LINE < len(rows[-2]):
            if _width([rows[-2][-1], *rows[-1]]) > width:
                break
            rows[-1].insert(0, rows[-2].pop())
        return [[span for item in row for span in item] for row in rows]

    def _item(self, binding: Binding) -> Line:
        """A key, its label, and the gap after them."""
        name, key, label = key_name(binding), binding.key.split(",")[0], binding.description
        if not self._buttons:
            return [Span(f"{name} ", "accent strong", key), Span(label, "", key), Span("  ")]
        if not label:
            return [Span(f" {name} ", "chip strong", key), Span(" ")]
        return [Span(f" {name} ", "chip accent strong", key), Span(f"{label} ", "chip", key), Span("  ")]


def _width(items: list[Line]) -> int:
    return sum(len(span.text) for item in items for span in item)
