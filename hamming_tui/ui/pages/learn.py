"""The lessons: a few lines, a live grid, and one thing to do."""

from collections.abc import Iterable

from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.lab import Experiment
from hamming_tui.tutor.lessons.course import lessons
from hamming_tui.tutor.lessons.lesson import LessonRun
from hamming_tui.ui.pages.answer_page import AnswerPage
from hamming_tui.ui.pages.page import BUTTON, key
from hamming_tui.ui.widgets.prose import Paragraph, Prose

_ENCODE, _DECODE = "Encode your own data, step by step...", "Decode your own word, step by step..."
_WALKS = _ENCODE, _DECODE


class LearnPage(AnswerPage):
    TAB = "learn"
    HELP = (
        "Short lessons teach the whole method. Each step asks you to do one thing: click a column, or use the arrow "
        "keys and space. The lessons use the parity and the numbering that you chose with c in the Lab."
    )
    BINDINGS = [
        key("enter", "go_on", "Continue", "Check your work. When it is right, go to the next step.", id=BUTTON),
        key("enter", "check_work", "Check", id=BUTTON),
        key("space", "toggle_bit", "Flip or pick", "Flip, set or pick the bit under the cursor."),
        key("h", "hint", "Hint", "Show a hint. Press it again to see the answer."),
        key("h", "reveal", "Answer"),
        key("r", "reset", "Reset", "Start this step again."),
        key("s", "skip", "Skip", "Go to the next step without doing this one."),
        key("b", "back", "Back", "Go back one step."),
        key("l", "list", "Lessons", "Choose a lesson, or see the working for a word of your own."),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._course = lessons(session.convention)
        self._text = Prose()
        self._nudge = ""

    @property
    def run(self) -> LessonRun:
        return self.session.lesson()

    @property
    def _index(self) -> int:
        return [lesson.id for lesson in self._course].index(self.run.lesson.id)

    def contents(self) -> Iterable[Widget]:
        self._seek_gap(0)
        return self._text, self.grid, self.prompt, self.box, self.remarks, self.buttons

    def draw(self) -> None:
        run, stage = self.run, self.run.stage
        place = f"Lesson {self._index + 1} of {len(self._course)}:"
        title = f"{run.lesson.title} (step {run.number + 1} of {len(run.lesson.stages)})"
        self.heading.show(
            Paragraph(title, "strong", place, "accent strong"),
            Paragraph(stage.setting or str(stage.code.convention), "faint"),
        )
        self._text.show(Paragraph(stage.text))
        self.grid.show(run.picture())
        self.prompt.show(Paragraph(stage.task, "accent strong"))
        self.show_box(stage.kind == "number" and not run.solved)
        if run.solved:
            self.remarks.show(Paragraph(run.praise, "", "Answer:" if run.revealed else "Yes.", "good strong"))
        elif run.hinted and not self._nudge:
            self.remarks.show(Paragraph(stage.hint, "", "Hint:", "accent strong"))
        else:
            self.remarks.show(Paragraph(self._nudge, "changed"))
        if run.solved or run.hinted or self._nudge:
            self.keep_end_in_view()
        self._nudge = ""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "go_on":
            return self.run.solved
        if action in ("check_work", "skip"):
            return not self.run.solved
        if action == "hint":
            return not self.run.solved and not self.run.hinted
        if action == "reveal":
            return not self.run.solved and self.run.hinted
        if action == "reset":
            return self.run.begun and self.run.stage.kind != "number"
        if action == "back":
            return self.run.number > 0 or self._index > 0
        return super().check_action(action, parameters)

    def scene(self) -> object:
        run = self.run
        return run.lesson.id, run.number, run.solved, run.hinted

    def acts_once(self, key: str) -> bool:
        return key == "h" or super().acts_once(key)

    def hands_in(self, key: str) -> bool:
        return key == "enter" and not self.run.solved

    def toggle(self, position: int) -> None:
        self.run.toggle(position)
        self.show()

    def action_type_bit(self, bit: str) -> None:
        if self.editing:
            self.run.put(self.grid.position, bit)
            self.show()
            self._seek_gap(self.grid.column + 1)
            if not self.run.solved:
                self.keep_cursor_in_view()

    def erase_bit(self) -> None:
        self.grid.move(-1)

    def _seek_gap(self, start: int) -> None:
        gaps = [position for position in self.run.stage.code.positions[start:] if self.run.editable(position)]
        if gaps:
            self.grid.go_to(gaps[0])

    def _begin_step(self) -> None:
        self.box.value = ""
        self.enter_box()
        self.show()
        self._seek_gap(0)
        self.keep_start_in_view()

    def action_check_work(self) -> None:
        self.run.typing = False
        try:
            if self.box.display:
                self.run.give_number(self.box.value)
                self.box.value = ""
            self._nudge = "" if self.run.solved else self.run.nudge()
        except InputError as error:
            self._nudge = str(error)
        self.show()

    def action_hint(self) -> None:
        self.run.hinted = True
        self.show()

    def action_reset(self) -> None:
        self.run.go_to(self.run.number)
        self._begin_step()

    def action_reveal(self) -> None:
        self.run.reveal()
        self.show()

    async def action_go_on(self) -> None:
        if self.run.is_last:
            self.session.learner.finish_lesson(self.run.lesson.id)
        await self.action_skip()

    async def action_skip(self) -> None:
        if not self.run.is_last:
            self.run.go_to(self.run.number + 1)
        elif self.run.lesson is not self._course[-1]:
            self.session.lesson(self._course[self._index + 1].id)
        else:
            await self.action_list("That was the last lesson. Now try the Quiz, or choose a lesson again.")
            return
        self._begin_step()

    def action_back(self) -> None:
        if self.run.number:
            self.run.go_to(self.run.number - 1)
        else:
            before = self.session.lesson(self._course[self._index - 1].id)
            before.go_to(len(before.lesson.stages) - 1)
        self._begin_step()

    async def action_list(self, title: str = "Lessons") -> None:
        from hamming_tui.ui.dialogs.pick import Entry, Pick

        done = self.session.learner.lessons_done
        entries = [
            Entry(f"{number:2}. {lesson.title:44}{'done' if lesson.id in done else ''}".rstrip(), lesson.id)
            for number, lesson in enumerate(self._course, 1)
        ]
        entries += [Entry(""), *(Entry(label, label) for label in _WALKS)]
        await self.app.push_screen(Pick(title, entries, self.run.lesson.id), self._picked)

    async def _picked(self, choice: str | None) -> None:
        if choice in _WALKS:
            from hamming_tui.ui.dialogs.word import DataForm, ReceivedForm

            form = DataForm if choice == _ENCODE else ReceivedForm
            await self.app.push_screen(form(self.session.experiment), self._walk)
        elif choice:
            self.session.lesson(choice)
            self._begin_step()

    async def _walk(self, experiment: Experiment | None) -> None:
        if experiment:
            self.session.experiment = experiment
            await self.walk_through()
