"""Finding the header of an answer sheet, and what each of its columns holds."""

from collections.abc import Sequence
from functools import lru_cache

from hamming_tui.classroom.sheets.headings import HeadingReader
from hamming_tui.classroom.sheets.names import NameColumns, plain_words
from hamming_tui.classroom.sheets.sheet_rows import COLUMNS
from hamming_tui.disk.tables import Page, Table, find_table
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing

PAPER_CODE, FINGERPRINTS = "paper code", "fingerprints"

_HEADINGS = {
    "exercise": "exercise|exercise id|exercise number|exercise no|question number|question no|ex|q|qn|aufgabe|exercice"
    "|ejercicio|question|frage|pregunta|task|problem|item|number|no",
    "answer": "answer|answers|response|student answer|your answer|antwort|reponse|respuesta",
    "data": "data|data bits|daten|donnees|datos",
    **{name: name for name in COLUMNS[4:]},
    "code": f"{PAPER_CODE}|code|worksheet code|sheet code|paper",
    "time": "attempt|timestamp|started|started on|start time|submitted|completed|date|time|zeitstempel|begonnen"
    "|begonnen am|startzeit|horodateur|commence|commence le|heure de debut|marca temporal|comenzado el|hora de inicio"
    "|completion time|submission date|submission time|date submitted|submitted at|submitted on",
    "status": "status|state",
}
_ABOUT_A_STUDENTS_ROW = ("quiz", "code", "time")


class NotASheet(InputError):
    """No header was found."""


class OwnMarks(NotASheet):
    """This is a table that `mark` wrote."""


class Layout:
    """The columns of a header, by what they are called."""

    def __init__(self, header: tuple[str, ...], ids: tuple[str, ...]) -> None:
        self.places: dict[str, int] = {}
        """Where each of `_HEADINGS` stands, if the header has it."""
        as_written, header = header, tuple(text if text in ids else text.strip().lower() for text in header)
        self.is_own_workbook = FINGERPRINTS in header and (FINGERPRINTS not in ids or header.count(FINGERPRINTS) > 1)
        if self.is_own_workbook:
            about_the_student = self._read_own_workbook(header, ids)
        else:
            about_the_student = self._read_any_header(header, ids)
        self.names = NameColumns([text if at in about_the_student else "" for at, text in enumerate(header)])
        self.row_for_each_answer = "exercise" in self.places and "answer" in self.places
        self.missing = [name for name in ("exercise", "answer") if name not in self.places]
        if not self.names.used:
            self.missing.insert(0, "student")
        taken = {*self.names.used, *(self.places.get(name) for name in (*_ABOUT_A_STUDENTS_ROW, "fingerprint"))}
        self.others = {at: text for at, text in enumerate(as_written) if text.strip() and at not in taken}
        """The headings that may name exercises, in a sheet with a row for each student."""
        plain = [plain_words(text[:80]) for text in header]
        self.repeated = [name for name in ("student", *self.places) if name in COLUMNS and plain.count(name) > 1]

    def _read_own_workbook(self, header: tuple[str, ...], ids: tuple[str, ...]) -> list[int]:
        """An exercise may have any id, `email` too. So our own columns are those at the two ends that are left over."""

        def is_ours(name: str) -> bool:
            return header.count(name) > ids.count(name)

        last = {text: at for at, text in enumerate(header)}
        self.places = {"fingerprint": last[FINGERPRINTS]}
        ends_as_handed_out = header[-3:] == (PAPER_CODE, "quiz", FINGERPRINTS)
        for name, text in (("quiz", "quiz"), ("code", PAPER_CODE)):
            if ends_as_handed_out or is_ours(text):
                self.places[name] = last[text]
        if header[0] != "student" and not is_ours("student"):  # The teacher has called it something else.
            return [at for at, text in enumerate(header) if text not in ids]
        tags = [header.index("student")]
        for name in ("id", "email"):
            if is_ours(name) and header.index(name) == tags[-1] + 1:
                tags.append(header.index(name))
        return tags

    def _read_any_header(self, header: tuple[str, ...], ids: tuple[str, ...]) -> list[int]:
        plain = [plain_words(text[:80]) for text in header]
        for name, spellings in _HEADINGS.items():
            places = [plain.index(text) for text in spellings.split("|") if text in plain]
            if free := [at for at in places if at not in self.places.values()]:
                self.places[name] = free[0]
        if "fingerprint" not in self.places:
            self.places.pop("quiz", None)  # In a teacher's own sheet, a column of that name may hold anything.
        everything = list(range(len(header)))
        if "exercise" in self.places and "answer" in self.places:
            return everything
        # A heading that is an exercise's id holds its answers, as long as another one gives the names.
        self.places = {name: at for name, at in self.places.items() if header[at].strip() not in ids}
        no_ids = [at for at in everything if header[at].strip() not in ids or header.index(header[at]) < at]
        return no_ids if NameColumns([header[at] for at in no_ids]).used else everything


layout_of = lru_cache(maxsize=64)(Layout)


def find_sheet(page: Page, ids: Sequence[str], headings: HeadingReader | None, needs_names: bool = True) -> Table:
    """With no reader of `headings`, only a sheet with a row for each answer is found."""

    def layout(header: list[str]) -> Layout:
        return layout_of(tuple(header), tuple(ids))

    def is_header(header: list[str]) -> bool:
        if needs_names and not layout(header).names.used:
            return False
        if layout(header).row_for_each_answer or is_marks_header(header):
            return True
        if headings is None or layout(header).is_own_workbook:
            return headings is not None
        return any(
            heading.labelled is not None or heading.number or heading.quotes or heading.is_question
            for heading in headings.read(layout(header).others)
        )

    table = find_table(page, is_header)
    if table and is_marks_header(table.header):
        raise OwnMarks(f"{page.source} is a table of marks, not an answer sheet, and was passed over.")
    if table:
        return table
    near = find_table(page, lambda header: len(layout(header).missing) < 2)
    near = near or find_table(page, lambda header: len(layout(header).missing) < 3 and len(header) > 1)
    missing = layout(near.header).missing if near else []
    fault = f"has no column called {listing(missing, 'or')}" if missing else "has no header row"
    raise NotASheet(
        f"{page.source} {fault}. An answer sheet starts with the line 'student,exercise,answer,data', or has a column "
        f"for each exercise whose heading starts with its id, as in 'student,{','.join(ids[:3])}'."
    )


def is_marks_header(header: list[str]) -> bool:
    """Whether `mark --csv` wrote this header, in any release."""
    return {"student", "percent", "score", "out_of", "unanswered", "review", "mistakes"} <= set(header)
