"""A row of marks for each student, for a spreadsheet."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from hamming_tui.classroom.marking.class_marks import ClassMarks, commonest_mistakes
from hamming_tui.classroom.marking.marks import Mark, Paper
from hamming_tui.classroom.results.record import Record
from hamming_tui.classroom.reviews.review import digest
from hamming_tui.classroom.sheets.answer_sheets import MAX_MEGABYTES
from hamming_tui.classroom.sheets.sheet_header import is_marks_header
from hamming_tui.classroom.sheets.sheet_reader import tidy
from hamming_tui.disk.reading import read_text
from hamming_tui.disk.tables import Page, find_table, write_table
from hamming_tui.disk.writing import write_atomically
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import in_figures

_TOTALS = ("percent", "score", "out_of", "right", "wrong", "unanswered", "review", "hints", "helped")
_MISTAKES_LISTED = 3


def write_marks(path: Path, marks: ClassMarks, semicolons: bool = False) -> None:
    """With `semicolons`, for the Excel of countries that write a decimal comma."""
    text = write_table(_rows(marks, "," if semicolons else "."), ";" if semicolons else ",")
    record = Record(_checksum(text), marks.title, marks.question_keys)
    if path.is_file() and path.stat().st_size:
        present = ""
        with suppress(InputError):
            present = _checksum(read_text(path, MAX_MEGABYTES).content)
        record._replace(checksum=present).require_beside(path)
    write_atomically(path, text, "utf-8-sig")
    record.keep_beside(path)


def _checksum(text: str) -> str:
    """Of the cells, so that a table that was only opened and saved is the same. Empty for any other text."""
    table = find_table(Page("", text.replace("\r\n", "\n")), is_marks_header)
    if table is None or table.line != 1:
        return ""
    rows = [table.header, *(cells for _, cells in table.rows)]
    return digest(("\t".join(map(tidy, cells)).rstrip("\t") for cells in rows), 32)


def _rows(marks: ClassMarks, decimal_mark: str) -> Iterator[list[str]]:
    tags = [kind for kind in ("id", "email") if any(getattr(paper.student.person, kind) for paper in marks.papers)]
    about = ["student", *tags, "handed_in"] if marks.has_roster else ["student", *tags]
    yield [*about, *_TOTALS, "mistakes", *(f"ex {name} (%)" for name in marks.ids), "final"]
    for paper in marks.papers:
        person = paper.student.person
        # Namesakes whom no column tells apart are told apart in their names.
        who = [person.name if person.id or person.email else paper.student.label, *(getattr(person, k) for k in tags)]
        cells = list(_cells(paper, decimal_mark))
        if marks.has_roster:
            who.append(_yes_or_no(paper.handed_in))
            if not paper.handed_in:
                cells[:2] = "", ""  # A gradebook would take a 0 for a mark.
        yield [*who, *cells, _yes_or_no(paper.final)]


def _cells(paper: Paper, decimal_mark: str) -> Iterator[str]:
    yield from (in_figures(getattr(paper.totals, name)).replace(".", decimal_mark) for name in _TOTALS)
    yield " ".join(mistake for mistake, _ in commonest_mistakes([paper])[:_MISTAKES_LISTED])
    yield from (_percent(paper.marks.get(exercise.id)) for exercise in paper.exercises)


def _percent(mark: Mark | None) -> str:
    if mark is None:
        return ""
    if not mark.final:
        return "review"
    return "excused" if mark.score is None else in_figures(100 * mark.score, places=0)


def _yes_or_no(truth: bool) -> str:
    return "yes" if truth else "no"
