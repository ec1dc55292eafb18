import csv
import shutil
from collections import Counter
from pathlib import Path

import pytest

from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support import learners
from tests.support.commands import run, run_json, spawn

QUIZ = """\
title: Week 3
exercises:
  - {random: correct, id: repair, count: 6, errors: [1]}
  - {random: encode, id: encode, count: 2, numbered_from: right}
  - size: 12
"""
RULES = [None] * 18 + ["counted-from-zero"] * 6 + ["data-before-repair"] * 3 + ["other-end", "gave-up", "parity-count"]


@pytest.fixture(autouse=True)
def quiz_file(home):
    Path("week3.yaml").write_text(QUIZ)


def sheet(name, *rows):
    Path(name).write_text("\n".join(["student,exercise,answer,data", *rows]), "utf-8")
    return name


def table(delimiter=","):
    return list(csv.DictReader(Path("marks.csv").read_text("utf-8-sig").splitlines(), delimiter=delimiter))


def test_a_class_of_thirty_takes_a_random_quiz_and_is_marked():
    exercises, expected, scores = load_exercises(Path("week3.yaml")).exercises, {}, {}
    for number, rule in enumerate(RULES):
        name, typed = f"Student {number:02}", []
        for exercise in exercises.for_student(name):
            typed += (lines := learners.lines(exercise, rule))
            expected[name, exercise.id] = None if lines == learners.lines(exercise) else rule
        process = spawn("quiz", "week3.yaml", "--plain", "--student", name, "--hand-in", "answers")
        scores[name] = float(process.communicate("\n".join(typed))[0].split("Score: ")[1].split()[0])
    marked = run_json("mark", "week3.yaml", "answers", "--csv", "marks.csv")
    assert len(marked["answers"]) == len(expected) == 30 * 9
    for mark in marked["answers"]:
        rule = expected[mark["student"], mark["exercise"]]
        assert mark["right"] == (rule is None)
        assert rule in mark["mistakes"] if rule else mark["mistakes"] == []
    assert {row["student"]: float(row["score"]) for row in table()} == scores
    assert list(scores.values())[:18] == [9] * 18
    assert marked["mistakes"][0]["id"] == "counted-from-zero"
    assert {each["id"]: each["count"] for each in marked["mistakes"]} == Counter(filter(None, expected.values()))
    assert "Counting positions from 0" in run("mark", "week3.yaml", "answers").stdout
    assert len({exercises.for_student(name)[0].question for name in scores}) > 25


def test_unanswered_exercises_count_and_a_copied_sheet_counts_once():
    shutil.copy(sheet("a.csv", "One,3,5,"), "copy.csv")
    [student] = run_json("mark", "week3.yaml", "a.csv", "a.csv", "copy.csv")["students"]
    assert (student["score"], student["out_of"], student["unanswered"]) == (1, 9, 8)


def test_one_unreadable_sheet_is_reported_and_the_others_are_marked():
    Path("b.csv").write_bytes(b"\0\1\2")
    marked = run_json("mark", "week3.yaml", sheet("a.csv", "One,3,5,"), "b.csv", "c.csv", code=2)
    assert [mark["right"] for mark in marked["answers"]] == [True]
    assert ["b.csv" in marked["problems"][0], "c.csv" in marked["problems"][1]] == [True, True]


def test_no_cell_of_the_marks_is_a_formula():
    names = ["=1+1", "+1", "-1", "@SUM(A1)"]
    run("mark", "week3.yaml", sheet("a.csv", *(f"{name},3,5," for name in names)), "--csv", "marks.csv")
    assert {row["student"] for row in table()} == {f"'{name}" for name in names}
    assert Path("marks.csv").read_bytes().startswith(b"\xef\xbb\xbf")


def test_semicolons_come_with_decimal_commas():
    run("mark", "week3.yaml", sheet("a.csv", "One,repair.1,uncorrectable,"), "--csv", "marks.csv", "--semicolons")
    assert table(";")[0]["score"] == "0,25"


def test_the_marks_never_replace_an_answer_sheet_and_are_not_read_as_one():
    assert "left alone" in run("mark", "week3.yaml", sheet("a.csv", "One,3,5,"), "--csv", "a.csv", code=2).stderr
    run("mark", "week3.yaml", ".", "--csv", "marks.csv")
    assert "passed over" in run("mark", "week3.yaml", ".", "--csv", "marks.csv").stderr


@pytest.mark.parametrize(
    "change",
    [
        lambda ours: "student,percent,grade\nOne,71,B",
        lambda ours: ours.replace("\n", ",effort\n"),
        lambda ours: f"Autumn term\n{ours[1:]}",
    ],
)
def test_the_marks_never_replace_a_gradebook(change):
    marking = ("mark", "week3.yaml", sheet("a.csv", "One,3,5,"), "--csv", "marks.csv")
    run(*marking)
    Path("marks.csv").write_text(theirs := change(Path("marks.csv").read_text("utf-8")), "utf-8")
    assert "left alone" in run(*marking, code=2).stderr and Path("marks.csv").read_text("utf-8") == theirs


def test_each_starter_has_its_own_title_and_random_words():
    for name in ("week4.yaml", "week5.yaml"):
        run("new", name)
    first, second = (run_json("validate", name) for name in ("week4.yaml", "week5.yaml"))
    assert (first["title"], second["title"]) == ("Week 4", "Week 5")
    assert first["exercises"][4:] != second["exercises"][4:]


def test_new_refuses_a_name_that_windows_keeps_for_a_device():
    assert "for a device" in run("new", "con.yaml", code=2).stderr


def test_the_blank_sheet_lists_the_whole_class_and_is_never_written_over():
    Path("class.txt").write_text("One\nTwo")
    printing, blank = ("worksheet", "week3.yaml", "--roster", "class.txt", "--out", "print"), Path("print/answers.csv")
    run(*printing)
    blank.write_bytes(filled := blank.read_bytes().replace(b"One,3,,", b"One,3,5,"))
    assert "answers-2.csv" in run(*printing).stdout and blank.read_bytes() == filled
    students = run_json("mark", "week3.yaml", blank)["students"]
    assert [(student["student"], student["score"]) for student in students] == [("One", 1), ("Two", 0)]


def test_a_misspelled_name_on_paper_is_queried():
    own = load_exercises(Path("week3.yaml")).exercises.for_student("José")[:6]
    rows = [f"{name},{each.id},{','.join(learners.lines(each))}" for name in ("José", "Jose") for each in own]
    Path("class.txt").write_text("José", "utf-8")
    marking = ["mark", "week3.yaml", sheet("paper.csv", *rows[6:])]
    [review] = run_json(*marking)["reviews"]
    assert "The answers of Jose do not show which random words were asked" in review["text"]
    [review] = run_json(*marking, "--roster", "class.txt")["reviews"]
    joined = run_json(*marking, "--roster", "class.txt", f"--decide={review['id']}={review['choices'][0]['id']}")
    assert [(each["student"], each["right"], each["final"]) for each in joined["students"]] == [("José", 6, True)]


def test_the_table_of_marks_gives_each_exercise_its_own_percentage():
    Path("fixed.yaml").write_text("[{size: 4}, {size: 8}, 011100101110, {detect: 0110111}, {size: 16}]")
    run(
        "mark", "fixed.yaml", sheet("a.csv", "One,1,3,", "One,2,9,", "One,3,bit 10,", "One,4,hm,"), "--csv", "marks.csv"
    )
    [row] = table()
    assert [row[f"ex {number} (%)"] for number in range(1, 6)] == ["100", "0", "75", "review", ""]
    assert [row[name] for name in ("percent", "right", "wrong", "review", "unanswered")] == ["35", "1", "2", "1", "1"]


def test_a_students_hints_are_added_up():
    Path("a.csv").write_text("student,exercise,answer,hints\nOne,3,5,2\nOne,3,5,1\nOne,encode.1,0b0,1")
    assert run_json("mark", "week3.yaml", "a.csv")["students"][0]["hints"] == 3


def test_the_hardest_exercise_comes_first_with_its_count_of_right_answers():
    Path("fixed.yaml").write_text("[{size: 4}, {size: 8}]")
    assert run_json("mark", "fixed.yaml", sheet("a.csv", "A,1,3,", "A,2,4,", "B,1,3,", "B,2,9,"))["hardest"] == [
        {"exercise": "2", "answered": 2, "right": 1, "mean_score": 0.5},
        {"exercise": "1", "answered": 2, "right": 2, "mean_score": 1},
    ]


def test_sheets_that_name_no_quiz_are_pointed_out_when_there_are_several():
    assert run_json("mark", "week3.yaml", sheet("a.csv", "One,3,5,"))["notes"] == []
    [note] = run_json("mark", "week3.yaml", "a.csv", sheet("b.csv", "Two,3,5,"))["notes"]
    assert note.endswith("do not say which quiz they answer: a.csv and b.csv.")


def test_an_answer_from_before_an_edit_needs_no_review_once_the_new_question_is_answered():
    reviews = []
    for data_bits, answer in ((4, "3"), (8, "4")):
        Path("edited.yaml").write_text(f"- size: {data_bits}")
        reviews += [run_json("mark", "edited.yaml", "in")["students"][0]["review"]] if data_bits == 8 else []
        run("quiz", "edited.yaml", "--plain", "--student", "One", "--hand-in", "in", typed=[answer])
    [student] = run_json("mark", "edited.yaml", "in")["students"]
    assert (reviews, student["review"], student["right"]) == ([1], 0, 1)
