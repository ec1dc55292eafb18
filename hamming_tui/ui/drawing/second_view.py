"""The regions or the square, with the lines beside them where there is room, and else with just the verdicts."""

from dataclasses import replace

from hamming_tui.picture import Picture
from hamming_tui.ui.drawing.columns import draw_table
from hamming_tui.ui.drawing.frame import Frame, check_label_width, count_width
from hamming_tui.ui.drawing.geometry import geometry
from hamming_tui.ui.drawing.regions import REGIONS_WIDTH, draw_regions, regions_legend
from hamming_tui.ui.drawing.spans import Line, side_by_side, width_of
from hamming_tui.ui.drawing.square import draw_square, square_legend, square_width

_VIEWS = {"regions": (draw_regions, regions_legend), "square": (draw_square, square_legend)}
_GAP, _WIDTH_FOR_LINES = 4, 110


def draw_second_view(picture: Picture, frame: Frame) -> list[Line]:
    code = picture.code
    draw, legend = _VIEWS[picture.view]
    as_lines = replace(picture, view="lines")
    half = frame._replace(width=frame.width // 2 - 1)
    if frame.width >= _WIDTH_FOR_LINES:
        view = draw(picture, half)
        edge = max(map(width_of, view)) + _GAP
        rest = frame._replace(width=frame.width - edge, height=len(view))
        if geometry(as_lines, rest).roomy:
            return side_by_side(view, edge, draw_table(as_lines, rest))
    room = frame.width - check_label_width(code) - count_width(code) - len("FAIL")
    if room < (square_width(code) if picture.view == "square" else REGIONS_WIDTH):
        return [*draw(picture, frame), *legend(picture, frame)]
    view = draw(picture, frame._replace(width=room))
    return side_by_side(view, max(map(width_of, view)), legend(picture, frame))
