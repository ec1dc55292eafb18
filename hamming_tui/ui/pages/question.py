"""One question after another, and a summary: all that Quiz and Drill have in common."""

from textual import events
from textual.binding import Binding
from textual.widgets import Input

from hamming_tui.tasks.base.prompts import Button, Entry
from hamming_tui.text.errors import InputError
from hamming_tui.ui.pages.page import BUTTON, key
from hamming_tui.ui.pages.question_view import QuestionView
from hamming_tui.ui.widgets.prose import Paragraph

LEVEL_HELP = (
    "There are three levels of help. Guided takes you through the work one step at a time. Lines shows the checks, "
    "but not their results. Bare gives only the word, as in an exam. If your answer cannot be read, you lose no marks."
)
_WHILE_OPEN = ("hint", "skip", "level")
_WHEN_GRADED = ("advance", "walkthrough")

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


class QuestionPage(QuestionView):
    @property
    def is_graded(self) -> bool:
        return not self.run.over and self.run.attempt.prompt is None

    @property
    def _choices(self) -> tuple[Button, ...]:
        return self.asked.buttons if self.asked else ()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "hint" and not self.run.rules.hints:
            return False
        if action == "level" and self.run.rules.level:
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
        answers = [key(choice.key, "", choice.label) for choice in self._choices]
        submit = [button for button in buttons if button.action == "submit"]
        return super().arrange_buttons([*submit, *answers, *(button for button in buttons if button not in submit)])

    def acts_once(self, key: str) -> bool:
        answers = [button.key for button in self._choices]
        return key in (*answers, "h", "r", "y") or super().acts_once(key)

    def hands_in(self, key: str) -> bool:
        return key == "enter" and self.asked is not None

    def take_key(self, key: str, char: str | None) -> bool:
        for button in self._choices:
            if button.key == key:
                self.run.attempt.draft.clear_word()
                self.reply(button.reply)
                return True
        is_bit = self._takes_bits and char in ("0", "1")
        if self.editing and char and char.isdecimal() and not is_bit:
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
        self._said = []
        if remark:
            verdict = f"The last step: {remark.verdict}" if self.run.attempt.grade else remark.verdict
            self._said = [Paragraph(remark.text, "", verdict, "good strong" if remark.right else "bad")]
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
            self.keep_cursor_in_view()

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
