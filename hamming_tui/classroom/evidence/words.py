"""Which spelling of a name gave a student's random words. A code, a fingerprint or a question shows it."""

from collections.abc import Sequence
from dataclasses import replace

from hamming_tui.classroom.evidence.paper_index import PaperIndex
from hamming_tui.classroom.evidence.register import Student
from hamming_tui.classroom.evidence.spellings import Speller, Spellings, distinct
from hamming_tui.classroom.evidence.words_from_answers import Unproven, Weigher
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import Doubt
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.fingerprints import is_same_code
from hamming_tui.classroom.sheets.sheet_rows import Row, place_rows
from hamming_tui.classroom.sheets.versions import Versions

_ENOUGH_TO_SHOW = 6
_MOST_SEARCHED = 300


def find_words(students: list[Student], versions: Versions, handed_out: Sequence[str], docket: Docket) -> None:
    """Gives each entry its spelling, or else a doubt."""
    if not versions.random_ids:
        return
    speller = Speller(handed_out)
    classmates = distinct([*handed_out, *(student.person.name for student in students)])
    proofs = _Proofs(versions, classmates)
    found: dict[Entry, str | Doubt] = {}
    unproven: list[Unproven] = []
    typed_in: list[tuple[Unproven, str]] = []
    for student in students:
        for entry in (entry for entry in student.entries if entry.answered and not entry.doubts):
            spellings = speller.spellings(student.person.name, entry.person.name)
            if (spelling := proofs.spelling_of(entry, spellings)) is None:
                unproven.append(Unproven(student, entry, spellings))
            elif entry.has_every_question:
                typed_in.append((Unproven(student, entry, spellings), spelling))
            else:
                found[entry] = spelling
    weigher = Weigher(unproven, classmates, speller, versions, docket)
    found |= {each.entry: weigher.spelling_of(each, proofs.has_a_false_code(each.entry)) for each in unproven}
    found |= {each.entry: weigher.confirmed(each, printed) for each, printed in typed_in}
    on_another_paper = {each.entry for each, printed in typed_in if found[each.entry] != printed}
    for student in students:
        student.entries = [
            _with_words(entry, found.get(entry, ""), entry in on_another_paper) for entry in student.entries
        ]


def _with_words(entry: Entry, found: str | Doubt, is_on_another_paper: bool) -> Entry:
    if isinstance(found, Doubt):
        return replace(entry, doubts=(found,))
    if is_on_another_paper:
        rows = [row._replace(question="", fingerprint="") for row in entry.rows]
        return replace(entry, spelling=found, rows=rows, has_every_question=False)
    return replace(entry, spelling=found)


class _Proofs:
    def __init__(self, versions: Versions, classmates: list[str]) -> None:
        self._versions, self._classmates = versions, classmates
        self._any_code_fits = False
        self._papers = PaperIndex(versions, classmates[:_MOST_SEARCHED])

    def spelling_of(self, entry: Entry, spellings: Spellings) -> str | None:
        """None if the sheet does not show it."""
        own = distinct([spellings["typed"], *spellings.values()])
        if rows := [row for row in entry.rows if row.names_its_question and self._may_be_random(row)]:
            return self._by_questions(rows[:: 1 + len(rows) // _ENOUGH_TO_SHOW], own)
        # A student who wrote on another's worksheet has that one's code.
        for spelling in (*own, *self._classmates) if entry.code else ():
            if is_same_code(self._versions.code(spelling), entry.code):
                self._any_code_fits = True
                return spelling
        return None if any(map(self._may_be_random, entry.answered)) else own[0]

    def has_a_false_code(self, entry: Entry) -> bool:
        """For an entry that has no proof. If nobody's code fits, it is the file that has changed."""
        return bool(entry.code) and self._any_code_fits

    def _by_questions(self, rows: list[Row], own: list[str]) -> str:
        """The spelling that gives most of these questions. The others were edited, which marking will ask about."""
        strays: dict[str, int] = {}
        for spelling in own:
            strays[spelling] = len(self._versions.place(rows, spelling).strays)
            if not strays[spelling]:
                return spelling
        # The name on the sheet may have been corrected since, or the paper may be a classmate's.
        best, most_placed = min(strays, key=strays.__getitem__), self._papers.most_placed(rows)
        for name in self._classmates[:_MOST_SEARCHED]:
            may_be_better = name not in strays and len(rows) - most_placed[name] < strays[best]
            if may_be_better and place_rows(self._versions.of(name), self._versions.labels, rows)[0]:
                strays[name] = len(self._versions.place(rows, name).strays)
                best = min(best, name, key=strays.__getitem__)
        return best

    def _may_be_random(self, row: Row) -> bool:
        index = self._versions.labels.index(row.exercise)
        return index is None or self._versions.labels.ids[index] in self._versions.random_ids
