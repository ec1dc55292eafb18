"""The app: it holds the session, and swaps pages."""

import gc
import pkgutil
from collections.abc import Sequence
from importlib import import_module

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


class TrainerApp(App[None]):
    TITLE = "hamming-tui"
    # CSS_PATH cannot read from inside the single-file bundle.
    CSS = (pkgutil.get_data("hamming_tui.ui", "trainer.tcss") or b"").decode()
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False
    MODES = {"later pages": Screen}
    BINDINGS = [Binding("ctrl+c", "quit", show=False, priority=True)]

    def __init__(self, session: Session, page: str = "lab", terminal: Terminal | None = None) -> None:
        self.terminal = terminal or Terminal()
        self._own_filters = [AsciiFilter()] if self.terminal.ascii_only else []
        # Set any later, the terminal's own colours come out black on black under NO_COLOR.
        super().__init__(ansi_color=self.terminal.few_colours)
        self.session = session
        self._first_page = page
        self._settled = False
        self._size_notice: Screen[None] | None = None
        self.animation_level = "none"
        for theme in THEMES:
            self.register_theme(theme)
        # Assigning the theme here would have the stylesheet parsed twice before the first frame.
        self.set_reactive(App.theme, self._saved_theme())
        self.stylesheet.set_variables(self.get_css_variables())

    def _saved_theme(self) -> str:
        return f"{'ansi' if self.terminal.few_colours else 'hamming'}-{self.session.learner.setting('theme', SHADES)}"

    def apply_saved_theme(self) -> None:
        self.theme = self._saved_theme()

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._own_filters]

    async def on_event(self, event: events.Event) -> None:
        # Sent down to the box in the usual way, typed text could be overtaken by the enter that follows it.
        if isinstance(event, events.Key) and event.character and not event.is_forwarded:
            page = self.screen_stack[-1] if self.screen_stack else None
            if isinstance(page, Page) and page.take_typed(event.character):
                return
        await super().on_event(event)

    def get_default_screen(self) -> Screen[None]:
        return self._page(self._first_page)

    async def on_mount(self) -> None:
        if self.session.needs_name:
            await self.run_action("screen.switch_learner")
        self.call_after_refresh(self._settle)

    def _settle(self) -> None:
        if not gc.isenabled():
            gc.freeze()
            gc.enable()
        self._settled = True
        self._check_size(*self.size)

    async def open_page(self, page: str | Screen[None]) -> None:
        """Pages keep their state on the session, so each visit builds a new one."""
        screen = self._page(page) if isinstance(page, str) else page
        if self.current_mode == self.DEFAULT_MODE:
            # The default screen is drawn sooner than a pushed one, but cannot be switched.
            first = self.screen
            await self.switch_mode("later pages")
            await self.push_screen(screen)
            await first.remove()
        else:
            await self.switch_screen(screen)

    def _page(self, name: str) -> Screen[None]:
        if name == "quiz":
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
