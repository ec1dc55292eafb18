"""The answer sheet that a quiz keeps for one student."""

import hashlib
import re
import unicodedata
from contextlib import suppress
from pathlib import Path

from hamming_tui.classroom.answer_sheets import COLUMNS, read_sheet
from hamming_tui.classroom.marking import sort_rows
from hamming_tui.classroom.sheet_rows import Row, read_cells
from hamming_tui.disk.tables import write_table
from hamming_tui.disk.writing import make_folder, write_atomically
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import match_key
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.quiz import Quiz


def sheet_name(student: str) -> str:
    """Safe on every file system. The hash keeps apart names whose plain letters are the same."""
    key = match_key(student)
    letters = unicodedata.normalize("NFKD", key).encode("ascii", "ignore").decode()
    slug = "-".join(re.findall("[a-z0-9]+", letters))[:40].rstrip("-") or "student"
    return f"{slug}-{hashlib.sha256(key.encode()).hexdigest()[:16]}.csv"


class HandIn:
    def __init__(self, folder: Path, student: str) -> None:
        """Writes the sheet at once, so that a folder that cannot take it is known before any work is done."""
        self.student = student
        self.path = folder / sheet_name(student)
        self._rows: list[Row] = []
        self._behind = False
        """Whether there are answers that could not be written yet."""
        self._write()

    def resume(self, quiz: Quiz) -> None:
        own = (row for row in self._rows if match_key(row.student) == match_key(self.student))
        for index, rows in sort_rows(quiz.exercises, own)[0].items():
            exercise, row = quiz.exercises[index], rows[-1]
            # A cell that was damaged since stays in the sheet, and the question is asked again.
            with suppress(InputError):
                quiz.restore(
                    index, Attempt.restored(exercise, read_cells(exercise, row.answer, row.data), row.hint_count)
                )

    def add(self, attempt: Attempt) -> None:
        exercise = attempt.exercise
        assert attempt.answer is not None
        cells = exercise.cells(attempt.answer)
        self._rows.append(Row(self.student, exercise.id, *cells, exercise.question_cell, str(attempt.hints)))
        self._behind = True
        self._write()

    def catch_up(self) -> None:
        """Another try for answers that could not be written."""
        try:
            if self._behind:
                self._write()
        except InputError as error:
            raise InputError(f"Your latest answers are NOT handed in. {error}") from None

    def _write(self) -> None:
        """Rows that are in the file but not from this quiz, such as another week's, are kept."""
        make_folder(self.path.parent)
        rows = dict.fromkeys(row[: len(COLUMNS)] for row in (*self._on_disk(), *self._rows))
        # With a byte-order mark, Excel reads names as UTF-8.
        write_atomically(self.path, write_table([COLUMNS, *rows]), "utf-8-sig")
        self._rows = [Row._make((*row, "", 0)) for row in rows]
        self._behind = False

    def _on_disk(self) -> list[Row]:
        try:
            if not self.path.is_file() or not self.path.stat().st_size:
                return []
            sheet = read_sheet(self.path)
            if sheet.problems:
                raise InputError(sheet.problems[0])
        except (InputError, OSError) as error:
            raise InputError(f"{error} The sheet was left as it is: mend it, or move it away.") from None
        return sheet.rows
