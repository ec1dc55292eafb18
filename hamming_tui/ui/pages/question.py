"""One question after another, and a summary: all that Quiz and Drill have in common."""

from collections.abc import Iterable

from textual import events
from textual.binding import Binding
from textual.widget import Widget
from textual.widgets import Input

from hamming_tui.session.session import Session
from hamming_tui.tasks.base.prompts import Entry, Prompt
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.question_run import QuestionRun
from hamming_tui.ui.pages.answer_page import AnswerPage
from hamming_tui.ui.pages.page import BUTTON, key
from hamming_tui.ui.widgets.prose import Paragraph, Prose

LEVEL_HELP = (
    "There are three levels of help: guided takes you through one check at a time, lines shows the checks but not "
    "their verdicts, and bare gives the word alone, as in an exam. An unreadable answer costs nothing."
)
_WHILE_OPEN = ("hint", "skip", "level")
_WHEN_GRADED = ("advance", "walkthrough")

# Each page copies these into its own list: in Textual, a subclass's binding hides its parent's for the same key.
QUESTION_KEYS = [
    key("enter", "submit", "Submit", "Submit your answer; afterwards, go on to the next question.", id=BUTTON),
    key("enter,n", "advance", "Next", id=BUTTON),
    key("escape", "withdraw", "Change the repair", "Go back from the data to the repair.", "esc", BUTTON),
    key("space", "toggle_bit", "Flip", "Flip the bit under the cursor."),
    key("h", "hint", "Hint", "The next step of the working. Hints are recorded."),
    key("s,n", "skip", "Skip", "Leave this question."),
    key("g", "level", "Guidance", "Switch the level of help."),
    key("w", "walkthrough", "Walkthrough", "Work through a finished question step by step.", id=BUTTON),
]


class QuestionPage(AnswerPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._question = Prose()
        self._said: list[Paragraph] = []
        """A hint, the word on a step, or why an answer came back."""
        self._shown: Attempt | None = None

    @property
    def run(self) -> QuestionRun:
        raise NotImplementedError

    @property
    def asked(self) -> Prompt | None:
        """What the learner is to enter now."""
        return None if self.run.over else self.run.attempt.prompt

    @property
    def is_graded(self) -> bool:
        return not self.run.over and self.run.attempt.grade is not None

    def status(self) -> str:
        """What stands after the question's place in the heading."""
        raise NotImplementedError

    def introduction(self) -> list[Paragraph]:
        return []

    def summary_title(self) -> str:
        raise NotImplementedError

    def summary_details(self) -> list[Paragraph]:
        return []

    def contents(self) -> Iterable[Widget]:
        return self._question, self.grid, self.remarks, self.prompt, self.box, self.buttons

    def draw(self) -> None:
        if self.run.over:
            self._draw_summary()
            return
        attempt, exercise = self.run.attempt, self.run.attempt.exercise
        is_new = attempt is not self._shown
        if is_new:
            self._shown, self._said = attempt, []
            self.box.value = attempt.draft.text
            self.box.cursor_position = len(attempt.draft.text)
            self.grid.show(None)
        self.draw_heading()
        note = [Paragraph(exercise.note, "note")] if exercise.note and not attempt.grade else []
        self._question.show(*self.introduction(), Paragraph(exercise.wording, "strong"), *note)
        self.grid.show(attempt.picture)
        prompt = attempt.prompt
        self.show_box(prompt is not None and prompt.entry is Entry.BOX)
        self.remarks.show(*self._said, *_feedback(attempt))
        self.prompt.show(*([Paragraph(prompt.shown or prompt.spoken, "accent")] if prompt else []))
        if is_new and not attempt.grade:
            self.body.scroll_home(animate=False)
        elif self._said or attempt.answer:
            self.keep_end_in_view()

    def draw_heading(self) -> None:
        exercise = self.run.attempt.exercise
        setting = Paragraph(exercise.setting)
        if exercise.rivals and self.session.convention.differences(exercise.convention).keys() - {"secded"}:
            setting = Paragraph(str(exercise.convention), "changed", "Mind:", "changed")
        self.heading.show(Paragraph(self.status(), "faint", self.run.heading, "accent strong"), setting)

    def _draw_summary(self) -> None:
        *lines, score = self.run.summary()
        self._shown = None
        self.heading.show(Paragraph(self.summary_title(), "accent strong"))
        self._question.show(Paragraph(score, "strong"))
        self.grid.show(None)
        self.show_box(False)
        self.remarks.show(*map(Paragraph, lines), *self.summary_details())
        self.prompt.show()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if (action == "hint" and not self.run.rules.hints) or (action == "level" and self.run.rules.level):
            return False
        if action in _WHILE_OPEN:
            return self.asked is not None
        if action in _WHEN_GRADED:
            return self.is_graded
        if action == "submit":
            return self.asked is not None and self.asked.entry is not Entry.BUTTONS
        if action == "withdraw":
            return not self.run.over and self.run.attempt.can_withdraw
        return super().check_action(action, parameters)

    def arrange_buttons(self, buttons: list[Binding]) -> list[Binding]:
        choices = self.asked.buttons if self.asked else ()
        return [*buttons, *(key(choice.key, "", choice.label) for choice in choices)]

    def take_key(self, key: str, char: str | None) -> bool:
        for button in self.asked.buttons if self.asked else ():
            if button.key == key:
                self.run.attempt.draft.clear_word()
                self.reply(button.reply)
                return True
        return super().take_key(key, char)

    def reply(self, text: str) -> None:
        try:
            remark = self.run.reply(text)
        except InputError as error:
            self._send_back(error)
            return
        tones = "good strong" if remark and remark.right else "bad"
        self._said = [Paragraph(remark.text, "", remark.verdict, tones)] if remark else []
        self.box.value = self.run.attempt.draft.text = ""
        self.show()

    def _send_back(self, error: InputError) -> None:
        self._said = [Paragraph(str(error), "changed")]
        self.show()

    def toggle(self, position: int) -> None:
        if self.check_action("withdraw", ()):
            self.action_withdraw()
        if self.editing:
            self.run.attempt.draft.toggle(self.grid.column)
            self.show()

    def action_type_bit(self, bit: str) -> None:
        if self.editing:
            self.run.attempt.draft.put(self.grid.column, bit)
            self.grid.move(1)
            self.show()

    def erase_bit(self) -> None:
        draft = self.run.attempt.draft
        if not draft.is_typed(self.grid.column):
            self.grid.move(-1)
        draft.erase(self.grid.column)
        self.show()

    def on_input_changed(self, _changed: Input.Changed) -> None:
        if self._shown:
            self._shown.draft.text = self.box.value

    def on_paste(self, event: events.Paste) -> None:
        if self.editing:
            try:
                self.run.attempt.draft.paste(event.text)
                self.show()
            except InputError as error:
                self._send_back(error)

    def action_submit(self) -> None:
        try:
            self.reply(self.run.attempt.draft.finished() if self.editing else self.box.value)
        except InputError as error:
            self._send_back(error)

    def action_withdraw(self) -> None:
        self.run.withdraw()
        self.box.value = ""
        self._said = []
        self.show()

    def action_hint(self) -> None:
        attempt = self.run.attempt
        steps = self.run.hint()
        if len(steps) == 1:
            self._said = [Paragraph(steps[0].text, "", f"Hint {attempt.hints}:", "changed")]
        else:
            self._said = [Paragraph(step.text, "", f"{step.title}.", "changed") for step in steps]
        self.show()

    def action_advance(self) -> None:
        self.run.advance()
        self.show()

    action_skip = action_advance

    async def action_walkthrough(self) -> None:
        await self.walk_through(self.run.attempt.exercise)


def _feedback(attempt: Attempt) -> list[Paragraph]:
    if attempt.grade is None:
        return []
    headline, answer, *diagnosis = attempt.feedback()
    tones = "good strong" if attempt.grade.right else "changed" if attempt.grade.score else "bad"
    return [Paragraph(answer, "", headline, tones), *(Paragraph(line, label="• ") for line in diagnosis)]
