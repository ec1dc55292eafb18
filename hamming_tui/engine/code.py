"""A code is its parity checks: integer masks in which bit `p` stands for position `p`."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import pairwise

from hamming_tui.engine.bits import GAP, MAX_BITS, opposite, parse_bits
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.engine.layout import Layout
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing, named, shortened

MIN_BITS = 3
_REMEMBERED = 8192
"""Marking a class meets the same words again and again, so the latest results are kept."""
MAX_SIZE_QUESTION = 10**9
"""Counting parity bits builds no word, so it goes past the limit on words."""


def mask_of(positions: Iterable[int]) -> int:
    return sum(1 << position for position in set(positions))


def positions_in(mask: int) -> list[int]:
    return [position for position, bit in enumerate(reversed(f"{mask:b}")) if bit == "1"]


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


@dataclass(frozen=True)
class Decoding:
    """What a receiver concludes from a word. `status` is ok, corrected, uncorrectable or detected."""

    status: str
    position: int | None
    failing: tuple[int, ...]
    codeword: str | None
    data: str | None
    overall_fails: bool = False


class Code:
    """Positions 1 to `highest` under `checks`, with the overall bit added if the convention has one."""

    def __init__(self, convention: Convention, highest: int, checks: Iterable[Check]) -> None:
        self.convention = convention
        self.highest = highest
        self.length = highest + convention.has_overall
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
        self.checks = self.inner_checks + ((self.overall,) if self.overall else ())
        self.check_at = {check.position: check for check in self.checks}
        self.data_length = self.length - len(self.checks)
        self._first = first
        book = convention.book
        self._data_order = [book.positions(convention.numbered_from)[n - 1] for n in book.data_order] if book else []
        self._wanted = int(convention.parity == "odd")
        edges = [-1, *sorted(self.column(position) for position in self.check_at), self.length]
        self._data_runs = [slice(before + 1, after) for before, after in pairwise(edges)]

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
        return book.kind if book and book.kind != "checks" else None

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
            return {}
        names = dict(zip(book.positions(self.convention.numbered_from), book.names, strict=False))
        return names | {self.overall.position: book.overall_name} if self.overall and book.overall_name else names

    @cached_property
    def book_numbers(self) -> dict[int, int]:
        """The number in each bit's name. Empty unless the names count the whole word, and not as the positions do."""
        endings = {position: re.search("[0-9]+$", name) for position, name in self.book_names.items()}
        numbers = {position: int(ending[0]) for position, ending in endings.items() if ending}
        inner = {position: number for position, number in numbers.items() if 1 <= position <= self.highest}
        counted_off = set(inner.values())
        if len(counted_off) < self.highest or max(counted_off) - min(counted_off) >= self.highest:
            return {}
        if len(set(numbers.values())) < len(numbers):
            numbers = inner  # The overall bit's name is not part of the count.
        return numbers if any(position != number for position, number in inner.items()) else {}

    @cached_property
    def roles(self) -> dict[int, str]:
        """The book's names; or P4 for the parity bit at position 4, PA for the overall one, and D1 up for the data."""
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

    def bit(self, word: str, position: int) -> str:
        return word[self.column(position)]

    def put(self, word: str, position: int, bit: str) -> str:
        column = self.column(position)
        return word[:column] + bit + word[column + 1 :]

    def flip(self, word: str, *positions: int) -> str:
        for position in positions:
            word = self.put(word, position, opposite(self.bit(word, position)))
        return word

    def differences(self, word: str, other: str) -> list[int]:
        return positions_in(self._as_mask(word) ^ self._as_mask(other))

    def ones(self, word: str, check: Check) -> int:
        """The count of ones that `check` sees. A gap counts as none."""
        return (self._as_mask(word) & check.mask).bit_count()

    @lru_cache(maxsize=_REMEMBERED)  # noqa: B019
    def failing(self, word: str) -> tuple[Check, ...]:
        ones = self._as_mask(word)
        return tuple([check for check in self.checks if (ones & check.mask).bit_count() % 2 != self._wanted])

    def parity_bit(self, ones: int) -> str:
        """The bit that brings a count of ones to what a check wants."""
        return str((ones + self._wanted) % 2)

    def lay_out(self, data: str) -> str:
        """The data in its places, with a gap for each parity bit."""
        if self._data_order:
            data = "".join(bit for _, bit in sorted(zip(map(self.column, self._data_order), data, strict=True)))
        runs, used = [], 0
        for run in self._data_runs:
            runs.append(data[used : used + run.stop - run.start])
            used += run.stop - run.start
        return GAP.join(runs)

    @lru_cache(maxsize=_REMEMBERED)  # noqa: B019
    def encode(self, data: str) -> str:
        ones = self._as_mask(self.lay_out(data))
        for check in self.checks:
            if (ones & check.mask).bit_count() % 2 != self._wanted:
                ones |= 1 << check.position
        return self.spell(ones)

    def spell(self, mask: int) -> str:
        """The word that has its ones at the positions in `mask`."""
        falling = f"{mask >> self._first:0{self.length}b}"
        return falling[::-1] if self.positions.step > 0 else falling

    def data(self, word: str) -> str:
        if self._data_order:
            return "".join([self.bit(word, position) for position in self._data_order])
        return "".join([word[run] for run in self._data_runs])

    def check_bits(self, word: str) -> str:
        """The parity bits alone, the overall bit among them, in written order."""
        return "".join([word[run.stop] for run in self._data_runs[:-1]])

    def assemble(self, data: str, stored: str) -> str:
        """The word made of `data` and of the check bits that were kept apart from it, given in written order."""
        if len(stored) != len(self.checks):
            hint = " With one more, it may be a SECDED code." * (
                len(stored) == len(self.checks) + 1 and not self.overall
            )
            raise InputError(
                f"This code has {len(self.checks)} check bits for {counted(self.data_length, 'data bit')}, "
                f"but the stored check bits are {len(stored):,}.{hint}"
            )
        return self.lay_out(data).replace(GAP, "{}").format(*stored)

    def syndrome(self, word: str) -> str:
        """A 1 for each check that fails, in the order of `syndrome_checks`."""
        return self._results(word, self.syndrome_checks)

    def full_syndrome(self, word: str) -> str:
        return self._results(word, self.full_syndrome_checks)

    def book_syndrome(self, word: str) -> str:
        return self._results(word, self.book_syndrome_checks)

    def _results(self, word: str, checks: Iterable[Check]) -> str:
        failing = self.failing(word)
        return "".join(["1" if check in failing else "0" for check in checks])

    def syndrome_of(self, position: int) -> str:
        """The syndrome that one error at `position` gives: that column of the check matrix."""
        return "".join(["1" if check.covers(position) else "0" for check in self.syndrome_checks])

    def locate(self, failing: Collection[Check]) -> int | None:
        """The position whose checks are exactly the failing ones, if there is one."""
        suspects = self.everything
        for check in self.checks:
            suspects &= check.mask if check in failing else ~check.mask
        return suspects.bit_length() - 1 if suspects.bit_count() == 1 else None

    @lru_cache(maxsize=_REMEMBERED)  # noqa: B019
    def decode(self, word: str, detect_only: bool = False) -> Decoding:
        failing = self.failing(word)
        if not failing:
            return Decoding("ok", None, (), word, self.data(word))
        numbers = tuple(sorted([check.position for check in failing if not check.overall]))
        overall_fails = failing[-1].overall
        position = None if detect_only else self.locate(failing)
        if position is None:
            return Decoding("detected" if detect_only else "uncorrectable", None, numbers, None, None, overall_fails)
        repaired = self.flip(word, position)
        return Decoding("corrected", position, numbers, repaired, self.data(repaired), overall_fails)

    def _as_mask(self, word: str) -> int:
        falling = word[::-1] if self.positions.step > 0 else word
        return int(falling.replace(GAP, "0"), 2) << self._first


@cache
def _every_position_with(power: int) -> int:
    """Take `power`, skip `power`, as far as any word goes."""
    return int(("1" * power + "0" * power) * (MAX_BITS // power), 2)


def powers_of_two_code(convention: Convention, highest: int, check_count: int) -> Code:
    within = (1 << highest + 1) - 1
    powers = [1 << exponent for exponent in range(check_count)]
    return Code(convention, highest, [Check(power, _every_position_with(power) & within) for power in powers])


@lru_cache(maxsize=64)
def _layout_code(convention: Convention, layout: Layout) -> Code:
    if layout.highest + convention.has_overall > MAX_BITS:
        raise InputError(f"With its SECDED bit this layout is over the limit of {MAX_BITS:,} bits.")
    at = layout.positions(convention.numbered_from)
    results = [name for row, name in enumerate(layout.syndrome_names) if row != layout.overall_row]
    checks = []
    for row, (own, covered) in enumerate(layout.equations):
        own_name = layout.names[own - 1] if layout.names else None
        mask = mask_of(at[bit - 1] for bit in (own, *covered))
        checks.append(Check(at[own - 1], mask, book_name=results[row] if results else own_name))
    return Code(convention, layout.highest, checks)


def fixed_code(convention: Convention) -> Code | None:
    """The only code that a convention with equations or a matrix allows."""
    return _layout_code(convention, layout) if (layout := convention.layout) else None


@lru_cache(maxsize=512)
def code_for_word(length: int, convention: Convention = DEFAULT) -> Code:
    if not MIN_BITS <= length <= MAX_BITS:
        raise InputError(f"A word has from {MIN_BITS} to {MAX_BITS:,} bits; this one has {length:,}.")
    if code := fixed_code(convention):
        if code.length != length:
            raise InputError(f"The code with the {code.given_as} has words of {code.length} bits, not {length:,}.")
        return code
    highest = length - convention.has_overall
    return powers_of_two_code(convention, highest, highest.bit_length())


@lru_cache(maxsize=512)
def code_for_data(data_length: int, convention: Convention = DEFAULT) -> Code:
    length = data_length + parity_bits(data_length, convention)
    if length > MAX_BITS:
        raise InputError(f"{data_length:,} data bits make a word of {length:,}; the limit is {MAX_BITS:,} bits.")
    return code_for_word(length, convention)


def parity_bits(data_bits: int, convention: Convention = DEFAULT) -> int:
    """The fewest parity bits that serve so many data bits, the overall bit included.

    >>> parity_bits(64), parity_bits(64, Convention(secded="last"))
    (7, 8)
    """
    if not 1 <= data_bits <= MAX_SIZE_QUESTION:
        raise InputError(f"The number of data bits must be from 1 to {MAX_SIZE_QUESTION:,}, not {data_bits:,}.")
    if code := fixed_code(convention):
        if code.data_length != data_bits:
            carried = counted(code.data_length, "data bit")
            swapped = " Have you mixed up G and H?" if code.matrix and data_bits == len(code.checks) else ""
            raise InputError(f"The code with the {code.given_as} takes {carried}, not {data_bits:,}.{swapped}")
        return len(code.checks)
    count = 2
    while 2**count < data_bits + count + 1:
        count += 1
    return count + convention.has_overall


def encode(data: str, convention: Convention = DEFAULT) -> str:
    """The codeword for `data`, which is spelled in any way that `parse_bits` reads by default."""
    bits = parse_bits(data)
    return code_for_data(len(bits), convention).encode(bits)


def decode(word: str, convention: Convention = DEFAULT, *, detect_only: bool = False) -> Decoding:
    """Check `word` and, unless `detect_only`, repair one bad bit.

    >>> decode("011100101110").data
    '10011010'
    """
    bits = parse_bits(word)
    return code_for_word(len(bits), convention).decode(bits, detect_only)
