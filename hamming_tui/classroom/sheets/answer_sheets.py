"""Reading one answer sheet, whether a quiz wrote it, a teacher typed it or a web form exported it.

A sheet has a row for each answer, or a row for each student with a column for each exercise.
"""

from collections.abc import Iterator
from itertools import islice

from hamming_tui.classroom.sheets.entries import Sheet
from hamming_tui.classroom.sheets.exercise_labels import ExerciseLabels
from hamming_tui.classroom.sheets.headings import HeadingReader
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.rows_by_answer import RowForEachAnswer
from hamming_tui.classroom.sheets.rows_by_student import RowForEachStudent
from hamming_tui.classroom.sheets.sheet_header import find_sheet, layout_of
from hamming_tui.classroom.sheets.sheet_reader import MOST_ANSWERS
from hamming_tui.disk.tables import Page, Table
from hamming_tui.text.user_text import match_key

MAX_MEGABYTES = 50


def read_sheet(page: Page, labels: ExerciseLabels) -> Sheet:
    """A sheet with a row for each answer, such as a quiz writes."""
    return RowForEachAnswer(page, find_sheet(page, labels.ids, None), labels, None).read()


def read_sheets(page: Page, labels: ExerciseLabels, headings: HeadingReader, owner: Person | None) -> Iterator[Sheet]:
    """One for each header on the page. `owner` is the student in whose folder it lies; their sheet need name nobody."""
    table = find_sheet(page, labels.ids, headings, needs_names=owner is None)
    if layout_of(tuple(table.header), tuple(labels.ids)).row_for_each_answer:
        yield RowForEachAnswer(page, table, labels, owner).read()
        return
    for block in _blocks(table, labels):
        yield RowForEachStudent(page, block, labels, owner).read()


def _blocks(table: Table, labels: ExerciseLabels) -> Iterator[Table]:
    """Another class's table may follow the first, with its columns in another order."""
    first = [match_key(text) for text in table.header]
    names = {first[at] for at in layout_of(tuple(table.header), tuple(labels.ids)).names.of_names}

    def is_header(cells: list[str]) -> bool:
        if not any(cell.strip().lower() in names for cell in cells):
            return False
        filled = [match_key(cell) for cell in cells if cell.strip()]
        return sum(cell in first or bool(labels.find(cell)) for cell in filled) > len(filled) / 2

    rows: list[tuple[int, list[str]]] = []
    for line, cells in islice(table.rows, MOST_ANSWERS + 1):
        if cells != table.header and is_header(cells):
            yield table._replace(rows=iter(rows))
            table, rows = table._replace(header=cells), []
        else:
            rows.append((line, cells))
    yield table._replace(rows=iter(rows))
