"""What the grid is asked to show."""

from dataclasses import dataclass
from typing import NamedTuple

from hamming_tui.engine.code import Check, Code
from hamming_tui.text.phrases import counted, even_or_odd
from hamming_tui.ui.drawing.spans import Line, Span


class BitRow(NamedTuple):
    label: str
    bits: str
    marked: int = 0
    """A mask of the positions to put in brackets."""
    mark_tone: str = "changed"
    main: bool = False
    """The row that the cursor is on, and that grows on a large terminal."""
    remark: str = ""


@dataclass(frozen=True)
class Board:
    code: Code
    rows: tuple[BitRow, ...]
    word: str
    """The bits that the checks see."""
    lines: tuple[Check, ...] = ()
    judged: tuple[Check, ...] = ()
    """The checks whose verdicts show."""
    roles: bool = True
    editable: bool = False
    focus: Check | None = None
    lit: int = 0
    struck: int = 0
    suspect: int | None = None
    footnote: str = ""
    view: str = "lines"
    crowded: bool = False
    """Much is said beneath it, so on a short screen it gives up the rows that it can spare."""

    @property
    def main_row(self) -> BitRow:
        return next(row for row in self.rows if row.main)

    def fails(self, check: Check) -> bool:
        """Whether the check is shown as failing."""
        return check in self.judged and self.code.parity_bit(self.code.ones(self.word, check)) == "1"


class Frame(NamedTuple):
    """The grid's own state: its room, its cursor and how far it has scrolled."""

    width: int
    screen_height: int
    cursor: int | None = None
    pointed: int | None = None
    """The position under the mouse, or else under the cursor."""
    first_column: int = 0


def check_label(board: Board, check: Check, frame: Frame, width: int) -> Span:
    """A dot marks the checks that cover the position pointed at, or the one in focus."""
    name = "overall" if check.overall else check.name
    lit = check is board.focus if board.focus else frame.pointed is not None and check.covers(frame.pointed)
    return Span(f"{name} •".ljust(width), "accent strong") if lit else Span(name.ljust(width), "faint")


def verdict(board: Board, check: Check) -> Line:
    if check not in board.judged:
        return []
    ones = board.code.ones(board.word, check)
    count = f"{counted(ones, 'one')}, {even_or_odd(ones)}".ljust(count_width(board.code))
    if board.fails(check):
        return [Span(count), Span("FAIL", "bad")]
    return [Span(count, "faint"), Span("ok", "good")]


def count_width(code: Code) -> int:
    most = code.length if code.overall else max(check.mask.bit_count() for check in code.checks)
    return len(f"{most:,} ones, even ")


def line_tone(board: Board, check: Check) -> str:
    return "bad" if board.fails(check) else "accent" if check is board.focus else "line"


def bit_span(board: Board, row: BitRow, position: int, frame: Frame) -> Span:
    """A bit, three cells wide, in brackets if it is marked."""
    bit = board.code.bit(row.bits, position)
    if row.marked >> position & 1:
        text, tones = f"[{bit}]", row.mark_tone
    else:
        text, tones = f" {bit} ", "strong" if row.main else "faint"
        if row.main and board.lit:
            tones = "accent strong" if board.lit >> position & 1 else "faint"
    if row.main and board.editable and position == frame.cursor:
        tones += " cursor"
    return Span(text, tones, position)
