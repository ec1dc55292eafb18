"""What a question asks for at one moment, and how that is entered."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from hamming_tui.engine.code import Code
from hamming_tui.engine.working import Step
from hamming_tui.picture import UNPICKED

BITS, DIGITS = tuple("01"), tuple("0123456789")


class Entry(Enum):
    BUTTONS = auto()
    BOX = auto()
    FLIP = auto()
    """Bits of a word are flipped in the grid."""
    FILL = auto()
    """The empty places of a word are filled in the grid."""
    PICK = auto()
    """Positions are marked in the grid."""


class Button(NamedTuple):
    key: str
    label: str
    reply: str


BIT_BUTTONS = (Button("0", "Zero", "0"), Button("1", "One", "1"))


class Prompt(NamedTuple):
    """However it is entered, a reply reaches the question as text."""

    name: str
    spoken: str
    """The words in plain mode."""
    shown: str = ""
    """The words on screen, where they differ."""
    entry: Entry = Entry.BUTTONS
    buttons: tuple[Button, ...] = ()
    start: str = ""
    """The word in the grid before the learner changes it."""
    positions: Sequence[int] = ()
    """The position of each column, where positions are picked."""
    keypad: tuple[str, ...] = ()
    """What can be clicked to fill the box."""
    first_hint: str = ""
    """The kind of step that helps most here, where that is not simply the next one."""

    @property
    def in_grid(self) -> bool:
        return self.entry not in (Entry.BUTTONS, Entry.BOX)

    @property
    def takes_any_character(self) -> bool:
        return self.entry is Entry.BOX and not self.keypad


def pick_prompt(name: str, question: str, code: Code) -> Prompt:
    spoken, shown = (
        f"{question} (numbers, with commas between them)",
        f"{question} Click them, or use the arrows and space.",
    )
    return Prompt(name, spoken, shown, Entry.PICK, start=UNPICKED * code.length, positions=code.positions)


@dataclass(frozen=True, eq=False)
class GuidedStep:
    """One step of the working, put as a small question that is judged at once."""

    step: Step
    prompt: Prompt
    read: Callable[[str], str]
    """Turns a reply into the form that `right` has, or raises `InputError`."""
    right: str


class Work(NamedTuple):
    """How far a learner is with an open question. Its picture may show this much, and no more."""

    level: str
    word: str
    """The word that they are making, or have given."""
    asking: Step | None
    worked: tuple[Step, ...]
    hinted: tuple[Step, ...]
