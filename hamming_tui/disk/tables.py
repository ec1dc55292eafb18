"""CSV as spreadsheets and people save it, and cells that no spreadsheet will take for a formula."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import match_key, one_line

NAME_HEADINGS = ("student", "student name", "full name", "name", "pupil", "learner", "students", "names")
_DELIMITERS = ",;\t|"
_LINES_ABOVE_HEADER = 50
_END = "\0end"


class Table(NamedTuple):
    header: list[str]
    """In lower case."""
    delimiter: str
    rows: Iterator[tuple[int, list[str]]]
    """The rows that are not empty, each with its line and with its cells untrimmed."""


def find_table(text: str, source: str, is_header: Callable[[list[str]], bool]) -> Table | None:
    """The table under the first line that `is_header`, whatever its delimiter and whatever stands above it."""
    lines = text.split("\n")
    for number, line in enumerate(lines[:_LINES_ABOVE_HEADER]):
        # The commonest delimiter first: in a header of one column, any would do.
        for delimiter in sorted(_DELIMITERS, key=line.count, reverse=True):
            cells = next(csv.reader([line[:10_000]], delimiter=delimiter, skipinitialspace=True), [])
            header = [heading(cell) for cell in cells]
            if is_header(header):
                return Table(header, delimiter, _rows(lines, number + 1, delimiter, source))
    return None


def heading(cell: str) -> str:
    return match_key(cell.replace("_", " ")).strip("\"'“”‘’:")


def cell_text(cell: str) -> str:
    """A cell's text, less the apostrophe that `write_table` puts before a would-be formula."""
    text = one_line(cell)
    return text[1:] if re.match(r"'+[=+\-@]", text) else text


def write_table(rows: Iterable[Sequence[object]], delimiter: str = ",") -> str:
    buffer = io.StringIO()
    plain = csv.writer(buffer, delimiter=delimiter)
    fully_quoted = csv.writer(buffer, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    for row in rows:
        cells = [_as_text(str(cell)) for cell in row]
        # Where Excel splits at the other delimiter, a formula must not start after one.
        (fully_quoted if any(re.search(r"[,;]\s*[=+\-@]", cell) for cell in cells) else plain).writerow(cells)
    return buffer.getvalue()


def _as_text(cell: str) -> str:
    return f"'{cell}" if re.match(r"'*[=+\-@]", cell) else cell


def _rows(lines: list[str], first: int, delimiter: str, source: str) -> Iterator[tuple[int, list[str]]]:
    # A quote left open swallows the rest of the file in silence, and the end marker with it.
    reader = csv.reader((f"{line}\n" for line in [*lines[first:], _END]), delimiter=delimiter, skipinitialspace=True)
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
