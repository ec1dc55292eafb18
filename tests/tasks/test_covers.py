from dataclasses import replace

import pytest

from hamming_tui import InputError
from hamming_tui.tasks.base.answer import Part
from hamming_tui.tutor.feedback import headline
from hamming_tui.tutor.grading import Grade
from hamming_tui.tutor.quiz import Quiz
from tests.support.questions import attempted, exercise_of, outcome

FOUR = "covers: 4, length: 12"


@pytest.mark.parametrize(
    ("keys", "answer", "expected"),
    [
        (FOUR, "4, 5, 6, 7, 12", (1, None)),
        (FOUR, "bits 12 and 4-7", (1, None)),
        (FOUR, "5 6 7 12", (1, None)),
        (FOUR, "4, 5, 6, 7", (0.375, "wrong-positions")),
        (FOUR, "4, 8, 12", (0, "wrong-positions")),
        ("covers: PA, length: 4, secded: zero", "0, 1", (pytest.approx(1 / 6), None)),
        ("covers: P2, length: 8, secded: last", "2, 3, 6, 7", (1, None)),
        ("covers: 6, checks: '5=1+2+4, 6=1+3+4, 7=2+3+4'", "1, 3, 4", (1, None)),
    ],
)
def test_answers_and_their_marks(keys, answer, expected):
    assert outcome(keys, answer) == expected


def test_feedback_names_the_positions():
    assert "You left out position 12, and check 4 does not cover position 8." in attempted(FOUR, "4-8").feedback()


@pytest.mark.parametrize(
    ("keys", "message"), [("covers: 4", "needs the length"), ("covers: 3, length: 7", "Its checks are 1, 2 and 4")]
)
def test_faults_in_a_file_are_named(keys, message):
    with pytest.raises(InputError, match=message):
        exercise_of(keys)


def test_a_half_rounds_up_in_the_headline_and_the_total_is_rounded_once():
    exercises = [replace(exercise_of("covers: 4, length: 7"), id=name) for name in "abc"]
    quiz = Quiz("Sums", exercises, "lines")
    for _ in exercises:
        quiz.reply("4, 5, 6")
        quiz.advance()
    assert quiz.score == 1  # Three thirds. Rounded one by one, they would make 0.99.
    assert headline(Grade((Part("answer", 1, 0.125, "nearly"),))) == "Partly right (13%): nearly."
