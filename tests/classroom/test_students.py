"""`mark --roster`, and who is who."""

import csv
from pathlib import Path

import pytest

from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support.commands import run, run_json


@pytest.fixture(autouse=True)
def quiz_file(home):
    Path("quiz.yaml").write_text("[{size: 4}, {size: 8}]")


def marked(sheet, roster=None, *more):
    Path("sheet.csv").write_text(sheet, "utf-8")
    Path("class.csv").write_text(roster or "", "utf-8")
    return run_json("mark", "quiz.yaml", "sheet.csv", *(["--roster", "class.csv"] if roster else []), *more)


def column(result, *names):
    return [tuple(student.get(name) for name in names) for student in result["students"]]


def choices(result):
    [review] = result["reviews"]
    return [choice["text"] for choice in review["choices"]]


def test_the_roster_comes_first_and_those_who_did_not_hand_in_are_left_out_of_the_mean():
    roster = 'Student,ID,Email\n"Wei, Li",07,li@x\n"Byron, Ada",08,ada@x'
    sheet = "name,1,2\nAbe New,3,\nada byron,3,4"
    is_new = f"--decide={marked(sheet, roster)['reviews'][0]['id']}=another"
    result = marked(sheet, roster, is_new, "--csv", "marks.csv")
    assert column(result, "student", "id", "handed_in", "on_roster", "score") == [
        ("Wei, Li", "07", False, True, 0),
        ("Byron, Ada", "08", True, True, 2),
        ("Abe New", None, True, False, 1),
    ]
    assert result["mean"] == 75
    assert [row[:5] for row in csv.reader(Path("marks.csv").read_text("utf-8-sig").splitlines())][:3] == [
        ["student", "id", "email", "handed_in", "percent"],
        ["Wei, Li", "07", "li@x", "no", ""],
        ["Byron, Ada", "08", "ada@x", "yes", "100"],
    ]
    said = run("mark", "quiz.yaml", "sheet.csv", "--roster", "class.csv", is_new).stdout
    assert "mean 75%" in said and "of the mean):\n  Wei, Li" in said


@pytest.mark.parametrize("typed", ["Zoe Muller", "Zoë Müler", "Zoë", "Zoë A. Müller"])
def test_a_near_name_is_pointed_out_and_not_joined(typed):
    result = marked(f"name,1\n{typed},3", "Zoë Müller\nMax Born")
    assert column(result, "handed_in", "near") == [(False, []), (False, []), (True, ["Zoë Müller"])]
    assert column(result, "final") == [(False,), (True,), (False,)]
    assert choices(result) == ["Zoë Müller", f"Another student, called '{typed}'", "Leave these answers out"]


def test_a_lost_accent_is_pointed_out_without_a_roster():
    assert column(marked("name,1\nZoë,3\nZoe,3"), "near") == [(["Zoë"],), (["Zoe"],)]


@pytest.mark.parametrize(
    "sheet",
    ["name,id,1,2\nLi Wei,8,3,4\nLi Wei,7,3,9", "name,email,1,2\nLi Wei,B@x,3,4\nLi Wei,a@x,3,9",
     "name,1,2\nLi Wei (8),3,4\nLi Wei 7,3,9", "email,1,2\nb@x,3,4\na@x,3,9"],
)  # fmt: skip
def test_namesakes_are_told_apart(sheet):
    assert column(marked(sheet, "name,id,email\nLi Wei,7,a@x\nLi Wei,8,b@x"), "id", "score") == [("7", 1), ("8", 2)]
    assert sorted(column(marked(sheet), "score")) == [(1,), (2,)]


def test_a_namesake_who_gives_no_id_is_given_to_neither():
    result = marked("name,1\nLi Wei,3", "name,id\nLi Wei,7\nLi Wei,8")
    assert column(result, "handed_in") == [(False,), (False,), (True,)]
    assert choices(result)[:2] == ["Li Wei (7)", "Li Wei (8)"]


def test_a_namesake_from_another_class_is_not_joined_to_the_one_on_the_roster():
    result = marked("name,id,1\nLi Wei,7,3\nLi Wei,9,4", "name,id\nLi Wei,7")
    assert column(result, "id", "score", "on_roster") == [("7", 1, True), ("9", 0, False)]


@pytest.mark.parametrize(("second", "standing"), [("3", (1, 0)), ("4", (0, 1))])
def test_answers_under_two_spellings_count_once_or_go_to_review(second, standing):
    Path("quiz.yaml").write_text("[{size: 4}, {random: size}]")
    assert column(marked(f'name,1\nAda Byron,3\n"Byron, Ada",{second}'), "score", "review") == [standing]


def test_a_number_alone_does_not_join_two_different_names():
    result = marked("id,name,1\n1,Max Born,3\n2,Addie Byron,3", "id,name\n1,Li Wei\n2,Ada Byron")
    assert column(result, "student", "handed_in") == [("Li Wei", False), ("Ada Byron", True), ("Max Born", True)]
    assert "'Addie Byron' was taken for 'Ada Byron'" in result["notes"][-1]


@pytest.mark.parametrize("words_of", [("Ada Byron",) * 2, ("Byron, Ada",) * 2, ("Ada Byron", "Byron, Ada")])
def test_random_words_are_those_of_the_spelling_that_the_student_was_given(words_of):
    Path("quiz.yaml").write_text("- {random: encode, id: own, count: 2}")
    exercises = load_exercises(Path("quiz.yaml")).exercises
    first, second = (exercises.for_student(name)[at].solution.value for at, name in enumerate(words_of))
    typed = "Byron, Ada" if len(set(words_of)) == 2 else "Ada Byron"
    result = marked(f'name,own.1,own.2\nAda Byron,0b{first},\n"{typed}",,0b{second}', "Byron, Ada")
    assert column(result, "right") == [(2,)]
