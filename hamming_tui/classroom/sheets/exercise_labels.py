"""Which exercise a cell or a heading means: `3`, `Q3`, `Response 3`, `3. Did it arrive intact?`, `3 data`."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from hamming_tui.text.user_text import match_key

_RESPONSE = "response|answer|antwort|r[ée]ponse|respuesta"
_QUESTION = "question|frage|pregunta"
_OTHER = "exerci[sc]e|ex|qn?|task|problem|aufgabe|ejercicio|no|#"
_PREFIX = re.compile(
    rf"(?:(?:(?P<response>{_RESPONSE})|(?P<data>data))(?: to| for)?(?: (?:{_QUESTION}|{_OTHER}))?"
    rf"|(?P<question>{_QUESTION})|{_OTHER})[.:#_ ]*"
)
_END_OF_ID = re.compile(r"(?:[.):]|[.,]0+)?(?:\s|$)|[.):_(-](?=\D)|(?<=[0-9])(?=[a-z]\b)")
_LONGEST_LABEL = 120
_DATA = re.compile(r"\b(data|daten|donn[ée]es|datos)\b")
_ONLY_DATA = re.compile(rf"\W*([b-d]\W+)?(the )?{_DATA.pattern}( bits)?\W*")


class Label(NamedTuple):
    id: str
    rest: str
    """What else the heading says."""


class ExerciseLabels:
    def __init__(self, ids: Sequence[str], without_data: Collection[str] = ()) -> None:
        self.ids, self.without_data = ids, without_data
        self._by_key = {match_key(name): name for name in ids}
        self._indices: dict[str, int | None] = {name: index for index, name in enumerate(ids)}

    def index(self, text: str) -> int | None:
        """The place in `ids` of the exercise that a cell names."""
        if text not in self._indices:
            label = self.find(text)
            self._indices[text] = None if label is None else self._indices[label.id]
        return self._indices[text]

    def find(self, text: str) -> Label | None:
        key = match_key(text)
        if key in self._by_key:
            return Label(self._by_key[key], "")
        prefix = _PREFIX.match(key)
        for start in (0, prefix.end()) if prefix else (0,):
            for end in reversed(list(_END_OF_ID.finditer(key, start, _LONGEST_LABEL))):
                whole, cut = key[start : end.end()].strip(), key[start : end.start()]
                if name := self._by_key.get(whole) or self._by_key.get(cut):
                    return Label(name, "data" if start and prefix and prefix["data"] else key[end.end() :])
        return None


def says_data(text: str) -> bool:
    return bool(_DATA.search(text)) or is_part_b(text)


def is_part_b(text: str) -> bool:
    return bool(re.match(r"b\b", text))


def says_only_data(text: str) -> bool:
    return bool(_ONLY_DATA.fullmatch(text))


def question_text_columns(headings: dict[int, str]) -> dict[int, int]:
    """Beside "Response 1", Moodle's "Question 1" holds the question's text. Gives the second's place by the first's."""
    places: dict[tuple[str, str], int] = {}
    for at, heading in headings.items():
        prefix = _PREFIX.match(key := match_key(heading))
        if prefix and prefix.lastgroup in ("response", "question") and key[prefix.end() :].isdigit():
            places[prefix.lastgroup, key[prefix.end() :]] = at
    numbers = [number for role, number in places if role == "response" and ("question", number) in places]
    return {places["response", number]: places["question", number] for number in numbers}
