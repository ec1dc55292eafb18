"""The frame of every dialog: a title, some contents, and buttons."""

from collections.abc import Iterable
from typing import TypeVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widget import Widget

from hamming_tui.ui.repeats import Guarded
from hamming_tui.ui.widgets.keys import Keys
from hamming_tui.ui.widgets.prose import Paragraph, Prose

T = TypeVar("T")

CANCEL = Binding("escape", "cancel", "Cancel", key_display="esc", priority=True)
_ROWS_OF_FRAME = 7


class Dialog(ModalScreen[T | None], Guarded):
    BUTTONS: list[Binding] = []

    def __init__(self, title: str) -> None:
        super().__init__()
        self.heading = Prose(Paragraph(title, "accent strong"), id="title")

    def contents(self) -> Iterable[Widget]:
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        buttons = Keys(id="buttons", buttons=True)
        buttons.show(self.BUTTONS)
        yield Vertical(self.heading, *self.contents(), buttons)

    def on_resize(self, event: events.Resize) -> None:
        for scroller in self.query(".scroller"):
            scroller.styles.max_height = max(3, event.size.height - _ROWS_OF_FRAME)

    def close(self, result: T | None) -> None:
        """A second enter or click may arrive when the dialog has already gone."""
        if self.app.screen is self:
            self.dismiss(result)

    def action_cancel(self) -> None:
        self.close(None)
