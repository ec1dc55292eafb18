"""Verdicts, numbers and bits, as people type them in an answer."""

import re
import unicodedata

from hamming_tui.engine.bits import QUOTES, OtherSpelling, parse_bits, parse_number
from hamming_tui.tasks.base.answer import ERROR, OK, UNCORRECTABLE
from hamming_tui.text.errors import InputError

_VERDICTS = {
    OK: ("ok", "okay", "intact", "right", "correct", "yes", "y", "no error", "no errors", "holds", "pass"),
    ERROR: ("error", "errors", "detected", "wrong", "bad", "corrupt", "corrupted", "no", "n", "fail", "fails"),
    UNCORRECTABLE: ("uncorrectable", "u", "cannot be repaired", "unrepairable", "double error", "two errors"),
}
_MEANING = {word: verdict for verdict, words in _VERDICTS.items() for word in words}
_NAMED_BIT = re.compile(r"(?:bit|position|pos)\.? ?#?([0-9]{1,6})(?: is (?:bad|wrong))?")
_OPENING = re.compile(r"^(it )?((is|has an|has) )?")


def plain(text: str) -> str:
    """In lower case, with single spaces, and without quotes or a full stop round it."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).strip(QUOTES + ".!")


def read_verdict(text: str) -> str | None:
    return _MEANING.get(_OPENING.sub("", plain(text)))


def read_named_bit(text: str) -> int | None:
    named = _NAMED_BIT.fullmatch(plain(text))
    return int(named[1]) if named else None


def read_count(text: str) -> int:
    return parse_number(re.sub(r"^r ?= ?| (parity )?bits?$", "", plain(text)), "The count", 0, 10**9)


def read_bits(text: str, wanted: int) -> str:
    """A hex digit is four bits, so the zeros that hex puts before a shorter word are dropped."""
    try:
        bits = parse_bits(text)
    except OtherSpelling as error:
        raise InputError(f"{error.fault} Type 0s and 1s.") from None
    padding = len(bits) - wanted
    return bits[padding:] if 0 < padding < 4 and "0x" in plain(text) and "1" not in bits[:padding] else bits
