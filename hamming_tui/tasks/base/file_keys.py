"""How a kind of question reads its own keys in an exercise file."""

from collections.abc import Callable, Collection
from typing import Protocol, TypeVar

from hamming_tui.engine.bits import (
    MAX_BITS,
    QUOTES,
    SPELLINGS,
    OtherSpelling,
    bits_as_text_note,
    parse_bits,
    several_words_note,
)
from hamming_tui.engine.code import Code, code_for_data, fixed_code
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.literals import label_note
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import shortened
from hamming_tui.text.user_text import one_line

SPELLING_KEYS = ("as", "bits")
RANDOM_DATA_BITS, _LISTED_LENGTH = 8, 7
"""Students' words depend on these defaults, so they must never change."""
_LONGEST_LISTED = 64

T = TypeVar("T")


class FileKeys(Protocol):
    """The keys of one exercise. A value that cannot be read is reported with its line, and comes back as None.

    An absent key also gives None, but is not reported. A kind that needs the key must `reject` the exercise.
    """

    def __contains__(self, key: str) -> bool: ...

    def read(self, key: str, parse: Callable[[str], T], lists: bool = False) -> T | None: ...

    def number(self, key: str, lowest: int, highest: int) -> int | None: ...

    def choice(self, key: str, choices: Collection[str]) -> str | None: ...

    def reject(self, key: str, message: str) -> None:
        """Report a problem on the key's line, or on the exercise's if it has no such key."""

    def warn(self, key: str, message: str) -> None:
        """Point out something that can be used, but may not be what the teacher meant."""


def read_word(keys: FileKeys, key: str, build: Callable[[str, str], T]) -> T | None:
    """Read bits that are spelled as the keys `as` and `bits` say. `build` takes them, and what they stand for."""
    spelling, width = keys.choice("as", SPELLINGS), keys.number("bits", 1, MAX_BITS)
    if spelling is None and "as" in keys:
        return None

    def parse(text: str) -> T:
        built = build(*_word(text, spelling or "bits", width))
        if spelling in (None, "bits"):
            doubt = label_note(text) or several_words_note(text, "Give each word an exercise of its own.")
        else:
            doubt = bits_as_text_note(text, spelling)
        if doubt:
            keys.warn(key, doubt)
        return built

    return keys.read(key, parse, lists=spelling in (None, "bits"))


def read_random_code(keys: FileKeys, convention: Convention) -> Code | None:
    """The code that `data_bits` asks for."""
    data_bits = keys.number("data_bits", 1, MAX_BITS)
    try:
        code = code_for_data(data_bits, convention) if data_bits else fixed_code(convention)
    except InputError as error:
        keys.reject("data_bits", str(error))
        return None
    return code or code_for_data(RANDOM_DATA_BITS, convention)


def read_list_size(keys: FileKeys, words: int, most_words: int) -> tuple[int, int] | None:
    """The length and the number of the words in a random list. Here `data_bits` is another name for `length`."""
    length = keys.number("length", 2, _LONGEST_LISTED) or keys.number("data_bits", 2, _LONGEST_LISTED) or _LISTED_LENGTH
    words = keys.number("words", 2, most_words) or words
    if words > 2**length:
        keys.reject("words", f"There are only {2**length} different words of {length} bits.")
        return None
    return length, words


def _word(text: str, spelling: str, width: int | None) -> tuple[str, str]:
    if spelling in ("ascii", "utf8") and len(text) > 2 and text[0] in "“‘„" and text[-1] in "”’“":
        text = text[1:-1]
    try:
        bits = parse_bits(text, spelling, width)
    except OtherSpelling as error:
        raise InputError(f"{error.fault} {error.advice} (as: {error.spelling}).") from None
    shown = shortened(one_line(text), 40)
    if spelling in ("bits", "hex", "octal"):
        for base, prefix in (("hex", "0x"), ("octal", "0o")):
            if spelling == base or prefix in text.lower():
                return bits, f"{base} {shown.strip(QUOTES)}"
        return bits, ""
    if spelling == "decimal":
        return bits, f"the number {shown.strip(QUOTES)}"
    return bits, f'"{shown}" in {"ASCII" if spelling == "ascii" else "UTF-8"}'
