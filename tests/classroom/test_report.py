import re
from pathlib import Path

import pytest

from hamming_tui.classroom.sheets.fingerprints import paper_code
from hamming_tui.classroom.sheets.sheet_rows import COLUMNS
from hamming_tui.disk.tables import write_table
from hamming_tui.quizfile.exercise_file import load_exercises
from hamming_tui.tasks.registry import FILE_KINDS
from tests.support.commands import run, run_json

SHEET = """\
student,exercise,answer,data,hints
Ada,1,bit 10,10011010,1
Ada,2,3,,
<b>Max</b>,1,bit 11,10011100,
<b>Max</b>,2,<script>,,
"""


@pytest.fixture
def pages():
    Path("quiz.yaml").write_text("[{correct: 011100101110, marks: 3}, {size: 4}]")
    Path("sheet.csv").write_text(SHEET)
    Path("class.txt").write_text("Ada\n<b>Max</b>\nLi Wei")
    run("mark", "quiz.yaml", "sheet.csv", "--roster", "class.txt", "--report", "out")
    return [Path(f"out/{name}.html").read_text("utf-8") for name in ("class", "feedback")]


def words(html):
    return " ".join(re.sub("<[^>]*>", " ", html).split())


def test_the_class_page_has_weighted_scores_the_grid_and_what_to_teach_again(pages):
    page = words(pages[0])
    assert "2 of 3 handed in; mean 100% , median 100%; 1 not final" in page and "left out of the mean: Li Wei" in page
    assert "Ada ✓* ✓ 4 of 4 100" in page and "◐ ? 1.5 of 4 38?" in page
    assert "Counting positions from 0 fits 1 answer" in page and "Finding the bad bit" in page
    assert pages[0].count("<rect") == 1


def test_a_slip_has_both_answers_and_the_working_only_where_it_went_wrong(pages):
    right, wrong, missing = map(words, pages[1].split("<section>")[1:])
    assert "bit 11, 10011100 bit 10, 10011010" in wrong and "2 + 8 = 10" in wrong
    assert "2 + 8" not in right and "with help" in right
    assert "not handed in" in missing and "10011010" not in missing


def test_the_pages_are_self_contained_and_text_stays_text(pages):
    for page in pages:
        assert not re.search(r"<script|<b>Max|src=|href=|url\(|@import", page)


def test_every_kind_of_question_is_printed_marked_and_reported():
    Path("quiz.yaml").write_text("".join(f"- random: {kind}\n" for kind in FILE_KINDS))
    Path("class.txt").write_text("\n".join(names := ["Right", *(f"Copier {number}" for number in range(5))]))
    run("worksheet", "quiz.yaml", "--roster", "class.txt", "--out", "out")
    words_of = load_exercises(Path("quiz.yaml")).exercises.for_student
    answers = [(each.id, *each.form.cells(each.solution)) for each in words_of("Right")]
    rows = [(name, *answer, paper_code(words_of(name))) for name in names for answer in answers]
    Path("sheet.csv").write_text(write_table([(*COLUMNS[:4], "code"), *rows]))
    *copiers, right = run_json("mark", "quiz.yaml", "sheet.csv", "--report", "out")["students"]
    assert right["percent"] == 100 and all(student["wrong"] for student in copiers)


def test_a_slip_says_nothing_that_has_a_meaning_only_in_the_program():
    Path("quiz.yaml").write_text("[{size: 116}, {encode: 1011}, {covers: 4, length: 7}]")
    Path("sheet.csv").write_text("student,1,2\nAda,7,1011011")
    run("mark", "quiz.yaml", "sheet.csv", "--report", "out")
    slip = words(Path("out/feedback.html").read_text("utf-8").split("<section>")[1])
    assert "parity bits for 116 data bits" in slip and "what check 4 covers in 7 bits" in slip
    assert "you get with odd parity" in slip and "--parity" not in slip and "Lab" not in slip


@pytest.mark.parametrize("heading", ["Encode 1110", "Encode 1011"], ids=["in doubt", "certain"])
def test_a_slip_gives_the_right_answer_only_once_it_is_known_which_question_was_asked(heading):
    Path("quiz.yaml").write_text("[{encode: 1011}]")
    Path("sheet.csv").write_text(f"student,{heading}\nAda,0b0010110")
    run("mark", "quiz.yaml", "sheet.csv", "--report", "out")
    slip = words(Path("out/feedback.html").read_text("utf-8").split("<section>")[1])
    assert ("not final" in slip) == (heading == "Encode 1110")
    assert ("0110011" in slip) == (heading == "Encode 1011")
