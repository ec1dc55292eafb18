"""What the questions about one word of a Hamming code share."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from hamming_tui.engine.code import Code
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.working import coverage
from hamming_tui.picture import BitRow, Picture, step_picture
from hamming_tui.tasks.base.answer import Answer, Prediction
from hamming_tui.tasks.base.extras import Drawn, Drilled, Guided
from hamming_tui.tasks.base.rivals import rival_conventions, single_mix_ups

_MOST_MATRIX_ROWS = 6
DATA_REVERSED = "Your data is in reverse order. It runs from left to right, whichever end has position 1."


@dataclass(frozen=True)
class WordExercise(Drawn, Guided, Drilled):
    asked_as: str = field(default="", kw_only=True)
    """What the bits stand for, such as a letter."""

    @property
    @abstractmethod
    def code(self) -> Code: ...

    @property
    def setting(self) -> str:
        """Without the code's size, which may be a part of the answer."""
        return f"Hamming code, {self.convention}"

    @property
    def rivals(self) -> tuple[Convention, ...]:
        return rival_conventions(self.convention)

    @property
    def lines_in_words(self) -> list[str]:
        return [coverage(self.code, check) for check in self.code.checks]

    @property
    def reminder(self) -> str:
        return "SECDED adds one overall parity bit, which checks the whole word." if self.convention.has_overall else ""

    def step_picture(self, number: int) -> Picture | None:
        return step_picture(self.code, self.working, number)

    @property
    def _bits_as_asked(self) -> str:
        return f"{self.question} ({self.asked_as})" if self.asked_as else self.question

    def _with_matrix(self, picture: Picture, kind: str) -> Picture:
        """Where the book gives this kind of matrix, its rows stand in place of the lines, under the word."""
        layout = self.convention.layout
        rows = layout.text.split(", ") if layout and layout.kind == kind else []
        if not 0 < len(rows) <= _MOST_MATRIX_ROWS or len(rows[0]) != self.code.length:
            return picture
        letter = "G" if kind == "generator" else "H"
        drawn = (BitRow(f"{letter} row {number}", row) for number, row in enumerate(rows, 1))
        return replace(picture, rows=(*picture.rows, BitRow("", " " * self.code.length), *drawn), lines=())

    def _is_word(self, value: str) -> bool:
        """Whether `value` is bits, and as many as a word of this code has."""
        return len(value) == self.code.length and not value.strip("01")

    def steps_in_doubt(self, answer: Answer) -> list[str]:
        """The checks that may have gone wrong, and all that follows the checks."""
        doubts, working = self.doubts(answer), self.working
        if doubts is None or not doubts.checks:
            return super().steps_in_doubt(answer)
        after = max(number for number, step in enumerate(working) if step.check) + 1
        return [step.text for number, step in enumerate(working) if step.check in doubts.checks or number >= after]

    def _convention_rules(self) -> Iterator[Prediction]:
        for mistake, value, other in single_mix_ups(self.convention):
            yield Prediction(mistake, *self._solution_under(other), value, other)
