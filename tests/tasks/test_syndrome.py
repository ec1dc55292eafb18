import pytest

from hamming_tui import InputError
from tests.support.questions import attempted, outcome

BIT_10 = "syndrome: 011100101110"
BIT_6 = "syndrome: 0110001"


@pytest.mark.parametrize(
    ("keys", "answer", "expected"),
    [
        (BIT_10, "1010", (1, None)),
        (BIT_10, "0101", (0, "syndrome-reversed")),
        (BIT_10, "1011", (0.375, "miscounted-check")),
        (BIT_6, "6", (1, None)),
        ("syndrome: 01100010, secded: last", "110", (1, None)),
        ("syndrome: 00111101, stored: 0111, numbered_from: right", "0110", (1, None)),
        ("syndrome: 1000000, check_matrix: [1011100, 1101010, 0111001]", "110", (1, None)),
    ],
)
def test_answers_and_their_marks(keys, answer, expected):
    assert outcome(keys, answer) == expected


def test_a_number_that_could_be_bits_comes_back():
    with pytest.raises(InputError, match="too few"):
        attempted(BIT_10, "10")


def test_the_working_ends_at_the_syndrome():
    assert attempted(BIT_10).exercise.working[-1].text.endswith("The syndrome is 1010.")
