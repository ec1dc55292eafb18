"""The ways in which a student's name may have been spelled when their random words were drawn."""

import unicodedata
from collections.abc import Iterable, Sequence

from hamming_tui.classroom.evidence.likeness import is_misspelling, is_within, sorted_words
from hamming_tui.text.user_text import match_key

WAYS = {
    "handed-out": "As they were recorded at hand-out",
    "roster": "As on the class list",
    "typed": "As on the answer sheets",
    "surname-comma": "With the surname first, and a comma",
    "surname-first": "With the surname first",
    "surname-last": "With the surname last",
    "unnamed": "Not at all: everyone had the same worksheet",
}
SUGGESTED = ("handed-out", "roster", "typed")
"""The ways that some file shows. The others are only possible."""

Spellings = dict[str, str]
"""One student's, by way."""


class Speller:
    def __init__(self, handed_out: Sequence[str]) -> None:
        self.handed_out = handed_out
        self._recorded: dict[str, list[str]] = {}
        for name in distinct(handed_out):
            self._recorded.setdefault(sorted_words(name), []).append(name)

    def spellings(self, listed: str, typed: str) -> Spellings:
        surname, comma, rest = listed.partition(",")
        *given, last = [*rest.split(), surname.strip()] if comma else listed.split() or [""]
        first = " ".join(given)
        return {
            "handed-out": self._as_recorded(listed) or self._as_recorded(typed) or listed,
            "roster": listed,
            "typed": typed,
            "surname-comma": f"{last}, {first}".strip(", "),
            "surname-first": f"{last} {first}".strip(),
            "surname-last": f"{first} {last}".strip(),
            "unnamed": "",
        }

    def is_recorded(self, spelling: str) -> bool:
        return spelling in self._recorded.get(sorted_words(spelling), ())

    def recorded_like(self, name: str) -> list[str]:
        """For a name that was corrected after hand-out."""
        if self._as_recorded(name):
            return []
        return [other for other in self.handed_out if is_within(name, other) or is_misspelling(name, other)]

    def _as_recorded(self, name: str) -> str:
        same = self._recorded.get(sorted_words(name), [])
        if name in same:
            return name
        return same[0] if len(same) == 1 else ""


def with_longer_surnames(name: str) -> list[str]:
    """Such as "van Dijk, Priya" for "Priya van Dijk"."""
    words = [] if "," in name else name.split()[:6]
    cuts = range(1, len(words) - 1)
    return [f"{' '.join(words[cut:])}{comma} {' '.join(words[:cut])}" for cut in cuts for comma in (",", "")]


def as_it_may_be_typed(name: str) -> list[str]:
    """The first name alone, and the name without its accents."""
    first = name.rpartition(",")[2].split()[:1]
    letters = unicodedata.normalize("NFKD", name)
    return [*first, "".join(letter for letter in letters if not unicodedata.combining(letter))]


def distinct(names: Iterable[str]) -> list[str]:
    """One of each group that gives the same words."""
    by_key: dict[str, str] = {}
    for name in names:
        by_key.setdefault(match_key(name), name)
    return list(by_key.values())
