import re
from pathlib import Path

import pytest

from hamming_tui import InputError
from hamming_tui.classroom.roster import read_roster
from hamming_tui.classroom.worksheet import write_worksheets
from hamming_tui.quizfile.exercise_file import parse_exercises

QUIZ = parse_exercises("title: <i>Week</i>\nexercises: [011100101110, {random: encode, parity: odd}]", "quiz.yaml")


def pages(*students):
    return [path.read_text("utf-8") for path in write_worksheets(QUIZ, list(students), Path("print"))]


def roster(text):
    Path("class.csv").write_text(text, "utf-8")
    return read_roster(Path("class.csv"))


def test_each_student_gets_a_page_with_their_own_words_and_no_answers():
    sheets, key = pages("One", "Two")
    for student, section in zip(("One", "Two"), sheets.split("<section>")[1:], strict=True):
        own = QUIZ.exercises.for_student(student)[1]
        assert f"Encode the data {own.question}." in section and "odd parity, position 1 on the left" in section
        assert own.solution.value in key and own.solution.value not in section
    assert "2 + 8 = 10" in key and "10011010" not in sheets


def test_the_pages_are_self_contained_and_text_stays_text():
    for page in pages("<script>alert(1)</script>"):
        assert not re.search(r"<script|<i>|src=|href=|url\(|@import", page)
        assert "&lt;script&gt;" in page


def test_only_its_own_pages_are_written_over():
    pages("One")
    assert "Two" in pages("Two")[0]
    Path("print/key.html").write_text("mine")
    with pytest.raises(InputError, match="left alone"):
        pages("One")


@pytest.mark.parametrize(
    "text",
    [
        "Student One\n\nStudent Two\n",
        "Name\nStudent One\nStudent Two",
        "Class 11b\nid;Student name;mail\n1;Student One;a\n2;Student Two;b",
        "Surname,First name\nOne,Student\nTwo,Student",
        "Student One\nStudent Two\nstudent  one",
    ],
)
def test_rosters(text):
    assert roster(text).names == ["Student One", "Student Two"]


@pytest.mark.parametrize(("text", "message"), [("\n", "no names"), ("1,Student One,11b", "line 1.*header")])
def test_a_roster_that_cannot_be_read_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        roster(text)
