"""Fresh exercises for a skill."""

from random import Random

from hamming_tui.engine.convention import Convention
from hamming_tui.tasks.base.extras import Drilled
from hamming_tui.tasks.registry import DRILLED_KINDS, SKILLS

_CANDIDATES = 4
_TRIES_FOR_A_PROBE, _TRIES_FOR_A_MISTAKE = 200, 15


def generate(skill: str, convention: Convention, mastery: float, rng: Random, expose: str | None = None) -> Drilled:
    """An exercise on which the wrong rules differ; with `expose`, one that has that among its probes."""
    kinds = [kind for kind in DRILLED_KINDS if SKILLS[skill] in kind.skills]

    def candidates(count: int) -> list[Drilled]:
        kind = rng.choice(kinds) if len(kinds) > 1 else kinds[0]
        return kind.practice(SKILLS[skill], convention, mastery, rng, count)

    tries = 0
    if expose:
        tries = _TRIES_FOR_A_PROBE if expose in SKILLS[skill].probes else _TRIES_FOR_A_MISTAKE
    for _ in range(tries):
        [exercise] = candidates(1)
        if expose in exercise.probes:
            return exercise
    return min(candidates(_CANDIDATES), key=_collisions)


def _collisions(exercise: Drilled) -> int:
    """How many wrong rules share their answer with another, and so cannot be told apart."""
    answers = [(prediction.value or prediction.data) for prediction in exercise.predictions()]
    return len(answers) - len(set(answers))
