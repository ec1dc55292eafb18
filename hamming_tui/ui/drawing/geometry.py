"""How large a word is drawn: the width of its columns, and the size of its digits."""

from collections.abc import Iterable
from typing import NamedTuple

from hamming_tui.picture import Picture
from hamming_tui.ui.drawing.frame import Frame, check_label_width, count_width
from hamming_tui.ui.drawing.typefaces import BIT_FACES, DIGITS, HUGE_BITS, LARGE_BITS, MEDIUM_BITS, SMALL_BITS, Typeface

_WIDEST_SMALL_CELL = 5
_TALL_SCREEN = 34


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
    scale: Scale


def geometry(picture: Picture, frame: Frame) -> Geometry:
    """Room is kept for every check and its verdict, so that nothing moves when they appear."""
    code = picture.code
    label = max([check_label_width(code), *(len(row.label) + 1 for row in picture.rows)])
    verdicts = count_width(code) + len("FAIL") if code.checks else 0
    room = frame.width - label - 2 - max([verdicts, *(len(row.remark) for row in picture.rows)])
    digits = len(str(max(code.positions[0], code.positions[-1])))
    narrowest = max(3, digits + 1, *(len(name) + 1 for name in code.book_names.values()))
    cell = min(room // code.length, frame.screen_height // 3)
    scale = _scale(picture, frame, cell if cell >= narrowest else 0, digits)
    if scale.word is None:
        cell = max(narrowest, min(cell, _WIDEST_SMALL_CELL))
    return Geometry(label, cell, max(1, min(code.length, room // cell)), scale)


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
    checks = len(picture.code.checks) * (height_of(scale.checks) + scale.spaced)
    roles_and_gap = 2 - scale.spaced if checks else picture.editable
    return height_of(scale.numbers) + rows + roles_and_gap + checks + 1
