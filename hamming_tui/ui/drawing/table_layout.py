"""Where the parts of a row of the grid stand: a label, a cell for each visible bit, and an ending."""

from collections.abc import Callable

from hamming_tui.picture import Picture
from hamming_tui.ui.drawing.frame import Frame, has
from hamming_tui.ui.drawing.geometry import GAP, all_judged, geometry
from hamming_tui.ui.drawing.spans import Line, Span, width_of
from hamming_tui.ui.drawing.typefaces import Typeface

_EARLIER, _LATER = "left_square_bracket", "right_square_bracket"


class TableLayout:
    def __init__(self, picture: Picture, frame: Frame) -> None:
        self.picture, self.frame, self.code = picture, frame, picture.code
        self.size = geometry(picture, frame)
        self.scale = self.size.scale
        self.first = max(0, min(frame.first_column, self.code.length - self.size.visible))
        self.shown = self.code.positions[self.first : self.first + self.size.visible]
        self.hidden_after = self.code.length - self.first - self.size.visible
        self.beside = frame.width - self.size.label - self.size.cell * self.size.visible
        """The width that is left to the right of the columns."""
        self._shaded = 0 if self.code.checks else picture.lit
        if frame.pointed is not None:
            self._shaded |= 1 << frame.pointed

    def fits_beside(self, text: str) -> bool:
        return GAP + len(text) <= self.beside

    def row(self, label: Span, cell: Callable[[int], Line], ending: Line | None = None) -> Line:
        line = [label]
        for position in self.shown:
            shade = "column " if has(self._shaded, position) else ""
            line += [Span(span.text, shade + span.tones, position) for span in cell(position) if span.text]
        return [*line, *ending] if ending else line

    def band(self, label: Span, cell: Callable[[int], list[Line]], ending: Line | None = None) -> list[Line]:
        """A row as tall as its cells, with the label and the ending half way up."""
        cells = {position: cell(position) for position in self.shown}
        height = len(cells[self.shown[0]])

        def row(y: int) -> Line:
            if y == (height - 1) // 2:
                return self.row(label, lambda position: cells[position][y], ending)
            return self.row(Span(" " * len(label.text)), lambda position: cells[position][y])

        return [row(y) for y in range(height)]

    def label(self, text: str = "", tones: str = "faint") -> Span:
        return Span(text.ljust(self.size.label), tones)

    def centred(self, span: Span, left: str = " ", right: str = " ", tones: str = "") -> Line:
        cell, width = self.size.cell, len(span.text)
        before = max(0, min(cell // 2 - width // 2, cell - width))
        return [Span(left * before, tones), span, Span(right * (cell - before - width), tones)]

    def written(self, face: Typeface | None, text: str, tones: str) -> list[Line]:
        return [self.centred(Span(row, tones)) for row in (face.write(text) if face else [text])]

    def written_downwards(self, text: str, tones: str) -> list[Line]:
        return [self.centred(Span(char, tones)) for char in text]

    def blank(self, _position: int) -> Line:
        return [Span(" " * self.size.cell)]

    def scroll_arrows(self) -> Line:
        """With every verdict in view, hidden bits mislead nobody, so a small sign beside the numbers will do."""
        if self.size.visible == self.code.length or not all_judged(self.picture):
            return []
        arrows = [
            Span(" " * GAP),
            Span(f"◄ {self.first} ", "accent" if self.first else "line", _EARLIER),
            Span("more", "faint"),
            Span(f" {self.hidden_after} ►", "accent" if self.hidden_after else "line", _LATER),
        ]
        return arrows if width_of(arrows) <= self.beside else []

    def hidden_bits_sign(self) -> list[Line]:
        """A line across the grid, if some bits are out of view."""
        if self.size.visible == self.code.length or self.scroll_arrows():
            return []
        earlier = f" ◄ {self.first} more " if self.first else ""
        later = f" {self.hidden_after} more ► " if self.hidden_after else ""
        room = self.frame.width - len(earlier) - len(later)
        count = f"{self.size.visible} of {self.code.length} bits"
        forms = (f"Only {count} are in view. Scroll with [ and ].", f"Only {count} are in view.", count)
        middle = next((form for form in forms if len(form) <= room), "")
        tones = "changed cursor"
        return [[Span(earlier, tones, _EARLIER), Span(middle.center(room), "changed"), Span(later, tones, _LATER)]]
