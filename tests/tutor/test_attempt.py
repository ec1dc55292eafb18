import pytest

from hamming_tui import Convention, InputError
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.data import Data
from hamming_tui.tasks.detect import Detect
from hamming_tui.tasks.encode import Encode
from hamming_tui.tasks.size import Size
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.grading import grade

BIT_10 = Correct("011100101110")


def replied(exercise, *lines, level="lines"):
    attempt = Attempt(exercise, level)
    for line in lines:
        attempt.reply(line)
    return attempt


@pytest.mark.parametrize("repair", ["bit 10", "Bit10", "position 10.", "011100101010", "0111 0010 1010", "0x72A"])
def test_a_repair_may_be_given_in_many_ways(repair):
    assert replied(BIT_10, repair, "1001 1010").grade.right


@pytest.mark.parametrize(
    ("lines", "score"),
    [
        (["bit 10", "10011110"], 0.75),
        (["bit 11", "10011100"], 0.5),
        (["bit 11", "10011010"], 0.5),
        (["bit 11", "00000000"], 0.25),
        (["ok", "10011110"], 0.25),
        (["uncorrectable"], 0.25),
        (["ok", "00000000"], 0),
    ],
)
def test_partial_credit_follows_through(lines, score):
    assert replied(BIT_10, *lines).grade.score == score


@pytest.mark.parametrize(
    ("exercise", "line", "message"),
    [
        (BIT_10, "", "not typed anything"),
        (BIT_10, "maybe", "not an answer"),
        (BIT_10, "error", "which bit"),
        (BIT_10, "bit 13", "from 1 to 12"),
        (BIT_10, "01110010101", "12 bits, and you gave 11"),
        (Encode("1011"), "011", "too few"),
        (Encode("1011"), "hello", "Type 0s and 1s.$"),
        (Size("8"), "many", "whole number"),
        (Detect("0110111"), "0110", "ok or error"),
    ],
)
def test_an_unreadable_answer_comes_back_and_costs_nothing(exercise, line, message):
    attempt = Attempt(exercise)
    with pytest.raises(InputError, match=message):
        attempt.reply(line)
    assert (attempt.prompt.name, attempt.answer) == (exercise.task, None)


def test_a_repair_can_be_withdrawn_until_the_data_is_in():
    attempt = replied(BIT_10, "bit 3")
    attempt.withdraw()
    attempt.reply("bit 10")
    attempt.reply("10011010")
    assert attempt.grade.right


def test_guided_steps_are_judged_at_once():
    attempt = Attempt(BIT_10, "guided")
    assert [attempt.reply(line).right for line in ("fail", "fail", "ok", "fail")] == [False, True, True, True]
    assert attempt.prompt.name == "correct"


def test_steps_outrank_a_guess_from_the_final_answer():
    slipped = replied(BIT_10, "fail", "fail", "ok", "fail", "bit 11", "10011100", level="guided")
    assert slipped.grade.mistakes[0] == "miscounted-check"
    assert "you went wrong at check 1" in slipped.feedback()[2]
    careful = replied(BIT_10, "ok", "fail", "ok", "fail", "bit 11", "10011100", level="guided")
    assert careful.grade.mistakes == ["counted-from-zero"]


def test_guided_encoding_builds_the_word_from_the_parity_bits():
    assert replied(Encode("1011"), "0", "1", "0", level="guided").grade.right
    assert replied(Encode("1011"), "0", "0", "0", level="guided").answer.value == "0010011"


def test_hints_come_one_step_at_a_time_and_end_in_the_full_working():
    attempt, working = Attempt(BIT_10), BIT_10.working
    assert [attempt.hint() for _ in working] == [[step] for step in working]
    assert attempt.hint() == working
    assert attempt.hints == len(working)


def test_missing_data_earns_nothing_where_the_word_has_none_to_give():
    double = Correct("01001110", Convention(secded="last"))
    assert grade(double, Answer("01001010")).score == 0.25


@pytest.mark.parametrize(("data", "score"), [("10011010", 1), ("10011110", 0)])
def test_a_question_on_the_data_alone_is_graded_on_it(data, score):
    assert replied(Data("011100101110"), data).grade.score == score


def test_a_check_that_was_worked_rightly_is_not_blamed():
    attempt = replied(BIT_10, "ok", level="guided")
    attempt.level = "bare"
    for line in ("bit 11", "10011100"):
        attempt.reply(line)
    assert attempt.grade.mistakes == ["counted-from-zero", "other-end"]


def test_getting_every_check_wrong_points_to_the_other_parity():
    assert replied(Encode("1011"), "1", "0", "1", level="guided").grade.mistakes == ["other-parity"]


@pytest.mark.parametrize(
    ("exercise", "before", "short", "other", "fact"),
    [
        (Encode("10011010"), [], "01001110010", "01001110011", "Your word has 11 bits, but the codeword has 12."),
        (BIT_10, ["bit 10"], "1001101", "1001100", "This word has 8 data bits, not 7."),
    ],
)
def test_an_answer_of_the_wrong_length_comes_back_once_and_is_then_marked(exercise, before, short, other, fact):
    attempt = replied(exercise, *before, level="bare")
    for line in (short, other):
        with pytest.raises(InputError, match=r"too few .* If you stand by it"):
            attempt.reply(line)
    attempt.reply(short)
    assert fact in attempt.feedback() and attempt.doubts


def test_a_wrong_length_that_a_wrong_rule_gives_is_marked_at_once():
    assert replied(Encode("1011", Convention(secded="last")), "0110011").grade.mistakes == ["overall-omitted"]
    assert replied(Correct("010101100011"), "ok", "110011").grade.mistakes == ["dropped-zeros"]


def test_a_repair_of_the_wrong_length_that_was_stood_by_outlasts_a_restart():
    attempt = Attempt(BIT_10)
    with pytest.raises(InputError, match="stand by it"):
        attempt.reply("01110010101")
    attempt.reply("01110010101")
    attempt = Attempt.resumed(BIT_10, attempt.unfinished)
    attempt.reply("10011010")
    assert attempt.feedback()[2] == "Your word has 11 bits, but the received word has 12."


def test_data_that_follows_from_a_wrong_repair_is_not_called_both_right_and_wrong():
    said = " ".join(replied(BIT_10, "bit 11", "10011100").feedback())
    assert "data read correctly from your repair" in said and "you gave" not in said
    assert "The data is 10011010. Your 10011100 differs only because your repair does." in said
    assert "The data is 10011010; you gave 00000000." in " ".join(replied(BIT_10, "bit 11", "00000000").feedback())


def test_an_encoding_says_what_a_tap_does():
    assert "tap a place to make it 1, and again for 0" in Encode("1011").prompt(None, "lines").shown
