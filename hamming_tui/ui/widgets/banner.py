"""A few words in large letters, for a page that has no grid to enlarge."""

from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.drawing.typefaces import LETTERS
from hamming_tui.ui.widgets.painted import Painted

LEAST_SCREEN_HEIGHT = 38


class Banner(Painted):
    """It only repeats what the page says in small letters, so it takes no room unless the screen is large."""

    def __init__(self) -> None:
        super().__init__(classes="last")
        self._texts: tuple[Span, ...] = ()

    def show(self, *texts: Span) -> None:
        self._texts = texts
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        too_wide = any(len(span.text) * (LETTERS.width + 1) > width for span in self._texts)
        if too_wide or self.app.size.height < LEAST_SCREEN_HEIGHT or self.terminal.ascii_only:
            return []
        return [[Span(row, span.tones)] for span in self._texts for row in (*LETTERS.write(span.text), "")]
