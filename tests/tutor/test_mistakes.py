import re
from random import Random

import pytest

from hamming_tui import Convention
from hamming_tui.engine.code import positions_in
from hamming_tui.engine.convention import all_conventions
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.encode import Encode
from hamming_tui.tasks.registry import MISTAKES, SKILLS
from hamming_tui.tasks.size import Size
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.generate import generate
from hamming_tui.tutor.lessons.course import lessons
from tests.support import learners
from tests.support.claims import ADVICE
from tests.support.classics import DATA_FIRST

RIGHT = Convention(numbered_from="right")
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
    return [generate(skill, convention, rng.random(), rng) for skill, convention in settings * 10]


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
        ("data-miscopied", Encode("1011"), ["1000011"]),
        ("dropped-zeros", Correct("010101100011"), ["ok", "110011"]),
        ("syndrome-reversed", Correct("111110001100"), ["bit 4"]),
        ("double-repaired", Correct("01001110", LAST), ["01001010"]),
    ],
)
def test_known_wrong_answers_are_named(mistake, exercise, lines):
    assert mistake in attempted(exercise, *lines).grade.mistakes


@pytest.mark.parametrize("rule", learners.RULES)
def test_a_learner_who_follows_a_wrong_rule_has_it_named(rule, exercises):
    affected = [exercise for exercise in exercises if learners.lines(exercise, rule) != learners.lines(exercise)]
    # Another codeword that is just as near is a right answer too.
    affected = [each for each in affected if each.task != "nearest" or not learners.is_as_near(each, rule)]
    assert len(affected) >= 8
    for exercise in affected:
        attempt = attempted(exercise, *learners.lines(exercise, rule))
        assert rule in attempt.grade.mistakes, (exercise, attempt.answer)
        assert 1 <= len(attempt.feedback()[2:]) <= 3


def test_a_right_answer_is_right_and_has_no_mistake(exercises):
    for exercise in exercises:
        attempt = attempted(exercise, *learners.lines(exercise))
        assert (attempt.grade.score, attempt.grade.mistakes, attempt.feedback()[2:]) == (1, [], [])


def test_every_wrong_guess_gets_feedback(exercises):
    rng = Random(2)
    for exercise in exercises:
        attempt = attempted(exercise, *learners.guess(exercise, rng))
        assert attempt.grade.right or attempt.feedback()[1].endswith(".")
        assert "None" not in " ".join(attempt.feedback())


def test_feedback_says_what_is_certain_and_then_its_guesses_the_commonest_first():
    attempt = attempted(BIT_10, "bit 11")
    assert attempt.grade.mistakes[:3] == ["miscounted-check", "counted-from-zero", "other-end"]
    _, right, fact, guesses = attempt.feedback()
    assert "In the received word, checks 2 and 8 fail, and 2 + 8 = 10" in right
    assert fact == "In the word after your repair, check 1 fails."
    assert guesses.startswith("Bit 11 is what you get if you miscount check 1. You also get it if you count positions")


def test_a_learner_s_past_ranks_the_guesses():
    attempt = Attempt(BIT_10, "bare")
    attempt.past = {"counted-from-zero": 1}
    attempt.reply("bit 11, 10011100")
    assert attempt.grade.mistakes[0] == "counted-from-zero"


@pytest.mark.parametrize(
    ("exercise", "lines", "likeliest", "said", "not_said"),
    [
        (Correct("1110101", RIGHT), ["0110101"], "miscounted-check", "miscount check 1", "some courses"),
        (Correct("111001001111"), ["bit 10", "10101111"], "bit-misnamed", "from 0 at the right", "some courses"),
        (Encode("1010"), ["1001010"], "data-miscopied", "at position 3. Your parity bits are right", "own positions"),
        (Encode("10101001", RIGHT), ["101011000111"], "bare-data-places", "Your data bits are right", "miscount"),
        (Correct("00110111", Convention(secded="zero")), ["bit 6"], "counted-from-one", "as position 1", "from 0"),
        (Encode("1000", DATA_FIRST), ["1000011"], "check-bits-reversed", "P5 and P7 are wrong", "after the data"),
        (Size("11"), ["5"], "parity-count", "Equal is enough", "too small"),
        (Size("12"), ["4"], "parity-count", "r = 4 is too small", "Equal is enough"),
    ],
)
def test_wrong_answers_that_are_easy_to_misjudge(exercise, lines, likeliest, said, not_said):
    attempt = attempted(exercise, *lines)
    assert attempt.grade.mistakes[0] == likeliest
    assert said in " ".join(attempt.feedback()) and not_said not in " ".join(attempt.feedback())


def test_the_grid_marks_the_bits_that_are_certainly_wrong():
    def marked(attempt, label):
        return positions_in(next(row.marked for row in attempt.picture.rows if row.label == label))

    assert marked(attempted(Encode("1010"), "1101010"), "yours") == [2, 3]
    assert marked(attempted(BIT_10, "bit 10", "10111010"), "your data") == [6]


def test_a_miscounted_check_is_named():
    assert "miscount check 4" in " ".join(attempted(Correct("000010001010"), "bit 3").feedback())


def test_an_answer_that_is_right_in_another_course_is_told_the_setting():
    said = attempted(Correct("111110001100"), "bit 11", "10110001").feedback()[2]
    assert "right in some courses" in said and "--numbered-from right" in said


def test_where_no_rule_fits_nothing_is_guessed_and_the_learner_is_asked():
    attempt = attempted(BIT_10, "bit 7")
    assert attempt.grade.mistakes == []
    assert attempt.feedback()[2:] == ["In the word after your repair, checks 1, 4 and 8 fail."]
    assert [check.position for check in attempt.doubts.checks] == [1, 4, 8]


def test_data_in_reverse_order_is_told_so():
    for attempt in (attempted(BIT_10, "bit 10", "01011001"), attempted(Encode("1000"), "1101001")):
        assert "reverse order" in " ".join(attempt.feedback())


def test_giving_up_is_not_called_the_right_verdict():
    assert (
        attempted(BIT_10, "uncorrectable").feedback()[0]
        == "Partly right (25%): error noticed, repair wrong, data wrong."
    )


def test_every_mistake_leads_to_a_lesson():
    assert {mistake.lesson for mistake in MISTAKES.values()} <= {lesson.id for lesson in lessons(Convention())}


def test_every_parity_bit_that_differs_from_the_codeword_is_named():
    _, right, facts, *_ = attempted(Encode("01011011", LAST), "1110100111011").feedback()
    assert right.startswith("The codeword is 0001101110111;")
    assert "at positions 3, 7, 10 and 11. Parity bits P1, P2 and P4 are not as in the codeword." in facts


def test_data_that_is_intact_is_not_called_miscopied():
    facts = attempted(Encode("10011010"), "100110100110").feedback()[2]
    assert facts.startswith("The data stands whole at the left end of your word, but it belongs at positions 3, 5, 6")
    assert "wrong" not in facts


@pytest.mark.parametrize("exercise", [BIT_10, Correct("00111101", RIGHT, stored="0111"), Correct("01001110", LAST)])
def test_each_sentence_on_a_check_names_the_word_that_it_means(exercise):
    attempt = attempted(exercise, "bit 3")
    said = [*attempt.feedback(), *exercise.steps_in_doubt(attempt.answer)]
    on_checks = [each for line in said for each in line.split(". ") if re.search("(?i)fail|is ok|passes", each)]
    on_checks = [each for each in on_checks if "if you" not in each and each not in ADVICE]
    assert len(on_checks) >= 4
    assert all(re.search("the received word|the word after your repair", each) for each in on_checks), on_checks
