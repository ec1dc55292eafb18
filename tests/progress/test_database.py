import os
import shutil
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from hamming_tui.progress import database as database_module
from hamming_tui.progress.database import Database
from hamming_tui.progress.learner import Learner
from hamming_tui.session.session import Session
from tests.support import ROOT


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr(database_module, "_SECONDS_FOR_A_LEARNER", 0.01)
    monkeypatch.setattr(database_module, "_SECONDS_FOR_A_COMMAND", 0.01)


@contextmanager
def locked(database, kind="EXCLUSIVE"):
    with closing(sqlite3.connect(database.path, isolation_level=None)) as other:
        other.execute(f"BEGIN {kind}")
        yield


def saved_lessons():
    return Learner(Database()).lessons_done


@pytest.mark.parametrize("kind", ["IMMEDIATE", "EXCLUSIVE"])
def test_saving_goes_on_after_a_lock_and_nothing_is_lost(kind, database):
    database.interactive = True
    learner = Learner(database)
    learner.finish_lesson("before")
    with locked(database, kind):
        learner.finish_lesson("during")
        learner.finish_lesson("still")
        assert learner.lessons_done[-2:] == ["during", "still"]
        assert not database.catch_up(0) and not database.saving
    learner.finish_lesson("after")
    assert database.saving and len(database.notices) == 1
    assert saved_lessons() == ["before", "during", "still", "after"]


def test_what_met_a_lock_is_saved_as_the_program_ends(database, monkeypatch):
    at_exit = []
    monkeypatch.setattr(database_module.atexit, "register", at_exit.append)
    database.interactive = True
    learner = Learner(database)
    learner.finish_lesson("before")
    with locked(database):
        learner.finish_lesson("during")
    at_exit[0]()
    assert saved_lessons() == ["before", "during"]


def test_a_quiz_goes_on_while_the_store_is_locked_and_is_saved_afterwards(database):
    quiz = Session(database).quiz()
    quiz.go_to(0)
    with locked(database):
        quiz.reply("ok")
        quiz.reply("00110011")
    quiz.advance()
    assert Session(Database()).quiz().score == 1


def test_a_command_that_met_a_lock_changes_nothing_later(database):
    learner = Learner(database)
    learner.finish_lesson("before")
    with locked(database):
        learner.finish_lesson("during")
    assert database.catch_up() and not database.saving
    assert saved_lessons() == ["before"]


def test_a_read_only_store_on_a_network_share_is_shown(database, monkeypatch):
    Learner(database).finish_lesson("parity")
    monkeypatch.setattr(os, "access", lambda *_: False)
    monkeypatch.setattr(Path, "as_uri", lambda path: f"file://server{path}")  # As Windows spells \\server\share.
    assert saved_lessons() == ["parity"]


def test_an_old_store_is_untouched_by_reading_and_raised_to_version_2_by_writing(home, database):
    original = ROOT / "tests/fixtures/v1/progress.sqlite3"
    shutil.copy(original, home)
    learner = Learner(database, "Zoë O'Neil")
    assert learner.lessons_done == ["parity"] and database.path.read_bytes() == original.read_bytes()
    learner.finish_lesson("new")
    with closing(sqlite3.connect(database.path)) as connection:
        assert connection.execute("PRAGMA user_version").fetchone() == (2,)
    assert learner.lessons_done == ["parity", "new"]
