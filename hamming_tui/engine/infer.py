"""Work out a book's equations from examples in which the data stands in one piece."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from hamming_tui.engine.code import code_for_data, parity_bits
from hamming_tui.engine.convention import CHOICES, Convention
from hamming_tui.engine.layout import spell_equations
from hamming_tui.engine.linear import identity
from hamming_tui.text.errors import InputError

MAX_INFERRED_DATA_BITS = 256


class Example(NamedTuple):
    data: str
    codeword: str


class Inference(NamedTuple):
    """What the examples show if the data stands at one place. One of the fields is set."""

    convention: Convention | None = None
    needed: tuple[str, ...] = ()
    """Data whose codewords would settle the equations."""
    contradiction: int | None = None
    """The number of an example that goes against those before it."""
    weakness: str | None = None
    """Why the equations that were found cannot locate every error."""


def data_starts(examples: Sequence[Example]) -> list[int]:
    """Each count of columns after which every example has its data in one piece. The two ends come first."""
    size, length = len(examples[0].data), len(examples[0].codeword)
    if size > MAX_INFERRED_DATA_BITS or length - size not in range(parity_bits(size), MAX_INFERRED_DATA_BITS):
        return []
    if any((len(data), len(codeword)) != (size, length) for data, codeword in examples):
        return []
    # In one example alone, short data turns up in the middle by chance too often, unless an overall bit explains it.
    last = length - size
    starts = [0, last]
    if len(examples) > 1:
        starts += range(1, last)
    elif last > parity_bits(size):
        starts += [1, last - 1]
    return [start for start in starts if all(codeword.startswith(data, start) for data, codeword in examples)]


def gathered_conventions(size: int, length: int, start: int) -> Iterator[Convention]:
    """The usual check bits, in either order, moved to stand together before or after the data."""
    count = parity_bits(size)
    # How many columns stand before all but the overall bit, if the word has one.
    shifts = {0: {"none": 0}, 1: {"last": 0, "zero": 1}}.get(length - size - count, {})
    for (secded, shift), numbered_from, step in product(shifts.items(), CHOICES["numbered_from"], (1, -1)):
        if start - shift not in (0, count):
            continue
        usual = code_for_data(size, Convention(numbered_from=numbered_from))
        first_data = start - shift + 1
        first_check = size + 1 if first_data == 1 else 1
        moved_data = list(enumerate(usual.data_positions, first_data))
        equations = tuple(
            (own, tuple(bit for bit, position in moved_data if check.covers(position)))
            for own, check in enumerate(usual.checks[::step], first_check)
        )
        yield from (Convention(parity, "left", secded, spell_equations(equations)) for parity in CHOICES["parity"])


def infer(examples: Sequence[Example], start: int, parity: str) -> Inference:
    """Codewords add up to codewords, so elimination finds the check bits of each data bit alone."""
    size, length = len(examples[0].data), len(examples[0].codeword)
    count = length - size
    rows: dict[int, int] = {}
    """Sums of examples, the data before the check bits, by the place of their first 1."""
    for number, (data, codeword) in enumerate(examples, 1):
        row = int(data + codeword[:start] + codeword[start + size :], 2)
        if parity == "odd":
            row ^= 2**count - 1  # Inverting the check bits gives the example under even parity.
        while row.bit_length() in rows:
            row ^= rows[row.bit_length()]
        if row >> count:
            rows[row.bit_length()] = row
        elif row:
            return Inference(contradiction=number)
    places = range(length, count, -1)
    if missing := [place for place in places if place not in rows]:
        unit_data = identity(size)
        return Inference(needed=tuple(unit_data[length - place] for place in missing))
    for place in reversed(places):
        for higher in range(place + 1, length + 1):
            if _has_one(rows[higher], place):
                rows[higher] ^= rows[place]
    owns = [*range(1, start + 1), *range(start + size + 1, length + 1)]
    row_of = {bit: rows[place] for bit, place in enumerate(places, start + 1)}
    equations = tuple(
        (own, tuple(bit for bit, row in row_of.items() if _has_one(row, place)))
        for own, place in zip(owns, range(count, 0, -1), strict=True)
    )
    if idle := [own for own, covered in equations if not covered]:
        return Inference(weakness=f"Bit {idle[0]} does not depend on the data.")
    try:
        convention = Convention(parity, checks=spell_equations(equations))
        code_for_data(size, convention)  # Refuses equations that leave out the word's last bits.
    except InputError as error:
        return Inference(weakness=str(error))
    return Inference(convention)


def _has_one(row: int, place: int) -> bool:
    """Places are counted from 1 at the right, as `bit_length` counts them."""
    return (row >> (place - 1)) & 1 == 1
