"""What a wrong answer leaves unknown about the learner's working."""

from enum import Enum, auto
from typing import NamedTuple

from hamming_tui.engine.code import Check, Code


class Stage(Enum):
    """The first part of the work that the answer shows to be wrong."""

    SIZING = auto()
    """An encoding has the wrong length."""
    PLACING = auto()
    """An encoding does not have the data in its positions."""
    ENCODING = auto()
    """An encoding has the data in its positions, and wrong parity bits."""
    CHECKING = auto()
    """A received word was judged or repaired wrongly."""
    READING = auto()
    """The data was read wrongly from a word that is right."""


class Doubts(NamedTuple):
    code: Code
    word: str
    """The bits that the learner worked on: the received word, or their own word in any other stage."""
    checks: tuple[Check, ...] = ()
    """The checks whose right results do not agree with the answer."""
    stage: Stage = Stage.CHECKING
    data: str = ""
    """The data that was to be placed, or that the learner read."""
    named_bit: int | None = None
    """The one bit that a wrong repair takes for the bad one."""
