"""What users stored with an earlier release opens whole. The fixtures are never edited."""

import json
import shutil
from pathlib import Path

from hamming_tui import Convention
from hamming_tui.progress.database import Database
from hamming_tui.progress.learner import Learner
from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support import ROOT
from tests.support.commands import run, run_json

V1, V2 = ROOT / "tests/fixtures/v1", ROOT / "tests/fixtures/v2"
QUIZ, STUDENT = V1 / "exercises.yaml", "Zoë O'Neil"


def assert_progress_is_whole():
    progress = run_json("progress", "--student", STUDENT)
    assert progress["answers"] == 5
    assert "counted-from-zero" in [mistake["id"] for mistake in progress["mistakes"]]
    said = run("quiz", QUIZ, "--plain", "--student", STUDENT).stdout
    assert "Question 5 of" in said and "Score: 3.5 of" in said
    learner = Learner(Database(), STUDENT)
    assert (learner.convention, learner.lessons_done) == (Convention("odd", "right"), ["parity"])


def test_the_exercise_file_gives_each_name_the_same_words():
    for student, pinned in json.loads((V1 / "variants.json").read_text("utf-8")).items():
        found = run_json("validate", QUIZ, "--student", student)["exercises"]
        assert {exercise["id"]: exercise["question"] for exercise in found} == pinned


def test_the_answer_sheet_is_marked_and_resumed():
    marks = run_json("mark", QUIZ, V1 / "answers")["answers"]
    assert [(mark["score"], mark["hints"]) for mark in marks] == [(1, 0), (0.5, 1), (1, 0), (1, 0)]
    shutil.copytree(V1 / "answers", "answers")
    assert "Question 5 of" in run("quiz", QUIZ, "--plain", "--student", STUDENT, "--hand-in", "answers").stdout


def test_the_progress_store_opens(home):
    home.mkdir()
    shutil.copy(V1 / "progress.sqlite3", home)
    assert_progress_is_whole()


def test_the_export_imports():
    run("progress", "--import", V1 / "export.json")
    assert_progress_is_whole()


def test_every_kind_of_random_question_stays_the_same_for_a_name_and_a_seed():
    for student, pinned in json.loads((V2 / "variants.json").read_text("utf-8")).items():
        exercises = load_exercises(V2 / "variants.yaml").exercises.for_student(student)
        assert {exercise.id: f"{exercise.question} {exercise.key}" for exercise in exercises} == pinned


def test_the_version_2_sheet_is_marked_with_its_help():
    marks = run_json("mark", V2 / "exercises.yaml", V2 / "answers")["answers"]
    assert [(mark["score"], mark["hints"], mark["helped"]) for mark in marks] == [
        (0.5, 1, True),
        (1, 0, False),
        (1, 0, True),
    ]


def test_the_version_2_store_hands_in_its_unwritten_rows_and_resumes_half_an_answer(home):
    home.mkdir()
    shutil.copy(V2 / "progress.sqlite3", home)
    shutil.copytree(V2 / "answers", "answers")
    assert run_json("progress", "--student", STUDENT)["answers"] == 5
    run("quiz", V2 / "exercises.yaml", "--plain", "--student", STUDENT, "--hand-in", "answers", typed=["0101"])
    [sheet] = Path("answers").iterdir()
    [student] = run_json("mark", V2 / "exercises.yaml", sheet)["students"]
    assert (student["score"], student["out_of"], student["right"], student["helped"]) == (6, 7, 5, 3)


def test_the_version_2_export_imports():
    assert run_json("progress", "--import", V2 / "export.json")["answers"] == 5
    assert "Score: 5 of 7" in run("quiz", V2 / "exercises.yaml", "--plain", "--student", STUDENT).stdout
