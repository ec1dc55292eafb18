"""One browser tab. The page's shell calls `Tab.step` and nothing else, with JSON both ways."""

import gc
import json
import re
from pathlib import Path
from typing import Any

from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted
from hamming_tui.ui.browser.app import BrowserApp, ScreenView
from hamming_tui.ui.browser.files import QuizFiles
from hamming_tui.ui.browser.loop import SteppedLoop
from hamming_tui.ui.browser.name_form import NameForm
from hamming_tui.ui.browser.view import View, Wishes
from hamming_tui.ui.widgets.tabs import TABS


class Tab:
    def __init__(self, saved: str, own_quiz: str = "", is_framed: bool = False) -> None:
        """The shell keeps all that is under `saved` in the browser's storage. `own_quiz` came with the page.

        It puts each file that the user brings into the current folder, so that messages give its name alone.
        """
        self._saved = Path(saved)
        self._own_quiz = Path(own_quiz) if own_quiz else None
        self._is_framed = is_framed
        # This outlasts quitting, since with no storage it holds the only copy of the progress.
        self._database = Database(self._saved)
        self._loop = SteppedLoop()
        self._requests: list[tuple[str, ...]] = []
        self._name_form: NameForm | None = None
        self._view: View

    def step(self, events: str) -> str:
        """Act on the events, each a list of a name and its values, and run the app until it has nothing to do."""
        for name, *values in json.loads(events):
            getattr(self, f"_on_{name}")(*values)
            self._loop.run_until_idle()
        wait = self._loop.run_until_idle()
        requests, self._requests = self._requests, []
        return json.dumps(self._state() | {"wait": wait, "requests": requests})

    def _state(self) -> dict[str, Any]:
        state = self._view.state()
        # Whoever starts again after the end may be another student, so then only the quiz is remembered.
        state["place"] = {"quiz": str(self._files.current or "")}
        if "ended" not in state:
            state["place"] |= {"student": self._session.learner.name, "page": self._view.page_name}
            state["name"] = self._name_form.state() if self._name_form else None
        state["sheet"] = self._files.sheet_state()
        state["at_risk"] = bool(self._files.quizzes_at_risk())
        return state

    def _on_start(self, size: list[int], place: dict[str, str], is_plain: bool = False) -> None:
        """`place` is where this tab was before a reload or a change of view, or empty."""
        self._session = Session(self._database, place.get("student", ""))
        self._files = QuizFiles(self._session, self._saved, self._own_quiz, self._is_framed)
        self._name_form = None
        if quiz := place.get("quiz", self._own_quiz):
            try:
                self._files.open(Path(quiz))
            except InputError:
                # With no storage, a file that was opened by hand is gone after a reload.
                self._files.open(self._own_quiz)
        page = "quiz" if self._files.current else "lab"
        if place.get("page") in TABS and not self._session.needs_name:
            page = place["page"]
        wishes = Wishes(self._on_ask_name, lambda: self._requests.append(("choose",)), self._open_file)
        if is_plain:
            from hamming_tui.ui.browser.plain_view import PlainView

            gc.enable()
            self._view = PlainView(self._session, page, wishes)
        else:
            # Start-up makes many objects and almost no garbage. The app turns collection on again.
            gc.disable()
            self._view = ScreenView(BrowserApp(self._session, page, self._own_quiz, wishes), page, size, self._loop)

    def _on_close(self) -> None:
        """Comes before a start, if a view is still running."""
        self._view.close()

    def _on_type(self, text: str) -> None:
        self._view.take(text)

    def _on_resize(self, columns: int, rows: int) -> None:
        self._view.resize(columns, rows)

    def _on_focus(self) -> None:
        self._view.catch_up()

    def _on_page(self, name: str) -> None:
        self._name_form = None
        self._view.open_page(name)

    def _on_not_saving(self, why: str) -> None:
        self._database.stop_saving(why)
        self._view.show_notices()

    def _on_ask_name(self) -> None:
        self._name_form = NameForm(self._session, self._files)

    def _on_name(self, typed: str | None) -> None:
        """None cancels. A second enter may arrive when the form has already gone."""
        if typed is None:
            self._name_form = None
        elif self._name_form and self._name_form.accept(typed):
            self._on_page(self._view.page_name)

    def _on_open(self, name: str) -> None:
        self._open_file(Path(name))

    def _open_file(self, path: Path | None) -> None:
        try:
            self._files.open(path)
        except InputError as error:
            self._explain("That file cannot be used", error)
            return
        self._on_page("quiz")
        if self._session.needs_name:
            self._on_ask_name()

    def _on_import(self, name: str) -> None:
        from hamming_tui.progress.transfer import import_progress

        session = self._session
        try:
            learner, added = import_progress(self._database, Path(name), None)
            # A hand-in keeps its student. Otherwise the learner whose progress came in goes on with it.
            session.switch_learner(session.learner.name if session.hand_in else learner.name)
        except InputError as error:
            self._explain("That file cannot be imported", error)
            return
        self._database.notices.append(f"Imported {counted(added, 'new answer')} for {learner.name or 'the guest'}.")
        self._on_page("progress")

    def _on_export(self) -> None:
        from hamming_tui.progress.transfer import export_progress

        learner = self._session.learner
        path = Path("-".join(["progress", *re.findall(r"\w+", learner.name[:40])]) + ".json")
        path.unlink(missing_ok=True)
        export_progress(learner, path)
        self._requests.append(("download", str(path)))

    def _on_download(self) -> None:
        try:
            if sheet := self._files.take_sheet("downloaded"):
                self._requests.append(("download", str(sheet)))
        except InputError as error:
            self._explain("Your answers cannot be downloaded", error)

    def _on_copy(self) -> None:
        try:
            if sheet := self._files.take_sheet("copied"):
                self._requests.append(("copy", sheet.read_bytes().decode("utf-8-sig")))
        except InputError as error:
            self._explain("Your answers cannot be copied", error)

    def _on_clipboard_took_it(self) -> None:
        self._files.is_on_clipboard = True

    def _on_confirm(self) -> None:
        self._files.confirm()

    def _explain(self, title: str, error: InputError) -> None:
        """The form covers the view, so while it is open the message goes there."""
        if self._name_form:
            self._name_form.problem = f"{title}.\n{error}"
        else:
            self._view.explain(title, error)
