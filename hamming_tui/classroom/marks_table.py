"""A row of marks for each student, for a spreadsheet or a gradebook."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from hamming_tui.classroom.answer_sheets import MAX_MEGABYTES
from hamming_tui.classroom.class_marks import ClassMarks, commonest_mistakes
from hamming_tui.classroom.marking import Paper
from hamming_tui.classroom.sheet_header import is_marks_header
from hamming_tui.disk.reading import decode_text, read_bytes
from hamming_tui.disk.tables import Page, find_table, write_table
from hamming_tui.disk.writing import write_atomically
from hamming_tui.text.errors import InputError

_TOTALS = ("percent", "score", "out_of", "right", "wrong", "unanswered", "review", "hints", "helped")
_OWN_HEADING = re.compile("|".join(("student|id|email|handed_in|mistakes", *_TOTALS, r"ex .* \(%\)")))
_MISTAKES_LISTED = 3


def write_marks(path: Path, marks: ClassMarks, semicolons: bool = False) -> None:
    """With `semicolons`, for the Excel of countries that write a decimal comma."""
    if path.is_file() and path.stat().st_size and not _is_own_table(path):
        raise InputError(
            f"{path} is not a table of marks as 'mark' wrote it, so it was left alone. Choose another name."
        )
    tags = [kind for kind in ("id", "email") if any(getattr(paper.student.person, kind) for paper in marks.papers)]
    header = ["student", *tags, *["handed_in"] * marks.has_roster, *_TOTALS, "mistakes"]
    rows = [[*header, *(f"ex {name} (%)" for name in marks.ids)]]
    for paper in marks.papers:
        who = [paper.student.person.name, *(getattr(paper.student.person, kind) for kind in tags)]
        handed_in = ["yes" if paper.handed_in else "no"] * marks.has_roster
        cells = list(_cells(paper, "," if semicolons else "."))
        if marks.has_roster and not paper.handed_in:
            cells[:2] = "", ""  # A gradebook would take a 0 for a mark.
        rows.append(who + handed_in + cells)
    write_atomically(path, write_table(rows, ";" if semicolons else ","), "utf-8-sig")


def _cells(paper: Paper, decimal_mark: str) -> Iterator[str]:
    yield from (f"{getattr(paper.totals, name):.10g}".replace(".", decimal_mark) for name in _TOTALS)
    yield " ".join(mistake for mistake, _ in commonest_mistakes([paper])[:_MISTAKES_LISTED])
    for mark in (paper.marks.get(exercise.id) for exercise in paper.exercises):
        yield "" if mark is None else "review" if mark.score is None else str(round(100 * mark.score))


def _is_own_table(path: Path) -> bool:
    """A table to which the teacher has added a column or a title is theirs now."""
    raw = read_bytes(path, MAX_MEGABYTES)
    with suppress(InputError):
        table = find_table(Page(str(path), decode_text(raw, str(path)).content), is_marks_header)
        if table and table.line == 1:
            is_ours = all(_OWN_HEADING.fullmatch(heading) for heading in table.header)
            return is_ours and not any("".join(cells[len(table.header) :]) for _, cells in table.rows)
    return False
