"""Verdicts, numbers and bits, as people write them in an answer. A class repeats itself, so readings are cached."""

import re
import unicodedata
from functools import lru_cache

from hamming_tui.engine.bits import QUOTES, OtherSpelling, parse_bits, parse_number
from hamming_tui.tasks.base.answer import ERROR, OK, UNCORRECTABLE
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

NUMBER_WORDS = {
    word: number
    for number, word in enumerate(
        [
            "zero",
            "one",
            "two",
            "three",
            "four",
            "five",
            "six",
            "seven",
            "eight",
            "nine",
            "ten",
            "eleven",
            "twelve",
            "thirteen",
            "fourteen",
            "fifteen",
            "sixteen",
            "seventeen",
            "eighteen",
            "nineteen",
            "twenty",
        ]
    )
}
_FOUND = "( (is |was |were )?(detected|found|present))?"
_VERDICTS = {
    OK: re.compile(
        r"ok|okay|o\.k|intact|right|correct|yes|y|true|fine|good|valid|holds|pass(es|ed)?|none|[✓✔]|error[- ]free"
        rf"|(no|0|zero) (bit )?(errors?|mistakes?){_FOUND}|not (corrupt|corrupted|wrong|damaged)"
        r"|(nothing|no bit) (is )?(wrong|bad)"
    ),
    ERROR: re.compile(
        rf"((an?|1|one|(a )?single)[- ])?(bit )?errors?{_FOUND}|detected|wrong|bad|corrupt(ed)?|damaged|incorrect"
        r"|invalid|false|no|n|fail(s|ed)?|[✗✘]|not (ok|okay|intact|right|correct|valid)"
    ),
    UNCORRECTABLE: re.compile(
        r"u|uncorrectable( error)?|unrepairable|irreparable|not (correctable|repairable)"
        r"|double|(2|two) bits (are )?(wrong|bad|flipped)"
        r"|(cannot|can['’]?t|can not) (be )?(repair|correct|fix)(ed| it)?"
        rf"|(2|two|(a )?double|several|multiple)[- ](bits? )?errors?{_FOUND}"
    ),
}
_OPENING = re.compile(r"^((it|there|the word)(['’]s)? )?((is|are|was|has|arrived|contains) )?")
_ECHO = re.compile(r"^(yes|no),? it (did|is|was|does)( ?n['’o]?t)?$")
_LABEL = re.compile(r"(?i)^(?:the )?(?:[a-z]{2,}(?: [a-z]{2,})?(?: is)? *[:= ]|[a-z] *[:=]) *(?=[01])")
_REMARK = re.compile(r"(?i)(?<=[0-9a-f]) *(?:\.|\((?:distance|d ?=|=) ?[0-9]+\)\.?|= ?[0-9]+\.?)$")
_UNITS = re.compile(
    r"^(up to |at most |([a-z]|d_?min|(minimum )?distance) ?(=|is) ?)| (\w+ )?(bits?|errors?|ones?|columns?)$"
)
_TOTAL = re.compile(r"^(?!.*\b(or|to)\b).*(total|[nk] ?=)")
_PARITY_BITS = re.compile(r"(?:\b([0-9]+) (?:parity|check|redundant) bits|\b[rp] ?= ?([0-9]+))\b(?! ?- ?[0-9])")


@lru_cache(maxsize=8192)
def plain(text: str) -> str:
    """In lower case, with single spaces, and without quotes or a full stop round it."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).strip(QUOTES + ".!")


@lru_cache(maxsize=8192)
def is_blank(text: str) -> bool:
    """A dash or a question mark is no answer."""
    return not text.strip(" -–—−?_./") or plain(text) in ("n/a", "no answer", "blank")


@lru_cache(maxsize=8192)
def read_verdict(text: str) -> str | None:
    words = _OPENING.sub("", _ECHO.sub(r"\1", plain(text)))
    return next((verdict for verdict, pattern in _VERDICTS.items() if pattern.fullmatch(words)), None)


def read_yes_or_no(text: str) -> str:
    verdict = {"1": OK, "0": ERROR}.get(text.strip()) or read_verdict(text)
    if verdict not in (OK, ERROR):
        raise InputError(f"{quoted(text)} is not an answer here. Say yes or no.")
    return "yes" if verdict == OK else "no"


def read_count(text: str) -> int:
    words = _UNITS.sub("", plain(text))
    if len(named := {*map("".join, _PARITY_BITS.findall(plain(text)))}) == 1 and _TOTAL.search(words):
        return parse_number(named.pop(), "The answer", 0, 10**9)  # As in "4 parity bits, 12 in total".
    if words in NUMBER_WORDS or words == "none":
        return NUMBER_WORDS.get(words, 0)
    return parse_number(words, "The answer", 0, 10**9)


@lru_cache(maxsize=8192)
def read_bits(text: str, wanted: int) -> str:
    """A label in front (`S = `) and a remark or a full stop behind are passed over.

    Hex and octal digits stand for whole groups of bits, so the zeros that they put in front are dropped.
    """
    try:
        bits = parse_bits(_without_label(text) if text.strip("01b") else text)
    except OtherSpelling as error:
        raise InputError(f"{error.fault} Type 0s and 1s.") from None
    padding = len(bits) - wanted
    is_padded = 0 < padding < 4 and "1" not in bits[:padding] and re.search("0[xo]", plain(text))
    return bits[padding:] if is_padded else bits


def _without_label(text: str) -> str:
    text = _REMARK.sub("", text.strip())
    label = _LABEL.match(text)
    return text[label.end() :] if label and not re.search(r"(?i)\b(not?|bit|pos|position|or)\b", label[0]) else text
