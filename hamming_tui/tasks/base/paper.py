"""What a question gives a student to write in, on a worksheet."""

from collections.abc import Sequence
from typing import NamedTuple

from hamming_tui.engine.code import Code


class BoxRow(NamedTuple):
    label: str
    use: str
    """given, answer or work."""
    bits: str = ""
    """What is printed in the boxes, from left to right. With no bits, they are empty."""


class Reply(NamedTuple):
    """One item on the line for the answer: `before`, then a blank to write on, then `after`."""

    before: str
    blank: str = ""
    """short or long; empty for none."""
    after: str = ""
    tick: bool = False
    """Whether it is a choice, with a box to tick."""


class PaperForm(NamedTuple):
    positions: Sequence[int] = ()
    """The heads of the columns of boxes. With none, the student gets free room to work in."""
    rows: tuple[BoxRow, ...] = ()
    replies: tuple[Reply, ...] = ()


def rows_for_checks(code: Code) -> tuple[BoxRow, ...]:
    return tuple(BoxRow("overall" if check.overall else check.name, "work") for check in code.checks)
