"""Each mistake as a rule that can be run on an exercise, giving the answer of a learner who follows it."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from hamming_tui.engine.code import Check, Code, code_for_data, code_for_word, powers_of_two_code
from hamming_tui.engine.convention import Convention, all_conventions
from hamming_tui.engine.working import syndrome
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.answers import is_word
from hamming_tui.tutor.exercise import ERROR, OK, UNCORRECTABLE, Answer, Exercise
from hamming_tui.tutor.mistakes import CONVENTION_MISTAKES

_FURTHEST_MISCOUNT = 3


class Prediction(NamedTuple):
    mistake: str
    value: str | None
    """None where the rule touches only the data."""
    data: str | None = None
    position: int | None = None
    detail: str = ""
    convention: Convention | None = None
    """Set where the rule is just another course's convention."""


def predictions(exercise: Exercise, repaired: str | None = None) -> list[Prediction]:
    """The wrong answers that the rules give. Rules about the data read it from `repaired`, or the right word."""
    solution = exercise.solution
    if exercise.task == "size":
        found = list(_size_rules(exercise))
    elif exercise.task == "encode":
        found = [*_convention_rules(exercise), *_encoding_rules(exercise)]
    elif exercise.task == "detect":
        found = list(_convention_rules(exercise))
        found += [p._replace(value=OK if p.value == exercise.question else ERROR) for p in _repair_rules(exercise)]
    else:
        found = list(_data_rules(exercise, repaired or solution.value))
        if exercise.task == "correct":
            found += [*_convention_rules(exercise), *_repair_rules(exercise)]
    return [p for p in found if p.value not in (None, solution.value) or p.data not in (None, solution.data)]


@lru_cache(maxsize=64)
def rival_conventions(convention: Convention) -> list[tuple[Convention, dict[str, str]]]:
    """The other conventions with words of the same length, each with its differences, the nearest first."""
    rivals = [other for other in all_conventions(convention.checks) if other.has_overall == convention.has_overall]
    return sorted(((other, convention.differences(other)) for other in rivals), key=lambda pair: len(pair[1]))[1:]


def solution_under(exercise: Exercise, convention: Convention) -> Answer:
    return Exercise(exercise.task, exercise.question, convention).solution


def _convention_rules(exercise: Exercise) -> Iterator[Prediction]:
    for other, differences in rival_conventions(exercise.convention):
        if len(differences) == 1:
            [(setting, value)] = differences.items()
            yield Prediction(CONVENTION_MISTAKES[setting], *solution_under(exercise, other), value, other)


def _size_rules(exercise: Exercise) -> Iterator[Prediction]:
    right = int(exercise.solution.value)
    if exercise.convention.has_overall:
        yield Prediction("overall-omitted", str(right - 1))
    data_bits = int(exercise.question)
    for logarithm in ((data_bits - 1).bit_length(), data_bits.bit_length() - 1):
        count = logarithm + exercise.convention.has_overall
        yield Prediction("parity-count", str(count), detail="take log2 of the data length")
    for count in range(max(0, right - _FURTHEST_MISCOUNT), right + _FURTHEST_MISCOUNT + 1):
        detail = "stop before the patterns are enough" if count < right else "go on after the patterns are enough"
        yield Prediction("parity-count", str(count), detail=detail)


def _encoding_rules(exercise: Exercise) -> Iterator[Prediction]:
    code, data, word = exercise.code, exercise.question, exercise.solution.value
    for check in code.checks:
        yield Prediction("miscounted-check", code.flip(word, check.position), detail=check.name)
        if code.overall and not check.overall:
            carried = code.flip(word, check.position, code.overall.position)
            yield Prediction("miscounted-check", carried, detail=check.name)
    if code.overall:
        column = code.column(code.overall.position)
        yield Prediction("overall-omitted", word[:column] + word[column + 1 :])
        yield Prediction("overall-data-only", code.put(word, code.overall.position, code.parity_bit(data.count("1"))))
    yield from _misplacing_rules(exercise)
    if code.adds_up:
        count = len(code.inner_checks)
        fewer = powers_of_two_code(code.convention, code.highest - 1, count - 1)
        yield Prediction("parity-count", fewer.encode(data), detail="use one parity bit too few")
        yield Prediction("parity-count", _with_spare_parity_bit(exercise), detail="use one parity bit too many")
        if significant := data.lstrip("0"):
            yield Prediction("dropped-zeros", code_for_data(len(significant), code.convention).encode(significant))


def _with_spare_parity_bit(exercise: Exercise) -> str:
    code = exercise.code
    spare = code.highest + 1
    longer = Code(code.convention, spare, [*code.inner_checks, Check(spare, 1 << spare)])
    return longer.encode(exercise.question)


def _misplacing_rules(exercise: Exercise) -> Iterator[Prediction]:
    code, data, word = exercise.code, exercise.question, exercise.solution.value
    parity = "".join([code.bit(word, check.position) for check in code.checks])
    for block in (parity, parity[::-1]):
        yield Prediction("data-misplaced", data + block, detail="put all the parity bits after the data")
        yield Prediction("data-misplaced", block + data, detail="put all the parity bits before the data")
    # The data is written in from position 1 with no gaps, and the parity bits land on top of it.
    detail = "write the parity bits over data bits"
    padded = data.ljust(code.length, "0") if code.positions.step > 0 else data.rjust(code.length, "0")
    yield Prediction("data-misplaced", code.encode(code.data(padded)), detail=detail)
    with suppress(InputError):
        short = code_for_word(len(data), code.convention)
        yield Prediction("data-misplaced", short.encode(short.data(data)), detail=detail)


def _repair_rules(exercise: Exercise) -> Iterator[Prediction]:
    code, word = exercise.code, exercise.question
    failing = set(code.failing(word))
    bad = code.locate(failing)

    def pointing(mistake: str, position: int | None, detail: str = "") -> Prediction:
        value = code.flip(word, position) if position is not None and position in code.positions else UNCORRECTABLE
        return Prediction(mistake, value, None, position, detail)

    def concluding(mistake: str, seen: set[Check], detail: str = "") -> Prediction:
        return pointing(mistake, code.locate(seen), detail) if seen else Prediction(mistake, word, detail=detail)

    for check in code.checks:
        yield concluding("miscounted-check", failing ^ {check}, check.name)
    set_bits = {check for check in code.inner_checks if code.bit(word, check.position) == "1"}
    yield concluding("parity-bit-twice", failing ^ set_bits)
    if bad is not None:
        if bad in code.check_at:
            yield Prediction("parity-bit-spared", word)
        if len(failing) > 1:
            yield Prediction("gave-up", UNCORRECTABLE)
        if bad + 1 in code.positions:
            yield pointing("counted-from-zero", bad + 1)
    inner = failing - {code.overall}
    if code.overall and failing and not inner:
        yield Prediction("overall-omitted", word)
    if code.overall and inner == failing and inner:
        yield concluding("double-repaired", failing | {code.overall})
    elif inner and code.adds_up:
        for mistake, total in (
            ("check-weights", sum(check.position.bit_length() for check in inner)),
            ("syndrome-reversed", int(syndrome(code, exercise.decoding)[::-1], 2)),
        ):
            yield pointing(mistake, total)
            if total > code.highest and total in code.positions:
                yield Prediction(mistake, UNCORRECTABLE)  # The overall bit is there, but no sum names it.


def _data_rules(exercise: Exercise, repaired: str) -> Iterator[Prediction]:
    code = exercise.code
    if not is_word(exercise, repaired):
        return
    data = code.data(repaired)
    yield Prediction("data-before-repair", None, code.data(exercise.question))
    yield Prediction("dropped-zeros", None, data.lstrip("0") or "0")
    yield Prediction("data-misplaced", None, repaired[: len(data)], detail="take the word's first bits for the data")
    if exercise.task == "data":
        for other, differences in rival_conventions(exercise.convention):
            if len(differences) == 1 and "parity" not in differences:
                [(setting, value)] = differences.items()
                read = code_for_word(code.length, other).data(repaired)
                yield Prediction(CONVENTION_MISTAKES[setting], None, read, detail=value)
