"""Wrapped paragraphs."""

from typing import NamedTuple

from rich.text import Text

from hamming_tui.text.user_text import printable
from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.widgets.painted import Painted

_READABLE_WIDTH = 110


class Paragraph(NamedTuple):
    text: str = ""
    tones: str = ""
    lead: str = ""
    """Opening words, in `lead_tones`."""
    lead_tones: str = "strong"
    label: str = ""
    """Stands in a margin of its own width."""


class Prose(Painted):
    def __init__(self, *paragraphs: Paragraph, id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id, classes)
        self._paragraphs = paragraphs
        self.display = bool(paragraphs)

    def show(self, *paragraphs: Paragraph) -> None:
        """With no paragraphs, the widget takes no room."""
        if paragraphs != self._paragraphs:
            self._paragraphs = paragraphs
            self.display = bool(paragraphs)
            self.repaint()

    def paint(self, width: int) -> list[Line]:
        lines = []
        for text, tones, lead, lead_tones, label in self._paragraphs:
            room = max(10, min(width, _READABLE_WIDTH) - len(label))
            whole = printable(f"{lead} {text}" if lead else text)
            fits = whole.isascii() and len(whole) <= room and "\n" not in whole
            wrapped = [whole] if fits else [line.plain for line in Text(whole).wrap(self.app.console, room)]
            for piece in wrapped:
                cut = len(lead)
                lines.append([Span(label, "faint"), Span(piece[:cut], lead_tones), Span(piece[cut:], tones)])
                lead = lead[len(piece.rstrip()) :].lstrip()  # What is left of it for the next line.
                label = " " * len(label)
        return lines
