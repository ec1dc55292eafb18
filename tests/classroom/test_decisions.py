"""Doubtful cells, the teacher's decisions, and what shows that a mark is not final."""

import csv
import shutil
from pathlib import Path

import pytest

from hamming_tui.classroom.marking.class_marks import mark_class
from hamming_tui.classroom.marking.hand_marks import give_by_hand, take_back
from hamming_tui.classroom.reviews.decisions import Decision, Decisions, HandMark
from hamming_tui.classroom.reviews.decisions_file import load_decisions, save_decisions
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import FULL_MARKS, digest
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.submissions import read_submissions
from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support import ROOT
from tests.support.commands import refusal, run
from tests.support.marking import QUIZ, RIGHT, Marked, put, sheet
from tests.support.office import workbook

HEADER = ["name", "1", "2", "3", "4"]
SHORT = [RIGHT[0], "110011", *RIGHT[2:]]
UNREADABLE = [*RIGHT[:2], "perhaps", RIGHT[3]]
KEPT = ("--decisions", "decided.yaml")


@pytest.fixture(autouse=True)
def quiz_file(home):
    put("quiz.yaml", QUIZ)


def students(*papers):
    return sheet(HEADER, *([f"Student {number}", *cells] for number, cells in enumerate(papers, 1)))


def test_one_cause_is_one_review_and_the_widest_comes_first():
    marked = Marked(students(UNREADABLE, *[SHORT] * 20, RIGHT))
    assert [review["id"].split("-")[0] for review in marked.reviews] == ["lost", "cell"]
    assert marked.percents.count(None) == 21 and marked.json["mean"] == 100
    assert marked.choose("likely").choose("full-marks").percents == [100] * 22
    assert sorted(set(marked.choose("as-written").choose("no-marks").percents)) == [75, 100]


def test_a_wide_review_can_be_split_into_its_cells():
    marked = Marked(students(SHORT, [RIGHT[0], "110011.0", *RIGHT[2:]])).choose("each")
    assert len(marked.reviews) == 2 and None not in marked.choose("no-marks").choose("no-marks").percents


def test_students_who_wrote_the_same_share_a_review_that_can_be_split():
    marked = Marked(students(UNREADABLE, UNREADABLE, [*RIGHT[:2], "don't know", RIGHT[3]]))
    assert marked.review and marked.choose("each").choose("full-marks").choose("no-marks").percents == [100, 75, 75]


def test_a_formula_with_no_saved_value_is_not_a_blank():
    marked = Marked(put("a.xlsx", workbook(HEADER, ["Ada Byron", "=2+2", *RIGHT[1:]])))
    assert "formula" in marked.review["text"] and marked.choose("each").choose("full-marks").percents == [100]


def test_sums_are_rounded_once_and_a_half_rounds_up():
    put("quiz.yaml", "- check_bits: 10011010\n" * 4)
    assert Marked(students(["1110"] * 4)).json["students"][0]["score"] == 1.5
    put("quiz.yaml", "[{size: 4, marks: 5}, {size: 8, marks: 3}]")
    assert Marked(sheet(HEADER[:3], ["Ada Byron", "3", "9"])).percents == [63]


def test_decisions_hold_when_the_files_move_and_more_work_comes_in():
    Marked(students(SHORT, UNREADABLE), *KEPT).choose().choose()
    before = Marked("sheet.csv", *KEPT).percents
    assert None not in before
    students(SHORT, UNREADABLE, SHORT)
    shutil.move("sheet.csv", put("elsewhere/new.csv", ""))
    assert Marked("elsewhere", *KEPT).percents == [*before, before[0]]


def test_a_decision_that_no_longer_fits_is_reported_and_kept():
    Marked(students(UNREADABLE), *KEPT).choose("full-marks")
    marked = Marked(students([*RIGHT[:2], "who knows", RIGHT[3]]), *KEPT)
    assert marked.percents == [None] and "no longer fits the work" in marked.notes
    marked.choose("no-marks")
    assert len(load_decisions(Path("decided.yaml")).choices) == 2


@pytest.mark.parametrize(
    ("flag", "message"),
    [("lost=likely", "These are open: lost-zeros"), ("lost-zeros=yes", "Choose likely,"), ("likely", "a review and a")],
)
def test_a_decision_that_settles_nothing_is_refused_and_not_kept(flag, message):
    assert message in refusal("mark", "quiz.yaml", students(SHORT), "--decide", flag, *KEPT)
    assert not Path("decided.yaml").exists()


def test_a_decision_that_a_flag_overrules_is_not_said_to_have_lapsed():
    twice = sheet(HEADER, ["Ada Byron", *RIGHT], ["Ada Byron", "5", *RIGHT[1:]])
    assert Marked(twice, *KEPT).choose("last").percents == [75]
    overruled = Marked(twice, *KEPT, "--attempt", "first")
    assert overruled.percents == [100] and "no longer fits" not in overruled.notes


def test_another_quizs_decisions_are_not_applied():
    Marked(students(SHORT), *KEPT).choose("likely")
    put("quiz.yaml", QUIZ.replace("Week 4", "Week 5"))
    assert "another quiz, 'Week 4'" in refusal("mark", "quiz.yaml", "sheet.csv", *KEPT)
    assert Marked("sheet.csv", *KEPT, "--title", "Week 4").percents == [100]


def test_a_person_can_write_a_mark_by_hand_and_their_comments_are_kept():
    lines = ["# Agreed with Ms King", "by_hand:", "  - student: student 1  # she was ill", "    exercise: 3"]
    put("decided.yaml", "\n".join([*lines, "    marks: 0,5", "    comment: <b>Nearly</b>"]))
    marked = Marked(students(UNREADABLE, SHORT), *KEPT, "--report", "print")
    assert marked.choose("likely").percents == [88, 100]
    assert "&lt;b&gt;Nearly" in Path("print/feedback.html").read_text("utf-8")
    assert all(remark in Path("decided.yaml").read_text("utf-8") for remark in ("# Agreed with", "# she was ill"))


def test_a_mark_by_hand_follows_the_work_when_a_review_says_whose_it_is():
    typed = sheet(HEADER, ["Beta", "5", *RIGHT[1:]])
    put("decided.yaml", "by_hand: [{student: Beta, exercise: 1, marks: 0.5, answer: 5}]")
    assert Marked(typed, *KEPT).marks == [("Beta", 88)]
    listed = Marked(typed, *KEPT, "--roster", put("class.txt", "Beta Two"))
    assert listed.choose("Beta Two").marks == [("Beta Two", 88)]


def test_a_mark_by_hand_lapses_when_the_answer_or_the_question_changes():
    def marks():
        quiz = load_exercises(Path("quiz.yaml"))
        return mark_class(quiz, read_submissions([Path("sheet.csv")], quiz), (), decisions)

    decisions = Decisions()
    students(["5", *RIGHT[1:]])
    give_by_hand(decisions, marks().papers[0], "1", 0.5)
    assert marks().papers[0].totals.score == 3.5
    put("quiz.yaml", QUIZ.replace("size: 8", "size: 9"))
    assert marks().papers[0].totals.score == 3 and "the question has changed" in marks().notes[0]
    put("quiz.yaml", QUIZ)
    students(RIGHT)
    assert marks().papers[0].totals.score == 4 and "the answer has changed" in marks().notes[0]
    take_back(decisions, marks().papers[0], "1")
    assert marks().notes == []


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{student: Nobody, exercise: 1, marks: 1}", "no such student"),
        ("{student: Student 1, exercise: 9, marks: 1}", "no such exercise"),
        ("{student: Student 1, exercise: 1, marks: 2}", "more than"),
        ("{student: Student 1, exercise: 1, marks: 1}, {student: Student 1, exercise: 1, marks: 0}", "entry above"),
    ],
)
def test_a_mark_by_hand_that_fits_nothing_is_reported(entry, message):
    marked = Marked(students(RIGHT), "--decisions", put("decided.yaml", f"by_hand: [{entry}]"))
    assert marked.percents == [100] and message in marked.notes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (QUIZ, "line 1: 'title' is not a key"),
        ("version: 2", "upgrade"),
        ("reviews:\n  - review: a", "line 2: This entry"),
        ("by_hand: [{student: A, exercise: 1, marks: lots}]", "must be a number"),
        ("name,1\nAda,4", "not a decisions file"),
    ],
)
def test_a_faulty_decisions_file_is_refused_by_line_and_left_alone(text, message):
    put("decided.yaml", text)
    assert message in refusal("mark", "quiz.yaml", students(SHORT), "--decide", "lost-zeros=likely", *KEPT)
    assert Path("decided.yaml").read_text("utf-8") == text


@pytest.mark.parametrize(
    "text", ["010", "no", "a: b # c", 'O\'Neil, "Zoë"', "- x", "*a", "李雷?", "a\\b 😀", "{x}", "a\u200cb"]
)
def test_any_text_comes_back_from_a_decisions_file_as_it_went_in(text):
    decisions = Decisions(text, {"a": Decision("b", text)}, [HandMark(text, text, 0.25, text, text, "q1")], [text])
    decisions.by_hand.append(HandMark(text, "1", 0, answer=""))
    for _ in range(2):
        decisions.handed_out.append(text)
        save_decisions(Path("decided.yaml"), decisions)
    assert load_decisions(Path("decided.yaml")) == decisions and "\n# c" not in Path("decided.yaml").read_text("utf-8")


def test_the_first_decisions_file_still_settles_its_class():
    folder = ROOT / "tests/fixtures/v3/decisions"
    shutil.copy(folder / "quiz.yaml", ".")
    sheets = (folder / "sheets", "--roster", folder / "class.csv")
    assert len(Marked(*sheets).reviews) > 3
    marked = Marked(*sheets, "--decisions", folder / "decisions.yaml")
    assert marked.percents == [100, 100, 88, 75, 100] and "no longer fits" not in marked.notes


def test_every_output_shows_which_marks_are_not_final():
    said = run("mark", "quiz.yaml", students(RIGHT, SHORT), "--csv", "marks.csv", "--report", "print").stdout
    assert "mean 100% without the 1 not final" in said and "--decide lost-zeros=likely" in said
    assert [line.endswith("not final") for line in said.splitlines() if line.startswith("Student")] == [False, True]
    rows = list(csv.reader(Path("marks.csv").read_text("utf-8-sig").splitlines()))
    assert [row[-1] for row in rows] == ["final", "yes", "no"]
    assert "Not final,</b> and left out of the mean and the chart: Student 2" in Path("print/class.html").read_text(
        "utf-8"
    )
    slips = Path("print/feedback.html").read_text("utf-8").split("<section>")[1:]
    assert ["not final" in slip for slip in slips] == [False, True]


def test_the_gradebook_gets_final_marks_only():
    roster = put("class.csv", "Name,Week 4 /20\nStudent 1,\nStudent 2,7\n")
    said = run("mark", "quiz.yaml", students(RIGHT, SHORT), "--roster", roster, "--gradebook", "out.csv").stdout
    assert (
        Path("out.csv").read_text() == "Name,Week 4 /20\nStudent 1,20\nStudent 2,7\n" and "not final: Student 2" in said
    )
    assert "--roster" in refusal("mark", "quiz.yaml", "sheet.csv", "--gradebook", "out.csv")


@pytest.mark.parametrize("change", ["a mark", "the title", "the questions"])
def test_a_table_that_was_edited_or_is_another_quizs_is_not_overwritten(change):
    marking = ("mark", "quiz.yaml", students(SHORT), "--csv", "marks.csv")
    run(*marking)
    run(*marking, "--decide", "lost-zeros=likely")
    if change == "a mark":
        put("marks.csv", Path("marks.csv").read_bytes().replace(b",100,", b",99,", 1))
    elif change == "the title":
        put("quiz.yaml", QUIZ.replace("Week 4", "Week 5"))
    else:
        put("quiz.yaml", "title: Week 4\nexercises: [{size: 9}, {encode: 1111}, {detect: 0000000}, 000000000000]")
    theirs = Path("marks.csv").read_bytes()
    assert ("was edited" if change == "a mark" else "another quiz") in refusal(*marking)
    assert Path("marks.csv").read_bytes() == theirs


def test_bits_that_earn_nothing_with_or_without_their_zeros_need_no_review():
    assert Marked(students([RIGHT[0], "101100", *RIGHT[2:]])).percents == [75]


def test_a_mark_that_is_not_final_does_not_make_an_exercise_look_hard():
    quiz = load_exercises(Path("quiz.yaml"))
    found = read_submissions([Path(students(RIGHT, [*RIGHT[:3], "bit 10, 1001101"]))], quiz)
    marks = mark_class(quiz, found)
    assert marks.papers[1].marks["4"].score == 0.75
    assert ("4", 1, 1, 1.0) in marks.difficulties()


def test_two_reviews_whose_short_ids_would_be_the_same_take_their_own_decisions():
    first, second = ("4163",), ("8864",)
    assert digest(first) == digest(second)
    docket = Docket({f"cell-{digest(first)}": Decision("full-marks")})
    reviews = [docket.ask("cell", about, "How is it marked?", [FULL_MARKS]) for about in (first, second)]
    assert [review.chosen for review in reviews] == [FULL_MARKS, None] and reviews[0].id != reviews[1].id


@pytest.mark.parametrize(("policy", "wrong"), [("first", "1"), ("last", "3")])
def test_attempts_with_the_same_total_need_no_review_but_the_rule_chooses_which_is_shown(policy, wrong):
    twice = sheet(HEADER, ["Ada Byron", "5", *RIGHT[1:]], ["Ada Byron", *RIGHT[:2], "ok", RIGHT[3]])
    assert Marked(twice, "--roster", put("class.txt", "Ada Byron")).percents == [75]
    quiz = load_exercises(Path("quiz.yaml"))
    [paper] = mark_class(quiz, read_submissions([Path(twice)], quiz), [Person("Ada Byron")], attempt=policy).papers
    assert [name for name, mark in paper.marks.items() if not mark.right] == [wrong]
