"""A reply that is still being made: the text in the box, or a working copy of the word in the grid."""

from hamming_tui.engine.bits import GAP, opposite
from hamming_tui.picture import PICKED, UNPICKED
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.prompts import Prompt
from hamming_tui.tasks.forms.positions import spell_positions
from hamming_tui.text.errors import InputError


class Draft:
    """Its methods take a column of the word, counted from 0 on the left."""

    def __init__(self, exercise: Exercise, prompt: Prompt | None) -> None:
        self._exercise = exercise
        self._start = prompt.start if prompt else ""
        self._positions = prompt.positions if prompt else ()
        self.text = ""
        self.clear_word()

    def clear_word(self) -> None:
        self.word = self._start
        self._typed: set[int] = set()

    def toggle(self, column: int) -> None:
        before = self.word[column]
        if before in (PICKED, UNPICKED):
            self._write(column, UNPICKED if before == PICKED else PICKED)
        else:
            self._write(column, opposite(before))

    def put(self, column: int, bit: str) -> None:
        self._write(column, bit)
        self._typed.add(column)

    def is_typed(self, column: int) -> bool:
        return column in self._typed

    def erase(self, column: int) -> None:
        self._write(column, self._start[column])
        self._typed.discard(column)

    def paste(self, text: str) -> None:
        word = self._exercise.form.read(text).value
        if len(word) != len(self._start) or word.strip("01"):
            raise InputError(f"What you pasted is not a word of {len(self._start)} bits.")
        self.word, self._typed = word, set(range(len(word)))

    def finished(self) -> str:
        """The reply. An untouched word is not taken for the claim that it is right; one typed out in full is."""
        if not self._start:
            return self.text
        if self._positions:
            if PICKED not in self.word:
                raise InputError("No position is marked yet.")
            return spell_positions(p for p, mark in zip(self._positions, self.word, strict=True) if mark == PICKED)
        if GAP in self.word:
            raise InputError(f"Fill every place first. You still have {self.word.count(GAP)} to fill.")
        if self.word == self._start and len(self._typed) < len(self.word):
            raise InputError("Nothing is flipped yet. Flip the bad bit, or say that there is no error.")
        return self.word

    def _write(self, column: int, bit: str) -> None:
        self.word = self.word[:column] + bit + self.word[column + 1 :]
