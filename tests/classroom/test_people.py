"""Whose work it is, which words they were given, and which attempt counts."""

from pathlib import Path

import pytest

from hamming_tui.classroom.marking.times import order_of
from tests.support.commands import run, run_json
from tests.support.marking import HALF_RIGHT, QUIZ, RIGHT, Marked, as_csv, put, right_cells, sheet
from tests.support.office import archive

IDS = ["1", "2", "3", "4"]
CLASS = ["Ada Byron", "Max Born", "Li Wei", "Emmy Noether"]
RANDOM = "seed: s\nexercises: [{random: encode, id: a}, {random: size, id: b}, {random: detect, id: c}]"


@pytest.fixture(autouse=True)
def quiz_file(home):
    put("quiz.yaml", QUIZ)


def answers(name, cells):
    return as_csv(["name", *IDS], [name, *cells])


def folders(**files):
    """The keys are such as Ada_Byron_7."""
    parts = {key: key.rpartition("_") for key in files}
    names = {
        key: f"{name.replace('_', ' ')}_{number}_assignsubmission_file" for key, (name, _, number) in parts.items()
    }
    return put("all.zip", archive({f"{names[key]}/sheet.csv": content for key, content in files.items()}))


def test_a_folder_outranks_the_name_typed_inside():
    packed = folders(
        Ada_Byron_1=answers("Ada", RIGHT), Ada_King_2=answers("Ada", HALF_RIGHT), Li_Wei_3=answers("x", RIGHT)
    )
    assert Marked(packed).marks == [("Ada Byron", 100), ("Ada King", 50), ("Li Wei", 100)]


def test_namesakes_folders_are_joined_to_the_roster_by_their_numbers():
    packed = folders(Li_Wei_902=answers("Li Wei", RIGHT), Li_Wei_901=answers("Li Wei", HALF_RIGHT))
    roster = put("class.csv", "Identifier,Full name\nParticipant 901,Li Wei\nParticipant 902,Li Wei")
    assert Marked(packed, "--roster", roster).percents == [50, 100] == Marked(packed).percents


def test_canvas_names_the_student_in_the_files_name():
    files = {
        "byronada_501_9001_a.csv": answers("Ada", RIGHT),
        "kingada_LATE_502_9002_a.csv": answers("Ada", HALF_RIGHT),
    }
    roster = put("class.csv", 'Student,ID\n"Byron, Ada",501\n"King, Ada",502')
    assert Marked(put("all.zip", archive(files)), "--roster", roster).marks == [("Byron, Ada", 100), ("King, Ada", 50)]


def test_a_friends_file_in_ones_folder_is_a_review():
    marked = Marked(folders(Ada_Byron_1=answers("Max Born", RIGHT), Max_Born_2=answers("Max Born", RIGHT)))
    assert set(marked.percents) == {None} and "folder of Ada Byron" in marked.review["text"]
    assert marked.choose("Max Born").marks == [("Max Born", 100)]
    assert marked.choose("Ada Byron").marks == [("Ada Byron", 100), ("Max Born", 100)]


@pytest.mark.parametrize("typed", ["Ada Byron", "Someone Else", "Annabella Born"])
def test_a_name_that_contradicts_an_email_is_a_review(typed):
    roster = put("class.csv", "Name,Email\nAda Byron,ada@x\nMax Born,max@x")
    marked = Marked(sheet(["Name", "Email", *IDS], [typed, "max@x", *RIGHT]), "--roster", roster)
    assert marked.percents == [None] and marked.choose("Max Born").marks == [("Max Born", 100)]


@pytest.mark.parametrize("typed", ["Max", "Maxie Born", "M. Born", "born, max"])
def test_a_name_that_does_not_contradict_the_email_needs_none(typed):
    roster = put("class.csv", "Name,Email\nAda Byron,ada@x\nMax Born,max@x")
    assert Marked(sheet(["Name", "Email", *IDS], [typed, "max@x", *RIGHT]), "--roster", roster).percents == [100]


@pytest.mark.parametrize("second", [RIGHT, HALF_RIGHT])
def test_two_who_typed_one_first_name_do_not_become_one(second):
    form = sheet(["name", *IDS], ["Ada", *RIGHT], ["Ada", *second])
    assert Marked(form).percents == [None, None]
    assert sorted(Marked(form).choose("another").percents) == [100 if second is RIGHT else 50, 100]
    listed = Marked(form, "--roster", put("class.txt", "Ada Byron\nAda King"))
    assert len(listed.reviews) == 2
    assert [name for name, mark in listed.choose("Ada King").choose("Ada Byron").marks if mark] == [
        "Ada Byron",
        "Ada King",
    ]


def test_names_that_are_merely_alike_need_no_review():
    names = ["Student 1", "Student 2", "Anna Lee", "Anna Li", "Ada"]
    assert Marked(sheet(["name", *IDS], *([name, *RIGHT] for name in names))).percents == [100] * 5


def test_a_misspelled_name_on_the_rest_of_ones_answers_is_a_review():
    marked = Marked(put("a.csv", "student,exercise,answer\nAda Byron,1,4\nAda Byrom,3,error"))
    assert marked.percents == [None, None] and marked.choose().percents == [50]


def test_a_wrong_roster_is_not_a_review_for_each_student():
    form = sheet(["name", *IDS], *([f"Student {number}", *RIGHT] for number in range(6)))
    marked = Marked(form, "--roster", put("class.txt", "Ada Byron"))
    assert marked.percents == [100] * 6 and "'Student 5' is not on the class list" in marked.notes


def test_a_row_that_cannot_be_read_keeps_an_incomplete_paper_from_being_final():
    marked = Marked(put("a.csv", "student,exercise,answer\nAda Byron,1,4\nAda Byron,4,bit 10,10011010"), code=2)
    assert marked.percents == [None] and marked.choose().percents == [25]


def test_sheets_that_were_copied_as_text_are_read_from_among_other_lines():
    for name in CLASS[:2]:
        run("quiz", "quiz.yaml", "--plain", "--student", name, "--hand-in", "in", typed=["4", "0110011"])
    first, second = (path.read_text("utf-8-sig") for path in sorted(Path("in").iterdir()))
    pasted = put("mail.txt", f"Dear Ms King,\n\n{first}\nThanks, and see you, Ada\n\nHere is mine\n{second}Max")
    assert Marked(pasted).marks == [("Ada Byron", 50), ("Max Born", 50)]
    assert "Nobody answered exercises 3 and 4" in Marked(pasted).notes
    assert Marked(put("twice.txt", first.replace("Ada Byron", "Ada") * 2)).percents == [None, None]


def surname_first(name):
    return ", ".join(reversed(name.split()))


def paper_form(spelling, names=CLASS, quiz=RANDOM):
    put("quiz.yaml", quiz)
    ids = [each["id"] for each in run_json("validate", "quiz.yaml")["exercises"]]
    return sheet(["name", *ids], *([name, *right_cells(spelling(name))] for name in names))


@pytest.mark.parametrize("spelling", [str, surname_first, lambda name: ""])
@pytest.mark.parametrize("has_roster", [False, True])
def test_answers_that_match_beyond_luck_show_how_the_names_were_spelled(spelling, has_roster):
    roster = ["--roster", put("class.txt", "\n".join(map(surname_first, CLASS)))] if has_roster else []
    assert Marked(paper_form(spelling), *roster).percents == [100] * 4


def test_the_spelling_that_scores_best_is_not_taken():
    form = paper_form(str, CLASS[:1], "- {random: detect, count: 3}")
    marked = Marked(form, "--roster", put("class.txt", "Byron, Ada"))
    assert marked.percents == [None] and marked.choose("typed").percents == [100]
    assert marked.choose("each").choose("'Ada Byron'").percents == [100]


def test_the_spelling_that_was_recorded_at_hand_out_settles_it():
    form = paper_form(surname_first, CLASS[:1], "- {random: detect, count: 3}")
    assert Marked(form, "--decisions", put("d.yaml", 'handed_out: ["Byron, Ada"]')).percents == [100]


def test_a_code_matches_a_paper_to_its_words():
    put("quiz.yaml", "- {random: detect, id: d, count: 8}")
    run("worksheet", "quiz.yaml", "--roster", put("class.txt", "\n".join(CLASS)), "--out", "print")
    from openpyxl import load_workbook

    book = load_workbook("print/answers.xlsx")
    code = book.active.cell(3, 10).value
    assert code in Path("print/worksheets.html").read_text("utf-8") and code in Path("print/key.html").read_text(
        "utf-8"
    )
    for column, cell in enumerate([*right_cells("Max Born"), code.lower()], 2):
        book.active.cell(2, column, cell)
    book.save("swapped.xlsx")
    assert Marked("swapped.xlsx").marks == [("Ada Byron", 100)]


def test_a_weak_student_on_the_roster_needs_no_review_but_one_with_a_classmates_words_does():
    quiz = "- {random: encode, id: e, count: 3}"
    form = paper_form(lambda name: "Max Born" if name == "Li Wei" else name, quiz=quiz)
    put(form, Path(form).read_text() + "Weak One" + ",0b111111111111" * 3)
    marked = Marked(form, "--roster", put("class.txt", "\n".join([*CLASS, "Weak One"])))
    assert [name for name, mark in marked.marks if mark is None] == ["Li Wei"]
    assert marked.choose().marks[2] == ("Li Wei", 100)


def attempts(*rows):
    return sheet(["Name", "Started", *IDS], *rows)


TWICE = [
    ["Ada Byron", "4 October 2026 4:01 PM", *HALF_RIGHT],
    ["Ada Byron", "4 October 2026 11:01 AM", *RIGHT],
    ["Max Born", "3 October 2026 4:01 PM", *RIGHT[:1], "", "", ""],
    ["Max Born", "4 October 2026 4:01 PM", *RIGHT],
    ["Li Wei", "4 October 2026 4:01 PM", *RIGHT],
]


@pytest.mark.parametrize(("policy", "ada", "max_"), [("first", 100, 25), ("last", 50, 100), ("best", 100, 100)])
def test_a_classs_second_attempts_are_one_review(policy, ada, max_):
    marked = Marked(attempts(*TWICE))
    assert marked.percents == [None, 100, None] and marked.review and marked.json["mean"] == 100
    assert marked.choose(policy).percents == Marked("sheet.csv", "--attempt", policy).percents == [ada, 100, max_]


def test_attempts_that_nothing_puts_in_order_are_asked_about():
    files = put("a.csv", answers("Ada Byron", RIGHT)), put("b.csv", answers("Ada Byron", HALF_RIGHT))
    marked = Marked(*files, "--attempt", "last")
    assert "Nothing shows which came first" in marked.review["text"]
    assert marked.choose("b.csv").percents == [50] and sorted(marked.choose("apart").percents) == [50, 100]


def test_an_export_that_is_collected_twice_counts_once():
    early, late = sheet(["Name", "Started", *IDS], *TWICE[1:2], name="early.csv"), attempts(*TWICE)
    assert Marked(early, late, "--attempt", "last").percents == [50, 100, 100]


def test_a_typed_sheet_may_repeat_one_answer_or_a_whole_attempt():
    rows = ["Ada Byron,1,3", "Ada Byron,3,error", "Ada Byron,1,4", "Max Born,1,4", "Max Born,2,0b0110011"]
    rows += ["Max Born,3,ok", "Max Born,1,4", "Max Born,3,error"]
    typed = put("a.csv", "\n".join(["student,exercise,answer", *rows]))
    assert Marked(typed, "--attempt", "first").percents == [25, 50] and Marked(typed, "--attempt=last").percents == [
        50,
        50,
    ]


@pytest.mark.parametrize(
    ("times", "order"),
    [
        (["2026/10/05 1:00:00 PM GMT+1", "2026/10/05 12:30:00 PM GMT+1"], [1, 0]),
        (["1. November 2026 09:00", "Samstag, 31. Oktober 2026 23:59"], [1, 0]),
        (["mardi 6 octobre 2026 09:00", "30 septembre 2026 10:00"], [1, 0]),
        (["13/10/2026 9:00", "02/11/2026 9:00"], [0, 1]),
        (["10/13/2026 9:00", "11/02/2026 9:00"], [0, 1]),
        (["03/04/2026 9:00", "04/03/2026 9:00"], None),
        (["2", "1"], [1, 0]),
        (["yesterday", "today"], None),
    ],
)
def test_times_are_put_in_order_only_where_that_is_certain(times, order):
    assert order_of(times) == order
