"""A SECDED word of 16 or 64 bits as a square: the low checks pick the column, and the high ones the row."""

from math import isqrt

from hamming_tui.engine.code import Check, Code
from hamming_tui.tasks.base.picture import Picture
from hamming_tui.ui.drawing.frame import Frame, bit_tile, check_label, line_tone, verdict
from hamming_tui.ui.drawing.spans import Line, Span

_BAR_WIDTH, _LEGEND_WIDTH = 3, 29
_NARROWEST_CELL, _WIDEST_CELL = 5, 12


def block_order(code: Code) -> list[int]:
    """The positions row by row. The overall bit takes the corner, whether it is position 0 or the last."""
    return [code.checks[-1].position, *range(1, code.length)]


def block_width(code: Code) -> int:
    side = isqrt(code.length)
    return side * _NARROWEST_CELL + _BAR_WIDTH * (len(code.inner_checks) // 2) + _LEGEND_WIDTH


def draw_block(picture: Picture, frame: Frame) -> list[Line]:
    code = picture.code
    side, order = isqrt(code.length), block_order(code)
    half = len(code.inner_checks) // 2
    column_checks, row_checks = code.inner_checks[:half], code.inner_checks[half:]
    cell = min(_WIDEST_CELL, _NARROWEST_CELL + (frame.width - block_width(code)) // side)
    spaced = frame.screen_height >= 2 * side + half + 13

    def mark(check: Check, index: int, strokes: str, length: int, width: int) -> Span:
        stroke = strokes[picture.fails(check)] if check.covers(index) else " "
        return Span((stroke * length).ljust(width), line_tone(picture, check))

    lines: list[Line] = []
    for check in column_checks:
        bars = [mark(check, column, "─═", cell - 1, cell) for column in range(side)]
        lines.append([*bars, Span(str(check.position).ljust(_BAR_WIDTH * half), "faint")])
    for row in range(side):
        bars = [mark(check, row * side, "│║", 1, _BAR_WIDTH) for check in row_checks]
        positions = order[row * side : (row + 1) * side]
        lines.append([*(span for position in positions for span in _cell(picture, frame, position, cell)), *bars])
        if spaced:
            lines.append([*(Span(" " * cell, "", position) for position in positions), *bars])
    lines.append(
        [Span(" " * cell * side), *(Span(str(check.position).ljust(_BAR_WIDTH), "faint") for check in row_checks)]
    )
    for line, check in zip(lines, code.checks, strict=False):
        line += [check_label(picture, check, frame, 11), *verdict(picture, check)]
    lines[len(code.checks) + 1].append(Span(picture.footnote, "faint"))
    return [*lines, []]


def _cell(picture: Picture, frame: Frame, position: int, width: int) -> Line:
    tone = "changed" if position == picture.suspect else "accent" if position in picture.code.check_at else "faint"
    spare = width - _NARROWEST_CELL
    sign = "◄" if position == picture.suspect and spare else ""
    number, bit = str(position), bit_tile(picture, picture.main_row, position, frame)[0]
    if spare > 1:
        number += ":"
    else:
        bit = bit._replace(text=bit.text.replace(" ", ":", 1))
    return [
        Span(number.rjust(2 + spare // 2), tone, position),
        bit,
        Span(sign.ljust(spare - spare // 2), "changed", position),
    ]
