"""Styled runs of text, which know what a click on them means."""

from typing import NamedTuple


class Span(NamedTuple):
    text: str
    tones: str = ""
    target: int | str | None = None
    """A position in the word, or the name of a key."""


Line = list[Span]
