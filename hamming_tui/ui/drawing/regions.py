"""A (7,4) code as three overlapping regions, with one bit in each of the seven parts."""

from itertools import groupby, pairwise
from typing import NamedTuple

from hamming_tui.engine.code import Check
from hamming_tui.tasks.base.picture import Picture
from hamming_tui.ui.drawing.frame import Frame, bit_tile, check_label, check_label_width, line_tone, verdict
from hamming_tui.ui.drawing.spans import Line, Span


class Box(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int

    def holds(self, x: int, y: int) -> bool:
        return self.left < x < self.right and self.top < y < self.bottom


_SMALL = (Box(0, 0, 32, 7), Box(16, 1, 48, 8), Box(5, 4, 43, 11))
_NARROW = (Box(0, 0, 20, 7), Box(9, 1, 29, 8), Box(2, 4, 27, 11))
_LARGE = (Box(0, 0, 54, 12), Box(28, 2, 82, 14), Box(10, 7, 72, 19))
_LEGEND_WIDTH = 28
_CROSSINGS = {("─", "│"): "┼", ("═", "│"): "╪", ("─", "║"): "╫", ("═", "║"): "╬"}

Canvas = list[list[Span]]


def draw_regions(picture: Picture, frame: Frame) -> list[Line]:
    fitting = (b for b in (_LARGE, _SMALL) if b[1].right + _LEGEND_WIDTH < frame.width)
    boxes = next((b for b in fitting if b is _SMALL or b[2].bottom + 16 <= frame.screen_height), _NARROW)
    regions = dict(zip(picture.code.checks, boxes, strict=True))
    canvas = _parts(picture, regions)
    for check, box in regions.items():
        _outline(canvas, picture, check, box)
    _place_bits(canvas, picture, frame, boxes)
    lines = [_joined(row) for row in canvas]
    for row, check in enumerate(picture.code.checks, 1):
        lines[row] += [
            Span(" "),
            check_label(picture, check, frame, check_label_width(picture.code)),
            *verdict(picture, check),
        ]
    lines[5].append(Span(f" received {picture.word}"))
    lines[6].append(Span(f" {picture.footnote}", "faint"))
    return [*lines, []]


def _parts(picture: Picture, regions: dict[Check, Box]) -> Canvas:
    """Every cell knows its position, so a click anywhere in a part flips its bit."""
    width, height = max(box.right for box in regions.values()), max(box.bottom for box in regions.values())
    return [
        [
            Span(" ", "", picture.code.locate([check for check, box in regions.items() if box.holds(x, y)]))
            for x in range(width + 1)
        ]
        for y in range(height + 1)
    ]


def _outline(canvas: Canvas, picture: Picture, check: Check, box: Box) -> None:
    across, down, *corners = list("═║╔╗╚╝" if picture.fails(check) else "─│┌┐└┘")
    tone = line_tone(picture, check)

    def stroke(x: int, y: int, char: str) -> None:
        under = canvas[y][x].text
        canvas[y][x] = Span(_CROSSINGS.get((char, under)) or _CROSSINGS.get((under, char)) or char, tone)

    for x in range(box.left + 1, box.right):
        stroke(x, box.top, across)
        stroke(x, box.bottom, across)
    for y in range(box.top + 1, box.bottom):
        stroke(box.left, y, down)
        stroke(box.right, y, down)
    places = ((box.left, box.top), (box.right, box.top), (box.left, box.bottom), (box.right, box.bottom))
    for (x, y), corner in zip(places, corners, strict=True):
        stroke(x, y, corner)
    name = Span(f" {check.name} ", "bad" if picture.fails(check) else "faint")
    number = picture.code.checks.index(check)
    x = (box.left + 2, box.right - len(name.text) - 1, (box.left + box.right - len(name.text)) // 2)[number]
    _write(canvas, x, box.bottom if number == 2 else box.top, name)


def _place_bits(canvas: Canvas, picture: Picture, frame: Frame, boxes: tuple[Box, ...]) -> None:
    a, b, c = boxes
    upper, middle, lower = (b.top + c.top) // 2, (c.top + a.bottom) // 2, (b.bottom + c.bottom) // 2
    parts = [(left, right, upper) for left, right in pairwise((a.left, b.left, a.right, b.right))]
    parts += [(left, right, middle) for left, right in pairwise((c.left, b.left, a.right, c.right))]
    for left, right, y in [*parts, (c.left, c.right, lower)]:
        x = (left + right - 5) // 2
        position = canvas[y][x].target
        assert isinstance(position, int)
        _write(canvas, x, y, Span(f"{position}:", "accent" if position in picture.code.check_at else "faint", position))
        _write(canvas, x + 2, y, bit_tile(picture, picture.main_row, position, frame)[0])
        if position == picture.suspect:
            _write(canvas, x + 5, y, Span("◄", "changed", position))


def _write(canvas: Canvas, x: int, y: int, span: Span) -> None:
    canvas[y][x : x + len(span.text)] = [span._replace(text=char) for char in span.text]


def _joined(cells: list[Span]) -> Line:
    runs = groupby(cells, key=lambda cell: (cell.tones, cell.target))
    return [Span("".join(cell.text for cell in run), tones, target) for (tones, target), run in runs]
