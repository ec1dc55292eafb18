"""Reading one answer sheet, whether a quiz wrote it, a teacher typed it or a web form exported it.

A sheet has a row for each answer, or a row for each student with a column for each exercise.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice

from hamming_tui.classroom.entries import NO_NAME, Entry, Sheet
from hamming_tui.classroom.exercise_labels import ExerciseLabels
from hamming_tui.classroom.fingerprints import code_of, is_same_code
from hamming_tui.classroom.headings import HeadingReader
from hamming_tui.classroom.names import Person, is_summary, plain_words
from hamming_tui.classroom.sheet_header import FINGERPRINTS, find_sheet, layout_of
from hamming_tui.classroom.sheet_rows import COLUMNS, Row
from hamming_tui.disk.archives import PastLimit
from hamming_tui.disk.tables import Page, Table, cell_text
from hamming_tui.disk.workbooks import UNSAVED
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted
from hamming_tui.text.user_text import match_key

MAX_MEGABYTES = 50
MOST_ANSWERS = 1_000_000
UNTITLED = "under no heading"

_DITTO = ('"', "''", "“", "”", "〃", "ditto")
_UNFINISHED = ("in progress", "never submitted", "overdue")
"""What Moodle calls the attempts that it does not mark."""
_DATE = re.compile(r"([0-9]{1,4}([-/.])[0-9]{1,2}\2[0-9]{2,4}|.{0,24} 20[0-9]{2})\b.{0,30}")

tidy = lru_cache(maxsize=8192)(cell_text)


def read_sheet(page: Page, labels: ExerciseLabels) -> Sheet:
    """A sheet with a row for each answer, such as a quiz writes."""
    return _RowForEachAnswer(page, find_sheet(page, labels.ids, None), labels, None).read()


def read_sheets(page: Page, labels: ExerciseLabels, headings: HeadingReader, owner: Person | None) -> Iterator[Sheet]:
    """One for each header on the page. `owner` is the student in whose folder it lies; their sheet need name nobody."""
    table = find_sheet(page, labels.ids, headings, needs_names=owner is None)
    if layout_of(tuple(table.header), tuple(labels.ids)).row_for_each_answer:
        yield _RowForEachAnswer(page, table, labels, owner).read()
        return
    for block in _blocks(table, labels):
        yield _RowForEachStudent(page, block, labels, owner).read()


def _blocks(table: Table, labels: ExerciseLabels) -> Iterator[Table]:
    """Another class's table may follow the first, with its columns in another order."""
    first = [match_key(text) for text in table.header]
    names = {first[at] for at in layout_of(tuple(table.header), tuple(labels.ids)).names.of_names}

    def is_header(cells: list[str]) -> bool:
        if not any(cell.strip().lower() in names for cell in cells):
            return False
        filled = [match_key(cell) for cell in cells if cell.strip()]
        return sum(cell in first or bool(labels.find(cell)) for cell in filled) > len(filled) / 2

    rows: list[tuple[int, list[str]]] = []
    for line, cells in islice(table.rows, MOST_ANSWERS + 1):
        if cells != table.header and is_header(cells):
            yield table._replace(rows=iter(rows))
            table, rows = table._replace(header=cells), []
        else:
            rows.append((line, cells))
    yield table._replace(rows=iter(rows))


@lru_cache(maxsize=1024)
def _same_for(person: Person) -> tuple[str, ...]:
    """Equal for rows whose names differ only in letter case or spacing."""
    return match_key(person.name), match_key(person.id), match_key(person.email), match_key(person.group)


def _untitled(at: int) -> str:
    return f"column {at + 1}, {UNTITLED}"


class _Reader:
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


class _RowForEachStudent(_Reader):
    def read(self) -> Sheet:
        header, rows = self._table.header, list(self._table.rows)
        if not self._table.delimiter:  # A worksheet's header ends at its last heading, but its rows may go on.
            header = [*header, *[""] * (max((len(cells) for _, cells in rows), default=0) - len(header))]
            self._table = self._table._replace(header=header)
        untitled = [at for at, text in enumerate(header) if not text.strip()]
        filled = [at for at in untitled if any(at < len(cells) and cells[at].strip() for _, cells in rows)]
        self._headings = dict(sorted((self._layout.others | {at: _untitled(at) for at in filled}).items()))
        is_ours = self._layout.is_own_workbook
        answers_at = [at for at, text in self._headings.items() if is_ours or self._labels.find(text)]
        for line, cells in rows:
            self._count(len(self._headings))
            try:
                cells = self._aligned(cells, answers_at)
                person = self._person(cells)
                was_handed_out = person.name and self._cell(cells, "fingerprint") not in ("", FINGERPRINTS)
                if was_handed_out or self._is_a_student(person, line, cells):
                    person = person._replace(name=person.name or NO_NAME)
                    self.sheet.entries.append(replace(self._entry(person, line, cells), cells=cells))
            except InputError as error:
                self._refuse(line, cells, error)
        if is_ours:
            self._give_rows()
        else:
            self._find_times()
            self._drop_unfinished()
            self.sheet.headings = self._headings
        return self.sheet

    def _find_times(self) -> None:
        """Where no heading gives the time, a column that holds nothing but dates does."""
        entries = self.sheet.entries
        if "time" in self._places:
            return
        for at, heading in self._headings.items():
            filled = {tidy(entry.cells[at]) for entry in entries} - {""}
            if filled and all(map(_DATE.fullmatch, filled)) and not self._labels.find(heading):
                for entry in entries:
                    entry.time = tidy(entry.cells[at])
                return

    def _drop_unfinished(self) -> None:
        """An attempt that was never sent is no hand-in, if the student has sent another."""
        entries = self.sheet.entries
        unfinished = {entry for entry in entries if self._cell(entry.cells, "status").lower() in _UNFINISHED}
        finishers = {entry.person for entry in entries if entry not in unfinished}
        self.sheet.entries = []
        for entry in entries:
            if entry in unfinished and entry.person in finishers:
                self.sheet.notes.append(f"{entry.location}: {entry.person.name}'s unfinished attempt was passed over.")
            else:
                self.sheet.entries.append(entry)

    def _give_rows(self) -> None:
        """If the teacher has typed the code of another paper in a row, that paper's fingerprints are the row's."""
        printed = {entry: self._cell(entry.cells, "fingerprint") for entry in self.sheet.entries}
        codes = {fingerprints: code_of(fingerprints) for fingerprints in printed.values() if fingerprints}
        columns = self._own_columns(max((len(fingerprints.split()) for fingerprints in codes), default=0))
        for entry, fingerprints in printed.items():
            if entry.code and not is_same_code(codes.get(fingerprints, ""), entry.code):
                fingerprints = next((other for other in codes if is_same_code(codes[other], entry.code)), "")
                entry.has_every_question = bool(fingerprints)
            cells, rest = entry.cells, ("", "", "", entry.quiz, fingerprints, self._source, entry.line)
            entry.rows = [
                Row(entry.person, name, tidy(cells[at]), tidy(cells[data]), *rest) for name, at, data in columns
            ]

    def _is_a_student(self, person: Person, line: int, cells: list[str]) -> bool:
        if self._names.used and person == self._person([*self._table.header, ""]):
            return False
        has_answers = any(cells[at].strip() for at in self._headings)
        is_a_total = is_summary(person.name) if person.name else any(is_summary(cell[:80]) for cell in cells)
        if is_a_total or not (plain_words(person.name) or has_answers):
            self._pass_over(line, person.name)
            return False
        return True

    def _own_columns(self, exercises: int) -> list[tuple[str, int, int]]:
        """Each exercise's id, with the places of its answer and its data. Data that has no column is at -1."""
        ids, headings = self._labels.ids, {at: tidy(text) for at, text in self._headings.items()}
        for at, text in headings.items():  # The heading "4 data" says what the one before it was.
            name = text.removesuffix(" data")
            if name != text and headings.get(at - 1) == _untitled(at - 1) and name not in headings.values():
                headings[at - 1] = name
        texts = list(headings.values())
        data_at: dict[str, int] = {}
        for at, text in headings.items():
            name = text.removesuffix(" data")
            # An exercise may itself be called "1 data". Then its column is the last of that name.
            if name != text and name in texts and name not in data_at and texts.count(text) > ids.count(text):
                data_at[name] = at
        for at, text in headings.items():
            is_spare = text == _untitled(at) and len(headings) - len(data_at) > exercises
            if is_spare and at - 1 in headings and at - 1 not in data_at.values():
                data_at.setdefault(headings[at - 1], at)
        columns: dict[str, tuple[str, int, int]] = {}
        for at, text in headings.items():
            if at not in data_at.values():
                name = f"{text}0" if text in columns and f"{text}0" in ids else text  # A spreadsheet cuts 1.10 short.
                columns[name if name not in columns else f"{name} {at}"] = name, at, data_at.get(name, -1)
        return list(columns.values())


class _RowForEachAnswer(_Reader):
    def read(self) -> Sheet:
        if repeated := self._layout.repeated:
            raise InputError(f"{self._source} has more than one column called {listing(repeated)}. Rename all but one.")
        header = self._table.header
        self._own_headings = (
            tidy(header[self._places["exercise"]]).lower(),
            tidy(header[self._places["answer"]]).lower(),
        )
        self._is_from_a_quiz = {"hints", "fingerprint"} <= self._places.keys()
        self._above: Person | None = None
        self._answered_above: set[str] = set()
        self._headers_seen = 1
        found = list(self._rows())
        # A row that somebody added to a quiz's own sheet belongs to that quiz.
        quizzes = {row.quiz for row, _, _ in found} - {""}
        only_quiz = quizzes.pop() if len(quizzes) == 1 else ""
        entries: dict[tuple[tuple[str, ...], str, int, str], Entry] = {}
        has_a_time_for_each_attempt = self._times_are_of_attempts(found)
        for row, cells, part in found:
            if only_quiz and not row.quiz:
                row = row._replace(quiz=only_quiz)
            time = self._cell(cells, "time")
            is_attempt_number = len(time) <= 2
            attempt = time if is_attempt_number or row.student in has_a_time_for_each_attempt else ""
            key = (_same_for(row.student), row.quiz, part, attempt)
            if key not in entries:
                entries[key] = replace(
                    self._entry(row.student, row.line, cells), quiz=row.quiz, unread=self.sheet.problems
                )
            entries[key].rows.append(row)
            if "time" in self._places:
                entries[key].row_times[row.line] = self._cell(cells, "time")
        self.sheet.entries = list(entries.values())
        return self.sheet

    def _times_are_of_attempts(self, found: list[tuple[Row, list[str], int]]) -> set[Person]:
        """The students who answered one exercise at two times, where each time is that of several answers."""
        if "time" not in self._places:
            return set()
        answered: dict[Person, dict[str, set[str]]] = {}
        for row, cells, _ in found:
            answered.setdefault(row.student, {}).setdefault(self._cell(cells, "time"), set()).add(row.exercise)
        students = set()
        for student, by_time in answered.items():
            groups = by_time.values()
            if set.intersection(*groups) and min(map(len, groups)) >= min(2, len(self._labels.ids)):
                students.add(student)
        return students

    def _rows(self) -> Iterator[tuple[Row, list[str], int]]:
        """Each with its cells, and with the count of the headers above it, since sheets may be pasted end to end."""
        places = [self._places.get(name, -1) for name in COLUMNS[1:]]
        for line, cells in self._table.rows:
            self._count(1)
            try:
                cells = self._aligned(self._with_answers_moved_in(cells), places)
                row = Row._make((self._person(cells), *[tidy(cells[at]) for at in places], self._source, line))
                if person := self._answerer(row):
                    yield row if person is row.student else row._replace(student=person), cells, self._headers_seen
            except InputError as error:
                self._refuse(line, cells, error)

    def _answerer(self, row: Row) -> Person | None:
        """Whose answer this row holds. A total holds none, nor does a remark or a header repeated further down."""
        above, self._above = self._above, None
        person, exercise, answer, line = row.student, row.exercise, row.answer, row.line
        if (exercise.lower(), answer.lower()) == self._own_headings and row.fingerprint in ("", "fingerprint"):
            self._headers_seen += 1
            return None
        if self._is_a_remark(row):
            self._pass_over(line, f"{person.name} {exercise}".strip())
            return None
        if person.name and (row.fingerprint or person.name not in _DITTO):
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

    def _is_a_remark(self, row: Row) -> bool:
        if row.fingerprint or (row.question and row.hints):  # The program wrote it, whatever name was typed.
            return False
        if self._labels.index(row.exercise) is None and (self._is_from_a_quiz or is_summary(row.exercise)):
            return True
        return is_summary(row.student.name)

    def _with_answers_moved_in(self, cells: list[str]) -> list[str]:
        """An Excel that expects semicolons shows a blank sheet in one column, so the answers get typed beside it."""
        width, answer_at, data_at = len(self._table.header), self._places["answer"], self._places.get("data")
        is_blank_sheet = width - 1 in (self._places.get("question"), self._places.get("fingerprint"))
        if not (is_blank_sheet and data_at and self._table.delimiter) or len(cells) < width or cells[answer_at].strip():
            return cells
        last, *beside = ";".join(cells[width - 1 :]).split(";")
        typed = [cell for cell in beside if cell.strip()]
        moved = [*cells[: width - 1], last, *typed[2:]]
        if typed:
            moved[answer_at] = typed[0]
            moved[data_at] = typed[1] if len(typed) > 1 else ""
        return moved
