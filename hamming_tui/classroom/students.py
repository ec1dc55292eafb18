"""Whose work is whose. A folder, an email or a name that is alone settles it; a short or near name only suggests it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

from hamming_tui.classroom.docket import Docket
from hamming_tui.classroom.entries import Entry
from hamming_tui.classroom.likeness import agrees, is_short, loose_words, sorted_words
from hamming_tui.classroom.names import Person, name_key, plain_words
from hamming_tui.classroom.register import Register, Student, misspelled_as, tags_of, tell_namesakes_apart
from hamming_tui.classroom.reviews import LEAVE_OUT, Choice, digest
from hamming_tui.text.user_text import match_key

_MOST_SEARCHED = 50
"""Each search for a misspelled name reads the whole class."""
_MOST_ASKED_ABOUT = 5
"""More names than this that are like nobody's mean the wrong roster, not as many nicknames."""
_MOST_CANDIDATES = 40
_UNNAMED = re.compile(r"(participant|participante|teilnehmer( in)?)( [0-9]+)?")
"""What Moodle calls a student when work is marked blind."""


class _Claim(NamedTuple):
    """Entries that say the same about whose they are."""

    person: Person
    owner: Person | None
    entries: list[Entry]
    key: str = ""
    """Set where the name could be several students', so that each entry must be judged alone."""


def gather(entries: Iterable[Entry], roster: Sequence[Person], docket: Docket) -> list[Student]:
    """The roster's students in its order, then the others by name."""
    return _Gatherer(roster, docket).gather(entries)


class _Gatherer:
    def __init__(self, roster: Sequence[Person], docket: Docket) -> None:
        self._register, self._docket = Register(roster), docket
        self._folders: dict[Person, Student] = {}
        self._searches = 0

    def gather(self, entries: Iterable[Entry]) -> list[Student]:
        groups: dict[tuple[Person, Person | None], list[Entry]] = defaultdict(list)
        for entry in entries:
            groups[entry.person, entry.owner].append(entry)
        claims = [_Claim(person, owner, own) for (person, owner), own in groups.items()]
        # The firmest evidence is taken first, and the order of the files plays no part.
        claims.sort(key=self._firmness)
        for owner in dict.fromkeys(claim.owner for claim in claims if claim.owner):
            self._folders[owner] = self._owner_of(owner)
        unknown = [claim for claim in claims if not self._place(claim)]
        self._place_unknown([part for claim in unknown for part in self._separated(claim)])
        others = [student for student in self._register.others if student.entries]
        students = [
            *self._register.listed,
            *sorted(others, key=lambda each: (match_key(each.person.name), each.identity)),
        ]
        tell_namesakes_apart(students)
        return students

    def _firmness(self, claim: _Claim) -> tuple[bool, bool, bool, int, Person, Person]:
        tags = tags_of(claim.person)
        is_listed = any(map(self._register.tagged, tags))
        words = len(loose_words(claim.person.name))
        return claim.owner is None, not is_listed, not tags, -words, claim.person, claim.owner or claim.person

    def _owner_of(self, owner: Person) -> Student:
        numbered = self._register.tagged(owner.other_ids[0])
        if numbered and (
            agrees(owner.name, numbered.person.name) or _is_unnamed(owner) or _is_unnamed(numbered.person)
        ):
            return numbered
        named = [each for each in self._register.named(owner.name) if each not in self._folders.values()]
        return named[0] if len(named) == 1 and named[0].on_roster else self._register.add(owner)

    def _place(self, claim: _Claim) -> bool:
        """Returns False for a name that is nobody's yet, or that could be several students'."""
        person, named = claim.person, self._register.named(claim.person.name)
        if claim.owner:
            self._place_in_folder(claim, self._folders[claim.owner], named)
            return True
        if tagged := self._tagged(person, named):
            student, tag = tagged
            if match_key(person.name) == tag or (
                student in named if named else agrees(person.name, student.person.name)
            ):
                self._give(student, claim)
            else:
                what = "email" if "@" in tag else "id"
                text = f"The name '{person.name}' came with the {what} {tag}, which is that of {student.label}."
                self._ask(claim, f"{text} Whose answers are they?", [student, *named], or_stranger=not named)
            return True
        named = [student for student in named if not _is_another(person, student)]
        is_vague = is_short(person.name) and not tags_of(person) and not any(each.on_roster for each in named)
        if len(named) != 1 or is_vague:
            return False
        self._give(named[0], claim)
        return True

    def _tagged(self, person: Person, named: list[Student]) -> tuple[Student, str] | None:
        for tag in (*sorted(tags_of(person), key=lambda tag: "@" not in tag), match_key(person.name)):
            if student := self._register.tagged(tag):
                shares_a_word = bool(loose_words(person.name) & loose_words(student.person.name))
                # A small number may be anything, such as a row's, so some of the name must agree with it.
                is_small = tag.isdigit() and len(tag) < 3 and tag != match_key(person.name)
                if shares_a_word or not is_small or student in named:
                    return student, tag
        return None

    def _place_in_folder(self, claim: _Claim, owner: Student, named: list[Student]) -> None:
        """The folder outranks the name typed inside, unless that is plainly somebody else's."""
        typed, others = claim.person.name, [student for student in named if student is not owner]
        folder = claim.owner.name if claim.owner else ""
        is_own = owner in named or (not others and (agrees(typed, folder) or agrees(typed, owner.person.name)))
        is_nickname = not others and (is_short(typed) or _is_unnamed(owner.person)) and not self._register.within(typed)
        if is_own or is_nickname or (is_short(typed) and agrees(typed, folder)):
            self._give(owner, claim)
        else:
            text = f"The folder of {owner.label} holds answers under the name '{typed}'. Whose are they?"
            others = others or self._register.within(typed)
            self._ask(claim, text, [owner, *others], or_stranger=not others)

    def _separated(self, claim: _Claim) -> list[_Claim]:
        name = claim.person.name
        could_be = {*self._register.named(name), *self._register.within(name)}
        if tags_of(claim.person) or not (is_short(name) or len(could_be) > 1 or self._register.named(name)):
            return [claim]
        parts: list[_Claim] = []
        for entry in sorted(claim.entries, key=lambda entry: (-len(entry.content), entry.key)):
            # Two who typed one name get the same words, and may well give the same answers.
            copied = (
                part for part in parts if not entry.answered or (len(could_be) < 2 and _is_copy(entry, part.entries))
            )
            if original := next(copied, None):
                original.entries.append(entry)
            else:
                twins = sum(part.entries[0].key == entry.key for part in parts)
                parts.append(_Claim(claim.person, None, [entry], f"{entry.key}{twins}"))
        return parts

    def _place_unknown(self, claims: list[_Claim]) -> None:
        strangers = []
        for claim in claims:
            if not claim.key and self._place(claim):
                continue
            if candidates := self._candidates(claim):
                self._ask_who(claim, candidates)
            else:
                strangers.append((claim, self._give(self._register.add(claim.person, claim.key), claim)))
        for owner, student in self._folders.items():
            if self._register.listed and not student.on_roster and student.entries:
                strangers.append((_Claim(owner, owner, list(student.entries)), student))
        if self._register.listed:
            self._ask_about_strangers([(claim, student) for claim, student in strangers if _has_answers(claim)])

    def _candidates(self, claim: _Claim) -> list[Student]:
        register, name = self._register, claim.person.name
        found = [*register.named(name), *register.within(name)]
        if not found and self._searches < _MOST_SEARCHED:
            self._searches += 1
            # With no roster, two names that are alike are two students, unless their answers are two halves of one.
            halves = (student for student in register.others if _are_halves(claim.entries, student.entries))
            found = misspelled_as(name, [*register.listed, *halves])
        return [student for student in dict.fromkeys(found) if not _are_plainly_two(claim, student)]

    def _ask_about_strangers(self, strangers: list[tuple[_Claim, Student]]) -> None:
        """A name that is like nobody's may be the nickname of one who seems not to have handed in."""
        missing = [student for student in self._register.listed if not any(each.answered for each in student.entries)]
        for claim, student in strangers:
            alike = misspelled_as(claim.person.name, missing) if claim.owner else []
            if alike or (missing and len(strangers) <= _MOST_ASKED_ABOUT):
                self._ask_who(claim, alike or missing[:_MOST_CANDIDATES], student)
            else:
                self._docket.note(f"'{student.label}' is not on the roster.")

    def _ask_who(self, claim: _Claim, candidates: list[Student], stranger: Student | None = None) -> None:
        name, is_listed = claim.person.name, any(student.on_roster for student in candidates)
        if all(sorted_words(student.person.name) == sorted_words(name) for student in candidates):
            text = f"More than one student may be called '{name}'."
        else:
            text = f"'{name}' is not on the roster." if is_listed else f"'{name}' is like another name on the sheets."
        self._ask(claim, f"{text} Whose answers are these?", candidates, or_stranger=True, stranger=stranger)

    def _ask(
        self, claim: _Claim, text: str, candidates: list[Student], or_stranger: bool, stranger: Student | None = None
    ) -> None:
        """Until it is decided, the work stands apart under its own name, and is not graded."""
        if not _has_answers(claim):
            return
        offered = {_choice_for(student): student for student in dict.fromkeys(candidates)}
        another = Choice("another", f"Another student, called '{claim.person.name}'")
        about = (name_key(claim.person.name), *tags_of(claim.person), *(tags_of(claim.owner) if claim.owner else ()))
        choices = [*offered, another, LEAVE_OUT] if or_stranger else [*offered, LEAVE_OUT]
        review = self._docket.ask("who", (*about, claim.key), text, choices)
        review.show(*(entry.in_brief for entry in claim.entries if entry.answered))
        for student in list(offered.values())[:4]:
            theirs = next((entry.in_brief for entry in student.entries if entry.answered), "has handed in nothing else")
            review.show(f"{student.label}: {theirs}")
        if stranger:
            stranger.entries = [entry for entry in stranger.entries if entry not in claim.entries]
        if review.chosen in offered:
            self._give(offered[review.chosen], claim)
        elif review.chosen == another:
            self._give(stranger or self._register.add(claim.person, claim.key), claim)
        elif review.chosen is None:
            apart = stranger or self._register.set_apart(claim.person, claim.key)
            apart.entries += [replace(entry, doubts=(*entry.doubts, review.doubt())) for entry in claim.entries]
            for student in offered.values():
                student.doubts.append(review.doubt())
                if stranger is None:
                    apart.near.append(student.label)
                    student.near += [] if student.on_roster else [apart.label]

    def _give(self, student: Student, claim: _Claim) -> Student:
        student.entries += claim.entries
        typed, person = claim.person.name, student.person
        if claim.entries and sorted_words(typed) != sorted_words(person.name) and typed not in claim.person[1:3]:
            self._docket.note(f"'{typed}' was taken for '{student.label}'.")
        return student


def _has_answers(claim: _Claim) -> bool:
    return any(entry.answered for entry in claim.entries)


def _is_unnamed(person: Person) -> bool:
    return bool(_UNNAMED.fullmatch(plain_words(person.name)))


def _is_another(person: Person, student: Student) -> bool:
    """Whether the student has already come with another id or email than this person's."""
    seen = [entry.person for entry in student.entries]
    ids = {match_key(each.id) for each in seen if each.id}
    emails = {match_key(each.email) for each in seen if each.email}
    if person.id and ids:
        return match_key(person.id) not in ids
    return bool(person.email and emails) and match_key(person.email) not in emails


def _are_plainly_two(claim: _Claim, student: Student) -> bool:
    """Different ids part two students who are on no roster, and so do two rows of the workbook made for a class."""
    if student.on_roster:
        return False
    workbooks = {entry.source for entry in student.entries if entry.has_every_question}
    return _is_another(claim.person, student) or any(entry.source in workbooks for entry in claim.entries)


def _is_copy(entry: Entry, originals: list[Entry]) -> bool:
    """A sheet may be handed in twice. A quiz also leaves a fuller copy beside a sheet that it cannot write."""
    first = originals[0]
    is_another_row = entry.is_one_row and any(original.source == entry.source for original in originals)
    is_beside = first.source.startswith(entry.source.removesuffix(".csv") + "-")
    is_same = entry.content == first.content or (is_beside and entry.content <= first.content)
    is_in_one_folder = PurePath(entry.source).parent == PurePath(first.source).parent
    return is_same and is_in_one_folder and entry.time == first.time and not is_another_row


def _are_halves(first: list[Entry], second: list[Entry]) -> bool:
    ones, others = ({row.exercise for entry in group for row in entry.answered} for group in (first, second))
    return bool(ones and others) and ones.isdisjoint(others)


def _choice_for(student: Student) -> Choice:
    letters = "-".join(re.findall("[a-z0-9]+", plain_words(student.person.name)))[:16].strip("-")
    where = "" if student.on_roster or not student.entries else f", of {student.entries[0].location}"
    return Choice(f"{letters or 'student'}-{digest(student.identity, 4)}", f"{student.label}{where}")
