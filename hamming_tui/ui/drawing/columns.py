"""A column for each bit and a row for each check; also as the check matrix. Only visible columns are drawn."""

from collections.abc import Callable
from typing import NamedTuple

from hamming_tui.engine.code import Check
from hamming_tui.tasks.base.picture import BitRow, Picture
from hamming_tui.ui.drawing.frame import (
    Frame,
    bit_span,
    check_label,
    check_label_width,
    count_width,
    line_tone,
    verdict,
)
from hamming_tui.ui.drawing.spans import Line, Span

_WIDEST_CELL, _WIDEST_SMALL_CELL, _NARROWEST_TILE = 8, 5, 5
_ROWS_BESIDE_A_LARGE_GRID = 30


class Geometry(NamedTuple):
    label: int
    cell: int
    visible: int
    large: bool


def geometry(picture: Picture, frame: Frame) -> Geometry:
    """Room is kept for every check and its verdict, so that nothing moves when they appear."""
    code = picture.code
    label = max([check_label_width(code), *(len(row.label) + 1 for row in picture.rows)])
    verdicts = count_width(code) + len("FAIL") if code.checks else 0
    room = frame.width - label - 2 - max([verdicts, *(len(row.remark) for row in picture.rows)])
    headings = (str(max(code.positions[0], code.positions[-1])), *code.book_names.values())
    narrowest = max(3, max(map(len, headings)) + 1)
    fair_share = room // code.length
    large = fair_share >= _NARROWEST_TILE and frame.screen_height >= _ROWS_BESIDE_A_LARGE_GRID + 2 * len(code.checks)
    cell = max(narrowest, min(fair_share, _WIDEST_CELL if large else _WIDEST_SMALL_CELL))
    return Geometry(label, cell, max(1, min(code.length, room // cell)), large)


def draw_table(picture: Picture, frame: Frame) -> list[Line]:
    return _Table(picture, frame).draw()


class _Table:
    def __init__(self, picture: Picture, frame: Frame) -> None:
        self.picture, self.frame, self.code = picture, frame, picture.code
        self.size = geometry(picture, frame)
        self.first = max(0, min(frame.first_column, self.code.length - self.size.visible))
        self.shown = self.code.positions[self.first : self.first + self.size.visible]
        self.middle = self.size.cell // 2
        self._shaded = (0 if self.code.checks else picture.lit) | (0 if frame.pointed is None else 1 << frame.pointed)
        self.is_matrix = picture.view == "matrix"

    def draw(self) -> list[Line]:
        picture = self.picture
        lines = [self._row("position", self._number, self._scroll_arrows())]
        tight = picture.crowded and self.frame.screen_height < _ROWS_BESIDE_A_LARGE_GRID
        if picture.roles and self.code.checks and not tight:
            lines.append(self._row("role", self._role))
        for row in picture.rows:
            lines += self._bits(row)
        gap = [self._row("", self._blank)]
        for number, check in enumerate(picture.lines):
            # On a small screen, a word with many checks cannot spare the row above them.
            if self.size.large or (number == 0 and not tight and len(picture.lines) + 18 <= self.frame.screen_height):
                lines += gap
            lines.append(self._matrix_row(check) if self.is_matrix else self._check_line(check))
        return [*lines, self._pointer_row()]

    def _row(self, label: str | Span, cell: Callable[[int], Line], ending: Line | None = None) -> Line:
        line = [Span(label.ljust(self.size.label), "faint") if isinstance(label, str) else label]
        for position in self.shown:
            shade = "column " if self._shaded >> position & 1 else ""
            line += [Span(span.text, shade + span.tones, position) for span in cell(position) if span.text]
        return [*line, Span("  "), *ending] if ending else line

    def _centred(self, span: Span, left: str = " ", right: str = " ", tones: str = "") -> Line:
        before = max(0, min(self.middle - len(span.text) // 2, self.size.cell - len(span.text)))
        return [Span(left * before, tones), span, Span(right * (self.size.cell - before - len(span.text)), tones)]

    def _blank(self, _position: int) -> Line:
        return [Span(" " * self.size.cell)]

    def _number(self, position: int) -> Line:
        lit = position == self.frame.pointed or self.picture.lit >> position & 1
        return self._centred(Span(str(position), "strong" if lit else "faint"))

    def _role(self, position: int) -> Line:
        if position in self.code.check_at:
            return self._centred(Span(self.code.roles[position][: self.size.cell], "accent"))
        fits = self.code.book_names or len(f"D{self.code.data_length}") < self.size.cell
        return self._centred(Span(self.code.roles[position] if fits else "D", "faint"))

    def _scroll_arrows(self) -> Line:
        if self.size.visible == self.code.length:
            return []
        before, after = self.first, self.code.length - self.first - self.size.visible
        return [
            Span(f"◄ {before} ", "accent" if before else "line", "left_square_bracket"),
            Span("more", "faint"),
            Span(f" {after} ►", "accent" if after else "line", "right_square_bracket"),
        ]

    def _bits(self, row: BitRow) -> list[Line]:
        label = Span(row.label.ljust(self.size.label), "strong" if row.main else "faint")
        remark = [Span(row.remark, "faint")] if row.remark else None
        if not (row.main and self.size.large):
            return [
                self._row(
                    label, lambda position: self._centred(bit_span(self.picture, row, position, self.frame)), remark
                )
            ]

        def tile(position: int, part: int) -> Line:
            marked = row.marked >> position & 1
            text = (("╔═══╗", "║", "╚═══╝") if marked else ("┌───┐", "│", "└───┘"))[part]
            edge = Span(text, row.mark_tone if marked else "accent" if self.picture.lit >> position & 1 else "line")
            if part != 1:
                return self._centred(edge)
            before, _, after = self._centred(Span(" " * _NARROWEST_TILE))
            return [before, edge, bit_span(self.picture, row, position, self.frame), edge, after]

        return [
            self._row("", lambda position: tile(position, 0)),
            self._row(label, lambda position: tile(position, 1), remark),
            self._row("", lambda position: tile(position, 2)),
        ]

    def _check_line(self, check: Check) -> Line:
        picture, code = self.picture, self.code
        tone, stroke = line_tone(picture, check), "═" if picture.fails(check) else "─"
        ends = (check.mask & -check.mask).bit_length() - 1, check.mask.bit_length() - 1
        start, stop = sorted(map(code.column, ends))

        def cell(position: int) -> Line:
            column = code.column(position)
            left, right = stroke if start < column <= stop else " ", stroke if start <= column < stop else " "
            if not check.covers(position):
                return [Span(left * self.size.cell, tone)]
            bit_tone = "changed" if position == picture.suspect else "" if tone == "line" else tone
            return self._centred(Span(code.bit(picture.word, position), bit_tone), left, right, tone)

        return self._row(check_label(picture, check, self.frame, self.size.label), cell, verdict(picture, check))

    def _matrix_row(self, check: Check) -> Line:
        """The matrix's own entries. A star marks each that meets a 1 of the word, and so adds to the sum."""
        picture, code = self.picture, self.code

        def cell(position: int) -> Line:
            if not check.covers(position):
                return self._centred(Span("0", "line"))
            counts = code.bit(picture.word, position) == "1"
            tones = "changed" if position == picture.suspect else "strong" if counts else "faint"
            return self._centred(Span(" 1*" if counts else "1", tones))

        ones = code.ones(picture.word, check)
        product = Span(f"{ones} mod 2 = {ones % 2}".ljust(count_width(code)), "" if picture.fails(check) else "faint")
        label = check_label(picture, check, self.frame, self.size.label - 1)
        first, *cells = self._row(label, cell)
        place = 0 if check is picture.lines[0] else 2 if check is picture.lines[-1] else 1
        left, right = Span("┌│└"[place], "accent"), Span("┐│┘"[place] + " ", "accent")
        return [first, left, *cells, right, product, verdict(picture, check)[-1]]

    def _pointer_row(self) -> Line:
        picture, suspect = self.picture, self.picture.suspect
        beside = self.frame.width - self.size.label - self.size.cell * self.size.visible - 2
        forms = (picture.footnote, picture.footnote.partition(" = ")[0], picture.footnote.partition(" ")[2])
        footnote = [Span(form, "faint") for form in forms if form and len(form) <= beside][:1]
        if suspect is not None and suspect not in self.shown:
            ahead = self.code.column(suspect) > self.first
            room = self.size.cell * self.size.visible
            sign = f"bit {suspect} ►".rjust(room) if ahead else f"◄ bit {suspect}".ljust(room)
            return [Span(" " * self.size.label), Span(sign, "changed", "j"), Span("  "), *footnote]

        def cell(position: int) -> Line:
            if position == suspect:
                return self._centred(Span("▲", "changed"))
            return self._centred(Span("x", "faint")) if picture.struck >> position & 1 else self._blank(position)

        return self._row("", cell, footnote)
