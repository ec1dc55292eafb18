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
from hamming_tui.ui.terminal import LOW, NARROW
from hamming_tui.ui.widgets.keys import Keys
from hamming_tui.ui.widgets.prose import Paragraph, Prose

T = TypeVar("T")

CANCEL = Binding("escape", "cancel", "Cancel", key_display="esc", priority=True)
_ROWS_OF_FRAME, _BLANK_ROWS = 7, 2


class Dialog(ModalScreen[T | None], Guarded):
    DEFAULT_CSS = """
    Dialog { align: center middle; }
    Dialog > Vertical {
        width: 78;
        max-width: 100%;
        height: auto;
        max-height: 100%;
        padding: 0 1;
        background: $surface;
        border: solid $primary;
    }
    Dialog #title { margin-bottom: 1; }
    Dialog #buttons { dock: bottom; padding-top: 1; }
    Dialog .scroller, Dialog OptionList, Dialog .field { height: auto; }
    Dialog .field > Prose { width: 16; }
    Dialog .field > TextBox, Dialog .field > Choice { width: 1fr; }
    Dialog Choice, Dialog Choice:focus { layout: horizontal; background: transparent; background-tint: transparent; }
    Dialog Choice.-two-columns { layout: grid; grid-size: 2; grid-rows: 1; }
    Dialog Choice.-one-column { layout: vertical; }
    Dialog Choice > RadioButton { width: auto; height: 1; margin-right: 1; }
    Dialog .aside { margin-top: 1; }
    Dialog.-narrow .field { layout: vertical; }
    Dialog.-narrow .field > Prose { width: 1fr; }
    Dialog.-narrow .field > TextBox, Dialog.-narrow .field > Choice { margin-left: 2; }
    Dialog.-low #title, Dialog.-low .aside { margin: 0; }
    Dialog.-low #buttons { padding-top: 0; }
    """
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
        width, height = event.size
        self.update_classes({"-narrow": width < NARROW, "-low": height < LOW})
        room = height - _ROWS_OF_FRAME
        if height < LOW:
            room += _BLANK_ROWS
        if width < NARROW:
            room -= 1  # The title or the buttons may take a second line.
        for scroller in self.query(".scroller"):
            scroller.styles.max_height = max(3, room)

    def close(self, result: T | None) -> None:
        """A second enter or click may arrive when the dialog has already gone."""
        if self.app.screen is self:
            self.dismiss(result)

    def action_cancel(self) -> None:
        self.close(None)
