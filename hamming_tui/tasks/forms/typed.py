"""Verdicts, numbers and bits, as people write them in an answer. A class repeats itself, so readings are cached."""

import re
import unicodedata
from functools import lru_cache

from hamming_tui.engine.bits import QUOTES, OtherSpelling, parse_bits, parse_number, plain_forms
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
_NO_ANSWER = re.compile(r"n/a|no answer|blank|skip(ped)?|idk|dunno|no idea|not sure|(i )?(do not|don['’]?t) know")
_OPENING = re.compile(r"^((it|there|the word)(['’]s)? )?((is|are|was|has|arrived|contains) )?")
_ECHO = re.compile(r"^(yes|no),? it (did|is|was|does)( ?n['’o]?t)?$")
_LABEL_WORD = (
    r"the|my|final|answer|ans|result|is|it|its|cw|binary|bits|output|hamming|code|word|codeword|data|message|syndrome|check"
    r"|parity|encoded|decoded|correct|corrected|repaired|fixed|nearest|closest|sent|transmitted|original"
)
_LABEL = re.compile(rf"(?i)(?:(?:{_LABEL_WORD})\b *)*(?:[a-z] *(?=[:=]))?[:=]? *")
_SEVERAL_NAMES = re.compile(r"(?i)([a-z]{1,12}[0-9₀-₉]{1,4}){2,} *:?=")
_BITS_AND_VALUE = re.compile(r"(?P<bits>.*[01]) *(?:= *(?P<value>[0-9]{1,9})|\( *= *(?P<bracketed>[0-9]{1,9}) *\))")
_COUNT = re.compile(
    r"(the )?(answer|(minimum |min\.? )?(hamming )?distance|d_?min|(parity|check) bits|[a-z](?= ?[:=]| is ))?"
    r" ?([:=]|is )? ?(it )?(can |needs )?(detects?|corrects?)? ?(up to |at most )?"
    r"(?P<number>[0-9][0-9,]*|[a-z]+)"
    r"( ?((parity|check|redundant|redundancy|control|extra|additional|hamming|single|bit|different) ){0,2}"
    r"(bits?|errors?|ones?|columns?|positions?|places?))?( (differs?|are needed|needed))?"
)
_PARITY_BITS_AND_LENGTH = re.compile(
    r"(k ?= ?[0-9]+[,;] ?)?([rp] ?= ?(?P<lettered>[0-9]{1,4})|(?P<counted>[0-9]{1,4}) (parity|check|redundant) bits)"
    r"[,;]? ?(so |and |\()?(n ?= ?|total:? )?(?P<length>[0-9]{1,9})( bits)?(( in)? total)?\)?"
)
_RAISED_OR_LOWERED = re.compile(r"(?<=[0-9])(?=[²³¹⁰-₉])")


@lru_cache(maxsize=8192)
def plain(text: str) -> str:
    """In lower case, with single spaces, and without quotes or a full stop round it."""
    text = _RAISED_OR_LOWERED.sub("_", text)  # Or else 101₂ would become the number 1012.
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).strip(QUOTES + ".!")


@lru_cache(maxsize=8192)
def is_blank(text: str) -> bool:
    """A dash, a question mark or "don't know" is no answer."""
    return not text.strip(" -–—−?_./") or bool(_NO_ANSWER.fullmatch(plain(text)))


@lru_cache(maxsize=8192)
def read_verdict(text: str) -> str | None:
    words = _OPENING.sub("", _ECHO.sub(r"\1", plain(text)))
    return next((verdict for verdict, pattern in _VERDICTS.items() if pattern.fullmatch(words)), None)


def read_yes_or_no(text: str) -> str:
    verdict = {"1": OK, "0": ERROR}.get(text.strip()) or read_verdict(text)
    if verdict not in (OK, ERROR):
        raise InputError(f"{quoted(text)} is not an answer here. Say yes or no.")
    return "yes" if verdict == OK else "no"


@lru_cache(maxsize=8192)
def read_count(text: str) -> int:
    words = plain(text)
    if both := _PARITY_BITS_AND_LENGTH.fullmatch(words):  # As in "4 parity bits, 12 in total".
        parity_bits = int(both["lettered"] or both["counted"])
        # A total that is only one more may be the parity bits with the overall bit, and so the answer itself.
        if int(both["length"]) > parity_bits + 1 and re.search("total|n ?=", words):
            return parity_bits
    found = _COUNT.fullmatch(words)
    number = found["number"] if found else words
    if number in NUMBER_WORDS or number == "none":
        return NUMBER_WORDS.get(number, 0)
    return parse_number(number if number[:1].isdigit() else words, "The answer", 0, 10**9)


@lru_cache(maxsize=8192)
def read_bits(text: str, wanted: int) -> str:
    """The bits may have a label in front (`S = `), and their value or a full stop behind (`101 = 5`).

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
    """Only words that name an answer are a label. Any other, such as "not" or "hex", may change its meaning."""
    text = re.sub(r"(?i)(?<=[0-9a-f)₂])\.$", "", plain_forms(text).strip())
    if _SEVERAL_NAMES.match(text):  # As in "d4d3d2d1 = 1101", where the names may give the bits in another order.
        raise InputError(f"The names in {quoted(text)} cannot be followed. Give the bits alone, from left to right.")
    label = _LABEL.match(text)
    if label and label.end() < len(text):
        text = text[label.end() :]
    if both := _BITS_AND_VALUE.fullmatch(text):
        value = both["value"] or both["bracketed"]
        if int(parse_bits(both["bits"]), 2) != int(value):
            raise InputError(f"{quoted(both['bits'])} is not {value} in binary. Give the bits alone.")
        return both["bits"]
    return text
