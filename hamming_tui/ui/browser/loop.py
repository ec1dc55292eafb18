"""An event loop that runs only when it is asked to, and never waits."""

import asyncio
import time

_LONGEST_RUN = 0.25
"""Seconds of work after which the browser gets a turn, even if there is more to do."""


class SteppedLoop(asyncio.BaseEventLoop):
    """With Pyodide's own loop, the app could write a file at any moment. With this one it works only during a call,
    which the page makes while no other tab can touch the saved files.
    """

    def __init__(self) -> None:
        super().__init__()
        self._selector = self
        self._stop_at = 0.0
        self._wait: float | None = None

    def run_until_idle(self) -> float | None:
        """Returns the seconds until there is more to do, or None if only input can bring more."""
        self._stop_at = time.monotonic() + _LONGEST_RUN
        asyncio._set_running_loop(None)  # Pyodide marks its own loop as always running.
        self.run_forever()
        return self._wait

    def select(self, timeout: float | None) -> list[object]:
        """The base class calls this to sleep until its next timer. This loop stops there instead."""
        if timeout != 0 or time.monotonic() > self._stop_at:
            self._wait = timeout
            self.stop()
        return []

    def _process_events(self, events: list[object]) -> None:
        """There are no sockets to watch."""

    def _write_to_self(self) -> None:
        """There is no other thread to wake."""
