"""Asking the teacher whose some work is, and acting on the answer."""

import re
from collections import defaultdict
from dataclasses import replace

from hamming_tui.classroom.evidence.claims import Claim
from hamming_tui.classroom.evidence.likeness import agrees, class_key, sorted_words
from hamming_tui.classroom.evidence.register import Register, Student, tags_of
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import LEAVE_OUT, ONE_BY_ONE, Choice, Doubt, digest
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.names import name_key, plain_words
from hamming_tui.text.user_text import match_key

MANY = 3
"""An email or a name that this many students share is nobody's own."""
_BY_NAME = Choice("by-name", "Yes: go by the names")


def without_shared_logins(entries: list[Entry], docket: Docket) -> list[Entry]:
    """A class may use one login. That is one question, and not a contradiction for each student."""
    names_by_tag: dict[str, list[str]] = defaultdict(list)
    for person in dict.fromkeys(entry.person for entry in entries if entry.answered and not entry.owner):
        for tag in tags_of(person):
            names = names_by_tag[tag]
            if len(names) < MANY and not any(agrees(person.name, name) for name in names):
                names.append(person.name)
    shared = {tag for tag, names in names_by_tag.items() if len(names) == MANY}
    return [_without_login(entry, shared, docket) for entry in entries] if shared else entries


def _without_login(entry: Entry, shared: set[str], docket: Docket) -> Entry:
    person = entry.person
    if not (logins := [tag for tag in tags_of(person) if tag in shared]):
        return entry
    text = f"Several names came with '{logins[0]}'. Did these students share it?"
    review = docket.ask("login", (logins[0],), text, [_BY_NAME, ONE_BY_ONE])
    review.show(f"{person.name}: {entry.in_brief}")
    if review.chosen == ONE_BY_ONE:
        return entry
    own_id, email, *others = ("" if match_key(t) in shared else t for t in (person.id, person.email, *person.other_ids))
    person = person._replace(id=own_id, email=email, other_ids=tuple(filter(None, others)))
    return replace(entry, person=person, doubts=entry.doubts if review.chosen else (*entry.doubts, review.doubt()))


class WhoReviews:
    def __init__(self, register: Register, docket: Docket) -> None:
        self._register, self._docket = register, docket

    def give(self, student: Student, claim: Claim) -> Student:
        student.entries += claim.entries
        typed = claim.person.name
        is_a_tag = typed in (claim.person.id, claim.person.email)
        if sorted_words(typed) != sorted_words(student.person.name) and not is_a_tag:
            self._docket.note(f"'{typed}' was taken for '{student.label}'.")
        return student

    def ask(
        self,
        claim: Claim,
        text: str,
        candidates: list[Student],
        *,
        may_be_new: bool = True,
        stranger: Student | None = None,
        unlikely: list[Student] | None = None,
    ) -> None:
        """The `stranger` holds the work so far. The `unlikely` can be chosen, but their marks do not wait."""
        if not claim.has_answers:
            return
        person, candidates = claim.person, list(dict.fromkeys(candidates))
        offered = {_choice_for(student): student for student in (*candidates, *(unlikely or ()))}
        another = Choice("another", f"Another student, called '{person.name}'")
        choices = [*offered, another, LEAVE_OUT] if may_be_new else [*offered, LEAVE_OUT]
        owner_tags = tags_of(claim.owner) if claim.owner else []
        about = (name_key(person.name), *tags_of(person), *owner_tags, class_key(person.group) + claim.key)
        review = self._docket.ask("who", about, text, choices)
        review.show(*(entry.in_brief for entry in claim.entries if entry.answered))
        for student in candidates[:4]:
            theirs = next((entry.in_brief for entry in student.entries if entry.answered), "has handed in nothing else")
            review.show(f"{student.label}: {theirs}")
        if stranger:
            stranger.entries = [entry for entry in stranger.entries if entry not in claim.entries]
        if review.chosen in offered:
            self.give(offered[review.chosen], claim)
        elif review.chosen == another:
            self.give(stranger or self._register.add(person, claim.key), claim)
        elif review.chosen is None:
            self._hold_apart(claim, review.doubt(), candidates, stranger)

    def _hold_apart(self, claim: Claim, doubt: Doubt, candidates: list[Student], stranger: Student | None) -> None:
        """Until it is decided, the work stands under its own name, and is not graded."""
        apart = stranger or self._register.set_apart(claim.person, claim.key)
        apart.entries += [replace(entry, doubts=(*entry.doubts, doubt)) for entry in claim.entries]
        for student in candidates:
            student.doubts.append(doubt)
            if not stranger:
                apart.near.append(student.label)
                if not student.on_roster:
                    student.near.append(apart.label)


def _choice_for(student: Student) -> Choice:
    letters = "-".join(re.findall("[a-z0-9]+", plain_words(student.person.name)))[:16].strip("-")
    where = "" if student.on_roster or not student.entries else f", of {student.entries[0].location}"
    return Choice(f"{letters or 'student'}-{digest(student.identity, 4)}", f"{student.label}{where}")
