"""Reading a sheet with a row for each answer, whether a quiz wrote it or a teacher typed it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from hamming_tui.classroom.sheets.entries import Entry, Sheet
from hamming_tui.classroom.sheets.names import Person, is_summary
from hamming_tui.classroom.sheets.sheet_reader import SheetReader, tidy
from hamming_tui.classroom.sheets.sheet_rows import COLUMNS, Row
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing
from hamming_tui.text.user_text import match_key

_DITTO = ('"', "''", "“", "”", "〃", "ditto")


class RowForEachAnswer(SheetReader):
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


@lru_cache(maxsize=1024)
def _same_for(person: Person) -> tuple[str, ...]:
    """Equal for rows whose names differ only in letter case or spacing."""
    return match_key(person.name), match_key(person.id), match_key(person.email), match_key(person.group)
