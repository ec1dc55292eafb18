"""Answers in a book's own notation."""

import pytest

from hamming_tui import InputError
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.cells import DoubtfulCell
from hamming_tui.tasks.forms.form import LikelySlip
from hamming_tui.tutor.grading import grade
from tests.support.questions import attempted, exercise_of, outcome

# Bit 3 is bad. Its column of H is 1, 1, 0, 1 from the top, and the first row is the one of all ones.
ALL_ONES = "syndrome: 00100000, check_matrix: [11111111, 11101000, 11010100, 10110010]"
NAMES = "checks: 'P1=D3+D5+D7, P2=D3+D6+D7, P4=D5+D6+D7', layout: D7 D6 D5 P4 D3 P2 P1"
D5_IS_BAD = f"correct: 0010000, {NAMES}"  # From the left, D5 is at position 3, and D3 at position 5.
NAMED_SYNDROME = "syndrome: 1101110, checks: 's1=b1+b3+b5+b7, s2=b2+b3+b6+b7, s3=b4+b5+b6+b7'"
COVERS_P2 = f"covers: P2, {NAMES}"


def test_the_syndrome_is_shown_as_the_book_defines_it():
    exercise = exercise_of(ALL_ONES)
    assert (exercise.solution.value, exercise.report["syndrome"]) == ("1101", "101")
    assert "checks overall, " in exercise.wording and "1101" in exercise.working[-1].text
    assert len(exercise.guided_steps) == 4


def test_a_syndrome_has_the_books_names_for_its_bits():
    exercise = exercise_of(NAMED_SYNDROME)
    assert exercise.wording.endswith("Its bits are s1, s2 and s3.")


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        ("1101", (1, None)),
        ("101", (1, None)),
        ("0101", (0.375, "miscounted-check")),
        ("1011", (0.25, "syndrome-reversed")),
        ("111", (pytest.approx(1 / 3), "miscounted-check")),
    ],
)
def test_the_bit_of_a_row_of_all_ones_may_be_given_or_left_out(answer, expected):
    assert outcome(ALL_ONES, answer) == expected


def test_the_overall_check_is_named_where_only_its_bit_is_wrong():
    assert "You have the wrong bit for the overall check." in attempted(ALL_ONES, "0101").feedback()


def test_a_cell_without_that_bit_may_have_lost_its_own_zeros():
    with pytest.raises(DoubtfulCell) as raised:
        exercise_of(ALL_ONES.replace("00100000", "00010000")).form.read_cells("11", "")
    assert (raised.value.cause, raised.value.likely) == ("lost-zeros", Answer("011"))


def test_a_cell_without_that_bit_has_not_lost_a_zero():
    assert exercise_of(ALL_ONES).form.read_cells("101", "") == Answer("101")


@pytest.mark.parametrize("repair", ["D5", "d5", "bit D5", "D₅", "D5 (bit 3)", "bit 3", "5th bit from the right"])
def test_a_bit_is_taken_by_its_name_or_its_position(repair):
    assert attempted(D5_IS_BAD, repair, "0000").grade.right
    exercise = exercise_of(D5_IS_BAD)
    assert grade(exercise, exercise.form.read_cells(repair, "0000")).right


@pytest.mark.parametrize(("repair", "name"), [("bit 5", "D5"), ("5", "D5"), ("bit 6", "D6")])
def test_the_books_number_comes_back_with_the_reason_whether_it_is_right_or_not(repair, name):
    with pytest.raises(InputError, match=f"in the name {name}, but position"):
        attempted(D5_IS_BAD, repair)


def test_in_a_cell_the_books_number_has_both_readings():
    form = exercise_of(D5_IS_BAD).form
    with pytest.raises(DoubtfulCell) as raised:
        form.read_cells("bit 5", "0000")
    assert (raised.value.likely, raised.value.as_written) == (
        Answer("0000000", "0000", 3),
        Answer("0010100", "0000", 5),
    )
    assert form.read_cells("bit 6", "0000").position == 6  # It is wrong in either reading.


def test_a_wrong_bit_that_was_given_by_name_comes_back_from_a_sheet_with_no_doubt():
    attempt = attempted(D5_IS_BAD, "D3", "0000")
    form = attempt.exercise.form
    assert form.read_cells(*form.cells(attempt.answer)) == attempt.answer == Answer("0010100", "0000", 5)


def test_the_books_numbers_in_a_list_are_not_marked_wrong_in_silence():
    form = exercise_of(COVERS_P2).form
    assert outcome(COVERS_P2, "P2, D3, D6, D7") == outcome(COVERS_P2, "1, 2, 5, 6") == (1, None)
    with pytest.raises(DoubtfulCell) as doubt:
        form.read_cells("2, 3, 6, 7", "")
    assert doubt.value.likely == Answer("1, 2, 5, 6")
    with pytest.raises(LikelySlip, match="by their names") as slip:
        form.take("2, 3, 6, 7", None)
    assert form.read_cells(*form.cells(slip.value.answer)) == Answer("2, 3, 6, 7")


INDEXED = "layout: 'par[0] par[1] data[0] par[2] data[1] data[2] data[3]'"
FROM_ZERO = "layout: c0 c1 c2 c3 c4 c5 c6"


@pytest.mark.parametrize(
    ("keys", "lines"),
    [
        *(("encode: 1011", [word]) for word in ("0110011₂", "7'b0110011", "7'h33", "c = (0110011)", "０１１００１１")),
        *(("correct: 0110111", [word, "1011₂"]) for word in ("0110011₂", "7'b011_0011", "c = [0110011]")),
        ("correct: 0110111, answer_as: hex", ["bit 5", "B₁₆"]),
        ("correct: 0110111, answer_as: decimal", ["bit 5", "4'd11"]),
        *(("syndrome: 011100101110", [syndrome]) for syndrome in ("1010₂", "4'b1010", "10₁₀")),
        *((f"correct: 0110111, {INDEXED}", [name, "1011"]) for name in ("data[1]", "bit data_1", "error in DATA[1]")),
        (f"covers: 4, length: 7, {INDEXED}", ["par[2], data[1], data[2], data[3]"]),
        (f"check_bits: 1011, {INDEXED}", ["par[0]=0, par[1]=1, par[2]=0"]),
        *((NAMED_SYNDROME, [bits]) for bits in ("s3=1, s1=0, s2=0", "s3s2s1 = 100", "(s1, s2, s3) = (0, 0, 1)")),
        (f"correct: 1110011, {FROM_ZERO}", ["c0", "1011"]),
    ],
)
def test_an_answer_is_read_in_the_spellings_of_books(keys, lines):
    attempt = attempted(keys, *lines)
    assert attempt.grade.right
    assert grade(attempt.exercise, attempt.exercise.form.read_cells(*[*lines, ""][:2])).right


@pytest.mark.parametrize("cell", ["0", "bit 0"])
def test_a_book_that_counts_from_zero_has_a_bit_0(cell):
    exercise = exercise_of(f"correct: 1110011, {FROM_ZERO}")
    with pytest.raises(DoubtfulCell) as raised:
        exercise.form.read_cells(cell, "1011")
    assert grade(exercise, raised.value.likely).right
