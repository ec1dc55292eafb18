"""Answers that were given to other random words than those that the sheet suggests."""

from pathlib import Path

import pytest
from openpyxl import load_workbook

from hamming_tui import Convention
from hamming_tui.classroom.sheets.fingerprints import paper_code
from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support import reference
from tests.support.commands import run
from tests.support.marking import Marked, put, right_cells, sheet

CLASS = ["Ada Byron", "Max Born", "Li Wei", "Emmy Noether"]
QUIZ = "title: T\nseed: a\nexercises: [{random: encode}, {random: encode}, {size: 8}]"
ROSTER = ("--roster", "class.txt")


@pytest.fixture(autouse=True)
def files(home):
    put("quiz.yaml", QUIZ)
    put("class.txt", "\n".join(CLASS))


def form(**spellings):
    return sheet(["name", 1, 2, 3], *([name, *right_cells(spellings.get(name.split()[0], name))] for name in CLASS))


def filled_workbook(papers):
    run("worksheet", "quiz.yaml", *ROSTER, "--out", "print")
    book = load_workbook("print/answers.xlsx")
    for row, name in enumerate(papers, 2):
        for column, cell in enumerate(right_cells(name), 2):
            book.active.cell(row, column, cell)
    book.save("answers.xlsx")
    return "answers.xlsx"


def test_good_work_on_unknown_words_is_not_marked_wrong():
    assert Marked(form(Li="Li Mei Wei"), *ROSTER).percents == [100, 100, None, 100]


def test_words_that_came_from_a_first_name_are_found():
    assert Marked(form(Li="Li"), *ROSTER).percents == [100] * 4


def test_a_seed_that_was_changed_after_hand_out_is_one_review():
    typed, workbook = form(), filled_workbook(CLASS)
    put("quiz.yaml", QUIZ.replace("seed: a", "seed: b"))
    recorded = ("--decisions", put("d.yaml", f"handed_out: [{', '.join(CLASS)}]"))
    for marked in (Marked(typed, *recorded), Marked(workbook)):
        assert marked.percents == [None] * 4 and "seed" in str(marked.review)


def test_a_class_that_follows_a_wrong_rule_needs_no_review():
    words_of = load_exercises(Path("quiz.yaml")).exercises.for_student
    odd = [
        [name, *(f"0b{reference.encode(each.question, Convention(parity='odd'))}" for each in words_of(name)[:2])]
        for name in CLASS
    ]
    marked = Marked(sheet(["name", 1, 2], *odd), *ROSTER)
    assert marked.reviews == [] and marked.json["mistakes"][0] == {"id": "other-parity", "count": 8}


def test_papers_that_were_typed_into_each_others_rows_of_the_workbook_are_asked_about():
    marked = Marked(filled_workbook([CLASS[1], CLASS[0], *CLASS[2:]]), *ROSTER)
    assert marked.percents == [None, None, 100, 100] and marked.choose().choose().percents == [100] * 4


def test_a_mark_by_hand_does_not_move_to_another_question_when_one_is_deleted():
    workbook = filled_workbook(CLASS)
    put("quiz.yaml", "title: T\nexercises: [{size: 8}]")
    marked = Marked(workbook, "--decisions", put("d.yaml", "by_hand: [{student: Li Wei, exercise: 1, marks: 0}]"))
    assert marked.percents == [100] * 4 and "other numbers than at hand-out" in marked.notes


@pytest.mark.parametrize(("code", "percent"), [("", 67), ("AA2-AA2", None)])
def test_too_few_answers_to_prove_their_words_are_asked_about_if_their_code_fits_no_worksheet(code, percent):
    words_of = load_exercises(Path("quiz.yaml")).exercises.for_student
    rows = [[name, *right_cells(name), paper_code(words_of(name))] for name in CLASS[:3]]
    rows.append([CLASS[3], right_cells(CLASS[3])[0], "", "4", code])
    assert Marked(sheet(["name", 1, 2, 3, "code"], *rows), *ROSTER).percents == [100, 100, 100, percent]
