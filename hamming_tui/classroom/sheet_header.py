"""Finding the header of an answer sheet, and what each of its columns holds."""

from functools import lru_cache

from hamming_tui.classroom.exercise_labels import ExerciseLabels
from hamming_tui.classroom.names import NameColumns, plain_words
from hamming_tui.classroom.sheet_rows import COLUMNS
from hamming_tui.disk.tables import Page, Table, find_table
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing

_OTHER_HEADINGS = {
    "exercise": "exercise id|exercise number|exercise no|question number|question no|ex|q|qn|aufgabe|exercice|ejercicio"
    "|question|frage|pregunta|task|problem|item|number|no",
    "answer": "answers|response|student answer|your answer|antwort|reponse|respuesta",
    "data": "data bits|daten|donnees|datos",
    "fingerprint": "fingerprints",
}


class NotASheet(InputError):
    """No header was found."""


class OwnMarks(NotASheet):
    """This is a table that `mark` wrote."""


class Layout:
    def __init__(self, header: tuple[str, ...]) -> None:
        self.names = NameColumns(list(header))
        self.places: dict[str, int] = {}
        """Those of `COLUMNS` that the header has, under any of their headings."""
        headings = [plain_words(cell[:80]) for cell in header]
        for name in COLUMNS[1:]:
            wanted = (name, *_OTHER_HEADINGS.get(name, name).split("|"))
            places = [headings.index(text) for text in wanted if text in headings]
            if free := [at for at in places if at not in self.places.values()]:
                self.places[name] = free[0]
        if "fingerprint" not in self.places:
            self.places.pop("quiz", None)  # In a teacher's own sheet, a column of that name may hold anything.
        self.repeated = [name for name in ("student", *self.places) if headings.count(name) > 1]
        self.missing = ["student"] * (not self.names.used) + [n for n in ("exercise", "answer") if n not in self.places]
        self.row_for_each_answer = "exercise" in self.places and "answer" in self.places
        taken = {*self.names.used, self.places.get("quiz"), self.places.get("fingerprint")}
        self.others = {at: text for at, text in enumerate(header) if text.strip() and at not in taken}
        """The headings that may name exercises, in a sheet with a row for each student."""


layout_of = lru_cache(maxsize=64)(Layout)


def find_sheet(page: Page, labels: ExerciseLabels, needs_names: bool = True) -> Table:
    def is_header(header: list[str]) -> bool:
        layout = layout_of(tuple(header))
        if needs_names and not layout.names.used:
            return False
        return layout.row_for_each_answer or is_marks_header(header) or bool(labels.columns(layout.others)[0])

    table = find_table(page, is_header)
    if table is None:
        raise NotASheet(_why_no_header(page, labels))
    if is_marks_header(table.header):
        raise OwnMarks(f"{page.source} is a table of marks, not an answer sheet, and was passed over.")
    return table


def is_marks_header(header: list[str]) -> bool:
    """Whether `mark --csv` wrote this header, in any release."""
    return {"student", "percent", "score", "out_of", "unanswered", "review", "mistakes"} <= set(header)


def _why_no_header(page: Page, labels: ExerciseLabels) -> str:
    near = find_table(page, lambda header: len(layout_of(tuple(header)).missing) < 2)
    near = near or find_table(page, lambda header: len(layout_of(tuple(header)).missing) < 3 and len(header) > 1)
    missing = layout_of(tuple(near.header)).missing if near else []
    fault = f"has no column called {listing(missing, 'or')}" if missing else "has no header row"
    return (
        f"{page.source} {fault}. An answer sheet starts with the line 'student,exercise,answer,data', or has a column "
        f"for each exercise whose heading starts with its id, as in 'student,{','.join(labels.ids[:3])}'."
    )
