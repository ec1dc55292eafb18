"""Covers the page while the window is too small for it."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.screen import ModalScreen

from hamming_tui.ui.widgets.prose import Paragraph, Prose


class TooSmall(ModalScreen[None]):
    DEFAULT_CSS = "TooSmall { align: center middle; }"
    BINDINGS = [Binding("q", "app.quit")]

    def __init__(self, least_width: int, least_height: int) -> None:
        super().__init__()
        self._least = f"{least_width} x {least_height}"

    def compose(self) -> ComposeResult:
        yield Prose(
            Paragraph("This window is too small.", "strong"),
            Paragraph(f"Please make it at least {self._least}. Your work is still here. Press q to quit."),
        )
