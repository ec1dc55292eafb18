"""The students who are known so far, from the roster and the sheets, and the ways to look one up."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from hamming_tui.classroom.evidence.likeness import is_misspelling, is_within, loose_words, sorted_words, tag_key
from hamming_tui.classroom.reviews.review import Doubt
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.names import Person, name_key
from hamming_tui.text.user_text import match_key


@dataclass(eq=False)
class Student:
    person: Person
    """As the roster has them, or else their folder or their first sheet."""
    on_roster: bool = False
    key: str = ""
    """Tells them from a namesake who has no id either."""
    entries: list[Entry] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    """Open reviews on whether some work is theirs."""
    near: list[str] = field(default_factory=list)
    """Other students whom this name may mean."""
    tag: str = ""
    """What is shown after the name of one who has a namesake."""
    is_stand_in: bool = False
    """Whether this only holds work whose owner is in doubt."""

    @property
    def has_namesake(self) -> bool:
        return bool(self.tag)

    @property
    def label(self) -> str:
        return f"{self.person.name} ({self.tag})" if self.tag else self.person.name

    @property
    def identity(self) -> tuple[str, ...]:
        """What the id of a review about them is made from. A roster may gain ids or emails, and that stays."""
        if self.on_roster:
            return name_key(self.person.name), self.key
        return name_key(self.person.name), *tags_of(self.person), self.key


def tags_of(person: Person) -> list[str]:
    return list(dict.fromkeys(match_key(tag) for tag in (person.id, person.email, *person.other_ids) if tag))


def tell_namesakes_apart(students: Sequence[Student]) -> None:
    """A stand-in is labelled as one, and does not change the label of the student whose name it bears."""
    namesakes: dict[str, list[Student]] = defaultdict(list)
    for student in students:
        student.tag = ""
        namesakes[name_key(student.person.name)].append(student)
    for group in (group for group in namesakes.values() if len(group) > 1):
        stand_ins = [student for student in group if student.is_stand_in]
        for number, student in enumerate(stand_ins, 1):
            student.tag = "in doubt" if len(stand_ins) == 1 else f"in doubt, no. {number}"
        _tag_each([student for student in group if not student.is_stand_in])


def _tag_each(namesakes: list[Student]) -> None:
    """With the first thing that is theirs alone."""
    if len(namesakes) < 2:
        return
    people = [student.person for student in namesakes]
    tags = [(person.id, person.email, *person.other_ids, person.group) for person in people]
    holders = Counter(tag for own in tags for tag in set(own))
    for number, (student, own) in enumerate(zip(namesakes, tags, strict=True), 1):
        student.tag = next((tag for tag in own if tag and holders[tag] == 1), f"no. {number}")


def students_of(roster: Iterable[Person]) -> list[Student]:
    students = [Student(person, on_roster=True) for person in roster]
    tell_namesakes_apart(students)
    for student in students:
        student.key = match_key(student.tag)
    return students


class Register:
    def __init__(self, roster: Iterable[Person]) -> None:
        self.listed = students_of(roster)
        self.others: list[Student] = []
        self._by_name: dict[str, list[Student]] = defaultdict(list)
        self._by_words: dict[str, list[Student]] = defaultdict(list)
        self._by_word: dict[str, list[Student]] = defaultdict(list)
        self._by_tag: dict[str, list[Student]] = defaultdict(list)
        for student in self.listed:
            self._index(student)

    def students(self) -> list[Student]:
        """The roster's in its order, then the others who have work, by name."""
        others = [student for student in self.others if student.entries]
        others.sort(key=lambda student: (match_key(student.person.name), student.identity))
        students = [*self.listed, *others]
        tell_namesakes_apart(students)
        return students

    def missing(self) -> list[Student]:
        return [student for student in self.listed if not any(entry.answered for entry in student.entries)]

    def add(self, person: Person, key: str = "") -> Student:
        self.others.append(student := Student(person, key=key))
        self._index(student)
        return student

    def set_apart(self, person: Person, key: str) -> Student:
        """A stand-in for work whose owner is in doubt. No other work is joined to it."""
        self.others.append(student := Student(person, key=key, is_stand_in=True))
        return student

    def named(self, name: str) -> list[Student]:
        """Those with just this name. The order of its words counts only where it tells two students apart."""
        return list(self._by_name.get(name_key(name)) or self._by_words.get(sorted_words(name), []))

    def tagged(self, tag: str) -> Student | None:
        """The one student who has this id or email."""
        found = self._by_tag.get(tag_key(tag), [])
        if len(found) > 1:  # 007 and 7 may be two students' after all.
            found = [student for student in found if match_key(tag) in tags_of(student.person)]
        return found[0] if len(found) == 1 else None

    def within(self, name: str) -> list[Student]:
        """Those whose name is this one with more words or fewer, or with other accents."""
        groups = sorted((self._by_word.get(word, []) for word in loose_words(name)), key=len)
        # A longer name has even the rarest of these words. A shorter one is looked for in small groups only.
        sharing = dict.fromkeys(s for n, group in enumerate(groups) if n == 0 or len(group) < 50 for s in group)
        return [student for student in sharing if is_within(name, student.person.name)]

    def _index(self, student: Student) -> None:
        name = student.person.name
        self._by_name[name_key(name)].append(student)
        # Namesakes are told to type their id after their name.
        for words in {sorted_words(name), sorted_words(f"{name} {student.person.id or student.tag}")}:
            self._by_words[words].append(student)
        for word in loose_words(name):
            self._by_word[word].append(student)
        for tag in set(map(tag_key, tags_of(student.person))):
            # A newcomer who used somebody's email does not make it any less theirs.
            if student.on_roster or not self._by_tag[tag]:
                self._by_tag[tag].append(student)


def misspelled_as(name: str, students: Iterable[Student]) -> list[Student]:
    return [each for each in students if is_misspelling(name, each.person.name) or is_within(name, each.person.name)]
