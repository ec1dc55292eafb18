"""The app: it holds the session, and swaps pages."""

import gc
import pkgutil
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from textual import events
from textual.app import App
from textual.binding import Binding
from textual.filter import LineFilter
from textual.screen import Screen

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.ui.pages.page import Page
from hamming_tui.ui.palette import SHADES, THEMES
from hamming_tui.ui.terminal import MIN_HEIGHT, MIN_WIDTH, AsciiFilter, Terminal
from hamming_tui.ui.unmarked_paste import UnmarkedPaste


class TrainerApp(App[None]):
    TITLE = "hamming-tui"
    # CSS_PATH cannot read from inside the single-file bundle.
    CSS = (pkgutil.get_data("hamming_tui.ui", "trainer.tcss") or b"").decode()
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False
    BINDINGS = [Binding("ctrl+c", "quit", show=False, priority=True)]

    def __init__(self, session: Session, page: str = "lab", terminal: Terminal | None = None) -> None:
        self.terminal = terminal or Terminal()
        self._own_filters = [AsciiFilter()] if self.terminal.ascii_only else []
        # This must be set here: set later, it gives black text on black under NO_COLOR.
        super().__init__(ansi_color=self.terminal.few_colours)
        self.session = session
        self._first_page = page
        self._settled = False
        self._unmarked_paste = UnmarkedPaste(self, self._deliver)
        self._size_notice: Screen[None] | None = None
        self.animation_level = "none"
        for theme in THEMES:
            self.register_theme(theme)
        # Assigning the theme here would have the stylesheet parsed twice before the first frame.
        self.set_reactive(App.theme, self._saved_theme())
        self.stylesheet.set_variables(self.get_css_variables())

    def _saved_theme(self) -> str:
        return f"{'ansi' if self.terminal.few_colours else 'hamming'}-{self.session.learner.setting('theme', SHADES)}"

    def action_apply_saved_theme(self) -> None:
        self.theme = self._saved_theme()

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._own_filters]

    async def on_event(self, event: events.Event) -> None:
        if self.terminal.may_type_pastes and isinstance(event, events.InputEvent) and not event.is_forwarded:
            on_lab = self.screen_stack and isinstance(self.screen, Page) and self.screen.TAB == "lab"
            if await self._unmarked_paste.takes(event, may_begin=bool(on_lab)):
                return
        await self._deliver(event)

    async def _deliver(self, event: events.Event) -> None:
        # Textual would queue typed text for the box, and an enter typed just after it could be acted on first.
        if isinstance(event, events.Key) and not event.is_forwarded:
            page = self.screen_stack[-1] if self.screen_stack else None
            if isinstance(page, Page) and page.take_key(event.key, event.character):
                return
        await super().on_event(event)

    async def on_mount(self) -> None:
        await self.push_screen(self._page(self._first_page))
        if self.session.needs_name:
            await self.action_ask_learner()
        self.call_after_refresh(self._settle)

    def _settle(self) -> None:
        if not gc.isenabled():
            gc.freeze()
            gc.enable()
        self._settled = True
        self._check_size(*self.size)

    async def action_open_page(self, name: str) -> None:
        """Pages keep their state on the session, so each visit builds a new one."""
        await self.switch_screen(self._page(name))

    async def action_ask_learner(self) -> None:
        from hamming_tui.ui.dialogs.learner import LearnerForm

        async def answered(switched: bool | None) -> None:
            if switched and isinstance(self.screen, Page):
                self.action_apply_saved_theme()
                await self.action_open_page(self.screen.TAB)

        await self.push_screen(LearnerForm(self.session), answered)

    async def action_choose_exercise_file(self) -> None:
        from hamming_tui.ui.dialogs.file_picker import FilePicker

        async def chosen(choice: Path | str | None) -> None:
            if choice is not None:
                await self.open_exercise_file(choice if isinstance(choice, Path) else None)

        await self.push_screen(FilePicker(), chosen)

    async def open_exercise_file(self, path: Path | None) -> None:
        """Open the Quiz on this file, or on the bundled one. A file with problems is shown with them."""
        from hamming_tui.quizfile.exercise_file import load_exercises
        from hamming_tui.ui.dialogs.message import problem_dialog

        try:
            self.session.open_file(load_exercises(path))
        except InputError as error:
            await self.push_screen(problem_dialog("That file cannot be used", error))
        else:
            await self.action_open_page("quiz")

    def _page(self, name: str) -> Screen[None]:
        if name == "lab" and self.session.lab.view == "message":
            name = "message"
        elif name == "quiz":
            from hamming_tui.ui.pages.name import NamePage

            try:
                if self.session.needs_name:
                    return NamePage(self.session)
                self.session.quiz()
            except InputError as error:
                return NamePage(self.session, str(error))
        page: Screen[None] = getattr(import_module(f"hamming_tui.ui.pages.{name}"), f"{name.title()}Page")(self.session)
        return page

    def on_resize(self, event: events.Resize) -> None:
        if self._settled:
            self._check_size(*event.size)

    def _check_size(self, width: int, height: int) -> None:
        too_small = width < MIN_WIDTH or height < MIN_HEIGHT
        if too_small and self._size_notice is None:
            from hamming_tui.ui.dialogs.too_small import TooSmall

            self._size_notice = TooSmall()
            self.push_screen(self._size_notice)
        elif not too_small and self._size_notice is self.screen:
            self._size_notice = None
            self.pop_screen()
