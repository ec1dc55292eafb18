"""Simulated learners, built on the reference. Each gives the lines that it would type for an exercise."""

import math
from dataclasses import replace
from itertools import combinations, count

from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.tutor.mastery import Profile
from tests.support import reference

OTHER = {"left": "right", "right": "left", "even": "odd", "odd": "even", "zero": "last", "last": "zero", "none": "none"}
CONVENTION_RULES = {"other-end": "numbered_from", "other-parity": "parity", "overall-other-end": "secded"}


RULES = [rule for rule in MISTAKES if rule not in ("wrong-positions", "wrong-sum", "wrong-flip")]
"""The three left out are slips with no fixed answer. tests/tutor/test_inquiry.py has learners who make them."""
SIZE_RULES = {
    "parity-count": lambda k: math.ceil(math.log2(k)),
    "2^r >= k + r": lambda k: next(r for r in count(1) if 2**r >= k + r),
    "2^r > k + r + 1": lambda k: next(r for r in count(1) if 2**r > k + r + 1),
}


def lines(exercise, rule=None):
    """The answer of one who follows `rule` wherever it applies, and is otherwise right."""
    convention = exercise.convention
    if setting := CONVENTION_RULES.get(rule):
        convention = replace(convention, **{setting: OTHER[getattr(convention, setting)]})
    if exercise.task == "size":
        return [str(_size(int(exercise.question), convention, rule))]
    if exercise.task == "encode":
        return [_codeword(exercise.question, convention, rule)]
    if exercise.task == "distance":
        return [str(_distance(exercise.question.split(", "), exercise.ask, rule))]
    if exercise.task == "nearest":
        return [_nearest(exercise.question, exercise.codewords, rule)]
    if exercise.task == "syndrome":
        failing, checks = (
            _failing(exercise.question, convention, rule),
            reference.checks(len(exercise.question), convention),
        )
        return ["".join(str(int(check in failing)) for check in checks)[:: 1 if rule == "syndrome-reversed" else -1]]
    word = exercise.question
    if exercise.task == "data":
        bad = reference.decode(word, exercise.convention)
        return [_data(word, reference.flip(word, exercise.convention, bad), convention, rule)]
    verdict = _verdict(word, convention, rule)
    if exercise.task == "detect":
        return ["ok" if verdict == "ok" else "error"]
    if verdict == "uncorrectable":
        return [verdict]
    repaired = reference.flip(word, convention, verdict)
    if rule == "bit-misnamed" and verdict != "ok":
        named = reference.positions(len(word), convention)[::-1].index(verdict)
        if named in reference.positions(len(word), convention) and abs(named - verdict) > 1:
            return [f"bit {named}", _data(word, repaired, convention, rule)]
    return ["ok" if verdict == "ok" else repaired, _data(word, repaired, convention, rule)]


def guess(exercise, rng):
    """A shrewd guesser, who gives only answers of the right form."""
    if exercise.task == "size":
        return [str(rng.randint(3, 6))]
    if exercise.task == "detect":
        return [rng.choice(("ok", "error"))]
    if exercise.task == "distance":
        return [str(rng.randint(1, 3))]
    if exercise.task == "nearest":
        return [rng.choice(exercise.codewords)]
    code = exercise.code
    length = {"encode": code.length, "syndrome": len(code.inner_checks)}.get(exercise.task, code.data_length)
    bits = f"{rng.getrandbits(length):0{length}b}"
    if exercise.task != "correct":
        return [bits]
    return rng.choice((["ok", bits], ["uncorrectable"], [f"bit {rng.choice(code.positions)}", bits]))


def answer(run, typed):
    """Answers a whole question at once, whatever its level of help."""
    run.attempt.level = "bare"
    for line in typed:
        run.reply(line)
    return run.attempt.grade


def _size(data_bits, convention, rule):
    overall = convention.secded != "none" and rule != "overall-omitted"
    return SIZE_RULES.get(rule, reference.parity_bits)(data_bits) + overall


def _apart(first, second, rule=None):
    if rule == "counted-ones":
        return abs(first.count("1") - second.count("1"))
    return sum((one == other) == (rule == "counted-matches") for one, other in zip(first, second, strict=True))


def is_as_near(exercise, rule):
    [chosen], [best] = lines(exercise, rule), lines(exercise)
    return _apart(exercise.question, chosen) == _apart(exercise.question, best)


def _distance(words, ask, rule):
    pairs = list(combinations(words, 2))[: 1 if rule == "first-pair" else None]
    least = min(_apart(*pair, rule if len(words) == 2 else None) for pair in pairs)
    if rule == "detects-for-corrects" and ask == "corrects":
        ask = "detects"
    return {"distance": least, "detects": max(least - 1, 0), "corrects": max(least - 1, 0) // 2}[ask]


def _nearest(word, codewords, rule):
    if rule == "compared-as-numbers":
        return min(codewords, key=lambda other: abs(int(other, 2) - int(word, 2)))
    return min(codewords, key=lambda other: _apart(word, other, rule))


def _codeword(data, convention, rule):
    if rule == "dropped-zeros":
        data = data.lstrip("0") or data
    if rule == "overall-omitted":
        convention = replace(convention, secded="none")
    word = reference.encode(data, convention)
    bits, overall = reference.read(word, convention), reference.overall_position(len(word), convention)
    if rule == "miscounted-check":
        return reference.flip(word, convention, 2)
    if rule == "overall-data-only" and overall is not None:
        return reference.write(bits | {overall: (data.count("1") + (convention.parity == "odd")) % 2})
    checks = reference.checks(len(word), convention)
    if rule == "data-miscopied":
        return reference.flip(word, convention, 5)
    if rule == "bare-data-places":
        ones = [n for n, bit in enumerate(data if convention.numbered_from == "left" else data[::-1], 1) if bit == "1"]
        word = reference.write(
            bits | {c: (sum(bool(n & c) for n in ones) + (convention.parity == "odd")) % 2 for c in checks}
        )
        return reference.flip(word, convention, overall) if reference.overall_fails(word, convention) else word
    if rule == "check-bits-reversed":
        places = [p for p in bits if p in (*checks, overall)]
        return reference.write(bits | dict(zip(places, [bits[p] for p in places][::-1], strict=True)))
    if rule == "data-misplaced":
        return data + "".join(str(bits[p]) for p in (*reference.checks(len(word), convention), overall) if p in bits)
    return word


def _failing(word, convention, rule):
    failing = set(reference.failing(word, convention))
    if rule == "miscounted-check":
        failing ^= {2}
    if rule == "parity-bit-twice":
        failing ^= {
            check for check in reference.checks(len(word), convention) if reference.read(word, convention)[check]
        }
    return failing


def _verdict(word, convention, rule):
    length, checks = len(word), reference.checks(len(word), convention)
    failing, overall = _failing(word, convention, rule), reference.overall_fails(word, convention)
    if rule == "double-repaired" and failing:
        overall = True
    if rule == "overall-omitted" and not failing:
        overall = False
    worth = {"check-weights": range(1, len(checks) + 1), "syndrome-reversed": checks[::-1]}.get(rule, checks)
    syndrome = sum(value for check, value in zip(checks, worth, strict=True) if check in failing)
    verdict = reference.verdict(length, convention, syndrome, overall)
    if isinstance(verdict, str):
        return verdict
    if rule == "gave-up" and len(failing) > 1:
        return "uncorrectable"
    if rule == "parity-bit-spared" and verdict not in reference.data_positions(length, convention):
        return "ok"
    miscounting = "counted-from-one" if convention.secded == "zero" else "counted-from-zero"
    return verdict + (rule == miscounting and verdict + 1 in reference.positions(length, convention))


def _data(received, repaired, convention, rule):
    data = reference.data_of(received if rule == "data-before-repair" else repaired, convention)
    return (data.lstrip("0") or "0") if rule == "dropped-zeros" else data


class Notebook:
    """A drill's record, in memory."""

    def __init__(self, profile=None):
        self._profile = profile or Profile()

    def profile(self):
        return self._profile

    def save(self, result):
        self._profile.add(result)
        return self._profile

    def amend(self, guessed, found):
        self._profile.amend(guessed, found)
        return self._profile
