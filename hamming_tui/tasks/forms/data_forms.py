"""Data that is asked for as a letter, in decimal or in hex, and not as bits."""

import re
from functools import lru_cache

from hamming_tui.engine.bits import QUOTES, as_decimal, as_hex, as_letter, parse_bits, plain_forms
from hamming_tui.engine.literals import read_literal
from hamming_tui.tasks.base.prompts import BITS, DIGITS, Entry, Prompt
from hamming_tui.tasks.forms.typed import read_bits
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

PHRASES = {"bits": "", "ascii": " as an ASCII character", "decimal": " as a decimal number", "hex": " in hex"}
_KEYPADS = {"bits": BITS, "ascii": (), "decimal": DIGITS, "hex": (*DIGITS, *"ABCDEF")}
_LABELS = {
    form: re.compile(rf"(?i)^(?:(?:the|data|answer|is|{names})(?: *[:=] *| +))+(?=.)")
    for form, names in {"ascii": "ascii|letter|character|char", "decimal": "decimal|number", "hex": "hex"}.items()
}


def data_prompt(form: str) -> Prompt:
    shown = f"Type the data{PHRASES[form] or ' bits, from left to right'}:"
    return Prompt("data", f"The data{PHRASES[form]}", shown, Entry.BOX, keypad=_KEYPADS[form], first_hint="places")


def spell_data(bits: str, form: str) -> str:
    """The bits, and after them what they are in `form`."""
    if form == "bits":
        return bits
    spelled = {"ascii": as_letter, "decimal": as_decimal, "hex": as_hex}[form](bits)
    return f"{bits} ({spelled})" if spelled else bits


def are_bits(text: str, length: int) -> bool:
    """Whether the text is all the bits of the data, which no letter or number of that size can be."""
    if read_literal(text).spelling == "bits":
        return True
    bare = f"|[01]{{{length}}}" if length > 1 else ""
    return re.fullmatch(f"0b[01]{{{length},}}{bare}", "".join(text.split())) is not None


@lru_cache(maxsize=8192)
def read_data(text: str, length: int, form: str) -> str:
    """The bits, with zeros in front to make up `length`. A value that is too large comes back longer."""
    if form == "bits" or are_bits(text, length):
        return read_bits(text, length)
    text = plain_forms(text).strip()
    # The bits may stand in front, as in "1001011 = K".
    if both := re.fullmatch(rf"(?:0b)?([01]{{{length}}}) *(?:= *(.+)|\((.+)\))", text):
        if read_data(both[2] or both[3], length, form) != both[1]:
            raise InputError(f"The two parts of {quoted(text)} do not say the same. Give only the data{PHRASES[form]}.")
        return both[1]
    text = _LABELS[form].sub("", text)
    if len(text) == 3 and text[0] in QUOTES and text[2] in QUOTES:
        text = text[1]
    if form == "ascii" and not (len(text) == 1 and text.isascii()):
        raise InputError(f"{quoted(text)} is not one ASCII character.")
    if form == "hex" and read_literal(text, form).spelling is None:
        digits = re.fullmatch(r"(?i)(?:0x|#|\$)?([0-9a-f ]+)h?", text)
        if digits is None:
            raise InputError(f"{quoted(text)} is not hex. Use the digits 0 to 9 and A to F.")
        text, form = f"0x{digits[1]}", "bits"
    return parse_bits(text, form).lstrip("0").zfill(length)
