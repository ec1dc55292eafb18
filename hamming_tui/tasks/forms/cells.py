"""What a spreadsheet or a platform does to the cells of an answer sheet, and the doubt that this leaves."""

import re
from functools import lru_cache

from hamming_tui.tasks.base.answer import Answer
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

LOST_ZEROS, ROUNDED, DATE, UNREADABLE = "lost-zeros", "rounded", "date", "unreadable"
ONLY_RIGHT_DATA, ONLY_WRONG_DATA = "only-right-data", "only-wrong-data"

_SPREADSHEET_DIGITS = 15
_SCIENTIFIC = re.compile(r"(?P<first>[0-9])([.,](?P<rest>[0-9]+))?[eE]\+?(?P<exponent>[0-9]{1,4})")
_BITS_AS_NUMBER = re.compile(r"(?P<whole>0|1[01]*|1[01]{0,2}([,.'’ \xa0\u202f][01]{3})+)([.,]00?)?")
_WHOLE_NUMBER = re.compile(r"(?P<whole>[0-9]+)[.,]00?")
_KEPT_AS_TEXT = re.compile(r"""=?"(?P<quoted>[^"]*)"|'(?P<marked>[^']*)""")
_PART_LABEL = re.compile(r"(?i)(?:^|;)\s*(?:part|parte|partie|teil|deel|del) [0-9]{1,2}\s?:")


class DoubtfulCell(InputError):
    """Cells that cannot be read whole, or that can be read in two ways. The message gives the cause, and no advice."""

    def __init__(
        self, message: str, cause: str = UNREADABLE, likely: Answer | None = None, as_written: Answer | None = None
    ) -> None:
        super().__init__(message)
        self.cause = cause
        self.likely = likely
        """The whole answer, if the damage is undone; or the right answer, where the cell may mean that."""
        self.as_written = as_written
        """The answer at face value, without any part that cannot be read."""


class TwoNumberings(DoubtfulCell):
    """A number that is wrong as a position, and right as the number in one of the book's names."""


def as_typed(cell: str) -> str:
    """Without the quotes or the apostrophe that make a spreadsheet keep a cell as text."""
    kept = _KEPT_AS_TEXT.fullmatch(cell)
    return cell if kept is None else kept["quoted"] or kept["marked"] or ""


def without_part_labels(cell: str) -> str:
    """Moodle joins the boxes of one question into one cell.

    >>> without_part_labels("part 1: 10; part 2: 10011010"), without_part_labels("part 1: ok; part 2: ")
    ('10; 10011010', 'ok')
    """
    if ":" not in cell or not _PART_LABEL.match(cell):
        return cell
    parts = [part.strip() for part in _PART_LABEL.split(cell)[1:]]
    if not parts[0]:
        raise DoubtfulCell(f"The first part of {quoted(cell)} is empty.")
    return "; ".join(part for part in parts if part)


@lru_cache(maxsize=8192)
def number_cell(cell: str) -> str:
    """Without the decimals that a spreadsheet may put after a whole number."""
    text = as_typed(cell)
    number = _WHOLE_NUMBER.fullmatch(text)
    return number["whole"] if number else text


def is_written_by_quiz(cell: str) -> bool:
    """The quiz puts `0b` before bits, so that a spreadsheet keeps them as text. Such bits mean just what they say."""
    return cell.startswith("0b") and len(cell) > 2 and not cell[2:].strip("01")


def digits_of_number(cell: str) -> str | None:
    """The bits in a cell that a spreadsheet may have taken for a number, such as `110,011` or `110011.0`."""
    number = _BITS_AS_NUMBER.fullmatch(cell)
    return re.sub("[^01]", "", number["whole"]) if number else None


def bits_cell(cell: str, length: int, right: str) -> str:
    """The cell's text, unless it is bits that a spreadsheet may have damaged. Then it raises `DoubtfulCell`."""
    if _SCIENTIFIC.fullmatch(cell):
        likely = Answer(right) if rounds_to(right, cell) else None
        raise DoubtfulCell(f"A spreadsheet turned the bits into {quoted(cell)}.", ROUNDED, likely)
    digits = digits_of_number(cell)
    if digits is None:
        return as_typed(cell)
    if digits.zfill(length) != right and _is_zero_after_its_precision(digits):
        message = f"{quoted(cell)} is all zeros after {_SPREADSHEET_DIGITS} digits: a spreadsheet may have rounded it."
        raise DoubtfulCell(message, ROUNDED, Answer(right) if rounds_to(right, digits) else None, Answer(digits))
    if len(digits) < length:
        if re.sub("[^01]", "", cell) == right:
            raise may_mean(cell, right, Answer(right), Answer(digits))  # The comma in 110011,0 may part the bits.
        message = f"{quoted(cell)} is short of {length} bits: a spreadsheet may have dropped leading zeros."
        raise DoubtfulCell(message, LOST_ZEROS, Answer(digits.zfill(length)), Answer(digits))
    return digits


def _is_zero_after_its_precision(digits: str) -> bool:
    return len(digits) > _SPREADSHEET_DIGITS and "1" not in digits[_SPREADSHEET_DIGITS:]


def rounds_to(bits: str, number: str) -> bool:
    """Whether a spreadsheet could show these bits as that number. Digits that are 0 and 1 never round up.

    >>> rounds_to("011100101010", "1.11E+10"), rounds_to("011100101010", "1.10E+10")
    (True, False)
    """
    significant = bits.lstrip("0")
    if scientific := _SCIENTIFIC.fullmatch(number):
        shown, size = scientific["first"] + (scientific["rest"] or ""), int(scientific["exponent"]) + 1
    else:
        shown, size = number, len(number)
    shown = shown[:_SPREADSHEET_DIGITS]
    return len(significant) == size and significant.ljust(len(shown), "0").startswith(shown)


def same_but_for_zeros(bits: str, other: str) -> bool:
    """Whether they differ, and only in the zeros in front."""
    return bits != other and bits.lstrip("0") == other.lstrip("0")


def pieces_of(cell: str) -> list[str]:
    """The runs of bits in a cell that has two or three. They may be a word in groups, or an answer and its working."""
    runs = re.findall("[01]+", re.sub("(?i)0b", " ", cell))
    return runs if 2 <= len(runs) <= 3 else []


def may_mean(cell: str, meaning: str, right: Answer, as_written: Answer | None) -> DoubtfulCell:
    """The doubt about a cell that is wrong as it stands, and right if it is read in another way."""
    return DoubtfulCell(
        f"{quoted(cell)} is not right as it stands, but it may mean {meaning}.", UNREADABLE, right, as_written
    )
