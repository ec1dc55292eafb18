"""A table as a CSV file or a workbook, with the accidents that belong to the file."""

import csv
import io
from itertools import groupby

from openpyxl import Workbook

from tests.support.office import archive, parts_of, saved

_ONLY_IN_A_WORKBOOK = {
    "formula_has_no_saved_value",
    "cells_end_in_a_carriage_return",
    "last_years_worksheet_is_hidden",
    "workbook_is_strict",
    "names_are_merged",
}


def save_table(course, path, header, table, as_workbook=False):
    for line, (work, _) in enumerate(table, 2):
        if work:
            work.places.append((f"/{path.name}", line))
    if "a_heading_is_missing" in course.accidents:
        heading = course.rng.choice(list(course.columns))
        at = header.index(heading, 1)  # The names come first, and an exercise may have their heading as its id.
        course.columns = {"" if text == header[at] else text: use for text, use in course.columns.items()}
        header[at] = ""
    if path.name == "answers":
        course.header = header
    rows = [header, *(row for _, row in table)]
    if not as_workbook and _ONLY_IN_A_WORKBOOK.isdisjoint(course.accidents):
        delimiter = course.rng.choice(",,;\t")
        path.with_suffix(".csv").write_bytes(as_csv(rows, delimiter, course.rng.choice(["utf-8-sig", "utf-16"])))
        return
    book = Workbook()
    for row in rows:
        book.active.append([cell or None for cell in row])
    if "names_are_merged" in course.accidents:
        for _, own in groupby(enumerate(table, 2), key=lambda numbered: numbered[1][0]):
            lines = [line for line, _ in own]
            book.active.merge_cells(f"A{lines[0]}:A{lines[-1]}")
    if "last_years_worksheet_is_hidden" in course.accidents:
        old = book.create_sheet("last year")
        old.sheet_state = course.rng.choice(["hidden", "veryHidden"])
        for row, other in zip(rows, [header, *reversed(rows[1:])], strict=True):
            old.append([*row[:2], *other[2:]])
    raw = saved(book)
    path.with_suffix(".xlsx").write_bytes(_as_strict(raw) if "workbook_is_strict" in course.accidents else raw)


def as_csv(rows, delimiter=",", encoding="utf-8-sig"):
    csv.writer(buffer := io.StringIO(), delimiter=delimiter).writerows(rows)
    return buffer.getvalue().encode(encoding)


def _as_strict(raw):
    parts = {name: part.decode() for name, part in parts_of(raw).items()}
    for schema, ending in [("spreadsheetml", "main"), ("officeDocument", "relationships")]:
        usual, strict = f"schemas.openxmlformats.org/{schema}/2006/{ending}", f"purl.oclc.org/ooxml/{schema}/{ending}"
        parts = {name: part.replace(usual, strict) for name, part in parts.items()}
    return archive(parts)
