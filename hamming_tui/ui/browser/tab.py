"""One browser tab. The page's shell calls `Tab.step` and nothing else, with JSON both ways."""

import asyncio
import gc
import json
import re
from pathlib import Path
from typing import Any

from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.ui.browser.app import BrowserApp
from hamming_tui.ui.browser.files import QuizFiles
from hamming_tui.ui.browser.loop import SteppedLoop
from hamming_tui.ui.widgets.tabs import TABS


class Tab:
    def __init__(self, saved: str, own_quiz: str = "") -> None:
        """The shell keeps all that is under `saved` in the browser's storage. `own_quiz` came with the page.

        It puts each file that the user brings into the current folder, so that messages give its name alone.
        """
        self._saved = Path(saved)
        self._own_quiz = Path(own_quiz) if own_quiz else None
        # This outlasts quitting, since with no storage it holds the only copy of the progress.
        self._database = Database(self._saved)
        self._loop = SteppedLoop()
        self._requests: list[tuple[str, ...]] = []
        self._place: dict[str, str] = {}

    def step(self, events: str) -> str:
        """Act on the events, each a list of a name and its values, and run the app until it has nothing to do."""
        for name, *values in json.loads(events):
            getattr(self, f"_on_{name}")(*values)
            self._loop.run_until_idle()
        wait = self._loop.run_until_idle()
        requests, self._requests = self._requests, []
        state = {"output": self._app.driver.take_output(), "wait": wait, "requests": requests}
        return json.dumps(state | self._state() | {"sheet": self._files.sheet_state()})

    def _state(self) -> dict[str, Any]:
        quiz = {"quiz": str(self._files.current or "")}
        if self._running.done():
            # Whoever starts again may be another student, so only the quiz is remembered.
            failed = self._app.return_code or self._running.exception()
            return {"ended": "failed" if failed else "quit", "place": quiz}
        if page := self._app.page:
            self._place = quiz | {"student": self._session.learner.name, "page": page.TAB}
        return {"dark": self._app.current_theme.dark, "typing": self._app.wants_text, "place": self._place}

    def _on_start(self, size: list[int], place: dict[str, str]) -> None:
        """`place` is where this tab was before a reload, or empty."""
        # Start-up makes many objects and almost no garbage. The app turns collection on again.
        gc.disable()
        self._session = Session(self._database, place.get("student", ""))
        self._files = QuizFiles(self._session, self._saved, self._own_quiz)
        if quiz := place.get("quiz", self._own_quiz):
            try:
                self._files.open(Path(quiz))
            except InputError:
                # With no storage, a file that was opened by hand is gone after a reload.
                self._files.open(self._own_quiz)
        page = "quiz" if self._files.current else "lab"
        if place.get("page") in TABS and not self._session.needs_name:
            page = place["page"]
        self._app = BrowserApp(self._session, page, self._files, lambda: self._requests.append(("choose",)))
        self._running: asyncio.Task[None] = self._loop.create_task(self._app.run_async(size=(size[0], size[1])))
        self._running.add_done_callback(asyncio.Task.result)  # The loop logs an error here to the browser's console.

    def _on_type(self, data: str) -> None:
        self._app.driver.feed(data)

    def _on_resize(self, columns: int, rows: int) -> None:
        self._app.driver.resize(columns, rows)
        # A window that shrinks and grows back at once has lost lines, though Textual sees no change.
        self._app.call_later(self._app.refresh)

    def _on_not_saving(self, why: str) -> None:
        self._database.stop_saving(why)
        self._app.call_later(self._app.show_notices)

    def _on_open(self, name: str) -> None:
        self._app.call_later(self._app.open_exercise_file, Path(name))

    def _on_import(self, name: str) -> None:
        self._app.call_later(self._app.import_progress, Path(name))

    def _on_export(self) -> None:
        from hamming_tui.progress.transfer import export_progress

        learner = self._session.learner
        path = Path("-".join(["progress", *re.findall(r"\w+", learner.name[:40])]) + ".json")
        path.unlink(missing_ok=True)
        export_progress(learner, path)
        self._requests.append(("download", str(path)))

    def _on_download(self) -> None:
        try:
            if sheet := self._files.take_sheet():
                self._requests.append(("download", str(sheet)))
        except InputError as error:
            self._app.call_later(self._app.explain, "Your answers cannot be downloaded", error)
