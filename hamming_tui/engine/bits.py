"""The one parser for bits as people spell them. Bits are a `str` of 0s and 1s everywhere else."""

import re
from typing import TYPE_CHECKING

from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing, quoted

if TYPE_CHECKING:
    from hamming_tui.engine.literals import Literal

MAX_BITS = 4096
MAX_MESSAGE_BITS = 100_000
SPELLINGS = ("bits", "hex", "octal", "decimal", "ascii", "utf8")
GAP = "_"
"""A place in a word that is not filled in yet."""

_USE_BLOCKS = "For several words, add --block with the number of data bits in each."
QUOTES = "\"'`‘’‚“”„«»‹›"
_BRACKETS = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
_SEPARATORS = "-_|,;"
_BASES = {"0b": ("01", "a bit"), "0o": ("01234567", "an octal digit"), "0x": ("0123456789abcdef", "a hex digit")}
_LOOKALIKES = {"O": "0", "o": "0", "l": "1", "I": "1"}
# One character for one, so that a place in the result is a place in what was typed.
_PLAIN_FORMS = (
    {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
    | dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"), ord(" "))
    | dict.fromkeys(map(ord, "‐‑‒–—"), ord("-"))
)


class OtherSpelling(InputError):
    """Text that is not bits as it stands, but could be read as `spelling`."""

    def __init__(self, fault: str, advice: str, spelling: str) -> None:
        super().__init__(f"{fault} {advice} (--as {spelling}).")
        self.fault, self.advice, self.spelling = fault, advice, spelling


def parse_bits(text: str, spelling: str = "bits", width: int | None = None) -> str:
    """Read `text` as bits, `0o` octal or `0x` hex, or in another of `SPELLINGS`. `width` pads or drops leading zeros.

    >>> parse_bits("0111 0010"), parse_bits("0xE4"), parse_bits("9", "decimal", 7)
    ('01110010', '11100100', '0001001')
    """
    return _parse(text, spelling, width, MAX_BITS)


def parse_message(text: str, spelling: str = "bits", width: int | None = None) -> str:
    """As `parse_bits`, for a message that will be cut into blocks and so may be longer than one word."""
    return _parse(text, spelling, width, MAX_MESSAGE_BITS)


def _parse(text: str, spelling: str, width: int | None, limit: int) -> str:
    if spelling not in SPELLINGS:
        raise InputError(f"{quoted(spelling)} is not a way to read data. Use {listing(SPELLINGS, 'or')}.")
    if len(text) > 16 * limit:
        raise InputError(f"That is {counted(len(text), 'character')}; the limit is {limit:,} bits.")
    bits = text.removeprefix("0b")
    if spelling in ("ascii", "utf8"):
        bits = _from_text(text, spelling)
    elif spelling != "bits" or bits.strip("01"):  # Answer sheets hold plain bits by the thousand.
        bits = _from_number(text, spelling)
    if not bits:
        raise InputError("There are no bits here. Type some 0s and 1s, such as 1011.")
    if width is not None:
        bits = _to_width(bits, width)
    if len(bits) > limit:
        raise InputError(f"That is {counted(len(bits), 'bit')}; the limit is {limit:,} bits.")
    return bits


def parse_number(text: str, what: str, lowest: int, highest: int) -> int:
    """Read a whole number. `what` names it in the message."""
    digits = text.translate(_PLAIN_FORMS).strip().strip(QUOTES)
    if not re.fullmatch(r"[0-9]+|[0-9]{1,3}(,[0-9]{3})+", digits):
        raise InputError(f"{what} must be a whole number, not {quoted(text)}.")
    digits = digits.replace(",", "")
    if len(digits) > 20 or not lowest <= int(digits) <= highest:
        raise InputError(f"{what} must be from {lowest:,} to {highest:,}, not {quoted(text)}.")
    return int(digits)


def opposite(bit: str) -> str:
    return "0" if bit == "1" else "1"


def plain_forms(text: str) -> str:
    """With ordinary digits, spaces and dashes in place of the wide or invisible ones that pasting brings."""
    return text.translate(_PLAIN_FORMS)


def as_hex(bits: str) -> str:
    """
    >>> as_hex("10011010"), as_hex("000011")
    ('0x9A', '0x03')
    """
    digits = (len(bits) + 3) // 4
    return f"0x{int(bits, 2):0{digits}X}"


def as_decimal(bits: str) -> str:
    from decimal import Decimal  # Python's own `str` refuses a number of more than 4,300 digits.

    return str(Decimal(int(bits, 2)))


def as_letter(bits: str) -> str | None:
    """The ASCII character that 7 or 8 bits stand for, if it is one that can be seen.

    >>> as_letter("1000001"), as_letter("0000001"), as_letter("101")
    ('A', None, None)
    """
    return chr(int(bits, 2)) if len(bits) in (7, 8) and ord("!") <= int(bits, 2) <= ord("~") else None


def as_text(bits: str, block_bits: int) -> str | None:
    """The text that a message spells as utf8 or as 7-bit ascii, if any. The blocks' size says which to try first.

    >>> as_text("10010001101001", 7), as_text("1100001110101001", 4), as_text("00000000", 4)
    ('Hi', 'é', None)
    """
    for size in (7, 8) if block_bits % 7 == 0 else (8, 7):
        if len(bits) % size == 0:
            text = bytes(int(bits[at : at + size], 2) for at in range(0, len(bits), size)).decode(errors="replace")
            if text.isprintable() and "\ufffd" not in text:
                return text
    return None


def several_words_note(text: str, advice: str = _USE_BLOCKS) -> str | None:
    """A warning for bits that are read as one word but look like several. Groups of up to 4 bits are usual in one."""
    text = _unwrapped(_literal(text).digits)[0]
    listed = [group for group in re.split(r"[,;\r\n]", text) if group.strip()]
    spaced = re.findall(r"[^\s|_-]+", text)
    if len(listed) > 1 and any(len(group.strip()) > 1 for group in listed):
        count = len(listed)
    elif all(map(_could_stand_alone, spaced[:-1])) and (len(spaced) > 2 or all(map(_could_stand_alone, spaced))):
        count = len(spaced)
    else:
        count = 1
    return f"This looks like {count:,} words, but it was read as one. {advice}" if count > 1 else None


def _could_stand_alone(group: str) -> bool:
    return len(group) > 4 or group[:2].lower() in _BASES


def bits_as_text_note(text: str, spelling: str) -> str | None:
    """A warning for 0s and 1s that are read as characters, which is seldom meant."""
    if spelling in ("ascii", "utf8") and re.fullmatch(r"[01][01\s]{2,}", text.strip()):
        return f"Each 0 and 1 here was read as a character of {spelling} text, not as a bit."
    return None


def _unwrapped(text: str) -> tuple[str, int]:
    """The text inside any quotes and brackets, and how many characters stood before it."""
    text = text.translate(_PLAIN_FORMS)
    start, end = 0, len(text)
    while start < end:
        first, last = text[start], text[end - 1]
        if first.isspace():
            start += 1
        elif last.isspace():
            end -= 1
        elif end - start > 1 and ((first in QUOTES and last in QUOTES) or _BRACKETS.get(first) == last):
            start, end = start + 1, end - 1
        else:
            break
    return text[start:end], start


def _literal(text: str, spelling: str = "bits") -> "Literal":
    from hamming_tui.engine.literals import read_literal  # The Lab starts without it.

    return read_literal(text, spelling)


def _from_number(text: str, spelling: str) -> str:
    digits, own_spelling, width = _literal(text, spelling)
    spelling = own_spelling or spelling
    if spelling == "decimal":
        bits = _from_decimal(digits)
    elif spelling == "hex" and "0x" not in digits.lower():
        bits = _from_digits(f"0x{_unwrapped(digits)[0].rstrip('hH')}")
    elif spelling == "octal" and "0o" not in digits:
        bits = _from_digits(f"0o{_unwrapped(digits)[0]}")
    else:
        bits = _from_digits(digits)
    return bits if width is None else _to_width(bits, width)


def _from_digits(typed: str) -> str:
    text, offset = _unwrapped(typed)
    # A capital O is far more often a mistyped 0 than the sign of octal.
    prefix = {"0x": "0x", "0X": "0x", "0o": "0o"}.get(text[:2], "0b")
    digits, wanted = _BASES[prefix]
    text = re.sub(rf"(?i)(?<![0-9a-z]){prefix}_?", lambda match: " " * len(match[0]), text)
    found: list[str] = []
    separated = True
    for index, char in enumerate(text):
        if char.lower() in digits:
            found.append(char)
            separated = False
        elif char in _SEPARATORS and _separates(text, index, separated):
            separated = True
        elif not char.isspace():
            raise _stray(typed, offset + index, wanted, *_remedy(text, char, prefix))
    size = len(digits).bit_length() - 1
    return "".join(f"{int(digit, 16):0{size}b}" for digit in found)


def _separates(text: str, index: int, follows_separator: bool) -> bool:
    """A separator with no bit beside it may stand for a bit left out, which must not be passed over."""
    char, before, after = text[index], text[index - 1 : index], text[index + 1 : index + 2]
    if char == "|":
        return not follows_separator or index == 0
    if char == GAP:
        return before.isalnum() and after.isalnum()
    return not follows_separator and (char in ",;" or bool(after))


def _remedy(text: str, char: str, prefix: str) -> tuple[str, str | None]:
    """What to do about a stray character, and the other spelling that this advises, if any."""
    if char in _SEPARATORS:
        return "Is a bit missing there?", None
    if char in QUOTES or char in "()[]{}":
        return "Quotes and brackets must come in pairs, around the whole word.", None
    if char in _LOOKALIKES and (prefix != "0b" or re.fullmatch(r"[01OolI\W_]+", text)):
        return f"Did you mean the digit {_LOOKALIKES[char]}?", None
    if prefix != "0b":
        return "Hex digits are 0 to 9 and A to F." if prefix == "0x" else "Octal digits are 0 to 7.", None
    if re.fullmatch(r"[0-9][.,]?[0-9]*[eE]\+[0-9]+", text):
        return "A spreadsheet may have turned the bits into a number; write 0b before them.", None
    if text.isdigit():
        return "For a number, read it as decimal", "decimal"
    if re.fullmatch(r"[0-9a-fA-F]{2,}", text):
        return "For hex, write 0x first; for text, read it as ascii", "ascii"
    return "Bits are 0 and 1. For text, read it as ascii", "ascii"


def _stray(text: str, index: int, wanted: str, remedy: str, spelling: str | None = None) -> InputError:
    fault = f"{text[index]!r} at character {index + 1} of {quoted(text)} is not {wanted}."
    return OtherSpelling(fault, remedy, spelling) if spelling else InputError(f"{fault} {remedy}")


def _from_decimal(typed: str) -> str:
    text, offset = _unwrapped(typed)
    if stray := re.search(r"[^0-9]", text):
        raise _stray(typed, offset + stray.start(), "a decimal digit", "Give a whole number, 0 or more, such as 9.")
    if len(text) > MAX_BITS // 3:
        raise InputError(f"That number has {counted(len(text), 'digit')}; the limit is {MAX_BITS:,} bits.")
    return f"{int(text):b}" if text else ""


def _from_text(text: str, spelling: str) -> str:
    try:
        encoded = text.encode(spelling)
    except UnicodeEncodeError as error:
        if spelling == "ascii":
            raise _stray(text, error.start, "ASCII", "Read it as utf8", "utf8") from None
        raise _stray(text, error.start, "a character", "Type the text again.") from None
    size = 7 if spelling == "ascii" else 8
    return "".join(f"{byte:0{size}b}" for byte in encoded)


def _to_width(bits: str, width: int) -> str:
    if not 1 <= width <= MAX_BITS:
        raise InputError(f"The width must be from 1 to {MAX_BITS:,} bits, not {width:,}.")
    needed = bits.lstrip("0")
    if len(needed) > width:
        raise InputError(f"{quoted(bits)} does not fit in {counted(width, 'bit')}: it needs {len(needed):,}.")
    return needed.zfill(width)
