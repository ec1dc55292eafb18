"""The teacher's screen in a browser tab. `scripts/page/shell/teacher` calls it, with JSON both ways."""

import json
from collections.abc import Callable
from contextlib import chdir
from pathlib import Path

from hamming_tui.desk.desk import FOLDER_NAME, Desk
from hamming_tui.text.errors import InputError
from hamming_tui.ui.browser.loop import SteppedLoop
from hamming_tui.ui.browser.running import InBrowser, RunningApp
from hamming_tui.ui.browser.teacher_files import LIMITS, Brought, BrowserFiles
from hamming_tui.ui.teacher.app import TeacherApp
from hamming_tui.ui.teacher.step import Step


class BrowserTeacherApp(TeacherApp, InBrowser):
    async def show_data(self) -> None:
        """The page's button works while a dialog is open, which is then closed first."""
        while not isinstance(self.screen, Step):
            await self.pop_screen()
        self.action_your_data()


class TeacherTab:
    def __init__(self, saved: str, scratch: str, own_pieces: Callable[[], str]) -> None:
        """The shell keeps all that is under `saved` in the browser's storage."""
        self._desk = Desk(Path(saved) / FOLDER_NAME)
        self._files = BrowserFiles(Path(scratch), own_pieces)
        self._loop = SteppedLoop()

    def limits(self) -> str:
        return json.dumps(LIMITS | {"least_size": TeacherApp.LEAST_SIZE})

    def step(self, events: str, why_not_saving: str) -> str:
        """Act on the events, each a list of a name and its values, and run the app until it has nothing to do."""
        self._files.note_trouble(why_not_saving)
        with chdir(self._files.current_folder):
            for name, *values in json.loads(events):
                getattr(self, f"_on_{name}")(*values)
                self._loop.run_until_idle()
            wait = self._loop.run_until_idle()
        return json.dumps(self._running.state() | {"wait": wait, "requests": self._files.take_requests()})

    def _on_start(self, size: list[int]) -> None:
        _remove_empty_folders(self._desk.folder)
        self._app = BrowserTeacherApp(self._desk, self._files)
        self._running = RunningApp(self._app, size, self._loop)

    def _on_leave(self) -> None:
        self._running.close()

    def _on_type(self, text: str) -> None:
        self._running.take(text)

    def _on_resize(self, columns: int, rows: int) -> None:
        self._running.resize(columns, rows)

    def _on_data(self) -> None:
        self._app.call_later(self._app.show_data)

    def _on_dropped(self, brought: Brought) -> None:
        self._app.call_later(self._pass_on, brought, self._app.receive)

    def _on_chosen(self, brought: Brought) -> None:
        self._app.call_later(self._pass_on, brought, self._files.take_chosen or self._app.receive)

    def _pass_on(self, brought: Brought, take: Callable[[list[Path]], None]) -> None:
        try:
            self._files.pass_on(brought, take)
        except InputError as error:
            self._app.work.explain("Not added", str(error))


def _remove_empty_folders(top: Path) -> None:
    """The storage holds only files, so a quiz that another tab has forgotten leaves its folders behind."""
    for folder in sorted(filter(Path.is_dir, top.rglob("*")), reverse=True):
        if not any(folder.iterdir()):
            folder.rmdir()
