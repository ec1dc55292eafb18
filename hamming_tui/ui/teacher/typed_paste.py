"""Some consoles type the path of a dropped file. Its letters must not be taken for the screen's keys."""

from textual import events

from hamming_tui.ui.unmarked_paste import UnmarkedPaste

_SHORTEST = 4


class TypedPaste(UnmarkedPaste):
    def _opens(self, key: events.Key) -> bool:
        return key.is_printable and key.key not in self._app.screen.active_bindings

    async def _decide(self, keys: list[events.Key]) -> None:
        if len(keys) >= _SHORTEST:
            await self._deliver(events.Paste("".join(key.character or "" for key in keys)))
        else:
            for key in keys:
                await self._deliver(key)
