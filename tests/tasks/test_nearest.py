import pytest

from hamming_tui import InputError
from tests.support.questions import attempted, exercise_of, outcome

ONE = "nearest: 01110, codewords: [01101, 00110, 10001]"
TIE = "nearest: 0011, codewords: [0001, 0111, 1100]"


@pytest.mark.parametrize(
    ("keys", "answer", "expected"),
    [
        (ONE, "00110", (1, None)),
        (ONE, "01101", (0.25, "counted-ones")),
        (ONE, "10001", (0, "counted-matches")),
        (TIE, "0001", (1, None)),
        (TIE, "0111", (1, None)),
        (TIE, "0001 or 0111", (1, None)),
        (TIE, "0001, 1100", (0, "counted-ones")),
    ],
)
def test_answers_and_their_marks(keys, answer, expected):
    assert outcome(keys, answer) == expected


def test_a_word_that_is_not_listed_comes_back():
    with pytest.raises(InputError, match="not one of the codewords"):
        attempted(ONE, "01110")


def test_zeros_that_a_spreadsheet_dropped_are_put_back():
    assert exercise_of(ONE).form.read_cells("110", "").value == "00110"


@pytest.mark.parametrize(
    ("keys", "message"),
    [("nearest: 0011", "needs the words"), ("nearest: 001, codewords: [0001, 0111]", "has 3 bits")],
)
def test_faults_in_a_file_are_named(keys, message):
    with pytest.raises(InputError, match=message):
        exercise_of(keys)
