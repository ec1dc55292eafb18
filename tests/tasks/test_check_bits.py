import pytest

from tests.support.questions import attempted, outcome

# 10011010 has the codeword 011100101010.
BYTE = "check_bits: 10011010"


@pytest.mark.parametrize(
    ("keys", "answer", "expected"),
    [
        (BYTE, "0110", (1, None)),
        (BYTE, "0111", (0.375, "miscounted-check")),
        (BYTE, "1001", (0, "other-parity")),
        ("check_bits: 00111001, numbered_from: right", "0111", (1, None)),
        ("check_bits: 00111001, numbered_from: right", "1110", (0.25, "check-bits-reversed")),
        ("check_bits: 1011, secded: last", "0100", (1, None)),
        ("check_bits: 1011, secded: last", "010", (0, "overall-omitted")),
    ],
)
def test_answers_and_their_marks(keys, answer, expected):
    assert outcome(keys, answer) == expected


def test_the_guided_level_builds_the_answer_in_written_order():
    assert attempted("check_bits: 00111001, numbered_from: right", *"1110", level="guided").answer.value == "0111"


def test_the_wrong_parity_bit_is_named():
    assert "Parity bit P8 is wrong." in attempted(BYTE, "0111").feedback()
