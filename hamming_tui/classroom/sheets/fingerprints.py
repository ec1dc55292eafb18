"""Short names for a question and for a whole paper. Sheets hold them, so their recipes must never change."""

import hashlib
import re
from collections.abc import Iterable
from functools import lru_cache

from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.user_text import match_key

_LETTERS, _DIGITS = "ACDFHJKMNPRTUVWXY", "234679"
"""None is easily taken for another, in print or in handwriting."""

_id_key = lru_cache(maxsize=1024)(match_key)


def fingerprint(exercise: Exercise) -> str:
    """Changes with the id, the task, the bits or the convention."""
    return fingerprint_of(exercise.id, exercise.key)


def fingerprint_of(exercise_id: str, key: str) -> str:
    digest = hashlib.sha256(f"{_id_key(exercise_id)}|{key}".encode()).hexdigest()
    return f"q{digest[:8]}"  # The letter keeps a spreadsheet from taking it for a number.


def fingerprints_in(cell: str) -> list[str]:
    return re.findall("q[0-9a-f]{8}", cell.lower())


def paper_code(exercises: Iterable[Exercise]) -> str:
    """Such as `KM4-TX7`. It is printed on a worksheet, so that the paper can be matched to its words."""
    return code_of(" ".join(map(fingerprint, exercises)))


def is_same_code(code: str, typed: str) -> bool:
    return code.replace("-", "") == "".join(filter(str.isalnum, typed)).upper()


def code_of(fingerprints: str) -> str:
    number = int(hashlib.sha256(fingerprints.encode()).hexdigest(), 16)
    code = ""
    for alphabet in (_LETTERS, _LETTERS, _DIGITS, "-", _LETTERS, _LETTERS, _DIGITS):
        number, place = divmod(number, len(alphabet))
        code += alphabet[place]
    return code
