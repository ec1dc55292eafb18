"""What the trainer and the teacher's screen both need, to run on a terminal that the page draws."""

import asyncio
from typing import Any

from textual.driver import Driver

from hamming_tui.ui.base_app import BaseApp
from hamming_tui.ui.browser.driver import BrowserDriver


class InBrowser(BaseApp):
    def get_driver_class(self) -> type[Driver]:
        return BrowserDriver

    @property
    def driver(self) -> BrowserDriver:
        assert isinstance(self._driver, BrowserDriver)
        return self._driver

    @property
    def wants_text(self) -> bool:
        """Whether a touch screen should show its keyboard. Asked by name, so that the Lab need not load `Input`."""
        return any(base.__name__ == "Input" for base in type(self.focused).__mro__)


class RunningApp:
    """Runs an app on a tab's loop. The tab calls from outside that loop, so the app is asked to act later."""

    def __init__(self, app: InBrowser, size: list[int], loop: asyncio.AbstractEventLoop) -> None:
        self._app = app
        columns, rows = size
        self._running = loop.create_task(app.run_async(size=(columns, rows)))
        self._running.add_done_callback(asyncio.Task.result)  # The loop logs an error here to the browser's console.

    def state(self) -> dict[str, Any]:
        output = self._app.driver.take_output()
        if self._running.done():
            has_failed = self._app.return_code or self._running.exception()
            return {"output": output, "ended": "failed" if has_failed else "quit"}
        return {"output": output, "dark": self._app.current_theme.dark, "typing": self._app.wants_text}

    def take(self, text: str) -> None:
        self._app.driver.feed(text)

    def resize(self, columns: int, rows: int) -> None:
        self._app.driver.resize(columns, rows)
        # A window that shrinks and grows back at once has lost lines, though Textual sees no change.
        self._app.call_later(self._app.refresh)

    def close(self) -> None:
        self._app.call_later(self._app.exit)
