"""Users' text: safe to show, and comparable."""

import re
import unicodedata

from hamming_tui.text.errors import InputError

LONGEST_NAME = 200
# Controls, halves of surrogate pairs, and the marks that reorder or hide what follows them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]")


def one_line(text: str) -> str:
    """The text with single spaces, and with nothing that a terminal would act on."""
    spaced = " ".join(text.split())
    return spaced if spaced.isprintable() else " ".join(_UNPRINTABLE.sub("", spaced).split())


def printable(text: str) -> str:
    """As `one_line`, but keeping the lines and their spacing."""
    return "\n".join(_UNPRINTABLE.sub("", line.replace("\t", " ")) for line in text.split("\n"))


def match_key(text: str) -> str:
    """Equal for names or ids that differ only in letter case, spacing, Unicode form or the curl of an apostrophe.

    Random variants and saved progress hang on this value, so it must never change.
    """
    folded = unicodedata.normalize("NFKC", one_line(text).replace("’", "'")).casefold()
    return one_line(unicodedata.normalize("NFKC", folded))


def student_name(typed: str) -> str:
    name = unicodedata.normalize("NFC", one_line(typed))
    if len(name) > LONGEST_NAME:
        raise InputError(f"That name has {len(name):,} characters; the limit is {LONGEST_NAME}.")
    return name
