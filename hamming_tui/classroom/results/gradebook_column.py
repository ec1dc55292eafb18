"""Which column of a gradebook takes a quiz's marks, and on what scale."""

import re
from typing import NamedTuple

from hamming_tui.classroom.sheets.names import MAXIMUM, NameColumns, plain_words
from hamming_tui.disk.tables import cell_text
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted
from hamming_tui.text.user_text import match_key

# Moodle's grading worksheet, in English, German, French and Spanish.
_MOODLE_GRADE = ("grade", "bewertung", "note", "calificacion")
_MOODLE_MAXIMUM = ("maximum grade", "bestwertung", "note maximale", "calificacion maxima")
_MOODLE_SCALE = ("scale", "skala", "bareme", "escala")
_MOODLE_MODIFIED = (
    "last modified grade",
    "zuletzt geandert bewertung",
    "derniere modification note",
    "ultima modificacion calificacion",
)
_COLUMN_OF_MAXIMA = re.compile("(marked )?out of|max(imum)?( score| marks?| points)?|points possible")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
# What may follow the title in a heading. The group is the maximum, where the heading gives one.
_AFTER_TITLE = (
    r"()",
    rf"[(\[]? ?(?:/|out of|max\.?:?) ?({_NUMBER})[)\]]?",
    rf"[(\[]({_NUMBER}) (?:points|pts|marks)[)\]]",
    r"[(\[]?(%)[)\]]?",
    rf"\[total pts: ({_NUMBER}) score\] ?\|[0-9]+",  # Blackboard's.
)
_CANVAS_ID = r"\([0-9]+\)()"

Rows = dict[int, list[str]]


class MarksColumn(NamedTuple):
    at: int
    heading: str
    maxima: dict[int, str]
    """For each student's line, the maximum as the gradebook writes it. Empty if it gives none."""
    is_new: bool = False
    line_of_maxima: int | None = None


def marks_column(header: list[str], rows: Rows, student_lines: set[int], title: str) -> MarksColumn:
    """`rows` are all but the header. Raises `InputError` where the marks could go to either of two columns."""
    if moodle := _moodle_column(header, rows, student_lines):
        return moodle
    others = (line for line in rows if line not in student_lines)
    line_of_maxima = next((line for line in others if _is_row_of_maxima(rows[line])), None)
    headings = {plain_words(heading) for heading in header}
    is_canvas = "id" in headings and ("section" in headings or line_of_maxima is not None)
    endings = (*_AFTER_TITLE, _CANVAS_ID) if is_canvas else _AFTER_TITLE
    about_students = NameColumns(header).used
    found = {}
    for at, heading in enumerate(header):
        for ending in endings:
            match = re.fullmatch(f"{re.escape(match_key(title))} ?{ending}", match_key(cell_text(heading)))
            if match and at not in about_students:
                found[at] = "100" if match[1] == "%" else match[1]
    if not found:
        index = max(_width(cells) for cells in [header, *rows.values()])
        return MarksColumn(index, title, {}, is_new=True, line_of_maxima=line_of_maxima)
    index = _only_one(list(found), header)
    maximum = found[index]
    if not maximum and line_of_maxima:
        maximum = cell_at(rows[line_of_maxima], index).lstrip("/ ")
    maxima = dict.fromkeys(student_lines, maximum) if maximum else {}
    if not maximum and _COLUMN_OF_MAXIMA.fullmatch(plain_words(cell_at(header, index + 1))):
        maxima = {line: cell_at(rows[line], index + 1) for line in student_lines}
    return MarksColumn(index, cell_text(header[index]), maxima)


def cell_at(cells: list[str], column: int) -> str:
    return cells[column].strip() if column < len(cells) else ""


def _moodle_column(header: list[str], rows: Rows, student_lines: set[int]) -> MarksColumn | None:
    def columns(names: tuple[str, ...]) -> list[int]:
        return [at for at, heading in enumerate(header) if plain_words(heading) in names]

    grades, maxima, is_surely_moodle = columns(_MOODLE_GRADE), columns(_MOODLE_MAXIMUM), columns(_MOODLE_MODIFIED)
    if grades and maxima:
        index, maximum = _only_one(grades, header), _only_one(maxima, header)
        by_line = {line: cell_at(rows[line], maximum) for line in student_lines}
        return MarksColumn(index, cell_text(header[index]), by_line)
    if is_surely_moodle and columns(_MOODLE_SCALE):
        raise InputError(
            "This assignment is graded on a scale of words. Set it to points in Moodle, and download it again."
        )
    if is_surely_moodle:
        raise InputError("Moodle's worksheet needs its columns for the grade and the maximum grade. Download it again.")
    return None


def _only_one(columns: list[int], header: list[str]) -> int:
    if len(columns) > 1:
        headings = listing([quoted(cell_text(header[at])) for at in columns], "or")
        raise InputError(f"It is not clear which column is meant: {headings}. Delete the others from this file.")
    return columns[0]


def _is_row_of_maxima(cells: list[str]) -> bool:
    filled = [cell.strip() for cell in cells if cell.strip()]
    is_named = any(re.fullmatch(MAXIMUM, plain_words(cell[:80])) for cell in filled)
    return is_named or all(re.fullmatch(f"/ ?{_NUMBER}", cell) for cell in filled)


def _width(cells: list[str]) -> int:
    return max((at + 1 for at, cell in enumerate(cells) if cell.strip()), default=0)
