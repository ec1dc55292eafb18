"""The answer sheet that a quiz keeps for one student."""

import json
import os
from collections.abc import Iterable
from contextlib import suppress
from itertools import count, takewhile
from pathlib import Path

from hamming_tui.classroom.sheets.exercise_labels import ExerciseLabels
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.sheet_names import quiz_sheet_name, sheet_name
from hamming_tui.classroom.sheets.sheet_rows import COLUMNS, Row, row_for, sort_rows
from hamming_tui.disk.reading import MEGABYTE, decode_text, reason
from hamming_tui.disk.tables import Page, write_table
from hamming_tui.disk.writing import FileHeld, append, make_folder, write_atomically, write_new
from hamming_tui.progress.learner import HAND_IN, Learner
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import match_key
from hamming_tui.tutor.attempt import Attempt


class HandIn:
    """A row that cannot be written waits in the learner's store, and is written at the next chance."""

    def __init__(self, folder: Path, learner: Learner, title: str, exercises: list[Exercise]) -> None:
        """Writes the sheet at once, so that a folder that cannot take it is known before any work is done."""
        self._learner, self._title, self._exercises = learner, title, exercises
        self._labels = ExerciseLabels([exercise.id for exercise in exercises])
        self.path = folder / quiz_sheet_name(learner.name, title)
        self._prefix = f"{HAND_IN}row:{self.path.name}:"
        self._rows: list[Row] = []
        self._last_read: tuple[bytes, list[Row]] = b"", []
        self._take_over_version_1(folder / sheet_name(learner.name))
        for copy in self._copies():
            with suppress(InputError):
                self._rows += self._read(copy)[1]
        self._rows += self._waiting()
        self._behind = bool(self._rows)
        """Whether the sheet may lack some rows."""
        self._told = False
        try:
            self._write()
        except FileHeld as error:
            self._tell(error)

    def answered(self) -> dict[int, list[Row]]:
        """The student's rows for each exercise that has any, by its index. Marking counts the first."""
        return self._answering(self._rows)

    def outdated(self) -> set[int]:
        """The indices of the exercises whose id the student has answered, but when it asked something else."""
        current = {row for rows in self.answered().values() for row in rows}
        earlier = (row for row in self._own(self._rows) if row not in current and not row.is_blank)
        return {index for row in earlier if (index := self._labels.index(row.exercise)) is not None}

    def read_again(self) -> None:
        """Take in the rows that another window has written, or has left waiting in the store."""
        saved: list[Row] = []
        with suppress(InputError):  # The next write says what is wrong with the sheet.
            _, saved = self._read(self.path)
        waiting = self._waiting()
        self._rows = self._stamped([*saved, *self._rows, *waiting])
        if waiting:
            self._behind = True

    def add(self, attempt: Attempt) -> Row:
        row = row_for(Person(self._learner.name), self._title, attempt)
        self._rows.append(row)
        self._behind = True
        if not self.catch_up():
            self._learner.remember({self._prefix + os.urandom(8).hex(): json.dumps(row.cells)})
        return row

    def catch_up(self) -> bool:
        """Another try, if rows are waiting. Returns whether the sheet has them all."""
        try:
            if self._behind:
                self._write()
        except InputError as error:
            self._tell(error)
        return not self._behind

    def close(self) -> Path:
        """The file that holds every answer. Raises `InputError` if there is none."""
        try:
            return self._write_sheet_or_copy()
        except InputError as error:
            later = " They are kept on this computer: start the same quiz again to hand them in."
            kept = later if self._learner.database.saving else ""
            raise InputError(f"Your latest answers are NOT handed in. {error}{kept}") from None

    def _write_sheet_or_copy(self) -> Path:
        try:
            if self._behind:
                self._write()
        except FileHeld:
            return self._write_copy()
        return self.path

    def _take_over_version_1(self, old: Path) -> None:
        """Its rows name no quiz. If they all fit this one it stays the sheet; if not, those that fit are copied."""
        with suppress(FileHeld):
            _, rows = self._read(old)
            fitting = [row for group in self._answering(rows).values() for row in group]
            all_fit = all(self._names_this_quiz(row) if row.quiz else row in fitting for row in rows)
            if rows and all_fit and not os.path.isfile(self.path):  # noqa: PTH113 (never raises)
                self.path = old
            self._rows = self._stamped(fitting)

    def _names_this_quiz(self, row: Row) -> bool:
        return match_key(row.quiz) == match_key(self._title)

    def _own(self, rows: list[Row]) -> list[Row]:
        students = (row for row in rows if match_key(row.student.name) == self._learner.key)
        return [row for row in students if not row.quiz or self._names_this_quiz(row)]

    def _answering(self, rows: list[Row]) -> dict[int, list[Row]]:
        answering, _ = sort_rows(self._exercises, self._labels, self._own(rows))
        return answering

    def _waiting(self) -> list[Row]:
        stored = map(_stored_row, self._learner.facts_under(self._prefix).values())
        return [row for row in stored if row]

    def _stamped(self, rows: Iterable[Row]) -> list[Row]:
        """Each row once, with its quiz named."""
        named = (row._replace(quiz=row.quiz or self._title) for row in rows)
        return list({row.cells: row for row in named}.values())

    def _write(self) -> None:
        """Rows that another window has put in the file are kept."""
        make_folder(self.path.parent)
        raw, saved = self._read(self.path)
        self._rows = self._stamped([*saved, *self._rows])
        content = _content(self._rows)
        if raw and len(self._rows) == len(self._stamped(saved)):
            self._behind = False
            append(self.path, b"")  # There is nothing to add, but a sheet that is held should be known now.
        elif raw and content.startswith(raw):
            append(self.path, content[len(raw) :])
        else:
            write_atomically(self.path, content)
        self._behind = self._told = False
        self._tidy_up()

    def _tidy_up(self) -> None:
        written = {row.cells for row in self._rows}
        stored = self._learner.facts_under(self._prefix)
        rows = {name: _stored_row(text) for name, text in stored.items()}
        done = [name for name, row in rows.items() if row is None or row.cells in written]
        self._learner.forget([self._prefix + name for name in done])
        for copy in reversed(self._copies()):
            with suppress(InputError, OSError):
                if all(row.cells in written for row in self._read(copy)[1]):
                    copy.unlink()

    def _copies(self) -> list[Path]:
        return list(takewhile(os.path.isfile, map(self._copy, count(2))))

    def _copy(self, number: int) -> Path:
        return self.path.with_stem(f"{self.path.stem}-{number}")

    def _write_copy(self) -> Path:
        """A folder that will not let the sheet be changed may still take a new file. `mark` counts a row once."""
        copies, content = self._copies(), _content(self._stamped(self._rows))
        with suppress(InputError):
            if copies and self._read(copies[-1])[0] == content:
                return copies[-1]
        copy = self._copy(len(copies) + 2)
        write_new(copy, content)
        return copy

    def _tell(self, error: InputError) -> None:
        if not self._told:
            held = "Your answer sheet cannot be written. If it is open in Excel or another program, close it."
            cause = held if isinstance(error, FileHeld) else error
            self._learner.database.notices.append(f"{cause} Your answers are kept, but are not handed in yet.")
        self._told = True

    def _read(self, path: Path) -> tuple[bytes, list[Row]]:
        # The reader of sheets is slow to load, and a quiz that is not handed in does without it.
        from hamming_tui.classroom.sheets.answer_sheets import MAX_MEGABYTES, read_sheet

        try:
            with path.open("rb") as file:
                raw = file.read(MAX_MEGABYTES * MEGABYTE)
        except (FileNotFoundError, NotADirectoryError):
            return b"", []
        except PermissionError:
            raise FileHeld(f"Cannot read {path}. If it is open in Excel or another program, close it.") from None
        except OSError as error:
            raise InputError(f"Cannot read {path}: {reason(error)}.") from None
        if raw == self._last_read[0]:
            return self._last_read
        try:
            sheet = read_sheet(Page(str(path), decode_text(raw, str(path)).content), self._labels) if raw else None
            if sheet and sheet.problems:
                raise InputError(sheet.problems[0])
        except InputError as error:
            raise InputError(f"{error} The sheet was left as it is: mend it, or move it away.") from None
        self._last_read = raw, sheet.rows if sheet else []
        return self._last_read


def _content(rows: list[Row]) -> bytes:
    """With a byte-order mark, Excel reads names as UTF-8."""
    return write_table([COLUMNS, *(row.cells for row in rows)]).encode("utf-8-sig")


def _stored_row(text: str) -> Row | None:
    with suppress(ValueError, TypeError):
        name, *cells = map(str, json.loads(text))
        return Row._make((Person(name), *cells, "", 0))
    return None
