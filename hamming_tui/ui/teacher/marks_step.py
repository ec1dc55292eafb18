"""Marks: the open reviews first, one at a time, above the table; then the files to take away."""

from collections.abc import Iterable, Iterator
from functools import partial

from textual import events
from textual.containers import Container, VerticalScroll
from textual.widget import Widget

from hamming_tui.classroom.marking.class_marks import ClassMarks
from hamming_tui.classroom.results.report import to_reteach
from hamming_tui.classroom.reviews.review import Choice, Review
from hamming_tui.text.phrases import counted, listing, shortened
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.teacher.marks_table import BY_HAND, MarksTable
from hamming_tui.ui.teacher.review_panel import CHOICE_KEYS, ReviewPanel
from hamming_tui.ui.teacher.saving import offer_to_save
from hamming_tui.ui.teacher.step import Step
from hamming_tui.ui.teacher.widgets import MARKS
from hamming_tui.ui.teacher.work import Work
from hamming_tui.ui.widgets.prose import Paragraph, Prose

_WIDE = 130
_BY_HAND_LEGEND = f"{BY_HAND} marked by hand"
_LEGEND = f"? waits for you   {_BY_HAND_LEGEND}   · not answered   n/a left out of the total"
_MOST_WARNINGS, _LONGEST_WARNING = 2, 280


class MarksStep(Step):
    NAME = MARKS
    HELP = (
        "Where the work can be read in two ways, you are asked, and the marks that hang on it are not final until you "
        f"answer. The mean and the gradebook leave those out. In the table: {_LEGEND}."
    )
    BINDINGS = [
        *(key(name, f"choose({place})") for place, name in enumerate(CHOICE_KEYS)),
        key("0", "all_choices"),
        key("e", "all_evidence"),
        key("up", "move(-1, 0)", meaning="Move in the table.", name="arrows"),
        key("down", "move(1, 0)"),
        key("left", "move(0, -1)"),
        key("right", "move(0, 1)"),
        key("home", "scroll_pages(-100000)"),
        key("end", "scroll_pages(100000)"),
        key("enter", "open_cell", meaning="Show the answer under the cursor, and mark it by hand. So does a click."),
        key("n", "next_review", meaning="Leave this review for later, and see the next."),
        key("v", "toggle_reviews", meaning="Put the reviews away to see the whole table, or bring them back."),
        key("u", "undo", meaning="Undo one of your decisions."),
        key("i", "notes", meaning="Read what marking assumed, skipped or could not apply."),
        key("s", "save", meaning="Take away the marks, the gradebook, the report and the slips."),
    ]

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        self._panel, self._table, self._reteach = ReviewPanel(), MarksTable(self.action_open_cell), Prose(id="reteach")
        self._panel_frame = VerticalScroll(self._panel, id="review", classes="scroller", can_focus=False)
        self._not_applied = Prose()
        self._review: Review | None = None
        self._place = 0
        self._are_reviews_hidden = False

    def contents(self) -> Iterable[Widget]:
        return self._not_applied, self._panel_frame, Container(self._table, self._reteach, id="results")

    def acts_once(self, key: str) -> bool:
        return key in CHOICE_KEYS or super().acts_once(key)

    def draw(self) -> str:
        marks, save = self.work.marking.marks, self.work.outside.save_verb
        self._table.show(marks)
        self._show_review(marks.reviews)
        # An open review needs the room, and no mark is called final while there is one.
        self._not_applied.show(*(() if self._review else self._warnings(marks.not_applied)))
        is_wide = self.app.size.width >= _WIDE
        self.set_class(is_wide, "-wide")
        if is_wide:
            self._reteach.show(*_reteach_in_full(marks))
        else:
            self._reteach.show(*_legend_in_brief(marks), *(() if self._review else _reteach_in_brief(marks)))
        extras = {"u": "Undo"} if marks.settled else {}
        if notes := [*marks.problems, *marks.notes]:
            extras["i"] = counted(len(notes), "note")
        waiting = counted(len(marks.reviews), "review")
        if self._review:
            later = {"n": "Later"} if len(marks.reviews) > 1 else {}
            self.offer(later | {"v": "Whole table", "s": save} | extras, enter_is_first=False)
            return f"Settle {waiting}, so that every mark is final. Pick a choice below."
        if not marks.handed_in and not marks.reviews:
            self.offer({"f3": "Collect"} | extras, enter_is_first=False)
            return "Collect the students' work. There is nothing to mark yet."
        reviews = {"v": f"Show {waiting}"} if marks.reviews else {}
        self.offer(reviews | {"s": save, "enter": "Mark by hand"} | extras, enter_is_first=False)
        if marks.reviews:
            return f"Settle {waiting}, so that every mark is final."
        if marks.problems:
            return f"Look under Collect: {counted(len(marks.problems), 'problem')} kept some work from being marked."
        if marks.not_applied:
            return f"Check what was not applied, below. Then {save.lower()} the marks."
        if unsaved := self.work.marking.unsaved:
            # What was saved before the program was last closed is not known.
            return f"Every mark is final. If you have not yet, {save.lower()} the {listing(unsaved)}."
        return "Nothing: you are done. If more work comes in, add it under Collect."

    def _warnings(self, notes: list[str]) -> Iterator[Paragraph]:
        for note in notes[:_MOST_WARNINGS]:
            yield Paragraph(shortened(self.work.quiz.plainly(note), _LONGEST_WARNING), "changed")
        if len(notes) > _MOST_WARNINGS:
            yield Paragraph(f"Press i for {len(notes) - _MOST_WARNINGS:,} more that could not be applied.", "changed")

    def _show_review(self, reviews: list[Review]) -> None:
        self._place = self._place if self._place < len(reviews) else 0
        earlier = self._review
        self._review = reviews[self._place] if reviews and not self._are_reviews_hidden else None
        self._panel_frame.display = self._review is not None
        if self._review:
            self._panel.show(self._review, f"{self._place + 1} of {len(reviews)}", self.work.quiz.plainly)
            if earlier is None or earlier.id != self._review.id:
                self._panel_frame.scroll_home(animate=False)
                self._table.go_to(set(self._review.students))

    def on_resize(self, event: events.Resize) -> None:
        if self.has_class("-wide") != (event.size.width >= _WIDE):
            self.show()

    def action_choose(self, place: int) -> None:
        if self._review and place < self._panel.choices_shown:
            self.work.attempt(partial(self._decide, self._review, self._review.choices[place]))

    def action_all_choices(self) -> None:
        if review := self._review:
            plainly = self.work.quiz.plainly
            answers = [(plainly(choice.text), partial(self._decide, review, choice)) for choice in review.choices]
            self.work.ask("All the choices", plainly(review.text), *answers)

    def action_all_evidence(self) -> None:
        if self._review:
            self.work.explain("The evidence", "\n".join([self._review.text, "", *self._review.evidence]))

    def _decide(self, review: Review, choice: Choice) -> None:
        self.work.marking.decide(review, choice.id)
        self.work.notify(f"Decided: {shortened(self.work.quiz.plainly(choice.text), 60)}.")

    def action_next_review(self) -> None:
        self._place += 1
        self.show()

    def action_toggle_reviews(self) -> None:
        self._are_reviews_hidden = not self._are_reviews_hidden
        self.show()

    def action_undo(self) -> None:
        self.work.attempt(self._offer_to_undo)

    def _offer_to_undo(self) -> None:
        work = self.work

        def undo(review: Review) -> None:
            work.marking.undo(review)
            ids = [each.id for each in work.marking.marks.reviews]
            self._place, self._are_reviews_hidden = ids.index(review.id) if review.id in ids else 0, False

        answers = [
            (work.quiz.plainly(f"{review.text} You chose: {review.chosen.text}."), partial(undo, review))
            for review in work.marking.latest_decisions()
            if review.chosen
        ]
        if answers:
            work.ask("Undo which decision?", "The latest is first. You will be asked again.", *answers)

    def action_move(self, down: int, across: int) -> None:
        self._table.move(down, across)

    def action_scroll_pages(self, pages: int) -> None:
        if self._review and self._panel_frame.max_scroll_y:
            self._panel_frame.scroll_relative(y=pages * (self._panel_frame.size.height - 1), animate=False)
        else:
            self._table.scroll_rows(pages * self._table.rows_in_view)

    def action_open_cell(self) -> None:
        if (cell := self._table.cell) and self.app.screen is self:
            from hamming_tui.ui.teacher.cell_form import CellForm

            self.work.open_dialog(CellForm(self.work.marking, cell))

    def action_notes(self) -> None:
        self.work.attempt(self._show_notes)

    def _show_notes(self) -> None:
        marks = self.work.marking.marks
        if notes := [*(f"Not marked: {problem}" for problem in marks.problems), *marks.notes]:
            self.work.explain("Notes on the marking", "\n\n".join(notes))

    def action_save(self) -> None:
        self.work.attempt(lambda: offer_to_save(self.work))


def _legend_in_brief(marks: ClassMarks) -> Iterator[Paragraph]:
    if any(mark.by_hand for paper in marks.papers for mark in paper.marks.values()):
        yield Paragraph(_BY_HAND_LEGEND, "faint")


def _reteach_in_brief(marks: ClassMarks) -> Iterator[Paragraph]:
    topics = [f"{each.mistake.name} ({counted(each.students, 'student')})" for each in to_reteach(marks.papers)[:2]]
    if topics:
        yield Paragraph("; ".join(topics) + ".", "", "Teach again:", "accent strong")
    elif hardest := _hardest(marks):
        yield Paragraph(f"{listing(hardest)}.", "", "Hardest:", "accent strong")


def _reteach_in_full(marks: ClassMarks) -> Iterator[Paragraph]:
    if topics := to_reteach(marks.papers):
        yield Paragraph("Teach again", "accent strong")
    for each in topics:
        yield Paragraph(each.mistake.name, "strong")
        yield Paragraph(f"{counted(each.students, 'student')}. {each.lesson}", "faint")
        yield Paragraph()
    if hardest := _hardest(marks):
        yield Paragraph("Hardest", "accent strong")
        yield from map(Paragraph, hardest)
        yield Paragraph()
    if marks.handed_in:
        yield from (Paragraph(part, "faint") for part in _LEGEND.split("   "))


def _hardest(marks: ClassMarks) -> list[str]:
    hard = [each for each in marks.difficulties() if each.right < each.answered]
    return [f"exercise {each.exercise} ({each.right} of {each.answered} right)" for each in hard[:3]]
