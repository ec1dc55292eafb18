"""Bits and numbers in the cells of an answer sheet, which a spreadsheet may have changed on the way."""

import re
from functools import lru_cache

from hamming_tui.tasks.base.answer import Answer
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

LOST_ZEROS, ROUNDED, DATE, UNREADABLE = "lost-zeros", "rounded", "date", "unreadable"

_SPREADSHEET_DIGITS = 15
_SCIENTIFIC = re.compile(r"[0-9]([.,][0-9]+)?[eE]\+?[0-9]+")
_NUMBER = re.compile(r"(?P<whole>0|1[01]*|1[01]{0,2}([,.'’ \xa0\u202f][01]{3})+)(?P<decimals>[.,]00?)?")
_KEPT_AS_TEXT = re.compile(r"""=?"(?P<quoted>[^"]*)"|'(?P<marked>[^']*)""")


class DoubtfulCell(InputError):
    """Cells that cannot be read whole, or that can be read in two ways. The message gives the cause, and no advice."""

    def __init__(
        self, message: str, cause: str = UNREADABLE, likely: Answer | None = None, as_written: Answer | None = None
    ) -> None:
        super().__init__(message)
        self.cause = cause
        self.likely = likely
        """The whole answer, if the damage is undone."""
        self.as_written = as_written
        """The answer at face value, without any part that cannot be read."""


def as_typed(cell: str) -> str:
    """Without the quotes or the apostrophe that make a spreadsheet keep a cell as text."""
    kept = _KEPT_AS_TEXT.fullmatch(cell)
    return cell if kept is None else kept["quoted"] or kept["marked"] or ""


@lru_cache(maxsize=8192)
def number_cell(cell: str) -> str:
    return re.sub(r"[.,]0+$", "", as_typed(cell))


@lru_cache(maxsize=8192)
def bits_cell(cell: str, length: int, right: str | None) -> str:
    """The cell's text. Raises `InputError` if it looks like bits that a spreadsheet took for a number."""
    if _SCIENTIFIC.fullmatch(cell):
        raise DoubtfulCell(f"A spreadsheet turned the bits into {quoted(cell)}.", ROUNDED)
    number = _NUMBER.fullmatch(cell)
    if number is None:
        return as_typed(cell)
    digits = re.sub("[^01]", "", number["whole"])
    if number["decimals"] and len(digits) != length and len(re.sub("[^01]", "", cell)) == length:
        digits = re.sub("[^01]", "", cell)
    if len(digits) < length:
        message = f"{quoted(cell)} is short of {length} bits: a spreadsheet may have dropped leading zeros."
        raise DoubtfulCell(message, LOST_ZEROS, Answer(digits.zfill(length)), Answer(digits))
    tail = digits[_SPREADSHEET_DIGITS:]
    if tail and "1" not in tail and digits != right:
        message = f"{quoted(cell)} is all zeros after {_SPREADSHEET_DIGITS} digits: a spreadsheet may have rounded it."
        raise DoubtfulCell(message, ROUNDED, as_written=Answer(digits))
    return digits
