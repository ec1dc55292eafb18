"""Two windows on one quiz, and a quiz that was issued again: the student sees the score that `mark` gives."""

import re
from pathlib import Path

import pytest

from hamming_tui.classroom.sheets.hand_in import HandIn
from hamming_tui.progress.database import Database
from hamming_tui.session.plain import PlainMode
from tests.session.test_hand_in import SIZES, answers_in, column, quiz_of, session_of
from tests.support.commands import run_json
from tests.support.folders import held_by_excel

BOTH_WAYS = pytest.mark.parametrize("folder", [Path("answers"), None], ids=["hand-in", "practice"])


def marked(text=SIZES):
    Path("quiz.yaml").write_text(text)
    [student] = run_json("mark", "quiz.yaml", "answers")["students"]
    return student["score"]


def answer(quiz, *replies):
    for reply in replies:
        quiz.reply(reply)
        quiz.advance()


@BOTH_WAYS
def test_a_question_that_was_answered_in_another_window_is_not_asked(folder, database):
    first, second = quiz_of(database, hand_in=folder), quiz_of(Database(), hand_in=folder)
    first.go_to(1)
    first.reply("4")
    answer(second, "3")
    assert (second.index, second.score) == (2, 2)


@BOTH_WAYS
@pytest.mark.parametrize(("earlier", "later", "score"), [("2", "3", 0), ("3", "2", 1)])
def test_a_question_that_is_open_in_both_counts_once(folder, earlier, later, score, database):
    first, second = quiz_of(Database(), hand_in=folder), quiz_of(database, hand_in=folder)
    first.reply(earlier)
    second.reply(later)
    assert second.score == score and "(again)" in second.heading
    assert database.notices == ["You answered question 1 in another window. Only your first attempt counts."]
    if folder:
        assert answers_in(second) == [earlier] and marked() == score


def test_of_two_answers_at_the_same_moment_the_one_that_reached_the_sheet_first_counts(database, monkeypatch):
    first, second = quiz_of(database), quiz_of(database)
    monkeypatch.setattr(second.hand_in, "add", lambda own: (first.reply("2"), HandIn.add(second.hand_in, own))[1])
    second.reply("3")
    assert answers_in(second) == ["2", "3"]
    assert second.score == quiz_of(database).score == 0


def test_an_answer_that_waits_for_a_held_sheet_is_known_in_the_other_window(database):
    first, second = quiz_of(database), quiz_of(Database())
    with held_by_excel(first.hand_in.path):
        first.reply("2")
        second.reply("3")
    second.hand_in.close()
    assert second.score == 0 and answers_in(second) == ["2"]


def test_hints_that_were_taken_in_the_other_window_are_recorded(database):
    first, second = quiz_of(database), quiz_of(Database())
    first.hint()
    second.reply("3")
    assert column(second.hand_in.path, "hints") == ["1"]


def test_plain_mode_ends_with_the_score_of_both_windows(database):
    said = []
    dialogue = PlainMode(
        session_of(database), lambda *lines: said.extend(lines), lambda *lines: said.extend(lines)
    ).quiz()
    next(dialogue)
    answer(quiz_of(Database()), "2", "4")
    dialogue.send("3")
    with pytest.raises(StopIteration):
        dialogue.send("5")
    assert re.findall(r"Question (\d)", " ".join(said)) == ["1", "3"]
    assert said[-1] == "Score: 2 of 3." and marked() == 2


@pytest.mark.parametrize(
    ("folder", "computer"), [(Path("answers"), "same"), (Path("answers"), "another"), (None, "same")]
)
def test_a_quiz_that_was_issued_again_names_the_changed_questions_and_starts_with_them(folder, computer):
    issue = "[{size: %d}, {size: 8}, {size: %d}, {size: 32}, {size: 64}]"
    answer(quiz_of(Database(Path("same")), issue % (4, 16), hand_in=folder), "3", "4", "5")
    database = Database(Path(computer))
    quiz = quiz_of(database, issue % (5, 17), hand_in=folder)
    assert database.notices == ["This quiz has changed since you worked on it. Please answer questions 1 and 3."]
    assert quiz.heading.startswith("Question 1 of 5 (changed)")
    answer(quiz, "4", "5")
    assert quiz.heading.startswith("Question 4 of 5:") and quiz.score == 3
    assert not quiz_of(database, issue % (5, 17), hand_in=folder).changed
    if folder:
        assert marked(issue % (5, 17)) == 3


def test_a_question_that_was_added_before_the_bookmark_is_not_passed_over(database):
    answer(quiz_of(database, hand_in=None), "3", "4")
    quiz = quiz_of(database, "[{size: 64}, {size: 4}, {size: 8}, {size: 16}]", hand_in=None)
    assert (quiz.index, quiz.changed) == (0, {0})


def test_another_quiz_of_the_same_title_is_not_called_changed(database):
    answer(quiz_of(database, hand_in=None), "3")
    quiz_of(database, "[{size: 64}]", hand_in=None)
    assert database.notices == []
