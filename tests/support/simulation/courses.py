"""A class, the work that it did, and the marks that this work truly earns."""

import unicodedata
from dataclasses import dataclass, field, replace
from fractions import Fraction
from random import Random

from tests.support.simulation.quizzes import Meant, Quiz, answer_to, random_quiz

ON_SCREEN = ("folder", "moodle zip", "pasted")
OUR_BLANKS = ("workbook", "blank csv")
TYPED = ("typed by student", "typed by answer")
FORMS = ("web form", "moodle quiz", "canvas quiz")
ROUTES = (*ON_SCREEN, *OUR_BLANKS, *TYPED, *FORMS)

_FIRST_NAMES = ("Ada", "Max", "Zoë", "José", "Wei", "Priya", "Omar", "Hannah", "Łukasz", "Mary Ann", "Finn", "Chloé")
_SURNAMES = ("Byron", "Born", "Müller", "García", "Li", "Nair", "O'Neil", "Smith-Jones", "van Dijk", "Okafor", "Novak")
_AWKWARD_IDS = ("first", "last", "email", "name", "id", "data", "quiz", "student", "code", "date")


@dataclass(eq=False)
class Student:
    first: str
    last: str
    number: int
    skill: float

    @property
    def name(self):
        return f"{self.first} {self.last}"

    @property
    def surname_first(self):
        return f"{self.last}, {self.first}"

    @property
    def email(self):
        return f"s{self.number}@school.example"


@dataclass(eq=False)
class Work:
    """One sitting of one student."""

    student: Student
    name: str
    email: str
    """These two are as they stand in the sheet."""
    spelling: str
    """The one that gave the random words."""
    quiz: Quiz
    meant: list[Meant | None]
    cells: list[list[str]]
    """For each exercise, the answer and the data as they stand in the sheet."""
    folder: Student
    day: int = 3
    is_on_screen: bool = False
    is_for_this_quiz: bool = True
    lost: set[int] = field(default_factory=set)
    """The exercises whose answers cannot be had from the sheet any more."""
    places: list[tuple[str, int]] = field(default_factory=list)
    """The files and lines at which it was written."""

    @property
    def exercises(self):
        return self.quiz.file.exercises.for_student(self.spelling)


@dataclass
class Course:
    rng: Random
    route: str
    roster: str
    """Its shape, or else empty."""
    students: list[Student]
    handed_out: Quiz
    quiz: Quiz
    """The file as it is when the work is marked."""
    origins: list[int | None]
    """For each of its exercises, the index of that exercise in the quiz that was handed out."""
    works: list[Work] = field(default_factory=list)
    accidents: list[str] = field(default_factory=list)
    has_data_columns: bool = True
    """If not, a repair and its data share one cell."""
    remembers_hand_out: bool = False
    attempt: str = "last"
    """Which of several attempts the teacher wants to count."""
    renumberings: list[str] = field(default_factory=list)
    """What the teacher did to the file, such as "deleted-2"."""
    header: list[str] = field(default_factory=list)
    columns: dict[str, tuple[int, bool] | None] = field(default_factory=dict)
    """For each heading, the exercise that was answered under it, and whether it holds the data."""

    @property
    def works_by_route(self):
        """Those for this quiz that came by the class's own route."""
        is_on_screen = self.route in ON_SCREEN
        return [work for work in self.works if work.is_for_this_quiz and work.is_on_screen == is_on_screen]

    def listed(self, student):
        """The roster's spelling."""
        return student.surname_first if self.roster in ("canvas", "surnames first") else student.name

    def printed(self, student):
        """The spelling on the worksheets."""
        if "words_came_from_another_spelling" in self.accidents:
            return student.name if self.listed(student) != student.name else student.surname_first
        return self.listed(student)

    def sit(self, student, name=None, spelling=None, quiz=None, **details):
        """On screen the words come from the name that is typed, and on paper from the roster."""
        quiz = quiz or self.handed_out
        is_on_screen = details.setdefault("is_on_screen", self.route in ON_SCREEN)
        if name is None:
            name = self.listed(student) if self.route in OUR_BLANKS and not is_on_screen else student.name
        spelling = spelling or (name if is_on_screen else self.listed(student))
        meant = []
        for exercise in quiz.file.exercises.for_student(spelling):
            is_skipped = any(meant) and self.rng.random() < 0.08
            is_right = self.rng.random() < student.skill
            meant.append(None if is_skipped else answer_to(exercise, quiz.convention, is_right, self.rng))
        cells = [[self.rng.choice(each.spellings), each.data] if each else ["", ""] for each in meant]
        return Work(student, name, student.email, spelling, quiz, meant, cells, student, **details)

    def sit_again(self, work, **changes):
        """As if the student had done this instead."""
        self.works[self.works.index(work)] = other = self.sit(work.student, **changes)
        return other

    def shares(self, work):
        """For each exercise of the quiz that is marked."""
        meant = [None if origin is None else work.meant[origin] for origin in self.origins]
        return [Fraction(each.share if each else 0) for each in meant]

    def score(self, work):
        return sum(share * question.marks for share, question in zip(self.shares(work), self.quiz.slots, strict=True))

    def has_answers(self, work):
        return bool(work) and any(work.meant[origin] for origin in self.origins if origin is not None)

    def counting_work(self, student):
        own = [work for work in self.works if work.student is student and work.is_for_this_quiz]
        own.sort(key=lambda work: work.day)
        if not own:
            return None
        return {"first": own[0], "last": own[-1], "best": max(own, key=self.score)}[self.attempt]


def random_course(rng, route):
    """With no accident yet."""
    size = rng.randint(3, 6)
    numberings = [[""] * size, [""] * size, list("abcdef"[:size]), [str(number + 1) for number in range(size)]]
    if route in (*ON_SCREEN, *OUR_BLANKS, "typed by answer"):
        numberings.append(rng.sample(_AWKWARD_IDS, size))
    quiz = random_quiz(rng, rng.choice(numberings), share_of_random=rng.choice([0, 0, 0.5, 1]))

    head_count = rng.randint(3, 7)
    names = zip(rng.sample(_FIRST_NAMES, head_count), rng.sample(_SURNAMES, head_count), strict=True)
    students = [Student(*name, 9001 + index, rng.choice([1, 0.85, 0.6, 0.3])) for index, name in enumerate(names)]
    rosters = ["", "", "names", "emails", "surnames first", "canvas", "moodle"]
    course = Course(rng, route, rng.choice(rosters), students, quiz, quiz, list(range(len(quiz.slots))))
    course.has_data_columns = route not in FORMS and (route != "typed by student" or rng.random() < 0.7)
    course.remembers_hand_out = route not in ON_SCREEN and rng.random() < 0.3
    course.works = [course.sit(student) for student in students]
    if rng.random() < 0.4:
        course.works.pop()
    elif rng.random() < 0.3:
        course.sit_again(course.works[-1], is_on_screen=True)
    return course


def another_quiz(course, **changes):
    """Of the same length and with the same ids, as next week's would be."""
    ids = [question.id for question in course.handed_out.questions]
    questions = random_quiz(course.rng, ids, share_of_random=0)
    return replace(questions, **({"title": course.handed_out.title} | changes))


def without_accents(name):
    return unicodedata.normalize("NFKD", name.replace("Ł", "L")).encode("ascii", "ignore").decode()
