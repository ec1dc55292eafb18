"""Which exercise a cell or a heading means: `3`, `Q3`, `Response 3`, `3. Did it arrive intact?`, `3 data`."""

import re
from collections.abc import Sequence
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
_MOST_OPENING_QUESTIONS = 5
_DATA = re.compile(r"\b(data|daten|donn[ée]es|datos)\b")
_ONLY_DATA = re.compile(rf"\W*(b\W+)?(the )?{_DATA.pattern}( bits)?\W*")
_MARKS = re.compile(r"(\[(score|feedback)\]|\(%\))$|^\S+( \S+)? /[0-9.,]+$|^\S+ \(?(marks?|points?|score|feedback)\)?$")
"""Platforms export each question's marks beside its answers."""
_CANVAS = re.compile(r"[0-9]{3,}: ")
"""Canvas puts its own number for a question before the question's text."""


class Label(NamedTuple):
    id: str
    rest: str
    """What else the heading says."""


class Columns(NamedTuple):
    """Where one exercise is answered, in a sheet that has a row for each student."""

    id: str
    answer: int
    data: int | None = None


class ExerciseLabels:
    def __init__(self, ids: Sequence[str]) -> None:
        self.ids = ids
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

    def columns(self, headings: dict[int, str]) -> tuple[list[Columns], bool]:
        """The columns of each exercise, and whether they had to be matched to the exercises by their order."""
        keys = {at: key for at, text in headings.items() if not _MARKS.search(key := match_key(text))}
        prefixes = {at: prefix for at, key in keys.items() if (prefix := _PREFIX.match(key))}
        if any(prefix["response"] and keys[at][-1].isdigit() for at, prefix in prefixes.items()):
            # Beside "Response 1", Moodle's "Question 1" holds the question's text.
            keys = {at: key for at, key in keys.items() if not (at in prefixes and prefixes[at]["question"])}
        canvas = {at: key[found.end() :] for at, key in keys.items() if (found := _CANVAS.match(key))}
        if canvas and not any(self.find(keys[at]) for at in canvas):
            keys = canvas
            if len(keys) == len(self.ids) and not any(map(self.find, keys.values())):
                return [Columns(name, at) for name, at in zip(self.ids, keys, strict=True)], True
        by_id = {at: label for at, key in keys.items() if (label := self.find(key))}
        by_order = self._in_order(keys)
        needs_order = bool(by_order.keys() - by_id.keys()) and len(by_order) >= len(by_id)
        return _paired(by_order if needs_order else by_id), needs_order

    def _in_order(self, keys: dict[int, str]) -> dict[int, Label]:
        """A form numbers its questions itself, whatever their ids are, and its first may ask for the name."""
        count = len(self.ids)
        numbers = ExerciseLabels([str(number) for number in range(1, count + _MOST_OPENING_QUESTIONS + 1)])
        found = {at: (int(label.id), label.rest) for at, key in keys.items() if (label := numbers.find(key))}
        used = {number for number, _ in found.values()}
        first = min(used) if len(used) == count and max(used) - min(used) < count else 1
        return {
            at: Label(self.ids[number - first], rest) for at, (number, rest) in found.items() if number - first < count
        }


def _paired(labels: dict[int, Label]) -> list[Columns]:
    """Two answer columns for one exercise are both kept, so that a difference between them goes to review."""
    paired: list[Columns] = []
    latest: dict[str, int] = {}
    for at, (name, rest) in sorted(labels.items(), key=lambda item: bool(_ONLY_DATA.fullmatch(item[1].rest))):
        if name in latest and paired[latest[name]].data is None and (_DATA.search(rest) or re.match(r"b\b", rest)):
            paired[latest[name]] = paired[latest[name]]._replace(data=at)
        else:
            latest[name] = len(paired)
            paired.append(Columns(name, at))
    return paired
