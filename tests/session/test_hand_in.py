import csv
import re
from pathlib import Path

import pytest

from hamming_tui import InputError
from hamming_tui.classroom.sheets.sheet_names import quiz_sheet_name, sheet_name
from hamming_tui.progress.database import Database
from hamming_tui.progress.history import History
from hamming_tui.progress.learner import Learner
from hamming_tui.progress.transfer import export_progress
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.session.saved_quiz import SavedQuiz
from hamming_tui.session.session import Session
from tests.support.folders import drop_folder, held_by_excel

SIZES = "[{size: 4}, {size: 8}, {size: 16}]"
NAMES = [
    "Zoë",
    "Zoe",
    "../../x",
    "a/b",
    "a\\b",
    "a b",
    "CON",
    "Total",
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
    return column(quiz.hand_in.path, "answer")


def column(path, name):
    return [row[name] for row in csv.DictReader(path.read_text("utf-8-sig").splitlines())]


def session_of(database):
    session = Session(database, "Student One")
    session.hand_in = Path("answers")
    session.open_file(parse_exercises(SIZES, "quiz.yaml"))
    return session


def old_sheet(*rows):
    """As the first release wrote it."""
    Path("answers").mkdir()
    lines = ["student,exercise,answer,data,question,hints", *(f"Student One,{row}" for row in rows)]
    (path := Path("answers", sheet_name("Student One"))).write_text("\n".join(lines), "utf-8-sig")
    return path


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
    assert (answers_in(quiz), column(quiz.hand_in.path, "hints")) == (["2"], ["1"])


def test_answers_from_before_an_edit_stay_in_the_sheet_and_answer_nothing(database):
    quiz_of(database).reply("3")
    edited = quiz_of(database, "[{size: 4, secded: last}]")
    assert edited.firsts == {}
    edited.reply("4")
    assert answers_in(edited) == ["3", "4"]


def test_each_title_has_a_sheet_of_its_own(database):
    quiz_of(database, f"title: Week 3\nexercises: {SIZES}").reply("3")
    assert quiz_of(database, f"title: Week 4\nexercises: {SIZES}").firsts == {}
    names = {quiz_sheet_name("Ada", title) for title in NAMES}
    assert len(names) == len(NAMES) and all(re.fullmatch(r"[a-z0-9-]{20,99}\.csv", name) for name in names)


def test_an_answer_that_could_not_be_written_is_told_once_and_written_with_the_next(database):
    quiz = quiz_of(database)
    with held_by_excel(quiz.hand_in.path):
        for answer in "34":
            quiz.reply(answer)
            quiz.advance()
    [notice] = database.notices
    assert "not handed in yet" in notice and "close it" in notice and "mend" not in notice
    assert answers_in(quiz) == []
    quiz.reply("5")
    assert answers_in(quiz) == ["3", "4", "5"] and len(list(Path("answers").iterdir())) == 1
    assert Learner(database, "Student One").facts_under("hand-in:row") == {}


def test_unwritten_answers_outlast_a_restart_and_a_reset(database):
    quiz = quiz_of(database)
    with held_by_excel(quiz.hand_in.path):
        quiz.reply("3")
        History(Learner(database, "Student One")).reset()
        assert quiz_of(Database()).score == 1
    assert answers_in(quiz) == []
    assert answers_in(quiz_of(Database())) == ["3"]


@pytest.mark.parametrize("files_can_change", [True, False])
def test_a_drop_folder_gets_every_answer_and_no_litter(files_can_change, database):
    with drop_folder(files_can_change):
        for answer in "34":
            session = session_of(Database(Path(f"computer {answer}")))
            session.quiz().reply(answer)
            sheet = session.close()
        assert session.close() == sheet
    assert column(sheet, "answer") == ["3", "4"]
    assert [path.suffix for path in Path("answers").iterdir()] == [".csv"] * (1 if files_can_change else 3)


def test_an_answer_is_added_to_the_sheet_with_no_temporary_file(database, monkeypatch):
    quiz = quiz_of(database)
    monkeypatch.setattr(Path, "replace", lambda *_: pytest.fail("The sheet was replaced."))
    quiz.reply("3")
    assert answers_in(quiz) == ["3"]


def test_an_export_of_progress_carries_nothing_of_a_hand_in(database):
    quiz_of(database).hint()
    export_progress(Learner(database, "Student One"), Path("mine.json"))
    assert "hand-in" not in Path("mine.json").read_text()


def test_a_copy_is_removed_once_the_sheet_has_its_rows(database):
    session = session_of(database)
    quiz = session.quiz()
    with held_by_excel(quiz.hand_in.path):
        quiz.reply("3")
        assert column(session.close(), "answer") == ["3"]
    assert [session.close()] == list(Path("answers").iterdir()) == [quiz.hand_in.path]
    assert answers_in(quiz) == ["3"]


def test_another_file_is_only_practice_even_with_the_same_title(database):
    session = session_of(database)
    homework = session.quiz()
    session.open_file(parse_exercises(f"title: quiz\nexercises: {SIZES}", "mine.yaml"))
    session.quiz().reply("3")
    assert "practice" in session.take_notices()[0]
    assert list(Path("answers").iterdir()) == [session.close()] and answers_in(homework) == []
    session.open_file(parse_exercises(SIZES, "quiz.yaml"))
    session.quiz().reply("2")
    assert answers_in(homework) == ["2"]


@pytest.mark.parametrize("first_folder", [Path("answers"), None], ids=["hand-in", "practice"])
def test_hints_are_remembered_from_the_moment_they_are_taken(first_folder, database):
    quiz_of(database, hand_in=first_folder).hint()
    quiz = quiz_of(Database())
    quiz.reply("3")
    assert column(quiz.hand_in.path, "hints") == ["1"]


def test_guided_steps_and_half_an_answer_outlast_a_restart_and_a_reset(database):
    quiz = quiz_of(database, "[0110111]")
    quiz.set_level("guided")
    quiz.reply("fail")
    quiz.set_level("bare")
    quiz.reply("bit 5")
    History(Learner(database, "Student One")).reset()
    quiz = quiz_of(Database(), "[0110111]")
    quiz.reply("1011")
    assert (quiz.score, column(quiz.hand_in.path, "guided")) == (1, ["yes"])


def test_a_version_1_sheet_of_this_quiz_goes_on_under_its_name_and_serves_no_other(database):
    old = old_sheet("1,3,,4,2")
    quiz_of(database).reply("4")
    assert list(Path("answers").iterdir()) == [old] and column(old, "hints") == ["2", "0"]
    assert (quiz_of(database).score, quiz_of(database, f"title: Next\nexercises: {SIZES}").score) == (2, 0)


def test_a_version_1_sheet_of_several_quizzes_is_resumed_from_and_left_alone(database):
    before = (old := old_sheet("1,7,,64,0", "1,3,,4,0")).read_bytes()
    quiz = quiz_of(database)
    quiz.reply("4")
    assert answers_in(quiz) == ["3", "4"] and old.read_bytes() == before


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


def test_closing_writes_the_answers_that_could_not_be_written_before(database):
    session = session_of(database)
    quiz = session.quiz()
    Path("answers").rename("unplugged")
    Path("answers").touch()
    quiz.reply("3")
    with pytest.raises(InputError, match=r"NOT handed in.*kept on this computer"):
        session.close()
    Path("answers").unlink()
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
