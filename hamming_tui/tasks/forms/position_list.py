"""An answer that is a list of positions."""

import re
from collections.abc import Callable
from datetime import date, timedelta

from hamming_tui.engine.code import Code
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.book_numbers import has_only_numbers, position_in_book
from hamming_tui.tasks.forms.cells import DATE, DoubtfulCell, TwoNumberings, as_typed
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.positions import read_positions, spell_positions
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

_NAMES_DIFFER = "The numbers in the book's names are not the positions."
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_DATES = (
    re.compile(r"(?:19|20)[0-9]{2}-([0-9]{2})-([0-9]{2})(?:[ t]00:00(?::00)?)?"),
    re.compile(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.](?:19|20)[0-9]{2}"),
    re.compile(r"([0-9]{1,2})\.?[- ]([a-z]{3})"),
    re.compile(r"([a-z]{3})[- ]([0-9]{1,2})"),
)
_DAY_ZERO = date(1899, 12, 30)
"""A spreadsheet keeps a date as the number of days since this one."""


class Positions(Form):
    """`is_right` takes a list in its one spelling. It serves only to tell which cells are doubtful."""

    name = "a list of positions"

    def __init__(self, code: Code, is_right: Callable[[str], bool]) -> None:
        self._code, self._is_right = code, is_right

    def read(self, text: str) -> Answer:
        return Answer(spell_positions(read_positions(text, self._code)))

    def take(self, text: str, so_far: Answer | None) -> Answer:
        answer, beyond = self.read(text), self._beyond_the_word(text)
        if self._right_by_the_book(text):
            message = f"{_NAMES_DIFFER} Give the bits by their names."
            raise InputError(message) if beyond else self._slip(message, answer)
        if beyond:
            raise InputError(f"This word has no position {beyond[0]}.")
        return answer

    def cells(self, answer: Answer) -> tuple[str, str]:
        if self._right_by_the_book(answer.value):  # Numbers would not show which bits were meant.
            positions = read_positions(answer.value, self._code)
            return ", ".join(self._code.roles.get(position, str(position)) for position in positions), ""
        return answer.value, ""

    def _right_by_the_book(self, text: str) -> Answer | None:
        """The right answer, if wrong positions are that when they are taken for the numbers in the book's names."""
        code = self._code
        if not code.book_numbers or not has_only_numbers(text, code) or self._is_right(self.read(text).value):
            return None
        numbers = read_positions(text, code)
        positions = [position for number in numbers if (position := position_in_book(number, code)) is not None]
        is_right = len(positions) == len(numbers) and self._is_right(spell_positions(positions))
        return Answer(spell_positions(positions)) if is_right else None

    def _beyond_the_word(self, text: str) -> list[int]:
        return [position for position in read_positions(text, self._code) if position not in self._code.positions]

    def _read_cell(self, cell: str) -> Answer:
        text = re.sub(r"^([0-9]+)\.00?$", r"\1", as_typed(cell))
        if span := _span_behind_date(text.casefold()):
            likely = Answer(spell_positions(span))
            raise DoubtfulCell(f"A spreadsheet turned the positions into a date, {quoted(cell)}.", DATE, likely)
        answer, beyond = self.read(text), self._beyond_the_word(text)
        if by_the_book := self._right_by_the_book(text):
            message = f"{_NAMES_DIFFER} {quoted(cell)} is right only by the names."
            raise TwoNumberings(message, likely=by_the_book, as_written=answer)
        # A list that runs on past the end of the word is simply wrong. Other large numbers may each be several.
        if beyond and (beyond[-1] >= 100 or answer.value == spell_positions(beyond)):
            apart = spell_positions({int(digit) for digit in re.findall("[0-9]", text)})
            message = f"{quoted(cell)} may be several positions that have run together."
            raise DoubtfulCell(message, likely=Answer(apart) if self._is_right(apart) else None, as_written=answer)
        return answer


def _span_behind_date(text: str) -> range | None:
    """The positions that were typed as `4-7`, if the text is the date that a spreadsheet makes of that.

    >>> _span_behind_date("07-apr"), _span_behind_date("46119"), _span_behind_date("4-7")
    (range(4, 8), range(4, 8), None)
    """
    if re.fullmatch("4[0-9]{4}", text):
        text = (_DAY_ZERO + timedelta(days=int(text))).isoformat()
    found = next(filter(None, (pattern.fullmatch(text) for pattern in _DATES)), None)
    if found is None or not all(part.isdigit() or part in _MONTHS for part in found.groups()):
        return None
    low, high = sorted(int(part) if part.isdigit() else _MONTHS.index(part) + 1 for part in found.groups())
    return range(low, high + 1)
