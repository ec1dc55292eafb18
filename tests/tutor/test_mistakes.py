from random import Random

import pytest

from hamming_tui import Convention
from hamming_tui.engine.convention import all_conventions
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.encode import Encode
from hamming_tui.tasks.registry import MISTAKES, SKILLS
from hamming_tui.tasks.size import Size
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.generate import generate
from hamming_tui.tutor.lessons.course import lessons
from tests.support import learners

LAST = Convention(secded="last")
BIT_10 = Correct("011100101110")


def attempted(exercise, *lines):
    attempt = Attempt(exercise, "bare")
    for line in lines:
        attempt.reply(line)
    if attempt.prompt:
        attempt.reply(exercise.code.data(attempt.answer.value))
    return attempt


@pytest.fixture(scope="module")
def exercises():
    rng = Random(1)
    settings = [(skill, convention) for skill in SKILLS for convention in all_conventions()]
    return [generate(skill, convention, rng.random(), rng) for skill, convention in settings * 12]


@pytest.mark.parametrize(
    ("mistake", "exercise", "lines"),
    [
        ("parity-count", Size("12"), ["4"]),
        ("overall-omitted", Encode("1011", LAST), ["0110011"]),
        ("overall-data-only", Encode("1011", LAST), ["01100111"]),
        ("overall-other-end", Encode("1011", LAST), ["00110011"]),
        ("other-end", BIT_10, ["001100101110"]),
        ("other-end", Encode("10011010"), ["100101011011"]),
        ("miscounted-check", Correct("000010001010"), ["bit 3"]),
        ("counted-from-zero", BIT_10, ["bit 11"]),
        ("parity-bit-twice", BIT_10, ["bit 12"]),
        ("check-weights", BIT_10, ["bit 6"]),
        ("other-parity", Encode("10011010"), ["101000111010"]),
        ("data-before-repair", BIT_10, ["bit 10", "10011110"]),
        ("parity-bit-spared", Correct("111110001100"), ["ok"]),
        ("gave-up", BIT_10, ["uncorrectable"]),
        ("data-misplaced", Encode("1011"), ["1011010"]),
        ("dropped-zeros", Correct("010101100011"), ["ok", "110011"]),
        ("syndrome-reversed", Correct("111110001100"), ["bit 4"]),
        ("double-repaired", Correct("01001110", LAST), ["01001010"]),
    ],
)
def test_known_wrong_answers_are_named(mistake, exercise, lines):
    assert mistake in attempted(exercise, *lines).grade.mistakes


@pytest.mark.parametrize("rule", MISTAKES)
def test_a_learner_who_follows_a_wrong_rule_has_it_named(rule, exercises):
    affected = [exercise for exercise in exercises if learners.lines(exercise, rule) != learners.lines(exercise)]
    assert len(affected) >= 20
    for exercise in affected:
        attempt = attempted(exercise, *learners.lines(exercise, rule))
        assert rule in attempt.grade.mistakes, (exercise, attempt.answer)
        assert 1 <= len(attempt.feedback()[2:]) <= 2


def test_a_right_answer_is_right_and_has_no_mistake(exercises):
    for exercise in exercises:
        attempt = attempted(exercise, *learners.lines(exercise))
        assert (attempt.grade.score, attempt.grade.mistakes, attempt.feedback()[2:]) == (1, [], [])


def test_every_wrong_guess_is_explained(exercises):
    rng = Random(2)
    for exercise in exercises:
        attempt = attempted(exercise, *learners.guess(exercise, rng))
        assert attempt.grade.right != bool(attempt.feedback()[2:])


def test_feedback_never_claims_to_know_and_puts_the_specific_rule_first():
    attempt = attempted(BIT_10, "bit 11")
    assert attempt.grade.mistakes == ["counted-from-zero", "other-end", "miscounted-check"]
    assert "Bit 11 is what you get if you count positions from 0." in attempt.feedback()[2]
    assert "Checks 2 and 8 fail, and 2 + 8 = 10" in attempt.feedback()[1]


def test_a_miscounted_check_is_named():
    assert "miscount check 4" in " ".join(attempted(Correct("000010001010"), "bit 3").feedback())


def test_an_answer_that_is_right_in_another_course_is_told_the_setting():
    said = attempted(Correct("111110001100"), "bit 11", "10110001").feedback()[2]
    assert "right in some courses" in said and "--numbered-from right" in said


def test_an_answer_that_no_rule_fits_is_shown_where_it_leaves_the_working():
    attempt = attempted(BIT_10, "bit 9")
    assert attempt.grade.mistakes == []
    assert "astray at the step 'Check 1'" in attempt.feedback()[2]


def test_data_in_reverse_order_is_told_so():
    for attempt in (attempted(BIT_10, "bit 10", "01011001"), attempted(Encode("1011"), "1010101")):
        assert "reverse order" in " ".join(attempt.feedback())


def test_giving_up_is_not_called_the_right_verdict():
    assert (
        attempted(BIT_10, "uncorrectable").feedback()[0]
        == "Partly right (25%): error noticed, repair wrong, data wrong."
    )


def test_every_mistake_leads_to_a_lesson():
    assert {mistake.lesson for mistake in MISTAKES.values()} <= {lesson.id for lesson in lessons(Convention())}
