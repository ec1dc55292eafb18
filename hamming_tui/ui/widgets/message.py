"""The parts of the Message view: the scale of noise, what arrives, and the blocks."""

from dataclasses import dataclass

from textual import events
from textual.geometry import clamp
from textual.message import Message

from hamming_tui.tutor.message import NOISE_LEVELS, Transmission
from hamming_tui.ui.drawing.arrivals import LABEL_WIDTH, draw_arrivals
from hamming_tui.ui.drawing.blocks import Spot, draw_blocks, rows_of_blocks
from hamming_tui.ui.drawing.spans import Line, Span, width_of
from hamming_tui.ui.widgets.painted import Painted

_ROWS_AROUND_THE_ARRIVALS = 13


class _Part(Painted):
    def __init__(self, message: Transmission, classes: str | None = None) -> None:
        super().__init__(classes=classes)
        self.message = message

    def show(self, message: Transmission) -> None:
        self.message = message
        self.repaint()


class NoiseScale(_Part):
    @dataclass
    class Chosen(Message):
        noise: float

    def paint(self, width: int) -> list[Line]:
        levels = [
            Span(f" {level * 100:g}% ", "changed cursor" if level == self.message.noise else "", number)
            for number, level in enumerate(NOISE_LEVELS)
        ]
        less = [Span(" - ", "chip accent strong", "minus"), Span("less ", "chip", "minus")]
        more = [Span(" + ", "chip accent strong", "plus"), Span("more ", "chip", "plus")]
        line = [Span("Noise".ljust(LABEL_WIDTH), "strong"), *less, *levels, *more]
        chosen = levels[NOISE_LEVELS.index(self.message.noise)]
        for form in (line, [less[0], *levels, more[0]]):
            if width_of(form) <= width:
                return [form]
        return [[line[0], *less, Span(" "), chosen, Span(" "), *more]]

    def chosen(self, target: int) -> None:
        self.post_message(self.Chosen(NOISE_LEVELS[target]))


class Arrivals(_Part):
    @dataclass
    class Chosen(Message):
        block: int

    def paint(self, width: int) -> list[Line]:
        height = self.app.size.height - _ROWS_AROUND_THE_ARRIVALS
        return draw_arrivals(self.message, width, height, self.terminal)

    def chosen(self, target: int) -> None:
        self.post_message(self.Chosen(target))


class Blocks(_Part):
    """As many blocks as fit, always with the cursor's among them."""

    @dataclass
    class Chosen(Message):
        spot: Spot

    def __init__(self, message: Transmission, block: int) -> None:
        super().__init__(message, classes="last")
        self._block, self.column = block, 0
        self._first = 0

    @property
    def block(self) -> int:
        """The cursor's. A new sentence may be too short for the one that it was on."""
        return min(self._block, len(self.message.blocks) - 1)

    @property
    def position(self) -> int:
        return self.message.codes["secded"].positions[self.column]

    def go_to(self, block: int, column: int) -> None:
        self._block = max(0, block)
        self.column = clamp(column, 0, self.message.codes["secded"].length - 1)
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        count, height = len(self.message.blocks), self.size.height
        visible = rows_of_blocks(width, height)
        earliest, latest = max(0, self.block - visible + 1), min(self.block, count - visible)
        self._first = max(earliest, min(self._first, latest))
        return draw_blocks(self.message, width, height, self._first, Spot(self.block, self.position))

    def chosen(self, target: int) -> None:
        self.post_message(self.Chosen(Spot.from_target(target)))

    def on_resize(self) -> None:
        self.repaint()

    def on_mouse_scroll_down(self, event: events.MouseEvent) -> None:
        self._wheel(event, 1)

    def on_mouse_scroll_up(self, event: events.MouseEvent) -> None:
        self._wheel(event, -1)

    def _wheel(self, event: events.MouseEvent, rows: int) -> None:
        event.stop()
        self._first += rows
        self.go_to(self.block + rows, self.column)
