"""Exercise sets, and the questions that a student's name gives for their `random` exercises.

What `RandomExercise` computes must never change: a name gives the same questions in every release.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import TypedDict

from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.exercise import Exercise, Recipe
from hamming_tui.text.user_text import match_key
from hamming_tui.tutor.round_plan import NO_RULES, QuizRules

_TRIES_FOR_A_NEW_WORD = 8


class Labels(TypedDict):
    """The fields of an exercise that do not depend on its kind."""

    section: str
    note: str
    marks: float


@dataclass(frozen=True)
class RandomExercise:
    task: str
    recipe: Recipe
    id: str
    count: int | None
    labels: Labels

    @cached_property
    def ids(self) -> list[str]:
        return [self.id] if self.count is None else [f"{self.id}.{number}" for number in range(1, self.count + 1)]

    def for_student(self, student: str, seed: str = "") -> list[Exercise]:
        names = match_key(student), match_key(self.id), self.task, self.recipe.size
        seeds = [match_key(seed)] if seed else []
        draws = Draws("hamming-tui variant 1", *names, *seeds)
        asked: set[str] = set()
        exercises = []
        for exercise_id in self.ids:
            for _ in range(_TRIES_FOR_A_NEW_WORD):
                if (exercise := self.recipe.draw(draws)).question not in asked:
                    break
            asked.add(exercise.question)
            exercises.append(exercise.changed(id=exercise_id, **self.labels))
        return exercises


@dataclass(frozen=True)
class ExerciseSet:
    title: str
    entries: tuple[Exercise | RandomExercise, ...]
    seed: str = ""
    rules: QuizRules = NO_RULES

    @cached_property
    def random_ids(self) -> set[str]:
        return {name for entry in self.entries if isinstance(entry, RandomExercise) for name in entry.ids}

    def for_student(self, student: str) -> list[Exercise]:
        exercises: list[Exercise] = []
        for entry in self.entries:
            exercises += entry.for_student(student, self.seed) if isinstance(entry, RandomExercise) else [entry]
        return exercises
