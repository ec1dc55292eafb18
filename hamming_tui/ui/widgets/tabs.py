"""The bar at the top: the five screens and who is working, and in the Lab a row of its views."""

from dataclasses import dataclass

from rich.cells import cell_len, set_cell_size
from textual.message import Message

from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.widgets.painted import Painted

TABS = ("lab", "learn", "quiz", "drill", "progress")


class Tabs(Painted):
    @dataclass
    class ViewChosen(Message):
        view: str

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
        return [self._screens(width), self._view_row()] if self._views else [self._screens(width)]

    def _view_row(self) -> Line:
        views = [
            Span(f" {view.title()} ", "chip accent strong" if view == self._view else "", number)
            for number, view in enumerate(self._views)
        ]
        return [Span(" v ", "accent strong", "v"), Span("View: ", "faint", "v"), *views]

    def _screens(self, width: int) -> Line:
        line = []
        for number, name in enumerate(TABS, 1):
            line += [
                Span(f" {name.title()} ", "accent cursor" if name == self._current else "", f"f{number}"),
                Span(" "),
            ]
        warning = Span("" if self._saving else " not saving", "bad")
        room = width - sum(len(span.text) for span in (*line, warning))
        if room > 24:
            line += [Span(" tab ", "accent strong", "tab"), Span("Next ", "faint", "tab")]
            room -= len(" tab Next ")
        name = set_cell_size(self._learner, max(0, min(room, cell_len(self._learner))))
        return [*line, Span(" " * (room - cell_len(name))), Span(name, "faint", "f6"), warning]
