"""What goes wrong between setting a quiz and marking it.

Each accident changes a course, and returns whether it could happen there. Those that only change the shape of a file
are acted on by `routes`, which finds their names in `course.accidents`.
"""

from dataclasses import replace
from random import Random

from tests.support.simulation import cell_accidents
from tests.support.simulation.courses import (
    FORMS,
    ON_SCREEN,
    OUR_BLANKS,
    ROUTES,
    TYPED,
    another_quiz,
    random_course,
    without_accents,
)
from tests.support.simulation.quizzes import KINDS, random_question

_OFF_SCREEN = (*OUR_BLANKS, *TYPED, *FORMS)
_WORKBOOKS = ("workbook", *TYPED, "web form")
_OWN_NAME = (*ON_SCREEN, *TYPED, "web form")
_WORDED = ("web form", "canvas quiz")
ACCIDENTS = {}
"""In the order in which they happen, each with the routes on which it can."""


def accident(*routes):
    def register(happen):
        ACCIDENTS[happen.__name__] = happen, routes
        return happen

    return register


def simulated_course(seed):
    """Every sixth class has no accident. In the others, the accidents take turns: alone, then twice in a pair."""
    rng = Random(seed)
    if seed % 6 == 0:
        return random_course(rng, ROUTES[seed // 6 % len(ROUTES)])
    lap, turn = divmod(seed - seed // 6 - 1, len(ACCIDENTS))
    first = list(ACCIDENTS)[turn]
    while True:
        course = random_course(rng, rng.choice(ACCIDENTS[first][1]))
        others = [name for name, (_, routes) in ACCIDENTS.items() if course.route in routes and name != first]
        chosen = {first} if lap % 3 == 0 else {first, rng.choice(others)}
        for name, (happen, _) in ACCIDENTS.items():
            if name in chosen and happen(course):
                course.accidents.append(name)
        if set(course.accidents) == chosen:
            return course


# People.


@accident(*ROUTES)
def namesakes(course):
    """The roster tells them apart. On screen they add their id to the name, as the manual says."""
    if course.roster not in ("emails", "canvas", "moodle"):
        return False
    pair = course.works_by_route[:2]
    pair[1].student.first, pair[1].student.last = pair[0].student.first, pair[0].student.last
    for work in pair:
        adds_id = course.route in ("folder", "pasted", *TYPED)
        course.sit_again(work, name=f"{work.student.name} {work.student.number}" if adds_id else None)
    return True


@accident(*_OWN_NAME)
def two_type_the_same_first_name(course):
    pair = course.works_by_route[-2:]
    if "namesakes" in course.accidents or (course.route in TYPED and not course.roster):
        return False  # Not even the teacher could tell them apart.
    pair[1].student.first = pair[0].student.first
    for work in pair:
        course.sit_again(work, name=work.student.first)
    return True


@accident(*_OWN_NAME)
def name_is_spelled_otherwise(course):
    work = course.rng.choice(course.works_by_route)
    student = work.student
    spellings = [
        student.surname_first,
        f"{student.last} {student.first}",
        student.name.upper(),
        without_accents(student.name),
        f"{student.first} {student.last[0]}",
        f"{student.first} {student.last}e",
    ]
    if work.name != student.name:
        return False
    course.sit_again(work, name=course.rng.choice(spellings))
    return True


@accident(*TYPED, *FORMS)
def words_came_from_another_spelling(course):
    """The worksheets were printed from another list than the one that marking is given."""
    if not course.handed_out.has_random:
        return False
    for work in course.works_by_route:
        student = work.student
        other = student.name if course.listed(student) != student.name else student.surname_first
        course.sit_again(work, name=work.name, spelling=other)
    return True


@accident("workbook")
def two_swap_their_worksheets(course):
    """The teacher types each paper's own code beside its answers."""
    one, other = course.rng.sample(course.works_by_route, 2)
    course.sit_again(one, spelling=other.spelling)
    course.sit_again(other, spelling=one.spelling)
    return course.handed_out.has_random


@accident("web form")
def email_is_a_friends(course):
    work, friend = course.rng.sample(course.works_by_route, 2)
    if work.name != work.student.name or work.student.name == friend.student.name:
        return False
    work.email = friend.student.email
    return True


@accident("moodle zip")
def friends_file_in_ones_folder(course):
    work, other = course.rng.sample(course.works_by_route, 2)
    if work.name != work.student.name or work.student.name == other.student.name:
        return False
    course.works.append(replace(work, folder=other.student, places=[]))
    if course.rng.random() < 0.5:
        course.works.remove(other)
    return True


@accident(*ON_SCREEN, "typed by student", *FORMS)
def second_attempts(course):
    course.attempt = course.rng.choice(["first", "last", "best"]) if course.route in FORMS else "best"
    works = [work for work in course.works_by_route if work.folder is work.student]
    for work in course.rng.sample(works, course.rng.randint(1, len(works))):
        again = course.sit(work.student, name=work.name, spelling=work.spelling, day=4)
        # A later sitting that skips a question may be meant to go on from the first.
        if all(again.meant) and all(work.meant):
            course.works.append(again)
    return any(work.day == 4 for work in course.works)


# Other quizzes, and changes to this one.


@accident(*ON_SCREEN)
def another_weeks_hand_ins(course):
    other = another_quiz(course, title="Week 1")
    course.works += [course.sit(student, quiz=other, is_for_this_quiz=False) for student in course.students]
    return True


@accident(*ON_SCREEN)
def another_file_has_the_same_title(course):
    return _another_quiz_of_this_title(course, head_count=2)


@accident(*_WORDED)
def another_weeks_form(course):
    return _another_quiz_of_this_title(course)


def _another_quiz_of_this_title(course, head_count=None):
    other = another_quiz(course)
    if any(question.keys == ours.keys for question in other.questions for ours in course.handed_out.questions):
        return False
    students = course.rng.sample(course.students, head_count) if head_count else course.students
    course.works += [course.sit(student, quiz=other, is_for_this_quiz=False, day=1) for student in students]
    return True


def _may_renumber(course, questions):
    """A random exercise's words hang on its id. Only a fingerprint can show the id that it had."""
    has_fingerprints = course.route in (*ON_SCREEN, *OUR_BLANKS)
    return has_fingerprints or all(question.id or not question.is_random for question in questions)


@accident(*ROUTES)
def question_deleted_after_hand_out(course):
    questions = list(course.quiz.questions)
    at = course.rng.randrange(len(questions))
    if not _may_renumber(course, questions[at:]):
        return False
    first = sum(question.count for question in questions[:at])
    course.renumberings.append(f"deleted-{at + 1}")
    del course.origins[first : first + questions.pop(at).count]
    course.quiz = course.quiz.with_questions(questions)
    return True


@accident(*ON_SCREEN, *OUR_BLANKS, *_WORDED)
def question_added_after_hand_out(course):
    questions = list(course.quiz.questions)
    at = course.rng.randrange(len(questions))
    added = random_question(course.rng, course.rng.choice(KINDS), course.quiz.convention, is_random=False)
    if not _may_renumber(course, questions[at:]) or any(added.keys == old.keys for old in course.handed_out.questions):
        return False
    course.renumberings.append(f"added-{at + 1}")
    course.origins.insert(sum(question.count for question in questions[:at]), None)
    questions.insert(at, replace(added, id="new" if questions[0].id else ""))
    course.quiz = course.quiz.with_questions(questions)
    return True


@accident(*ON_SCREEN, *OUR_BLANKS, *_WORDED)
def question_replaced_after_hand_out(course):
    questions = list(course.quiz.questions)
    at = course.rng.randrange(len(questions))
    new = random_question(course.rng, questions[at].kind, course.quiz.convention, is_random=False)
    if questions[at].is_random or any(new.keys == old.keys for old in (*questions, *course.handed_out.questions)):
        return False
    course.origins[sum(question.count for question in questions[:at])] = None
    questions[at] = replace(questions[at], keys=new.keys)
    course.quiz = course.quiz.with_questions(questions)
    return True


# Cells.

accident(*_OFF_SCREEN)(cell_accidents.spreadsheet_drops_zeros)
accident(*_OFF_SCREEN)(cell_accidents.answers_in_other_words)
accident(*_OFF_SCREEN)(cell_accidents.spreadsheet_rounds_long_words)
accident(*_OFF_SCREEN)(cell_accidents.cell_says_something_else)
accident(*_WORKBOOKS)(cell_accidents.formula_has_no_saved_value)
accident(*_WORKBOOKS)(cell_accidents.cells_end_in_a_carriage_return)


# Columns and files.


def _in_the_file(name, *routes, can_happen=lambda course: True):
    ACCIDENTS[name] = can_happen, routes


def _has_a_repair_before_the_end(course):
    return any(question.kind == "correct" for question in course.handed_out.slots[:-1])


def swappable(course):
    """Two neighbours whose answers no reader could take for each other's."""
    shapes = [{"detect": "verdict", "size": "count", "encode": "bits"}.get(q.kind) for q in course.handed_out.slots]
    return [at for at in range(len(shapes) - 1) if shapes[at] and shapes[at + 1] and shapes[at] != shapes[at + 1]]


_in_the_file("form_asks_name_and_class_first", "web form", can_happen=lambda course: not course.handed_out.has_random)
_in_the_file("questions_are_shuffled", *_WORDED, "typed by student", "workbook")
_in_the_file("data_is_asked_as_a_question", "moodle quiz", can_happen=_has_a_repair_before_the_end)
_in_the_file("two_questions_changed_places", "moodle quiz", can_happen=lambda course: bool(swappable(course)))
_in_the_file("form_has_a_further_question", *FORMS)
_in_the_file("last_years_worksheet_is_hidden", *_WORKBOOKS)
_in_the_file("workbook_is_strict", *_WORKBOOKS)
_in_the_file("a_heading_is_missing", "typed by student", "workbook")
_in_the_file("messages_are_pasted_into_one_file", "pasted")
_in_the_file("names_are_merged", "typed by answer")
_in_the_file("rows_are_sorted", *OUR_BLANKS)
_in_the_file("zip_lacks_the_utf8_flag", "moodle zip")
_in_the_file("file_comes_twice", *ROUTES)
