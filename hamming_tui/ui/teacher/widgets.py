"""The small widgets of the teacher's steps."""

from collections.abc import Collection, Sequence
from math import ceil
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size
from rich.text import Text

from hamming_tui.text.user_text import one_line
from hamming_tui.ui.drawing.spans import Line, Span, padded, width_of
from hamming_tui.ui.widgets.painted import Painted

SET, HAND_OUT, COLLECT, MARKS = STEPS = ("Set", "Hand out", "Collect", "Marks")
_WIDEST_NAME = 36
_READABLE_WIDTH = 110


def fitted(text: str, width: int) -> str:
    """Users' text on one line of exactly this width."""
    text = one_line(text)
    return set_cell_size(text, width) if cell_len(text) <= width else f"{set_cell_size(text, max(0, width - 1))}…"


def wrapped(widget: Painted, text: str, width: int) -> list[str]:
    return [line.plain.rstrip() for line in Text(one_line(text)).wrap(widget.app.console, max(10, width))]


class StepBar(Painted):
    def __init__(self, current: str) -> None:
        super().__init__()
        self._current = current
        self._title = ""
        self._done: Collection[str] = ()

    def show(self, title: str, done: Collection[str]) -> None:
        self._title, self._done = title, done
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        line: Line = []
        for number, name in enumerate(STEPS, 1):
            if line:
                line.append(Span(" ► ", "line"))
            tones = "accent cursor" if name == self._current else "good" if name in self._done else ""
            line.append(Span(f" {name} ", tones, f"f{number}"))
        room = width - width_of(line) - 1
        title = fitted(self._title, room).rstrip()
        return [[*padded(line, width - cell_len(title)), Span(title, "strong", "m")]]


class Offer(NamedTuple):
    key: str
    label: str
    about: str


class Offers(Painted):
    """Buttons in a column, each beside a sentence that says what it gives."""

    LABEL_WIDTH = 21

    def __init__(self) -> None:
        super().__init__()
        self._offers: Sequence[Offer] = ()

    def show(self, *offers: Offer) -> None:
        self._offers, self.display = offers, bool(offers)
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        lines: list[Line] = []
        room = min(width, _READABLE_WIDTH) - self.LABEL_WIDTH
        for key, label, about in self._offers:
            if lines:
                lines.append([])
            button = [Span(f" {key} ", "chip accent strong", key), Span(label.ljust(self.LABEL_WIDTH - 5), "chip", key)]
            for piece in wrapped(self, about, room):
                lines.append([*padded(button, self.LABEL_WIDTH), Span(piece)])
                button = []
        return lines


class Names(Painted):
    """A heading, and names in as many columns as fit."""

    def __init__(self, tones: str = "") -> None:
        super().__init__()
        self._tones = tones
        self._heading = ""
        self._names: Sequence[str] = ()

    def show(self, heading: str, names: Sequence[str]) -> None:
        self._heading, self._names, self.display = heading, names, bool(names)
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        if not self._names:
            return []
        widest = min(_WIDEST_NAME, max(map(cell_len, self._names)))
        rows = ceil(len(self._names) / max(1, width // (widest + 2)))
        names = [[Span(f"  {fitted(name, widest)}") for name in self._names[row::rows]] for row in range(rows)]
        return [[Span(self._heading, f"strong {self._tones}")], *names]
