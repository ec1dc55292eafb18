"""Fresh exercises for a skill."""

from random import Random

from hamming_tui.engine.convention import Convention
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.registry import KINDS, SKILLS

_CANDIDATES = 4
_TRIES_TO_EXPOSE = 80


def generate(skill: str, convention: Convention, mastery: float, rng: Random, expose: str | None = None) -> Exercise:
    """An exercise on which the wrong rules differ; with `expose`, one on which that mistake gives a wrong answer."""
    kinds = [kind for kind in KINDS.values() if SKILLS[skill] in kind.skills]

    def candidates(count: int) -> list[Exercise]:
        kind = rng.choice(kinds) if len(kinds) > 1 else kinds[0]
        return kind.practice(SKILLS[skill], convention, mastery, rng, count)

    for _ in range(_TRIES_TO_EXPOSE if expose else 0):
        [exercise] = candidates(1)
        if any(prediction.mistake == expose for prediction in exercise.predictions()):
            return exercise
    return min(candidates(_CANDIDATES), key=_collisions)


def _collisions(exercise: Exercise) -> int:
    """How many wrong rules share their answer with another, and so cannot be told apart."""
    answers = [(prediction.value or prediction.data) for prediction in exercise.predictions()]
    return len(answers) - len(set(answers))
