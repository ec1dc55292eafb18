"""What the heading of a column says about its exercise: an id, a form's own number, or the question itself."""

import re
from functools import cached_property
from typing import NamedTuple

from hamming_tui.classroom.sheets.exercise_labels import ExerciseLabels
from hamming_tui.classroom.sheets.names import plain_words
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.text.user_text import match_key

_LONGEST = 10_000
_MOST_EXTRA_QUESTIONS = 30
_MARKS = re.compile(
    r"(\[(score|feedback)\]|\(%\))$|^\S+( \S+)? /[0-9.,]+$|^\S+ \(?(marks?|points?|score|feedback)\)?$"
    r"|^(points|feedback|punkte) - |^(right answer|richtige antwort|réponse correcte|respuesta correcta) [0-9]"
)
"""Platforms export each question's marks beside its answers."""
_CANVAS = re.compile(r"[0-9]{3,}: ")
"""Canvas puts its own number for a question before the question's text. The next heading is the question's marks."""
_NO_ANSWER = re.compile(
    r"((what|which) )?(is |s )?(your )?(class|form|tutor group|group|section|set|year|period|teacher|school|room)"
    r"( (are you in|id|sis id|name|code))?|(any )?(comments?|notes?|remarks?|feedback)|klasse|classe|clase|grupo"
    r"|(total )?(grade|score|points|marks?)( [0-9]+)*|total|status|state|duration|time taken|n (in)?correct|id"
    r"|institution|department|completed|completion time|last modified time"
)
_BITS = re.compile(r"(?<![0-9])[01]{3,}(?![0-9])")
_GROUPED_BITS = re.compile(r"(?<![0-9])[01]{2,8}( [01]{1,8})+(?![0-9])")
_SIZE = re.compile(r"\b([0-9]+) (?:data )?bits?\b|\bcheck ([0-9]+)\b")
_NUMBER = re.compile(r"\b[0-9]+\b(?! (?:marks?|points?|pts)\b)")
_NAMED_VALUE = re.compile(r"\b(?:letter|character|number|value) ([^\W\d]|[0-9]+)\b")
_ALTERNATIVES = (
    ("odd parity", "even parity"),
    ("syndrome", "distance", "nearest", "encod", "repair", "intact", "many errors .*correct", "many errors .*detect"),
)
"""A heading that has some words of a group, but none of those that the question has, asks something else."""
_ASKS_IF_INTACT = re.compile(r"\b(intact|right|correct|valid|ok|error free)\b(?! (it|the)\b)")
_ASKS_IF_DAMAGED = re.compile(r"\b(errors?(?! free)|wrong|corrupt\w*|damaged|flipped|bad|not|need\w*|can)\b")
_COMMON_WORDS = frozenset(("the", "a", "of", "is", "it", "in", "with", "for", "data", "bit", "bits", "word"))


class Heading(NamedTuple):
    at: int
    text: str
    labelled: int | None
    """The index of the exercise whose id it starts with."""
    number: int | None
    """The number that it starts with, which may be a form's own."""
    rest: str
    """What it says after the id or the number."""
    quotes: tuple[int, ...]
    """The exercises whose bits or wording it holds. There are several only if it fits them equally well."""
    is_question: bool
    """Whether it looks like a question, of this quiz or of another."""

    @property
    def yes_is_intact(self) -> bool:
        """Whether it asks nothing of its own, or asks first whether a word is intact, as our wording does."""
        question = plain_words(self.rest.partition("?")[0]).removesuffix("with no error")
        if not re.search(r"[^\W\d]{2}", question):
            return True
        return bool(_ASKS_IF_INTACT.search(question)) and not _ASKS_IF_DAMAGED.search(question)


class _Text:
    """The parts of a question or a heading that tell one question from another."""

    def __init__(self, text: str) -> None:
        self.plain = plain_words(text[:_LONGEST])
        joined = (found[0].replace(" ", "") for found in _GROUPED_BITS.finditer(self.plain))
        self.separate_bits = set(_BITS.findall(self.plain))
        self.bits = self.separate_bits | set(joined)
        self.sizes = {"".join(found) for found in _SIZE.findall(self.plain)}
        self.words = {word for word in self.plain.split() if word.isalpha()} - _COMMON_WORDS


def is_about_marks(heading: str) -> bool:
    return bool(_MARKS.search(match_key(heading[:_LONGEST])))


def holds_canvas_marks(heading: str, heading_before: str) -> bool:
    return bool(_CANVAS.match(heading_before) and re.fullmatch(r"[0-9]+([.,][0-9]+)?", heading))


class HeadingReader:
    def __init__(self, versions: Versions) -> None:
        self._versions = versions
        self._numbers = ExerciseLabels([str(n) for n in range(1, len(versions.sample) + _MOST_EXTRA_QUESTIONS + 1)])

    def read(self, headings: dict[int, str]) -> list[Heading]:
        """Those of the headings that may have answers under them."""
        labels = self._versions.labels
        keys = {at: match_key(text[:_LONGEST]) for at, text in headings.items() if not is_about_marks(text)}
        canvas = {at: key[found.end() :] for at, key in keys.items() if (found := _CANVAS.match(key))}
        are_bits = all(keys[at].lstrip("01").startswith(":") for at in canvas)
        from_canvas = not are_bits and not any(labels.find(keys[at]) for at in canvas)
        read = []
        for at, key in (canvas if from_canvas else keys).items():
            label, number = labels.find(key), self._numbers.find(key)
            rest = label.rest if label else number.rest if number else key
            text = _Text(rest)
            if _NO_ANSWER.fullmatch(text.plain):
                continue
            is_question = from_canvas or "?" in rest or bool(text.bits) or self._is_in_our_words(text)
            place = (labels.index(label.id) if label else None, int(number.id) if number else None)
            read.append(Heading(at, headings[at], *place, rest, self._quoted_by(text), is_question))
        return read

    def number(self, heading: str) -> int | None:
        label = self._numbers.find(heading)
        return int(label.id) if label else None

    def holds_bits(self, heading: Heading) -> bool:
        return any(len(bits) > 3 for bits in _Text(heading.rest).separate_bits)

    def contradicts(self, heading: Heading, index: int) -> bool:
        """Whether the heading asks another question than this exercise does."""
        text, own, exercise = _Text(heading.rest), self._questions[index], self._versions.sample[index]
        # The setting of every question about codewords is "Hamming distance".
        setting = plain_words(exercise.setting).removesuffix("distance")
        for group in _ALTERNATIVES:
            said = {words for words in group if re.search(words, text.plain)}
            asked = {words for words in group if re.search(words, f"{setting} {own.plain}")}
            if said and asked and not said & asked:
                return True
        if index in heading.quotes:
            return False
        long_bits = {bits for bits in text.separate_bits if len(bits) > 3}
        if exercise.id in self._versions.random_ids or (long_bits and not text.bits & own.bits):
            return bool(long_bits - _Text(exercise.note).bits)
        if own.separate_bits - own.sizes:
            has_other_bits = len(own.separate_bits) > 1 and bool(long_bits - own.bits)
            named = set(_NAMED_VALUE.findall(text.plain)) - {str(heading.number)}
            return has_other_bits or bool(named - set(own.plain.split()))
        numbers = set(_NUMBER.findall(text.plain)) - {str(heading.number)}
        has_other_numbers = bool(numbers) and numbers.isdisjoint(_NUMBER.findall(own.plain))
        return has_other_numbers or bool(own.sizes and text.sizes - own.sizes)

    @cached_property
    def _questions(self) -> list[_Text]:
        return [_Text(exercise.wording) for exercise in self._versions.sample]

    def _is_in_our_words(self, text: _Text) -> bool:
        return bool(text.words) and any(own.words and own.words <= text.words for own in self._questions)

    def _quoted_by(self, text: _Text) -> tuple[int, ...]:
        if not (text.bits or text.sizes):
            return ()
        likeness: dict[int, tuple[bool, int, int, int]] = {}
        for index, own in enumerate(self._questions):
            if self._versions.labels.ids[index] in self._versions.random_ids:
                continue
            shared_words = len(own.words & text.words)
            has_wording = f" {own.plain} " in f" {text.plain} "
            if bits := own.separate_bits - own.sizes:
                fits = bits <= text.bits
            else:
                # A number of bits alone could be part of any question.
                fits = bool(own.sizes) and own.sizes <= text.sizes and shared_words >= 2
            if has_wording or fits:
                likeness[index] = (has_wording, len(bits), shared_words, -len(own.words) if has_wording else 0)
        best = max(likeness.values(), default=None)
        return tuple(index for index in likeness if likeness[index] == best)
