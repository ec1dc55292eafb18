"""Reading answer sheets, whether a quiz wrote them or a teacher typed them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from hamming_tui.classroom.sheet_rows import Row
from hamming_tui.disk.reading import list_folder, read_text
from hamming_tui.disk.tables import NAME_HEADINGS, cell_text, find_table, heading
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing
from hamming_tui.text.user_text import student_name

MAX_MEGABYTES = 50
COLUMNS = ("student", "exercise", "answer", "data", "question", "hints")
MARKS_HEADING = "percent"
"""By this column a table of marks is told from an answer sheet."""

_REQUIRED = COLUMNS[:3]
# Workbooks cannot be read, but one in a folder of answers must not be passed over in silence.
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")


@dataclass
class Sheets:
    rows: list[Row] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """The sheets and rows that could not be read."""
    notes: list[str] = field(default_factory=list)
    read: int = 0


def read_sheets(
    paths: Iterable[Path], encoding: str | None = None, track: Callable[[list[Path]], Iterable[Path]] = iter
) -> Sheets:
    """Every sheet in these files and folders. One that cannot be read is reported, and the rest are read."""
    sheets = Sheets()
    files: dict[Path, Path] = {}
    for path in paths:
        try:
            found = _sheets_in(path) if path.is_dir() else [path]
            files.update((file.resolve(), file) for file in found)
        except (InputError, OSError, RuntimeError) as error:
            sheets.problems.append(str(error))
            continue
        if not found:
            sheets.problems.append(f"{path} holds no answer sheets (.csv, .tsv or .txt).")
    for file in track(list(files.values())):
        try:
            sheet = read_sheet(file, encoding)
        except InputError as error:
            sheets.problems.append(str(error))
            continue
        sheets.rows += sheet.rows
        sheets.problems += sheet.problems
        sheets.notes += sheet.notes
        sheets.read += sheet.read
    return sheets


def read_sheet(path: Path, encoding: str | None = None) -> Sheets:
    text, source = read_text(path, MAX_MEGABYTES, encoding), str(path)
    if not text.content.strip():
        raise InputError(f"{path} is empty.")
    table = find_table(text.content, source, lambda header: len(_columns(header).keys() & _REQUIRED) == len(_REQUIRED))
    if table is None:
        if find_table(text.content, source, lambda header: header[:2] == ["student", MARKS_HEADING]):
            return Sheets(notes=[f"{path} is a table of marks, not an answer sheet, and was passed over."])
        raise InputError(_no_header(text.content, source))
    if repeated := [name for name in COLUMNS if table.header.count(name) > 1]:
        raise InputError(f"{path} has more than one column called {listing(repeated)}. Rename all but one.")
    columns = _columns(table.header)
    places = [columns.get(name) for name in COLUMNS]
    sheet = Sheets(notes=text.notes, read=1)
    if "data" not in columns:
        sheet.notes.append(f"{path} has no data column, so no data marks can be earned from it.")
    tidy = lru_cache(maxsize=4096)(cell_text)
    for line, cells in table.rows:
        student, exercise, answer, data, question, hints = (
            tidy(cells[place]) if place is not None and place < len(cells) else "" for place in places
        )
        try:
            if _holds_an_answer(student, exercise, answer):
                _require_aligned(cells, places, len(table.header), table.delimiter)
                sheet.rows.append(Row(_name(student), exercise, answer, data, question, hints, source, line))
            elif heading(exercise) != "exercise":
                sheet.notes.append(f"{path}, line {line}: This row has no exercise and no answer, and was passed over.")
        except InputError as error:
            sheet.problems.append(f"{path}, line {line}: {error}")
    return sheet


_name = lru_cache(maxsize=64)(student_name)


def _holds_an_answer(student: str, exercise: str, answer: str) -> bool:
    """A header repeated further down does not, nor does a closing remark."""
    if not (exercise or answer) or (exercise.lower(), answer.lower()) == ("exercise", "answer"):
        return False
    if not (student and exercise):
        raise InputError(f"The {'exercise' if student else 'student'} cell is empty.")
    return True


def _require_aligned(cells: list[str], places: list[int | None], width: int, delimiter: str) -> None:
    if "".join(cells[width:]).strip():
        raise InputError(f"This row has more cells than the header. Put a cell that holds {delimiter!r} in quotes.")
    used = (cells[place] for place in places if place is not None and place < len(cells))
    if any("\n" in cell and cell.count(delimiter) > 1 and cell.strip("01,[]() \n") for cell in used):
        raise InputError("A quote opens here and swallows the rows below it.")


def _columns(header: list[str]) -> dict[str, int]:
    columns = {name: header.index(name) for name in COLUMNS if name in header}
    if name := next((name for name in NAME_HEADINGS if name in header), None):
        columns["student"] = header.index(name)
    return columns


def _no_header(text: str, source: str) -> str:
    near = find_table(text, source, lambda header: len(_columns(header)) >= 2)
    missing = [name for name in _REQUIRED if name not in _columns(near.header)] if near else []
    fault = f"has no column called {listing(missing, 'or')}" if missing else "has no header row"
    return f"{source} {fault}. An answer sheet starts with the line: student,exercise,answer,data"


def _sheets_in(folder: Path) -> list[Path]:
    subfolders, files = list_folder(folder, _SUFFIXES)
    return files + [file for subfolder in subfolders if not subfolder.is_symlink() for file in _sheets_in(subfolder)]
