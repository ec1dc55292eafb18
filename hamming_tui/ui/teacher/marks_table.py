"""Students by exercises. Only the rows and columns in view are drawn, so a large class costs no more."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size
from textual import events

from hamming_tui.classroom.marking.class_marks import ClassMarks
from hamming_tui.classroom.marking.marks import Paper
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.phrases import in_figures
from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.teacher.widgets import fitted
from hamming_tui.ui.widgets.painted import Painted

BY_HAND = "†"
_HEADING_AND_MEAN = 2
_NARROWEST_CELL, _ROOMY_CELL, _WIDEST_CELL = 5, 8, 12
_TOTAL_WIDTH = 17
_ROWS_PER_WHEEL_STEP = 3
_EARLIER, _LATER, _UP, _DOWN = -1, -2, -3, -4
"""What a click can mean, besides the number of a cell."""


class Cell(NamedTuple):
    paper: Paper
    exercise: Exercise


class MarksTable(Painted):
    def __init__(self, open_cell: Callable[[], None]) -> None:
        super().__init__()
        self._open_cell = open_cell
        self._marks: ClassMarks | None = None
        self._papers: list[Paper] = []
        self._ids: list[str] = []
        self._means: dict[str, float] = {}
        self._longest_name = 0
        self._row = self._column = self._top = self._left = 0

    def show(self, marks: ClassMarks) -> None:
        if marks is not self._marks:
            self._marks, self._ids = marks, list(marks.ids)
            self._papers = [*marks.handed_in, *marks.missing]
            self._means = {each.exercise: each.mean_score for each in marks.difficulties()}
            self._longest_name = max((cell_len(paper.student.label) for paper in self._papers), default=0)
            self.move(0, 0)

    @property
    def cell(self) -> Cell | None:
        if not self._papers:
            return None
        paper = self._papers[self._row]
        return Cell(paper, paper.exercises[self._column])

    @property
    def rows_in_view(self) -> int:
        return max(1, self.size.height - _HEADING_AND_MEAN)

    def move(self, down: int, across: int) -> None:
        self._row = max(0, min(len(self._papers) - 1, self._row + down))
        self._column = max(0, min(len(self._ids) - 1, self._column + across))
        if not self.size.width:  # It is not laid out yet.
            return
        self._top = _first_in_view(self._top, self._row, self.rows_in_view, len(self._papers))
        self._left = _first_in_view(self._left, self._column, self._widths(self.size.width)[2], len(self._ids))
        self.repaint()

    def go_to(self, labels: Collection[str]) -> None:
        """Put the cursor on the first answer of these students that is not final."""
        row = next((row for row, paper in enumerate(self._papers) if paper.student.label in labels), self._row)
        waiting = (name for name, mark in self._papers[row].marks.items() if not mark.final)
        name = next(waiting, self._ids[self._column])
        self.move(row - self._row, self._ids.index(name) - self._column)

    def scroll_rows(self, rows: int) -> None:
        self._top += rows
        self.move(rows, 0)

    def chosen(self, target: int) -> None:
        columns = self._widths(self.size.width)[2]
        if target in (_UP, _DOWN):
            self.scroll_rows(self.rows_in_view if target == _DOWN else -self.rows_in_view)
        elif target in (_EARLIER, _LATER):
            by = columns if target == _LATER else -columns
            self._left += by
            self.move(0, by)
        else:
            self._row, self._column = divmod(target, len(self._ids))
            self.repaint()
            self._open_cell()

    def on_resize(self) -> None:
        self.move(0, 0)

    def on_mouse_scroll_down(self, event: events.MouseEvent) -> None:
        event.stop()
        self.scroll_rows(_ROWS_PER_WHEEL_STEP)

    def on_mouse_scroll_up(self, event: events.MouseEvent) -> None:
        event.stop()
        self.scroll_rows(-_ROWS_PER_WHEEL_STEP)

    def _widths(self, width: int) -> tuple[int, int, int]:
        """The width of the names and of each cell, and how many cells fit."""
        names = max(len("Mean of 300 ▼ 300 "), min(self._longest_name + 1, width // 3 - 2))
        room = width - names - _TOTAL_WIDTH - len("◄ ►")
        for_headings = min(_WIDEST_CELL, max(map(cell_len, self._ids), default=0) + 1)
        cell = max(_NARROWEST_CELL, for_headings, min(_ROOMY_CELL, room // max(1, len(self._ids))))
        return names, cell, max(1, room // cell)

    def paint(self, width: int) -> list[Line]:
        if not (self._marks and self._papers):
            return []
        names, cell, count = self._widths(width)
        columns = range(self._left, min(len(self._ids), self._left + count))
        rows = range(self._top, min(len(self._papers), self._top + self.rows_in_view))
        lines = [self._heading(names, cell, columns)]
        for row in rows:
            paper, is_current = self._papers[row], row == self._row
            name = Span(fitted(paper.student.label, names), "" if paper.handed_in else "faint", row * len(self._ids))
            line = [name, _total(paper), Span(" ")]
            for column in columns:
                text, tones = _cell_text(paper, paper.exercises[column])
                if is_current and column == self._column:
                    tones += " cursor"
                line.append(Span(text.center(cell), tones, row * len(self._ids) + column))
            lines.append([span._replace(tones=f"column {span.tones}") for span in line] if is_current else line)
        return [*lines, self._footing(self._marks, names, cell, columns, len(self._papers) - rows.stop)]

    def _heading(self, names: int, cell: int, columns: range) -> Line:
        above = f"▲ {self._top} " if self._top else ""
        return [
            Span("Student".ljust(names - len(above)), "chip strong"),
            Span(above, "chip accent", _UP),
            Span("Total".center(_TOTAL_WIDTH), "chip strong"),
            Span("◄" if columns.start else " ", "chip accent", _EARLIER),
            *(Span(_centred(self._ids[column], cell), "chip strong") for column in columns),
            Span(" ►" if columns.stop < len(self._ids) else "", "chip accent", _LATER),
        ]

    def _footing(self, marks: ClassMarks, names: int, cell: int, columns: range, hidden: int) -> Line:
        below = f"▼ {hidden} " if hidden else ""
        means = (self._means.get(self._ids[column]) for column in columns)
        return [
            Span(f"Mean of {len(marks.final)}".ljust(names - len(below)), "chip strong"),
            Span(below, "chip accent", _DOWN),
            Span(
                ("" if marks.mean is None else f"{in_figures(marks.mean, 0)}% ").rjust(_TOTAL_WIDTH) + " ",
                "chip strong",
            ),
            *(Span(("" if mean is None else f"{in_figures(100 * mean, 0)}%").center(cell), "chip") for mean in means),
        ]


def _centred(text: str, width: int) -> str:
    text = fitted(text, width - 1).rstrip()
    return set_cell_size(" " * ((width - cell_len(text)) // 2) + text, width)


def _first_in_view(first: int, cursor: int, room: int, count: int) -> int:
    """The nearest start that keeps the cursor in view and leaves no room unused."""
    with_cursor = min(cursor, max(first, cursor - room + 1))
    return max(0, min(with_cursor, count - room))


def _total(paper: Paper) -> Span:
    totals = paper.totals
    if not paper.final:
        text, tones = "not final", "changed"
    elif not paper.handed_in:
        text, tones = "not handed in", "faint"
    else:
        text, tones = f"{in_figures(totals.score)} of {in_figures(totals.out_of)} {totals.percent:3}%", ""
    return Span(f"{text} ".rjust(_TOTAL_WIDTH), tones)


def _cell_text(paper: Paper, exercise: Exercise) -> tuple[str, str]:
    mark = paper.marks.get(exercise.id)
    if mark is None:
        return "·", "faint"
    if not mark.final:
        return "?", "changed"
    if mark.score is None:
        return "n/a", "faint"
    earned = in_figures(mark.score * exercise.marks)
    tones = "good" if mark.score == 1 else "bad" if mark.score == 0 else ""
    return f"{earned}{BY_HAND}" if mark.by_hand else earned, tones
