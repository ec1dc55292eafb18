import pytest

from hamming_tui import InputError
from hamming_tui.tutor.grading import grade
from tests.support.questions import attempted, exercise_of, outcome, rows

MEMORY = "correct: 00111101, stored: 0111, numbered_from: right"
LETTER_A = "correct: 00100001011, answer_as: ascii"


@pytest.mark.parametrize(
    ("keys", "lines", "score"),
    [
        (MEMORY, ["bit 6", "00111001"], 1),
        (MEMORY, ["00111001"], 1),
        (LETTER_A, ["bit 10", "A"], 1),
        (LETTER_A, ["bit 10, 'A'"], 1),
        (LETTER_A, ["bit 10", "a"], 0.75),
        (LETTER_A, ["ok", "C"], 0.25),
        ("correct: 011100101110, answer_as: decimal", ["bit 10", "154"], 1),
        ("correct: 011100101110, answer_as: decimal", ["bit 10", "999"], 0.75),
        ("correct: 011100101110, answer_as: hex", ["bit 10", "9a"], 1),
        ("correct: 011100101110, answer_as: hex", ["bit 10", "0x9A"], 1),
    ],
)
def test_stored_check_bits_and_data_in_other_forms(keys, lines, score):
    assert outcome(keys, *lines)[0] == score


def test_bits_come_back_when_a_letter_is_asked_for():
    with pytest.raises(InputError, match="as an ASCII character"):
        attempted(LETTER_A, "bit 10", "1000001")


def test_a_question_mark_is_an_answer_where_it_is_the_letter():
    exercise = exercise_of("correct: 0111111, stored: 0011, answer_as: ascii")
    assert exercise.solution.data == "0111111"
    assert grade(exercise, exercise.form.read_cells("ok", "?")).right


def test_the_picture_has_both_sets_of_check_bits_and_their_xor():
    shown = rows(attempted(MEMORY, "bit 6", "00111001").picture)
    assert [shown[label].replace(" ", "") for label in ("stored", "recomputed", "XOR")] == ["0111", "0001", "0110"]
    assert "XOR" not in rows(attempted(MEMORY).picture)


def test_each_form_of_the_question_has_its_own_saved_key():
    forms = ("", ", answer_as: hex", ", stored: 0111", ", stored: 0110")
    assert len({exercise_of(f"correct: 00111101{form}").key for form in forms}) == 4


def test_a_random_letter_is_a_capital():
    data = [exercise_of("random: correct, answer_as: ascii", name).solution.data for name in "abcdef"]
    assert all(chr(int(bits, 2)).isupper() for bits in data)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("correct: 00111101, stored: 011", "4 (stored )?check bits"),
        ("correct: 0110011, answer_as: ascii", "not an ASCII character"),
        ("random: correct, answer_as: ascii, data_bits: 4", "7 or 8"),
        ("detect: 0110011, answer_as: hex", "does not go with 'detect'"),
    ],
)
def test_faults_in_a_file_are_named(keys, message):
    with pytest.raises(InputError, match=message):
        exercise_of(keys)


def test_a_small_letter_for_a_capital_is_explained():
    assert "a capital letter and a small letter" in " ".join(attempted(LETTER_A, "bit 10", "a").feedback())


def test_a_question_on_a_check_matrix_draws_the_matrix():
    shown = rows(attempted("correct: 1011011, check_matrix: [1110100, 0111010, 1011001]").picture)
    assert [shown[f"H row {number}"] for number in (1, 2, 3)] == ["1110100", "0111010", "1011001"]


@pytest.mark.parametrize(
    ("keys", "lines"),
    [("correct: 111, answer_as: hex", ["ok", "1"]), ("correct: 011100101110, answer_as: decimal", ["bit 10", "999"])],
)
def test_data_of_any_size_comes_back_from_an_answer_sheet(keys, lines):
    attempt = attempted(keys, *lines)
    assert attempt.exercise.form.read_cells(*attempt.exercise.form.cells(attempt.answer)) == attempt.answer
