import codecs
import io
import re
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.styles import Font

from hamming_tui import InputError
from hamming_tui.classroom.results.gradebook import fill_gradebook
from hamming_tui.classroom.sheets.roster import read_roster
from tests.support.office import archive, parts_of, saved, workbook, workbook_of_xml

MOODLE = (
    "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade),Feedback comments\r\n"
    'Participant 9001,Ada Byron,"Submitted,\nlate",{},100.00,-,\r\n'
    'Participant 9002,Max Born,No submission,40.00,100.00,"Saturday, 3 October",\r\n'
)
CANVAS = (
    "Student,ID,SIS Login ID,Section,Week 44 (77),Week 4 (78),Current Score\n"
    "    Points Possible,,,,5.00,20.00,(read only)\n"
    '"Byron, Ada",501,ada@example.org,10B,4.00,{},\n'
    '"Born, Max",502,max@example.org,10B,3.00,7.00,\n'
    '"Student, Test",599,8f2a,10B,,,\n'
)


def fill(raw, share=0.625, title="Week 4", out_of=8):
    """Only the first student's mark is final."""
    raw = raw if isinstance(raw, bytes) else raw.encode()
    ending = ".xlsx" if raw.startswith(b"PK") else ".csv"
    roster, target = Path(f"class{ending}"), Path(f"filled{ending}")
    roster.write_bytes(raw)
    notes = fill_gradebook(roster, target, title, {read_roster(roster).students[0]: share}, out_of)
    assert roster.read_bytes() == raw
    return target.read_bytes(), notes


IN_PLACE = {
    "Moodle": (MOODLE, "62.50"),
    "Moodle in German": (
        "ID,Vollständiger Name,Bewertung,Bestwertung,Zuletzt geändert (Bewertung)\n"
        'Teilnehmer/in9001,Ada Byron,{},"10,00",-',
        '"6,25"',
    ),
    "Moodle in French": (
        "Identifiant;Nom complet;Note;Note maximale;Dernière modification (note)\nParticipant9001;Ada Byron;{};20,00;-",
        "12,50",
    ),
    "Moodle in Spanish": (
        '"Identificador","Nombre completo","Calificación","Calificación máxima"\n"Participante 9001","A","{}","1,00"',
        "0,63",
    ),
    "Canvas": (CANVAS, "12.50"),
    "Canvas with thousands": ('Student,ID,Section,Week 4 (7)\nPoints Possible,,,"1,000.00"\nAda,1,A,{}', "625.00"),
    "Canvas rearranged": ("Week 4 (7),Section,SIS User ID,ID,Student\n10,,,,Points Possible\n{},A,,1,Ada", "6.25"),
    "maximum above": ("Out of,20\nName,Week 4\nAda,{}", "12.5"),
    "maximum after a slash": ("Name,Week 3,Week 4\n,/10,/20\nAda,1,{}", "12.5"),
    "maximum score": ("Name,Week 4\nMax score,20\nAda,{}", "12.5"),
    "maximum beside": ("Name,Week 4,Out of\nAda,{},20", "12.5"),
    "Classroom": ("Last Name,First Name,Week 4\nDate,,3 Oct\nPoints,,10\nByron,Ada,{}", "6.25"),
    "own column": ('"Class\r11b"\r\rName\tWEEK  4\tNote\rAda\t{}\t"a ""b""\tc"\rMax\t3\r\x1a', "5"),
    "maximum in the heading": ("Name;Week 4 /20\nAda;{}", "12,5"),
    "decimal points among semicolons": ("Name;Week 3;Week 4 (%)\nAda;7.5;{}", "62.5"),
    "Blackboard": ("Last Name,First Name,Week 4 [Total Pts: 40 Score] |123\nByron,Ada,{}", "25"),
}


@pytest.mark.parametrize("kind", IN_PLACE)
def test_only_the_cell_of_the_final_mark_changes(kind):
    text, mark = IN_PLACE[kind]
    assert fill(text.format(""))[0].decode() == text.format(mark)
    assert fill(text.format(""), share=1)[0] != fill(text.format(""))[0]


@pytest.mark.parametrize("kind", [kind for kind in IN_PLACE if "Moodle" in kind])
def test_a_participants_number_is_bare_digits(kind):
    Path("class").write_text(IN_PLACE[kind][0].format(""), "utf-8")
    assert read_roster(Path("class")).students[0].id == "9001"


ADDED = {
    "table": ("Class 11b\nName,Email\nAda,a@x\n\nMax\n", "Class 11b\nName,Email,Week 4\nAda,a@x,5\n\nMax,,\n"),
    "quoted": ('"Name","Id"\n"Ada","1"\n"Max","2"', '"Name","Id","Week 4"\n"Ada","1","5"\n"Max","2",""'),
    "padded": ("Name;Id;;\nAda;1;;", "Name;Id;Week 4;\nAda;1;5;"),
    "notes with no heading": ("Name,Id,\nAda,1,ill", "Name,Id,,Week 4\nAda,1,ill,5"),
    "a number that may be an id": ("Name,Week 4 (20)\nAda,3", "Name,Week 4 (20),Week 4\nAda,3,5"),
    "a grade that is a year": ("Name,Grade\nAda,11", "Name,Grade,Week 4\nAda,11,5"),
    "Canvas": (
        "Student,ID,Section,Old (7)\nPoints Possible,,,5.00\nAda,1,A,4.00",
        "Student,ID,Section,Old (7),Week 4\nPoints Possible,,,5.00,8\nAda,1,A,4.00,5",
    ),
    "list": ("Class 11b\r\nByron, Ada\r\nMax Born\r\n", 'Class 11b\r\nName,Week 4\r\n"Byron, Ada",5\r\nMax Born,\r\n'),
    "one column": ('Name\n"Ada\nByron"\nMax', 'Name,Week 4\n"Ada\nByron",5\nMax,'),
    "list with a heading": ('Name\n"Byron, Ada"\nBorn, Max', 'Name,Week 4\n"Byron, Ada",5\n"Born, Max",'),
}


@pytest.mark.parametrize("kind", ADDED)
def test_a_roster_with_no_column_for_the_quiz_gets_one(kind):
    before, after = ADDED[kind]
    fill(before, share=0)
    assert fill(before)[0].decode() == after


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "utf-16-le")],
)
def test_the_encoding_is_kept(mark, encoding):
    text = "Name,Week 4\r\nZoë,{}\r\n"
    assert fill(mark + text.format("").encode(encoding))[0] == mark + text.format(5).encode(encoding)


def test_a_half_rounds_up():
    assert fill("Name,Week 4\nAda,", share=1.005 / 8)[0].endswith(b",1.01")


def test_the_notes_say_what_was_filled_left_and_replaced():
    assert fill(CANVAS.format("3.00"))[1] == [
        "Filled 1 mark into the column 'Week 4 (78)' of filled.csv, out of 20.",
        "Left as in the class list, with no final mark: Born, Max.",
        "These earlier marks were replaced: Byron, Ada (3.00).",
    ]
    assert fill(CANVAS.format("3.00"), share=1)[1][2] == "These earlier marks were replaced: Byron, Ada (12.50)."


def test_a_filling_that_was_edited_or_is_another_quizs_is_left_alone():
    filled = fill(MOODLE.format(""))[0]
    with pytest.raises(InputError, match="another quiz, 'Week 4'"):
        fill(MOODLE.format(""), share=1, title="Week 5")
    Path("filled.csv").write_bytes(edited := filled.replace(b"62.50", b"70.00"))
    with pytest.raises(InputError, match="was edited"):
        fill(MOODLE.format(""))
    assert Path("filled.csv").read_bytes() == edited


def test_a_name_on_two_lines_is_filled_on_neither():
    text = "Name,Class,Week 4\nAda,10A,\nAda,10A,"
    filled, notes = fill(text)
    assert filled.decode() == text and notes[1].endswith("more than one line: Ada.")


def test_namesakes_in_two_classes_each_have_their_own_line():
    filled, _ = fill("Name,Class,Week 4\nAda,10A,\nAda,10B,")
    assert filled.decode() == "Name,Class,Week 4\nAda,10A,5\nAda,10B,"


def test_a_cell_that_shows_a_percentage_gets_one():
    book = Workbook()
    for row in [["Name", "Week 4"], ["Ada"]]:
        book.active.append(row)
    book.active["B2"].number_format = "0%"
    cell = load_workbook(io.BytesIO(fill(saved(book))[0])).active["B2"]
    assert (cell.value, cell.number_format) == (0.625, "0%")


def test_formulas_stay_text():
    assert fill("Name,Seen\n=SUM(A1),-", title="=now")[0] == b"Name,Seen,'=now\n'=SUM(A1),-,5"


def test_a_workbook_keeps_its_other_cells_styles_and_worksheets():
    book = Workbook()
    for row in [["Class 11b"], ["Name", "Week 4", "Sum"], ["=Ada", None, "=B3+1"], ["Max", 2.5, "=B4+1"]]:
        book.active.append(row)
    book.active["A3"].data_type = "s"
    book.active["C2"].font = Font(bold=True)
    book.create_sheet("Notes", 0).append(["hello"])
    roster = saved(book)  # Each saving holds the time, and so is another file.
    fill(roster, share=0.3)
    filled = load_workbook(io.BytesIO(fill(roster)[0]))
    assert list(filled["Sheet"].values)[2:] == [("=Ada", 5, "=B3+1"), ("Max", 2.5, "=B4+1")]
    assert (filled["Sheet"]["A3"].data_type, filled["Notes"]["A1"].value) == ("s", "hello")
    Path("filled.xlsx").unlink()
    raw = fill(roster, title="=Week 5")[0]
    sheet = load_workbook(io.BytesIO(raw), read_only=True)["Sheet"]
    assert [sheet[f"D{row}"].value for row in (2, 3, 4)] == ["=Week 5", 5, None]
    assert (sheet["D2"].data_type, sheet["D2"].font.b, sheet.max_column) == ("s", True, 4)


def test_excel_finds_a_new_cell_in_its_order_and_adds_up_again():
    rows = b"""<row><c t="str"><v>Name</v></c><c t="str"><v>Week 4</v></c></row>
        <row><c t="str"><v>Ada</v></c><c r="C2"><f>B2</f><v>1</v></c></row>"""
    parts = parts_of(workbook_of_xml(rows))
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b'fullCalcOnLoad="1"', b"")
    filled = parts_of(fill(archive(parts))[0])
    assert re.findall(rb'r="(.)2"', filled["xl/worksheets/sheet1.xml"]) == [b"A", b"B", b"C"]
    assert b'fullCalcOnLoad="1"' in filled["xl/workbook.xml"]


def test_a_title_never_takes_a_column_about_the_students():
    assert fill("Name,ID\nAda,7", title="ID")[0] == b"Name,ID,ID\nAda,7,5"


def test_a_workbook_with_no_header_and_no_addresses_is_filled():
    raw = workbook_of_xml(b'<row><c t="str"><v>Ada</v></c></row><row><c t="str"><v>Max</v></c></row>')
    assert list(load_workbook(io.BytesIO(fill(raw)[0])).active.values) == [("Ada", 5), ("Max", None)]


@pytest.mark.parametrize(
    ("raw", "message"),
    [
        (CANVAS.replace("Week 44", "Week 4"), r"'Week 4 \(77\)' or 'Week 4 \(78\)'"),
        (CANVAS.replace("20.00", "0.00"), "above 0"),
        (MOODLE.replace("100.00", ""), "above 0"),
        (MOODLE.replace("Maximum Grade", "Scale"), "scale of words"),
        (MOODLE.replace("Maximum Grade", "Other"), "maximum grade"),
        ('"Name;Id",\n"Ada;1",', "first column"),
        (workbook(["Name", "Week 4"], ["Ada", "=1+1"]), "B2 holds a formula"),
    ],
    ids=lambda value: value if len(value) < 25 else "",
)
def test_nothing_is_guessed(raw, message):
    with pytest.raises(InputError, match=message):
        fill(raw)
    assert not list(Path().glob("filled*"))


@pytest.mark.parametrize(
    "own", ["my notes", "%PDF", CANVAS.format("ill"), CANVAS.format("").replace("4.00", "5.00"), CANVAS + "x"]
)
def test_a_file_of_the_users_own_is_left_alone(own):
    Path("filled.csv").write_bytes(own.encode())
    with pytest.raises(InputError, match="left alone"):
        fill(CANVAS.format(""))
    assert Path("filled.csv").read_bytes() == own.encode()


@pytest.mark.parametrize(("target", "message"), [("class.csv", "class list itself"), ("marks.xlsx", r"in \.csv")])
def test_the_target_is_another_file_of_the_same_kind(target, message):
    Path("class.csv").write_text(CANVAS.format(""))
    with pytest.raises(InputError, match=message):
        fill_gradebook(Path("class.csv"), Path(target), "Week 4", {}, 8)
