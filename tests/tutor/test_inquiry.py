"""Single follow-ups, worked by hand. test_truthful_feedback.py has the simulated learners."""

from contextlib import suppress
from random import Random

import pytest

from hamming_tui import Convention, InputError
from hamming_tui.engine.code import positions_in
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.prompts import Entry
from hamming_tui.tasks.check_bits import CheckBits
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.data import Data
from hamming_tui.tasks.encode import Encode
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.mastery import Profile, Result
from tests.support.classics import DATA_FIRST
from tests.support.questions import exercise_of

BIT_10 = Correct("011100101110")
LAST = Convention(secded="last")


def inquired(exercise, answer, replies=""):
    attempt = Attempt(exercise, "bare")
    attempt.reply(answer)
    attempt.inquire()
    for reply in filter(None, replies.split("; ")):
        attempt.reply(reply)
    return attempt


@pytest.mark.parametrize(
    ("exercise", "answer", "replies", "mistake"),
    [
        (exercise_of("correct: 0x375"), "bit 5, 00111101", "yes", "other-end"),
        (Encode("10101001", Convention(numbered_from="right")), "101011000111", "yes", "bare-data-places"),
        (BIT_10, "bit 11, 10011100", "no; ok; 10; yes", "counted-from-zero"),
        (BIT_10, "bit 11, 10011100", "no; ok; 10; no", "wrong-flip"),
        (BIT_10, "bit 11, 10011100", "no; ok; 11; fail; ok; fail", "wrong-sum"),
        (BIT_10, "bit 6, 10111110", "no; ok; fail; 6; ok; fail; yes", "check-weights"),
        (BIT_10, "bit 6, 10111110", "no; ok; fail; 7; ok; fail", "wrong-sum"),
        (BIT_10, "bit 7, 10001110", "no; ok; ok; fail; 10", "wrong-flip"),
        (BIT_10, "bit 11, 10011100", "no; fail; 1, 3, 5, 7, 9, 11; 3", "miscounted-check"),
        (BIT_10, "bit 11, 10011100", "no; fail; 1, 3, 5, 7, 9, 11; 4; yes", "other-parity"),
        (BIT_10, "uncorrectable", "no; ok; ok; fail; fail; yes", "gave-up"),
        (BIT_10, "001100111110, 10011110", "no; ok; fail; ok; fail; yes", "wrong-sum"),
        (BIT_10, "bit 10, 10011110", "yes", "data-before-repair"),
        (Data("011100101110"), "11011010", "2, 3, 6, 7, 9-12", "data-misplaced"),
        (Encode("1000"), "0110000", "no; no; 3, 5, 7; 1; 1", "wrong-flip"),
        (Encode("0100"), "0001100", "no; no; 3, 5, 7; 1; 0; yes", "other-parity"),
        (CheckBits("1000"), "011", "yes", "check-bits-reversed"),
        (Encode("1011", LAST), "01100111", "no; no; no; no; 3, 5-7", "overall-data-only"),
    ],
)
def test_what_the_learner_shows_replaces_the_guesses(exercise, answer, replies, mistake):
    attempt = inquired(exercise, answer, replies)
    assert (attempt.prompt, attempt.doubts, attempt.grade.mistakes) == (None, None, [mistake])
    assert "you get if" not in " ".join(attempt.feedback())


def test_the_checks_in_doubt_are_asked_about_first_and_their_lines_are_hidden():
    attempt = inquired(BIT_10, "bit 2, 10011110", "no")
    assert (attempt.prompt.name, attempt.picture.lines) == ("check 8", ())


def test_a_check_that_was_not_done_is_named_and_no_mistake_is_guessed():
    attempt = inquired(BIT_10, "bit 2, 10011110", "no; not done; ok; fail; ok")
    assert attempt.feedback()[2].startswith("You did not do check 8.") and attempt.grade.mistakes == []


def test_a_guess_that_the_learner_ruled_out_leaves_the_profile():
    attempt, profile = inquired(BIT_10, "bit 11, 10011100"), Profile()
    profile.add(guessed := Result.of(attempt, "drill", ""))
    for reply in ("no", "fail", "1, 3, 5, 7, 9, 11", "4", "no"):
        attempt.reply(reply)
    profile.amend(guessed, guessed.with_mistakes_of(attempt))
    assert (profile.mistakes.commonest(1), profile.skills["repair"].suspect) == ([], None)


def test_guesses_about_the_data_stay_unless_they_were_asked_about():
    after_a_wrong_repair = inquired(BIT_10, "bit 7, 10011110", "no; ok; ok; fail; 10")
    assert after_a_wrong_repair.grade.mistakes == ["wrong-flip", "data-before-repair"]
    assert inquired(BIT_10, "bit 10, 10011110", "no; no; 3, 5-7, 9-12").grade.mistakes == []


def test_the_picture_marks_the_positions_that_were_taken_wrongly():
    attempt = inquired(BIT_10, "bit 11, 10011100", "no; fail; 3, 5, 7, 9, 12")
    assert positions_in(attempt.picture.rows[1].marked) == [11, 12]


def test_an_unreadable_reply_leaves_the_inquiry_where_it_was():
    attempt = inquired(BIT_10, "bit 11, 10011100", "no; fail")
    with pytest.raises(InputError, match="no position 13"):
        attempt.reply("1, 13")
    attempt.reply("1, 3")
    assert attempt.grade.mistakes == ["wrong-positions"]


def test_a_check_that_was_missed_at_the_guided_level_is_followed_up():
    attempt = Attempt(BIT_10, "guided")
    for line in ("ok", "ok", "ok", "fail", "bit 8", "10011110"):
        attempt.reply(line)
    attempt.inquire()
    for reply in ("no", "2, 3, 6, 7, 10, 11", "5", "no", "yes"):
        attempt.reply(reply)
    assert attempt.grade.mistakes == ["parity-bit-twice"]


def test_a_matrix_gives_no_reason_to_ask_about_the_numbering():
    exercise = exercise_of("correct: 1011011, check_matrix: [1110100, 0111010, 1011001]")
    assert inquired(exercise, "ok, 1011").prompt.name.startswith("check")


@pytest.mark.parametrize(
    "exercise",
    [
        BIT_10,
        Correct("01001110", LAST),
        Correct("1011011", DATA_FIRST),
        exercise_of("correct: 00111101, stored: 0111, numbered_from: right"),
        exercise_of("correct: 1011011, check_matrix: [1110100, 0111010, 1011001]"),
        Encode("1011", LAST),
        Encode("1011", DATA_FIRST),
        exercise_of("encode: 0011, layout: D7 D6 D5 P4 D3 P2 P1, numbered_from: right"),
        exercise_of("correct: 1011011, polynomial: x^3+x+1"),
        CheckBits("1011"),
    ],
    ids=lambda exercise: exercise.wording,
)
def test_every_wrong_repair_and_encoding_can_be_looked_into_whatever_the_replies(exercise):
    rng, right = Random(1), exercise.solution

    def bits(length):
        return "".join(rng.choices("01", k=length + rng.choice((-1, 0, 0, 0, 1))))

    for _ in range(40):
        answer = Answer(bits(len(right.value)))
        if exercise.task == "correct":
            value = rng.choice((right.value, exercise.word, "uncorrectable", bits(exercise.code.length)))
            answer = Answer(value, None if value == "uncorrectable" else bits(exercise.code.data_length))
        attempt = Attempt.restored(exercise, answer, 0)
        if attempt.grade.right:
            continue
        attempt.inquire()
        while prompt := attempt.prompt:
            assert attempt.picture or prompt.entry is not Entry.PICK
            replies = [button.reply for button in prompt.buttons] or [str(rng.randint(0, 5))]
            with suppress(InputError):
                attempt.reply(rng.choice(replies))
        assert attempt.picture and attempt.inquiry.finding.text in attempt.feedback()


BOOK = "layout: D7 D6 D5 P4 D3 P2 P1, checks: 'P1=D3+D5+D7, P2=D3+D6+D7, P4=D5+D6+D7'"


@pytest.mark.parametrize(
    ("replies", "said"),
    [
        ("ok; fail; 5; yes", "Your checks gave D5, which is right, but your answer has D3."),
        ("ok; fail; D5", "Your checks gave D5, which is right, but your answer has D3."),
        ("ok; fail; 5; no; fail", "Your checks were right, but they do not give D3."),
        ("fail; 2, 3, 6, 7; yes; 1", "You took the right positions for check P2, but they hold 0 ones, not 1."),
        ("fail; P2, D3, D6", "You left out D7."),
    ],
)
def test_numbers_that_are_right_in_the_names_of_the_book_are_not_called_wrong(replies, said):
    attempt = inquired(exercise_of(f"correct: 0010000, {BOOK}"), "D3, 0011")
    for reply in replies.split("; "):
        attempt.reply(reply)
    while attempt.prompt:
        attempt.reply("no")
    assert attempt.grade.seen.startswith(said)


def test_the_numbering_is_asked_about_before_the_overall_bit_which_it_moves():
    assert inquired(Encode("1011", LAST), "11100110").prompt.name == "other-end"


def test_one_parity_bit_too_few_may_be_the_overall_bit():
    attempt = Attempt.restored(Encode("1011", LAST), Answer("1111000"), 0)
    attempt.inquire()
    for reply in ("3", "yes"):
        attempt.reply(reply)
    assert attempt.grade.mistakes == ["overall-omitted"]
