"""Workbooks are held against openpyxl, which shares no code with our reader and writer."""

import io
from datetime import datetime, time

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook
from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from hamming_tui.disk.archives import Allowance
from hamming_tui.disk.tables import read_pages
from hamming_tui.disk.workbook_parts import address_of, place_of
from hamming_tui.disk.workbooks import UNSAVED, write_workbook
from tests.support.office import archive, parts_of, saved, workbook, workbook_of_xml


def pages(raw):
    return read_pages(raw, "file", Allowance("file", 2))


def rows(raw):
    return [cells for _, cells in pages(raw)[0].rows]


def test_hidden_worksheets_are_told_apart_and_the_only_visible_one_has_the_files_name():
    book = Workbook()
    book.active.append(["now"])
    for title, state in [("old", "hidden"), ("key", "veryHidden")]:
        book.create_sheet(title).append([title])
        book[title].sheet_state = state
    assert [(page.source, page.hidden) for page in pages(saved(book))] == [
        ("file", False),
        ("file [old]", True),
        ("file [key]", True),
    ]


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ('<c><f>"0110"</f><v/></c>', f'{UNSAVED}="0110"'),
        ('<c t="str"><f>B9</f></c>', f"{UNSAVED}=B9"),
        ("<c><f>1+2</f><v>0</v></c>", f"{UNSAVED}=1+2"),
        ("<c><f>1+2</f><v>3</v></c>", "3"),
        ('<c t="str"><f>""</f><v></v></c>', ""),
        ('<c t="str"><f>"0"</f><v>0</v></c>', "0"),
        ('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"),
        ("<c><v>0</v></c>", "0"),
        ("<c><v>1.1000000000000001</v></c>", "1.1"),
        ("<c><v>1E+999999</v></c>", "1E+999999"),
        ('<c t="b"><v>0</v></c>', "False"),
        ('<c t="d"><v>2026-10-03T16:11:00</v></c>', "2026-10-03 16:11:00"),
        ('<c t="inlineStr"><is><t>a_x000D_\nb _x005F_x000D_ _xD83D__xDE00_</t></is></c>', "a\r\nb _x000D_ 😀"),
        ('<c t="inlineStr"><is><r><t>01</t></r><r><rPr/><t>10</t></r><rPh><t>x</t></rPh></is></c>', "0110"),
    ],
)
def test_each_kind_of_cell_gives_its_text(cell, text):
    assert rows(workbook_of_xml(f"<row>{cell}<c><v>7</v></c></row>".encode())) == [[text, "7"]]


def test_a_zero_that_excel_calculated_is_a_saved_value():
    parts = parts_of(workbook_of_xml(b"<row><c><f>1-1</f><v>0</v></c></row>"))
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b'fullCalcOnLoad="1"', b"")
    assert rows(archive(parts)) == [["0"]]


@pytest.mark.parametrize("is_from_a_mac", [False, True])
def test_dates_are_told_from_numbers_by_their_format(is_from_a_mac):
    book = Workbook()
    if is_from_a_mac:
        book.epoch = CALENDAR_MAC_1904
    book.active.append([datetime(2026, 10, 3, 16, 11, 5), time(3, 5), datetime(2026, 3, 5), 12, 110011])
    for address, code in {"C1": "d-mmm", "D1": '[Red]0 "days"', "E1": "0000\\ 0000"}.items():
        book.active[address].number_format = code
    assert rows(saved(book)) == [["2026-10-03 16:11:05", "03:05:00", "2026-03-05 00:00:00", "12", "00110011"]]


def merged(table, *ranges):
    parts = parts_of(workbook(*table))
    merges = "".join(f'<mergeCell ref="{each}"/>' for each in ranges)
    name = "xl/worksheets/sheet1.xml"
    parts[name] = parts[name].replace(b"</sheetData>", f"</sheetData><mergeCells>{merges}</mergeCells>".encode())
    return rows(archive(parts))


def test_a_merged_cell_fills_its_rows_but_not_its_columns():
    table = [["Ada", 1, "a"], [None, 2, "b"], ["absent", "covered", "c"], ["covered", "covered", "d"], [None, 5]]
    assert merged(table, "A1:A2", "A3:B4") == [
        ["Ada", "1", "a"],
        ["Ada", "2", "b"],
        ["absent", "", "c"],
        ["absent", "", "d"],
        ["", "5"],
    ]


def test_a_row_of_double_height_is_one_row():
    assert merged([["Ada", 1], [None, "covered"], ["Max", 2]], "A1:A2", "B1:B2") == [["Ada", "1"], ["Max", "2"]]


def test_a_strict_workbook_with_shared_texts_and_prefixes_is_read():
    strict = "http://purl.oclc.org/ooxml"
    main, links = f'xmlns:x="{strict}/spreadsheetml/main"', f"{strict}/officeDocument/relationships"
    parts = {
        "xl/workbook.xml": f"""<x:workbook {main} xmlns:r="{links}" conformance="strict"><x:sheets>
            <x:sheet name="Chart" r:id="c"/><x:sheet name="Marks" r:id="a"/></x:sheets></x:workbook>""",
        "xl/_rels/workbook.xml.rels": f"""<Relationships>
            <Relationship Id="a" Type="{links}/worksheet" Target="/xl/Sheet.xml"/>
            <Relationship Id="b" Type="{links}/sharedStrings" Target="texts.xml"/>
            <Relationship Id="c" Type="{links}/chartsheet" Target="chart.xml"/></Relationships>""",
        "xl/texts.xml": f"<x:sst {main}><x:si><x:t/></x:si><x:si><x:t>0110</x:t></x:si></x:sst>",
        "xl/sheet.xml": f"""<x:worksheet {main}><x:sheetData>
            <x:row r="2"><x:c r="B2" t="s"><x:v>1</x:v></x:c></x:row></x:sheetData></x:worksheet>""",
    }
    assert pages(archive(parts))[0].rows == [(2, ["", "0110"])]


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.text("_x0D5F\r\n\x01 <&'é😀", max_size=12))
@example("_x000D_")
@example("_x0041\r")
@example("_x005F_x0041_x0042_")
def test_any_text_survives_being_written(text):
    assert rows(write_workbook([["name", text, "end"]])) == [["name", text, "end"]]


def test_openpyxl_reads_a_written_workbook():
    table = [["name", *map(str, range(30))], [" Zoë <&> ", *["0110"] * 29, ""]]
    sheet = load_workbook(io.BytesIO(write_workbook(table))).active
    assert [[cell or "" for cell in row] for row in sheet.values] == table
    assert (sheet.freeze_panes, sheet["B1"].font.b, sheet["B2"].font.b) == ("B2", True, False)
    assert sheet.column_dimensions["AE"].number_format == "@"


@pytest.mark.parametrize("column", [0, 25, 26, 51, 52, 701, 702, 16383])
def test_addresses_are_excels(column):
    address = f"{get_column_letter(column + 1)}7"
    assert (address_of(7, column), place_of(address)) == (address, (7, column))
