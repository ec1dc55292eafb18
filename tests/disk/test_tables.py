import io
import struct
import zipfile
import zlib

import pytest
from openpyxl import Workbook, load_workbook

from hamming_tui import InputError
from hamming_tui.disk import workbooks
from hamming_tui.disk.archives import Allowance, Archive
from hamming_tui.disk.tables import find_table, read_pages
from tests.support.office import archive, saved, workbook, workbook_of_xml


def pages(raw):
    return read_pages(raw if isinstance(raw, bytes) else raw.encode(), "file", Allowance("file", 2))


def table(raw):
    found = find_table(pages(raw)[0], lambda header: "name" in header)
    return [found.header, *(cells for _, cells in found.rows)]


def test_a_heading_may_hold_line_breaks_and_other_delimiters():
    assert table('name;"1. Is it, or is it not,\nright, then?"\nA;ok') == [
        ["name", "1. Is it, or is it not,\nright, then?"],
        ["A", "ok"],
    ]


@pytest.mark.parametrize(
    "raw",
    [
        'name,mark;\n"""One, A"",";4',
        'name,mark\t\n"""One, A"","\t4',
        '"name;mark",\n"One, A;",4',
        workbook(["name,mark"], ['"One, A",', 4]),
    ],
    ids=["semicolons", "tabs", "commas", "workbook"],
)
def test_lines_that_excel_kept_in_one_column_are_taken_apart(raw):
    assert table(raw) == [["name", "mark"], ["One, A", "", "4"]]


def test_a_workbooks_numbers_are_read_as_they_are_shown():
    book = Workbook()
    book.active.append([110011, 110011, 4.0, 1.1, 1.11111111111111e20, "0110011"])
    book.active["B1"].number_format = "0000000"
    assert pages(saved(book))[0].rows == [(1, ["110011", "0110011", "4", "1.1", "1" * 15 + "0" * 6, "0110011"])]


def test_rows_past_a_workbooks_stated_size_are_read():
    assert pages(workbook_of_xml(b'<row r="3"><c r="B3"><v>7</v></c></row>'))[0].rows == [(3, ["", "7"])]


def test_a_written_workbook_has_only_text_cells():
    raw = workbooks.write_workbook([["name", "1"], ["=1+1", ""]])
    sheet = load_workbook(io.BytesIO(raw)).active
    assert (sheet["A2"].data_type, sheet["A2"].value, sheet["B2"].number_format) == ("s", "=1+1", "@")


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: workbook_of_xml(b" " * 3 * 2**20), "limit of 2 MB"),
        (lambda: workbook_of_xml(b"<row>" + b"<c/>" * 310_000 + b"</row>"), "cells"),
        (lambda: workbook_of_xml(b'<row r="999999999"/>'), "cells"),
        (lambda: workbook_of_xml(b'<row><c r="XFD1"/></row>' * 9), "cells"),
        (lambda: workbook_of_xml(b"", b'<!DOCTYPE x [<!ENTITY a "aaaa">]>'), "entities"),
        (lambda: workbook_of_xml(b"<row><c>"), "damaged workbook"),
        (lambda: workbook(["name"])[:-99], "damaged or incomplete"),
        (lambda: "A\n" * 1_100_000, "1,048,576 lines"),
        (lambda: workbook(), "is empty"),
        (lambda: archive({"content.xml": "<office/>"}), "Save it as .xlsx"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_table_that_is_damaged_or_past_a_limit_is_refused(make, message, monkeypatch):
    monkeypatch.setattr(workbooks, "MOST_CELLS", 50_000)
    with pytest.raises(InputError, match=message):
        pages(make())


def test_an_archive_that_understates_a_size_is_not_unpacked_beyond_it():
    raw = archive({"a.csv": b"0" * 2**20}).replace(struct.pack("<I", 2**20), struct.pack("<I", 9))
    packed = Archive(raw, "file", Allowance("file", 1))
    with pytest.raises(InputError, match=r"file/a\.csv is damaged"):
        packed.unpack(packed.members[0])


def test_a_method_that_cannot_be_unpacked_in_steps_is_refused():
    packed = Archive(archive({"a.csv": "a"}, zipfile.ZIP_BZIP2), "file", Allowance("file", 1))
    with pytest.raises(InputError, match="Unpack the archive"):
        packed.unpack(packed.members[0])


def unicode_path(stored, name):
    field = struct.pack("<BI", 1, zlib.crc32(stored)) + name.encode()
    return struct.pack("<HH", 0x5455, 1) + b"\0" + struct.pack("<HH", 0x7075, len(field)) + field


@pytest.mark.parametrize(
    ("stored", "extra", "name"),
    [
        ("Zoë/a.csv".encode(), b"", "Zoë/a.csv"),
        ("Zoë\\a.csv".encode("cp437"), b"", "Zoë/a.csv"),
        (b"??/a.csv", unicode_path(b"??/a.csv", "李雷/a.csv"), "李雷/a.csv"),
        (b"renamed.csv", unicode_path(b"??/a.csv", "李雷/a.csv"), "renamed.csv"),
    ],
    ids=["UTF-8", "DOS", "Unicode path", "outdated Unicode path"],
)
def test_a_name_that_lacks_the_utf8_flag_is_read(stored, extra, name):
    member = zipfile.ZipInfo("#" * len(stored))
    member.extra = extra
    raw = archive({member: "a", "Éva.csv": "b"}).replace(member.filename.encode(), stored)
    packed = Archive(raw, "file", Allowance("file", 1))
    assert [(packed.name(each), packed.unpack(each)) for each in packed.members] == [(name, b"a"), ("Éva.csv", b"b")]
