"""A verdict on a received word as people write it: `ok`, `no, bit 10`, the repaired word, or that and the data."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache

from hamming_tui.engine.code import Code
from hamming_tui.tasks.base.answer import ERROR, OK, Answer
from hamming_tui.tasks.forms.positions import read_position
from hamming_tui.tasks.forms.typed import plain, read_bits, read_verdict
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import one_line

_BETWEEN_CLAUSES = re.compile(r"(?i) ?(?:[,;/()]|\. | - |->|→|\bso\b|\bgiving\b) ?")
_BEFORE_DATA = re.compile(r"(?i)[ ,;.]{0,3}\b(?:the )?data\b ?(?:is\b|[:=])? ?")
_SYNDROME = re.compile(
    r"(?P<label>(the )?(syndrome|s)( is| ?[:=])? ?)?(?P<prefix>0b)?(?P<bits>[01]+)( ?= ?(?P<value>[0-9]{1,4}))?"
)
_MOST_CLAUSES, _MOST_SPLITS = 3, 12


@lru_cache(maxsize=8192)
def read_repair(text: str, code: Code, word: str) -> Answer | None:
    """None unless the text is a verdict, a position or a whole word, or several of those that agree."""
    if text.startswith("0b") and len(text) == 2 + code.length and not text[2:].strip("01"):
        return Answer(text[2:])  # As answer sheets hold it, by the thousand.
    if answer := _clause(text, code, word):
        return answer
    clauses = [clause for clause in _BETWEEN_CLAUSES.split(one_line(text)) if clause]
    if not 1 < len(clauses) <= _MOST_CLAUSES:
        return None
    said = [answer for clause in clauses if (answer := _clause(clause, code, word))]
    if len(said) < len(clauses):
        return None
    precise = [answer for answer in said if answer != Answer(ERROR)]
    if not precise:
        return Answer(ERROR)
    # "No" or "error" agrees with any answer that says more about the error, but not with "ok".
    says_error_and_ok = Answer(ERROR) in said and precise[0].value == word
    agree = len({answer.value for answer in precise}) == 1 and not says_error_and_ok
    return precise[0] if agree else None


def read_repair_and_data(text: str, code: Code, word: str, read_data: Callable[[str], str]) -> Answer | None:
    """Both parts in one cell or line, such as `bit 10, 10011010`."""
    text = one_line(text)
    for split in [*_BEFORE_DATA.finditer(text), *re.finditer(" ?[,;/] ?| ", text)][:_MOST_SPLITS]:
        first, rest = text[: split.start()], text[split.end() :]
        # After a bare number or a mere space, the rest could be more of a word. Then its length must fit.
        is_plainly_data = split[0] != " " and re.search("[a-z]{2}", plain(first))
        with suppress(InputError):
            repair, data = read_repair(first, code, word), read_data(rest)
            if repair and (is_plainly_data or len(data) == code.data_length):
                return repair._replace(data=data)
    return None


def ends_in_data(text: str, code: Code) -> bool:
    """Whether the text has two parts, and the second has as many bits as the data."""
    return re.fullmatch(f"[^,;]+[,;](0b)?[01]{{{code.data_length}}}", "".join(text.split())) is not None


def bare_position(digits: str, code: Code, word: str) -> int | None:
    """A number on its own is a position, unless it could well be a word whose leading zeros were lost."""
    if not re.fullmatch(r"[0-9]{1,4}", digits) or len(digits) >= code.length:
        return None
    number = int(digits)
    if digits.strip("01"):
        return number
    if digits != str(number) or number not in code.positions:
        return None
    flipped = code.differences(word, digits.zfill(code.length))
    return number if len(flipped) > 1 or flipped == [number] else None


def _clause(text: str, code: Code, word: str) -> Answer | None:
    if bits := _whole_word(text, code.length):
        # "000, 1011" may be a word, or a syndrome and the data. It is a word only if it could be a repair.
        is_word = not ends_in_data(text, code) or len(code.differences(bits, word)) <= 1
        return Answer(bits) if is_word else None
    if verdict := read_verdict(text):
        return Answer(word if verdict == OK else verdict)
    position = bare_position(plain(text), code, word)
    if position is None:
        position = _syndrome_as_position(text, code)
        if position == 0:
            return Answer(word)
    if position is None:
        position = read_position(text, code)
    if position is None:
        return None
    return Answer(code.flip(word, position) if position in code.positions else ERROR, position=position)


@lru_cache(maxsize=8192)
def _whole_word(text: str, length: int) -> str | None:
    """A class writes "bit 5" for many words, and it is slow to find each time that this is not bits."""
    try:
        bits = read_bits(text, length)
    except InputError:
        return None
    return bits if len(bits) == length else None


def _syndrome_as_position(text: str, code: Code) -> int | None:
    """Only where the syndrome alone settles the answer, and the bits cannot be anything else."""
    found = _SYNDROME.fullmatch(plain(text))
    if found is None or not code.adds_up or code.overall or len(bits := found["bits"]) != len(code.checks):
        return None
    if found["value"] and int(found["value"]) != int(bits, 2):
        return None
    # A spreadsheet leaves no 0 in front of a number, so bits that start with one are not a word that lost its zeros.
    is_plain = found["label"] or ((found["prefix"] or bits[0] == "0") and len(bits) != code.data_length)
    return int(bits, 2) if is_plain else None
