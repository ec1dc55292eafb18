"""A (7,4) code as three overlapping regions, with one bit in each of the seven parts."""

from itertools import groupby, pairwise
from typing import NamedTuple

from hamming_tui.engine.code import Check
from hamming_tui.picture import Picture
from hamming_tui.ui.drawing.frame import Frame, bit_tile, check_label, check_label_width, verdict
from hamming_tui.ui.drawing.geometry import bit_face
from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.palette import shade_tone

# Across, down and the four corners: for a check that passes, and in a heavier line for one that fails.
_STROKES = (("─│┌┐└┘", "━┃┏┓┗┛"), ("╌╎┌┐└┘", "╍╏┏┓┗┛"), ("······", "••••••"))
_FILL_BY_OVERLAP = "  ░▒"
_NARROWEST_THIRD, _WIDEST_THIRD, _LOWEST_BAND = 9, 27, 2
_ROWS_OF_OUTLINE = 6
REGIONS_WIDTH = 3 * _NARROWEST_THIRD + 2
"""The least that they need."""


class Box(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int

    def holds(self, x: int, y: int) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom


def draw_regions(picture: Picture, frame: Frame) -> list[Line]:
    return _Regions(picture, frame).draw()


def regions_legend(picture: Picture, frame: Frame) -> list[Line]:
    lines: list[Line] = [[]]
    for number, check in enumerate(picture.code.checks):
        label = check_label(picture, check, frame, check_label_width(picture.code))
        lines.append([label._replace(tones=f"{label.tones} region{number}"), *verdict(picture, check)])
    sent_and_received = ([Span(f"{row.label:10}", "faint"), Span(row.bits)] for row in picture.rows)
    return [*lines, [], *sent_and_received, [Span(picture.footnote, "faint")]]


class _Regions:
    def __init__(self, picture: Picture, frame: Frame) -> None:
        self.picture, self.frame, self.code = picture, frame, picture.code
        third = max(_NARROWEST_THIRD, min(_WIDEST_THIRD, (frame.width - 2) // 3))
        inset = third // 4
        # Each of the three bands holds a row of bits. A large bit has its number beside it and its cursor under it.
        self.face = bit_face(third - inset - 7, (frame.height - _ROWS_OF_OUTLINE) // 3 - 1, frame)
        band = self.face.height + 1 if self.face else _LOWEST_BAND
        self.boxes = (
            Box(0, 0, 2 * third, 2 * band + 3),
            Box(third, 1, 3 * third, 2 * band + 4),
            Box(inset, band + 2, 3 * third - inset, 3 * band + 5),
        )
        self.canvas = self._parts()

    def draw(self) -> list[Line]:
        for number, check in enumerate(self.code.checks):
            self._outline(number, check)
        a, b, c = self.boxes
        for left, right in pairwise((a.left, b.left, a.right, b.right)):
            self._place_bit(Box(left, b.top, right, c.top))
        for left, right in pairwise((c.left, b.left, a.right, c.right)):
            self._place_bit(Box(left, c.top, right, a.bottom))
        self._place_bit(Box(c.left, b.bottom, c.right, c.bottom))
        return [[*_joined(row), Span(" ")] for row in self.canvas]

    def _parts(self) -> list[list[Span]]:
        """Every cell knows its position, so a click anywhere in a part flips its bit."""
        cells: dict[tuple[bool, ...], Span] = {}

        def cell(x: int, y: int) -> Span:
            inside = tuple([box.holds(x, y) for box in self.boxes])
            if inside not in cells:
                cells[inside] = self._part(inside)
            return cells[inside]

        return [[cell(x, y) for x in range(self.boxes[1].right + 1)] for y in range(self.boxes[2].bottom + 1)]

    def _part(self, inside: tuple[bool, ...]) -> Span:
        checks = [check for check, holds in zip(self.code.checks, inside, strict=True) if holds]
        position = self.code.locate(checks)
        if self.frame.terminal.few_colours:
            # Characters stand in for a background. In ASCII they would look like the dotted outline.
            return Span(" " if self.frame.terminal.ascii_only else _FILL_BY_OVERLAP[len(checks)], "fill", position)
        return Span(
            " ", shade_tone(self._depth(check) if check in checks else 0 for check in self.code.checks), position
        )

    def _depth(self, check: Check) -> int:
        return 2 if self.picture.fails(check) else 1

    def _outline(self, number: int, check: Check) -> None:
        box, fails, tone = self.boxes[number], self.picture.fails(check), f"region{number}"
        light, heavy = _STROKES[number]
        across, down, *corners = list(heavy if fails else light)
        for y, (left, right) in ((box.top, corners[:2]), (box.bottom, corners[2:])):
            self._write(box.left, y, Span(left + across * (box.right - box.left - 1) + right, tone))
        for y in range(box.top + 1, box.bottom):
            self._write(box.left, y, Span(down, tone))
            self._write(box.right, y, Span(down, tone))
        name, alarm = f" {check.name} ", " FAIL " if fails else ""
        length = len(name + alarm)
        top_left, top_right = (box.left + 1, box.top), (box.right - length, box.top)
        bottom_middle = (box.left + box.right - length) // 2, box.bottom
        x, y = (top_left, top_right, bottom_middle)[number]
        self._write(x, y, Span(name, f"{tone} strong"))
        self._write(x + len(name), y, Span(alarm, "bad cursor"))

    def _place_bit(self, part: Box) -> None:
        picture, middle = self.picture, (part.left + part.right) // 2
        position = self.canvas[part.top + 1][middle].target
        assert isinstance(position, int)
        tile = bit_tile(picture, picture.main_row, position, self.frame, self.face)
        room_for_name = middle - part.left - 2
        name = f"{self.code.book_names.get(position, position)}:"[-room_for_name:]
        x = middle - (len(name) + len(tile[0].text)) // 2 + len(name)
        for y, row in enumerate(tile, part.top + 1):
            self._write(x, y, row)
        y = part.top + 1 + max(0, len(tile) // 2 - 1)
        self._write(x - len(name), y, Span(name, "accent" if position in self.code.check_at else "", position))
        if position == picture.suspect:
            self._write(x + len(tile[0].text), y, Span("◄", "changed", position))

    def _write(self, x: int, y: int, span: Span) -> None:
        """The cells keep their shading."""
        row = self.canvas[y]
        for at, char in enumerate(span.text, x):
            shading = "" if self.frame.terminal.few_colours else row[at].tones.partition(" ")[0]
            row[at] = Span(char, f"{shading} {span.tones}", span.target)


def _joined(cells: list[Span]) -> Line:
    runs = groupby(cells, key=lambda cell: (cell.tones, cell.target))
    return [Span("".join(cell.text for cell in run), tones, target) for (tones, target), run in runs]
