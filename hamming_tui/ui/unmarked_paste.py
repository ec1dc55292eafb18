"""Some consoles, such as the older one of Windows, send a paste as if it were typed."""

import re
from collections.abc import Awaitable, Callable

from textual import events
from textual.app import App
from textual.timer import Timer

_FIRST_GAP = 0.02
"""Seconds between keys. No hand is this fast, and a key that is held down repeats more slowly."""
_LATER_GAP = 0.15
"""A busy computer may stall in the middle of a paste."""
_WORD = re.compile(r"0[xo][\da-f\s]{2,}|[01][01b\s,._-]{4,}", re.IGNORECASE)


class UnmarkedPaste:
    """Holds back a 0 or a 1 for a moment, to see whether a whole word follows it."""

    def __init__(self, app: App[None], deliver: Callable[[events.Event], Awaitable[None]]) -> None:
        self._app, self._deliver = app, deliver
        self._held: list[events.Key] = []
        self._timer: Timer | None = None

    @property
    def _gap(self) -> float:
        return _FIRST_GAP if len(self._held) == 1 else _LATER_GAP

    async def takes(self, event: events.InputEvent, may_begin: bool) -> bool:
        if self._held and not (isinstance(event, events.Key) and event.time - self._held[-1].time < self._gap):
            await self._release()
        if not (isinstance(event, events.Key) and (self._held or (may_begin and event.character in ("0", "1")))):
            return False
        self._held.append(event)
        if self._timer:
            self._timer.stop()
        # The release joins the app's queue, behind any keys that have arrived by then.
        self._timer = self._app.set_timer(self._gap, lambda: self._app.call_later(self._release_after, event))
        return True

    async def _release_after(self, key: events.Key) -> None:
        if self._held and self._held[-1] is key:
            await self._release()

    async def _release(self) -> None:
        keys, self._held = self._held, []
        text = "".join(key.character or "?" for key in keys).strip()
        for event in [events.Paste(text)] if _WORD.fullmatch(text) else keys:
            await self._deliver(event)
