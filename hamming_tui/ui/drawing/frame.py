"""The room that a picture is drawn in, and the pieces that every view draws alike."""

from typing import NamedTuple

from hamming_tui.engine.code import Check, Code
from hamming_tui.tasks.base.picture import BitRow, Picture
from hamming_tui.text.phrases import counted, even_or_odd
from hamming_tui.ui.drawing.spans import Line, Span


class Frame(NamedTuple):
    """The grid's own state: its room, its cursor and how far it has scrolled."""

    width: int
    screen_height: int
    cursor: int | None = None
    pointed: int | None = None
    """The position under the mouse, or else under the cursor."""
    first_column: int = 0


def check_label(picture: Picture, check: Check, frame: Frame, width: int) -> Span:
    """A dot marks the checks that cover the position pointed at, or the one in focus."""
    name = "overall" if check.overall else check.name
    lit = check is picture.focus if picture.focus else frame.pointed is not None and check.covers(frame.pointed)
    return Span(f"{name} •".ljust(width), "accent strong") if lit else Span(name.ljust(width), "faint")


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
    return "bad" if picture.fails(check) else "accent" if check is picture.focus else "line"


def bit_span(picture: Picture, row: BitRow, position: int, frame: Frame) -> Span:
    """A bit, three cells wide, in brackets if it is marked."""
    bit = picture.code.bit(row.bits, position)
    if row.marked >> position & 1:
        text, tones = f"[{bit}]", row.mark_tone
    else:
        # With no lines to look at, every row is there to be read.
        matters = row.main or not picture.lines
        text, tones = f" {bit} ", "strong" if row.main else "" if matters else "faint"
        if matters and picture.lit:
            tones = "accent strong" if picture.lit >> position & 1 else "faint"
    if row.main and picture.editable and position == frame.cursor:
        tones += " cursor"
    return Span(text, tones, position)
