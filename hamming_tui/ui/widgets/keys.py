"""Rows of clickable keys. Textual's Footer cannot wrap, and rebuilds a widget for each key at every change."""

from textual.binding import Binding

from hamming_tui.ui.drawing.spans import Line, Span, width_of
from hamming_tui.ui.terminal import NARROW, USUAL_HEIGHT
from hamming_tui.ui.widgets.painted import Painted

_FEWEST_ON_A_LINE = 3
_ALWAYS_OFFERED = 2
"""Help and Quit, which come last."""
_MORE = [Span("more...", "accent strong", 0), Span("")]


def key_name(binding: Binding) -> str:
    return binding.key_display or binding.key.split(",")[0]


class Keys(Painted):
    def __init__(self, id: str | None = None, buttons: bool = False) -> None:
        super().__init__(id)
        self._offered: list[Binding] = []
        self._buttons = buttons
        self._unfolded = False

    def show(self, bindings: list[Binding]) -> None:
        if bindings != self._offered:
            self._offered, self._unfolded = bindings, False
            self.repaint()

    def chosen(self, target: int) -> None:
        self._unfolded = True
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        items = [self._item(binding) for binding in self._offered]
        if self.app.size.height < USUAL_HEIGHT and not (self._buttons or self._unfolded):
            items = _folded(items, width)
        rows: list[list[Line]] = []
        for item in items:
            if not rows or not _fit([*rows[-1], item], width):
                rows.append([])
            rows[-1].append(item)
        # A key that stands alone on the last line looks like a fault, so it takes its neighbours along.
        while len(rows) > 1 and len(rows[-1]) < _FEWEST_ON_A_LINE < len(rows[-2]):
            if not _fit([rows[-2][-1], *rows[-1]], width):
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
        gap = " " if self.app.size.width < NARROW else "  "
        return [Span(f" {name} ", "chip accent strong", key), Span(f"{label} ", "chip", key), Span(gap)]


def _fit(items: list[Line], width: int) -> bool:
    """The gap after the last one needs no room."""
    spans = [span for item in items for span in item]
    return width_of(spans[:-1]) <= width


def _folded(items: list[Line], width: int) -> list[Line]:
    """As many as fit on one line. A click shows the others, and the help lists them."""
    if _fit(items, width):
        return items
    kept, last = items[:-_ALWAYS_OFFERED], [*items[-_ALWAYS_OFFERED:], _MORE]
    while kept and not _fit([*kept, *last], width):
        kept.pop()
    return [*kept, *last]
