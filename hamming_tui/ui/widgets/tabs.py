"""The bar at the top: the five screens and who is working, and in the Lab a row of its views."""

from rich.cells import cell_len, set_cell_size
from textual.message import Message

from hamming_tui.ui.drawing.spans import Line, Span, width_of
from hamming_tui.ui.terminal import NARROW
from hamming_tui.ui.widgets.painted import Painted

TABS = ("lab", "learn", "quiz", "drill", "progress")
_SHORTEST_NAME, _ROOM_FOR_THE_TAB_KEY = 4, 24


class Tabs(Painted):
    class ViewChosen(Message):
        def __init__(self, view: str) -> None:
            super().__init__()
            self.view = view

    def __init__(self, current: str) -> None:
        super().__init__()
        self._current = current
        self._learner, self._saving = "", True
        self._views: tuple[str, ...] = ()
        self._view = ""

    def show_views(self, views: tuple[str, ...], current: str) -> None:
        if (views, current) != (self._views, self._view):
            self._views, self._view = views, current
            self.repaint()

    def chosen(self, target: int) -> None:
        self.post_message(self.ViewChosen(self._views[target]))

    def show(self, learner: str, saving: bool) -> None:
        if (learner, saving) != (self._learner, self._saving):
            self._learner, self._saving = learner, saving
            self.repaint()

    def paint(self, width: int) -> list[Line]:
        lines = self._screens(width)
        return [*lines, self._view_row(width)] if self._views else lines

    def _view_row(self, width: int) -> Line:
        views = [
            Span(f" {view.title()} ", "chip accent strong" if view == self._view else "", number)
            for number, view in enumerate(self._views)
        ]
        labelled = [Span(" v ", "accent strong", "v"), Span("View: ", "faint", "v"), *views]
        if width_of(labelled) <= width:
            return labelled
        return views if width_of(views) <= width else [view._replace(text=view.text.lstrip()) for view in views]

    def _screens(self, width: int) -> list[Line]:
        line, gap = [], Span("" if self.app.size.width < NARROW else " ")
        for number, name in enumerate(TABS, 1):
            line += [Span(f" {name.title()} ", "accent cursor" if name == self._current else "", f"f{number}"), gap]
        warning = [] if self._saving else [Span(" not saving", "bad")]
        room = width - width_of([*line, *warning])
        if room < _SHORTEST_NAME:
            return [line, [*self._learner_at_right(width - width_of(warning)), *warning]]
        if room > _ROOM_FOR_THE_TAB_KEY:
            line += [Span(" tab ", "accent strong", "tab"), Span("Next ", "faint", "tab")]
        return [[*line, *self._learner_at_right(width - width_of([*line, *warning])), *warning]]

    def _learner_at_right(self, room: int) -> Line:
        name = self._learner
        if cell_len(name) > room:
            name = set_cell_size(name, max(0, room - 1)) + "…"
        return [Span(" " * (room - cell_len(name))), Span(name, "faint", "f6")]
