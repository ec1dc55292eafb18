"""A column for each bit and a row for each check; also as the check matrix. Only visible columns are drawn."""

from collections.abc import Callable

from hamming_tui.engine.code import Check
from hamming_tui.picture import BitRow, Picture
from hamming_tui.ui.drawing.frame import Frame, bit_tile, check_label, count_width, line_tone, verdict
from hamming_tui.ui.drawing.geometry import geometry
from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.drawing.typefaces import Typeface

_SHORT_SCREEN = 30
_ROWS_BESIDE_THE_CHECKS, _MANY_CHECKS = 18, 9


def draw_table(picture: Picture, frame: Frame) -> list[Line]:
    return _Table(picture, frame).draw()


class _Table:
    def __init__(self, picture: Picture, frame: Frame) -> None:
        self.picture, self.frame, self.code = picture, frame, picture.code
        self.size = geometry(picture, frame)
        self.scale = self.size.scale
        self.first = max(0, min(frame.first_column, self.code.length - self.size.visible))
        self.shown = self.code.positions[self.first : self.first + self.size.visible]
        self.shaded = (0 if self.code.checks else picture.lit) | (0 if frame.pointed is None else 1 << frame.pointed)
        self.beside = frame.width - self.size.label - self.size.cell * self.size.visible - 2
        """The width that is left to the right of the columns."""

    def draw(self) -> list[Line]:
        picture, height = self.picture, self.frame.screen_height
        lines = self._band(self._label("position"), self._number, self._scroll_arrows())
        tight = picture.crowded and height < _SHORT_SCREEN
        # On a small screen, a word with many checks cannot spare the row of roles, or a blank one.
        spare_rows = height - len(picture.lines) - _ROWS_BESIDE_THE_CHECKS
        if picture.roles and self.code.checks and not tight and (spare_rows >= 0 or len(picture.lines) < _MANY_CHECKS):
            lines.append(self._row(self._label("role"), self._role))
        for row in picture.rows:
            lines += self._bits(row)
        gap_above = not tight and spare_rows >= 0
        if self.scale.word and picture.editable:
            gap_above = False  # The cursor's row is the gap.
        for number, check in enumerate(picture.lines):
            if self.scale.spaced if number else gap_above:
                lines.append(self._row(self._label(), self._blank))
            lines += self._matrix_row(check) if picture.view == "matrix" else self._check_line(check)
        return [*lines, self._pointer_row()]

    def _row(self, label: Span, cell: Callable[[int], Line], ending: Line | None = None) -> Line:
        line = [label]
        for position in self.shown:
            shade = "column " if self.shaded >> position & 1 else ""
            line += [Span(span.text, shade + span.tones, position) for span in cell(position) if span.text]
        return [*line, Span("  "), *ending] if ending else line

    def _band(self, label: Span, cell: Callable[[int], list[Line]], ending: Line | None = None) -> list[Line]:
        """A row as tall as its cells, with the label and the ending half way up."""
        cells = {position: cell(position) for position in self.shown}
        height = len(cells[self.shown[0]])
        middle, blank = (height - 1) // 2, Span(" " * len(label.text))

        def row(y: int) -> Line:
            return self._row(label if y == middle else blank, lambda at: cells[at][y], ending if y == middle else None)

        return [row(y) for y in range(height)]

    def _label(self, text: str = "", tones: str = "faint") -> Span:
        return Span(text.ljust(self.size.label), tones)

    def _centred(self, span: Span, left: str = " ", right: str = " ", tones: str = "") -> Line:
        cell, width = self.size.cell, len(span.text)
        before = max(0, min(cell // 2 - width // 2, cell - width))
        return [Span(left * before, tones), span, Span(right * (cell - before - width), tones)]

    def _written(self, face: Typeface | None, text: str, tones: str) -> list[Line]:
        return [self._centred(Span(row, tones)) for row in (face.write(text) if face else [text])]

    def _blank(self, _position: int) -> Line:
        return [Span(" " * self.size.cell)]

    def _number(self, position: int) -> list[Line]:
        lit = position == self.frame.pointed or self.picture.lit >> position & 1
        tones = "strong" if lit else "faint"
        if self.scale.numbers:
            # The colour tells large numbers from large bits.
            tones = "changed" if position == self.picture.suspect else "accent" if lit else "number"
        return self._written(self.scale.numbers, str(position), tones)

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
        face = self.scale.word if row.main else self.scale.other_rows

        def cell(position: int) -> list[Line]:
            return [self._centred(span) for span in bit_tile(self.picture, row, position, self.frame, face)]

        remark = [Span(row.remark, "faint")] if row.remark else None
        return self._band(self._label(row.label, "strong" if row.main else "faint"), cell, remark)

    def _check_line(self, check: Check) -> list[Line]:
        picture, code, face = self.picture, self.code, self.scale.checks
        tone, stroke = line_tone(picture, check), "═" if picture.fails(check) else "─"
        ends = (check.mask & -check.mask).bit_length() - 1, check.mask.bit_length() - 1
        start, stop = sorted(map(code.column, ends))

        def cell(position: int) -> list[Line]:
            column = code.column(position)
            left, right = stroke if start < column <= stop else " ", stroke if start <= column < stop else " "
            if not check.covers(position):
                line = [Span(left * self.size.cell, tone)]
                return [self._blank(position), line, self._blank(position)] if face else [line]
            bit = code.bit(picture.word, position)
            bit_tone = "changed" if position == picture.suspect else "" if tone == "line" else tone
            if face is None:
                return [self._centred(Span(bit, bit_tone), left, right, tone)]
            top, middle, bottom = (Span(f" {row} ", bit_tone) for row in face.draw(bit))
            return [self._centred(top), self._centred(middle, left, right, tone), self._centred(bottom)]

        label = check_label(picture, check, self.frame, self.size.label)
        lines = self._band(label, cell, verdict(picture, check))
        if face and check in picture.judged and 2 * check.mask.bit_count() <= self.beside:
            addition = "+".join(code.bit(picture.word, position) for position in self.shown if check.covers(position))
            lines[0].append(Span(f"  {addition}", "faint"))
        return lines

    def _matrix_row(self, check: Check) -> list[Line]:
        """The matrix's own entries. A star marks each that meets a 1 of the word, and so adds to the sum."""
        picture, code, face = self.picture, self.code, self.scale.checks

        def cell(position: int) -> list[Line]:
            if not check.covers(position):
                return self._written(face, "0", "line")
            counts = code.bit(picture.word, position) == "1"
            tones = "changed" if position == picture.suspect else "strong" if counts else "faint"
            top, *rest = face.draw("1") if face else ["1"]
            return [self._centred(Span(row, tones)) for row in (f" {top}*" if counts else top, *rest)]

        lines = self._band(check_label(picture, check, self.frame, self.size.label - 1), cell)
        for y, line in enumerate(lines):
            is_top, is_bottom = check is picture.lines[0] and y == 0, check is picture.lines[-1] and line is lines[-1]
            left, right = "┌┐" if is_top else "└┘" if is_bottom else "││"
            line.insert(1, Span(left, "accent"))
            line.append(Span(f"{right} ", "accent"))
        ones = code.ones(picture.word, check)
        product = Span(f"{ones} mod 2 = {ones % 2}".ljust(count_width(code)), "" if picture.fails(check) else "faint")
        lines[len(lines) // 2] += [product, verdict(picture, check)[-1]]
        return lines

    def _pointer_row(self) -> Line:
        picture, suspect = self.picture, self.picture.suspect
        forms = (picture.footnote, picture.footnote.partition(" = ")[0], picture.footnote.partition(" ")[2])
        footnote = [Span(form, "faint") for form in forms if form and len(form) <= self.beside][:1]
        if suspect is not None and suspect not in self.shown:
            ahead = self.code.column(suspect) > self.first
            room = self.size.cell * self.size.visible
            sign = f"bit {suspect} ►".rjust(room) if ahead else f"◄ bit {suspect}".ljust(room)
            return [self._label(), Span(sign, "changed", "j"), Span("  "), *footnote]

        def cell(position: int) -> Line:
            if position == suspect:
                return self._centred(Span("▲▲▲" if self.scale.word else "▲", "changed"))
            return self._centred(Span("x", "faint")) if picture.struck >> position & 1 else self._blank(position)

        return self._row(self._label(), cell, footnote)
