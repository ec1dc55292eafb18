"""A code apart from any word: its positions, its checks, and what the book calls them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from hamming_tui.engine.convention import Convention
from hamming_tui.text.phrases import listing, named, shortened


@dataclass(frozen=True, eq=False)
class Check:
    """A group of positions whose count of ones is watched. `position` is that of its own parity bit."""

    position: int
    mask: int
    overall: bool = False
    book_name: str | None = None
    """The book's name for its result, such as s1, or else for its parity bit."""

    def covers(self, position: int) -> bool:
        return bool(self.mask >> position & 1)

    @property
    def label(self) -> str:
        return self.book_name or str(self.position)

    @property
    def name(self) -> str:
        return "the overall check" if self.overall else f"check {self.label}"


class Structure:
    """Positions 1 to `highest` under `checks`, with the overall bit added if the convention has one."""

    def __init__(self, convention: Convention, highest: int, checks: Iterable[Check]) -> None:
        self.convention = convention
        self.highest = highest
        self.length = highest + convention.overall_bits
        first = 0 if convention.secded == "zero" else 1
        rising = range(first, first + self.length)
        self.positions = rising if convention.numbered_from == "left" else rising[::-1]
        """In written order: the one place where a position becomes a column."""
        self.everything = ((1 << self.length) - 1) << first
        self.inner_checks = tuple(checks)
        """Rising, or in the book's order where it gives equations or a matrix."""
        self.overall = None
        if convention.has_overall:
            self.overall = Check(highest + 1 if first else 0, self.everything, overall=True)
        self.checks = (*self.inner_checks, self.overall) if self.overall else self.inner_checks
        self.check_at = {check.position: check for check in self.checks}
        self.data_length = self.length - len(self.checks)
        self._first = first
        book = convention.book
        self._data_order: list[int] = []
        if book:
            position_of = book.positions(convention.numbered_from)
            self._data_order = [position_of[bit - 1] for bit in book.data_order]
        self.product = book.product if book else None
        self.hides_data = bool(self.product and self.product.hides_data)
        self.locates_errors = not (book and book.weakness)

    def __str__(self) -> str:
        return f"({self.length},{self.data_length}) code, {self.convention}"

    @property
    def adds_up(self) -> bool:
        """Whether the numbers of the failing checks add up to the bad bit's position."""
        return self.convention.checks is None

    @property
    def matrix(self) -> str | None:
        """generator or check_matrix, if the book gave this code as one."""
        book = self.convention.book
        return book.kind if book and book.kind in ("generator", "check_matrix") else None

    @property
    def given_as(self) -> str:
        return shortened(self.convention.describe("checks"), 100)

    @property
    def syndrome_checks(self) -> tuple[Check, ...]:
        """The checks in the order of the syndrome's bits. The overall check is not among them."""
        return self.inner_checks[::-1] if self.adds_up else self.inner_checks

    @cached_property
    def full_syndrome_checks(self) -> tuple[Check, ...]:
        """With the overall check too: where the book has it, or else last."""
        checks, book = list(self.syndrome_checks), self.convention.book
        if self.overall:
            checks.insert(book.overall_row if book and book.overall_row is not None else len(checks), self.overall)
        return tuple(checks)

    @property
    def book_syndrome_checks(self) -> tuple[Check, ...]:
        """The syndrome as the book defines it. The overall check is in it only if the book gave it as a row."""
        book = self.convention.book
        return self.full_syndrome_checks if book and book.overall_end else self.syndrome_checks

    @property
    def syndrome_names(self) -> tuple[str, ...]:
        """A name for each bit of the full syndrome: the book's own, or else that of the check's parity bit."""
        book = self.convention.book
        given = book.syndrome_names if book else ()
        return (*given, *(self.roles[check.position] for check in self.full_syndrome_checks[len(given) :]))

    @property
    def syndrome_order(self) -> str:
        """What the bits of the book's syndrome stand for, such as `checks 4, 2 and 1`."""
        checks, book = self.book_syndrome_checks, self.convention.book
        if book and book.syndrome_names:
            return listing(book.syndrome_names)
        return named("check", ["overall" if check.overall else check.label for check in checks])

    @cached_property
    def data_positions(self) -> tuple[int, ...]:
        """In the order of the data, which is the written order unless a generator says otherwise."""
        return tuple(self._data_order or (position for position in self.positions if position not in self.check_at))

    @cached_property
    def book_names(self) -> dict[int, str]:
        """The book's own name for each position, if it has any."""
        if not (book := self.convention.book):
            return usual_code_names(self.convention, self.highest)
        names = dict(zip(book.positions(self.convention.numbered_from), book.names, strict=False))
        if self.overall and book.overall_name:
            names[self.overall.position] = book.overall_name
        return names

    @cached_property
    def book_numbers(self) -> dict[int, int]:
        """The number in each bit's name. Empty unless the names count the whole word, and not as the positions do."""
        endings = {position: re.search("[0-9]+$", name) for position, name in self.book_names.items()}
        numbers = {position: int(ending[0]) for position, ending in endings.items() if ending}
        inner = {position: number for position, number in numbers.items() if 1 <= position <= self.highest}
        lowest = min(inner.values(), default=0)
        is_one_count = sorted(inner.values()) == list(range(lowest, lowest + self.highest))
        if not is_one_count:
            return {}
        if len(set(numbers.values())) < len(numbers):
            numbers = inner  # The overall bit's name is not part of the count.
        return numbers if any(position != number for position, number in inner.items()) else {}

    @cached_property
    def roles(self) -> dict[int, str]:
        """The book's names; or P4 for the parity bit at position 4, PA for the overall one, and D1 up for the data."""
        if self.hides_data:
            return {position: f"c{position}" for position in self.positions} | self.book_names
        in_order = self.data_positions if self.matrix else sorted(self.data_positions)
        data = {position: f"D{number}" for number, position in enumerate(in_order, 1)}
        parity = {check.position: "PA" if check.overall else f"P{check.position}" for check in self.checks}
        return data | parity | self.book_names

    @property
    def note(self) -> str | None:
        """A warning about a length that encoding never gives."""
        if not self.adds_up or self.highest not in self.check_at:
            return None
        advice = "Check that you typed every bit." if self.overall else "It may be a SECDED word, with an overall bit."
        return f"The length is unusual: position {self.highest} is a parity bit with no data bits to cover. {advice}"

    def column(self, position: int) -> int:
        return self.positions.index(position)


def usual_code_names(convention: Convention, highest: int) -> dict[int, str]:
    """Where a layout alone names the bits, the name at each position. It may leave out the overall bit."""
    names = convention.names if convention.numbered_from == "left" else convention.names[::-1]
    if len(names) == highest:
        return dict(enumerate(names, 1))
    if convention.has_overall and len(names) == highest + 1:
        return dict(enumerate(names, 0 if convention.secded == "zero" else 1))
    return {}
