import csv
import re
from pathlib import Path

import pytest
from openpyxl import load_workbook

from hamming_tui.classroom.reviews.decisions_file import load_decisions
from hamming_tui.classroom.sheets.fingerprints import paper_code
from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support.commands import refusal, run, run_json

QUIZ = """\
title: <i>Week</i>
instructions: Use a pen.
exercises:
  - correct: 011100101110
    marks: 2.5
    note: |
      Count slowly.
      -1 if late
  - {random: encode, parity: odd}
"""
PRINT = ("worksheet", "quiz.yaml", "--roster", "class.txt", "--out", "print")


@pytest.fixture(autouse=True)
def files(home):
    Path("quiz.yaml").write_text(QUIZ)
    Path("class.txt").write_text('One\n"Two, Beta"')


def pages():
    run(*PRINT)
    return [Path(f"print/{name}.html").read_text("utf-8") for name in ("worksheets", "key", "working")]


def standing(*sheets, code=0):
    students = run_json("mark", "quiz.yaml", *sheets, code=code)["students"]
    return [(student["score"], student["review"], student["handed_in"]) for student in students]


def test_each_student_gets_a_page_with_their_own_words_and_no_answers():
    sheets, key, working = pages()
    for student, section in zip(("One", "Two, Beta"), sheets.split("<section>")[1:], strict=True):
        own = load_exercises(Path("quiz.yaml")).exercises.for_student(student)[1]
        assert f"Encode the data {own.question}." in section and "odd parity, position 1 on the left" in section
        assert own.solution.value in key and own.solution.value not in section
    assert "2 + 8 = 10" in working and "2 + 8 = 10" not in key and "10011010" not in sheets


def test_a_sheet_has_marks_instructions_a_date_and_the_lines_of_a_note():
    for text in ("[2.5 marks]", "[1 mark]", "of 3.5", "Use a pen.", "Date", "Count slowly.\n-1 if late"):
        assert text in pages()[0]


def test_each_paper_has_its_own_code_and_the_key_gives_it_beside_the_name():
    sheets, key, _ = pages()
    exercises = load_exercises(Path("quiz.yaml")).exercises
    codes = {student: paper_code(exercises.for_student(student)) for student in ("One", "Two, Beta")}
    assert len(set(codes.values())) == 2
    for (student, code), section in zip(codes.items(), sheets.split("<section>")[1:], strict=True):
        assert code in section and f"{code}</span>{student}" in key


def test_a_key_with_no_random_words_has_the_one_code():
    Path("quiz.yaml").write_text("- size: 8")
    assert paper_code(load_exercises(Path("quiz.yaml")).exercises.for_student("")) in pages()[1]


def test_the_only_convention_is_said_once_at_the_top():
    Path("class.txt").write_text("One")
    Path("quiz.yaml").write_text("- size: 8\n- size: 9\n- encode: 1011\n- correct: 0110011")
    for page in pages():
        assert page.count("position 1 on the left") == 1 and "Code A" not in page
        assert page.index("position 1 on the left") < page.index("How many")


def test_each_question_names_its_convention_where_there_are_several():
    Path("class.txt").write_text("One")
    Path("quiz.yaml").write_text("- encode: 1011\n- {encode: 1100, parity: odd}\n- encode: 1111")
    for page in pages():
        text = " ".join(re.sub("<[^>]*>", "", page).split())
        assert re.findall(r"Code (.): Hamming code, (\w+)", text) == [("A", "even"), ("B", "odd")]
        assert re.findall(r"data (\d+)\. \(Code (.)\)", text) == [("1011", "A"), ("1100", "B"), ("1111", "A")]


@pytest.mark.parametrize(
    ("key", "letter", "rows"),
    [("generator", "G", ["10110", "01011"]), ("check_matrix", "H", ["10100", "11010", "01001"])],
)
def test_a_matrix_is_printed_as_a_matrix(key, letter, rows):
    Path("quiz.yaml").write_text(f"{key}: {', '.join(rows)}\nexercises:\n- encode: 10")
    for page in pages():
        name, table = re.search(r'(?s)"matrix"><i>(.)</i>(.*?)</table>', page).groups()
        assert name == letter and re.sub("<[^>]*>", "", table).split() == ["=", *rows]
        assert ", ".join(rows) not in page


def test_short_words_share_a_row_within_a_section_and_long_ones_do_not():
    Path("class.txt").write_text("One")
    long, short = "0" * 17, "0" * 15
    sections = [[short, short, short, long, short], [short, short]]
    Path("quiz.yaml").write_text(
        "sections:\n" + "".join(f"- {{title: T{len(words)}, exercises: {words}}}\n" for words in sections)
    )
    rows = pages()[0].split('<div class="row')[1:]
    assert [row.count("<article>") for row in rows] == [2, 1, 1, 1, 2]


def test_the_spellings_of_each_printing_are_recorded_beside_the_other_decisions():
    Path("d.yaml").write_text("by_hand:\n- {student: One, exercise: 1, marks: 2}")
    run(*PRINT, "--decisions", "d.yaml")
    Path("class.txt").write_text("One\nBeta Two")
    run(*PRINT, "--decisions", "d.yaml")
    decisions = load_decisions(Path("d.yaml"))
    assert decisions.handed_out == ["One", "Two, Beta", "Beta Two"]
    assert (decisions.quiz, len(decisions.by_hand)) == ("<i>Week</i>", 1)


@pytest.mark.parametrize("content", ["quiz: Another week", QUIZ])
def test_nothing_is_printed_with_a_file_that_is_not_this_quizs_decisions(content):
    Path("d.yaml").write_text(content)
    refusal(*PRINT, "--decisions", "d.yaml")
    assert Path("d.yaml").read_text() == content and not Path("print").exists()


def test_spellings_cannot_be_recorded_without_a_roster():
    assert "needs --roster" in refusal("worksheet", "quiz.yaml", "--out", "print", "--decisions", "d.yaml")


def test_the_pages_are_self_contained_and_text_stays_text():
    Path("class.txt").write_text("<script>alert(1)</script>")
    for page in pages():
        assert not re.search(r"<script|<i>|src=|href=|url\(|@import", page)
        assert "&lt;script&gt;" in page


def test_only_its_own_pages_are_written_over():
    pages()
    Path("class.txt").write_text("Three")
    assert "Three" in pages()[0]
    Path("print/key.html").write_text("mine")
    assert "left alone" in refusal(*PRINT)


def test_the_blank_workbook_is_filled_in_marked_and_never_written_over():
    run(*PRINT)
    assert "answers.xlsx" in run(*PRINT).stdout
    book = load_workbook("print/answers.xlsx")
    assert [cell.value for cell in book.active[1]][:4] == ["student", "1", "1 data", "2"]
    book.active["B2"], book.active["C2"] = "10", "10011010"
    book.save("print/answers.xlsx")
    assert "answers-2.xlsx" in run(*PRINT).stdout
    assert standing("print") == [(2.5, 0, True), (0, 0, False)]
    Path("quiz.yaml").write_text(f"parity: odd\n{QUIZ}")
    assert standing("print") == [(0, 1, True), (0, 0, False)]


def test_namesakes_get_their_ids_on_paper_and_in_the_blank_sheets():
    Path("class.txt").write_text("name,id\nLi Wei,7\nLi Wei,8")
    assert "Li Wei (8)" in pages()[0]
    assert [student["id"] for student in run_json("mark", "quiz.yaml", "print", code=2)["students"]] == ["7", "8"]


@pytest.mark.parametrize("padding", [";;", ""])
def test_answers_typed_beside_a_blank_sheet_that_excel_kept_in_one_column_are_marked(padding):
    Path("class.txt").write_text("One")
    run(*PRINT)
    header, first, second = Path("print/answers.csv").read_text("utf-8-sig").splitlines()
    Path("saved.csv").write_text(f"{header}{padding}\n{first};bit 10;10011010\n{second}{padding}")
    assert standing("saved.csv") == [(2.5, 0, True)]


def test_a_sheet_with_no_answers_at_all_is_a_problem_and_writes_no_marks():
    run(*PRINT, "--semicolons")
    assert next(csv.reader(Path("print/answers.csv").read_text("utf-8-sig").splitlines(), delimiter=";"))[2] == "answer"
    assert "no answers" in refusal("mark", "quiz.yaml", "print/answers.csv", "--csv", "marks.csv")
    assert not Path("marks.csv").exists()
