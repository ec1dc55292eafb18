"""What a sheet says about whose work it is, and the signs that two pieces of work are one student's or two."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import PurePath
from typing import NamedTuple

from hamming_tui.classroom.evidence.likeness import class_key, tag_key
from hamming_tui.classroom.evidence.register import Student
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.names import Person


class Claim(NamedTuple):
    """Entries that say the same about whose they are."""

    person: Person
    owner: Person | None
    entries: list[Entry]
    key: str = ""
    """Set where the name could be several students', so that each entry must be judged alone."""

    @property
    def has_answers(self) -> bool:
        return any(entry.answered for entry in self.entries)


def claims_of(entries: Iterable[Entry]) -> list[Claim]:
    groups: dict[tuple[Person, Person | None], list[Entry]] = defaultdict(list)
    for entry in entries:
        groups[entry.person, entry.owner].append(entry)
    return [Claim(person, owner, own) for (person, owner), own in groups.items()]


def one_by_one(claim: Claim, joins_copies: bool) -> list[Claim]:
    """Two who typed one name get the same words and may well give the same answers, so a copy may be no copy."""
    parts: list[Claim] = []
    for entry in sorted(claim.entries, key=lambda entry: (-len(entry.content), entry.key)):
        originals = [part for part in parts if not entry.answered or (joins_copies and _is_copy(entry, part.entries))]
        if originals:
            originals[0].entries.append(entry)
        else:
            twins = sum(part.entries[0].key == entry.key for part in parts)
            parts.append(Claim(claim.person, None, [entry], f"{entry.key}{twins}"))
    return parts


def has_other_tags(person: Person, student: Student) -> bool:
    """Whether the student has already come with another id or email than this person's."""
    ids = {tag_key(entry.person.id) for entry in student.entries if entry.person.id}
    emails = {tag_key(entry.person.email) for entry in student.entries if entry.person.email}
    if person.id and ids:
        return tag_key(person.id) not in ids
    return bool(person.email and emails) and tag_key(person.email) not in emails


def has_other_class(person: Person, student: Student) -> bool:
    classes = {class_key(entry.person.group) for entry in student.entries if entry.person.group}
    return bool(person.group and classes) and class_key(person.group) not in classes


def are_plainly_two(claim: Claim, student: Student) -> bool:
    """With no roster, these part two students: two ids, two emails at one school, or two rows of our workbook."""
    if student.on_roster:
        return False
    person, seen = claim.person, [entry.person for entry in student.entries]
    is_comparable = any((person.id and each.id) or _domain(person) == _domain(each) for each in seen)
    if is_comparable and has_other_tags(person, student):
        return True
    workbooks = {entry.source for entry in student.entries if entry.has_every_question}
    return any(entry.source in workbooks for entry in claim.entries)


def are_halves(claim: Claim, student: Student) -> bool:
    ones = {row.exercise for entry in claim.entries for row in entry.answered}
    others = {row.exercise for entry in student.entries for row in entry.answered}
    return bool(ones and others) and ones.isdisjoint(others)


def _domain(person: Person) -> str:
    return tag_key(person.email).rpartition("@")[2]


def _is_copy(entry: Entry, originals: list[Entry]) -> bool:
    """A sheet may be handed in twice. A quiz also leaves a fuller copy beside a sheet that it cannot write."""
    first = originals[0]
    # Two rows of a form may be two students', and so may two sheets that were pasted into one file.
    is_whole = entry.is_one_row or any(row.hints for row in entry.rows)
    is_another_row = is_whole and any(original.source == entry.source for original in originals)
    is_beside = first.source.startswith(entry.source.removesuffix(".csv") + "-")
    is_same = entry.content == first.content or (is_beside and entry.content <= first.content)
    is_in_one_folder = PurePath(entry.source).parent == PurePath(first.source).parent
    return is_same and is_in_one_folder and entry.time == first.time and not is_another_row
