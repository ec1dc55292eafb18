"""Whose rows are whose: the names on answer sheets, joined to one another and to a roster."""

import difflib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from hamming_tui.classroom.names import Person, name_key, plain_words
from hamming_tui.classroom.sheet_rows import Row
from hamming_tui.text.phrases import listing
from hamming_tui.text.user_text import match_key

_LIKENESS = 0.8
_MOST_SEARCHED = 50
"""Each search for a near name reads the whole roster. More strangers than this mean the wrong roster."""


@dataclass
class Student:
    person: Person
    """As the roster has them, or else as their first row does."""
    on_roster: bool = False
    rows: list[Row] = field(default_factory=list)
    near: list[str] = field(default_factory=list)
    """Other names that may mean the same student. They are pointed out, and never joined."""
    has_namesake: bool = False

    @property
    def label(self) -> str:
        tag = self.person.id or self.person.email
        return f"{self.person.name} ({tag})" if self.has_namesake and tag else self.person.name


def gather(rows: Iterable[Row], roster: Sequence[Person] = ()) -> tuple[list[Student], list[str]]:
    """The roster's students in its order, then the others by name; and what the teacher should check."""
    rows_of: dict[Person, list[Row]] = defaultdict(list)
    for row in rows:
        rows_of[row.student].append(row)
    listed, notes = _Listed(roster), list[str]()
    tags, others = _tags(rows_of), dict[tuple[str, str], Student]()
    for person, own in rows_of.items():
        student = listed.find(person, by_name_alone=not tags[person])
        if student is None:
            student = others.setdefault((name_key(person.name), tags[person]), Student(person))
        elif _words(person.name) != _words(student.person.name) and person.name not in (person.id, person.email):
            notes.append(f"'{person.name}' was taken for '{student.person.name}', who has the same id or email.")
        student.rows += own
    strangers = [others[key] for key in sorted(others, key=lambda key: (match_key(others[key].person.name), key))]
    students = [*listed.students, *strangers]
    namesakes = Counter(name_key(student.person.name) for student in students)
    for student in students:
        student.has_namesake = namesakes[name_key(student.person.name)] > 1
    _find_near_names(strangers, listed.students)
    return students, notes + [note for student in strangers if (note := _doubt(student, bool(roster)))]


class _Listed:
    def __init__(self, roster: Sequence[Person]) -> None:
        self.students = [Student(person, on_roster=True) for person in roster]
        self._by_name: dict[str, list[Student]] = defaultdict(list)
        self._by_words: dict[str, list[Student]] = defaultdict(list)
        self._by_tag: dict[str, list[Student]] = defaultdict(list)
        for student in self.students:
            name, number, *_ = student.person
            self._by_name[name_key(name)].append(student)
            # Namesakes are told to type their id after their name.
            for words in {_words(name), _words(f"{name} {number}")}:
                self._by_words[words].append(student)
            for tag in _all_tags(student.person):
                self._by_tag[tag].append(student)

    def find(self, person: Person, by_name_alone: bool) -> Student | None:
        named = self._by_name.get(name_key(person.name)) or self._by_words.get(_words(person.name), [])
        if len(named) == 1 and by_name_alone:
            return named[0]
        for tag in (*_all_tags(person), match_key(person.name)):
            # A bare number may be anything, such as a row's, so some of the name must agree with it.
            is_enough = "@" in tag or tag == match_key(person.name)
            found = [each for each in self._by_tag.get(tag, []) if is_enough or _share_a_word(person, each.person)]
            if len(found) == 1:
                return found[0]
        return None


def _all_tags(person: Person) -> list[str]:
    return list(dict.fromkeys(match_key(tag) for tag in (person.id, person.email, *person.other_ids) if tag))


def _tags(people: Iterable[Person]) -> dict[Person, str]:
    """What tells each from their namesakes on the sheets: an id, or else an email. Empty for one who has none."""
    by_name: dict[str, list[Person]] = defaultdict(list)
    for person in people:
        by_name[name_key(person.name)].append(person)
    tags: dict[Person, str] = {}
    for group in by_name.values():
        ids, emails = ([match_key(getattr(person, kind)) for person in group] for kind in ("id", "email"))
        telling = next((values for values in (ids, emails) if len(set(values) - {""}) > 1), None)
        tags |= {person: (telling[at] or "?") if telling else "" for at, person in enumerate(group)}
    return tags


def _words(name: str) -> str:
    return " ".join(sorted(match_key(name).translate(str.maketrans(",()", "   ")).split()))


def _loose(name: str) -> str:
    return " ".join(sorted(plain_words(name).split()))


def _share_a_word(one: Person, other: Person) -> bool:
    return not set(plain_words(one.name).split()).isdisjoint(plain_words(other.name).split())


def _find_near_names(strangers: list[Student], listed: list[Student]) -> None:
    by_loose: dict[str, list[Student]] = defaultdict(list)
    for student in (*listed, *strangers):
        by_loose[_loose(student.person.name)].append(student)
    on_roster = {loose: set(loose.split()) for loose, group in by_loose.items() if group[0].on_roster}
    for number, stranger in enumerate(strangers):
        loose = _loose(stranger.person.name)
        alike = [loose]
        if number < _MOST_SEARCHED and loose not in on_roster:
            words = set(loose.split())
            alike += [other for other, theirs in on_roster.items() if words <= theirs or theirs <= words]
            alike += difflib.get_close_matches(loose, on_roster, n=1, cutoff=_LIKENESS)
        others = (other for key in alike for other in by_loose[key][:5] if other is not stranger)
        stranger.near = list(dict.fromkeys(other.label for other in others))


def _doubt(student: Student, has_roster: bool) -> str:
    near = listing((f"'{name}'" for name in student.near), "or")
    if student.has_namesake and not (student.person.id or student.person.email):
        return f"'{student.label}' could be {near}. Give the id in a column called 'id', in {student.rows[0].file}."
    if has_roster:
        return f"'{student.label}' is not on the roster." + (f" Is this {near}?" if near else "")
    is_first = student.near and student.label < min(student.near) and not student.has_namesake
    return f"'{student.label}' is marked apart from {near}. Are they one student?" if is_first else ""
