"""Simulated learners, built on the reference. Each gives the lines that it would type for an exercise."""

import math
from dataclasses import replace

from tests.support import reference

OTHER = {"left": "right", "right": "left", "even": "odd", "odd": "even", "zero": "last", "last": "zero", "none": "none"}
CONVENTION_RULES = {"other-end": "numbered_from", "other-parity": "parity", "overall-other-end": "secded"}


def lines(exercise, rule=None):
    """The answer of one who follows `rule` wherever it applies, and is otherwise right."""
    convention = exercise.convention
    if setting := CONVENTION_RULES.get(rule):
        convention = replace(convention, **{setting: OTHER[getattr(convention, setting)]})
    if exercise.task == "size":
        return [str(_size(int(exercise.question), convention, rule))]
    if exercise.task == "encode":
        return [_codeword(exercise.question, convention, rule)]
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
    return ["ok" if verdict == "ok" else repaired, _data(word, repaired, convention, rule)]


def guess(exercise, rng):
    """A shrewd guesser, who gives only answers of the right form."""
    if exercise.task == "size":
        return [str(rng.randint(3, 6))]
    if exercise.task == "detect":
        return [rng.choice(("ok", "error"))]
    code = exercise.code
    length = code.length if exercise.task == "encode" else code.data_length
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
    count = math.ceil(math.log2(data_bits)) if rule == "parity-count" else reference.parity_bits(data_bits)
    return count + (convention.secded != "none" and rule != "overall-omitted")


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
    if rule == "data-misplaced":
        return data + "".join(str(bits[p]) for p in (*reference.checks(len(word), convention), overall) if p in bits)
    return word


def _verdict(word, convention, rule):
    length, checks = len(word), reference.checks(len(word), convention)
    failing, overall = set(reference.failing(word, convention)), reference.overall_fails(word, convention)
    if rule == "miscounted-check":
        failing ^= {2}
    if rule == "parity-bit-twice":
        failing ^= {check for check in checks if reference.read(word, convention)[check]}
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
    return verdict + (rule == "counted-from-zero" and verdict + 1 in reference.positions(length, convention))


def _data(received, repaired, convention, rule):
    data = reference.data_of(received if rule == "data-before-repair" else repaired, convention)
    return (data.lstrip("0") or "0") if rule == "dropped-zeros" else data
