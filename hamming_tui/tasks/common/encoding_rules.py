"""The wrong rules for encoding. Each gives the word that it leads to."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Check, Code, code_for_data, code_for_word, powers_of_two_code
from hamming_tui.engine.convention import Convention
from hamming_tui.tasks.base.answer import Prediction
from hamming_tui.tasks.base.mistakes import TOO_MANY_PARITY_BITS
from hamming_tui.text.errors import InputError


def encoding_rules(code: Code, data: str) -> Iterator[Prediction]:
    yield from parity_rules(code, data)
    if code.overall:
        word, column = code.encode(data), code.column(code.overall.position)
        yield Prediction("overall-omitted", word[:column] + word[column + 1 :])
    yield from _moving_the_parity_bits(code, data)
    if code.adds_up:
        yield from _writing_over_the_data(code, data)
        yield from _sizing_rules(code, data)


def parity_rules(code: Code, data: str) -> Iterator[Prediction]:
    """The rules that leave the data in its places."""
    word = code.encode(data)
    for check in code.checks:
        # The overall bit may be as in the right word, or may follow the learner's own parity bits.
        wrong = code.flip(word, check.position)
        yield Prediction("miscounted-check", wrong, detail=check.name, check=check)
        if code.overall and not check.overall:
            yield Prediction("miscounted-check", _with_overall_bit(code, wrong), detail=check.name, check=check)
    if code.overall:
        bit = code.parity_bit(data.count("1"))
        yield Prediction("overall-data-only", code.put(word, code.overall.position, bit))
    if code.adds_up:
        yield Prediction("bare-data-places", _from_the_bare_data(code, data))


def _with_overall_bit(code: Code, word: str) -> str:
    """With the overall bit, if there is one, made to suit the rest of this word."""
    if code.overall and code.overall in code.failing(word):
        return code.flip(word, code.overall.position)
    return word


def _from_the_bare_data(code: Code, data: str) -> str:
    from_position_1 = data if code.convention.numbered_from == "left" else data[::-1]
    ones = [number for number, bit in enumerate(from_position_1, 1) if bit == "1"]
    word = code.encode(data)
    for check in code.inner_checks:
        count = len([number for number in ones if check.covers(number)])
        word = code.put(word, check.position, code.parity_bit(count))
    return _with_overall_bit(code, word)


def _moving_the_parity_bits(code: Code, data: str) -> Iterator[Prediction]:
    word, gaps = code.encode(data), GAP * len(code.checks)
    parity = "".join([code.bit(word, check.position) for check in code.checks])
    for block in (parity, parity[::-1]):
        # Where the layout itself puts the parity bits at that end, doing so is no mistake.
        if code.lay_out(data) != data + gaps:
            yield Prediction("data-misplaced", data + block, detail="put all the parity bits after the data")
        if code.lay_out(data) != gaps + data:
            yield Prediction("data-misplaced", block + data, detail="put all the parity bits before the data")
    yield Prediction("check-bits-reversed", code.assemble(data, code.check_bits(word)[::-1]))


def _writing_over_the_data(code: Code, data: str) -> Iterator[Prediction]:
    """The data is written in from position 1 with no gaps, and the parity bits land on top of it."""
    detail = "write the parity bits over data bits"
    from_the_left = code.convention.numbered_from == "left"
    padded = data.ljust(code.length, "0") if from_the_left else data.rjust(code.length, "0")
    yield Prediction("data-misplaced", code.encode(code.data(padded)), detail=detail)
    with suppress(InputError):
        short = code_for_word(len(data), _of_any_length(code.convention))
        yield Prediction("data-misplaced", short.encode(short.data(data)), detail=detail)


def _sizing_rules(code: Code, data: str) -> Iterator[Prediction]:
    convention, spare = _of_any_length(code.convention), code.highest + 1
    fewer = powers_of_two_code(convention, code.highest - 1, len(code.inner_checks) - 1)
    yield Prediction("parity-count", fewer.encode(data), detail="use one parity bit too few")
    more = Code(convention, spare, [*code.inner_checks, Check(spare, 1 << spare)])
    too_many = "use one parity bit too many"
    yield Prediction("parity-count", more.encode(data), detail=too_many, remedy=TOO_MANY_PARITY_BITS)
    if significant := data.lstrip("0"):
        yield Prediction("dropped-zeros", code_for_data(len(significant), convention).encode(significant))


def _of_any_length(convention: Convention) -> Convention:
    """Without the book's names for the bits, which allow only one length."""
    return replace(convention, names=())
