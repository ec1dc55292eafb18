"""How large a word is drawn: the width of its columns, and the size of its digits."""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from hamming_tui.picture import Picture
from hamming_tui.ui.drawing.frame import Frame, check_label_width, count_width
from hamming_tui.ui.drawing.typefaces import BIT_FACES, DIGITS, HUGE_BITS, LARGE_BITS, MEDIUM_BITS, SMALL_BITS, Typeface

_WIDEST_SMALL_CELL = 5
_TALL_SCREEN = 34
BRACKETED_CELL, _NARROWEST_CELL = 3, 2
SHORT_LABEL = len("bit ")
GAP = 2
"""Between the columns and what stands beside them, where there is room."""
_FEWEST_BITS_BESIDE_COUNTS = 8


class Scale(NamedTuple):
    """The typeface of each part. None is ordinary text."""

    word: Typeface | None = None
    other_rows: Typeface | None = None
    checks: Typeface | None = None
    numbers: Typeface | None = None
    spaced: bool = False
    """Whether a blank row stands between the checks."""


# The first that fits is used. The word itself is the last part to become small.
_SCALES = (
    Scale(HUGE_BITS, DIGITS, DIGITS, DIGITS),
    Scale(LARGE_BITS, DIGITS, DIGITS, DIGITS),
    Scale(LARGE_BITS, DIGITS, DIGITS),
    Scale(MEDIUM_BITS, DIGITS, DIGITS),
    Scale(LARGE_BITS, DIGITS, spaced=True),
    Scale(LARGE_BITS, DIGITS),
    Scale(MEDIUM_BITS, DIGITS),
    Scale(LARGE_BITS),
    Scale(MEDIUM_BITS),
    Scale(SMALL_BITS),
)


class Geometry(NamedTuple):
    label: int
    cell: int
    visible: int
    scale: Scale = Scale()
    roomy: bool = False
    """Whether the whole word fits with nothing cut short."""


def geometry(picture: Picture, frame: Frame) -> Geometry:
    """The whole word comes first. To fit it, the verdicts are cut short, then the labels, and last the columns."""
    code = picture.code
    label = max([check_label_width(code), *(len(row.label) + 1 for row in picture.rows)])
    verdicts = count_width(code) + len("FAIL") if code.checks else 0
    ending = GAP + max([verdicts, *(len(row.remark) for row in picture.rows)])
    digits = len(str(max(code.positions[0], code.positions[-1])))
    ordinary = max(BRACKETED_CELL, digits + 1, *(len(name) + 1 for name in code.book_names.values()))
    widest = (frame.width - label - ending) // code.length
    if widest >= ordinary:
        # Room is kept for every verdict, so that nothing moves when they appear.
        cell = min(widest, frame.screen_height // 3)
        room_for_large_digits = cell if cell >= ordinary else 0
        scale = _scale(picture, frame, room_for_large_digits, digits)
        if scale.word is None:
            cell = max(ordinary, min(widest, _WIDEST_SMALL_CELL))
        return Geometry(label, cell, code.length, scale, roomy=True)
    endings = _short_endings(picture)
    for cell, own_label, own_ending in product(
        (ordinary, BRACKETED_CELL, _NARROWEST_CELL), (label, SHORT_LABEL), endings
    ):
        if own_label + cell * code.length + own_ending <= frame.width:
            return Geometry(own_label, cell, code.length)
    if frame.width - label - ending < _FEWEST_BITS_BESIDE_COUNTS * ordinary:
        label, ending = SHORT_LABEL, endings[0]
    elif code.checks and not all_judged(picture):
        ending = endings[0]
    return Geometry(label, ordinary, max(1, (frame.width - label - max(ending, 1)) // ordinary))


def all_judged(picture: Picture) -> bool:
    return bool(picture.judged) and len(picture.judged) == len(picture.code.checks)


def _short_endings(picture: Picture) -> list[int]:
    """The widths that would do beside the columns, the best first. A matrix also has its bracket there."""
    bracket = 1 if picture.view == "matrix" else 0
    widths = [bracket + len("FAIL"), bracket + len("ok")]
    return widths if picture.judged or bracket else [*widths, 0]


def bit_face(width: int, height: int, frame: Frame, faces: Iterable[Typeface] = BIT_FACES) -> Typeface | None:
    """The first in which a bit and its brackets fit that room."""
    fitting = (face for face in faces if face.width + 2 <= width and face.height <= height)
    return next((face for face in fitting if _is_readable(face, frame)), None)


def _is_readable(face: Typeface | None, frame: Frame) -> bool:
    """Thin strokes fall apart when ASCII stands in for the half blocks."""
    return face is None or face.width >= MEDIUM_BITS.width or not frame.terminal.ascii_only


def height_of(face: Typeface | None) -> int:
    return face.height if face else 1


def _scale(picture: Picture, frame: Frame, cell: int, digits: int) -> Scale:
    for scale in _SCALES:
        word = bit_face(cell, height_of(scale.word), frame)
        if word is None:
            break
        if not _is_readable(DIGITS, frame):
            scale = Scale(spaced=bool(scale.checks) or scale.spaced)
        scale = scale._replace(
            word=word,
            other_rows=scale.other_rows if picture.code.checks else word,
            numbers=scale.numbers if max(2, digits) * (DIGITS.width + 1) < cell else None,
        )
        if _height(picture, scale) <= frame.height:
            return scale
    spaced = Scale(spaced=True)
    return spaced if frame.screen_height >= _TALL_SCREEN and _height(picture, spaced) <= frame.height else Scale()


def _height(picture: Picture, scale: Scale) -> int:
    rows = sum(height_of(scale.word if row.main else scale.other_rows) for row in picture.rows)
    height = height_of(scale.numbers) + rows + 1  # The pointer has a row too.
    if not picture.code.checks:
        return height + 1 if picture.editable else height
    gap = 1 if scale.spaced else 0
    checks = len(picture.code.checks) * (height_of(scale.checks) + gap)
    roles_and_gap = 2 - gap
    return height + roles_and_gap + checks
