from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hamming_tui.classroom.marking.class_marks import mark_class
from hamming_tui.classroom.reviews.decisions import Decisions
from hamming_tui.classroom.sheets.submissions import read_submissions
from hamming_tui.quizfile.exercise_file import parse_exercises

QUIZ = parse_exercises("[011100101110, {encode: 1011}, {size: 8}, {detect: 0110111}, 000000000000000000011]", "quiz")
HEADER = "student,exercise,answer,data\n"
SHEET = f"{HEADER}Zoë,1,bit 10,0b10011010\nZoë,2,0b0110011,\nZoë,3,5,\n"


def read(raw, quiz=QUIZ):
    Path("sheet.csv").write_bytes(raw if isinstance(raw, bytes) else raw.encode())
    return read_submissions([Path("sheet.csv")], quiz)


def marks(raw, quiz=QUIZ):
    return [mark for paper in mark_class(quiz, read(raw, quiz)).papers for mark in paper.all_marks]


@pytest.mark.parametrize(
    "raw",
    [
        *(SHEET.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "windows-1252")),
        *(SHEET.replace(",", delimiter) for delimiter in (";", "\t", ", ")),
        *(SHEET.replace("\n", end) for end in ("\r\n", "\r", "\n,,,\n\n", ",extra\n")),
        f"Week 3, class 11b\n\n{SHEET}",
        f"sep=;\n{SHEET.replace(',', ';')}",
        SHEET.replace(HEADER, HEADER.upper()).replace("bit", "BIT").replace("Zoë,2", "  ZOE\u0308 ,2"),
        "\n".join(",".join(reversed(line.split(","))) for line in SHEET.splitlines()),
        SHEET.replace("0b0110011", '"=""0110011"""').replace("0b10011010", "10011010").replace(",5,", ",5.0,"),
        SHEET + SHEET,
        SHEET.replace(",1,bit 10", ",1.,bit 10 is bad").replace(",2,", ",Q2,"),
    ],
    ids=lambda raw: "",
)
def test_a_sheet_marks_the_same_however_it_was_saved(raw):
    [paper] = mark_class(QUIZ, read(raw)).papers
    assert paper.student.label == "Zoë"
    assert [(mark.exercise, mark.score) for mark in paper.all_marks] == [("1", 1), ("2", 1), ("3", 0)]
    assert not read(raw).problems


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ("A,1,11100101010,10011010", "leading zeros"),
        ("A,1,1.11E+10,10011010", "spreadsheet"),
        ('A,1,"1,11E+10",10011010', "spreadsheet"),
        ("A,2,110011,", "leading zeros"),
        ("A,5,111111111111111000000,", "rounded"),
        ("A,4,perhaps,", "not an answer"),
        ("A,4,ok,\nA,4,error,", "Conflicting"),
        ("A,9,ok,", "no exercise '9'"),
    ],
)
def test_a_doubtful_cell_is_neither_failed_nor_passed(rows, reason):
    [mark] = marks(HEADER + rows)
    assert (mark.right, mark.score) == (None, None)
    assert reason in mark.review and "sheet.csv, line 2" in mark.review


def test_a_question_that_disagrees_with_the_file_goes_to_review():
    [mark] = marks("student,exercise,answer,question\nA,4,error,0b0110110")
    assert mark.right is None and "0b0110111" in mark.review


def test_an_answer_may_be_worded_as_on_the_screen():
    assert marks(f"{HEADER}A,4,Has an error,")[0].right


def test_a_missing_data_cell_costs_only_the_data_mark():
    assert marks(f"{HEADER}A,1,bit 10,")[0].score == 0.75


@pytest.mark.parametrize(
    ("raw", "message"),
    [
        ("", "is empty"),
        ("A,1,ok,0b1", "no header row"),
        ("student,exercise,reply\nA,1,ok", "no column called answer"),
        ("student,exercise,answer,answer\nA,1,ok,ok", "more than one column"),
        (f'{HEADER}A,4,"ok\nB,4,ok', "line 2: A quote opens"),
        (f"{HEADER}Doe, Jo,4,ok,,x", "line 2: This row has more cells"),
        (f"{HEADER},4,ok,", "line 2: The student cell is empty"),
        (b"PK\x03\x04", "workbook"),
    ],
)
def test_what_cannot_be_read_is_reported(raw, message):
    [problem] = read(raw).problems
    assert message in problem


def test_a_sheet_past_the_limit_is_refused():
    assert "50 MB" in read(b"x" * (50 * 2**20 + 1)).problems[0]


CELLS = st.text(max_size=6) | st.sampled_from([*"12345", "ok", "u", "bit 0", "bit 3", "0b", "0b011", "1e5", "0x7", '"'])
ROWS = st.lists(st.lists(CELLS, min_size=2, max_size=4).map(lambda cells: ",".join(["A", *cells])), max_size=5)


@given(st.binary() | ROWS.map(lambda rows: (HEADER + "\n".join(rows)).encode()))
def test_any_sheet_gives_marks_or_clear_reasons(raw):
    assert all("sheet.csv" in problem for problem in read(raw).problems)
    assert all((mark.right is None) == bool(mark.review) for mark in marks(raw))


@pytest.mark.parametrize("count", [9, 10])
def test_a_spreadsheet_is_blamed_for_a_conflict_only_if_there_is_an_id_that_it_shortens(count):
    quiz = parse_exercises(f"- {{random: detect, count: {count}}}", "quiz")
    [mark] = marks(f"{HEADER}A,1.1,ok,\nA,1.1,error,", quiz)
    assert ("ids such as 1.10" if count == 10 else "Conflicting") in mark.review


def test_two_rows_with_one_repair_and_different_data_conflict():
    [mark] = marks(f"{HEADER}A,1,bit 10,0b10011010\nA,1,bit 10,0b10011110")
    assert mark.score is None and "Conflicting" in mark.review


def test_the_question_restores_an_id_that_a_spreadsheet_shortened():
    quiz = parse_exercises("[{size: 4, id: 1.1}, {size: 8, id: 1.10}]", "quiz")
    [mark] = marks("student,exercise,answer,question\nA,1.1,4,8", quiz)
    assert (mark.exercise, mark.right) == ("1.10", True)


def test_a_row_for_another_question_does_not_displace_the_answer_to_this_one():
    found = mark_class(QUIZ, read("student,exercise,answer,question\nA,3,4,8\nA,3,7,64"))
    assert [mark.right for mark in found.papers[0].all_marks] == [True]
    assert "1 answer to questions that this file does not ask" in found.notes[0]


@pytest.mark.parametrize(
    ("data", "needs_review"), [("1001101O", True), ("1.0E+07", True), ("no idea", False), ("?", False)]
)
def test_unreadable_data_does_not_withhold_the_repairs_marks(data, needs_review):
    [mark] = marks(f"{HEADER}A,1,bit 10,{data}")
    assert (mark.score, bool(mark.review)) == (0.75, needs_review)


def test_a_dash_or_a_question_mark_is_no_answer():
    assert [mark.exercise for mark in marks(f"{HEADER}A,1,-,-\nA,2,?,\nA,3,4,")] == ["3"]


@pytest.mark.parametrize("repair", ["no idea", ""])
def test_data_with_no_repair_is_asked_about_only_if_it_could_earn_marks(repair):
    [wrong] = marks(f"{HEADER}A,1,{repair},11110000")
    assert (wrong.score, wrong.final) == (0, True)
    [misplaced] = marks(f"{HEADER}A,1,{repair},bit 10")
    assert "No answer is given, but the data column holds 'bit 10'" in misplaced.review
    found, decisions = read(f"{HEADER}A,1,{repair},10011010"), Decisions()
    [review] = mark_class(QUIZ, found).reviews
    assert "The data is right, but no repair is given." in review.text
    decisions.decide(review, "data-alone")
    assert mark_class(QUIZ, found, (), decisions).papers[0].marks["1"].score == 0.25
