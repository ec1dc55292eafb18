"""What a wrong answer leaves unknown about the learner's working."""

from typing import NamedTuple

from hamming_tui.engine.code import Check, Code


class Doubts(NamedTuple):
    code: Code
    word: str
    """The bits that the learner counted."""
    checks: tuple[Check, ...]
    """The checks that they may have got wrong."""
    is_encoding: bool = False
    """If so, the parity bits that they wrote already show that these checks went wrong."""
    bad_bit: int | None = None
    """The position that the checks give, where the learner went on to flip another bit."""
