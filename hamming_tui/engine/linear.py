"""Matrices of bits, modulo 2. A row is a string, and columns are counted from 0 at the left."""

from collections.abc import Sequence
from functools import lru_cache


def product(word: str, rows: Sequence[str]) -> str:
    """The word times the matrix: the sum of the rows that the word's ones choose.

    >>> product("11", ["110", "011"])
    '101'
    """
    total = 0
    for bit, row in zip(word, rows, strict=True):
        if bit == "1":
            total ^= int(row, 2)
    return f"{total:0{len(rows[0])}b}"


def reduced(rows: Sequence[str]) -> dict[int, str]:
    """Gauss-Jordan elimination. Each row that is left is listed under its first 1, which no other row has.

    >>> reduced(["110", "011", "101"])
    {0: '101', 1: '011'}
    """
    width = len(rows[0])
    kept: dict[int, int] = {}
    for text in rows:
        row = int(text, 2)
        for first_one, other in kept.items():
            if row & first_one:
                row ^= other
        if row:
            first_one = 1 << (row.bit_length() - 1)
            kept = {key: other ^ row if other & first_one else other for key, other in kept.items()}
            kept[first_one] = row
    return {width - key.bit_length(): f"{kept[key]:0{width}b}" for key in sorted(kept, reverse=True)}


def dual(rows: Sequence[str]) -> list[str]:
    """A check matrix for a generator, or a generator for a check matrix.

    >>> dual(["110", "011"])
    ['111']
    """
    leading, columns = reduced(rows), range(len(rows[0]))
    found = []
    for free in columns:
        if free not in leading:
            ones = {free, *(column for column, row in leading.items() if row[free] == "1")}
            found.append("".join("1" if column in ones else "0" for column in columns))
    return found


def solve(word: str, rows: tuple[str, ...]) -> str:
    """The data that gives `word` when it is multiplied by `rows`, which are independent.

    >>> solve("101", ("110", "011"))
    '11'
    """
    recipes = _recipes(rows)
    return product("".join(word[column] for column in recipes), list(recipes.values()))


@lru_cache(maxsize=8)
def _recipes(rows: tuple[str, ...]) -> dict[int, str]:
    """Which of the rows add up to each row of the reduced matrix. An identity matrix beside them keeps count."""
    extended = [row + unit for row, unit in zip(rows, identity(len(rows)), strict=True)]
    return {column: row[-len(rows) :] for column, row in reduced(extended).items()}


def identity(size: int) -> list[str]:
    return ["1".rjust(row + 1, "0").ljust(size, "0") for row in range(size)]
