"""The file names of answer sheets. Hand-ins are found by them, so they must never change.

They are safe on every file system. A hash keeps apart names whose plain letters are the same.
"""

import hashlib
import re
import unicodedata

from hamming_tui.text.user_text import match_key


def sheet_name(student: str) -> str:
    """In version 1, a student had this one sheet for every quiz."""
    return f"{_slug(student, 40) or 'student'}-{_digest(student)[:16]}.csv"


def quiz_sheet_name(student: str, title: str) -> str:
    return f"{sheet_name(student).removesuffix('.csv')}-{_slug(title, 24) or 'quiz'}-{_digest(title)[:8]}.csv"


def _slug(text: str, length: int) -> str:
    letters = unicodedata.normalize("NFKD", match_key(text)).encode("ascii", "ignore").decode()
    return "-".join(re.findall("[a-z0-9]+", letters))[:length].rstrip("-")


def _digest(text: str) -> str:
    return hashlib.sha256(match_key(text).encode()).hexdigest()
