"""What is read from an answer sheet, before anything is decided about it."""

from dataclasses import dataclass, field
from functools import cached_property

from hamming_tui.classroom.reviews.review import Doubt, digest
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.sheet_rows import Row

NO_NAME = "(no name)"


@dataclass(eq=False)
class Entry:
    """One person's answers in one sheet: a row of a form, or their rows of a hand-in."""

    person: Person
    """As it was typed in the sheet."""
    source: str
    line: int
    rows: list[Row] = field(default_factory=list)
    cells: list[str] = field(default_factory=list)
    """In place of `rows`, until the columns of a form are matched to the exercises."""
    owner: Person | None = None
    """The student in whose folder a platform put the sheet."""
    quiz: str = ""
    code: str = ""
    """The code on the worksheet."""
    time: str = ""
    """When it was sent, or the platform's number for the attempt."""
    row_times: dict[int, str] = field(default_factory=dict)
    """By line, where each answer has a time of its own."""
    has_every_question: bool = False
    """Whether it has a fingerprint for each question that was handed out, answered or not."""
    unread: list[str] = field(default_factory=list)
    """The problems with rows or files that may hold more of this person's answers."""
    doubts: tuple[Doubt, ...] = ()
    """Open reviews that keep all of its answers from being marked."""
    spelling: str = ""
    """The spelling of the name that gave its random words."""

    def time_of(self, row: Row) -> str:
        return self.row_times.get(row.line, self.time)

    @property
    def location(self) -> str:
        return f"{self.source}, line {self.line}"

    @property
    def is_one_row(self) -> bool:
        return self.rows[0].line == self.rows[-1].line and (len(self.rows) > 1 or bool(self.cells))

    @cached_property
    def answered(self) -> list[Row]:
        return [row for row in self.rows if not row.is_blank]

    @cached_property
    def content(self) -> frozenset[tuple[str, ...]]:
        return frozenset((row.exercise, row.answer, row.data) for row in self.answered)

    @property
    def key(self) -> str:
        """Tells it from this person's other entries, wherever its file lies."""
        return digest([self.time, *sorted(self.content)])

    @property
    def in_brief(self) -> str:
        when = f" ({self.time})" if self.time else ""
        answers = " | ".join(row.written for row in self.answered[:4])
        return f"{self.location}{when}: {answers}{' | ...' if len(self.answered) > 4 else ''}"


@dataclass
class Sheet:
    source: str
    entries: list[Entry] = field(default_factory=list)
    header: list[str] = field(default_factory=list)
    title: str = ""
    """A worksheet's own."""
    other_titles: list[str] = field(default_factory=list)
    """Those of the other worksheets in its workbook."""
    headings: dict[int, str] = field(default_factory=dict)
    """Those that may have answers under them, if the columns are still to be matched to the exercises."""
    problems: list[str] = field(default_factory=list)
    """The rows that could not be read."""
    unread_rows: dict[str, str] = field(default_factory=dict)
    """The text of each of those rows, by its problem."""
    notes: list[str] = field(default_factory=list)

    @property
    def rows(self) -> list[Row]:
        return sorted((row for entry in self.entries for row in entry.rows), key=lambda row: row.line)
