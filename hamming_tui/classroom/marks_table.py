"""A row of marks for each student, for a spreadsheet."""

from collections.abc import Iterator
from pathlib import Path

from hamming_tui.classroom.answer_sheets import MARKS_HEADING
from hamming_tui.classroom.marking import Paper, commonest_mistakes
from hamming_tui.disk.tables import write_table
from hamming_tui.disk.writing import require_replaceable, write_atomically

_TOTALS = (MARKS_HEADING, "score", "out_of", "right", "wrong", "unanswered", "review", "hints")
_MISTAKES_LISTED = 3


def write_marks(path: Path, papers: list[Paper], exercise_ids: list[str], semicolons: bool = False) -> None:
    """With `semicolons`, for the Excel of countries that write a decimal comma."""
    delimiter = ";" if semicolons else ","
    require_replaceable(path, MARKS_HEADING.encode(), "a table of marks")
    header = ["student", *_TOTALS, "mistakes", *(f"ex {name} (%)" for name in exercise_ids)]
    rows = [list(_cells(paper, exercise_ids, "," if semicolons else ".")) for paper in papers]
    write_atomically(path, write_table([header, *rows], delimiter), "utf-8-sig")


def _cells(paper: Paper, exercise_ids: list[str], decimal_mark: str) -> Iterator[str]:
    yield paper.student
    totals = paper.totals()
    yield from (f"{totals[name]:.10g}".replace(".", decimal_mark) for name in _TOTALS)
    yield " ".join(mistake for mistake, _ in commonest_mistakes([paper])[:_MISTAKES_LISTED])
    for mark in map(paper.marks.get, exercise_ids):
        yield "" if mark is None else "review" if mark.score is None else str(round(100 * mark.score))
