"""What a book says about a whole code: its matrices, its codewords, its syndrome table and its distance."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from math import comb

from hamming_tui.engine import linear
from hamming_tui.engine.code import Code, mask_of
from hamming_tui.text.errors import InputError

MAX_LISTED_DATA_BITS = 12
_MOST_ROWS_TO_COMBINE = 20


def generator(code: Code) -> list[str]:
    """A row for each data bit: the bits of the codeword that change when that data bit changes."""
    return [code.spell(row) for row in _generator_masks(code)]


def check_matrix(code: Code) -> list[str]:
    """A row for each check, in the order of the syndrome, and then the overall check."""
    return [code.spell(check.mask) for check in (*code.syndrome_checks, code.overall) if check]


def syndrome_table(code: Code) -> dict[str, int]:
    """The position that each syndrome points to, if it points to just one. The overall bit has none of its own."""
    syndromes = {position: code.syndrome_of(position) for position in range(1, code.highest + 1)}
    uses = Counter(syndromes.values())
    return {syndrome: position for position, syndrome in syndromes.items() if uses[syndrome] == 1}


def codewords(code: Code) -> dict[str, str]:
    """The codeword for each data word, in counting order."""
    if code.data_length > MAX_LISTED_DATA_BITS:
        raise InputError(
            f"Codewords are listed for up to {MAX_LISTED_DATA_BITS} data bits. This code has {code.data_length:,}."
        )
    every_data = (f"{number:0{code.data_length}b}" for number in range(2**code.data_length))
    return {data: code.encode(data) for data in every_data}


@lru_cache(maxsize=64)
def minimum_distance(code: Code) -> int:
    """The fewest ones in a sum of the generator's rows."""
    if code.data_length <= len(code.checks):
        return min(weight for weight in _weights(_generator_masks(code)) if weight)
    # There are too many codewords to list, so the MacWilliams identity counts them from the sums of the checks.
    sums = check_weights(code).items()
    ones = 1
    while not sum(times * _krawtchouk(code.length, ones, weight) for weight, times in sums):
        ones += 1
    return ones


@lru_cache(maxsize=64)
def check_weights(code: Code) -> Counter[int]:
    """How many sums of the check matrix's rows have each count of ones."""
    return _weights([check.mask for check in code.checks])


def _generator_masks(code: Code) -> list[int]:
    if code.product:
        words = [code.encode(unit) for unit in linear.identity(code.data_length)]
        return [mask_of(code.differences(word, "0" * code.length)) for word in words]
    rows = []
    for position in code.data_positions:
        ones = [position, *(check.position for check in code.inner_checks if check.covers(position))]
        if code.overall and len(ones) % 2 == 1:
            ones.append(code.overall.position)
        rows.append(mask_of(ones))
    return rows


def _weights(rows: Sequence[int]) -> Counter[int]:
    if len(rows) > _MOST_ROWS_TO_COMBINE:
        raise InputError(f"This code is too large to study: the limit is {_MOST_ROWS_TO_COMBINE} rows in a matrix.")
    weights, total = Counter([0]), 0
    for step in range(1, 2 ** len(rows)):
        # In Gray code order each sum is one row from the last: the row of the lowest 1 in the step's number.
        lowest_one = step & -step
        total ^= rows[lowest_one.bit_length() - 1]
        weights[total.bit_count()] += 1
    return weights


def _krawtchouk(length: int, ones: int, weight: int) -> int:
    return sum((-1 if j % 2 else 1) * comb(weight, j) * comb(length - weight, ones - j) for j in range(ones + 1))
