"""Exercise sets, and the words that a student's name gives for their `random` exercises.

Everything that `Draws` and `RandomExercise` compute is frozen: a name must give the same words in every release.
"""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from hamming_tui.engine.code import code_for_data
from hamming_tui.engine.convention import Convention
from hamming_tui.text.user_text import match_key
from hamming_tui.tutor.exercise import Exercise

_TRIES_FOR_A_NEW_WORD = 8


class Draws:
    """Choices drawn from a hash, since `random` may change between Python versions."""

    def __init__(self, *seed: object) -> None:
        self._seed = "\n".join(map(str, seed)).encode()
        self._drawn = 0

    def _number(self, size: int) -> int:
        self._drawn += 1
        return int.from_bytes(hashlib.shake_256(b"%b\n%d" % (self._seed, self._drawn)).digest(size), "big")

    def below(self, limit: int) -> int:
        return self._number(8) % limit

    def bits(self, count: int) -> str:
        return f"{self._number(count // 8 + 1) % (1 << count):0{count}b}"

    def distinct(self, items: Sequence[int], count: int) -> list[int]:
        chosen: list[int] = []
        while len(chosen) < count:
            if (item := items[self.below(len(items))]) not in chosen:
                chosen.append(item)
        return chosen


@dataclass(frozen=True)
class RandomExercise:
    task: str
    convention: Convention
    id: str
    data_bits: int
    """For `size`, the most that is asked about."""
    errors: tuple[int, ...] = (0, 1)
    count: int | None = None
    section: str = ""
    note: str = ""

    @property
    def ids(self) -> list[str]:
        return [self.id] if self.count is None else [f"{self.id}.{number}" for number in range(1, self.count + 1)]

    def for_student(self, student: str) -> list[Exercise]:
        draws = Draws("hamming-tui variant 1", match_key(student), match_key(self.id), self.task, self.data_bits)
        asked: set[str] = set()
        exercises = []
        for exercise_id in self.ids:
            for _ in range(_TRIES_FOR_A_NEW_WORD):
                if (question := self._question(draws)) not in asked:
                    break
            asked.add(question)
            exercises.append(Exercise(self.task, question, self.convention, exercise_id, self.section, self.note))
        return exercises

    def _question(self, draws: Draws) -> str:
        if self.task == "size":
            return str(1 + draws.below(self.data_bits))
        data = draws.bits(self.data_bits)
        if self.task == "encode":
            return data
        code = code_for_data(self.data_bits, self.convention)
        flips = self.errors[draws.below(len(self.errors))]
        return code.flip(code.encode(data), *draws.distinct(code.positions, flips))


@dataclass(frozen=True)
class ExerciseSet:
    title: str
    entries: tuple[Exercise | RandomExercise, ...]

    @cached_property
    def random_ids(self) -> set[str]:
        return {name for entry in self.entries if isinstance(entry, RandomExercise) for name in entry.ids}

    def for_student(self, student: str) -> list[Exercise]:
        exercises: list[Exercise] = []
        for entry in self.entries:
            exercises += entry.for_student(student) if isinstance(entry, RandomExercise) else [entry]
        return exercises
