"""The wrong rules for checking, repairing and reading a received word. Each gives the answer that it leads to."""

from collections.abc import Iterator
from functools import lru_cache

from hamming_tui.engine.code import Check, Code
from hamming_tui.tasks.base.answer import UNCORRECTABLE, Prediction


@lru_cache(maxsize=4096)
def repair_rules(code: Code, word: str) -> tuple[Prediction, ...]:
    return tuple(_repair_rules(code, word))


def _repair_rules(code: Code, word: str) -> Iterator[Prediction]:
    failing = set(code.failing(word))
    bad = code.locate(failing)

    def pointing(mistake: str, position: int | None, detail: str = "") -> Prediction:
        value = code.flip(word, position) if position is not None and position in code.positions else UNCORRECTABLE
        return Prediction(mistake, value, None, position, detail)

    def concluding(mistake: str, seen: set[Check], detail: str = "") -> Prediction:
        return pointing(mistake, code.locate(seen), detail) if seen else Prediction(mistake, word, detail=detail)

    for check in code.checks:
        yield concluding("miscounted-check", failing ^ {check}, check.name)._replace(check=check)
    set_bits = {check for check in code.inner_checks if code.bit(word, check.position) == "1"}
    yield concluding("parity-bit-twice", failing ^ set_bits)
    if bad is not None:
        if bad in code.check_at:
            yield Prediction("parity-bit-spared", word)
        if len(failing) > 1:
            yield Prediction("gave-up", UNCORRECTABLE)
            yield Prediction("wrong-sum", code.flip(word, *(check.position for check in failing)))
        yield from _miscounting_positions(code, word, bad)
    inner = failing - {code.overall}
    if code.overall and failing and not inner:
        yield Prediction("overall-omitted", word)
    is_double_error = len(inner) > 0 and code.overall not in failing
    if code.overall and is_double_error:
        yield concluding("double-repaired", failing | {code.overall})
    elif inner and code.adds_up:
        ranks = [check.position.bit_length() for check in inner]  # Checks 1, 2, 4 and 8 become 1, 2, 3 and 4.
        backwards = code.syndrome(word)[::-1]
        for mistake, total in (("check-weights", sum(ranks)), ("syndrome-reversed", int(backwards, 2))):
            yield pointing(mistake, total)
            if total > code.highest and total in code.positions:
                yield Prediction(mistake, UNCORRECTABLE)  # The overall bit is there, but no sum names it.


def _miscounting_positions(code: Code, word: str, bad: int) -> Iterator[Prediction]:
    """The checks gave the right number, or the right bit, and then the learner counted along the word wrongly."""
    if 0 in code.positions:
        mistake, neighbours = "counted-from-one", [bad + 1, bad - 1]
    else:
        mistake, neighbours = "counted-from-zero", [bad + 1]
    for position in neighbours:
        if position in code.positions:
            yield Prediction(mistake, code.flip(word, position), position=position)
    data, from_left = code.data(code.flip(word, bad)), code.column(bad)
    for end, count in (("left", from_left), ("right", code.length - 1 - from_left)):
        for first in (0, 1):
            if (position := count + first) != bad:
                yield Prediction("bit-misnamed", f"bit {position}", data, position, f"from {first} at the {end}")


def data_rules(code: Code, received: str, repaired: str) -> Iterator[Prediction]:
    data = code.data(repaired)
    yield Prediction("data-before-repair", None, code.data(received))
    yield Prediction("dropped-zeros", None, data.lstrip("0") or "0")
    yield Prediction("data-misplaced", None, repaired[: len(data)], detail="take the word's first bits for the data")
