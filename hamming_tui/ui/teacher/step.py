"""What every step has: the row of steps, what to do next, a body, notices, and the keys that apply just now."""

from collections.abc import Iterable

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.screen import Screen
from textual.widget import Widget

from hamming_tui.text.errors import InputError
from hamming_tui.ui.dialogs.message import help_dialog
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.repeats import Guarded
from hamming_tui.ui.teacher.widgets import STEPS, StepBar
from hamming_tui.ui.teacher.work import Work
from hamming_tui.ui.widgets.keys import Keys
from hamming_tui.ui.widgets.prose import Paragraph, Prose

_WIDEST_CONTENT = 150


class Step(Screen[None], Guarded):
    NAME = ""
    HELP = ""
    AUTO_FOCUS = ""
    BINDINGS = [
        key("enter", "first_button"),
        key("tab", "step_by(1)", "Next step", "The next step. Shift+tab goes back; F1 to F4 go straight to one."),
        key("shift+tab", "step_by(-1)"),
        *(key(f"f{number}", f"go('{name}')") for number, name in enumerate(STEPS, 1)),
        key("pagedown", "scroll_pages(1)", meaning="Scroll, when there is more than fits.", name="pgup pgdn"),
        key("pageup", "scroll_pages(-1)"),
        key("down", "scroll_lines(1)"),
        key("up", "scroll_lines(-1)"),
        key("m", "app.my_quizzes", "My quizzes", "Go to another quiz, or start one."),
        key("y", "app.your_data", "Your data", "Where names and marks are held; take a copy of it all, or forget it."),
        key("t", "app.switch_theme", meaning="Light or dark theme."),
        key("question_mark", "help", "Help", "This help.", "?"),
        key("q", "app.quit", "Quit", "Leave. Your work is kept as you go."),
    ]

    def __init__(self, work: Work) -> None:
        super().__init__()
        self.work = work
        self._times_shown = 0
        self.body = VerticalScroll(id="body", classes="scroller", can_focus=False)
        self._buttons, self._first_button = Keys(id="actions", buttons=True), ""
        self._steps, self._next = StepBar(self.NAME), Prose(id="heading")
        self._notices, self._keys = Prose(id="notices"), Keys(id="keys")

    def scene(self) -> object:
        return self._times_shown

    def contents(self) -> Iterable[Widget]:
        raise NotImplementedError

    def draw(self) -> str:
        """Bring the step's own widgets into line with the quiz, and say what to do next."""
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        self._fit(*self.app.size)
        self.show()
        yield self._steps
        yield self._next
        yield self._buttons
        with self.body:
            yield from self.contents()
        yield self._notices
        yield self._keys

    def offer(self, buttons: dict[str, str], enter_is_first: bool = True) -> None:
        """Put buttons under the advice, by their keys."""
        keys = [key(name, "", label) for name, label in buttons.items()]
        self._first_button = keys[0].key if keys and enter_is_first else ""
        if self._first_button:
            keys[0] = key("enter", "", keys[0].description)
        self._buttons.display = bool(keys)
        self._buttons.show(keys)

    def show(self) -> None:
        """Called after every change."""
        self._times_shown += 1
        quiz = self.work.current
        try:
            self._next.show(Paragraph(self.draw(), "strong", "Next:", "accent strong"))
        except InputError as error:
            self._next.show(Paragraph(str(error), "changed"))
        self._steps.show(quiz.title if quiz else "", self.work.steps_done())
        self._notices.show(*(Paragraph(text, "good") for text in self.work.notices))
        self._keys.show([self._as_offered(each) for each in self._own_keys() if self._is_offered(each)])

    def _is_offered(self, binding: Binding) -> bool:
        if binding.key == "tab":
            return self.work.current is not None and STEPS[-1] != self.NAME
        return binding.show and self.check_action(binding.action, ()) is True

    def _as_offered(self, binding: Binding) -> Binding:
        return key("q", "", self.work.outside.leave_label) if binding.key == "q" else binding

    async def action_first_button(self) -> None:
        for binding in self._own_keys():
            if binding.key == self._first_button:
                await self.run_action(binding.action)

    def action_go(self, step: str) -> None:
        self.work.go(step)

    def _own_keys(self) -> list[Binding]:
        """This step's keys first, then those of every step."""
        lists = (vars(cls).get("BINDINGS", []) for cls in type(self).__mro__ if issubclass(cls, Step))
        return [binding for bindings in lists for binding in bindings]

    def _fit(self, width: int, height: int) -> None:
        self.set_class(height >= 34, "-tall")
        margin = max(1 if width < 100 else 3, (width - _WIDEST_CONTENT) // 2)
        for widget in (self._steps, self._next, self._buttons, self._notices, self._keys):
            widget.styles.padding = (0, margin)
        self.body.styles.padding = (0, margin - 1, 0, margin)

    def on_resize(self, event: events.Resize) -> None:
        self._fit(*event.size)

    def on_paste(self, event: events.Paste) -> None:
        self.app.call_later(self.work.attempt, lambda: self._take_paste(event.text), "That cannot be used")

    def _take_paste(self, text: str) -> None:
        """A terminal pastes the paths of the files that are dropped on it."""
        if paths := self.work.outside.paths_in(text):
            self.work.receive(paths)
        else:
            self.take_text(text)

    def take_text(self, text: str) -> None:
        self.work.notify("Paste names under Hand out, and a student's answers under Collect.")

    def action_step_by(self, by: int) -> None:
        self.work.go(STEPS[(STEPS.index(self.NAME) + by) % len(STEPS)])

    def action_scroll_pages(self, pages: int) -> None:
        self.action_scroll_lines(pages * max(1, self.body.size.height - 2))

    def action_scroll_lines(self, lines: int) -> None:
        self.body.scroll_relative(y=lines, animate=False)

    def action_help(self) -> None:
        self.app.push_screen(help_dialog(self.NAME, self.HELP, self._own_keys()))

    def on_screen_resume(self) -> None:
        self.app.call_later(self.app.run_action, "follow_work")
