"""A column for each bit and a row for each check; also as the check matrix. Only visible columns are drawn."""

from hamming_tui.engine.code import Check
from hamming_tui.picture import BitRow, Picture
from hamming_tui.ui.drawing.frame import Frame, bit_tile, check_label, count_width, has, line_tone, verdict
from hamming_tui.ui.drawing.geometry import BRACKETED_CELL, GAP
from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.drawing.table_layout import TableLayout
from hamming_tui.ui.terminal import LOW, USUAL_HEIGHT

_SHORT_SCREEN = 30
_ROWS_BESIDE_THE_CHECKS, _MANY_CHECKS = 18, 9
_LONGEST_NAME_WRITTEN_DOWNWARDS = 3


def draw_table(picture: Picture, frame: Frame) -> list[Line]:
    return _Table(picture, frame).draw()


def _lowest_and_highest(mask: int) -> tuple[int, int]:
    """The positions in a mask. Counting through them would slow a word of thousands of bits."""
    lowest_alone = mask & -mask
    return lowest_alone.bit_length() - 1, mask.bit_length() - 1


class _Table(TableLayout):
    def draw(self) -> list[Line]:
        picture, height = self.picture, self.frame.screen_height
        lines = [*self.hidden_bits_sign(), *self._numbers()]
        is_tight = picture.crowded and height < _SHORT_SCREEN
        # On a small screen, a word with many checks cannot spare the row of roles, or a blank one.
        has_spare_rows = height >= max(LOW, len(picture.lines) + _ROWS_BESIDE_THE_CHECKS)
        has_row_for_roles = not is_tight and (has_spare_rows or len(picture.lines) < _MANY_CHECKS)
        if picture.roles and self.code.checks and has_row_for_roles:
            lines += self._roles()
        for row in picture.rows:
            lines += self._bits(row)
        cursor_has_a_row = self.scale.word and picture.editable
        if picture.lines and has_spare_rows and not is_tight and not cursor_has_a_row:
            lines.append(self.row(self.label(), self.blank))
        for check in picture.lines:
            if self.scale.spaced and check is not picture.lines[0]:
                lines.append(self.row(self.label(), self.blank))
            lines += self._matrix_row(check) if picture.view == "matrix" else self._check_line(check)
        last = self._pointer_and_footnote()
        if height < USUAL_HEIGHT:
            last = [line for line in last if any(span.text.strip() for span in line)]
        return [*lines, *last]

    def _numbers(self) -> list[Line]:
        digits = len(str(max(self.shown[0], self.shown[-1])))

        def cell(position: int) -> list[Line]:
            if digits >= self.size.cell:
                return self.written_downwards(str(position).rjust(digits), self._number_tones(position))
            return self.written(self.scale.numbers, str(position), self._number_tones(position))

        label = "position" if len("position") < self.size.label else "bit"
        return self.band(self.label(label), cell, self.scroll_arrows())

    def _number_tones(self, position: int) -> str:
        is_lit = position == self.frame.pointed or has(self.picture.lit, position)
        if not self.scale.numbers:
            return "strong" if is_lit else "faint"
        # The colour tells large numbers from large bits.
        if position == self.picture.suspect:
            return "changed"
        return "accent" if is_lit else "number"

    def _roles(self) -> list[Line]:
        code, width = self.code, self.size.cell
        longest = max(map(len, code.book_names.values()), default=0)

        def cell(position: int) -> list[Line]:
            name, is_parity = code.roles[position], position in code.check_at
            tones = "accent" if is_parity else "faint"
            if width <= longest <= _LONGEST_NAME_WRITTEN_DOWNWARDS:
                return self.written_downwards(name[:longest].ljust(longest), tones)
            if code.book_names:
                fits = longest < width
            elif is_parity:
                fits = width >= BRACKETED_CELL and len(name) <= width
            else:
                fits = len(f"D{code.data_length}") < width
            return self.written(None, name if fits else name[0], tones)

        return self.band(self.label("role" if len("role") < self.size.label else ""), cell)

    def _bits(self, row: BitRow) -> list[Line]:
        """A label or a remark that has no room beside the bits takes a line of its own."""
        face = self.scale.word if row.main else self.scale.other_rows
        tones = "strong" if row.main else "faint"

        def cell(position: int) -> list[Line]:
            tile = bit_tile(self.picture, row, position, self.frame, face)
            if self.size.cell < BRACKETED_CELL:
                [bit] = tile  # With no room for brackets, a star stands before a marked bit.
                return [[bit._replace(text=bit.text[:2].replace("[", "*"))]]
            return [self.centred(span) for span in tile]

        last_word = row.label.rpartition(" ")[2]
        label = next((form for form in (row.label, last_word) if len(form) < self.size.label), None)
        above = [[Span(row.label, tones)]] if label is None and len(self.picture.rows) > 1 else []
        ending, below = [], []
        if row.remark and self.fits_beside(row.remark):
            ending = [Span(" " * GAP), Span(row.remark, "faint")]
        elif row.remark.startswith("◄") and self.beside:
            ending = [Span("◄", "faint")]
        elif row.remark:
            below = [[self.label(), Span(row.remark.replace("◄", "▲"), "faint")]]
        return [*above, *self.band(self.label(label or "", tones), cell, ending), *below]

    def _check_line(self, check: Check) -> list[Line]:
        picture, code, face = self.picture, self.code, self.scale.checks
        tone, stroke = line_tone(picture, check), "═" if picture.fails(check) else "─"
        start, stop = sorted(code.column(position) for position in _lowest_and_highest(check.mask))

        def cell(position: int) -> list[Line]:
            column = code.column(position)
            left = stroke if start < column <= stop else " "
            right = stroke if start <= column < stop else " "
            if not check.covers(position):
                line = [Span(left * self.size.cell, tone)]
                return [self.blank(position), line, self.blank(position)] if face else [line]
            bit, bit_tone = code.bit(picture.word, position), "" if tone == "line" else tone
            if position == picture.suspect:
                bit_tone = "changed"
            if face is None:
                return [self.centred(Span(bit, bit_tone), left, right, tone)]
            top, middle, bottom = (Span(f" {row} ", bit_tone) for row in face.draw(bit))
            return [self.centred(top), self.centred(middle, left, right, tone), self.centred(bottom)]

        label = check_label(picture, check, self.frame, self.size.label)
        lines = self.band(label, cell, self._fitted(verdict(picture, check), self.beside, GAP))
        if face and check in picture.judged and GAP + 2 * check.mask.bit_count() <= self.beside:
            addition = "+".join(code.bit(picture.word, position) for position in self.shown if check.covers(position))
            lines[0].append(Span(f"  {addition}", "faint"))
        return lines

    def _fitted(self, whole: Line, room: int, gap: int) -> Line:
        """As much of a count and its verdict as there is room for."""
        if not whole:
            return []
        count, outcome = whole
        if room >= gap + len(count.text) + len("FAIL"):
            return [Span(" " * gap), count, outcome]
        if room >= len("FAIL"):
            return [Span(" " * min(gap, room - len("FAIL"))), outcome]
        return [outcome._replace(text=outcome.text.replace("FAIL", "NO").rjust(room))]

    def _matrix_row(self, check: Check) -> list[Line]:
        """The matrix's own entries. A star marks each that meets a 1 of the word, and so adds to the sum."""
        picture, code, face = self.picture, self.code, self.scale.checks

        def cell(position: int) -> list[Line]:
            if not check.covers(position):
                return self.written(face, "0", "line")
            counts = code.bit(picture.word, position) == "1"
            tones = "strong" if counts else "faint"
            if position == picture.suspect:
                tones = "changed"
            top, *rest = face.draw("1") if face else ["1"]
            if counts:
                top = f" {top}*" if self.size.cell >= BRACKETED_CELL else f"*{top}"
            return [self.centred(Span(row, tones)) for row in (top, *rest)]

        lines = self.band(check_label(picture, check, self.frame, self.size.label - 1), cell)
        for line in lines:
            left, right = "│", "│"
            if check is picture.lines[0] and line is lines[0]:
                left, right = "┌", "┐"
            elif check is picture.lines[-1] and line is lines[-1]:
                left, right = "└", "┘"
            line.insert(1, Span(left, "accent"))
            line.append(Span(right, "accent"))
        ones = code.ones(picture.word, check)
        product = Span(f"{ones} mod 2 = {ones % 2}".ljust(count_width(code)), "" if picture.fails(check) else "faint")
        lines[len(lines) // 2] += self._fitted([product, verdict(picture, check)[-1]], self.beside - 1, GAP - 1)
        return lines

    def _pointer_and_footnote(self) -> list[Line]:
        whole = self.picture.footnote
        without_value, without_name = whole.partition(" = ")[0], whole.partition(" ")[2]
        for form in (whole, without_value, without_name):
            if form and self.fits_beside(form):
                return [[*self._pointer(), Span(" " * GAP), Span(form, "faint")]]
        return [self._pointer(), [self.label(), Span(whole, "faint")]] if whole else [self._pointer()]

    def _pointer(self) -> Line:
        suspect = self.picture.suspect
        if suspect is not None and suspect not in self.shown:
            is_ahead = self.code.column(suspect) > self.first
            room = self.size.cell * self.size.visible
            sign = f"bit {suspect} ►".rjust(room) if is_ahead else f"◄ bit {suspect}".ljust(room)
            return [self.label(), Span(sign, "changed", "j")]

        def cell(position: int) -> Line:
            if position == suspect:
                return self.centred(Span("▲▲▲" if self.scale.word else "▲", "changed"))
            return self.centred(Span("x", "faint")) if has(self.picture.struck, position) else self.blank(position)

        return self.row(self.label(), cell)
