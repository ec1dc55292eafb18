"""An answer, the parts that earn its marks, and the answer that a wrong rule gives."""

from typing import NamedTuple

from hamming_tui.engine.code import Check
from hamming_tui.engine.convention import Convention

OK, ERROR, UNCORRECTABLE = "ok", "error", "uncorrectable"
VERDICTS = (OK, ERROR, UNCORRECTABLE)


class Answer(NamedTuple):
    value: str
    """Bits, a number, a list of positions or a verdict. In a repair, the received word itself means no error."""
    data: str | None = None
    """The second part of an answer that has two."""
    position: int | None = None
    """The number that was named, where the answer was `bit N`."""


class Part(NamedTuple):
    name: str
    weight: float
    earned: float
    """How much of this part is earned, from 0 to 1."""
    remark: str = ""
    """How the part went, in a few words."""


class Prediction(NamedTuple):
    """The answer of a learner who makes one mistake."""

    mistake: str
    value: str | None
    """None where the mistake touches only the data."""
    data: str | None = None
    position: int | None = None
    detail: str = ""
    """Fills the gap in the mistake's rule."""
    convention: Convention | None = None
    """Set where the mistake is only another course's convention."""
    check: Check | None = None
    """Set where the mistake is in one check."""
    remedy: str = ""
    """Set where the mistake's usual remedy would not fit."""


def bit_by_bit(given: str, right: str) -> tuple[Part, ...]:
    """Half of the marks are for the whole answer, and the other half are shared among its bits."""
    same = sum(map(str.__eq__, given, right)) if len(given) == len(right) else 0
    bits = Part("bits", 0.5, same / len(right), f"{same} of {len(right)} bits right")
    return bits, Part("answer", 0.5, given == right)


def same_value(predicted: Answer | Prediction, answer: Answer) -> bool:
    return predicted.value == answer.value or (answer.position is not None and predicted.position == answer.position)


def is_whole_answer(solution: Answer | Prediction, answer: Answer) -> bool:
    """Whether `answer` matches in its value and, where `solution` has data, in that too."""
    return same_value(solution, answer) and (solution.data is None or solution.data == answer.data)
