"""A message's blocks, a row for each: its bits as they arrive, and what each way of sending makes of them."""

from math import ceil
from typing import NamedTuple

from rich.cells import set_cell_size

from hamming_tui.tutor.message import WAYS, Transmission
from hamming_tui.ui.drawing.arrivals import OUTCOME_TONES, WAY_NAMES
from hamming_tui.ui.drawing.spans import Line, Span, side_by_side, width_of

_NAME_WIDTH, _BITS_WIDTH, _OUTCOME_WIDTH = 7, 41, 9
_FULL_WIDTH = _NAME_WIDTH + _BITS_WIDTH + 3 * _OUTCOME_WIDTH
_ROWS_OF_TEXT = 2
_LEGENDS = (
    "With no code, only the D bits are sent. Hamming adds the P bits, and SECDED adds PA too.",
    "Hamming adds the P bits to the data. SECDED adds PA too.",
)
_PLACES = (*range(14), *WAYS)


class Spot(NamedTuple):
    """What can be clicked in a block's row."""

    block: int
    place: int | str
    """The position of a bit, or one of `WAYS`."""

    @property
    def target(self) -> int:
        return self.block * len(_PLACES) + _PLACES.index(self.place)

    @classmethod
    def from_target(cls, target: int) -> "Spot":
        block, place = divmod(target, len(_PLACES))
        return cls(block, _PLACES[place])


def rows_of_blocks(width: int, height: int) -> int:
    """How many blocks fit. A wide screen has them in two columns."""
    return max(1, height - _ROWS_OF_TEXT) * max(1, width // _FULL_WIDTH)


def draw_blocks(message: Transmission, width: int, height: int, first: int, cursor: Spot) -> list[Line]:
    count, columns = len(message.blocks), max(1, width // _FULL_WIDTH)
    shown = range(first, min(count, first + rows_of_blocks(width, height)))
    per_column = ceil(len(shown) / columns)
    lines: list[Line] = []
    for number, top in enumerate(range(0, len(shown), per_column)):
        rows = [_row(message, block, cursor, width) for block in shown[top : top + per_column]]
        lines = side_by_side(lines, number * (width // columns), [_header(message, width), *rows])
    more = []
    if len(shown) < count:
        more = [Span(f"▲ {first} ", "accent" if first else "line", "pageup"), Span("more", "faint")]
        more.append(Span(f" {count - shown.stop} ▼   ", "accent" if shown.stop < count else "line", "pagedown"))
    legend = next((legend for legend in _LEGENDS if width_of(more) + len(legend) <= width), "")
    return [*lines, [*more, Span(legend, "faint")]]


def _has_room_for_numbers(width: int) -> bool:
    return width >= _NAME_WIDTH + _BITS_WIDTH


def _header(message: Transmission, width: int) -> Line:
    code = message.codes["secded"]
    roles = [Span(f" {code.roles[at]}", "accent" if at in code.check_at else "faint") for at in code.positions]
    names = [Span(WAY_NAMES[way].ljust(_OUTCOME_WIDTH), "faint") for way in WAYS]
    label = "block".ljust(_NAME_WIDTH) if _has_room_for_numbers(width) else "  "
    return [Span(label, "faint"), *roles, Span("  "), *(names if width >= _FULL_WIDTH else [])]


def _row(message: Transmission, number: int, cursor: Spot, width: int) -> Line:
    code, block = message.codes["secded"], message.blocks[number]
    shade = "column " if number == cursor.block else ""
    opens = Spot(number, "hamming").target
    if _has_room_for_numbers(width):
        line = [
            Span(f"{number + 1:3} ", shade + "faint", opens),
            Span(set_cell_size(block.letter, 3), shade + "strong", opens),
        ]
    else:
        line = [Span(set_cell_size(block.letter, 2), shade + "strong", opens)]
    for position, bit in zip(code.positions, code.flip(block.sent, *block.flips), strict=True):
        spot, is_flipped = Spot(number, position), position in block.flips
        if spot == cursor:
            tones = "changed cursor" if is_flipped else "cursor"
        elif is_flipped:
            tones = "changed"
        else:
            tones = "accent" if position in code.check_at else "faint"
        line.append(Span(f"[{bit}]" if is_flipped else f" {bit} ", shade + tones, spot.target))
    line.append(Span("  ", shade))
    for way in WAYS if width >= _FULL_WIDTH else ():
        outcome = block.deliveries[way].outcome
        tones = OUTCOME_TONES[outcome] or "faint"
        line.append(Span(outcome.ljust(_OUTCOME_WIDTH), shade + tones, Spot(number, way).target))
    return line
