"""The text under the Lab's grid."""

from textual.geometry import Size

from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.drawing.spans import Line
from hamming_tui.ui.drawing.story import draw_story
from hamming_tui.ui.widgets.grid import Grid
from hamming_tui.ui.widgets.painted import Painted


class Story(Painted):
    """Takes all the room under the grid, so that a flip which rewraps it needs no new layout."""

    def __init__(self, grid: Grid, experiment: Experiment) -> None:
        super().__init__(classes="last")
        self._grid, self._experiment = grid, experiment
        self._grid_height = 0

    def show(self, experiment: Experiment) -> None:
        self._experiment = experiment
        self.repaint()
        if self._grid.painted_height != self._grid_height:
            self.refresh(layout=True)

    def paint(self, width: int) -> list[Line]:
        return draw_story(self._experiment, width, self._least_height, self._grid.has_columns, self.terminal)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        self._grid_height = self._grid.get_content_height(container, viewport, width)
        self.fill(container.height - self._grid_height - self._grid.styles.margin.bottom)
        return super().get_content_height(container, viewport, width)
