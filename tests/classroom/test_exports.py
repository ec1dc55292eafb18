"""Answer sheets in the shapes that forms, platforms and people give them."""

import csv
import io
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.commands import TRAINER, run, run_json
from tests.support.office import archive, workbook

QUIZ = "title: Week 3\nexercises: [{size: 4}, {encode: 1011}, 011100101110]"
ANSWERS = ["3", "0110011", "bit 10", "10011010"]
LONG = "student,exercise,answer,data\nAda Byron,1,3,\nAda Byron,2,0b0110011,\nAda Byron,3,bit 10,10011010\n"


@pytest.fixture(autouse=True)
def quiz_file(home):
    Path("quiz.yaml").write_text(QUIZ)


def as_csv(*rows):
    csv.writer(buffer := io.StringIO()).writerows(rows)
    return buffer.getvalue()


def marked(raw, name="sheet.csv", code=0):
    Path(name).write_bytes(raw if isinstance(raw, bytes) else raw.encode())
    return run_json("mark", "quiz.yaml", name, code=code)


def scores(result):
    return [(student["student"], student["score"], student["review"]) for student in result["students"]]


EXPORTS = {
    "Q numbers": as_csv(["Name", "Q1", "Q2", "Q3", "Q3 (data)"], ["Ada Byron", *ANSWERS], ["Average", 3, "", "", ""]),
    "in words": as_csv(["Name", "Answer to Q1", "Answer to Q2", "Answer 3", "Data for Q3"], ["Ada Byron", *ANSWERS]),
    "subtotals": f"{LONG}Ada Byron Total,3,,\nGrand Total,3,,",
    "data first": as_csv(["Pupil", "Data 3", "1", "2", "3"], ["Ada Byron", ANSWERS[3], *ANSWERS[:3]]),
    "parts a and b": as_csv(["Name", "1)", "2)", "3a", "3b"], ["Answer key", *ANSWERS], ["Ada Byron", *ANSWERS]),
    "Google Forms": as_csv(
        ["Timestamp", "Score", "What is your name?", "1. How many?", "1. How many? [Score]", "2. Encode the data 1011",
         "3. Repair it,\nthen give the data", "3. What is the data?"],
        ["2026/10/05 9:00", "0 / 3", "Ada Byron", "3", "0.00 / 1", *ANSWERS[1:]],
    ),
    "Microsoft Forms": workbook(
        ["ID", "Start time", "Email", "Name", "Name2", "1. How many?", "Points - 1. How many?", "2. Encode",
         "3. Repair", "3 data"],
        [1, "9:00", "anonymous", None, "Ada Byron", 3, 0, "0110011", "bit 10", 10011010],
    ),
    "Moodle": as_csv(
        ["Surname", "First name", "Grade", "Question 1", "Response 1", "Right answer 1", "Question 2", "Response 2",
         "Question 3", "Response 3", "Response 3 data"],
        ["Byron", "Ada", "0", "How many?", "3", "9", "Encode", "0110011", "Repair", *ANSWERS[2:]],
    ),
    "Moodle in German": "Nachname;Vorname;Antwort 1;Antwort 2;Antwort 3;3 Daten\nByron;Ada;" + ";".join(ANSWERS),
    "Canvas": as_csv(
        ["name", "id", "4711: 1. How many?", "1", "4712: 2. Encode", "2", "4713: 3. Repair", "1", "4714: 3 data", "1"],
        ["Ada Byron", "71", "3", "0", "0110011", "0", "bit 10", "0", "10011010", "0"],
    ),
    "a form whose first question is the name": as_csv(
        ["1. Your name", "2. How many?", "3. Encode", "4. Repair", "4 data"], ["Ada Byron", *ANSWERS], ["---"]
    ),
    "ids as decimals": LONG.replace(",1,", ",1.0,"),
    "a whole name beside a surname": LONG.replace("student", "Name,Surname").replace("Ada Byron", "Ada Byron,Byron"),
    "a name given once": "Name,Question,Answer,Data\nAda Byron,,,\n,1,3,\n,2,0110011,\n,3,bit 10,10011010\n,Total,3,",
    "halves of a name": LONG.replace("student", "Forename,Surname").replace("Ada Byron", "Ada,Byron"),
    "surname first": LONG.replace("Ada Byron,2", '"Byron, Ada",2') + "Class total,,3,",
    "a teacher's own quiz column": LONG.replace("data\n", "data,quiz\n").replace(",\n", ",,7\n"),
    "workbook with notes": workbook(*csv.reader(LONG.splitlines()), Notes=[["Due on Friday"]]),
}  # fmt: skip


@pytest.mark.parametrize("kind", EXPORTS)
def test_each_kind_of_export_gets_the_same_marks(kind):
    assert scores(marked(EXPORTS[kind])) == [("Ada Byron", 3, 0)]


def test_a_form_numbers_its_questions_whatever_their_ids_and_the_teacher_is_told():
    Path("quiz.yaml").write_text("[{size: 4}, {size: 8, id: byte}]")
    result = marked("Name,Response 1,Response 2,Mood\nAda,3,4,5")
    assert scores(result) == [("Ada", 2, 0)]
    assert "'Response 2' is byte" in result["notes"][0] and "not marked: 'Mood'" in result["notes"][1]


def test_unnumbered_canvas_questions_are_taken_in_order():
    assert scores(marked("name,501: How many?,1.0,502: Encode,1.0,503: Repair,1.0\nAda,3,0,0110011,0,ok,0"))[0][1] == 2


def test_a_remark_beside_a_workbooks_table_is_named_and_stops_nothing():
    result = marked(workbook(["name", 1], ["Ada", 3, None, "late"], ["Max", 3, "ill"]))
    assert scores(result) == [("Ada", 1, 0), ("Max", 1, 0)] and "under no heading" in result["notes"][0]


def test_a_sheet_with_no_data_for_any_repair_is_queried_once():
    Path("quiz.yaml").write_text("[{correct: 011100101110, id: 3}]")
    [note] = marked("name,3\nAda,bit 10\nMax,bit 10")["notes"]
    assert "'3 data'" in note and marked('name,3\nAda,bit 10\nMax,"bit 10, 10011010"')["notes"] == []


def test_an_export_of_grades_is_not_taken_for_answers():
    [problem] = marked("Surname,First name,Q. 1 /1.00,Q. 2 /1.00\nByron,Ada,1.00,0.00", code=2)["problems"]
    assert "no column called exercise or answer" in problem


def test_a_forgotten_name_does_not_give_the_rows_to_the_student_above():
    result = marked("student,exercise,answer\nAda,1,3\n,1,4\n,2,0110011\nMax,1,3", code=2)
    assert scores(result) == [("Ada", 1, 0), ("Max", 1, 0)] and len(result["problems"]) == 2


def test_an_archive_gives_its_sheets_and_names_the_rest():
    members = {
        "Ada Byron_7_assignsubmission_file/mine.csv": "exercise,answer\n1,3",
        "Max Born_8_assignsubmission_file/work.zip": archive({"a.xlsx": workbook(["name", 1], ["Max Born", 3])}),
        "Li Wei_9_assignsubmission_file/photo.jpg": b"\xff\xd8",
        "Li Wei_9_assignsubmission_file/broken.csv": b"\0\1\2",
        "__MACOSX/._mine.csv": b"\0",
    }
    result = marked(archive(members), "all.zip", code=2)
    assert scores(result) == [("Ada Byron", 1, 0), ("Max Born", 1, 0)]
    assert [Path(each["file"]).name for each in result["skipped"]] == ["photo.jpg", "broken.csv"]


def test_whatever_a_folder_holds_is_marked_or_named():
    Path("a.csv").write_text(LONG)
    Path("scan.pdf").write_text("%PDF")
    Path("unused.csv").write_text("student,exercise,answer\n")
    assert [each["file"] for each in run_json("mark", "quiz.yaml", ".")["skipped"]] == ["scan.pdf", "unused.csv"]
    said = run("mark", "quiz.yaml", ".").stderr
    assert "scan.pdf" in said and "unused.csv" in said


def test_a_sheet_that_takes_the_class_past_the_limit_of_answers_is_refused(monkeypatch):
    monkeypatch.setattr("hamming_tui.classroom.sheets.submissions.MOST_ANSWERS", 5)
    result = marked(archive({"a.csv": LONG, "b.csv": LONG.replace("Ada", "Max")}), "all.zip", code=2)
    assert len(result["students"]) == 1 and "b.csv takes the class past the limit of 5 answers" in result["problems"][0]


def test_a_row_added_to_another_quizs_sheet_belongs_to_that_quiz():
    assert marked("student,exercise,answer,quiz,fingerprint\nAda,2,ok,Week 2,q0\nAda,1,3,,")["students"] == []


def test_an_archive_nested_too_deep_or_with_too_many_files_is_refused(monkeypatch):
    raw = archive({"a.zip": archive({"b.zip": archive({"c.zip": archive({"d.csv": LONG})})})})
    assert "inside 3 other archives" in marked(raw, "all.zip", code=2)["problems"][0]
    monkeypatch.setattr("hamming_tui.disk.archives.MOST_FILES", 2)
    assert "limit of 2 files" in marked(raw, "all.zip", code=2)["problems"][0]


def test_archives_inside_an_archive_share_its_limit_within_a_gigabyte():
    def cap_memory():
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))

    inner = archive({"a.csv": b"\0" * 20 * 2**20})
    Path("bomb.zip").write_bytes(archive({f"{number}.zip": inner for number in range(200)}))
    cap = cap_memory if sys.platform == "linux" else None
    done = subprocess.run([*TRAINER, "mark", "quiz.yaml", "bomb.zip"], capture_output=True, text=True, preexec_fn=cap)
    assert done.returncode == 2 and "bomb.zip unpacks to more than the limit of 50 MB" in done.stderr


def last_attempts(text):
    Path("sheet.csv").write_text(text)
    return scores(run_json("mark", "quiz.yaml", "sheet.csv", "--attempt", "last"))


@pytest.mark.parametrize("heading", ["Completion time", "Submission date", "Sent"])
def test_a_column_of_dates_gives_the_order_of_attempts(heading):
    text = f"{heading},Name,1\n2026-10-04 09:00,Ada Byron,3\n2026-10-03 09:00,Ada Byron,4"
    assert last_attempts(text) == [("Ada Byron", 1, 0)]


def test_times_part_attempts_in_a_sheet_with_a_row_for_each_answer():
    rows = ["A B,1,3,9:30", "A B,2,0110011,9:30", "A B,1,4,9:00", "A B,2,0110011,9:00"]
    rows += ["C D,1,3,9:00", "C D,2,0110011,9:01"]
    assert last_attempts("\n".join(["student,exercise,answer,time", *rows])) == [("A B", 2, 0), ("C D", 2, 0)]


def test_an_unfinished_attempt_counts_only_if_there_is_no_other():
    text = "Name,Status,Response 1\nAda,Finished,3\nAda,In progress,4\nMax,Never submitted,3"
    assert last_attempts(text) == [("Ada", 1, 0), ("Max", 1, 0)]


def test_canvas_names_may_have_hyphens_and_accents():
    work = "student,exercise,answer\nAnn,1,{}"
    members = {"lee-kimann_501_88123_a.csv": work.format(3), "müllerann_502_88124_a.csv": work.format(4)}
    result = marked(archive(members), "all.zip")
    assert [each["score"] for each in result["students"]] == [1, 0] and not result["reviews"]


def test_a_row_of_the_marks_available_is_no_student():
    assert scores(marked("Name,1,2\nMarks available,1,1\nAda,3,")) == [("Ada", 1, 0)]


def test_a_name_that_is_a_formula_with_no_value_is_a_problem():
    result = marked(workbook(["Name", 1], ["=Roster!A1", 3], ["Ada", 3]), code=2)
    assert scores(result) == [("Ada", 1, 0)] and "The name is a formula" in result["problems"][0]
