"""Whose work is whose. A folder, an email or a name that is alone settles it; a short or near name only suggests it."""

from collections import Counter
from collections.abc import Sequence

from hamming_tui.classroom.evidence.claims import (
    Claim,
    are_halves,
    are_plainly_two,
    claims_of,
    has_other_class,
    has_other_tags,
    one_by_one,
)
from hamming_tui.classroom.evidence.likeness import (
    agrees,
    class_key,
    is_placeholder,
    is_short,
    loose_words,
    sorted_words,
)
from hamming_tui.classroom.evidence.register import Register, Student, misspelled_as, tags_of
from hamming_tui.classroom.evidence.who_reviews import MANY, WhoReviews, without_shared_logins
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.sheets.entries import NO_NAME, Entry
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.text.user_text import match_key

_MOST_SEARCHED = 50
"""Each search for a misspelled name reads the whole class."""
_MOST_ASKED_ABOUT = 5
"""More names than this that are like nobody's mean the wrong roster, not as many nicknames."""
_MOST_CANDIDATES = 40


def gather(entries: list[Entry], roster: Sequence[Person], docket: Docket) -> list[Student]:
    """The roster's students in its order, then the others by name."""
    register = Register(roster)
    _Gatherer(register, docket).place_all(claims_of(without_shared_logins(entries, docket)))
    return register.students()


class _Gatherer:
    def __init__(self, register: Register, docket: Docket) -> None:
        self._register, self._docket, self._who = register, docket, WhoReviews(register, docket)
        self._folders: dict[Person, Student] = {}
        self._strangers: list[tuple[Claim, Student]] = []
        self._contradicted: list[tuple[Claim, Student, str]] = []
        """Claims whose email or id is that of a student with another name. The name's owner may turn up later."""
        self._searched: set[str] = set()

    def place_all(self, claims: list[Claim]) -> None:
        """The firmest evidence is taken first, and the order of the files plays no part."""
        claims = sorted(claims, key=self._firmness)
        self._place_folders([(claim.owner, claim) for claim in claims if claim.owner])
        named = [claim for claim in claims if not claim.owner and claim.person.name != NO_NAME]
        unknown = [claim for claim in named if not self._place(claim)]
        parts = [part for claim in unknown for part in self._separated(claim)]
        for part in parts:
            self._place_unknown(part)
        for claim, student, tag in self._contradicted:
            self._ask_about_tag(claim, student, tag)
        if self._register.listed:
            self._ask_about_strangers()
        for claim in claims:
            if claim.person.name == NO_NAME:
                self._ask_about_nameless(claim)

    def _firmness(self, claim: Claim) -> tuple[bool, bool, int, Person, Person]:
        tags = tags_of(claim.person)
        is_listed = any(map(self._register.tagged, tags))
        words = len(loose_words(claim.person.name))
        return not is_listed, not tags, -words, claim.person, claim.owner or claim.person

    def _place_folders(self, claims: list[tuple[Person, Claim]]) -> None:
        for owner in dict.fromkeys(owner for owner, _ in claims):
            self._folders[owner] = self._student_of_folder(owner)
        folders_with = Counter(claim.person for _, claim in claims)
        for owner, claim in claims:
            self._place_in_folder(claim, owner, is_from_a_template=folders_with[claim.person] >= MANY)

    def _student_of_folder(self, owner: Person) -> Student:
        if numbered := self._register.tagged(owner.other_ids[0]):
            names = owner.name, numbered.person.name
            if agrees(*names) or any(map(is_placeholder, names)):
                return numbered
        named = [each for each in self._register.named(owner.name) if each not in self._folders.values()]
        return named[0] if len(named) == 1 and named[0].on_roster else self._register.add(owner)

    def _place_in_folder(self, claim: Claim, folder: Person, is_from_a_template: bool) -> None:
        """The folder outranks the name typed inside, unless that is plainly somebody else's."""
        typed, owner = claim.person.name, self._folders[folder]
        named = self._register.named(typed)
        if named:
            is_own = owner in named or (is_short(typed) and agrees(typed, folder.name))
        else:
            is_own = agrees(typed, folder.name) or agrees(typed, owner.person.name)
        others = [] if is_own else named or self._register.within(typed)
        if not (is_own or others):
            is_own = is_short(typed) or is_from_a_template or any(map(is_placeholder, (typed, owner.person.name)))
        if is_own:
            self._who.give(owner, claim)
        else:
            text = f"The folder of {owner.label} holds answers under the name '{typed}'. Whose are they?"
            self._who.ask(claim, text, [owner, *others], may_be_new=not others)

    def _place(self, claim: Claim) -> bool:
        """Returns False for a name that is nobody's yet, or that could be several students'."""
        person, named = claim.person, self._register.named(claim.person.name)
        if tagged := self._tagged(person, named):
            self._place_by_tag(claim, *tagged, named)
            return True
        named = [student for student in named if not has_other_tags(person, student)]
        if len(named) > 1 and all(student.person.group for student in named):
            named = [student for student in named if class_key(student.person.group) == class_key(person.group)]
        is_vague = is_short(person.name) and not tags_of(person) and not any(each.on_roster for each in named)
        if len(named) != 1 or is_vague or has_other_class(person, named[0]):
            return False
        self._who.give(named[0], claim)
        return True

    def _tagged(self, person: Person, named: list[Student]) -> tuple[Student, str] | None:
        emails_first = sorted(tags_of(person), key=lambda tag: "@" not in tag)
        for tag in (*emails_first, match_key(person.name)):
            if student := self._register.tagged(tag):
                shares_a_word = bool(loose_words(person.name) & loose_words(student.person.name))
                # A small number may be anything, such as a row's, so some of the name must agree with it.
                is_small = tag.isdigit() and len(tag) < 3 and tag != match_key(person.name)
                if shares_a_word or not is_small or student in named:
                    return student, tag
        return None

    def _place_by_tag(self, claim: Claim, student: Student, tag: str, named: list[Student]) -> None:
        typed = claim.person.name
        name_agrees = student in named if named else agrees(typed, student.person.name)
        if name_agrees or match_key(typed) == tag:
            self._who.give(student, claim)
        else:
            self._contradicted.append((claim, student, tag))

    def _ask_about_tag(self, claim: Claim, student: Student, tag: str) -> None:
        typed, what = claim.person.name, "email" if "@" in tag else "id"
        text = f"The name '{typed}' came with the {what} {tag}, which is that of {student.label}."
        named = self._register.named(typed)
        is_listed = any(each.on_roster for each in named)
        self._who.ask(claim, f"{text} Whose answers are they?", [student, *named], may_be_new=not is_listed)

    def _separated(self, claim: Claim) -> list[Claim]:
        """If several students may have typed this name, a decision on one entry says nothing about the next."""
        name = claim.person.name
        if tags_of(claim.person):
            return [claim]
        fits_several = len(self._alike(claim)) > 1
        if fits_several or is_short(name) or self._register.named(name):
            return one_by_one(claim, joins_copies=not fits_several)
        return [claim]

    def _alike(self, claim: Claim) -> list[Student]:
        register, name = self._register, claim.person.name
        if found := [*register.named(name), *register.within(name)]:
            return list(dict.fromkeys(found))
        if name not in self._searched and len(self._searched) == _MOST_SEARCHED:
            return []
        self._searched.add(name)
        # With no roster, two names that are alike are two students, unless their answers are two halves of one.
        halves = [student for student in register.others if are_halves(claim, student)]
        return misspelled_as(name, [*register.listed, *halves])

    def _place_unknown(self, claim: Claim) -> None:
        if not claim.key and self._place(claim):  # It may be a student who has been added since.
            return
        if candidates := [student for student in self._alike(claim) if not are_plainly_two(claim, student)]:
            self._ask_who(claim, candidates)
        else:
            self._strangers.append((claim, self._who.give(self._register.add(claim.person, claim.key), claim)))

    def _ask_about_strangers(self) -> None:
        """A name that is like nobody's may be the nickname of one who seems not to have handed in."""
        for owner, student in self._folders.items():
            if not student.on_roster:
                self._strangers.append((Claim(owner, owner, list(student.entries)), student))
        strangers = [(claim, student) for claim, student in self._strangers if claim.has_answers]
        missing = self._register.missing()
        for claim, student in strangers:
            alike = misspelled_as(claim.person.name, missing) if claim.owner else []
            if alike or (missing and len(strangers) <= _MOST_ASKED_ABOUT):
                self._ask_who(claim, alike or missing[:_MOST_CANDIDATES], student)
            else:
                self._docket.note(f"'{student.label}' is not on the class list.")

    def _ask_about_nameless(self, claim: Claim) -> None:
        """The work is likeliest to be that of one who has none. If all on the roster have some, it is anyone's."""
        likely = (self._register.missing() or self._register.listed)[:_MOST_CANDIDATES]
        everyone = [*self._register.listed, *self._register.others]
        rest = [student for student in everyone if student not in likely and student.person.name != NO_NAME]
        for part in one_by_one(claim, joins_copies=True):
            text = "A row has answers but no name. Whose are they?"
            self._who.ask(part, text, likely, unlikely=[s for s in rest[:_MOST_CANDIDATES] if not s.is_stand_in])

    def _ask_who(self, claim: Claim, candidates: list[Student], stranger: Student | None = None) -> None:
        name = claim.person.name
        if all(sorted_words(student.person.name) == sorted_words(name) for student in candidates):
            text = f"More than one student may be called '{name}'."
        elif any(student.on_roster for student in candidates):
            text = f"'{name}' is not on the class list."
        else:
            text = f"'{name}' is like another name on the sheets."
        self._who.ask(claim, f"{text} Whose answers are these?", candidates, stranger=stranger)
