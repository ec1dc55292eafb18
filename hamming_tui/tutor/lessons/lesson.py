"""What a lesson is made of, and a learner's way through one. The lessons themselves are in `course`."""

from collections.abc import Callable
from dataclasses import dataclass

from hamming_tui.engine.bits import GAP, opposite, parse_number
from hamming_tui.engine.code import Check, Code
from hamming_tui.text.phrases import listing

PICKED = "1"


@dataclass(frozen=True)
class Stage:
    """A few lines to read, and one thing to do.

    The learner edits `start` until `goal` holds. By `kind`, that means: flip bits of the word; fill its gaps;
    pick positions in a row of their own; or type a number.
    """

    kind: str
    text: str
    task: str
    praise: Callable[[str], str]
    code: Code
    word: str
    solution: str
    accepts: Callable[[str], bool] | None = None
    """For a task with more than one solution."""
    lines: tuple[Check, ...] | None = None
    """The checks to draw until it is solved; None for all."""
    verdicts: bool = True
    roles: bool = True
    binary: bool = False


@dataclass(frozen=True)
class Lesson:
    id: str
    title: str
    stages: tuple[Stage, ...]


class LessonRun:
    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.go_to(0)

    def go_to(self, number: int) -> None:
        self.number = number
        self.stage = stage = self.lesson.stages[number]
        self.work = {"pick": "0" * stage.code.length, "number": ""}.get(stage.kind, stage.word)
        self.typing = False
        """Typed bits wait for enter, which would otherwise skip what is said about them."""

    @property
    def solved(self) -> bool:
        if self.typing:
            return False
        return self.stage.accepts(self.work) if self.stage.accepts else self.work == self.stage.solution

    @property
    def is_last(self) -> bool:
        return self.number == len(self.lesson.stages) - 1

    @property
    def word(self) -> str:
        return self.work if self.stage.kind in ("flip", "fill") else self.stage.word

    def editable(self, position: int) -> bool:
        stage = self.stage
        return stage.kind in ("flip", "pick") or (stage.kind == "fill" and stage.code.bit(stage.word, position) == GAP)

    def toggle(self, position: int) -> None:
        if self.editable(position):
            self.put(position, opposite(self.stage.code.bit(self.work, position)))
            self.typing = False

    def put(self, position: int, bit: str) -> None:
        if self.editable(position):
            self.work, self.typing = self.stage.code.put(self.work, position, bit), True

    def give_number(self, text: str) -> None:
        self.work = str(parse_number(text, "The answer", 0, 10**6))

    def reveal(self) -> None:
        self.work, self.typing = self.stage.solution, False

    def nudge(self) -> str:
        """Why the task is not done yet, without giving it away."""
        stage = self.stage
        if stage.kind == "number":
            return f"It is not {self.work}. Try again."
        if stage.kind == "pick":
            extra = sum(mine == PICKED != right for mine, right in zip(self.work, stage.solution, strict=True))
            missing = sum(right == PICKED != mine for mine, right in zip(self.work, stage.solution, strict=True))
            faults = [f"{missing} more to pick"] * bool(missing) + [f"{extra} to unpick"] * bool(extra)
            return f"Not yet: {listing(faults)}."
        if stage.kind == "fill":
            return "Not yet: there is a gap left." if GAP in self.work else "Not yet: a check still fails."
        return "Nothing is flipped yet." if self.work == stage.word else "Not yet. Flip a bit again to undo it."
