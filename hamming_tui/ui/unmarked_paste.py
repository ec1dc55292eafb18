"""Some consoles, such as the older one of Windows, send a paste as if it were typed."""

import re

from textual import events

from hamming_tui.ui.held_back import HeldBack

_FIRST_GAP = 0.02
"""Seconds between keys. No hand is this fast, and a key that is held down repeats more slowly."""
_LATER_GAP = 0.15
"""A busy computer may stall in the middle of a paste."""
_WORD = r"(?i)0[xo][\da-f\s]{2,}|[01][01b\s,._-]{4,}"


class UnmarkedPaste(HeldBack):
    """Holds back a 0 or a 1 for a moment, to see whether a whole word follows it."""

    async def takes(self, event: events.Event, may_begin: bool) -> bool:
        if not isinstance(event, events.Key):
            await self._release()
            return False
        gap = _FIRST_GAP if len(self.waiting) == 1 else _LATER_GAP
        if self.waiting and event.time - self.waiting[-1].time >= gap:
            await self._release()
        if self.waiting:
            self._hold(event, _LATER_GAP)
        elif may_begin and self._opens(event):
            self._hold(event, _FIRST_GAP)
        return bool(self.waiting)

    def _opens(self, key: events.Key) -> bool:
        return key.character in ("0", "1")

    async def _decide(self, keys: list[events.Key]) -> None:
        text = "".join(key.character or "?" for key in keys).strip()
        if re.fullmatch(_WORD, text):
            await self._deliver(events.Paste(text))
        else:
            for key in keys:
                await self._deliver(key)
