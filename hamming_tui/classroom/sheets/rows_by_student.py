"""Reading a sheet with a row for each student: a web form's export, a teacher's own table, or our workbook."""

import re
from dataclasses import replace

from hamming_tui.classroom.sheets.entries import NO_NAME, Sheet
from hamming_tui.classroom.sheets.fingerprints import code_of, is_same_code
from hamming_tui.classroom.sheets.names import Person, is_summary, plain_words
from hamming_tui.classroom.sheets.sheet_header import FINGERPRINTS
from hamming_tui.classroom.sheets.sheet_reader import SheetReader, tidy
from hamming_tui.classroom.sheets.sheet_rows import Row
from hamming_tui.text.errors import InputError

UNTITLED = "under no heading"
_UNFINISHED = ("in progress", "never submitted", "overdue")
"""What Moodle calls the attempts that it does not mark."""
_DATE = re.compile(r"([0-9]{1,4}([-/.])[0-9]{1,2}\2[0-9]{2,4}|.{0,24} 20[0-9]{2})\b.{0,30}")


class RowForEachStudent(SheetReader):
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
            may_follow_a_repair = at - 1 in headings and headings[at - 1] not in self._labels.without_data
            if is_spare and may_follow_a_repair and at - 1 not in data_at.values():
                data_at.setdefault(headings[at - 1], at)
        columns: dict[str, tuple[str, int, int]] = {}
        for at, text in headings.items():
            if at not in data_at.values():
                name = f"{text}0" if text in columns and f"{text}0" in ids else text  # A spreadsheet cuts 1.10 short.
                columns[name if name not in columns else f"{name} {at}"] = name, at, data_at.get(name, -1)
        return list(columns.values())


def _untitled(at: int) -> str:
    return f"column {at + 1}, {UNTITLED}"
