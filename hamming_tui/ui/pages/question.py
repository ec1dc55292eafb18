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
from hamming_tui.ui.drawing.spans import Span
from hamming_tui.ui.pages.answer_page import AnswerPage
from hamming_tui.ui.pages.page import BUTTON, key
from hamming_tui.ui.pages.question_text import FIXED_ROWS, feedback, notes, rows_needed
from hamming_tui.ui.widgets.banner import Banner
from hamming_tui.ui.widgets.prose import Paragraph, Prose

LEVEL_HELP = (
    "There are three levels of help. Guided takes you through the work one step at a time. Lines shows the checks, "
    "but not their results. Bare gives only the word, as in an exam. If your answer cannot be read, you lose no marks."
)
_WHILE_OPEN = ("hint", "skip", "level")
_WHEN_GRADED = ("advance", "walkthrough")
_LONGEST_PINNED_QUESTION = 200

# Each page copies these into its own list: in Textual, a subclass's binding hides its parent's for the same key.
QUESTION_KEYS = [
    key("enter", "submit", "Submit", "Submit your answer. After that, go on to the next question.", id=BUTTON),
    key("enter", "advance", "Next", id=BUTTON),
    key("up", "withdraw", "Change the repair", "Go back from the data to the repair.", id=BUTTON),
    key("y", "inquire", "Show me what you did", "After a wrong answer, find the step that went wrong.", id=BUTTON),
    key("y", "drop_inquiry", "Stop", id=BUTTON),
    key("space", "toggle_bit", meaning="Flip or mark the bit under the cursor."),
    key("h", "hint", "Hint", "The next step of the working. Hints are recorded."),
    key("s", "skip", "Skip", "Leave this question for later."),
    key("g", "level", "Level", "Change the level of help."),
    key("w", "walkthrough", "Walkthrough", "Work through a finished question step by step.", id=BUTTON),
]


class QuestionPage(AnswerPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._question, self._notes = Prose(id="question"), Prose()
        self._said: list[Paragraph] = []
        """A hint, the remark on a guided step, or the reason why a reply was not taken."""
        self._banner = Banner()
        self._shown: Attempt | None = None
        self._last_prompt: Prompt | None = None

    @property
    def run(self) -> QuestionRun:
        raise NotImplementedError

    @property
    def asked(self) -> Prompt | None:
        """What the learner is to enter now."""
        return None if self.run.over else self.run.attempt.prompt

    @property
    def is_graded(self) -> bool:
        return not self.run.over and self.run.attempt.prompt is None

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
        return self._question, self._notes, self._banner, self.grid, self.remarks, self.prompt, self.box, self.buttons

    def draw(self) -> None:
        if self.run.over:
            self._draw_summary()
            return
        attempt, prompt = self.run.attempt, self.run.attempt.prompt
        is_new = attempt is not self._shown
        if is_new:
            self._shown, self._said = attempt, []
            self.box.value = attempt.draft.text
            self.box.cursor_position = len(attempt.draft.text)
            self.enter_box()
            self.grid.show(None)
        remarks = [*self._said, *feedback(attempt)]
        self.draw_heading()
        picture = attempt.picture
        self._draw_question(attempt, crowded=bool(remarks))
        self.set_class(rows_needed(attempt, picture, remarks, self.app.size.width) > self.app.size.height, "-tight")
        self._draw_banner(attempt, wanted=picture is None)
        self.grid.show(picture)
        if prompt != self._last_prompt and prompt and prompt.entry is Entry.PICK:
            self.grid.move(-len(prompt.start))
        self._last_prompt = prompt
        self.show_box(prompt is not None and prompt.entry is Entry.BOX, prompt.keypad if prompt else ())
        self.remarks.show(*remarks)
        self.prompt.show(*([Paragraph(prompt.shown or prompt.spoken, "accent")] if prompt else []))
        if is_new and not attempt.grade:
            self.body.scroll_home(animate=False)
        elif self._said or attempt.answer:
            self.keep_end_in_view()

    def _draw_question(self, attempt: Attempt, crowded: bool) -> None:
        """When there are remarks to read, the notes make room, and the question stays while the rest scrolls."""
        exercise = attempt.exercise
        self._question.show(Paragraph(exercise.wording, "strong"))
        self._notes.show(*([] if crowded or attempt.grade else self.introduction()), *notes(attempt))
        self.remove_class("-long")
        self.set_class(crowded and len(exercise.wording) <= _LONGEST_PINNED_QUESTION, "-pinned")

    def _draw_banner(self, attempt: Attempt, wanted: bool) -> None:
        given, result = attempt.exercise.banner if wanted else ("", "")
        texts = Span(given, "accent"), Span(result if attempt.grade else "", "good")
        self._banner.show(*(span for span in texts if span.text))

    def draw_heading(self) -> None:
        exercise = self.run.attempt.exercise
        setting = Paragraph(exercise.setting)
        if exercise.rivals and self.session.convention.differences(exercise.convention).keys() - {"secded"}:
            setting = Paragraph(f"This question uses {exercise.convention}.", "changed")
        self.heading.show(Paragraph(self.status(), "faint", self.run.heading, "accent strong"), setting)

    def _draw_summary(self) -> None:
        *lines, score = self.run.summary()
        self._banner.show(Span(self.run.tally, "accent"))
        self._shown = None
        self.heading.show(Paragraph(self.summary_title(), "accent strong"))
        self._question.show(Paragraph(score, "strong"))
        self._notes.show()
        self.remove_class("-pinned", "-tight")
        self.grid.show(None)
        self.show_box(False)
        self.remarks.show(*(paragraphs := [*map(Paragraph, lines), *self.summary_details()]))
        self.set_class(FIXED_ROWS + len(paragraphs) >= self.app.size.height, "-long")
        self.prompt.show()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if (action == "hint" and not self.run.rules.hints) or (action == "level" and self.run.rules.level):
            return False
        if action in _WHILE_OPEN:
            return self.asked is not None and not self.run.attempt.grade
        if action == "inquire":
            return self.is_graded and self.run.attempt.doubts is not None
        if action == "drop_inquiry":
            return self.asked is not None and self.run.attempt.inquiry is not None
        if action in _WHEN_GRADED:
            return self.is_graded
        if action == "submit":
            return self.asked is not None and self.asked.entry is not Entry.BUTTONS
        if action == "withdraw":
            return not self.run.over and self.run.attempt.can_withdraw
        return super().check_action(action, parameters)

    def arrange_buttons(self, buttons: list[Binding]) -> list[Binding]:
        choices = self.asked.buttons if self.asked else ()
        answers = [key(choice.key, "", choice.label) for choice in choices]
        submit = [button for button in buttons if button.action == "submit"]
        return super().arrange_buttons([*submit, *answers, *(button for button in buttons if button not in submit)])

    def scene(self) -> object:
        return self._shown, self.asked, self._said

    def acts_once(self, key: str) -> bool:
        answers = [button.key for button in self.asked.buttons] if self.asked else []
        return key in (*answers, "h", "r", "y") or super().acts_once(key)

    def hands_in(self, key: str) -> bool:
        return key == "enter" and self.asked is not None

    def take_key(self, key: str, char: str | None) -> bool:
        for button in self.asked.buttons if self.asked else ():
            if button.key == key:
                self.run.attempt.draft.clear_word()
                self.reply(button.reply)
                return True
        if self.editing and char and char in ("23456789" if self._takes_bits else "0123456789"):
            self._send_back(
                InputError("To choose a position, click it, or move to it with the arrows and press space.")
            )
            return True
        return super().take_key(key, char)

    def reply(self, text: str) -> None:
        try:
            remark = self.run.reply(text)
        except InputError as error:
            self._send_back(error)
            return
        tones = "good strong" if remark and remark.right else "bad"
        step = "The last step: " * bool(self.run.attempt.grade)
        self._said = [Paragraph(remark.text, "", step + remark.verdict, tones)] if remark else []
        self.box.value = self.run.attempt.draft.text = ""
        self.enter_box()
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

    @property
    def _takes_bits(self) -> bool:
        return self.asked is not None and self.asked.entry in (Entry.FLIP, Entry.FILL)

    def action_type_bit(self, bit: str) -> None:
        if self._takes_bits:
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
        if self._takes_bits:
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

    def action_inquire(self) -> None:
        self.run.attempt.inquire()
        self._said = []
        self.show()

    def action_drop_inquiry(self) -> None:
        self.run.attempt.drop_inquiry()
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
