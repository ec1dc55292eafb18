"""The Line API base of every widget that the trainer draws itself. Text is never read as markup."""

from itertools import zip_longest
from typing import Any

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.app import App
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

from hamming_tui.ui.drawing.spans import Line
from hamming_tui.ui.palette import style_for
from hamming_tui.ui.terminal import Terminal


class ClickedKey(events.Key):
    """It types nothing, so it does its job even while the answer box has the cursor."""


# Textual names a handler after the event's own class, and this one must reach the same handlers as any key.
ClickedKey.handler_name = events.Key.handler_name


def press(app: App[Any], key: str) -> None:
    event = ClickedKey(key, None)
    event.character = None
    app.post_message(event)


class Painted(Widget):
    def __init__(self, id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id=id, classes=classes)
        self._painting: list[Line] = []
        self._painted_width: int | None = None
        self._least_height = 0
        self._base = Style()

    def paint(self, width: int) -> list[Line]:
        raise NotImplementedError

    def repaint(self) -> None:
        """Only the lines that changed are sent to the terminal, and only a new height brings a new layout."""
        if self._painted_width is None:
            return
        before, self._painting = self._painting, self.paint(self._painted_width)
        if max(len(before), self._least_height) != max(len(self._painting), self._least_height):
            self.refresh(layout=True)
            return
        changed = [y for y, (old, new) in enumerate(zip_longest(before, self._painting)) if old != new]
        if changed:
            self.refresh(*(Region(0, y, self._painted_width, 1) for y in changed))

    @property
    def terminal(self) -> Terminal:
        terminal: Terminal = getattr(self.app, "terminal", Terminal())
        return terminal

    @property
    def painted_height(self) -> int:
        return len(self._painting)

    def fill(self, height: int) -> None:
        """Take at least this height, so that a painting which grows within it needs no new layout."""
        if height != self._least_height:
            self._least_height, self._painted_width = height, None

    def _lines(self, width: int) -> list[Line]:
        if width != self._painted_width:
            self._painted_width, self._painting = width, self.paint(width)
        return self._painting

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return max(len(self._lines(width)), self._least_height)

    def render_lines(self, crop: Region) -> list[Strip]:
        self._base = self.rich_style  # Costly to work out, and the same for every line.
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        width, theme, base = self.size.width, self.app.theme, self._base
        lines = self._lines(width)
        segments = (
            [Segment(span.text, base + style_for(theme, span.tones)) for span in lines[y]] if y < len(lines) else []
        )
        return Strip(segments).adjust_cell_length(width, base)

    def target_at(self, event: events.MouseEvent) -> int | str | None:
        offset = event.get_content_offset(self)
        if offset is None or offset.y >= len(self._painting):
            return None
        edge = 0
        for span in self._painting[offset.y]:
            edge += cell_len(span.text)
            if offset.x < edge:
                return span.target
        return None

    def on_click(self, event: events.Click) -> None:
        """A click on the name of a key is that key, so mouse and keyboard cannot drift apart."""
        target = self.target_at(event)
        if isinstance(target, str):
            press(self.app, target)
        elif target is not None:
            self.chosen(target)

    def chosen(self, target: int) -> None:
        """A numbered target was clicked."""
