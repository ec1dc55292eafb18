"""Styled runs of text, which know what a click on them means."""

from itertools import zip_longest
from typing import NamedTuple

from rich.cells import cell_len


class Span(NamedTuple):
    text: str
    tones: str = ""
    target: int | str | None = None
    """A position in the word, or the name of a key."""


Line = list[Span]


def width_of(line: Line) -> int:
    return sum(cell_len(span.text) for span in line)


def padded(line: Line, width: int) -> Line:
    return [*line, Span(" " * (width - width_of(line)))]


def side_by_side(left: list[Line], width: int, right: list[Line]) -> list[Line]:
    """`right` starts at the column `width`."""
    return [[*padded(first or [], width), *(second or [])] for first, second in zip_longest(left, right)]
