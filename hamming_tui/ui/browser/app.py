"""The trainer's screens in the page, which asks for files and names in the browser's own ways."""

import asyncio
from pathlib import Path

from textual import events

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.ui.app import TrainerApp
from hamming_tui.ui.browser.running import InBrowser, RunningApp
from hamming_tui.ui.browser.view import Wishes
from hamming_tui.ui.pages.page import Page


class BrowserApp(TrainerApp, InBrowser):
    def __init__(self, session: Session, page: str, own_quiz: Path | None, wishes: Wishes) -> None:
        super().__init__(session, page)
        self._own_quiz, self._wishes = own_quiz, wishes

    @property
    def page(self) -> Page | None:
        """The page under any dialogs. There is none in the middle of a change of page."""
        return next((screen for screen in reversed(self.screen_stack) if isinstance(screen, Page)), None)

    async def action_ask_learner(self) -> None:
        self._wishes.ask_name()

    async def action_choose_exercise_file(self) -> None:
        from hamming_tui.ui.dialogs.pick import Entry, Pick

        entries = [Entry("A file on this computer...", "computer")]
        if self._own_quiz:
            entries.append(Entry(f"{self._own_quiz.name}, which came with this page", "own"))
        entries.append(Entry("The exercises that come with hamming-tui", "bundled"))

        def chosen(source: str | None) -> None:
            if source == "computer":
                self._wishes.ask_for_file()
            elif source:
                self._wishes.open_file(self._own_quiz if source == "own" else None)

        await self.push_screen(Pick("Open an exercise file", entries), chosen)

    async def explain(self, title: str, error: InputError) -> None:
        from hamming_tui.ui.dialogs.message import problem_dialog

        await self.push_screen(problem_dialog(title, error))

    def show_notices(self) -> None:
        if self.page:
            self.page.show()

    async def start_page(self, name: str) -> None:
        """The page's buttons work while a dialog is open, so any dialog is closed first."""
        while self.screen is not self.page:
            await self.pop_screen()
        self.action_apply_saved_theme()
        await self.action_open_page(name)


class ScreenView(RunningApp):
    _app: BrowserApp

    def __init__(self, app: BrowserApp, page_name: str, size: list[int], loop: asyncio.AbstractEventLoop) -> None:
        super().__init__(app, size, loop)
        self._page_name = page_name

    @property
    def page_name(self) -> str:
        if page := self._app.page:
            self._page_name = page.TAB
        return self._page_name

    def catch_up(self) -> None:
        self._app.post_message(events.AppFocus())

    def open_page(self, name: str) -> None:
        self._app.call_later(self._app.start_page, name)

    def explain(self, title: str, error: InputError) -> None:
        self._app.call_later(self._app.explain, title, error)

    def show_notices(self) -> None:
        self._app.call_later(self._app.show_notices)
