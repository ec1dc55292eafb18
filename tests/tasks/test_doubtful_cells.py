"""A cell is read whole, or it is doubtful. What could be right is never marked wrong in silence."""

from random import Random

import pytest

from hamming_tui import InputError
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.cells import DoubtfulCell
from hamming_tui.tasks.forms.form import LikelySlip
from hamming_tui.tutor.grading import grade
from tests.support.questions import exercise_of

ENCODE, CHECK_BITS, LONG = "encode: 1011", "check_bits: 1011", "encode: 1111111111111111"
BIT_10, BIT_5, INTACT = "correct: 011100101110", "correct: 0110111", "correct: 0110011"
LOW_DATA = "correct: 1000010"  # Bit 7 is bad, and the data is 0011.
LETTER_H = "correct: 00110010000, answer_as: ascii"
SYNDROME, SYNDROME_10 = "syndrome: 0110111", "syndrome: 011100101110"
COVERS, DISTANCE = "covers: 4, length: 7", "distance: [10101, 10000]"
NEAREST = "nearest: 01110, codewords: [00110, 01101, 10001]"


def doubt_about(keys, answer, data=""):
    with pytest.raises(DoubtfulCell) as raised:
        exercise_of(keys).form.read_cells(answer, data)
    return raised.value


@pytest.mark.parametrize(
    ("keys", "answer", "data"),
    [
        *((LETTER_H, "ok", data) for data in ("letter H", "The letter is H", "character: 'H'", "1001000 = H", "Ｈ")),
        *(
            (SYNDROME, cell, "")
            for cell in ("0101", "0b0101", "5", "syndrome 5", "S = 101 = 5", "１０１", "101.0", "5.0")
        ),
        *((DISTANCE, cell, "") for cell in ("distance 2", "The Hamming distance is 2", "d=2", "2 bits differ", "２")),
        *((BIT_10, cell, "") for cell in ("part 1: 10; part 2: 10011010", "Teil 1: error; Teil 2: 10; Teil 3: 0x9A")),
        (BIT_10, "ｂｉｔ １０", "１００１１０１０"),
        (BIT_10, "error (bit 10)", "data: 10011010"),
        *(("correct: 100100011110, answer_as: ascii", cell, "") for cell in ("bit 5, N", "100110011110, N")),
        ("correct: 0100001, answer_as: decimal", "bit 5, 5", ""),
        ("correct: 0100001, answer_as: decimal", "error, 5", "5"),
        ("check_bits: 1000", "P4P2P1 = 011", ""),
        ("syndrome: 0110001", "s1=0, s2=1, s4=1", ""),
        ("size: 8", "part 1: 4", "-"),
        ("size: 8", "4,000", ""),
        ("distance: [000, 111], ask: corrects", "It can correct 1 error", ""),
        ("syndrome: 0110011", "0", ""),
        ("covers: 4, length: 4", "4.0", ""),
        ("correct: 01001110, secded: last", "uncorrectable", "none"),
    ],
)
def test_a_right_answer_is_read_as_people_write_it(keys, answer, data):
    exercise = exercise_of(keys)
    assert grade(exercise, exercise.form.read_cells(answer, data)).right


@pytest.mark.parametrize(
    ("keys", "answer", "data", "cause"),
    [
        *((ENCODE, cell, "", "lost-zeros") for cell in ("110011", "110011.0", "110,011", "110011,00")),
        (BIT_10, "11100101010", "10011010", "lost-zeros"),
        (LOW_DATA, "bit 7", "11", "lost-zeros"),
        ("correct: 0101011", "101010", "10", "lost-zeros"),
        (BIT_10, "1.11E+10", "10011010", "rounded"),
        (BIT_10, "11100101010", "1.00E+07", "rounded"),
        (LONG, "11111111111111100000", "", "rounded"),
        (CHECK_BITS, "1.1E+05", "", "rounded"),
        *((COVERS, cell, "", "date") for cell in ("07-Apr", "Jul-04", "2026-04-07", "7/4/2026", "46119")),
        *((ENCODE, cell, "", "unreadable") for cell in ("00110011", "'110011", "1011, 0110011")),
        ("encode: 1000", "111000,0", "", "unreadable"),
        (CHECK_BITS, "110011", "", "unreadable"),
        (SYNDROME_10, "10", "", "unreadable"),
        ("syndrome: 01101110, secded: last", "1101", "", "unreadable"),
        *((COVERS, cell, "", "unreadable") for cell in ("4567", "45 67")),
        (NEAREST, "00110, 1", "", "unreadable"),
        ("nearest: 110011, codewords: [110001, 100011, 001100]", "1.00E+05", "", "rounded"),
        (BIT_5, "110011 1011", "1011", "unreadable"),
        (BIT_10, "10, 1011010", "10011010", "unreadable"),
        (NEAREST, "1", "", "unreadable"),
        (BIT_10, "1010", "10011010", "unreadable"),
        (BIT_10, "10011010", "", "unreadable"),
        (BIT_10, "0011100101010", "10011010", "unreadable"),
        (INTACT, "bit 0", "1011", "unreadable"),
        (LOW_DATA, "bit 7, 11", "", "unreadable"),
        (LOW_DATA, "bit 7", "011", "unreadable"),
        (f"{LOW_DATA}, answer_as: decimal", "bit 7", "11", "unreadable"),
    ],
)
def test_what_could_be_right_is_doubtful_and_its_likely_reading_is_right(keys, answer, data, cause):
    doubt = doubt_about(keys, answer, data)
    assert doubt.cause == cause
    assert grade(exercise_of(keys), doubt.likely).right
    assert not any(advice in str(doubt) for advice in ("Type ", "Say ", "Give ", "again"))


def test_data_that_may_follow_from_a_wrong_repair_is_doubtful_too():
    assert doubt_about(BIT_5, "bit 3", "'111").likely == Answer("0100111", "0111", 3)


def test_both_cells_get_their_zeros_back_and_both_are_kept_as_written():
    doubt = doubt_about(BIT_5, "110010", "11")
    assert (doubt.likely, doubt.as_written) == (Answer("0110010", "0011"), Answer("110010", "11"))


@pytest.mark.parametrize("cell", ["1.10E+10", "1.11E+09"])
def test_rounded_bits_that_the_right_answer_would_not_give_have_no_likely_reading(cell):
    doubt = doubt_about(BIT_10, cell)
    assert (doubt.cause, doubt.likely, doubt.as_written) == ("rounded", None, None)


@pytest.mark.parametrize(
    ("keys", "answer", "data", "as_written"),
    [
        (ENCODE, "0110011", "1011", Answer("0110011")),
        ("size: 8", "5", "4", Answer("5")),
        (ENCODE, "110011", "0110011", Answer("110011")),
        (BIT_5, "", "0110011", None),
        (BIT_5, "part 1: ; part 2: 1011", "", None),
        (BIT_5, "syndrome 101 = 6", "", None),
        (LETTER_H, "ok", "1001001 = H", Answer("00110010000")),
        *((ENCODE, cell, "", None) for cell in ("maybe 0110011", "hex 0110011", "0110011 (distance 3)")),
        (SYNDROME, "101 = 6", "", None),
        ("syndrome: 0110001", "s1s2s3 = 011", "", None),
        (BIT_5, "bit 5", "d4d3d2d1 = 1101", Answer("0110011", None, 5)),
        ("syndrome: 01101110, secded: last", "1111", "", Answer("1111")),
        ("distance: [000, 111], ask: corrects", "detects 1", "", None),
        (CHECK_BITS, "P1=0 P2=1 P4=0 or the other way round", "", None),
        *(("size: 8", cell, "", None) for cell in ("4 data bits", "4 parity bits, 5 in total", "2²")),
        (COVERS, "4, 5, 6, 7, 5000", "", Answer("4, 5, 6, 7, 5000")),
    ],
)
def test_nothing_in_a_cell_is_passed_over(keys, answer, data, as_written):
    doubt = doubt_about(keys, answer, data)
    assert (doubt.cause, doubt.as_written) == ("unreadable", as_written)


@pytest.mark.parametrize(
    ("keys", "answer", "data"),
    [
        *((ENCODE, cell, "") for cell in ("1110011", "01100110", "011001", "0b110011")),
        (LONG, "101111111111111000000", ""),
        (CHECK_BITS, "1010", ""),
        (SYNDROME, "110", ""),
        (COVERS, "4, 5, 6, 7, 12", ""),
        (NEAREST, "1101", ""),
        (BIT_10, "bit 13", "10011010"),
        (BIT_10, "uncorrectable", "10011010"),
        (BIT_10, "bit 10", "no idea"),
        (LETTER_H, "ok", "h"),
    ],
)
def test_a_clean_wrong_answer_is_not_doubtful(keys, answer, data):
    exercise = exercise_of(keys)
    assert not grade(exercise, exercise.form.read_cells(answer, data)).right


def stood_by(form, text, so_far):
    try:
        return form.take(text, so_far)
    except LikelySlip as slip:
        return slip.answer
    except InputError:
        return None


def test_an_answer_of_the_wrong_length_can_be_stood_by():
    with pytest.raises(LikelySlip, match="too few") as raised:
        exercise_of("encode: 10011010").form.take("01001110010", None)
    assert raised.value.answer == Answer("01001110010")


@pytest.mark.parametrize(
    "setting", ["", "secded: last", "stored: yes", "generator: [1000110, 0100101, 0010011, 0001111]"]
)
def test_whatever_a_learner_stands_by_comes_back_from_a_sheet_with_no_doubt(setting):
    rng, lengths = Random(1), set()
    tasks = ("correct", "syndrome") if "stored" in setting else ("correct", "syndrome", "encode", "check_bits")
    for task in tasks:
        for student in "abcd":
            form = exercise_of(f"random: {task}, data_bits: 4, {setting}", student).form
            for _ in range(60):
                answer = None
                for _ in range(2 if form.has_data else 1):
                    text = "".join(rng.choices("01", k=rng.randint(1, 9)))
                    if answer := stood_by(form, text, answer):
                        assert form.read_cells(*form.cells(answer)) == answer
                        lengths.add(len(answer.value))
    assert lengths >= set(range(2, 10))


@pytest.mark.parametrize(("data", "cause"), [("1011", "only-right-data"), ("1111", "only-wrong-data")])
def test_data_with_no_repair_is_not_taken_for_a_whole_answer(data, cause):
    doubt = doubt_about(BIT_5, "", data)
    assert (doubt.cause, doubt.likely, doubt.as_written) == (cause, None, None)
