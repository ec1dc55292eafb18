"""Covers the page while the window is too small for it."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.screen import ModalScreen

from hamming_tui.ui.terminal import MIN_HEIGHT, MIN_WIDTH
from hamming_tui.ui.widgets.prose import Paragraph, Prose


class TooSmall(ModalScreen[None]):
    BINDINGS = [Binding("q", "app.quit")]

    def compose(self) -> ComposeResult:
        yield Prose(
            Paragraph("This window is too small.", "strong"),
            Paragraph(f"Please make it at least {MIN_WIDTH} x {MIN_HEIGHT}. Your work is still here. Press q to quit."),
        )
