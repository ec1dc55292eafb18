"""The one grid, for Lab, Learn, Quiz and Drill."""

from math import isqrt

from textual import events
from textual.geometry import clamp
from textual.message import Message

from hamming_tui.picture import Picture
from hamming_tui.ui.drawing.columns import draw_table
from hamming_tui.ui.drawing.frame import Frame
from hamming_tui.ui.drawing.geometry import geometry
from hamming_tui.ui.drawing.spans import Line
from hamming_tui.ui.widgets.painted import Painted

_WHOLE_WORD_VIEWS = ("regions", "square")
_COLUMNS_PER_WHEEL_STEP = 4
_ROWS_FOR_LONG_FEEDBACK = 3


class Grid(Painted):
    class Clicked(Message):
        def __init__(self, position: int) -> None:
            super().__init__()
            self.position = position

    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self.column = 0
        """The cursor."""
        self.rows_kept_free = 19
        """How much of the screen large digits leave for the rest of the page."""
        self._first = 0
        self._hovered: int | None = None

    @property
    def position(self) -> int:
        assert self.picture is not None
        return self.picture.code.positions[self.column]

    @property
    def has_columns(self) -> bool:
        return self.picture is not None and self.picture.view not in _WHOLE_WORD_VIEWS

    @property
    def scrolls(self) -> bool:
        return self.picture is not None and self._visible < self.picture.code.length

    @property
    def rows_down_to_cursor(self) -> int:
        """From the top of the grid. The bits in large digits, and a grid with no cursor, give 0."""
        for count, line in enumerate(self._painting, 1):
            if any(isinstance(span.target, int) and "cursor" in span.tones for span in line):
                return count
        return 0

    def show(self, picture: Picture | None) -> None:
        if picture and (self.picture is None or picture.code is not self.picture.code):
            self.column, self._first, self._hovered = 0, 0, None
        self.picture = picture
        self.display = picture is not None
        self.repaint()

    def go_to(self, position: int) -> None:
        if self.picture:
            self.move(self.picture.code.column(position) - self.column)

    def move(self, columns: int) -> None:
        if self.picture is None:
            return
        self._hovered = None
        self.column = clamp(self.column + columns, 0, self.picture.code.length - 1)
        visible = self._visible
        is_jump = not self._first - 1 <= self.column <= self._first + visible
        first = self.column - visible // 2 if is_jump else self._first
        self._start_at(clamp(first, self.column - visible + 1, self.column))

    def step(self, across: int, down: int) -> None:
        """An arrow key. The square goes by position, and is the only view with rows."""
        if self.picture is None:
            return
        code = self.picture.code
        if self.picture.view != "square":
            self.move(across)
            return
        # The overall bit takes the square's first place, whether it is position 0 or the last.
        place = self.position % code.length + across + down * isqrt(code.length)
        if 0 <= place < code.length:
            self.go_to(code.checks[-1].position if place == 0 else place)

    def scroll_by_pages(self, pages: int) -> None:
        self._start_at(self._first + pages * self._visible)

    def paint(self, width: int) -> list[Line]:
        picture = self.picture
        if picture is None:
            return []
        frame = self._frame(picture, width)
        if not self.has_columns:
            from hamming_tui.ui.drawing.second_view import draw_second_view

            return draw_second_view(picture, frame)
        return draw_table(picture, frame)

    def chosen(self, target: int) -> None:
        self.post_message(self.Clicked(target))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        target = self.target_at(event)
        self._hover(target if isinstance(target, int) else None)

    def on_leave(self) -> None:
        self._hover(None)

    def on_mouse_scroll_down(self, event: events.MouseEvent) -> None:
        self._wheel(event, _COLUMNS_PER_WHEEL_STEP)

    def on_mouse_scroll_up(self, event: events.MouseEvent) -> None:
        self._wheel(event, -_COLUMNS_PER_WHEEL_STEP)

    def on_resize(self) -> None:
        self.move(0)

    @property
    def _visible(self) -> int:
        assert self.picture is not None
        if not self.has_columns:
            return self.picture.code.length
        return geometry(self.picture, self._frame(self.picture, self.size.width or self.app.size.width)).visible

    def _frame(self, picture: Picture, width: int) -> Frame:
        screen = self.app.size.height
        height = screen - self.rows_kept_free
        if picture.crowded:
            height -= _ROWS_FOR_LONG_FEEDBACK
        cursor = self.position if picture.editable else None
        pointed = cursor if self._hovered is None else self._hovered
        return Frame(width, height, screen, cursor, pointed, self._first, self.terminal)

    def _start_at(self, first: int) -> None:
        assert self.picture is not None
        visible = self._visible
        self._first = clamp(first, 0, self.picture.code.length - visible)
        self.column = clamp(self.column, self._first, self._first + visible - 1)
        self.repaint()

    def _wheel(self, event: events.MouseEvent, columns: int) -> None:
        if self.scrolls:
            event.stop()
            self._start_at(self._first + columns)

    def _hover(self, position: int | None) -> None:
        if position != self._hovered:
            self._hovered = position
            self.repaint()
