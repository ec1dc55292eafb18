"""How a question, its feedback and the summary are laid out. What the keys do to them is in `question`."""

from collections.abc import Iterable
from dataclasses import replace

from textual.widget import Widget

from hamming_tui.picture import Picture
from hamming_tui.session.session import Session
from hamming_tui.tasks.base.extras import Drawn
from hamming_tui.tasks.base.prompts import Entry, Prompt
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.question_run import QuestionRun
from hamming_tui.ui.drawing.spans import Span
from hamming_tui.ui.pages.answer_page import AnswerPage
from hamming_tui.ui.pages.question_text import FIXED_ROWS, feedback, notes, rows_needed
from hamming_tui.ui.terminal import LOW, NARROW, USUAL_HEIGHT
from hamming_tui.ui.widgets.banner import Banner
from hamming_tui.ui.widgets.prose import Paragraph, Prose

_LONGEST_PINNED_QUESTION = 200


class QuestionView(AnswerPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._question, self._notes = Prose(id="question"), Prose()
        self._said: list[Paragraph] = []
        """A hint, the remark on a guided step, or the reason why a reply was not taken."""
        self._banner = Banner()
        self._shown: Attempt | None = None
        self._last_prompt: Prompt | None = None
        self._scrolled_for: object = None

    @property
    def run(self) -> QuestionRun:
        raise NotImplementedError

    @property
    def asked(self) -> Prompt | None:
        """What the learner is to enter now."""
        return None if self.run.over else self.run.attempt.prompt

    def status(self) -> str:
        """What stands after the question's place in the heading."""
        raise NotImplementedError

    def introduction(self) -> list[Paragraph]:
        return []

    def summary_title(self) -> str:
        raise NotImplementedError

    def summary_details(self) -> list[Paragraph]:
        return []

    def scene(self) -> object:
        return self._shown, self.asked, self._said

    def contents(self) -> Iterable[Widget]:
        return self._question, self._notes, self._banner, self.grid, self.remarks, self.prompt, self.box, self.buttons

    def on_resize(self, _event: object) -> None:
        self._scrolled_for = None
        self.draw()

    def draw(self) -> None:
        if self.run.over:
            self._draw_summary()
            return
        attempt, prompt = self.run.attempt, self.run.attempt.prompt
        if attempt is not self._shown:
            self._begin(attempt)
        remarks = [*self._said, *feedback(attempt)]
        self.draw_heading()
        self._draw_question(attempt, crowded=bool(remarks))
        self._draw_picture(attempt, remarks)
        if prompt != self._last_prompt and prompt and prompt.entry is Entry.PICK:
            self.grid.move(-len(prompt.start))
        self._last_prompt = prompt
        self.show_box(prompt is not None and prompt.entry is Entry.BOX, prompt.keypad if prompt else ())
        self.remarks.show(*remarks)
        self.prompt.show(*([Paragraph(prompt.shown or prompt.spoken, "accent")] if prompt else []))
        self._scroll(attempt)

    def _begin(self, attempt: Attempt) -> None:
        self._shown, self._said = attempt, []
        self.box.value = attempt.draft.text
        self.box.cursor_position = len(attempt.draft.text)
        self.enter_box()
        self.grid.show(None)

    def _scroll(self, attempt: Attempt) -> None:
        """Only for something new to read: a flip must not move the word from under the pointer."""
        if self.scene() == self._scrolled_for:
            return
        self._scrolled_for = self.scene()
        if self._said or attempt.answer:
            self.keep_end_in_view()
        else:
            self.keep_start_in_view()

    def _draw_question(self, attempt: Attempt, crowded: bool) -> None:
        """When there are remarks to read, the notes make room, and the question stays while the rest scrolls."""
        wording, height = attempt.exercise.wording, self.app.size.height
        self._question.show(Paragraph(wording, "strong"))
        setting = [self._setting()] if height < LOW else []
        introduction = [] if crowded or attempt.grade else self.introduction()
        self._notes.show(*setting, *introduction, *notes(attempt))
        self.remove_class("-long")
        has_room = len(wording) <= _LONGEST_PINNED_QUESTION and height >= USUAL_HEIGHT
        self.set_class(crowded and has_room, "-pinned")

    def _draw_picture(self, attempt: Attempt, remarks: list[Paragraph]) -> None:
        picture: Picture | None = attempt.picture
        width, height = self.app.size
        self.set_class(rows_needed(attempt, picture, remarks, width) > height, "-tight")
        if picture and attempt.can_withdraw and height < LOW:
            # The data is read from the repaired word, which the checks would push out of view.
            picture = replace(picture, lines=())
        self.grid.show(picture)
        given, result = attempt.exercise.banner if isinstance(attempt.exercise, Drawn) and not picture else ("", "")
        texts = Span(given, "accent"), Span(result if attempt.grade else "", "good")
        self._banner.show(*(span for span in texts if span.text))

    def draw_heading(self) -> None:
        place, status = self.run.heading, self.status()
        width, height = self.app.size
        if (width < NARROW or height < USUAL_HEIGHT) and len(f" {place} {status} ") > width:
            place = place.partition(":")[0]
        setting = [] if height < LOW else [self._setting()]
        self.heading.show(Paragraph(status, "faint", place, "accent strong"), *setting)

    def _setting(self) -> Paragraph:
        exercise = self.run.attempt.exercise
        differences = self.session.convention.differences(exercise.convention).keys() - {"secded"}
        if exercise.rivals and differences:
            return Paragraph(f"This question uses {exercise.convention}.", "changed")
        return Paragraph(exercise.setting)

    def _draw_summary(self) -> None:
        *lines, score = self.run.summary()
        paragraphs = [*map(Paragraph, lines), *self.summary_details()]
        self._banner.show(Span(self.run.tally, "accent"))
        if self._shown:
            self.keep_start_in_view()
        self._shown = self._scrolled_for = None
        self.heading.show(Paragraph(self.summary_title(), "accent strong"))
        self._question.show(Paragraph(score, "strong"))
        self._notes.show()
        self.remove_class("-pinned", "-tight")
        self.grid.show(None)
        self.show_box(False)
        self.remarks.show(*paragraphs)
        self.set_class(FIXED_ROWS + len(paragraphs) >= self.app.size.height, "-long")
        self.prompt.show()
