"""The second half of a double click, and the repeats of a key that is held down, must not act on what comes next."""

from math import inf
from time import monotonic

from textual import events
from textual.app import App

from hamming_tui.ui.held_back import Deliver, HeldBack
from hamming_tui.ui.widgets.painted import ClickedKey

_DOUBLE = 0.45
"""Seconds within which two clicks, or two presses of enter, are one gesture."""
_TIME_TO_SEE = 0.15
"""On a slow machine, the screen may change later than that. Nobody answers so soon after it does."""
_NEAR_COLUMNS, _NEAR_ROWS = 2, 1
"""A finger does not land on the same cell twice."""
_SHORTEST_DELAY, _LONGEST_DELAY = 0.2, 1.0
"""Seconds before a key that is held down begins to repeat, on the usual systems."""
_REPEAT_GAP = 0.11
"""Seconds between its repeats, at most. One finger does not tap so fast."""
_REPEATS_AFTER_A_DELAY, _REPEATS_WITH_NO_DELAY = 2, 5


class Guarded:
    """What a screen tells the guards about itself."""

    def scene(self) -> object:
        """A value that changes whenever a click at the same place comes to mean something else."""
        return None

    def acts_once(self, key: str) -> bool:
        """Whether holding this key down would answer, or pass over something unread."""
        return key in ("enter", "q", "question_mark")

    def hands_in(self, key: str) -> bool:
        """Whether this key now hands in what was entered before it."""
        return False


_ANY_SCREEN = Guarded()


def _guarded(app: App[None]) -> Guarded:
    return app.screen if isinstance(app.screen, Guarded) else _ANY_SCREEN


class SecondClicks:
    """Drops a click that soon follows another at the same place, if the first has changed the scene."""

    def __init__(self, app: App[None]) -> None:
        self._app = app
        self._first: events.MouseDown | None = None
        self._first_scene: object = None
        self._until = 0.0
        self._is_second = self._dropping = False

    def takes(self, event: events.Event) -> bool:
        if isinstance(event, events.MouseDown):
            self._dropping = self._drops(event)
            return self._dropping
        if isinstance(event, events.MouseUp):
            self._app.call_after_refresh(self._leave_time_to_see)
            return self._dropping
        if isinstance(event, ClickedKey):
            # Both clicks may have reached a button before the key of the first was acted on.
            return self._is_second and self._scene() != self._first_scene
        if isinstance(event, events.Key):
            self._first, self._is_second = None, False
        return False

    def _drops(self, click: events.MouseDown) -> bool:
        first = self._first
        is_near = first and abs(click.x - first.x) <= _NEAR_COLUMNS and abs(click.y - first.y) <= _NEAR_ROWS
        self._is_second = bool(is_near) and click.time < self._until
        if self._is_second and self._scene() != self._first_scene:
            return True
        self._first, self._first_scene, self._until = click, self._scene(), click.time + _DOUBLE
        return False

    def _leave_time_to_see(self) -> None:
        if not self._dropping:
            self._until = max(self._until, monotonic() + _TIME_TO_SEE)

    def _scene(self) -> object:
        return self._app.screen, _guarded(self._app).scene()


class HeldKeys(HeldBack):
    """A terminal does not say that a key is held down. So a repeat waits, to see whether more follow at once."""

    def __init__(self, app: App[None], deliver: Deliver) -> None:
        super().__init__(app, deliver)
        self._last: events.Key | None = None
        self._delay = 0.0
        """Between the first key that waits and the press before it."""

    async def takes(self, event: events.Event) -> bool:
        if isinstance(event, events.MouseDown | events.Paste):
            await self._release()
            self._last = None
        if not isinstance(event, events.Key) or isinstance(event, ClickedKey):
            return False
        last, self._last = self._last, event
        gap = inf
        if last and last.key == event.key:
            gap = event.time - last.time
        if gap >= _REPEAT_GAP:
            await self._release()
        if not self.waiting:
            if gap >= _LONGEST_DELAY or not _guarded(self._app).acts_once(event.key):
                return False
            self._delay = gap
        self._hold(event, _REPEAT_GAP)
        return True

    async def _decide(self, keys: list[events.Key]) -> None:
        needed = _REPEATS_AFTER_A_DELAY if self._delay >= _SHORTEST_DELAY else _REPEATS_WITH_NO_DELAY
        if len(keys) >= needed:
            return
        for key in keys:
            # Nothing was entered between two presses of one key, so a quick second has nothing new to hand in.
            if self._delay >= _DOUBLE or not _guarded(self._app).hands_in(key.key):
                await self._deliver(key)
