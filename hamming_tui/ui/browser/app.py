"""The trainer's app, where files come from the page and not from a disk."""

from collections.abc import Callable
from pathlib import Path

from textual.driver import Driver

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted
from hamming_tui.ui.app import TrainerApp
from hamming_tui.ui.browser.driver import BrowserDriver
from hamming_tui.ui.browser.files import QuizFiles
from hamming_tui.ui.pages.page import Page


class BrowserApp(TrainerApp):
    def __init__(self, session: Session, page: str, files: QuizFiles, ask_for_file: Callable[[], None]) -> None:
        super().__init__(session, page)
        self._files, self._ask_for_file = files, ask_for_file

    def get_driver_class(self) -> type[Driver]:
        return BrowserDriver

    @property
    def driver(self) -> BrowserDriver:
        assert isinstance(self._driver, BrowserDriver)
        return self._driver

    @property
    def page(self) -> Page | None:
        """The page under any dialogs. There is none in the middle of a change of page."""
        return next((screen for screen in reversed(self.screen_stack) if isinstance(screen, Page)), None)

    @property
    def wants_text(self) -> bool:
        """Whether a touch screen should show its keyboard. Asked by name, so that the Lab need not load `Input`."""
        return any(base.__name__ == "Input" for base in type(self.focused).__mro__)

    async def action_choose_exercise_file(self) -> None:
        from hamming_tui.ui.dialogs.pick import Entry, Pick

        own = self._files.own
        entries = [
            Entry("A file on this computer...", "computer"),
            *([Entry(f"{own.name}, which came with this page", "own")] if own else []),
            Entry("The exercises that come with hamming-tui", "bundled"),
        ]

        async def chosen(source: str | None) -> None:
            if source == "computer":
                self._ask_for_file()
            elif source:
                await self.open_exercise_file(own if source == "own" else None)

        await self.push_screen(Pick("Open an exercise file", entries), chosen)

    async def open_exercise_file(self, path: Path | None) -> None:
        try:
            self._files.open(path)
        except InputError as error:
            await self.explain("That file cannot be used", error)
        else:
            await self._start_page("quiz")

    async def import_progress(self, path: Path) -> None:
        from hamming_tui.progress.transfer import import_progress

        session = self.session
        try:
            learner, added = import_progress(session.database, path, None)
            # A hand-in keeps its student. Otherwise the learner whose progress came in goes on with it.
            session.switch_learner(session.learner.name if session.hand_in else learner.name)
        except InputError as error:
            await self.explain("That file cannot be imported", error)
        else:
            session.database.notices.append(
                f"Imported {counted(added, 'new answer')} for {learner.name or 'the guest'}."
            )
            await self._start_page("progress")

    async def explain(self, title: str, error: InputError) -> None:
        from hamming_tui.ui.dialogs.message import problem_dialog

        await self.push_screen(problem_dialog(title, error))

    def show_notices(self) -> None:
        if self.page:
            self.page.show()

    async def _start_page(self, name: str) -> None:
        """The page's buttons work while a dialog is open, so any dialog is closed first."""
        while self.screen is not self.page:
            await self.pop_screen()
        self.action_apply_saved_theme()
        await self.action_open_page(name)
        if self.session.needs_name and name == "quiz":
            await self.run_action("screen.switch_learner")
