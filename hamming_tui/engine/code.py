"""A code is its parity checks: integer masks in which bit `p` stands for position `p`."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import pairwise

from hamming_tui.engine.bits import GAP, MAX_BITS, opposite, parse_bits
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.engine.layout import Layout
from hamming_tui.engine.structure import Check as Check
from hamming_tui.engine.structure import Structure, usual_code_names
from hamming_tui.engine.usual_names import leaves_out_overall
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted

MIN_BITS = 3
_REMEMBERED = 8192
"""Marking a class meets the same words again and again, so the latest results are kept."""
MAX_SIZE_QUESTION = 10**9
"""Counting parity bits builds no word, so it goes past the limit on words."""


def mask_of(positions: Iterable[int]) -> int:
    return sum(1 << position for position in set(positions))


def positions_in(mask: int) -> list[int]:
    return [position for position, bit in enumerate(reversed(f"{mask:b}")) if bit == "1"]


@dataclass(frozen=True)
class Decoding:
    """What a receiver concludes from a word. `status` is ok, corrected, uncorrectable or detected."""

    status: str
    position: int | None
    failing: tuple[int, ...]
    codeword: str | None
    data: str | None
    overall_fails: bool = False


class Code(Structure):
    """What the checks do with a word."""

    def __init__(self, convention: Convention, highest: int, checks: Iterable[Check]) -> None:
        super().__init__(convention, highest, checks)
        self._wanted = 1 if convention.parity == "odd" else 0
        edges = [-1, *sorted(self.column(position) for position in self.check_at), self.length]
        self._data_runs = [slice(before + 1, after) for before, after in pairwise(edges)]

    def bit(self, word: str, position: int) -> str:
        return word[self.column(position)]

    def put(self, word: str, position: int, bit: str) -> str:
        column = self.column(position)
        return word[:column] + bit + word[column + 1 :]

    def flip(self, word: str, *positions: int) -> str:
        for position in positions:
            column = self.column(position)
            word = word[:column] + opposite(word[column]) + word[column + 1 :]
        return word

    def differences(self, word: str, other: str) -> list[int]:
        return positions_in(self._as_mask(word) ^ self._as_mask(other))

    def seen_by(self, word: str, check: Check) -> str:
        """The word with a 0 in place of each bit that `check` does not cover."""
        falling = f"{(self._as_mask(word) & check.mask) >> self._first:0{self.length}b}"
        return falling[::-1] if self.positions.step > 0 else falling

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
            bit_at = dict(zip(self._data_order, data, strict=True))
            data = "".join(bit_at[position] for position in self.positions if position in bit_at)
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
            could_be_secded = len(stored) == len(self.checks) + 1 and not self.overall
            hint = " With one more, it may be a SECDED code." if could_be_secded else ""
            raise InputError(
                f"This code has {len(self.checks)} check bits for {counted(self.data_length, 'data bit')}, "
                f"but the stored check bits are {len(stored):,}.{hint}"
            )
        check_bits = iter(stored)
        return "".join(next(check_bits) if bit == GAP else bit for bit in self.lay_out(data))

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


class _ProductCode(Code):
    """Encodes by multiplying by G. Its checks are the rows of H, and do not each set one bit."""

    @cached_property
    def _rows(self) -> tuple[str, ...]:
        rows = self.product.rows if self.product else ()
        if self.overall is None:
            return rows
        column = self.column(self.overall.position)
        return tuple(row[:column] + self.parity_bit(row.count("1")) + row[column:] for row in rows)

    def encode(self, data: str) -> str:  # type: ignore[override]
        from hamming_tui.engine import linear  # Few codes need it, and the Lab starts without it.

        return linear.product(data, self._rows)

    def data(self, word: str) -> str:
        from hamming_tui.engine import linear

        return linear.solve(word, self._rows)

    def assemble(self, data: str, stored: str) -> str:
        raise InputError("Stored check bits need a code in which each check sets one bit. Give the whole word.")


@cache
def _every_position_with(power: int) -> int:
    """Take `power`, skip `power`, as far as any word goes."""
    return int(("1" * power + "0" * power) * (MAX_BITS // power), 2)


def powers_of_two_code(convention: Convention, highest: int, check_count: int) -> Code:
    within, names = _up_to(highest), usual_code_names(convention, highest)
    powers = [2**exponent for exponent in range(check_count)]
    checks = [Check(power, _every_position_with(power) & within, book_name=names.get(power)) for power in powers]
    return Code(convention, highest, checks)


def _up_to(highest: int) -> int:
    """The mask of the positions from 1 to `highest`."""
    return ((1 << highest) - 1) << 1


@lru_cache(maxsize=64)
def _layout_code(convention: Convention, layout: Layout) -> Code:
    if layout.highest + convention.overall_bits > MAX_BITS:
        raise InputError(f"With its SECDED bit this layout is over the limit of {MAX_BITS:,} bits.")
    if layout.product and convention.parity == "odd":
        raise InputError("Odd parity needs a code in which each check sets one bit. With this matrix, use even parity.")
    at = layout.positions(convention.numbered_from)
    results = [name for row, name in enumerate(layout.syndrome_names) if row != layout.overall_row]
    checks = []
    for row, (own, covered) in enumerate(layout.equations):
        own_name = layout.names[own - 1] if layout.names else None
        mask = mask_of(at[bit - 1] for bit in (covered if layout.product else (own, *covered)))
        checks.append(Check(at[own - 1], mask, book_name=results[row] if results else own_name))
    if layout.product:
        return _ProductCode(convention, layout.highest, checks)
    return Code(convention, layout.highest, checks)


def _shortened(code: Code, length: int) -> Code:
    """The code without the data bits at the left of its word."""
    dropped = code.length - length
    highest = code.highest - dropped
    shift = dropped if code.convention.numbered_from == "left" else 0
    checks = [
        replace(check, position=check.position - shift, mask=(check.mask >> shift) & _up_to(highest))
        for check in code.inner_checks
    ]
    return Code(code.convention, highest, checks)


def fixed_code(convention: Convention) -> Code | None:
    """The code that a convention with a layout gives, where no word or data says how long it is."""
    if layout := convention.layout:
        return _layout_code(convention, layout)
    if not convention.names:
        return None
    length = len(convention.names)
    if leaves_out_overall(convention.names, convention.numbered_from, convention.secded):
        length += 1
    code = code_for_word(length, convention)
    if code.note:
        raise InputError(f"The layout names {counted(len(convention.names), 'bit')}. {code.note}")
    return code


@lru_cache(maxsize=512)
def code_for_word(length: int, convention: Convention = DEFAULT) -> Code:
    if not MIN_BITS <= length <= MAX_BITS:
        raise InputError(f"A word has from {MIN_BITS} to {MAX_BITS:,} bits; this one has {length:,}.")
    if layout := convention.layout:
        code = _layout_code(convention, layout)
        if layout.can_be_shortened and len(code.checks) < length < code.length:
            return _shortened(code, length)
        if code.length != length:
            raise InputError(f"The code with the {code.given_as} has words of {code.length} bits, not {length:,}.")
        return code
    highest = length - convention.overall_bits
    if convention.names and not usual_code_names(convention, highest):
        raise InputError(f"The layout names {counted(len(convention.names), 'bit')}, but the word has {length:,}.")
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
    if layout := convention.layout:
        code = _layout_code(convention, layout)
        is_shortened = layout.can_be_shortened and data_bits < code.data_length
        if code.data_length != data_bits and not is_shortened:
            carried = counted(code.data_length, "data bit")
            swapped = " Have you mixed up G and H?" if code.matrix and data_bits == len(code.checks) else ""
            raise InputError(f"The code with the {code.given_as} takes {carried}, not {data_bits:,}.{swapped}")
        return len(code.checks)
    count = 2
    while 2**count < data_bits + count + 1:
        count += 1
    return count + convention.overall_bits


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
