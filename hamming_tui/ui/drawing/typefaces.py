"""Large characters, drawn with half blocks, for the back of a classroom."""

from functools import cache
from typing import NamedTuple


class Typeface(NamedTuple):
    width: int
    height: int
    sheet: str
    """A line that names some characters, then `height` lines that draw them one cell apart; and so on."""

    def has(self, char: str) -> bool:
        return char == " " or char in _shapes(self)

    def draw(self, char: str) -> tuple[str, ...]:
        """Its rows. A character that the sheet lacks stands in the middle, at its ordinary size."""
        return _shapes(self).get(char) or tuple(
            (char if row == self.height // 2 else "").center(self.width) for row in range(self.height)
        )

    def write(self, text: str) -> list[str]:
        return [" ".join(row) for row in zip(*map(self.draw, text), strict=True)]


@cache
def _shapes(face: Typeface) -> dict[str, tuple[str, ...]]:
    lines, step = face.sheet.split("\n")[1:-1], face.width + 1
    shapes = {}
    for top in range(0, len(lines), face.height + 1):
        names, *rows = lines[top : top + face.height + 1]
        for left in range(0, len(names), step):
            shapes[names[left]] = tuple(row[left : left + face.width].ljust(face.width) for row in rows)
    return shapes


DIGITS = Typeface(
    3,
    3,
    """
0   1   2   3   4   5   6   7   8   9   _   x   ·
█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█     ▄ ▄
█ █  █  █▀▀ ▀▀█ ▀▀█ ▀▀█ █▀█   █ █▀█ ▀▀█     ▄▀▄  ▀
▀▀▀ ▀▀▀ ▀▀▀ ▀▀▀   ▀ ▀▀▀ ▀▀▀   ▀ ▀▀▀ ▀▀▀ ▀▀▀
""",
)

# These leave half a row free above and below, so that a bit stands in the middle of its brackets.
_NARROW_BITS = Typeface(
    3,
    4,
    """
0   1   _   x   ·
▄▄▄  ▄
█ █ ▀█      ▄ ▄
█ █  █      ▄▀▄  ▀
▀▀▀ ▀▀▀ ▀▀▀
""",
)

SMALL_BITS = Typeface(
    4,
    4,
    """
0    1    _    x    ·
▄▄▄▄   ▄
█  █  ▀█       ▀▄▄▀  ▄▄
█  █   █       ▄▀▀▄  ▀▀
▀▀▀▀  ▀▀▀ ▀▀▀▀
""",
)

MEDIUM_BITS = Typeface(
    6,
    5,
    """
0      1      _      x      ·
 ▄▄▄▄    ▄▄
██  ██ ▄███          ██  ██
██  ██   ██           ████    ██
██  ██   ██          ██  ██
 ▀▀▀▀  ▀▀▀▀▀▀ ▀▀▀▀▀▀
""",
)

LARGE_BITS = Typeface(
    6,
    6,
    """
0      1      _      x      ·
 ▄▄▄▄    ▄▄
██▀▀██ ▄███          ▄▄  ▄▄
██  ██   ██          ▀█▄▄█▀   ▄▄
██  ██   ██          ▄█▀▀█▄   ▀▀
██▄▄██ ▄▄██▄▄        ▀▀  ▀▀
 ▀▀▀▀  ▀▀▀▀▀▀ ▀▀▀▀▀▀
""",
)

HUGE_BITS = Typeface(
    9,
    8,
    """
0         1         _         x         ·
  ▄▄▄▄▄       ▄▄
▄██▀▀▀██▄  ▄▄███
██     ██  ▀▀ ██              ▀█▄   ▄█▀
██     ██     ██                ▀█▄█▀      ▄▄▄
██     ██     ██                ▄█▀█▄      ▀▀▀
██     ██     ██              ▄█▀   ▀█▄
▀██▄▄▄██▀  ▄▄▄██▄▄▄
  ▀▀▀▀▀    ▀▀▀▀▀▀▀▀ ▀▀▀▀▀▀▀▀▀
""",
)

BIT_FACES = (HUGE_BITS, LARGE_BITS, MEDIUM_BITS, SMALL_BITS, _NARROW_BITS)
"""The largest first."""

LETTERS = Typeface(
    5,
    4,
    r"""
!     "     #     $     %     &     '     (     )     *     +     ,     -     .     /     0     1     2     3
  █    █ █   █ █   ▄█▄▄ ██  █ ▄▀▀▄    █     ▄▀   ▀▄   ▄ ▄ ▄   ▄                         █ ▄▀▀▀▄  ▄█   ▄▀▀▀▄ ▄▀▀▀▄
  █         ▀█▀█▀ ▀▄█▄    ▄▀  ▀▄▄▀         █       █  ▄███▄ ▄▄█▄▄       ▄▄▄▄▄         ▄▀  █ ▄ █   █      ▄▀   ▄▄▀
  ▀         ▀█▀█▀ ▄▄█▄▀ ▄▀ ▄▄ █ ▀▄▀        ▀▄     ▄▀  ▄▀█▀▄   █    ▄▄          ▄▄   ▄▀    █   █   █    ▄▀   ▄   █
  ▀          ▀ ▀    ▀   ▀  ▀▀  ▀▀ ▀          ▀   ▀                 ▄▀          ▀▀   ▀      ▀▀▀   ▀▀▀  ▀▀▀▀▀  ▀▀▀
4     5     6     7     8     9     :     ;     <     =     >     ?     @     A     B     C     D     E     F
  ▄█  █▀▀▀▀ ▄▀▀▀  ▀▀▀▀█ ▄▀▀▀▄ ▄▀▀▀▄  ▄▄    ▄▄     ▄▀         ▀▄   ▄▀▀▀▄ ▄▀▀▀▄ ▄▀▀▀▄ █▀▀▀▄ ▄▀▀▀▄ █▀▀▀▄ █▀▀▀▀ █▀▀▀▀
▄▀ █  ▀▀▀▀▄ █▄▄▄    ▄▀  ▀▄▄▄▀ ▀▄▄▄█  ▀▀    ▀▀   ▄▀    ▀▀▀▀▀    ▀▄    ▄▀ █ █▀█ █▄▄▄█ █▄▄▄▀ █     █   █ █▄▄▄  █▄▄▄
▀▀▀█▀ ▄   █ █   █   █   █   █     █  ██    ▄▄    ▀▄   ▀▀▀▀▀   ▄▀    ▀   █ ▀▀▀ █   █ █   █ █   ▄ █   █ █     █
   ▀   ▀▀▀   ▀▀▀    ▀    ▀▀▀   ▀▀▀         ▄▀      ▀         ▀      ▀    ▀▀▀  ▀   ▀ ▀▀▀▀   ▀▀▀  ▀▀▀▀  ▀▀▀▀▀ ▀
G     H     I     J     K     L     M     N     O     P     Q     R     S     T     U     V     W     X     Y
▄▀▀▀▄ █   █  ▀█▀      █ █  ▄▀ █     █▄ ▄█ █▄  █ ▄▀▀▀▄ █▀▀▀▄ ▄▀▀▀▄ █▀▀▀▄ ▄▀▀▀▄ ▀▀█▀▀ █   █ █   █ █   █ █   █ █   █
█  ▄▄ █▄▄▄█   █       █ █▄▀   █     █ █ █ █ ▀▄█ █   █ █▄▄▄▀ █   █ █▄▄▄▀ ▀▄▄▄    █   █   █ █   █ █ ▄ █  ▀▄▀   ▀▄▀
█   █ █   █   █   ▄   █ █ ▀▄  █     █   █ █   █ █   █ █     █ ▀▄▀ █  ▀▄ ▄   █   █   █   █  █ █  █▄▀▄█ ▄▀ ▀▄   █
 ▀▀▀  ▀   ▀  ▀▀▀   ▀▀▀  ▀   ▀ ▀▀▀▀▀ ▀   ▀ ▀   ▀  ▀▀▀  ▀      ▀▀ ▀ ▀   ▀  ▀▀▀    ▀    ▀▀▀    ▀   ▀   ▀ ▀   ▀   ▀
Z     [     \     ]     ^     _     `     a     b     c     d     e     f     g     h     i     j     k     l
▀▀▀▀█  █▀▀  █      ▀▀█   ▄▀▄         ▀▄         █               █        ▄▀▀▀       █       ▀      ▀  █      ▀█
  ▄▀   █     ▀▄      █  ▀   ▀              ▀▀▀▄ █▀▀▀▄ ▄▀▀▀▀ ▄▀▀▀█ ▄▀▀▀▄ ▀█▀▀  ▄▀▀▀█ █▀▀▀▄  ▀█     ▀█  █ ▄▀    █
▄▀     █       ▀▄    █                    ▄▀▀▀█ █   █ █     █   █ █▀▀▀▀  █    ▀▄▄▄█ █   █   █      █  █▀▀▄    █
▀▀▀▀▀  ▀▀▀      ▀  ▀▀▀        ▀▀▀▀▀        ▀▀▀▀ ▀▀▀▀   ▀▀▀▀  ▀▀▀▀  ▀▀▀▀  ▀    ▄▄▄▄▀ ▀   ▀  ▀▀▀  ▀▄▄▀  ▀   ▀  ▀▀▀
m     n     o     p     q     r     s     t     u     v     w     x     y     z     {     |     }     ~     ▒
                                           █                                          ▄▀▀   █   ▀▀▄         ▀▄▀▄▀
█▀█▀▄ █▀▀▀▄ ▄▀▀▀▄ █▀▀▀▄ ▄▀▀▀█ █▄▀▀▄ ▄▀▀▀▀ ▀█▀▀  █   █ █   █ █   █ ▀▄ ▄▀ █   █ ▀▀▀█▀  ▄▀     █     ▀▄  ▄▀▄ ▄ ▀▄▀▄▀
█ █ █ █   █ █   █ █▄▄▄▀ ▀▄▄▄█ █      ▀▀▀▄  █    █   █ ▀▄ ▄▀ █ █ █  ▄▀▄  ▀▄▄▄█  ▄▀     █     █     █      ▀  ▀▄▀▄▀
▀ ▀ ▀ ▀   ▀  ▀▀▀  █         █ ▀     ▀▀▀▀    ▀▀▀  ▀▀▀▀   ▀    ▀ ▀  ▀   ▀ ▄▄▄▄▀ ▀▀▀▀▀    ▀▀   ▀   ▀▀          ▀ ▀ ▀
""",
)
