"""One student's answer to one exercise, with a mark by hand."""

from collections.abc import Iterable, Iterator

from textual import events
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widget import Widget

from hamming_tui.classroom.marking.marks import Mark
from hamming_tui.desk.marking import Marking
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.extras import Drawn
from hamming_tui.text.phrases import in_figures, shortened
from hamming_tui.tutor.feedback import diagnosis, headline
from hamming_tui.ui.dialogs.form import Form, field
from hamming_tui.ui.teacher.marks_table import Cell
from hamming_tui.ui.widgets.grid import Grid
from hamming_tui.ui.widgets.keys import Keys
from hamming_tui.ui.widgets.prose import Paragraph, Prose
from hamming_tui.ui.widgets.text_box import TextBox

_LONGEST_TEXT = 300
_ROWS_BESIDE_THE_GRID = 30
_ROWS_OF_THE_FORM = 9
_MORE = Binding("pagedown", "scroll_pages(1)", "More", key_display="pgdn", priority=True)
_TAKE_BACK = Binding("ctrl+r", "take_back", "Take back", priority=True)


class _MarksBox(TextBox):
    def check_consume_key(self, key: str, character: str | None) -> bool:
        """The brackets are left to scroll a long word."""
        return character not in ("[", "]") and super().check_consume_key(key, character)


class CellForm(Form[bool]):
    BINDINGS = [
        _MORE,
        _TAKE_BACK,
        Binding("pageup", "scroll_pages(-1)", priority=True),
        Binding("left_square_bracket", "scroll_word(-1)", priority=True),
        Binding("right_square_bracket", "scroll_word(1)", priority=True),
    ]

    def __init__(self, marking: Marking, cell: Cell) -> None:
        paper, exercise = self._cell = cell
        super().__init__(f"{paper.student.label}, exercise {exercise.id}")
        self._marking, self._mark = marking, paper.marks.get(exercise.id)
        by_hand = self._mark.by_hand if self._mark else None
        self._marks = _MarksBox(
            in_figures(by_hand.marks) if by_hand else "", f"optional, from 0 to {in_figures(exercise.marks)}"
        )
        self._comment = TextBox(by_hand.comment if by_hand else "", "optional, for the student's slip")
        self._grid = Grid()
        self._answer = VerticalScroll(*self._answer_widgets(), id="answer", can_focus=False)
        self.BUTTONS = [*Form.BUTTONS[:2], _TAKE_BACK] if by_hand else Form.BUTTONS

    def _answer_widgets(self) -> Iterator[Widget]:
        mark = self._mark
        graded = mark.graded if mark else None
        exercise = graded.exercise if graded else self._cell.exercise
        yield Prose(Paragraph(shortened(exercise.wording, _LONGEST_TEXT)), *_written(exercise, mark))
        self._grid.rows_kept_free = _ROWS_BESIDE_THE_GRID
        self._grid.show(exercise.graded_picture(graded.answer) if graded and isinstance(exercise, Drawn) else None)
        yield self._grid
        remarks = [Paragraph(self._marking.quiz.plainly(mark.review), "changed")] if mark and mark.review else []
        if graded:
            remarks += [Paragraph(line, label="• ") for line in diagnosis(*graded, on_paper=True)]
        yield Prose(*remarks)

    def fields(self) -> Iterable[Widget]:
        return field("Mark by hand", self._marks), field("Comment", self._comment)

    def contents(self) -> Iterable[Widget]:
        return self._answer, *self.fields(), self.message

    def on_resize(self, event: events.Resize) -> None:
        self._answer.styles.max_height = max(3, event.size.height - _ROWS_OF_THE_FORM)
        self.call_after_refresh(self._offer_more)

    def _offer_more(self) -> None:
        self.query_one(Keys).show([*self.BUTTONS, _MORE] if self._answer.max_scroll_y else self.BUTTONS)

    def action_scroll_pages(self, pages: int) -> None:
        self._answer.scroll_relative(y=pages * max(1, self._answer.size.height - 2), animate=False)

    def action_scroll_word(self, pages: int) -> None:
        if self._grid.scrolls:
            self._grid.scroll_by_pages(pages)

    def action_take_back(self) -> None:
        self._marks.value = self._comment.value = ""
        self.action_submit()

    def result(self) -> bool:
        self._marking.mark_by_hand(*self._cell, self._marks.value, self._comment.value)
        return True


def _written(exercise: Exercise, mark: Mark | None) -> Iterator[Paragraph]:
    verdict = f"  {headline(mark.graded.grade)}" if mark and mark.graded and not mark.review else ""
    written = shortened(mark.written, _LONGEST_TEXT) if mark and mark.written else "no answer"
    yield Paragraph(verdict, "good" if mark and mark.right else "changed", written, label="Written  ")
    yield Paragraph(shortened(exercise.short_answer, _LONGEST_TEXT), "good", label="Right    ")
