"""Workbooks and archives, as other programs make them."""

import io
import zipfile

from openpyxl import Workbook


def workbook(*rows, **other_sheets):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for title, others in other_sheets.items():
        sheet = book.create_sheet(title, 0)
        for row in others:
            sheet.append(row)
    return saved(book)


def saved(book):
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def archive(members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", method, compresslevel=1) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return buffer.getvalue()


def parts_of(raw):
    with zipfile.ZipFile(io.BytesIO(raw)) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


def workbook_of_xml(rows, prologue=b""):
    """A workbook whose worksheet has these bytes for its rows."""
    parts = parts_of(workbook())
    opening = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><dimension ref="A1"/>'
    sheet = prologue + opening + b"<sheetData>" + rows + b"</sheetData></worksheet>"
    return archive(parts | {"xl/worksheets/sheet1.xml": sheet})
