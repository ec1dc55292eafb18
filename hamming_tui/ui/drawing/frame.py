"""The room that a picture is drawn in, and the pieces that every view draws alike."""

from typing import NamedTuple

from hamming_tui.engine.code import Check, Code
from hamming_tui.picture import BitRow, Picture
from hamming_tui.text.phrases import counted, even_or_odd
from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.drawing.typefaces import Typeface
from hamming_tui.ui.terminal import Terminal


class Frame(NamedTuple):
    """The grid's own state: its room, its cursor and how far it has scrolled."""

    width: int
    height: int
    """The rows that large digits may take up. Ordinary ones take what they need."""
    screen_height: int
    cursor: int | None = None
    pointed: int | None = None
    """The position under the mouse, or else under the cursor."""
    first_column: int = 0
    terminal: Terminal = Terminal()


def check_label(picture: Picture, check: Check, frame: Frame, width: int) -> Span:
    """A dot marks the checks that cover the position pointed at, or the one in focus."""
    is_lit = check is picture.focus if picture.focus else frame.pointed is not None and check.covers(frame.pointed)
    name = "overall" if check.overall else check.name
    if width < check_label_width(picture.code) - 1:
        name = "all" if check.overall else str(check.label)[-(width - 1) :]
    if is_lit:
        dot = " •" if len(name) + len(" •") <= width else "•"
        return Span(f"{name}{dot}"[:width].ljust(width), "accent strong")
    return Span(name.ljust(width), "faint")


def check_label_width(code: Code) -> int:
    return max([len("received "), *(len(f"{check.name} •") for check in code.inner_checks)]) + 1


def verdict(picture: Picture, check: Check) -> Line:
    if check not in picture.judged:
        return []
    ones = picture.code.ones(picture.word, check)
    count = f"{counted(ones, 'one')}, {even_or_odd(ones)}".ljust(count_width(picture.code))
    if picture.fails(check):
        return [Span(count), Span("FAIL", "bad")]
    return [Span(count, "faint"), Span("ok", "good")]


def count_width(code: Code) -> int:
    most = code.length if code.overall else max(check.mask.bit_count() for check in code.checks)
    return len(f"{most:,} ones, even ")


def line_tone(picture: Picture, check: Check) -> str:
    if picture.fails(check):
        return "bad"
    return "accent" if check is picture.focus else "line"


def has(mask: int, position: int) -> bool:
    return mask & (1 << position) != 0


def _bit_tones(picture: Picture, row: BitRow, position: int) -> str:
    # With no lines to look at, every row is there to be read.
    if picture.lines and not row.main:
        return "faint"
    if picture.lit:
        return "accent strong" if has(picture.lit, position) else "faint"
    return "strong" if row.main else ""


def bit_tile(picture: Picture, row: BitRow, position: int, frame: Frame, face: Typeface | None = None) -> list[Span]:
    """A bit, from its top row to its bottom one, with a cell at each side for the brackets of a marked bit."""
    bit, marked = picture.code.bit(row.bits, position), has(row.marked, position)
    tones = row.mark_tone if marked else _bit_tones(picture, row, position)
    has_cursor = row.main and picture.editable and position == frame.cursor
    if face is None:
        return [Span(f"[{bit}]" if marked else f" {bit} ", f"{tones} cursor" if has_cursor else tones, position)]
    sides = ["  "] * face.height
    if marked:
        sides = ["┌┐", *["││"] * (face.height - 2), "└┘"]
    tile = [Span(side[0] + part + side[1], tones, position) for side, part in zip(sides, face.draw(bit), strict=True)]
    # Reverse video makes a large digit hard to read, so its cursor is a bar in a row of its own.
    bar = Span(("▀" if has_cursor else " ") * (face.width + 2), "accent", position)
    return [*tile, bar] if row.main and picture.editable else tile
