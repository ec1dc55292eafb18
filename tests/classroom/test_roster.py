from pathlib import Path

import pytest
from openpyxl import Workbook

from hamming_tui import InputError
from hamming_tui.classroom.sheets.roster import read_pasted_roster, read_roster
from tests.support.office import saved, workbook


def roster(raw):
    Path("class").write_bytes(raw if isinstance(raw, bytes) else raw.encode())
    return read_roster(Path("class"))


def names(raw):
    return [student.name for student in roster(raw).students]


ROSTERS = {
    "plain": "Ada Byron\n\nMax Born\n",
    "one heading": "Name\nAda Byron\nMax Born",
    "repeated": "Ada Byron\nMax Born\nada  byron",
    "title above a header": "Class 11b\nid;Student name;mail\n1;Ada Byron;a\n2;Max Born;b",
    "label above a header": "Name:,Set 2\n\nSurname,Forename\nByron,Ada\nBorn,Max",
    "numbered": "Autumn term\n1) Ada Byron\n2.\tMax Born\nTotal: 2",
    "numbered under a heading": "Students\n1. Ada Byron\n2. Max Born",
    "bullets": "• Ada Byron\n• Max Born",
    "titled": "11B\n=====\nTeacher: Ms Noether\nAda Byron\nMax Born\n2 students",
    "addresses": "Ada Byron <ada@example.org>;\nMax Born, max@example.org",
    "Moodle": '"First name","Last name","ID number",Institution,"Email address"\nAda,Byron,,,a@x\nMax,Born,,,m@x',
    "Moodle in German": "Vorname;Nachname;ID-Nummer\nAda;Byron;1\nMax;Born;2\nGesamtdurchschnitt;;",
    "Moodle in French": "Prénom,Nom,Adresse de courriel\nAda,Byron,a@x\nMax,Born,m@x",
    "Moodle in newer French": "Nom de famille,Prénom\nByron,Ada\nBorn,Max",
    "Moodle in Spanish": "Nombre,Apellido(s),Dirección de correo\nAda,Byron,a@x\nMax,Born,m@x",
    "German school": "Nr.;Name;Vorname;Klasse\n1;Byron;Ada;11b\n2;Born;Max;11b",
    "with staff": "Name,Role\nEmmy Noether,Teacher\nAda Byron,Student\nMax Born,Student",
    "Classroom": "Last Name,First Name,Email Address,Quiz\nPoints,,,8\nClass average,,,5\nByron,Ada,,\nBorn,Max,,",
    "preferred": "Legal Forename,Preferred Forename,Legal Surname\nAugusta,Ada,Byron\nMax,Max,Born",
    "known as": "Surname,Preferred name\nByron,Ada\nBorn,Max",
    "database": "student_number,last_name,first_name\n1,Byron,Ada\nstudent_number,last_name,first_name\n2,Born,Max",
    "footer": "Surname,Forename\nByron,Ada\nBorn,Max\nPrinted on 5 October,",
    "workbook": workbook(["Register"], [], ["Pupil", "Adno"], ["Ada Byron", 1], ["Max Born", 2], Notes=[["hello"]]),
    "workbook with no header": workbook([1, "Ada Byron"], [2, "Max Born"]),
}


@pytest.mark.parametrize("kind", ROSTERS)
def test_each_kind_of_roster_gives_the_students_and_no_others(kind):
    assert names(ROSTERS[kind]) == ["Ada Byron", "Max Born"]


def test_a_canvas_gradebook_gives_names_as_written_and_says_what_was_left_out():
    found = roster(
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (4)\n,,,,,Manual Posting\n    Points Possible,,,,,8\n"
        '"Byron, Ada",71,S1,ada@example.org,A,\n"Student, Test",99,,f00,A,'
    )
    assert found.students == [("Byron, Ada", "71", "ada@example.org", ("S1", "ada@example.org"), "A")]
    assert found.notes[0] == "Read 1 student from class: 'Byron, Ada'."
    assert ["Manual" in found.notes[1], "Points Possible" in found.notes[2], "line 5" in found.notes[3]] == [True] * 3


def test_namesakes_with_ids_are_two_students():
    assert [student.id for student in roster("Name,Student ID\nLi Wei,07\nLi Wei,08\nLi Wei,08").students] == [
        "07",
        "08",
    ]


@pytest.mark.parametrize(
    "listed", [["Student 01", "Student 02"], ["1001", "1002"], ["Max", "Mark", "李雷", "Byron, Ada"]]
)
def test_unusual_names_are_kept(listed):
    assert names("\n".join(listed)) == listed


@pytest.mark.parametrize(
    ("text", "message"), [("\n", "empty"), ("Name", "no names"), ("1,Ada B,11b", "line 1.*header")]
)
def test_a_roster_that_cannot_be_read_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        roster(text)


@pytest.mark.parametrize(
    "text",
    [
        "Name,Email\nLi Wei,a@x\nLi Wei,b@x\nLi Wei,B@x",
        "Li Wei <a@x>\nLi Wei <b@x>",
        "Identifier,Full name,ID number\nParticipant 1,Li Wei,\nParticipant 2,Li Wei,",
    ],
)
def test_namesakes_with_emails_or_participant_numbers_are_two_students(text):
    assert names(text) == ["Li Wei", "Li Wei"]


def test_a_hidden_worksheet_is_named_and_left_out():
    book = Workbook()
    book.active.append(["Name"])
    book.active.append(["Last Year"])
    book.active.sheet_state = "hidden"
    book.create_sheet("now").append(["Ada Byron"])
    book.active = 1
    assert roster(saved(book)).notes == [
        "Read 1 student from class: 'Ada Byron'.",
        "class [Sheet] was left out: it is hidden.",
    ]


@pytest.mark.parametrize("rows", [[["Ada Byron"], ["=Z1"]], [["Name", "Id"], ["Ada Byron", "=Z1"]]])
def test_a_formula_with_no_saved_value_is_not_taken_for_a_student(rows):
    with pytest.raises(InputError, match=r"line 2: .*no saved value"):
        roster(workbook(*rows))


@pytest.mark.parametrize(
    "text",
    [
        "Ada B\r\nMax B\r\nLi W",
        "First\tLast\nAda\tB\nMax\tB\nLi\tW",
        "Ada B, Max B, Li W",
        "Ada B <a@x>; Max B; Li W\n",
    ],
)
def test_pasted_names_are_read(text):
    assert [student.name for student in read_pasted_roster(text).students] == ["Ada B", "Max B", "Li W"]
