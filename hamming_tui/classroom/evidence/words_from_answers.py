"""The random words of a sheet that does not show them.

The answers must match one spelling beyond luck, or bear out the way in which the whole class's names were spelled. The
spelling that merely scores best is never taken.
"""

import re
from collections.abc import Mapping
from functools import cached_property
from math import prod
from typing import NamedTuple

from hamming_tui.classroom.evidence.likeness import is_short
from hamming_tui.classroom.evidence.luck import Luck
from hamming_tui.classroom.evidence.register import Student
from hamming_tui.classroom.evidence.spellings import (
    SUGGESTED,
    WAYS,
    Speller,
    Spellings,
    as_it_may_be_typed,
    distinct,
    with_longer_surnames,
)
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import ONE_BY_ONE, Choice, Doubt, Review
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.text.user_text import match_key

# How many times likelier one spelling must make the answers than another.
_BEYOND_LUCK, _CLEARLY, _BEYOND_A_NEAR_MISS, _SOMEWHAT = 1000, 100, 30, 2.5
_ENDS_IN_AN_INITIAL = re.compile(r" [A-Za-z]\.?$")
_STUDENTS_POOLED = 30
_MOST_CLASSMATES = 120
_FEW = 2
"""A way that differs from another for so few students is asked about for them alone."""


class Unproven(NamedTuple):
    student: Student
    entry: Entry
    spellings: Spellings


class _ClassWay(NamedTuple):
    way: str
    """Empty if there is none yet, or if each student is to be asked about."""
    is_certain: bool = False
    review: Review | None = None


class Weigher:
    def __init__(
        self, everyone: list[Unproven], classmates: list[str], speller: Speller, versions: Versions, docket: Docket
    ) -> None:
        self._everyone, self._classmates = everyone, classmates[:_MOST_CLASSMATES]
        self._speller, self._versions, self._docket, self._luck = speller, versions, docket, Luck(versions)

    def spelling_of(self, each: Unproven, has_a_false_code: bool) -> str | Doubt:
        student, entry, spellings = each
        about = (*student.identity, match_key(entry.person.name))
        is_decided = self._docket.has_decided("words", about)
        for spelling in () if is_decided else distinct(spellings[way] for way in SUGGESTED):
            if self._luck.is_plain(entry, spelling):
                return spelling
        longer = with_longer_surnames(student.person.name)
        odds = self._odds_of_own_spellings(each)
        way, _, review = self._way_of_the_class
        if not is_decided:
            # A way that turns names round leaves open where a long name's surname begins.
            is_open = bool(longer) and way.startswith("surname")
            if (winner := _winner(odds, _CLEARLY if is_open else _BEYOND_LUCK)) is not None:
                return winner
            if review and review.chosen is None:
                return review.doubt(f"{entry.location}: {review.text}")
            if way and not (is_open or has_a_false_code) and self._is_borne_out(each, odds):
                return spellings[way]
        return self._ask(each, about, odds)

    def confirmed(self, each: Unproven, spelling: str) -> str | Doubt:
        """A workbook shows which words were printed for a row, but not whose paper was typed into it."""
        about = (*each.student.identity, match_key(each.entry.person.name))
        if not self._docket.has_decided("words", about):
            if not self._luck.is_others_work(each.entry, spelling):
                return spelling
            others = [*self._odds_of_own_spellings(each), *self._classmates]
            by_luck = _BEYOND_A_NEAR_MISS * max(1, self._luck.odds(each.entry, spelling))
            if all(self._luck.odds(each.entry, name) <= by_luck for name in others):
                return spelling
        return self._ask(
            each, about, self._odds_of_own_spellings(each) | {spelling: self._luck.odds(each.entry, spelling)}
        )

    def _odds_of_own_spellings(self, each: Unproven) -> dict[str, float]:
        name = each.student.person.name
        likely = [*each.spellings.values(), *with_longer_surnames(name), *self._speller.recorded_like(name)]
        odds = {spelling: self._luck.odds(each.entry, spelling) for spelling in distinct(likely)}
        possible = {spelling: self._luck.odds(each.entry, spelling) for spelling in as_it_may_be_typed(name)}
        is_new = {spelling: match_key(spelling) not in map(match_key, odds) for spelling in possible}
        return odds | {
            spelling: chance for spelling, chance in possible.items() if is_new[spelling] and chance > _SOMEWHAT
        }

    def _is_borne_out(self, each: Unproven, odds: dict[str, float]) -> bool:
        """A student may get everything wrong. That is in doubt only if other words fit, or nobody vouches for these."""
        (student, entry, spellings), (way, is_certain, review) = each, self._way_of_the_class
        spelling = spellings[way]
        own, misses = self._luck.odds(entry, spelling), self._luck.hard_misses(entry, spelling)
        if self._do_other_words_fit(each, odds, own, misses):
            return False
        # If the whole class's answers are for other words, the teacher has been asked about that once.
        is_settled_for_all = review is not None and self._pooled_odds[way] < 1
        if own < 1 and not is_settled_for_all and self._luck.is_others_work(entry, spelling):
            return False
        if self._speller.is_recorded(spelling) or (is_certain and student.on_roster):
            return True
        if self._has_an_untested_rival(each, spelling, own):
            return False
        is_likely = is_certain or self._pooled_odds[way] >= 1
        if student.on_roster:
            return is_likely or own >= 0.5 or not misses
        # With no roster, the worksheet may have had more of the name than the sheet has.
        if _ENDS_IN_AN_INITIAL.search(spelling) or self._is_shared(student):
            return own >= _CLEARLY
        if spelling and is_short(spelling):
            return own >= 0.5 or not misses
        return review is not None or own >= 0.5 or misses <= (1 if is_likely else 0)

    def _is_shared(self, student: Student) -> bool:
        """A name that two students gave is likelier a first name, such as Mary Ann, than the whole name of both."""
        name = match_key(student.person.name)
        others = (each.student for each in self._everyone if each.student is not student)
        return any(match_key(other.person.name) == name for other in others)

    def _has_an_untested_rival(self, each: Unproven, spelling: str, own: float) -> bool:
        """A spelling that few students have was not weighed for the class, so their own answers must rule it out."""
        untested = (each.spellings[way] for way in SUGGESTED if way not in self._pooled_odds)
        rivals = (name for name in untested if match_key(name) != match_key(spelling))
        return any(own < _CLEARLY * self._luck.odds(each.entry, name) for name in rivals)

    def _do_other_words_fit(self, each: Unproven, odds: dict[str, float], own: float, misses: int) -> bool:
        suggested = max(self._luck.odds(each.entry, each.spellings[way]) for way in SUGGESTED)
        if suggested > _SOMEWHAT * max(own, 4) or max(odds.values()) > _CLEARLY * max(own, 1):
            return True
        # The more classmates there are, the better the words of one of them may fit by luck.
        by_luck = max(_BEYOND_A_NEAR_MISS, 2 * len(self._classmates)) * max(own, 1)
        return misses > 0 and any(self._luck.odds(each.entry, name) > by_luck for name in self._classmates)

    def _ask(self, each: Unproven, about: tuple[str, ...], odds: dict[str, float]) -> str | Doubt:
        student, entry, spellings = each
        classmates = {name: self._luck.odds(entry, name) for name in self._classmates}
        likeliest = sorted(classmates, key=lambda name: -classmates[name])[:3]
        odds = odds | {name: classmates[name] for name in likeliest if classmates[name] > _SOMEWHAT}
        names = sorted(distinct(odds), key=lambda name: (-round(odds[name], 3), name != spellings["roster"]))
        offered = {Choice(self._versions.code(name).lower(), self._paper_of(name)): name for name in names}
        text = f"The answers of {student.label} do not show which random words were asked. Which worksheet was theirs?"
        review = self._docket.ask("words", about, text, offered)
        review.show(entry.in_brief)
        return offered[review.chosen] if review.chosen else review.doubt(f"{entry.location}: {text}")

    @cached_property
    def _pooled_odds(self) -> dict[str, float]:
        """For each way that differs from those before it, how much better it explains the answers than luck does."""
        names_in: dict[str, list[str]] = {}
        for way in WAYS:
            names = [each.spellings[way] for each in self._everyone]
            is_unused = way == "handed-out" and not any(map(self._speller.is_recorded, names))
            if not is_unused and all(_differ(names, others) for others in names_in.values()):
                names_in[way] = names
        sample = self._everyone[:_STUDENTS_POOLED]
        return {way: prod(self._luck.odds(each.entry, each.spellings[way]) for each in sample) for way in names_in}

    @cached_property
    def _way_of_the_class(self) -> _ClassWay:
        pooled = self._pooled_odds
        if not self._docket.has_decided("spelling", ()):
            if way := _winner(pooled, _BEYOND_LUCK):
                return _ClassWay(way, is_certain=True)
            if way := self._uncontested_way():
                return _ClassWay(way)
        choices = [Choice(way, self._way_in_words(way)) for way in sorted(pooled, key=lambda way: -pooled[way])]
        text = "The sheets do not show which random words were asked. How were the names spelled on the worksheets?"
        review = self._docket.ask("spelling", (), text, [*choices, ONE_BY_ONE])
        review.show("Look at one worksheet, and compare it with these:")
        review.show(*(self._paper_of(name) for name in distinct(self._example[way] for way in pooled)))
        review.show("If none fits, the seed in the exercise file was changed after hand-out. Change it back.")
        way = review.decision if review.decision in pooled else ""
        return _ClassWay(way or "", bool(way), review)

    def _uncontested_way(self) -> str:
        """The suggested way, if the answers clearly favour it over any other that is suggested, and no way over it."""
        pooled = self._pooled_odds
        first = next(iter(pooled))
        sample = self._everyone[:_STUDENTS_POOLED]
        astray = sum(self._luck.is_others_work(each.entry, each.spellings[first]) for each in sample)
        if astray > _FEW and 2 * astray > len(sample) and max(pooled.values()) < _CLEARLY:
            return ""
        if "handed-out" in pooled:
            return "handed-out" if max(pooled.values()) <= _CLEARLY * pooled["handed-out"] else ""
        way, *rivals = sorted((way for way in pooled if way in SUGGESTED), key=lambda way: -pooled[way])
        is_clear = all(pooled[way] >= _CLEARLY * pooled[rival] for rival in rivals)
        return way if is_clear and max(pooled.values()) <= _SOMEWHAT * pooled[way] else ""

    @cached_property
    def _example(self) -> Spellings:
        """The student whose spellings differ most."""
        return max((each.spellings for each in self._everyone), key=lambda own: len(distinct(own.values())))

    def _way_in_words(self, way: str) -> str:
        return f"{WAYS[way]}, as in '{self._example[way]}'" if self._example[way] else WAYS[way]

    def _paper_of(self, name: str) -> str:
        exercise = next(each for each in self._versions.of(name) if each.id in self._versions.random_ids)
        who = f"'{name}'" if name else "No name"
        return f"{who}: code {self._versions.code(name)}, with {exercise.question} in exercise {exercise.id}"


def _winner(odds: Mapping[str, float], margin: float) -> str | None:
    """The one that beats both luck and every other by this margin."""
    best, *others = sorted(odds, key=lambda name: -odds[name])
    return best if odds[best] >= margin * max([1.0, *(odds[name] for name in others)]) else None


def _differ(names: list[str], others: list[str]) -> bool:
    count = sum(match_key(name) != match_key(other) for name, other in zip(names, others, strict=True))
    return count > _FEW or 2 * count >= len(names) > 0
