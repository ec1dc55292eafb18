"""The app: it holds the session, and swaps pages."""

import unicodedata
from importlib import import_module
from pathlib import Path

from textual import events
from textual.screen import Screen

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.ui.base_app import BaseApp
from hamming_tui.ui.pages.page import Page
from hamming_tui.ui.palette import SHADES
from hamming_tui.ui.terminal import Terminal
from hamming_tui.ui.unmarked_paste import UnmarkedPaste


class TrainerApp(BaseApp):
    def __init__(self, session: Session, page: str = "lab", terminal: Terminal | None = None) -> None:
        super().__init__(terminal, session.learner.setting("theme", SHADES))
        self.session = session
        self._first_page = page
        self._unmarked_paste = UnmarkedPaste(self, self.act_on)

    def action_apply_saved_theme(self) -> None:
        self.theme = self.theme_for(self.session.learner.setting("theme", SHADES))

    async def on_event(self, event: events.Event) -> None:
        on_page = bool(self.screen_stack) and isinstance(self.screen, Page)
        if on_page and isinstance(event, events.Key) and not event.is_forwarded:
            event = _as_ascii(event)
        await super().on_event(event)

    async def holds_back(self, event: events.Event) -> bool:
        if self.terminal.may_type_pastes:
            on_lab = isinstance(self.screen, Page) and self.screen.TAB == "lab"
            if await self._unmarked_paste.takes(event, may_begin=on_lab):
                return True
        return await super().holds_back(event)

    async def act_on(self, event: events.Event) -> None:
        # Textual would queue typed text for the box, and an enter typed just after it could be acted on first.
        page = self.screen
        if isinstance(event, events.Key) and isinstance(page, Page) and page.take_key(event.key, event.character):
            return
        await super().act_on(event)

    async def on_mount(self) -> None:
        await self.push_screen(self._page(self._first_page))
        if self.session.needs_name:
            await self.action_ask_learner()

    def on_app_focus(self) -> None:
        if self.screen_stack and isinstance(self.screen, Page):
            self.screen.catch_up()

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
        module = import_module(f"hamming_tui.ui.pages.{name}")
        page: Screen[None] = getattr(module, f"{name.title()}Page")(self.session)
        return page


def _as_ascii(key: events.Key) -> events.Key:
    """A keyboard for Chinese or Japanese sends full-width digits, letters and spaces. Other scripts have digits too."""
    char = key.character
    if char is None or char.isascii() or len(char) != 1:
        return key
    if char.isdecimal():
        plain = str(int(char))
    elif unicodedata.east_asian_width(char) == "F":
        plain = unicodedata.normalize("NFKC", char)
    else:
        return key
    if not (plain.isalnum() or plain == " "):
        return key
    ascii_key = events.Key("space" if plain == " " else plain, plain)
    ascii_key.time = key.time
    return ascii_key
