"""What the readers of both shapes of answer sheet share."""

from functools import lru_cache

from hamming_tui.classroom.sheets.entries import Entry, Sheet
from hamming_tui.classroom.sheets.exercise_labels import ExerciseLabels
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.sheet_header import layout_of
from hamming_tui.disk.archives import PastLimit
from hamming_tui.disk.tables import Page, Table, cell_text
from hamming_tui.disk.workbooks import UNSAVED
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

MOST_ANSWERS = 1_000_000

tidy = lru_cache(maxsize=8192)(cell_text)


class SheetReader:
    def __init__(self, page: Page, table: Table, labels: ExerciseLabels, owner: Person | None) -> None:
        self.sheet = Sheet(page.source, header=table.header, title=page.title, notes=list(page.notes))
        self._source, self._table, self._labels, self._owner = page.source, table, labels, owner
        self._layout = layout_of(tuple(table.header), tuple(labels.ids))
        self._names, self._places = self._layout.names, self._layout.places
        self._people: dict[tuple[str, ...], Person] = {}
        self._answers = 0

    def _person(self, cells: list[str]) -> Person:
        key = tuple([cells[at] for at in (*self._names.used, *self._names.group)])
        if key not in self._people:
            if any(cells[at].startswith(UNSAVED) for at in self._names.of_names):
                raise InputError("The name is a formula with no saved value. Open the workbook in Excel and save it.")
            person = self._names.person(cells)
            stand_in = self._owner.name if self._owner else ""
            self._people[key] = person._replace(name=person.name or person.email or person.id or stand_in)
        return self._people[key]

    def _cell(self, cells: list[str], name: str) -> str:
        return tidy(cells[self._places.get(name, -1)])

    def _entry(self, person: Person, line: int, cells: list[str]) -> Entry:
        quiz, code, time = (self._cell(cells, name) for name in ("quiz", "code", "time"))
        # A quiz adds a row for each answer, with its hints. A blank sheet has all its rows from the start.
        is_blank_sheet = self._layout.is_own_workbook or ("question" in self._places and "hints" not in self._places)
        entry = Entry(person, self._source, line, owner=self._owner, quiz=quiz, code=code, time=time)
        entry.has_every_question = is_blank_sheet and bool(self._cell(cells, "fingerprint"))
        return entry

    def _count(self, answers: int) -> None:
        self._answers += answers
        if self._answers > MOST_ANSWERS:
            raise PastLimit(f"{self._source} takes the class past the limit of {MOST_ANSWERS:,} answers.")

    def _refuse(self, line: int, cells: list[str], error: InputError) -> None:
        self.sheet.problems.append(problem := f"{self._source}, line {line}: {error}")
        self.sheet.unread_rows[problem] = " ".join([*cells, self._owner.name if self._owner else ""])

    def _pass_over(self, line: int, text: str) -> None:
        what = f"The row {quoted(text)}" if text else "This row"
        self.sheet.notes.append(f"{self._source}, line {line}: {what} holds no student's answer, and was passed over.")

    def _aligned(self, cells: list[str], used: list[int]) -> list[str]:
        """As many cells as the header has, and then an empty one, which stands for any column that is missing."""
        width, delimiter = len(self._table.header), self._table.delimiter
        if "".join(cells[width:]).strip():
            if delimiter:
                raise InputError(
                    f"This row has more cells than the header. Put a cell that holds {delimiter!r} in quotes."
                )
            if (note := f"{self._source}: The cells under no heading were not marked.") not in self.sheet.notes:
                self.sheet.notes.append(note)
        cells = cells[:width] + [""] * (1 + max(0, width - len(cells)))
        if delimiter and "\n" in "".join(cells):
            for cell in (cells[at] for at in (*self._names.used, *used)):
                if "\n" in cell and cell.count(delimiter) > 1 and cell.strip("01,[]() \n"):
                    raise InputError("A quote opens here and swallows the rows below it.")
        return cells
