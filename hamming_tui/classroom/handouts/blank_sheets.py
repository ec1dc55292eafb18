"""Blank sheets, into which a teacher types the answers from the worksheets."""

from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path

from hamming_tui.classroom.handouts.worksheet import Worksheet
from hamming_tui.classroom.sheets.answer_sheets import MAX_MEGABYTES
from hamming_tui.classroom.sheets.fingerprints import fingerprint
from hamming_tui.classroom.sheets.sheet_header import FINGERPRINTS, PAPER_CODE
from hamming_tui.disk.archives import Allowance
from hamming_tui.disk.reading import read_bytes
from hamming_tui.disk.tables import MOST_COLUMNS, read_pages, write_table
from hamming_tui.disk.workbooks import write_workbook
from hamming_tui.disk.writing import write_new
from hamming_tui.text.errors import InputError


def write_blank_sheets(
    title: str, sheets: list[Worksheet], folder: Path, delimiter: str, only_one: bool = False
) -> list[Path]:
    """A workbook with a row for each student, and a CSV file with a row for each answer.

    `only_one` leaves out the CSV file, unless the workbook would be too wide.
    """
    by_student, paths = _row_for_each_student(title, sheets), []
    if len(by_student[0]) <= MOST_COLUMNS:
        paths.append(_put(folder / "answers.xlsx", write_workbook(by_student), lambda path: _rows(path) == by_student))
    if paths and only_one:
        return paths
    content = write_table(_row_for_each_answer(title, sheets), delimiter).encode("utf-8-sig")
    return [*paths, _put(folder / "answers.csv", content, lambda path: read_bytes(path, MAX_MEGABYTES) == content)]


def _who(sheets: list[Worksheet]) -> tuple[list[str], list[list[str]]]:
    """The headings that tell the students apart, and each student's cells under them."""
    people = [sheet.student.person for sheet in sheets]
    tags = [kind for kind in ("id", "email") if any(s.has_namesake and getattr(s.person, kind) for s, _ in sheets)]
    return ["student", *tags], [[person.name, *(getattr(person, kind) for kind in tags)] for person in people]


def _row_for_each_answer(title: str, sheets: list[Worksheet]) -> list[list[str]]:
    headings, people = _who(sheets)
    return [[*headings, "exercise", "answer", "data", "question", "quiz", "fingerprint"]] + [
        [*person, exercise.id, "", "", exercise.question_cell, title, fingerprint(exercise)]
        for person, sheet in zip(people, sheets, strict=True)
        for exercise in sheet.exercises
    ]


def _row_for_each_student(title: str, sheets: list[Worksheet]) -> list[list[str]]:
    headings, people = _who(sheets)
    with_data = {exercise.id for exercise in sheets[0].exercises if exercise.form.has_data}
    ids = [exercise.id for exercise in sheets[0].exercises]
    answers = [heading for name in ids for heading in (name, f"{name} data")[: 1 + (name in with_data)]]
    return [[*headings, *answers, PAPER_CODE, "quiz", FINGERPRINTS]] + [
        [*person, *[""] * len(answers), sheet.code, title, " ".join(map(fingerprint, sheet.exercises))]
        for person, sheet in zip(people, sheets, strict=True)
    ]


def _rows(workbook: Path) -> list[list[str]]:
    pages = read_pages(read_bytes(workbook, MAX_MEGABYTES), "", Allowance("", MAX_MEGABYTES))
    return [cells for page in pages for _, cells in page.rows or ()]


def _put(first: Path, content: bytes, is_the_same: Callable[[Path], bool]) -> Path:
    """An earlier sheet that differs may hold answers. It is left alone, and the new one gets a number."""
    path = first
    for number in count(2):
        if not path.exists():
            write_new(path, content)
            break
        with suppress(InputError):
            if is_the_same(path):
                break
        path = first.with_stem(f"{first.stem}-{number}")
    return path
