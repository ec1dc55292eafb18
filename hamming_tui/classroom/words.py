"""Which spelling of a name gave a student's random words.

A fingerprint, a question or a paper's code shows it. Without those, the answers must match one spelling beyond luck, or
bear out the way in which the whole class's names were spelled. The spelling that merely scores best is never taken.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from math import prod

from hamming_tui.classroom.docket import Docket
from hamming_tui.classroom.entries import Entry
from hamming_tui.classroom.likeness import is_misspelling, is_short, is_within, sorted_words
from hamming_tui.classroom.luck import BEYOND_LUCK, Luck
from hamming_tui.classroom.names import plain_words
from hamming_tui.classroom.register import Student
from hamming_tui.classroom.reviews import ONE_BY_ONE, Choice, Review
from hamming_tui.classroom.sheet_rows import Row, place_rows
from hamming_tui.classroom.versions import Versions
from hamming_tui.text.user_text import match_key

_WAYS = {
    "handed-out": "as they were recorded at hand-out",
    "roster": "as on the roster",
    "typed": "as on the answer sheets",
    "surname-comma": "with the surname first, and a comma",
    "surname-first": "with the surname first",
    "surname-last": "with the surname last",
    "unnamed": "not at all: everyone had the same worksheet",
}
_SUGGESTED = ("handed-out", "roster", "typed")
_ENOUGH_TO_SHOW = 6
_STUDENTS_POOLED = 30
_MOST_CLASSMATES = 120
_CLEARLY_LIKELIER = 100
_SOMEWHAT_LIKELIER = 2.5
_BEYOND_A_NEAR_MISS = 30


def find_words(students: list[Student], versions: Versions, handed_out: Sequence[str], docket: Docket) -> None:
    """Gives each entry its spelling, or else a doubt."""
    if versions.random_ids:
        _WordFinder(students, versions, handed_out, docket).find()


class _WordFinder:
    def __init__(self, students: list[Student], versions: Versions, handed_out: Sequence[str], docket: Docket) -> None:
        self._students, self._versions, self._handed_out, self._docket = students, versions, handed_out, docket
        self._recorded: dict[str, list[str]] = {}
        for name in handed_out:
            self._recorded.setdefault(sorted_words(name), []).append(name)
        self._luck = Luck(versions)
        self._unproven: dict[Entry, dict[str, str]] = {}
        """The entries that only their answers can speak for, each with its spelling in each way."""

    def find(self) -> None:
        found: dict[Entry, str | None] = {}
        for student in self._students:
            for entry in student.entries:
                if entry.answered and not entry.doubts:
                    found[entry] = self._proven(entry, self._spellings(student, entry))
        for student in self._students:
            student.entries = [self._with_words(student, entry, found.get(entry, "")) for entry in student.entries]

    def _spellings(self, student: Student, entry: Entry) -> dict[str, str]:
        typed, listed = entry.person.name, student.person.name
        surname, comma, rest = listed.partition(",")
        *given, last = [*rest.split(), surname.strip()] if comma else listed.split() or [""]
        first = " ".join(given)
        recorded = self._as_recorded(listed) or self._as_recorded(typed)
        return {
            "handed-out": recorded or listed,
            "roster": listed,
            "typed": typed,
            "surname-comma": f"{last}, {first}".strip(", "),
            "surname-first": f"{last} {first}".strip(),
            "surname-last": f"{first} {last}".strip(),
            "unnamed": "",
        }

    def _as_recorded(self, name: str) -> str:
        same = self._recorded.get(sorted_words(name), [])
        return name if name in same else same[0] if len(same) == 1 else ""

    def _proven(self, entry: Entry, spellings: dict[str, str]) -> str | None:
        """The spelling that the sheet itself shows, or that the answers match beyond all doubt."""
        own = list(dict.fromkeys([spellings["typed"], *spellings.values()]))
        if entry.code and (spelling := self._by_code(entry, own)) is not None:
            return spelling
        if rows := [row for row in entry.rows if row.names_its_question and self._may_be_random(row.exercise)]:
            return self._by_questions(rows[:: 1 + len(rows) // _ENOUGH_TO_SHOW], own)
        if not any(self._may_be_random(row.exercise) for row in entry.answered):
            return own[0]
        self._unproven[entry] = spellings
        suggested = dict.fromkeys(spellings[way] for way in _SUGGESTED)
        return next((spelling for spelling in suggested if self._luck.is_plain(entry, spelling)), None)

    def _by_questions(self, rows: list[Row], own: list[str]) -> str:
        """The spelling that gives most of these questions. The others were edited, which marking will ask about."""
        strays: dict[str, int] = {}
        for spelling in own:
            strays[spelling] = len(self._versions.place(rows, spelling).strays)
            if not strays[spelling]:
                return spelling
        if min(strays.values()) == len(rows):
            # The name on the sheet may have been corrected since.
            for name in self._classmates:
                if not place_rows(self._versions.of(name), self._versions.labels, rows)[1]:
                    return name
        return min(strays, key=strays.__getitem__)

    def _may_be_random(self, label: str) -> bool:
        index = self._versions.labels.index(label)
        return index is None or self._versions.labels.ids[index] in self._versions.random_ids

    def _by_code(self, entry: Entry, own: list[str]) -> str | None:
        """A student who wrote on another's worksheet has that one's code."""
        code = plain_words(entry.code).replace(" ", "")
        for spelling in (*own, *self._classmates):
            if self._versions.code(spelling).replace("-", "").lower() == code:
                return spelling
        return None

    @cached_property
    def _classmates(self) -> list[str]:
        names = [*self._handed_out, *(student.person.name for student in self._students)]
        return list(dict.fromkeys(names))[:_MOST_CLASSMATES]

    def _with_words(self, student: Student, entry: Entry, spelling: str | None) -> Entry:
        if spelling is None:
            spelling, review = self._weighed(student, entry)
            if review and review.chosen is None:
                return replace(entry, doubts=(review.doubt(f"{entry.location}: {review.text}"),))
        if entry.code and entry.has_every_question and self._by_code(entry, [spelling]) == spelling:
            # The code stands for the whole paper. If the teacher typed another, the fingerprints beside it are not its.
            entry = replace(entry, rows=[row._replace(question="", fingerprint="") for row in entry.rows])
        return replace(entry, spelling=spelling)

    def _weighed(self, student: Student, entry: Entry) -> tuple[str, Review | None]:
        spellings = self._unproven[entry]
        about = (*student.identity, match_key(entry.person.name))
        alike = [name for name in self._classmates if name in self._handed_out and self._is_alike(name, student)]
        splits = _with_other_surnames(student.person.name)
        odds = {name: self._luck.odds(entry, name) for name in _distinct([*spellings.values(), *splits, *alike])}
        best, *others = sorted(odds, key=lambda name: -odds[name])
        way, review = self._way_of_the_class
        if not self._docket.has_decided("words", about):
            if odds[best] >= BEYOND_LUCK * max([1.0, *(odds[name] for name in others)]):
                return best, None
            if review and review.chosen is None:
                return "", review
            # A way that turns names round leaves open where a long name's surname begins.
            is_open = bool(splits) and way.startswith("surname")
            if is_open and odds[best] >= _CLEARLY_LIKELIER * max([1.0, *(odds[name] for name in others)]):
                return best, None
            if way and not is_open and self._is_borne_out(student, entry, spellings[way], odds):
                return spellings[way], None
        # A classmate's words are offered only if the answers point to them.
        classmates = sorted(self._classmates_odds(entry).items(), key=lambda pair: -pair[1])[:3]
        odds |= {name: chance for name, chance in classmates if chance > _SOMEWHAT_LIKELIER}
        names = sorted(_distinct(odds), key=lambda name: (-round(odds[name], 3), name != spellings["roster"]))
        offered = {Choice(self._versions.code(name).lower(), self._in_words(name)): name for name in names}
        text = f"The answers of {student.label} do not show which random words were asked. Which name gave them?"
        review = self._docket.ask("words", about, text, offered)
        review.show(entry.in_brief, *(self._first_question(name) for name in names))
        return offered.get(review.chosen or ONE_BY_ONE, ""), review

    def _is_alike(self, name: str, student: Student) -> bool:
        return is_within(name, student.person.name) or is_misspelling(name, student.person.name)

    def _is_borne_out(self, student: Student, entry: Entry, spelling: str, odds: dict[str, float]) -> bool:
        """A student may get everything wrong. That is in doubt only if other words fit, or nobody vouches for these."""
        own = self._luck.odds(entry, spelling)
        if own >= _CLEARLY_LIKELIER and own >= max(odds.values()):
            return True
        suggested = [odds.get(self._unproven[entry][way], own) for way in _SUGGESTED]
        if max(suggested) > _SOMEWHAT_LIKELIER * own and max(suggested) > _CLEARLY_LIKELIER / 10:
            return False
        if max(odds.values()) > _CLEARLY_LIKELIER * max(own, 1):
            return False
        misses = self._luck.hard_misses(entry, spelling)
        # The more classmates there are, the better the words of one of them may fit by luck.
        by_luck = max(_BEYOND_A_NEAR_MISS, 2 * len(self._classmates)) * max(own, 1)
        if misses and max(self._classmates_odds(entry).values(), default=0) > by_luck:
            return False
        way, review = self._way_of_the_class
        is_settled = review is not None or self._pooled_odds[way] >= BEYOND_LUCK
        if spelling in self._handed_out or (is_settled and student.on_roster):
            return True
        if is_short(spelling) and spelling and not student.on_roster:
            is_settled = False  # The worksheet may have had the whole name.
        elif review is not None:
            return True
        return own >= 0.5 or misses < (2 if is_settled else 1)

    def _classmates_odds(self, entry: Entry) -> dict[str, float]:
        return {name: self._luck.odds(entry, name) for name in self._classmates}

    @cached_property
    def _pooled_odds(self) -> dict[str, float]:
        """For each way that differs from those before it, how much better it explains the answers than luck does."""
        pooled: dict[str, float] = {}
        seen = set()
        sample = list(self._unproven.items())[:_STUDENTS_POOLED]
        for way in _WAYS:
            names = tuple(match_key(spellings[way]) for spellings in self._unproven.values())
            is_recorded = way != "handed-out" or any(each[way] in self._handed_out for each in self._unproven.values())
            if names not in seen and is_recorded:
                seen.add(names)
                pooled[way] = prod(self._luck.odds(entry, spellings[way]) for entry, spellings in sample)
        return pooled

    @cached_property
    def _way_of_the_class(self) -> tuple[str, Review | None]:
        """The way is empty if there is none, and each student must be asked about."""
        pooled = self._pooled_odds
        best, *others = sorted(pooled, key=lambda way: -pooled[way])
        suggested = ["handed-out"] if "handed-out" in pooled else [way for way in pooled if way in _SUGGESTED]
        if not self._docket.has_decided("spelling", ()):
            if pooled[best] >= BEYOND_LUCK * max([1.0, *(pooled[way] for way in others)]):
                return best, None
            if way := self._uncontested(suggested):
                return way, None
        choices = [Choice(way, self._way_in_words(way)) for way in (best, *others)]
        text = "The sheets do not show which random words were asked. How were the names spelled on the worksheets?"
        review = self._docket.ask("spelling", (), text, [*choices, ONE_BY_ONE])
        entry, spellings = next(iter(self._unproven.items()))
        review.show(entry.in_brief, *(self._first_question(name) for name in _distinct(spellings.values())))
        return review.decision if review.decision in pooled else "", review

    def _uncontested(self, suggested: list[str]) -> str:
        """The suggested way, if the answers clearly favour it over any other that is suggested, and no way over it."""
        pooled = self._pooled_odds
        way, *rivals = sorted(suggested, key=lambda way: -pooled[way])
        margin = _CLEARLY_LIKELIER if way == "handed-out" else _SOMEWHAT_LIKELIER
        is_contested = max(pooled.values()) > margin * pooled[way]
        return "" if is_contested or any(pooled[rival] * _CLEARLY_LIKELIER > pooled[way] for rival in rivals) else way

    def _way_in_words(self, way: str) -> str:
        spellings = list(self._unproven.values())
        unusual = (each for each in spellings if len({match_key(each[name]) for name in _SUGGESTED}) > 1)
        example = next(unusual, spellings[0])[way]
        return _WAYS[way].capitalize() + (f", as in '{example}'" if example else "")

    def _in_words(self, name: str) -> str:
        return f"{repr(name) if name else 'No name'}, with the code {self._versions.code(name)} on the worksheet"

    def _first_question(self, name: str) -> str:
        exercise = next(each for each in self._versions.of(name) if each.id in self._versions.random_ids)
        who = repr(name) if name else "No name"
        return f"{who} gives the code {self._versions.code(name)}, and {exercise.question} in exercise {exercise.id}"


def _with_other_surnames(name: str) -> list[str]:
    """Such as "van Dijk, Priya" for "Priya van Dijk"."""
    words = [] if "," in name else name.split()[:6]
    cuts = range(1, len(words) - 1)
    return [f"{' '.join(words[cut:])}{comma} {' '.join(words[:cut])}" for cut in cuts for comma in (",", "")]


def _distinct(names: Iterable[str]) -> list[str]:
    by_key: dict[str, str] = {}
    for name in names:
        by_key.setdefault(match_key(name), name)
    return list(by_key.values())
