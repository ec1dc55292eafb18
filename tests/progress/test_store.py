import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest

from hamming_tui import Convention
from hamming_tui.progress.database import Database
from hamming_tui.progress.history import Entry, History
from hamming_tui.progress.learner import Learner
from hamming_tui.tutor.mastery import Result
from tests.support.commands import refusal, run, run_json, spawn

RIGHT = Result("drill", "key", "3", "", 1.0, {"size": True}, [])
DRILL = ("drill", "--plain", "--skill", "size")
WRITER = """
import sys
from hamming_tui.progress.database import Database
from hamming_tui.progress.learner import Learner
from hamming_tui.progress.history import History
from hamming_tui.tutor.mastery import Result
print("ready", flush=True)
sys.stdin.read()
database = Database()
for _ in range(5):
    History(Learner(database)).save(Result("drill", "key", "3", "", 1.0, {"size": True}, []))
print(database.notices)
"""


def history(student=""):
    return History(Learner(Database(), student))


def execute(home, statement):
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection, connection:
        return connection.execute(statement).fetchall()


def test_a_killed_process_loses_no_graded_answer():
    with spawn(*DRILL) as process:
        process.stdin.write("3\n" * 4)
        process.stdin.flush()
        graded = (line for line in process.stdout if line.startswith(("Right.", "Not right.")))
        for _ in range(4):
            next(graded)
        process.kill()
    assert run_json("progress")["answers"] == 4


def test_thirty_processes_writing_at_once_lose_nothing(home):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    writers = [subprocess.Popen([sys.executable, "-c", WRITER], **pipes) for _ in range(30)]
    assert [writer.stdout.readline() for writer in writers] == ["ready\n"] * 30
    for writer in writers:
        writer.stdin.close()
    for writer in writers:
        with writer:
            assert writer.stdout.read() == "[]\n"
    assert history().profile().answers == len(history().entries()) == 150
    assert execute(home, "PRAGMA journal_mode") == [("delete",)]


@pytest.mark.parametrize(
    "damage",
    [lambda raw: b"not a database" * 99, lambda raw: raw[:5000], lambda raw: raw[:4096] + b"\xff" * (len(raw) - 4096)],
    ids=["overwritten", "cut short", "garbled"],
)
def test_a_damaged_store_is_set_aside_and_the_learner_is_told(damage, home):
    history().save(RIGHT)
    store = home / "progress.sqlite3"
    store.write_bytes(damaged := damage(store.read_bytes()))
    assert "damaged" in run(*DRILL, typed=["3"]).stderr
    assert [path.read_bytes() for path in home.glob("progress-damaged-*")] == [damaged]
    assert history().profile().answers == 1


def test_a_garbled_summary_is_worked_out_again_from_the_answers(home):
    saved = [history().save(RIGHT) for _ in range(3)]
    execute(home, "UPDATE facts SET value = '{' WHERE name = 'profile'")
    assert history().profile() == saved[-1]


def test_a_store_from_a_newer_version_is_left_untouched(home):
    history().save(RIGHT)
    execute(home, "PRAGMA user_version = 3")
    before = (home / "progress.sqlite3").read_bytes()
    assert "Not saving" in run(*DRILL, typed=["3"]).stderr
    assert "upgrade" in refusal("progress", "--reset", "--yes")
    assert [path.read_bytes() for path in home.iterdir()] == [before]


def test_with_nowhere_to_write_it_still_runs_and_says_so(home):
    home.write_text("a file where the folder should be")
    done = run("quiz", "--plain", typed=["ok", "00110011"])
    assert "Not saving" in done.stderr and "Score: 1 of" in done.stdout


def test_a_read_only_store_is_still_shown(monkeypatch):
    history().save(RIGHT)
    with monkeypatch.context() as patch:
        patch.setattr(os, "access", lambda *_: False)  # Permissions would not stop a test that runs as root.
        assert history().save(RIGHT).answers == 2
    assert history().profile().answers == 1


def test_learners_are_kept_apart_and_names_match_loosely():
    history("Zoë Müller").save(RIGHT)
    assert [history(name).profile().answers for name in ("zoe\u0308  MÜLLER", "Zoe Muller", "")] == [1, 0, 0]


def test_only_first_attempts_at_a_quiz_exercise_count():
    for right in (False, True):
        profile = history().save(Result("quiz", "key", "3", "", right, {"size": right}, []))
    assert (profile.answers, profile.skills["size"].mastery) == (1, 0)


def test_export_and_import_carry_a_learner_and_importing_twice_changes_nothing(monkeypatch):
    run("quiz", "--plain", "--student", "One", typed=["ok", "00110011", "bit 3", "01001100"])
    before = run_json("progress", "--student", "One", "--export", "one.json")
    monkeypatch.setenv("HAMMING_TUI_HOME", "elsewhere")
    assert [run_json("progress", "--import", "one.json") for _ in range(2)] == [before] * 2
    assert "Question 3 of" in run("quiz", "--plain", "--student", "One").stdout


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [('"version": 2', '"version": 3', "upgrade"), ('"score"', '"x"', "answer 1"), ("]}", "", "not an export")],
)
def test_a_bad_export_imports_nothing(old, new, message):
    history().save(RIGHT)
    run("progress", "--export", "mine.json")
    Path("mine.json").write_text(Path("mine.json").read_text().replace(old, new))
    assert message in refusal("progress", "--student", "Other", "--import", "mine.json")
    assert history("Other").entries() == []


def test_reset_asks_first_and_touches_one_learner():
    for name in ("", "Other"):
        history(name).save(RIGHT)
    run("progress", "--reset", typed=["n"])
    assert "--yes" in refusal("progress", "--reset")
    assert history().profile().answers == 1
    run("progress", "--reset", typed=["y"])
    assert [history(name).profile().answers for name in ("", "Other")] == [0, 1]


def quiz_entry(uid, at, right, key="key"):
    return Entry(uid, at, Result("quiz", key, "3", "", float(right), {"size": right}, []))


def test_importing_keeps_the_answers_that_were_here_and_puts_all_in_order_of_time():
    history().merge([quiz_entry("first", 1, True, "a"), quiz_entry("third", 3, True, "b")], {})
    assert history().merge([quiz_entry("second", 2, True, "c"), quiz_entry("first", 1, True, "a")], {}) == 1
    assert [entry.uid for entry in history().entries()] == ["first", "second", "third"]
    assert history().profile().answers == 3


def test_an_imported_retry_does_not_count_as_a_first_attempt():
    history().merge([quiz_entry("miss", 1, False), quiz_entry("retry", 2, True)], {})
    profile = history().profile()
    assert (profile.answers, profile.skills["size"].mastery) == (1, 0)


def test_importing_keeps_the_settings_that_were_here():
    Learner(Database()).set(parity="odd")
    history().merge([], {"setting:parity": "even", "setting:numbered_from": "right"})
    assert Learner(Database()).convention == Convention("odd", "right")


def test_reset_keeps_the_name_and_settings_but_not_the_lessons():
    learner = Learner(Database(), "One")
    learner.set(parity="odd")
    learner.finish_lesson("parity")
    History(learner).reset()
    learner = Learner(Database(), "One")
    assert (learner.convention.parity, learner.lessons_done, learner.everyone()) == ("odd", [], ["One"])


def test_importing_leaves_other_learners_alone():
    history("Other").save(RIGHT)
    history().merge([quiz_entry("first", 1, True)], {})
    assert [entry.result for entry in history("Other").entries()] == [RIGHT]


def test_a_books_matrix_and_names_are_remembered(database):
    book = Convention(numbered_from="right").with_layout(generator="10110, 01011", layout="a b x y z")
    Learner(database).convention = book
    assert Learner(database).convention == book
    Learner(database).set(checks="")
    assert Learner(database).convention == Convention(numbered_from="right")


def test_a_learner_who_was_ready_in_version_1_stays_ready(home):
    skills = ("size", "encode", "detect", "repair", "data", "secded")
    answers = [replace(RIGHT, skills=dict.fromkeys(skills, True))] * 25
    history().merge((Entry(str(at), at, answer) for at, answer in enumerate(answers)), {})
    assert run_json("progress")["next"] is None
    standing = {"mastery": 0.95, "answers": 25, "earlier": [0.9], "suspect": None, "streak": 25}
    saved = {"answers": 25, "skills": dict.fromkeys(skills, standing), "mistakes": {"counts": {}, "weights": {}}}
    execute(home, f"UPDATE facts SET value = '{json.dumps(saved)}' WHERE name = 'profile'")
    progress = run_json("progress")
    assert (progress["next"], progress["skills"]["size"]["mastery"]) == (None, 0.95)


def test_what_a_learner_shows_replaces_the_guess_unless_it_was_a_retry():
    first = Result("quiz", "key", "bit 3", "", 0.25, {"repair": False}, ["miscounted-check", "counted-from-zero"])
    retry = replace(first, answer="bit 4")
    for result in (first, retry):
        history().save(result)
    history().amend(retry, replace(retry, mistakes=["wrong-sum"]))
    assert history().profile().mistakes.commonest(3) == [("miscounted-check", 1)]
    history().amend(first, replace(first, mistakes=["wrong-flip"]))
    assert history().profile().mistakes.commonest(3) == [("wrong-flip", 1)]
    assert [entry.result.mistakes for entry in history().entries()] == [["wrong-flip"], ["wrong-sum"]]


LATER = Result("quiz", "later", "3", "", 0.0, {"size": False, "burst": False}, ["off-by-two", "parity-count"])


def assert_the_known_parts_count(progress):
    assert (progress["answers"], progress["skills"]["size"]["answers"]) == (3, 3)
    assert "burst" not in progress["skills"]
    assert progress["mistakes"] == [{"id": "overall-omitted", "count": 1}]


@pytest.mark.parametrize("summary", ["kept", "garbled"])
def test_rows_with_an_unknown_skill_or_mistake_are_kept_and_carried_and_the_rest_is_counted(summary, home, monkeypatch):
    results = [RIGHT, LATER, replace(RIGHT, score=0.0, skills={"size": False}, mistakes=["overall-omitted"])]
    for result in results:
        history().save(result)
    if summary == "garbled":
        execute(home, "UPDATE facts SET value = '{' WHERE name = 'profile'")
    assert_the_known_parts_count(run_json("progress", "--export", "mine.json"))
    assert "Leaving out the SECDED bit" in run("progress").stdout
    assert history().quiz_results(["later"]) == [LATER]
    assert [path.name for path in home.iterdir()] == ["progress.sqlite3"]
    monkeypatch.setenv("HAMMING_TUI_HOME", "elsewhere")
    assert_the_known_parts_count(run_json("progress", "--import", "mine.json"))
    assert [entry.result for entry in history().entries()] == results


def test_a_drill_goes_on_from_a_summary_that_names_an_unknown_skill_and_mistake(home):
    history().save(replace(LATER, mistakes=["parity-count"]))
    execute(home, "UPDATE facts SET value = replace(replace(value, 'parity-count', 'off-by-two'), 'secded', 'burst')")
    assert run(*DRILL, typed=["3"]).stderr == ""
    assert run_json("progress")["answers"] == 2


def test_a_mistake_that_is_no_name_is_still_damage():
    history().save(LATER)
    run("progress", "--export", "mine.json")
    Path("mine.json").write_text(Path("mine.json").read_text().replace('"off-by-two"', "[2]"))
    assert "'mistakes' is of the wrong type" in refusal("progress", "--import", "mine.json")
