import pytest

from hamming_tui import Convention, InputError
from hamming_tui.tasks.check_bits import CheckBits
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.detect import Detect
from hamming_tui.tasks.distance import Distance
from hamming_tui.tasks.encode import Encode
from hamming_tui.tasks.forms.cells import DoubtfulCell
from hamming_tui.tasks.forms.typed import is_blank
from hamming_tui.tasks.nearest import Nearest
from hamming_tui.tasks.size import Size
from hamming_tui.tasks.syndrome import Syndrome
from hamming_tui.tutor.grading import grade
from tests.support.questions import exercise_of

BIT_10 = Correct("011100101110")
REPAIRED, DATA = "011100101010", "10011010"


@pytest.mark.parametrize(
    "cell",
    [
        *("10", "10.0", "'10", "#10", "10th", "10th bit", "the tenth bit", "Bit ten", "bit no. 10", "b10", "pos: 10"),
        *("error in bit 10", "Error at position 10.", "bit 10 is bad", "No, bit 10", "flip bit 10", "error at 10"),
        *("3rd bit from the right", "bit 10, giving 011100101010", "incorrect - 10th bit is wrong", "10 is bad"),
    ],
)
def test_a_bad_bit_is_named_in_many_ways(cell):
    assert BIT_10.form.read_cells(cell, "")[:2] == (REPAIRED, None)


@pytest.mark.parametrize(
    "cell",
    [
        *("bit 10, 10011010", "10, 10011010", "10 10011010", "bit 10 data 1001 1010", "bit 10; data: 0x9A"),
        *("011100101010, 10011010", "bit 10, giving 011100101010; data 10011010"),
    ],
)
def test_the_data_may_share_the_cell(cell):
    assert BIT_10.form.read_cells(cell, "")[:2] == (REPAIRED, DATA)


@pytest.mark.parametrize(("name", "position"), [("P2", 2), ("p8", 8), ("C4", 4), ("D1", 3), ("D10", 10)])
def test_a_bit_may_be_called_by_its_name(name, position):
    assert BIT_10.form.read_cells(name, "").position == position


@pytest.mark.parametrize(
    ("exercise", "cell"),
    [
        (Correct("000000000011"), "10"),  # Position 10, or the word 000000000010.
        (BIT_10, "D3"),  # Position 3, or the third data bit.
        (BIT_10, "P3"),
        (BIT_10, "0"),
        (BIT_10, "1010"),  # The syndrome, or a word that lost its zeros.
        (BIT_10, "1 bit is wrong"),
        (BIT_10, "bit 2 or bit 10"),
        (BIT_10, "bit 2, bit 10"),
        (BIT_10, "ok, bit 10"),
        (BIT_10, "no error in bit 10"),
        (Detect("0110111"), "1"),
        (Detect("0110111"), "yes, error"),
        (Size("8"), "4 or 5"),
    ],
)
def test_what_can_mean_two_things_is_left_to_a_person(exercise, cell):
    with pytest.raises(InputError):
        exercise.form.read_cells(cell, "")


def test_a_bare_0_is_a_position_where_the_word_has_one():
    assert Correct("11011001", Convention(secded="zero")).form.read_cells("0", "").position == 0


@pytest.mark.parametrize(
    ("verdict", "cells"),
    [
        ("ok", ["Yes, intact", "no errors found", "0 errors", "It's correct.", "error-free", "TRUE", "✓"]),
        ("error", ["incorrect", "not intact", "No, it has an error", "1 error", "2 errors", "5th bit", "FALSE"]),
    ],
)
def test_verdicts_are_read_as_people_write_them(verdict, cells):
    assert [Detect("0110111").form.read_cells(cell, "").value for cell in cells] == [verdict] * len(cells)


@pytest.mark.parametrize("cell", ["2 errors", "double-bit error", "can't be corrected", "No, two errors detected"])
def test_two_errors_mean_that_there_is_no_repair(cell):
    assert BIT_10.form.read_cells(cell, "").value == "uncorrectable"


@pytest.mark.parametrize("cell", ["four", "Four parity bits.", "r=4", "p = 4", "4 check bits", "4,0"])
def test_a_count_may_be_a_word_or_have_its_unit(cell):
    assert Size("8").form.read_cells(cell, "").value == "4"


def test_a_dash_or_a_question_mark_is_no_answer():
    assert [is_blank(cell) for cell in ("-", "–", "??", "n/a", "0", "n")] == [True] * 4 + [False] * 2
    assert BIT_10.form.read_cells("bit 10", "?")[:2] == (REPAIRED, None)


@pytest.mark.parametrize(("answer", "data"), [("bit 10", "1001101O"), ("bit 10", "1E+07"), ("bit 10, 0x9A", "0x9B")])
def test_unreadable_data_leaves_the_repair_to_be_marked(answer, data):
    with pytest.raises(DoubtfulCell) as raised:
        BIT_10.form.read_cells(answer, data)
    assert raised.value.as_written[:2] == (REPAIRED, None)


INTACT, BIT_5 = Correct("0110011"), Correct("0110111")


@pytest.mark.parametrize(
    ("exercise", "cell"),
    [
        *((INTACT, cell) for cell in ("correct 1011", "000, 1011", "syndrome 000; data 1011", "ok, 1011.")),
        *((BIT_5, cell) for cell in ("0b101, 1011", "syndrome 101, bit 5, 1011", "corrected 0110011, data 1011")),
        *((Encode("1011"), cell) for cell in ("0110011.", "codeword: 0110011", "The codeword is 0110011", "c = 0x33")),
        *((Syndrome("0110111"), cell) for cell in ("S=101", "101 = 5", "syndrome 101")),
        *((CheckBits("1011"), cell) for cell in ("P1=0 P2=1 P4=0", "p4: 0, p2: 1, p1: 0", "0110011")),
        *((Size("8"), cell) for cell in ("4 parity bits, 12 total", "r = 4, n = 12")),
        (Detect("0110011"), "Yes it did"),
        (Detect("0110111"), "No, it didn't"),
        (Distance("000, 111", ask="corrects"), "up to 1"),
        *((Nearest("011", codewords=("000", "111")), cell) for cell in ("codeword 2", "2", "111 (distance 1)")),
        (Correct("00100001011", answer_as="ascii"), "bit 10, 1000001 = A"),
        *((Correct("01001110", Convention(secded="last")), cell) for cell in ("double", "2 bits wrong")),
    ],
)
def test_a_right_answer_is_right_with_its_label_or_its_working(exercise, cell):
    assert grade(exercise, exercise.form.read_cells(cell, "")).right


@pytest.mark.parametrize(
    ("exercise", "cell"),
    [
        (INTACT, "0, 1011"),
        (BIT_5, "101, 1011"),
        (BIT_5, "syndrome 101, bit 4"),
        (Encode("1011"), "not 0110011"),
        (CheckBits("1011"), "P1=0 P2=1"),
        (Size("8"), "r = 4 or r = 5, n = 12"),
    ],
)
def test_an_answer_in_two_minds_is_not_graded(exercise, cell):
    with pytest.raises(InputError):
        exercise.form.read_cells(cell, "")


@pytest.mark.parametrize(
    ("cell", "positions"),
    [
        ("6-7, 2 - 5, 3, 4-4", "2, 3, 4, 5, 6, 7"),
        ("7, P4, (4)  to  (5), 7", "4, 5, 7"),
        pytest.param("(" * 30_000 + "4-7", "4, 5, 6, 7", id="many brackets"),
    ],
)
def test_positions_may_overlap_and_stand_in_any_order(cell, positions):
    assert exercise_of("covers: 4, length: 7").form.read_cells(cell, "").value == positions


def test_the_longest_word_is_read_with_spaces_between_its_bits():
    exercise = exercise_of(f"encode: {'1' * 4083}, secded: zero")
    codeword = exercise.solution.value
    assert len(codeword) == 4096
    assert exercise.form.read_cells(" ".join(codeword), "").value == codeword
