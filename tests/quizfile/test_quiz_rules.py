import pytest

from hamming_tui import InputError
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.quiz import Quiz

RANDOM = "exercises:\n- {random: encode, count: 3, data_bits: 20}\n"


def words(text):
    return [exercise.question for exercise in parse_exercises(text, "f").exercises.for_student("Ada")]


def quiz_of(text, level="lines"):
    exercises = parse_exercises(text, "f").exercises
    return Quiz("T", exercises.for_student(""), level, exercises.rules)


def test_a_seed_changes_the_random_words():
    plain, first, second = (set(words(f"{line}\n{RANDOM}")) for line in ("", "seed: k3f9", "seed: 0042"))
    assert len(plain | first | second) == 9
    assert set(words(f"seed: K3F9\n{RANDOM}")) == first


def test_a_file_may_fix_the_level_and_forbid_hints():
    quiz = quiz_of("level: bare\nhints: no\ninstructions: |\n  One.\n  Two.\nexercises: [0110111]", "guided")
    quiz.set_level("guided")
    assert (quiz.attempt.level, quiz.rules.instructions) == ("bare", "One.\nTwo.")
    with pytest.raises(InputError, match="no hints"):
        quiz.hint()
    assert quiz.attempt.hints == 0


def test_marks_weigh_the_score():
    quiz = quiz_of("- {correct: 011100101110, marks: 2}\n- {size: 8, marks: '0,5'}\n- {size: 4}")
    for line in ("bit 10", "00000000"):
        quiz.reply(line)
    assert quiz.summary()[-1] == "Score: 1.5 of 3.5."


@pytest.mark.parametrize("marks", ["0", "-1", "lots", "nan", "1001"])
def test_marks_must_be_a_positive_number(marks):
    with pytest.raises(InputError, match="line 2: 'marks' must be"):
        parse_exercises(f"- size: 8\n  marks: {marks}", "f")


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("- size: 4\n- encode: 1011, 1100, 0001", [2]),
        ("- encode: [1011, 1100]", [1]),
        ("- correct: 00100001011\n  as: ascii", [1]),
        ("- 0111 0010 1010", []),
    ],
)
def test_what_may_not_be_meant_is_warned_of(text, lines):
    assert [warning.line for warning in parse_exercises(text, "f").warnings] == lines


def test_an_expected_position_may_be_a_bare_number():
    assert parse_exercises("- {correct: 011100101110, expect: 10}", "f").disagreements() == []
    assert len(parse_exercises("- {correct: 011100101110, expect: 11}", "f").disagreements()) == 1


def test_help_and_a_repair_without_its_data_can_be_taken_up_again():
    quiz = quiz_of("- 011100101110", "guided")
    quiz.hint()
    quiz.reply("ok")
    quiz.set_level("bare")
    quiz.reply("bit 10")
    again = Attempt.resumed(quiz.exercises[0], quiz.attempt.unfinished)
    again.reply("10011010")
    assert (again.grade.right, again.hints, again.guided) == (True, 1, True)
