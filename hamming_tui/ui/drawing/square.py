"""A SECDED word of 16 or 64 bits as a square: the low checks pick the column, and the high ones the row."""

from math import isqrt

from hamming_tui.engine.code import Check, Code
from hamming_tui.picture import Picture
from hamming_tui.ui.drawing.frame import Frame, bit_tile, check_label, check_label_width, line_tone, verdict
from hamming_tui.ui.drawing.geometry import bit_face
from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.drawing.typefaces import DIGITS, Typeface

_BAR_WIDTH = 3
_ROWS_BESIDE_A_SPACED_SQUARE = 16
_NARROWEST_CELL, _WIDEST_CELL = 5, 15


def square_width(code: Code) -> int:
    """The least that it needs."""
    return isqrt(code.length) * _NARROWEST_CELL + _BAR_WIDTH * (len(code.inner_checks) // 2)


def square_legend(picture: Picture, frame: Frame) -> list[Line]:
    checks = [
        [check_label(picture, check, frame, check_label_width(picture.code)), *verdict(picture, check)]
        for check in picture.code.checks
    ]
    return [*checks, [], [Span(picture.footnote, "faint")]]


def draw_square(picture: Picture, frame: Frame) -> list[Line]:
    code = picture.code
    side, half = isqrt(code.length), len(code.inner_checks) // 2
    # The overall bit takes the corner, whether it is position 0 or the last.
    order = [code.checks[-1].position, *range(1, code.length)]
    column_checks, row_checks = code.inner_checks[:half], code.inner_checks[half:]
    width = min(_WIDEST_CELL, _NARROWEST_CELL + (frame.width - square_width(code)) // side)
    is_spaced = frame.screen_height >= 2 * side + _ROWS_BESIDE_A_SPACED_SQUARE
    height = max((frame.height - half - 1) // side, 2 if is_spaced else 1)
    face = bit_face(width - 4, height - 1, frame) or bit_face(width - 4, height, frame, [DIGITS])

    def bar(check: Check, index: int, strokes: str, length: int, room: int) -> Span:
        single, double = strokes[0], strokes[1]
        stroke = " "
        if check.covers(index):
            stroke = double if picture.fails(check) else single
        return Span((stroke * length).ljust(room), line_tone(picture, check))

    def name(check: Check) -> Span:
        return Span(str(check.position).ljust(_BAR_WIDTH), "bad" if picture.fails(check) else "faint")

    def is_in_line_with_suspect(place: int) -> bool:
        if picture.suspect is None:
            return False
        row, column = divmod(order.index(picture.suspect), side)
        return place // side == row or place % side == column

    lines: list[Line] = [
        [*(bar(check, column, "─═", width - 1, width) for column in range(side)), name(check)]
        for check in column_checks
    ]
    for start in range(0, code.length, side):
        bars = [bar(check, start, "│║", 1, _BAR_WIDTH) for check in row_checks]
        cells = [
            _cell(picture, frame, order[place], width, height, face, is_in_line_with_suspect(place))
            for place in range(start, start + side)
        ]
        lines += [[*(span for part in parts for span in part), *bars] for parts in zip(*cells, strict=True)]
    return [*lines, [Span(" " * width * side), *map(name, row_checks)]]


def _cell(
    picture: Picture, frame: Frame, position: int, width: int, height: int, face: Typeface | None, shaded: bool
) -> list[Line]:
    is_suspect = position == picture.suspect
    tone = "accent" if position in picture.code.check_at else "faint"
    if is_suspect:
        tone = "changed"
    tile = bit_tile(picture, picture.main_row, position, frame, face)
    if face is None and height > 1:
        tile.append(Span("   "))
    elif len(tile) > height:
        # There is no row for the cursor's bar, so the cursor is on the bit's number.
        tile = tile[:height]
        if position == frame.cursor:
            tone += " cursor"
    spare = width - 2 - len(tile[0].text)
    number = f"{position}:" if spare > 1 else str(position)
    if spare <= 1:
        tile[0] = tile[0]._replace(text=tile[0].text.replace(" ", ":", 1))
    before, after = 2 + spare // 2, spare - spare // 2
    middle = max(0, len(tile) // 2 - 1)
    lines = [[Span(" " * before), row, Span(" " * after)] for row in tile]
    sign = Span(("◄" if is_suspect else "").ljust(after)[:after], "changed")
    lines[middle] = [Span(" " * (before - len(number))), Span(number, tone), tile[middle], sign]
    shade = "column " if shaded else ""
    return [[Span(span.text, shade + span.tones, position) for span in line] for line in lines]
