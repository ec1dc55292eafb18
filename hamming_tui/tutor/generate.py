"""Fresh exercises for a skill. Every one can be answered from the word alone."""

from dataclasses import replace
from random import Random

from hamming_tui.engine.code import Code, code_for_data, fixed_code
from hamming_tui.engine.convention import Convention
from hamming_tui.tutor.exercise import Exercise
from hamming_tui.tutor.wrong_rules import predictions

_DATA_LENGTHS = ((0.5, (4,)), (0.7, (5, 6, 7, 8)), (0.85, (7, 8)), (float("inf"), (8, 11)))
"""For mastery below each bound, the lengths to choose from."""

_DAMAGE = {
    "detect": {"none": 10, "data": 4, "parity": 3, "double": 3},
    "repair": {"none": 3, "data": 13, "parity": 4},
    "data": {"none": 1, "data": 3},
    "secded": {"none": 3, "data": 6, "parity": 2, "overall": 2, "double": 7},
}
"""How often each kind of damage comes up, so that no habit of guessing pays."""

_CANDIDATES = 4
_TRIES_TO_EXPOSE = 80


def generate(skill: str, convention: Convention, mastery: float, rng: Random, expose: str | None = None) -> Exercise:
    """An exercise on which the wrong rules differ; with `expose`, one on which that mistake gives a wrong answer."""
    if skill == "size":
        return Exercise("size", str(_size_question(mastery, rng, bool(expose))), replace(convention, checks=None))
    for _ in range(_TRIES_TO_EXPOSE if expose else 0):
        exercise = _candidates(skill, convention, mastery, rng, 1)[0]
        if any(prediction.mistake == expose for prediction in predictions(exercise)):
            return exercise
    return max(_candidates(skill, convention, mastery, rng, _CANDIDATES), key=_rules_told_apart)


def _rules_told_apart(exercise: Exercise) -> int:
    """Minus the number of rules that share an answer with another."""
    answers = [(prediction.value or prediction.data) for prediction in predictions(exercise)]
    return len(set(answers)) - len(answers)


def _candidates(skill: str, convention: Convention, mastery: float, rng: Random, count: int) -> list[Exercise]:
    """Exercises of one length and one kind of damage, so that choosing among them favours no answer."""
    if skill == "secded" and not convention.has_overall:
        convention = replace(convention, secded="last")
    lengths = next(lengths for bound, lengths in _DATA_LENGTHS if mastery < bound)
    code = fixed_code(convention) or code_for_data(rng.choice(lengths), convention)
    datas = [f"{rng.getrandbits(code.data_length):0{code.data_length}b}" for _ in range(count)]
    if skill == "encode":
        return [Exercise("encode", data, convention) for data in datas]
    [damage] = rng.choices(list(_DAMAGE[skill]), list(_DAMAGE[skill].values()))
    task = skill if skill in ("detect", "data") else "correct"
    flips = _flips(code, damage, rng)
    return [Exercise(task, code.flip(code.encode(data), *flips), convention) for data in datas]


def _flips(code: Code, damage: str, rng: Random) -> list[int]:
    if damage == "double":
        return rng.sample(code.positions, 2)
    if damage == "data":
        return [rng.choice(code.data_positions)]
    if damage == "parity":
        return [rng.choice(code.inner_checks).position]
    return [code.checks[-1].position] if damage == "overall" else []


def _size_question(mastery: float, rng: Random, tricky: bool) -> int:
    """Every answer in range is as likely as any other, and the edges come up often."""
    count = rng.randint(3, 6 if mastery < 0.5 else 10)
    fewest, most = 2 ** (count - 1) - count + 1, 2**count - count - 1
    where_log2_misleads: tuple[int, int] = (fewest, 2 ** (count - 1))
    others: tuple[int, ...] = () if tricky else (most, rng.randint(fewest, most), rng.randint(fewest, most))
    return rng.choice((*where_log2_misleads, *others))
