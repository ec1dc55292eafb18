"""An answer that is still being made: a working copy of the word, and any typed text."""

from hamming_tui.engine.bits import GAP, opposite
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.answers import is_word, read_answer
from hamming_tui.tutor.exercise import Exercise


class Draft:
    def __init__(self, exercise: Exercise) -> None:
        self._exercise = exercise
        self.text = ""
        self.clear_word()

    def clear_word(self) -> None:
        self.word = GAP * self._exercise.code.length if self._exercise.task == "encode" else self._exercise.question
        self._typed: set[int] = set()

    def toggle(self, position: int) -> None:
        code = self._exercise.code
        self.word = code.put(self.word, position, opposite(code.bit(self.word, position)))

    def put(self, position: int, bit: str) -> None:
        self.word = self._exercise.code.put(self.word, position, bit)
        self._typed.add(position)

    def is_typed(self, position: int) -> bool:
        return position in self._typed

    def erase(self, position: int) -> None:
        code = self._exercise.code
        before = GAP if self._exercise.task == "encode" else code.bit(self._exercise.question, position)
        self.word = code.put(self.word, position, before)
        self._typed.discard(position)

    def paste(self, text: str) -> None:
        word, code = read_answer(self._exercise, text).value, self._exercise.code
        if not is_word(self._exercise, word):
            raise InputError(f"What you pasted is not a word of {code.length} bits.")
        self.word, self._typed = word, set(code.positions)

    def finished_word(self) -> str:
        """An untouched word is not taken for the claim that it is right; one typed out in full is."""
        if GAP in self.word:
            raise InputError(f"Fill every place first: {self.word.count(GAP)} still empty.")
        if self.word == self._exercise.question and len(self._typed) < len(self.word):
            raise InputError("Nothing is flipped yet. Flip the bad bit, or say that there is no error.")
        return self.word
