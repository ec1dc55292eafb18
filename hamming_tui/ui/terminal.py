"""What the terminal can show."""

import os
import sys
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from rich.cells import cell_len
from rich.console import Console
from rich.segment import Segment
from textual.color import Color
from textual.filter import LineFilter

MIN_WIDTH, MIN_HEIGHT = 40, 12
USUAL_HEIGHT = 24
NARROW, LOW = 60, 20
"""Below this width or height, as on a phone or with large text, the screens fold away what they can."""

_STAND_INS = (
    str.maketrans("─═│║━┃╌╎╍╏", "-=|#=#~:~!")
    | str.maketrans("█▀▄▒░", '#",:.')
    | str.maketrans("▲▼◄►•·■‘’“”–—…†", "^v<>*.#''\"\"--.h")
)


class Terminal(NamedTuple):
    ascii_only: bool = False
    few_colours: bool = False
    """Sixteen colours or none: the terminal's own are used."""
    may_type_pastes: bool = False
    """A real terminal does not say whether it marks a paste, or sends it as keys."""

    @classmethod
    def detect(cls, ascii_only: bool = False) -> "Terminal":
        colours = Console(force_terminal=True, legacy_windows=False).color_system
        few_colours = "NO_COLOR" in os.environ or colours not in ("256", "truecolor")
        has_unicode = sys.platform == "win32" or names_utf8(os.environ)
        return cls(ascii_only or not has_unicode, few_colours, may_type_pastes=True)


def names_utf8(environment: Mapping[str, str]) -> bool:
    """Read from the variables, since Python reports UTF-8 for the C locale."""
    character_type = environment.get("LC_CTYPE")
    if character_type == "C.UTF-8" and environment.get("LANG") in ("C", "POSIX"):
        character_type = None  # Python itself sets this on finding the C locale.
    name = environment.get("LC_ALL") or character_type or environment.get("LANG") or ""
    return "utf8" in name.lower().replace("-", "")


class AsciiFilter(LineFilter):
    """Works on finished lines, so that Textual's borders and users' text are covered too."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [
            segment if segment.text.isascii() else Segment("".join(map(_ascii_for, segment.text)), segment.style)
            for segment in segments
        ]


def _ascii_for(char: str) -> str:
    unaccented = unicodedata.normalize("NFKD", char.translate(_STAND_INS))[0]
    if unaccented.isascii():
        return unaccented * cell_len(char)
    if "─" <= char <= "╿":  # The corners and joins of boxes.
        return "+"
    if "▀" <= char <= "▟":  # The blocks of a scroll bar.
        return " "
    return "?" * cell_len(char)
