"""The teacher's app: it holds the work, and swaps the steps."""

import pkgutil
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from pathlib import Path

from textual import events

from hamming_tui.desk.desk import Desk
from hamming_tui.desk.kept_quiz import KeptQuiz
from hamming_tui.text.phrases import counted
from hamming_tui.ui.base_app import BaseApp
from hamming_tui.ui.dialogs.message import MessageDialog
from hamming_tui.ui.teacher.dialogs import Ask, Job
from hamming_tui.ui.teacher.outside import Outside, Wanted
from hamming_tui.ui.teacher.step import Step
from hamming_tui.ui.teacher.typed_paste import TypedPaste
from hamming_tui.ui.teacher.work import Work
from hamming_tui.ui.terminal import Terminal


class TeacherApp(BaseApp):
    LEAST_SIZE = (60, 20)
    CSS = BaseApp.CSS + (pkgutil.get_data("hamming_tui.ui.teacher", "teacher.tcss") or b"").decode()

    def __init__(
        self, desk: Desk, outside: Outside, terminal: Terminal | None = None, problems: Sequence[str] = ()
    ) -> None:
        """`problems` are told at the start."""
        super().__init__(terminal)
        outside.app = self
        self.work = Work(desk, outside, self._redraw)
        self._problems = problems
        self._typed_paste = TypedPaste(self, self.act_on)

    async def holds_back(self, event: events.Event) -> bool:
        if self.terminal.may_type_pastes and await self._typed_paste.takes(event, isinstance(self.screen, Step)):
            return True
        return await super().holds_back(event)

    async def on_mount(self) -> None:
        await self.push_screen(self._screen_of_step())
        if self._problems:
            self.work.explain("Not all of that could be used", "\n".join(self._problems))

    def _screen_of_step(self) -> Step:
        """A step is loaded when it is first shown. "Hand out" is `HandOutStep` in hand_out_step.py."""
        words = [*self.work.step.lower().split(), "step"]
        module = import_module(f"{__package__}.{'_'.join(words)}")
        screen: Step = getattr(module, "".join(map(str.title, words)))(self.work)
        return screen

    def receive(self, paths: list[Path]) -> None:
        """Take files that were dropped. A question that is open may not fit the work afterwards, so it closes."""
        while isinstance(self.screen, Ask | MessageDialog):
            self.pop_screen()
        self.work.attempt(lambda: self.work.receive(paths), "That file cannot be used")

    def _redraw(self) -> None:
        shown = next(screen for screen in self.screen_stack if isinstance(screen, Step))
        if self.work.step == shown.NAME:
            shown.show()
        else:
            self.action_follow_work()

    def action_follow_work(self) -> None:
        """A step that lies under a dialog is swapped only when it is on top again."""
        if isinstance(self.screen, Step) and self.work.step != self.screen.NAME:
            self.switch_screen(self._screen_of_step())

    def action_switch_theme(self) -> None:
        self.theme = self.theme_for("light" if self.current_theme.dark else "dark")

    def action_my_quizzes(self) -> None:
        work = self.work

        def switch_to(quiz: KeptQuiz) -> None:
            quiz.touch()
            work.switch_to(quiz)

        kept = [(_summary(quiz), partial(switch_to, quiz)) for quiz in work.desk.quizzes()]
        new = [("A new quiz...", work.new_quiz), ("Open an exercise file...", work.choose_exercise_file)]
        work.ask("My quizzes", "\n".join(work.desk.problems), *kept, *new)

    def action_your_data(self) -> None:
        from hamming_tui.desk.packing import pack, unpack

        work, outside = self.work, self.work.outside

        def take_away() -> None:
            work.notify(outside.hand_over([pack(work.desk, outside.folder_for("hamming-tui quizzes"))]))

        def bring_back(paths: list[Path]) -> None:
            count = unpack(work.desk, paths[0])
            work.switch_to(next(iter(work.desk.quizzes()), None))
            work.notify(f"Brought back {count} of your quizzes. My quizzes lists them.")

        answers: list[tuple[str, Job | None]] = [
            (f"{outside.save_verb} all of it, as one .zip file", take_away),
            (
                "Bring back such a file...",
                partial(work.choose, Wanted("Choose the .zip of your quizzes", (".zip",)), bring_back),
            ),
        ]
        if quiz := work.current:
            answers.append(("Forget this quiz...", partial(self._forget, quiz.title, partial(work.desk.forget, quiz))))
        answers.append(("Forget everything...", partial(self._forget, "every quiz", work.desk.forget_everything)))
        work.ask("Your data", outside.where_held, *answers)

    def _forget(self, what: str, forget: Job) -> None:
        work = self.work

        def confirmed() -> None:
            try:
                forget()
            finally:
                work.switch_to(next(iter(work.desk.quizzes()), None))
            work.notify(f"Forgot {what}.")

        about = "The questions, names, answers and decisions go for good. Files that you saved elsewhere stay."
        work.ask(f"Forget {what}?", about, ("No, keep it", self._redraw), ("Yes, forget it", confirmed))


def _summary(quiz: KeptQuiz) -> str:
    copies = quiz.collected.copies
    state = f"{counted(len(copies), 'file')} collected" if copies else "handed out" if quiz.handed_out else "set"
    return f"{quiz.title} ({state})"
