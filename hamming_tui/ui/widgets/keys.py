"""Rows of clickable keys. Textual's Footer cannot wrap, and rebuilds a widget for each key at every change."""

from typing import Any

from textual import events
from textual.app import App
from textual.binding import Binding

from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.widgets.painted import Painted

_FEWEST_ON_A_LINE = 3


def key_name(binding: Binding) -> str:
    return binding.key_display or binding.key.split(",")[0]


def press(app: App[Any], key: str) -> None:
    """Press a key that types nothing, so that it does its job even while the answer box has the cursor."""
    event = events.Key(key, None)
    event.character = None
    app.post_message(event)


class Keys(Painted):
    def __init__(self, id: str | None = None, buttons: bool = False) -> None:
        super().__init__(id)
        self._offered: list[Binding] = []
        self._buttons = buttons

    def show(self, bindings: list[Binding]) -> None:
        if bindings != self._offered:
            self._offered = bindings
            self.repaint()

    def on_click(self, event: events.Click) -> None:
        event.prevent_default()
        if isinstance(target := self.target_at(event), str):
            press(self.app, target)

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
