"""Reading one answer sheet, whether a quiz wrote it, a teacher typed it or a web form exported it.

A sheet has a row for each answer, or a row for each student with a column for each exercise.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import islice

from hamming_tui.classroom.exercise_labels import ExerciseLabels
from hamming_tui.classroom.names import Person, is_summary, plain_words
from hamming_tui.classroom.sheet_header import find_sheet, layout_of
from hamming_tui.classroom.sheet_rows import COLUMNS, Row
from hamming_tui.disk.tables import Page, Table, cell_text
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted

MAX_MEGABYTES = 50
MOST_ANSWERS = 1_000_000

_DITTO = ('"', "''", "“", "”", "〃", "ditto")

_tidy = lru_cache(maxsize=8192)(cell_text)


@dataclass
class Sheet:
    rows: list[Row] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """The rows that could not be read."""
    notes: list[str] = field(default_factory=list)


def read_sheet(page: Page, labels: ExerciseLabels, owner: str = "") -> Sheet:
    """`owner` is the student who handed the file in, for a sheet that names nobody."""
    return _Reader(page, find_sheet(page, labels, needs_names=not owner), labels, owner).read()


class _Reader:
    def __init__(self, page: Page, table: Table, labels: ExerciseLabels, owner: str) -> None:
        self._source, self._table, self._labels = page.source, table, labels
        self._layout = layout_of(tuple(table.header))
        self._names, self._places = self._layout.names, self._layout.places
        self._owner = Person("" if self._names.used else owner)
        self._sheet = Sheet(notes=list(page.notes))
        self._people: dict[tuple[str, ...], Person] = {}
        self._above: Person | None = None
        self._answered_above: set[str] = set()

    def read(self) -> Sheet:
        found = self._row_for_each_answer() if self._layout.row_for_each_answer else self._row_for_each_student()
        rows = self._sheet.rows = list(islice(found, MOST_ANSWERS + 1))
        # A row that somebody added to a quiz's own sheet belongs to that quiz.
        quizzes = {row.quiz for row in rows}
        if len(quizzes) == 2 and "" in quizzes:
            self._sheet.rows = [row._replace(quiz=max(quizzes)) for row in rows]
        return self._sheet

    def _row_for_each_answer(self) -> Iterator[Row]:
        if repeated := self._layout.repeated:
            raise InputError(f"{self._source} has more than one column called {listing(repeated)}. Rename all but one.")
        places = [self._places.get(name, -1) for name in COLUMNS[1:]]
        for line, cells in self._table.rows:
            try:
                cells = self._aligned(self._with_answers_moved_in(cells), places)
                row = Row._make((self._person(cells), *[_tidy(cells[at]) for at in places], self._source, line))
                if person := self._answerer(row):
                    yield row if person is row.student else row._replace(student=person)
            except InputError as error:
                self._sheet.problems.append(f"{self._source}, line {line}: {error}")

    def _row_for_each_student(self) -> Iterator[Row]:
        header, others = self._table.header, self._layout.others
        quiz_at, print_at = self._places.get("quiz", -1), self._places.get("fingerprint", -1)
        columns, by_order = self._labels.columns(others)
        used = {at for column in columns for at in (column.answer, column.data) if at is not None}
        if by_order:
            pairs = (f"{quoted(header[column.answer])} as {column.id}" for column in columns)
            self._sheet.notes.append(f"{self._source}: The columns were taken in their order: {listing(pairs)}.")
        if unused := [quoted(text) for at, text in others.items() if at not in used]:
            self._sheet.notes.append(f"{self._source}: These columns were not marked: {listing(unused)}.")
        for line, cells in self._table.rows:
            try:
                cells = self._aligned(cells, list(used))
                person, quiz, fingerprints = self._person(cells), _tidy(cells[quiz_at]), _tidy(cells[print_at])
                if person == self._person([*header, ""]):
                    continue
                if is_summary(person.name) or not (plain_words(person.name) or any(cells[at].strip() for at in used)):
                    self._pass_over(line, person.name)
                    continue
                if not person.name:
                    raise InputError("The student cell is empty.")
            except InputError as error:
                self._sheet.problems.append(f"{self._source}, line {line}: {error}")
                continue
            for name, answer_at, data_at in columns:
                answer, data = _tidy(cells[answer_at]), "" if data_at is None else _tidy(cells[data_at])
                yield Row(person, name, answer, data, "", "", "", quiz, fingerprints, self._source, line)

    def _answerer(self, row: Row) -> Person | None:
        """Whose answer this row holds. A total holds none, nor does a remark or a header repeated further down."""
        above, self._above = self._above, None
        person, exercise, answer, line = row.student, row.exercise, row.answer, row.line
        if (exercise.lower(), answer.lower()) == self._own_headings:
            return None
        is_total = is_summary(person.name) or (self._labels.index(exercise) is None and is_summary(exercise))
        if is_total and not (row.question and row.hints):  # A quiz writes those two, whatever name was typed.
            self._pass_over(line, f"{person.name} {exercise}".strip())
            return None
        if person.name and person.name not in _DITTO:
            self._answered_above = set()
        elif above and exercise not in self._answered_above:
            person = above  # A name is often given once for all of a student's rows.
        elif exercise or answer:
            raise InputError("The student cell is empty.")
        self._above = person if person.name else None
        if not (exercise or answer):
            self._pass_over(line, person.name)
            return None
        if not exercise:
            raise InputError("The exercise cell is empty.")
        self._answered_above.add(exercise)
        return person

    @cached_property
    def _own_headings(self) -> tuple[str, str]:
        header = self._table.header
        return _tidy(header[self._places["exercise"]]).lower(), _tidy(header[self._places["answer"]]).lower()

    def _person(self, cells: list[str]) -> Person:
        key = tuple(cells[at] for at in self._names.used)
        if key not in self._people:
            person = self._names.person(cells)
            self._people[key] = person._replace(name=person.name or person.email or person.id or self._owner.name)
        return self._people[key]

    def _pass_over(self, line: int, text: str) -> None:
        what = f"The row {quoted(text)}" if text else "This row"
        self._sheet.notes.append(f"{self._source}, line {line}: {what} holds no student's answer, and was passed over.")

    def _with_answers_moved_in(self, cells: list[str]) -> list[str]:
        """An Excel that expects semicolons shows a blank sheet in one column, so the answers get typed beside it."""
        width, answer_at, data_at = len(self._table.header), self._places["answer"], self._places.get("data")
        is_blank_sheet = width - 1 in (self._places.get("question"), self._places.get("fingerprint"))
        if not (is_blank_sheet and data_at and self._table.delimiter) or len(cells) < width or cells[answer_at].strip():
            return cells
        last, *beside = ";".join(cells[width - 1 :]).split(";")
        typed = [cell for cell in beside if cell.strip()]
        moved = [*cells[: width - 1], last, *typed[2:]]
        moved[answer_at], moved[data_at], *_ = (*typed, "", "") if typed else ("", cells[data_at])
        return moved

    def _aligned(self, cells: list[str], used: list[int]) -> list[str]:
        """As many cells as the header has, and then an empty one, which stands for any column that is missing."""
        width, delimiter = len(self._table.header), self._table.delimiter
        if "".join(cells[width:]).strip():
            if delimiter:
                raise InputError(
                    f"This row has more cells than the header. Put a cell that holds {delimiter!r} in quotes."
                )
            if (note := f"{self._source}: The cells under no heading were not marked.") not in self._sheet.notes:
                self._sheet.notes.append(note)
        cells = cells[:width] + [""] * (1 + max(0, width - len(cells)))
        if delimiter and "\n" in "".join(cells):
            for cell in (cells[at] for at in (*self._names.used, *used)):
                if "\n" in cell and cell.count(delimiter) > 1 and cell.strip("01,[]() \n"):
                    raise InputError("A quote opens here and swallows the rows below it.")
        return cells
