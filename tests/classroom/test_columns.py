"""Which exercise a column answers."""

from pathlib import Path

import pytest
from openpyxl import load_workbook

from tests.support.commands import run
from tests.support.marking import QUIZ, RIGHT, Marked, put, right_cells, sheet
from tests.support.office import workbook

WORDINGS = [
    "How many parity bits does a word with 8 data bits need?",
    "Encode the data 1011.",
    "Did 0110111 arrive intact?",
    "Is 011100101110 right? If not, repair it. Then give the data.",
]
OWN_WORDS = ["How many parity bits do 8 data bits need?", "Codeword for 1011", "0110111: intact?", "Fix 0111 0010 1110"]


@pytest.fixture(autouse=True)
def quiz_file(home):
    put("quiz.yaml", QUIZ)


def form(headings, answers):
    return Marked(sheet(["Timestamp", "Name", *headings], ["9:00", "Ada Byron", *answers]))


def numbered(headings, first=1):
    return [f"{number}. {text}" for number, text in enumerate(headings, first)]


@pytest.mark.parametrize("headings", [WORDINGS, OWN_WORDS])
@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 1, 0, 2)])
@pytest.mark.parametrize("number", [list, numbered])
def test_a_heading_that_holds_the_question_is_matched_by_it(headings, order, number):
    assert form(number([headings[at] for at in order]), [RIGHT[at] for at in order]).percents == [100]


@pytest.mark.parametrize("headings", [WORDINGS, ["How many?", "Encode it", "Intact?", "Repair it"]])
def test_a_form_may_ask_for_the_name_and_class_first(headings):
    header = numbered(["Name", "Which class are you in?", *headings])
    assert Marked(sheet(header, ["Ada Byron", "10", *RIGHT])).percents == [100]


def test_moodles_question_texts_are_read_though_it_shuffles_them_for_each_student():
    header = ["Name", *(f"{word} {number}" for number in range(1, 5) for word in ("Question", "Response"))]
    orders = {"Ada Byron": (0, 1, 2, 3), "Max Born": (2, 0, 3, 1)}
    rows = [[name, *(cell for at in orders[name] for cell in (WORDINGS[at], RIGHT[at]))] for name in orders]
    assert Marked(sheet(header, *rows)).percents == [100, 100]
    rows[0][3] = "Encode the data 1101."
    assert Marked(sheet(header, *rows)).percents == [None, 100]


def test_data_may_be_asked_for_under_a_heading_of_its_own():
    assert form([*WORDINGS, "What is the data?"], [*RIGHT[:3], "bit 10", "10011010"]).percents == [100]


@pytest.mark.parametrize(
    ("at", "other"), [(0, "How many parity bits do 16 data bits need?"), (1, "Encode 1101"), (2, "Is 0110011 intact?")]
)
def test_a_heading_with_another_question_is_a_review(at, other):
    marked = form(numbered([*WORDINGS[:at], other, *WORDINGS[at + 1 :]]), RIGHT)
    assert marked.percents == [None] and other[:12] in marked.review["text"]
    assert marked.choose("ours").percents == [75]
    assert marked.choose("headings").percents == [100]


def test_for_another_weeks_form_the_likeliest_choice_is_to_leave_it_out():
    marked = form(["Encode the data 1101.", "Did 0110011 arrive intact?"], ["0b1010101", "ok"])
    assert marked.percents == [None] and marked.choose().marks == []


def test_data_asked_as_a_question_of_its_own_shifts_the_columns_and_is_a_review():
    put("quiz.yaml", "[{correct: 0110111}, {check_bits: 10011010}, {syndrome: 011100101110}]")
    marked = form([f"Response {number}" for number in range(1, 5)], ["bit 5", "1011", "0110", "1010"])
    assert marked.percents == [None] and marked.choose().percents == [100]


def test_answers_that_suit_other_questions_are_a_review_and_can_be_matched_one_by_one():
    marked = form(["1", "2", "3", "4"], [RIGHT[1], RIGHT[0], *RIGHT[2:]])
    assert "suit exercise 2 better" in marked.review["text"] and marked.choose().percents == [100]
    marked, wanted = marked.choose("each"), {"'1'": "ex-2", "'2'": "ex-1", "'3'": "ex-3", "'4'": "none"}
    while marked.reviews:
        marked = marked.choose(next(wanted[name] for name in wanted if name in marked.reviews[0]["text"]))
    assert marked.percents == [75]


def test_two_columns_of_one_form_are_told_apart_by_their_answers():
    put("quiz.yaml", "[{encode: 1011}, {encode: 1101}]")
    marked = form(["1", "2"], ["0b1010101", "0b0110011"])
    assert marked.percents == [None] and marked.choose().percents == [100]


def test_one_wrong_answer_that_would_suit_another_question_is_just_wrong():
    put("quiz.yaml", "[{size: 4}, {size: 8}, {detect: 0110111}, {detect: 0110011}]")
    assert form(["1", "2", "3", "4"], ["4", "5", "ok", "error"]).percents == [0]


@pytest.mark.parametrize("headings", [["1", "2", "3", "4", "5"], ["1", "2", "3", "Last one"], ["1", "2", "2", "4"]])
def test_a_column_that_is_left_over_or_doubled_is_a_review(headings):
    assert form(headings, [*RIGHT, "4"][: len(headings)]).percents == [None]


def test_columns_that_plainly_hold_no_answers_need_no_review():
    assert form(["Class", "1", "2", "3", "4", "Comments", "House"], ["10", *RIGHT, "4", "Red"]).percents == [100]


def test_an_order_that_the_answers_do_not_bear_out_is_a_review():
    put("quiz.yaml", "[{size: 4, id: a}, {size: 8, id: b}]")
    assert form(["Response 1", "Response 2"], ["3", "4"]).percents == [100]
    assert form(["Response 1", "Response 2"], ["7", "8"]).percents == [None]


def handed_out(quiz, names=("Ada Byron", "Max Born")):
    """Our own workbook, filled in with the right answers."""
    put("quiz.yaml", quiz)
    run("worksheet", "quiz.yaml", "--roster", put("class.txt", "\n".join(names)), "--out", "print")
    book = load_workbook("print/answers.xlsx")
    for row, name in enumerate(names, 2):
        for column, cell in enumerate(right_cells(name), 2):
            book.active.cell(row, column, cell)
    book.save("print/answers.xlsx")
    return "print/answers.xlsx"


@pytest.mark.parametrize(
    "ids",
    [("first", "last"), ("email", "id"), ("id", "name"), ("exercise", "answer"), ("student", "quiz"),
     ("fingerprints", "paper code"), ("1", "1 data"), ("total", "time"), ("2", "1")],
)  # fmt: skip
def test_our_own_workbook_is_read_whatever_its_ids(ids):
    marked = Marked(handed_out(f"[{{size: 4, id: {ids[0]}}}, {{random: encode, id: {ids[1]}}}]"))
    assert marked.marks == [("Ada Byron", 100), ("Max Born", 100)]


@pytest.mark.parametrize("left", [[0, 2, 3], [1, 2, 3], [3, 2, 1, 0]])
def test_deleting_or_moving_a_question_after_hand_out_leaves_the_others_their_marks(left):
    exercises = ["{size: 4}", "{size: 12}", "{random: encode, count: 2}", "{size: 32}"]
    answers = handed_out(f"title: T\nexercises: [{', '.join(exercises)}]")
    put("quiz.yaml", f"title: T\nexercises: [{', '.join(exercises[at] for at in left)}]")
    marked = Marked(answers)
    assert marked.percents == [100, 100] and ("two different files" in marked.notes) == (len(left) == 3)


@pytest.mark.parametrize(
    ("choice", "percent"), [("excuse", 100), ("no-marks", 50), ("full-marks", 100), ("as-now", 50)]
)
@pytest.mark.parametrize("before", ["{size: 4}, {size: 8}", "{size: 4}"], ids=["edited", "added"])
def test_a_question_that_was_not_on_the_paper_is_one_review(before, choice, percent):
    answers = handed_out(f"title: T\nexercises: [{before}]")
    put("quiz.yaml", "title: T\nexercises: [{size: 4}, {size: 64}]")
    assert Marked(answers).percents == [None, None] and Marked(answers).review
    assert Marked(answers).choose(choice).percents == [percent, percent]


def test_our_own_workbook_is_still_ours_with_other_headings_for_the_names():
    book = load_workbook(handed_out("title: T\nexercises: [{size: 4}, {size: 8}]"))
    book.active["A1"], book.active["F1"] = "Name", "Fingerprints"
    book.save("mine.xlsx")
    put("quiz.yaml", "title: T\nexercises: [{size: 8}]")
    assert Marked("mine.xlsx").percents == [100, 100]


def test_which_of_two_like_random_exercises_was_deleted_is_a_review():
    answers = handed_out("title: T\nexercises: [{random: encode}, {random: encode}, {size: 8}]", ["Ada Byron"])
    book = load_workbook(answers)
    book.active["B2"] = None
    book.save(answers)
    put("quiz.yaml", "title: T\nexercises: [{random: encode}, {size: 8}]")
    assert Marked(answers).choose("deleted-1").percents == [100] and Marked(answers).choose("deleted-2").percents == [
        50
    ]


def test_a_typed_sheet_with_a_number_too_many_is_a_review():
    put("quiz.yaml", "[{size: 4}, {size: 64}]")
    marked = Marked(put("a.csv", "student,exercise,answer\nA B,1,3\nA B,2,4\nA B,3,7\nC D,1,3\nC D,2,4"))
    assert marked.percents == [None, None] and marked.choose("deleted-2").percents == [100, 50]


@pytest.mark.parametrize("is_ours", [True, False])
def test_answers_under_no_heading_are_a_review(is_ours):
    book = load_workbook(handed_out("[{size: 4}, {encode: 1011}]", ["Ada Byron"]))
    book.active["C1"] = None
    if not is_ours:
        book.active.delete_cols(4, 3)
    book.save("mine.xlsx")
    assert Marked("mine.xlsx").percents == [None] and Marked("mine.xlsx").choose().percents == [100]


def test_a_student_whose_only_answer_is_under_no_heading_waits_for_the_review():
    put("quiz.yaml", "[{size: 4}, {encode: 1011}]")
    marked = Marked(sheet(["Name", "", "1"], ["Ada Byron", "0b0110011", "3"], ["Max Born", "0b0110011", ""]))
    assert marked.percents == [None, None] and marked.choose().percents == [100, 50]


@pytest.mark.parametrize("moved_to", [2, 3, 8])
def test_data_that_was_moved_in_our_workbook_and_lost_its_heading_is_a_review(moved_to):
    book = load_workbook(handed_out("[{size: 4}, {correct: 011100101110}]", ["Ada Byron"]))
    assert book.active["D1"].value == "2 data"
    book.active["C2"] = "bit 10"
    book.active.delete_cols(4)
    book.active.insert_cols(moved_to)
    book.active.cell(2, moved_to, "10011010")
    book.save("mine.xlsx")
    marked = Marked("mine.xlsx")
    assert marked.percents == [None] and "edited after hand-out" not in marked.notes
    assert marked.choose("ex-2-data").percents == [100] and marked.choose("leave-out").percents == [88]


def test_remarks_under_no_heading_in_our_workbook_need_no_review_if_no_data_is_missing():
    book = load_workbook(handed_out("[{size: 4}, {correct: 011100101110}]", ["Ada Byron"]))
    book.active["H2"] = "Well done"
    book.save("mine.xlsx")
    assert Marked("mine.xlsx").percents == [100] and "under no heading were not marked" in Marked("mine.xlsx").notes


def test_sheets_with_this_title_and_other_questions_are_one_review():
    answers = handed_out("title: T\nexercises: [{size: 4}, {size: 8}]")
    put("quiz.yaml", "title: T\nexercises: [{size: 16}, {size: 64}]")
    marked = Marked(answers)
    assert marked.review and "two different files have the title 'T'" in marked.notes
    assert marked.choose("leave-out").marks == []


def test_a_title_that_alone_was_changed_is_a_review():
    answers = handed_out("title: T\nexercises: [{random: size}, {size: 8}]")
    put("quiz.yaml", Path("quiz.yaml").read_text().replace("T", "U"))
    assert Marked(answers).percents == [None, None] and Marked(answers).choose("same-quiz").percents == [100, 100]


def test_ids_that_a_spreadsheet_shortened_are_restored_by_their_order_once_the_teacher_agrees():
    put("quiz.yaml", "[{size: 4, id: 1.1}, {size: 8, id: 1.2}, {size: 64, id: 1.10}]")
    marked = Marked(put("a.csv", "student,exercise,answer\nAda Byron,1.2,4\nAda Byron,1.1,7"))
    assert marked.choose("in-order").percents == [67] and marked.choose("as-written").percents == [33]


def test_an_unknown_id_can_be_given_to_an_exercise():
    marked = Marked(put("a.csv", "student,exercise,answer\nAda Byron,one,4"))
    assert marked.choose("ex-1").percents == [25] and marked.choose("leave-out").marks == []


def test_a_hidden_worksheet_is_named_and_left_out():
    book = load_workbook(put("a.xlsx", workbook(["name", 1], ["Ada Byron", 4], Old=[["name", 1], ["Max Born", 4]])))
    book["Old"].sheet_state, book.active = "hidden", 1
    book.save("a.xlsx")
    assert Marked("a.xlsx").marks == [("Ada Byron", 25)] and "[Old] is a hidden worksheet" in Marked("a.xlsx").notes


SPLIT = [*RIGHT[:3], "10", "10011010"]


def test_data_under_a_merged_or_missing_heading_belongs_to_the_repair():
    assert form(["1", "2", "3", "4", ""], SPLIT).percents == [100]
    assert form(["1", "2", "3", "", "Q4 data"], SPLIT).percents == [100]
    rows = [["Name", 1, 2, 3, 4], ["Name", "bits", "codeword", "verdict", "position", "data"], ["Ada Byron", *SPLIT]]
    assert Marked(put("a.xlsx", workbook(*rows))).percents == [100]


def test_data_under_another_heading_is_a_review():
    marked = form(["1", "2", "3", "4", "Comment"], SPLIT)
    assert marked.percents == [None] and marked.choose().percents == [100]


@pytest.mark.parametrize(("repair", "percent"), [(RIGHT[3], 100), ("bit 10", 94)])
def test_a_column_after_a_repair_that_would_change_no_mark_needs_no_review(repair, percent):
    assert form(["1", "2", "3", "4", "Minutes taken"], [*RIGHT[:3], repair, "14"]).percents == [percent]


def test_a_repair_in_three_columns_is_one_review():
    marked = form(
        [*WORDINGS[:3], "4a. Which bit?", "4b. Corrected word", "4c. Data"], [*SPLIT[:4], "011100101010", SPLIT[4]]
    )
    assert marked.percents == [None] and marked.choose().percents == [100]


def test_an_exercise_with_no_column_is_named():
    marked = form(WORDINGS[:3], RIGHT[:3])
    assert marked.percents == [75] and "have no column, and earn nothing here: 4" in marked.notes


def test_a_choice_by_the_answers_holds_when_an_empty_column_is_filled():
    rows = [["Name", "A?", "B?", "C?", "D?"], ["Ada Byron", "", RIGHT[2], RIGHT[1], RIGHT[3]]]
    marked = Marked(sheet(*rows))
    sheet(*rows, ["Max Born", "4", *rows[1][2:]])
    assert marked.choose("As the answers suggest").percents == [75, 100]


@pytest.mark.parametrize("heading", ["Does 0110111 contain an error?", "Is 0110111 not right?", "3. Detect"])
def test_yes_and_no_under_a_teachers_own_words_are_one_review(heading):
    rows = [[name, *RIGHT[:2], said, RIGHT[3]] for name, said in (("A B", "Yes"), ("C D", "no"), ("E F", "error"))]
    marked = Marked(sheet(["Name", "1", "2", heading, "4"], *rows))
    assert marked.percents == [None, None, 100] and marked.review
    assert marked.choose("error").percents == [100, 75, 100] and marked.choose("intact").percents == [75, 100, 100]


@pytest.mark.parametrize("heading", ["Q3", WORDINGS[2], "Is 0110111 correct?"])
def test_yes_and_no_need_no_review_where_the_heading_asks_as_the_quiz_does(heading):
    assert form(["1", "2", heading, "4"], [*RIGHT[:2], "No", RIGHT[3]]).percents == [100]


def test_answers_in_each_others_columns_are_one_review():
    put("quiz.yaml", "[{encode: 1011}, {encode: 1100}]")
    one, two, wrong = "0b0110011", "0b0111100", "0b1111111"
    rows = [["Name", 1, 2], *([name, one, two] for name in ("A B", "C D", "E F")), ["G H", wrong, one]]
    assert Marked(sheet(*rows)).percents == [100, 100, 100, 0]
    marked = Marked(sheet(*rows, ["I J", two, one]))
    assert marked.percents == [100, 100, 100, None, None] and marked.review
    assert marked.choose("move").percents[3:] == [50, 100] and marked.choose("as-written").percents[3:] == [0, 0]
    assert marked.choose("each").choose("as-written").choose("move").percents[3:] == [0, 100]


@pytest.mark.parametrize(
    ("exercise", "answer", "own", "other"),
    [
        ("encode: D, as: ascii", "0b10110000100", "1. Encode the letter D", "1. Encode the letter F"),
        ("size: 8", "4", "1. Parity bits for m = 8 (2 marks)", "1. Parity bits for m = 32"),
        ("encode: 1011", "0b0110011", "Encode 1011 with even parity", "Encode the data 1011 with odd parity."),
        ("distance: [10110, 11011], ask: corrects", "1", "1. How many errors can it correct?", "1. What distance?"),
        ("correct: 0110111", "bit 5, 1011", "Repair 0110111 by its syndrome", "What is the syndrome of 0110111?"),
    ],
)
def test_a_heading_that_asks_something_else_is_a_review(exercise, answer, own, other):
    put("quiz.yaml", f"[{{{exercise}}}]")
    assert not form([own], [answer]).reviews
    assert "does not ask there" in form([other], [answer]).review["text"]


def test_a_second_header_gives_the_order_of_the_rows_below_it():
    put("quiz.yaml", "[{size: 8}, {size: 16}]")
    rows = [["Name", 1, 2], ["Ada Byron", 4, 5], ["Q2", "Name", "Q1"], [5, "Max Born", 4]]
    assert Marked(sheet(*rows)).marks == [("Ada Byron", 100), ("Max Born", 100)]


@pytest.mark.parametrize(
    ("title", "answers", "is_asked"), [("Week 2", RIGHT, True), ("Scores", [1, 0, 0.5, 1], True), ("10B", RIGHT, False)]
)
def test_a_worksheet_of_another_week_or_of_marks_is_a_review(title, answers, is_asked):
    header = ["Name", 1, 2, 3, 4]
    marked = Marked(put("a.xlsx", workbook(header, ["Ada Byron", *RIGHT], **{title: [header, ["Max Born", *answers]]})))
    assert marked.percents == [100, None if is_asked else 100]
    if is_asked:
        assert title in marked.review["text"] and marked.choose().marks == [("Ada Byron", 100)]


def test_beside_a_worksheet_with_the_quizs_title_the_others_are_asked_about():
    tabs = {title: [["Name", 1], [name, 4]] for title, name in (("Week 4", "Ada Byron"), ("Late", "Max Born"))}
    marked = Marked(put("a.xlsx", workbook(["Notes"], **tabs)))
    assert marked.percents == [25, None] and marked.choose("mark").percents == [25, 25]


def test_random_words_that_match_other_columns_by_chance_are_not_taken_for_shuffled():
    put("quiz.yaml", "[{random: encode, count: 3}]")
    one, two, three = right_cells("Ada Byron")
    rows = [["Name", "1.1", "1.2", "1.3"], *([name, *right_cells(name)] for name in ("A B", "C D", "E F"))]
    assert Marked(sheet(*rows, ["Ada Byron", two, one, three])).review["id"] == "misplaced"
    wrong = three[:-1] + ("0" if three.endswith("1") else "1")
    marked = Marked(sheet(*rows, ["Ada Byron", two, one, wrong]))
    assert "misplaced" not in [review["id"] for review in marked.reviews]


def test_short_answers_that_match_other_columns_are_just_wrong():
    put("quiz.yaml", "[{syndrome: 0110111}, {syndrome: 0100011}]")
    right = right_cells("")
    assert Marked(sheet(["Name", 1, 2], ["A B", *right], ["C D", *reversed(right)])).percents[0] == 100
    assert not Marked("sheet.csv").reviews


def test_excels_own_names_for_worksheets_say_nothing_about_the_quiz():
    put("quiz.yaml", "title: Sheet 4\nexercises: [{size: 8}]")
    book = workbook(["Name", 1], ["Ada Byron", 4], Sheet2=[["Name", 1], ["Max Born", 4]])
    assert Marked(put("a.xlsx", book)).percents == [100, 100]


def test_our_column_of_titles_is_never_taken_for_an_exercise_called_quiz():
    book = load_workbook(handed_out("title: T\nexercises: [{size: 4}, {size: 8, id: quiz}]", ["Ada Byron"]))
    book.active["C1"] = None
    book.save("mine.xlsx")
    assert Marked("mine.xlsx").choose().percents == [100]
