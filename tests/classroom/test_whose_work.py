"""Namesakes, shared logins, rows that name nobody, and the order of attempts."""

from pathlib import Path

import pytest

from tests.support.commands import run
from tests.support.marking import HALF_RIGHT, QUIZ, RIGHT, Marked, as_csv, put, sheet
from tests.support.office import archive

IDS = ["1", "2", "3", "4"]
NAMES = ["Ada Byron", "Max Born", "Li Wei"]


@pytest.fixture(autouse=True)
def quiz_file(home):
    put("quiz.yaml", QUIZ)


def roster(text):
    return "--roster", put("class.csv", text)


def handed_in(marked):
    return [each["handed_in"] for each in marked.json["students"]]


def waiting(marked):
    return [each["student"] for each in marked.json["students"] if not each["final"]]


def test_a_return_to_earlier_answers_is_the_last_attempt():
    form = sheet(["name", *IDS], *(["Ada Byron", *cells] for cells in (HALF_RIGHT, RIGHT, HALF_RIGHT)))
    assert Marked(form, "--attempt=last").percents == [50]
    assert Marked(form, put("copy.csv", Path(form).read_text()), "--attempt=last").percents == [50]
    assert Marked(form).choose("each").choose("sheet.csv, line 3").percents == [100]


def test_forms_with_different_questions_are_parts_and_each_has_its_own_attempts():
    rows = ["2026-10-03", "Ada Byron", "3", RIGHT[1]], ["2026-10-05", "Ada Byron", *RIGHT[:2]]
    first = sheet(["Timestamp", "name", "1", "2"], *rows, name="a.csv")
    second = sheet(["Timestamp", "name", "3", "4"], ["2026-10-04", "Ada Byron", *RIGHT[2:]], name="b.csv")
    assert Marked(first, second, "--attempt=last").percents == [100]
    assert Marked(first, second, "--attempt=first").percents == [75]


@pytest.mark.parametrize("order", [None, lambda row: row[1]])
def test_the_times_of_single_answers_outrank_the_order_of_their_rows(order):
    days = {"2026-10-04": RIGHT, "2026-10-03": HALF_RIGHT}
    rows = [["Ada Byron", *answer, day] for day, cells in days.items() for answer in zip(IDS, cells, strict=True)]
    typed = sheet(["student", "exercise", "answer", "timestamp"], *(sorted(rows, key=order) if order else rows))
    assert Marked(typed, "--attempt=last").percents == [100]


@pytest.mark.parametrize(("other", "percent"), [("30/09/2026", 100), ("09/30/2026", 50), ("09/09/2026", None)])
def test_a_classmates_date_shows_whether_the_day_comes_first(other, percent):
    rows = [other, "Max Born", *RIGHT], ["09/10/2026", "Ada Byron", *HALF_RIGHT], ["02/11/2026", "Ada Byron", *RIGHT]
    assert Marked(sheet(["Timestamp", "name", *IDS], *rows), "--attempt=last").percents == [percent, 100]


def test_two_files_of_one_day_are_in_no_order():
    header = ["Date", "name", *IDS]
    first = sheet(header, ["2026-10-03", "Ada Byron", *RIGHT], name="a.csv")
    second = sheet(header, ["2026-10-03", "Ada Byron", *HALF_RIGHT], name="b.csv")
    assert Marked(first, second, "--attempt=last").percents == [None]


@pytest.mark.parametrize(("heading", "one", "other"), [("Email", "ada@school", "ada@home"), ("Class", "10A", "10B")])
def test_one_name_with_two_addresses_or_two_classes_is_asked_about(heading, one, other):
    form = sheet(["name", heading, *IDS], ["Ada Byron", one, *HALF_RIGHT], ["Ada Byron", other, *RIGHT])
    marked = Marked(form, "--attempt=last")
    assert marked.percents == [None, None] and marked.choose("Ada Byron").percents == [100]
    assert sorted(marked.choose("another").percents) == [50, 100]


def test_namesakes_on_a_roster_may_differ_only_in_their_class():
    listed = roster("Name,Class\nAda Byron,10A\nAda Byron,10B")
    marked = Marked(sheet(["name", *IDS], ["Ada Byron", *RIGHT]), *listed)
    assert marked.percents == [None] and handed_in(marked.choose("Ada Byron (10B)")) == [False, True]
    form = sheet(["name", "class", *IDS], ["Ada Byron", "10 b", *RIGHT])
    assert handed_in(Marked(form, *listed)) == [False, True]


def test_a_row_with_no_name_can_be_given_to_anybody_and_holds_up_those_with_no_work():
    form = sheet(["name", *IDS], ["", *RIGHT], ["Max Born", *HALF_RIGHT])
    marked = Marked(form, *roster("Ada Byron\nMax Born"), "--attempt=best")
    assert waiting(marked) == ["Ada Byron", "(no name)"]
    assert marked.choose("Ada Byron").percents == [100, 50] and marked.choose("Max Born").percents == [100]
    assert "Max Born" in waiting(Marked(form, *roster("Max Born")))


@pytest.mark.parametrize(("name", "waits"), [("Ada Byron", "Ada Byron"), ("Weili", "Li Wei")])
def test_a_row_that_cannot_be_read_holds_up_whom_it_names_or_else_those_with_no_work(name, waits):
    good = as_csv(["name", *IDS], ["Ada Byron", *HALF_RIGHT], ["Max Born", *RIGHT])
    marked = Marked(put("a.csv", good + ",".join([name, *RIGHT])), *roster("\n".join(NAMES)), code=2)
    assert waiting(marked) == [waits] and not waiting(marked.choose())


@pytest.mark.parametrize(("typed", "count", "reviews"), [("Your Name", 1, 0), ("Jane Doe", 3, 0), ("Jane Doe", 2, 2)])
def test_a_folder_outranks_a_name_that_was_left_from_the_template(typed, count, reviews):
    inside = as_csv(["name", *IDS], [typed, *RIGHT])
    files = {f"{name}_{number}_assignsubmission_file/a.csv": inside for number, name in enumerate(NAMES[:count])}
    assert len(Marked(put("all.zip", archive(files))).reviews) == reviews


def test_a_login_that_a_class_shares_is_one_review():
    marked = Marked(sheet(["name", "email", *IDS], *([name, "lab@x", *RIGHT] for name in NAMES)))
    assert marked.percents == [None] * 3 and marked.review and marked.choose().percents == [100] * 3
    assert len(marked.choose("each").choose("another").reviews) == 1


@pytest.mark.parametrize(("typed", "newcomer"), [("A Byron", "Alan Byron"), ("Ida Byron", "Ira Byron")])
def test_a_decision_on_a_name_does_not_cover_a_newcomer_who_may_have_typed_it_too(typed, newcomer):
    rows = [["name", *IDS], [typed, *RIGHT]]
    Marked(sheet(*rows), *roster("Ada Byron"), "--decisions=d.yaml").choose("Ada Byron")
    later = Marked(sheet(*rows, [typed, *HALF_RIGHT]), *roster(f"Ada Byron\n{newcomer}"), "--decisions=d.yaml")
    assert later.choose("Ada Byron").choose(newcomer).reviews == []


def test_a_decision_holds_when_the_roster_gains_emails():
    form = sheet(["name", *IDS], ["Addie Byron", *RIGHT])
    Marked(form, *roster("Name\nAda Byron"), "--decisions=d.yaml").choose("Ada Byron")
    assert Marked(form, *roster("Name,Email\nAda Byron,ada@x"), "--decisions=d.yaml").marks == [("Ada Byron", 100)]


def test_an_id_that_lost_its_zeros_is_still_that_students():
    form = sheet(["student id", *IDS], ["123", *RIGHT], ["7", *HALF_RIGHT])
    marked = Marked(form, *roster("id,name\n00123,Ada Byron\n007,Max Born\n7,Li Wei"))
    assert marked.marks == [("Ada Byron", 100), ("Li Wei", 50)]


def test_work_in_doubt_is_labelled_and_its_namesake_keeps_their_name_and_their_marks_by_hand():
    form = sheet(["name", "email", *IDS], ["Ada Byron", "ada@x", *HALF_RIGHT], ["Ada Byron", "max@x", *RIGHT])
    by_hand = put("d.yaml", "by_hand: [{student: Ada Byron, exercise: 1, marks: 1}]")
    marked = Marked(form, *roster("Name,Email\nAda Byron,ada@x\nMax Born,max@x"), "--decisions", by_hand)
    said = run("mark", "quiz.yaml", form, "--roster=class.csv").stdout
    assert "Ada Byron (in doubt)" in said and "(ada@x)" not in said
    assert marked.json["students"][0]["percent"] == 75


def test_an_id_in_a_row_that_cannot_be_read_names_its_student_unless_it_could_be_an_answer():
    good = as_csv(["name", *IDS], ["Ada Byron", *RIGHT], ["Max Born", *RIGHT])
    listed = roster("Name,Student ID\nAda Byron,4\nMax Born,5012")
    assert waiting(Marked(put("a.csv", good + ",".join(["5012", *RIGHT])), *listed, code=2)) == ["Max Born"]
