"""Answers as people type them, and as they are written down again."""

import re
import unicodedata

from hamming_tui.engine.bits import QUOTES, parse_bits, parse_number
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.tutor.exercise import ERROR, OK, UNCORRECTABLE, Answer, Exercise

_VERDICTS = {
    OK: ("ok", "okay", "intact", "right", "correct", "yes", "y", "no error", "no errors", "holds", "pass"),
    ERROR: ("error", "errors", "detected", "wrong", "bad", "corrupt", "corrupted", "no", "n", "fail", "fails"),
    UNCORRECTABLE: ("uncorrectable", "u", "cannot be repaired", "unrepairable", "double error", "two errors"),
}
_MEANING = {word: verdict for verdict, words in _VERDICTS.items() for word in words}
_NAMED_BIT = re.compile(r"(?:bit|position|pos)\.? ?#?([0-9]{1,6})(?: is (?:bad|wrong))?")
_OPENING = re.compile(r"^(it )?((is|has an|has) )?")

FORMS = {
    "correct": "ok, bit N, the repaired word, or uncorrectable",
    "detect": "ok or error",
}


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).strip(QUOTES + ".!")


def read_verdict(text: str) -> str | None:
    return _MEANING.get(_OPENING.sub("", _plain(text)))


def read_bits(text: str, wanted: int) -> str:
    """Hex comes in fours, so the zeros that it puts before a shorter word are not the learner's."""
    try:
        bits = parse_bits(text)
    except InputError as error:
        # An answer cannot be given as text or in decimal, so that advice would mislead.
        raise InputError(re.sub(r"For [^.]*\(--as \w+\)\.$", "Type 0s and 1s.", str(error))) from None
    padding = len(bits) - wanted
    return bits[padding:] if "0x" in _plain(text) and 0 < padding < 4 and "1" not in bits[:padding] else bits


def read_answer(exercise: Exercise, text: str) -> Answer:
    """All of an answer but its data. Whatever can be read is returned, however wrong or short."""
    if exercise.task == "size":
        return Answer(str(parse_number(re.sub(r"^r ?= ?| (parity )?bits?$", "", _plain(text)), "The count", 0, 10**9)))
    if exercise.task == "encode":
        return Answer(read_bits(text, exercise.code.length))
    plain = _plain(text)
    verdict, named = read_verdict(text), _NAMED_BIT.fullmatch(plain)
    if exercise.task == "detect":
        if not (verdict or named):
            raise InputError(f"{quoted(text)} is not an answer here. Say {FORMS['detect']}.")
        return Answer(OK if verdict == OK else ERROR)
    if verdict:
        return Answer(exercise.question if verdict == OK else verdict)
    # A short number such as 7 can only be a position; 10 might be bits as well.
    if named or (re.fullmatch(r"[0-9]{1,4}", plain) and plain.strip("01") and len(plain) < exercise.code.length):
        position = int(named[1] if named else plain)
        if position not in exercise.code.positions:
            return Answer(ERROR, position=position)
        return Answer(exercise.code.flip(exercise.question, position), position=position)
    if re.match("[a-z]{2}", plain):
        raise InputError(f"{quoted(text)} is not an answer here. Say {FORMS['correct']}.")
    return Answer(read_bits(text, exercise.code.length))


def is_word(exercise: Exercise, value: str) -> bool:
    """Whether `value` is bits, and as many as the exercise's code has."""
    return len(value) == exercise.code.length and not value.strip("01")


def named_position(exercise: Exercise, answer: Answer) -> int | None:
    """The one bit that a repair points at, whether it was named or flipped."""
    if answer.position is not None or not is_word(exercise, answer.value):
        return answer.position
    flipped = exercise.code.differences(exercise.question, answer.value)
    return flipped[0] if len(flipped) == 1 else None


def write_answer(exercise: Exercise, answer: Answer) -> tuple[str, str]:
    """The `answer` and `data` cells of an answer sheet. `0b` keeps spreadsheets from taking bits for a number."""
    data = f"0b{answer.data}" if answer.data else ""
    if answer.position is not None:
        return f"bit {answer.position}", data
    if exercise.task == "size" or answer.value in _VERDICTS:
        return answer.value, data
    return OK if exercise.is_decoding and answer.value == exercise.question else f"0b{answer.value}", data
