"""When two names are the same, and when they may mean one person."""

import difflib
import re
from functools import lru_cache

from hamming_tui.classroom.sheets.names import NameColumns, plain_words
from hamming_tui.text.user_text import match_key

_CLOSE = 0.8
_MARKED_BLIND = re.compile(r"(participant|participante|teilnehmer( in)?)( [0-9]+)?")
"""What Moodle calls a student when work is marked blind."""


def tag_key(tag: str) -> str:
    """Equal for an id and what a spreadsheet makes of it, which is to drop the zeros in front."""
    return (tag.lstrip("0") or "0") if tag.isdigit() else match_key(tag)


def class_key(group: str) -> str:
    return plain_words(group).replace(" ", "")


@lru_cache(maxsize=4096)
def is_placeholder(name: str) -> bool:
    """Whether this only stands where a name should, as "Your name" and "Participant 9001" do."""
    return bool(_MARKED_BLIND.fullmatch(plain_words(name)) or NameColumns([name]))


@lru_cache(maxsize=4096)
def sorted_words(name: str) -> str:
    """Equal for names that differ only in letter case, commas and the order of their words."""
    return " ".join(sorted(match_key(name).translate(str.maketrans(",()", "   ")).split()))


@lru_cache(maxsize=4096)
def loose_words(name: str) -> frozenset[str]:
    """Without accents or hyphens."""
    return frozenset(plain_words(name).split())


def is_short(name: str) -> bool:
    """A first name alone may be several students'."""
    return len(match_key(name).replace(",", " ").split()) < 2


def is_within(one: str, other: str) -> bool:
    """Whether one name has all the words of the other, or the same words run together."""
    first, second = loose_words(one), loose_words(other)
    if not (first and second):
        return False
    return (
        _has_all(first, second)
        or _has_all(second, first)
        or _is_run_together(first, second)
        or _is_run_together(second, first)
    )


def _has_all(whole: frozenset[str], part: frozenset[str]) -> bool:
    """Beside a word that they share, an initial stands for its word."""
    initials = {word[0] for word in whole - part if word.isalpha()} if whole & part else set()
    return part - whole <= initials


def _is_run_together(joined: frozenset[str], apart: frozenset[str]) -> bool:
    letters = "".join(joined)
    return len(joined) < len(apart) and len(letters) == len("".join(apart)) and all(word in letters for word in apart)


def is_misspelling(one: str, other: str) -> bool:
    """Names that differ in a digit, as `Student 1` and `Student 2` do, were meant to."""
    first, second = (" ".join(sorted(loose_words(name))) for name in (one, other))
    if [*filter(str.isdigit, first)] != [*filter(str.isdigit, second)]:
        return False
    pairs = ((first, second), (plain_words(one), plain_words(other)))
    matchers = (difflib.SequenceMatcher(None, *pair) for pair in pairs)
    return any(matcher.quick_ratio() >= _CLOSE and matcher.ratio() >= _CLOSE for matcher in matchers)


def agrees(one: str, other: str) -> bool:
    """Whether the names do not contradict each other, where an email, an id or a folder already says who it is."""
    first, second = loose_words(one), loose_words(other)
    has_same_initials = sorted(word[0] for word in first) == sorted(word[0] for word in second)
    return is_within(one, other) or (has_same_initials and (bool(first & second) or is_misspelling(one, other)))
