"""How the HTML page carries files. `scripts/page/shell/parts.js` reads what is written here.

A page is its front (the markup, the style and the scripts) and then its parts. Each part is a gzipped file, written
as text in one or more pieces.
"""

import base64
import gzip
import html
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

_ENDING = "</body>\n</html>\n"
_BYTES_IN_PIECE = 300_000
"""A multiple of 4, since base 85 writes four bytes as five characters. It is a sixteenth shorter than base 64."""
# Nothing in a piece may look like the start of a tag, so a full stop stands in for this digit of base 85.
_UNSAFE_DIGIT, _STAND_IN = "<", "."
_PIECE = re.compile(r'<script type="text/plain" data-part="([^"]+)">([^<]*)</script>')
_BLANK = re.compile(r"@@(title|quiz|piece_count)@@")


class Piece(NamedTuple):
    part: str
    text: str


def pack(parts: Mapping[str, bytes]) -> list[Piece]:
    pieces = []
    for name, content in parts.items():
        packed = gzip.compress(content, mtime=0)
        for start in range(0, len(packed), _BYTES_IN_PIECE):
            digits = base64.b85encode(packed[start : start + _BYTES_IN_PIECE]).decode()
            pieces.append(Piece(name, digits.replace(_UNSAFE_DIGIT, _STAND_IN)))
    return pieces


def unpack(pieces: Iterable[Piece], name: str) -> bytes:
    digits = "".join(piece.text for piece in pieces if piece.part == name)
    return gzip.decompress(base64.b85decode(digits.replace(_STAND_IN, _UNSAFE_DIGIT)))


def pieces_in(page: str) -> list[Piece]:
    return [Piece(*found) for found in _PIECE.findall(page)]


def blank(name: str) -> str:
    """What a front holds where `assemble` is to write a value."""
    return f"@@{name}@@"


def assemble(front: str, pieces: Sequence[Piece], title: str = "hamming-tui", quiz: str = "") -> bytes:
    values = {"title": title, "quiz": quiz, "piece_count": str(len(pieces))}
    # The blanks are filled in one pass, so a title that looks like a blank stays as it is.
    filled = _BLANK.sub(lambda found: html.escape(values[found[1]]), front)
    carried = (f'<script type="text/plain" data-part="{piece.part}">{piece.text}</script>\n' for piece in pieces)
    return "".join([filled, *carried, _ENDING]).encode("utf-8", "replace")
