"""Keys that wait for a moment, since what they mean depends on what follows them."""

from collections.abc import Awaitable, Callable

from textual import events
from textual.app import App
from textual.timer import Timer

Deliver = Callable[[events.Event], Awaitable[None]]


class HeldBack:
    def __init__(self, app: App[None], deliver: Deliver) -> None:
        self._app, self._deliver = app, deliver
        self.waiting: list[events.Key] = []
        self._timer: Timer | None = None

    async def _decide(self, keys: list[events.Key]) -> None:
        """Deliver what the keys turned out to mean."""
        raise NotImplementedError

    def _hold(self, key: events.Key, seconds: float) -> None:
        self.waiting.append(key)
        if self._timer:
            self._timer.stop()
        # The release joins the app's queue, behind any keys that have arrived by then.
        self._timer = self._app.set_timer(seconds, lambda: self._app.call_later(self._release_after, key))

    async def _release_after(self, key: events.Key) -> None:
        if self.waiting and self.waiting[-1] is key:
            await self._release()

    async def _release(self) -> None:
        keys, self.waiting = self.waiting, []
        if keys:
            await self._decide(keys)
