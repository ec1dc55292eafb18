"""Tables as spreadsheets and people save them, and cells that no spreadsheet will take for a formula."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import TYPE_CHECKING, NamedTuple

from hamming_tui.disk.archives import Allowance, Archive, is_archive
from hamming_tui.disk.reading import decode_text
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import one_line

if TYPE_CHECKING:
    from hamming_tui.disk.workbooks import Rows

MOST_COLUMNS = 2_000
_DELIMITERS = ",;\t|"
_LINES_ABOVE_HEADER = 50
_LONGEST_HEADER = 100_000
_MOST_LINES = 1_048_576
"""As many as Excel can show."""
_END = "\0end"


class Page(NamedTuple):
    """A text file, or one worksheet of a workbook."""

    source: str
    text: str = ""
    rows: "Rows | None" = None
    """A worksheet has these in place of text."""
    notes: Sequence[str] = ()
    hidden: bool = False
    """Excel does not show this worksheet, so it is to be named and left out."""
    title: str = ""
    """A worksheet's own."""


class Table(NamedTuple):
    header: list[str]
    rows: Iterator[tuple[int, list[str]]]
    """The rows that are not empty, each with its line and with its cells untrimmed."""
    delimiter: str = ""
    line: int = 1
    """The header's line."""
    is_in_one_column: bool = False
    """An Excel that expects another delimiter puts each whole line into the first column."""


def read_pages(raw: bytes, source: str, allowance: Allowance, encoding: str | None = None) -> list[Page]:
    """Goes by what the file holds, whatever its name ends in."""
    if is_archive(raw):
        # The Quiz opens sooner without the reader of XML.
        from hamming_tui.disk.workbook_parts import is_workbook
        from hamming_tui.disk.workbooks import read_workbook

        archive = Archive(raw, source, allowance)
        if not is_workbook(archive):
            raise InputError(f"{source} is not plain text or an Excel workbook. Save it as .xlsx or as CSV.")
        sheets = read_workbook(archive, allowance)
        visible = sum(not sheet.hidden for sheet in sheets)
        pages = []
        for title, hidden, rows in sheets:
            name = f"{source} [{one_line(title)}]" if hidden or visible > 1 else source
            pages.append(Page(name, rows=rows, hidden=hidden, title=title))
    else:
        content, notes = decode_text(raw, source, encoding)
        if content.count("\n") > _MOST_LINES:
            raise InputError(f"{source} is longer than the limit of {_MOST_LINES:,} lines.")
        pages = [Page(source, content, notes=notes)] if content.strip() else []
    if not pages:
        raise InputError(f"{source} is empty.")
    return pages


def find_table(page: Page, is_header: Callable[[list[str]], bool]) -> Table | None:
    """The table under the first row that `is_header`, whatever its delimiter and whatever stands above it."""
    for table in _possible_tables(page):
        if len(table.header) > MOST_COLUMNS:
            continue
        inner = max(_DELIMITERS, key=table.header[0].count)
        if inner in table.header[0] and not "".join(table.header[1:]).strip():
            header = _split(table.header[0], inner)
            if is_header(header):
                rows = _split_first_cells(table.rows, inner, len(header))
                return Table(header, rows, inner, table.line, is_in_one_column=True)
        if is_header(table.header):
            return table
    return None


def rows_from(page: Page, first_line: int, delimiter: str) -> dict[int, list[str]]:
    """The rows that are not empty, by their lines."""
    if page.rows is not None:
        return {line: cells for line, cells in page.rows if line >= first_line}
    return dict(_rows(page.text.split("\n"), first_line - 1, delimiter, page.source))


def cell_text(cell: str) -> str:
    """A cell's text, less the apostrophe that `write_table` puts before a would-be formula."""
    text = one_line(cell)
    return text[1:] if text.startswith("'") and re.match(r"'+[=+\-@]", text) else text


def write_table(rows: Iterable[Sequence[object]], delimiter: str = ",") -> str:
    buffer = io.StringIO()
    plain = csv.writer(buffer, delimiter=delimiter)
    fully_quoted = csv.writer(buffer, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    for row in rows:
        cells = [never_a_formula(str(cell)) for cell in row]
        # Where Excel splits at the other delimiter, a formula must not start after one.
        hides_a_formula = any(re.search(r"[,;]\s*[=+\-@]", cell) for cell in cells)
        writer = fully_quoted if hides_a_formula else plain
        writer.writerow(cells)
    return buffer.getvalue()


def never_a_formula(cell: str) -> str:
    return f"'{cell}" if re.match(r"'*[=+\-@]", cell) else cell


def _possible_tables(page: Page) -> Iterator[Table]:
    """Each of the first rows as a header, in text with each delimiter in turn."""
    if page.rows is not None:
        for index, (line, cells) in enumerate(page.rows[:_LINES_ABOVE_HEADER]):
            yield Table(cells, islice(page.rows, index + 1, None), line=line)
        return
    lines = page.text.split("\n")
    for index, text in enumerate(lines[:_LINES_ABOVE_HEADER]):
        if not text.strip() or len(text) > _LONGEST_HEADER:
            continue
        for delimiter in _likely_delimiters("\n".join(lines[index : index + _LINES_ABOVE_HEADER])):
            rows = _rows(lines, index, delimiter, page.source)
            try:
                line, header = next(rows)
            except (InputError, StopIteration):
                continue
            if line == index + 1:
                yield Table(header, rows, delimiter, line)


def _likely_delimiters(text: str) -> list[str]:
    """For the first row of `text`: the delimiter that pads it, and then the commonest."""
    # A heading may be a whole question, with delimiters and line breaks inside its quotes.
    unquoted = re.sub('"[^"]*"', "", text).partition("\n")[0]
    found = [each for each in _DELIMITERS if each in unquoted]
    if not found:
        return [","]  # In a header of one column, any would do.
    return sorted(found, key=lambda each: (unquoted.endswith(each), unquoted.count(each)), reverse=True)


def _split(text: str, delimiter: str) -> list[str]:
    line = text.replace("\n", " ").replace("\r", " ")[:_LONGEST_HEADER]
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _split_first_cells(
    rows: Iterator[tuple[int, list[str]]], delimiter: str, width: int
) -> Iterator[tuple[int, list[str]]]:
    """What was typed in the other columns comes after the header's last cell."""
    for line, (first, *beside) in rows:
        cells = _split(first, delimiter)
        yield line, [*cells, *[""] * (width - len(cells)), *beside]


def _rows(lines: list[str], first: int, delimiter: str, source: str) -> Iterator[tuple[int, list[str]]]:
    # A quote left open swallows the rest of the file in silence, and the end marker with it.
    rest = chain(islice(lines, first, None), [_END])
    reader = csv.reader((f"{line}\n" for line in rest), delimiter=delimiter, skipinitialspace=True)
    line = first + 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and _END in cells[-1]:
                break
            if "".join(cells).strip():
                yield line, cells
            line = first + reader.line_num + 1
    except csv.Error:
        raise InputError(f"{source}, line {line}: A cell is far too long. Is a quote left open?") from None
    raise InputError(f"{source}, line {line}: A quote opens here and is never closed.")
