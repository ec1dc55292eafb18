import re
from pathlib import Path

import pytest

from hamming_tui import InputError
from hamming_tui.classroom.answer_sheets import read_sheet
from hamming_tui.classroom.hand_in import sheet_name
from hamming_tui.progress.database import Database
from hamming_tui.progress.learner import Learner
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.session.saved_quiz import SavedQuiz
from hamming_tui.session.session import Session

SIZES = "[{size: 4}, {size: 8}, {size: 16}]"
NAMES = [
    "Zoë",
    "Zoe",
    "../../x",
    "a/b",
    "a\\b",
    "a b",
    "CON",
    "李雷",
    "韩梅梅",
    ".",
    "x" * 200,
    "=1+1",
    "'=1",
    'A, "B"',
]


def quiz_of(database, text=SIZES, student="Student One", hand_in=Path("answers")):
    return SavedQuiz(parse_exercises(text, "quiz.yaml"), Learner(database, student), "lines", hand_in)


def answers_in(quiz):
    return [row.answer for row in read_sheet(quiz.hand_in.path).rows]


def test_any_name_gives_a_safe_file_name_of_its_own():
    files = {sheet_name(name) for name in NAMES}
    assert len(files) == len(NAMES)
    assert all(re.fullmatch(r"[a-z0-9][a-z0-9-]{17,60}\.csv", name) for name in files)
    assert sheet_name(" ZOE\u0308  O’Neil") == sheet_name("Zoë O'Neil")


@pytest.mark.parametrize("name", NAMES, ids=lambda name: "")
def test_a_sheet_resumes_on_another_computer(name, database):
    quiz_of(database, student=name).reply("3")
    resumed = quiz_of(Database(Path("elsewhere")), student=name)
    assert (resumed.index, resumed.score) == (1, 1)


def test_the_sheet_keeps_the_first_attempt_and_its_hints(database):
    quiz = quiz_of(database)
    quiz.attempt.hint()
    quiz.reply("2")
    quiz.retry()
    quiz.reply("3")
    assert quiz.hand_in.path.read_text("utf-8-sig").split("\n") == [
        "student,exercise,answer,data,question,hints",
        "Student One,1,2,,4,1",
        "",
    ]


def test_answers_to_another_quiz_stay_in_the_sheet(database):
    quiz_of(database).reply("3")
    other = quiz_of(database, "[{size: 64}]")
    other.reply("7")
    assert answers_in(other) == ["3", "7"]


def test_an_answer_that_could_not_be_written_is_told_and_written_later(database, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    quiz = quiz_of(database)
    quiz.reply("3")
    quiz.advance()
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", locked)
        quiz.reply("4")
    assert "not handed in yet" in database.notices[0]
    assert answers_in(quiz) == ["3"] and len(list(Path("answers").iterdir())) == 1
    quiz.hand_in.catch_up()
    assert answers_in(quiz) == ["3", "4"]


def test_a_sheet_that_cannot_be_read_is_left_alone(database):
    path = quiz_of(database).hand_in.path
    path.write_text("my notes")
    with pytest.raises(InputError, match="left as it is"):
        quiz_of(database)
    assert path.read_text() == "my notes"


def test_progress_survives_editing_and_reordering_the_file(database):
    quiz_of(database, hand_in=None).reply("3")
    edited = quiz_of(database, "[{size: 64}, {size: 4, id: four, note: New}]", hand_in=None)
    assert [edited.state(0), edited.state(1)] == ["open", "right"]


def test_closing_writes_the_answers_that_could_not_be_written_before(database, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    session = Session(database, "Student One")
    session.hand_in = Path("answers")
    session.open_file(parse_exercises(SIZES, "quiz.yaml"))
    quiz = session.quiz()
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", locked)
        quiz.reply("3")
        with pytest.raises(InputError, match="NOT handed in"):
            session.close()
    assert session.close() == quiz.hand_in.path
    assert answers_in(quiz) == ["3"]


def test_two_windows_keep_each_others_answers(database):
    first, second = quiz_of(database), quiz_of(database)
    first.reply("3")
    second.go_to(2)
    second.reply("5")
    assert answers_in(first) == ["3", "5"]


def test_resuming_takes_the_students_own_rows_with_their_hints(database):
    path = quiz_of(database).hand_in.path
    path.write_text("student,exercise,answer,data,question,hints\nStudent One,1,3,,4,2\nStudent Two,2,4,,8,0\n")
    assert {index: attempt.hints for index, attempt in quiz_of(database).firsts.items()} == {0: 2}


def test_a_sheet_with_one_bad_row_is_left_alone(database):
    path = quiz_of(database).hand_in.path
    path.write_text(damaged := "student,exercise,answer\nStudent One,1,3,extra\n")
    with pytest.raises(InputError, match="line 2"):
        quiz_of(database)
    assert path.read_text() == damaged


def test_earlier_practice_does_not_answer_a_hand_in(database):
    quiz_of(database, hand_in=None).reply("3")
    assert quiz_of(database).firsts == {}


def test_after_a_restart_the_first_attempt_is_still_the_one_that_counts(database):
    quiz = quiz_of(database, hand_in=None)
    quiz.reply("2")
    quiz.retry()
    quiz.reply("3")
    assert quiz_of(database, hand_in=None).state(0) == "mended"
