"""Writing a roster again in its own shape, with the final marks filled in."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

from hamming_tui.classroom.marking.class_marks import ClassMarks
from hamming_tui.classroom.results.gradebook_column import cell_at, marks_column
from hamming_tui.classroom.results.record import Record
from hamming_tui.classroom.sheets.names import NameColumns, Person
from hamming_tui.classroom.sheets.roster import MAX_MEGABYTES, roster_on, roster_page, roster_table
from hamming_tui.disk.archives import Allowance, Archive
from hamming_tui.disk.editing import edit_text, edit_workbook, percentage_cells, written_cell
from hamming_tui.disk.reading import read_bytes, stored_text
from hamming_tui.disk.tables import Table, never_a_formula, read_pages, rows_from
from hamming_tui.disk.writing import write_atomically
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing, quoted, round_half_up
from hamming_tui.text.user_text import one_line

_PLACES = 2
_NUMBER = re.compile(r"[0-9]{1,9}([.,][0-9]{1,20})?")
_THOUSANDS = re.compile(r"[., ](?=[0-9]{3}[.,])")
_FORMULA = re.compile(r"\s*[=+\-@].*\w")


def write_gradebook(marks: ClassMarks, roster: Path, target: Path, encoding: str | None = None) -> list[str]:
    """Returns what the teacher should know about it."""
    shares = {paper.student.person: paper.share for paper in marks.final if paper.student.on_roster}
    out_of = max((paper.totals.out_of for paper in marks.papers), default=0)
    notes = fill_gradebook(roster, target, marks.title, shares, out_of, encoding)
    waiting = [paper.student.label for paper in marks.handed_in if not paper.final]
    unlisted = [paper.student.label for paper in marks.final if not paper.student.on_roster]
    for why, names in (("their marks are not final", waiting), ("they are not on the class list", unlisted)):
        if names:
            notes.append(f"Not filled in, since {why}: {listing(names)}.")
    return notes


def fill_gradebook(
    roster: Path,
    target: Path,
    title: str,
    shares: Mapping[Person, float],
    out_of: float,
    encoding: str | None = None,
) -> list[str]:
    """`shares` are the final marks, from 0 to 1. Returns notes for the teacher.

    The marks are scaled to the gradebook's own maximum, or else to `out_of`.
    """
    book = _Gradebook(read_bytes(roster, MAX_MEGABYTES), str(roster), one_line(title) or "Mark", out_of, encoding)
    _require_fitting_name(roster, target, book.is_workbook)
    certain = [person for person in book.lines if person in shares and person not in book.repeated]
    marks = {book.lines[person]: book.scaled(shares[person], book.lines[person]) for person in certain}
    earlier = _earlier_marks(book, roster, target)
    content = book.with_marks(marks)
    if earlier and earlier != marks:  # Marks that the teacher typed in, or another quiz's, look just like our own.
        Record(hashlib.sha256(read_bytes(target, MAX_MEGABYTES)).hexdigest(), title).require_beside(target)
    write_atomically(target, content)
    Record(hashlib.sha256(content).hexdigest(), title).keep_beside(target)
    return _notes(book, target, marks, earlier)


def _notes(book: "_Gradebook", target: Path, marks: dict[int, Decimal], earlier: dict[int, Decimal]) -> list[str]:
    column = f"{'the new' if book.column.is_new else 'the'} column {quoted(book.column.heading)}"
    scales = sorted({book.maximum(line) for line in marks})
    scale = f", out of {listing(map(_trimmed, scales), 'or')}" if scales else ""
    notes = [f"Filled {counted(len(marks), 'mark')} into {column} of {target}{scale}."]
    waiting = [person.name for person, line in book.lines.items() if line not in marks and person not in book.repeated]
    if waiting:
        notes.append(f"Left as in the class list, with no final mark: {listing(waiting)}.")
    if book.repeated:
        names = listing(sorted(person.name for person in book.repeated))
        notes.append(f"Not filled in, since the name stands on more than one line: {names}.")
    replaced = []
    for person, line in book.lines.items():
        old = book.old_cell(line)
        if line in earlier and earlier[line] != marks.get(line):
            replaced.append(f"{person.name} ({earlier[line]:f})")
        elif line in marks and old and _number(old) != marks[line]:
            replaced.append(f"{person.name} ({one_line(old)})")
    if replaced:
        notes.append(f"These earlier marks were replaced: {listing(replaced)}.")
    if book.formulas:
        notes.append("A name that looks like a formula got an apostrophe before it, so that it stays text.")
    return notes


class _Gradebook:
    def __init__(self, raw: bytes, source: str, title: str, out_of: float, encoding: str | None) -> None:
        self._raw, self._source, self._encoding = raw, source, encoding
        self._page = roster_page(raw, source, encoding)
        self._out_of = _trimmed(Decimal(f"{out_of:.10f}"))
        self.is_workbook = self._page.rows is not None
        roster = roster_on(self._page)
        self.lines, self.repeated = roster.lines, roster.repeated
        table = roster_table(self._page)
        if table and table.is_in_one_column:
            raise InputError(f"{source} has whole rows in its first column. Use the file as it was first downloaded.")
        self._header_line = table.line if table else 0
        self._delimiter = table.delimiter if table else ","
        if not self.is_workbook and _is_a_list(table):
            self._make_list_a_table()
        self._rows = rows_from(self._page, self._header_line, self._delimiter)
        header = self._rows.pop(self._header_line, [])
        try:
            self.column = marks_column(header, self._rows | self._rows_above(), set(self.lines.values()), title)
        except InputError as error:
            raise InputError(f"{source}: {error}") from None
        self._percentages = percentage_cells(self._archive(), self._page.title) if self.is_workbook else set()
        self.formulas = [] if self.is_workbook else self._formulas_in(NameColumns(header).of_names)

    def old_cell(self, line: int) -> str:
        return cell_at(self._rows[line], self.column.at)

    def maximum(self, line: int) -> Decimal:
        if (line, self.column.at) in self._percentages:
            return Decimal(1)
        if line not in self.column.maxima:
            return self._out_of
        written = self.column.maxima[line]
        if not (maximum := _number(written)):
            raise InputError(
                f"{self._source}: The maximum for {quoted(self.column.heading)} is {quoted(written)}, "
                "so no mark can be scaled to it. Make it a number above 0."
            )
        return maximum

    def scaled(self, share: float, line: int) -> Decimal:
        places = _PLACES + 2 if (line, self.column.at) in self._percentages else _PLACES
        mark = Decimal(f"{round_half_up(share * float(self.maximum(line)), places):.{places}f}")
        shows_decimals = re.search("[.,]", self.column.maxima.get(line, "")) and not self.is_workbook
        return mark if shows_decimals else _trimmed(mark)

    def with_marks(self, marks: Mapping[int, Decimal]) -> bytes:
        at = self.column.at
        changes: dict[int, dict[int, str | Decimal]] = defaultdict(dict)
        if self.column.is_new:
            for line in self._rows:
                changes[line][at] = self._out_of if line == self.column.line_of_maxima else ""
            heading = self.column.heading
            changes[self._header_line][at] = heading if self.is_workbook else never_a_formula(heading)
        for line, column in self.formulas:
            changes[line][column] = never_a_formula(self._rows[line][column].strip())
        for line, mark in marks.items():
            if mark != _number(self.old_cell(line)):
                changes[line][at] = mark
        if self.is_workbook:
            return edit_workbook(self._archive(), self._page.title, changes)
        stored = stored_text(self._raw, self._source, self._encoding)
        content = edit_text(stored.content, self._delimiter, changes, self._decimal_mark())
        return stored._replace(content=content).encoded()

    def marks_in(self, filling: bytes) -> dict[int, Decimal]:
        """The numbers that another file has in the students' cells, where they differ from the roster's."""
        pages = read_pages(filling, "", Allowance("", MAX_MEGABYTES), self._encoding)
        marks = {}
        for page in pages:
            if page.title == self._page.title:
                rows = rows_from(page, self._header_line, self._delimiter)
                for line in self.lines.values():
                    mark = _number(cell_at(rows.get(line, []), self.column.at))
                    if mark is not None and mark != _number(self.old_cell(line)):
                        marks[line] = mark
        return marks

    def _archive(self) -> Archive:
        return Archive(self._raw, self._source, Allowance(self._source, 2 * MAX_MEGABYTES))

    def _rows_above(self) -> dict[int, list[str]]:
        """A title may hold a quote that is never closed, and then it is no row."""
        with suppress(InputError):
            rows = rows_from(self._page, 1, self._delimiter)
            return {line: cells for line, cells in rows.items() if line < self._header_line}
        return {}

    def _make_list_a_table(self) -> None:
        """Each line of a list becomes one cell, under a heading."""
        stored = stored_text(self._raw, self._source, self._encoding)
        line_end = next(iter(re.findall(r"\r\n|\r|\n", stored.content)), "\n")
        self._delimiter = ","
        texts = [_as_one_cell(text) for text in self._page.text.split("\n")]
        if not self._header_line:
            self._header_line = min(self.lines.values())
            texts.insert(self._header_line - 1, "Name")
            self.lines = {person: line + 1 for person, line in self.lines.items()}
        self._page = self._page._replace(text="\n".join(texts))
        self._raw = stored._replace(content=line_end.join(texts)).encoded()

    def _formulas_in(self, columns: list[int]) -> list[tuple[int, int]]:
        return [
            (line, at) for line, cells in self._rows.items() for at in columns if _FORMULA.match(cell_at(cells, at))
        ]

    def _decimal_mark(self) -> str:
        """The one in the maximum, or else in the other cells. With no example, semicolons go with a decimal comma."""
        cells = [cell.strip() for row in self._rows.values() for cell in row]
        for cell in [*self.column.maxima.values(), *cells]:
            if example := re.fullmatch(r"[0-9]+([.,])[0-9]+", _THOUSANDS.sub("", cell)):
                return example[1]
        return "," if self._delimiter == ";" else "."


def _earlier_marks(book: _Gradebook, roster: Path, target: Path) -> dict[int, Decimal]:
    """A file may be written over only if filling the roster with that file's marks gives that very file."""
    if not target.is_file() or not target.stat().st_size:
        return {}
    if target.samefile(roster):
        raise InputError(f"{target} is the class list itself, so it was left alone. Choose another name.")
    filling = read_bytes(target, MAX_MEGABYTES)
    try:
        marks = book.marks_in(filling)
        if book.with_marks(marks) == filling:
            return marks
    except InputError:
        pass
    raise InputError(
        f"{target} exists and is not this class list as filled before, so it was left alone. Choose another name."
    )


def _require_fitting_name(roster: Path, target: Path, is_workbook: bool) -> None:
    """Excel refuses a file whose name does not fit what it holds."""
    endings = (".xlsx", ".xlsm")
    fitting = roster.suffix.lower() if roster.suffix.lower() in endings else ".xlsx"
    if is_workbook and target.suffix.lower() != fitting:
        raise InputError(f"{roster} is a workbook, so the gradebook is one too. End its name in {fitting}.")
    if not is_workbook and target.suffix.lower() in endings:
        raise InputError(f"{roster} is text, so the gradebook is text too. End its name in .csv.")


def _is_a_list(table: Table | None) -> bool:
    """Under a single heading, the comma in "Byron, Ada" parts no cells."""
    return table is None or (len(table.header) == 1 and any(len(cells) > 1 for _, cells in table.rows))


def _as_one_cell(line: str) -> str:
    text = line.strip(" ,;\t")
    is_quoted = re.fullmatch(r'"(?:[^"]|"")*+"', text)
    return text if is_quoted else written_cell(text, ",")


def _number(text: str) -> Decimal | None:
    match = _NUMBER.fullmatch(_THOUSANDS.sub("", one_line(text)))
    return Decimal(match[0].replace(",", ".")) if match else None


def _trimmed(number: Decimal) -> Decimal:
    return Decimal(f"{number.normalize():f}")
