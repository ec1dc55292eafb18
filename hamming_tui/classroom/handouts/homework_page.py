"""Makes a homework page from a built `hamming-tui.html`, with no Node and no network.

The full page carries its own front and that of a homework page, as one of the parts that only a teacher gets. So
both kinds of page are put together from parts alone, and nothing that a browser has shown or saved can get into one.
"""

import hashlib
import json
import re
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from hamming_tui.classroom.handouts.page_parts import Piece, assemble, pack, pieces_in, unpack
from hamming_tui.disk.reading import read_bytes, read_text
from hamming_tui.disk.writing import require_replaceable, write_atomically
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.quizfile.yaml_tree import MAX_MEGABYTES
from hamming_tui.text.errors import InputError

SIGNATURE = "hamming-tui page"
SIGNATURE_TAG = f'<meta name="generator" content="{SIGNATURE}">'
FOR_TEACHERS = "teacher/"
"""A part whose name starts with this is left out of a homework page."""
LARGEST_HOMEWORK = 10_000_000
_FRONTS = f"{FOR_TEACHERS}fronts.json"
_MOST_MEGABYTES = 30
_NAMES_A_QUIZ = re.compile(r'<body [^>]*data-quiz="')
_GET_ANOTHER = "Use hamming-tui.html just as it was downloaded."


class _Fronts(NamedTuple):
    full: str
    homework: str
    checksum: str
    """Of the pieces that go into a homework page."""


def write_homework_page(quiz: Path, trainer: Path, target: Path, encoding: str | None = None) -> None:
    """`trainer` is a built `hamming-tui.html`. Only an earlier homework page is written over."""
    _require_free(target)
    page = homework_page(read_bytes(trainer, _MOST_MEGABYTES), str(trainer), quiz, encoding)
    write_atomically(target, page)


def homework_page(trainer: bytes, source: str, quiz: Path, encoding: str | None = None) -> bytes:
    """`source` is the name of the `trainer` page in messages."""
    exercises = read_text(quiz, MAX_MEGABYTES, encoding).content
    title = parse_exercises(exercises, str(quiz)).name
    pieces, fronts = _read_trainer(trainer, source)
    carried = [*_for_students(pieces), *pack({"quiz": exercises.encode()})]
    page = assemble(fronts.homework, carried, title, quiz.name)
    if len(page) > LARGEST_HOMEWORK:
        raise InputError(f"With {quiz}, the page would be larger than the limit of {LARGEST_HOMEWORK / 1e6:g} MB.")
    return page


def with_fronts(pieces: Sequence[Piece], full: str, homework: str) -> list[Piece]:
    """All the pieces of a full page."""
    fronts = _Fronts(full, homework, _checksum(pieces))
    return [*pieces, *pack({_FRONTS: json.dumps(fronts._asdict()).encode()})]


def full_page(pieces: Sequence[Piece]) -> bytes:
    """`hamming-tui.html`, byte for byte, from all of its pieces."""
    return assemble(_fronts_in(pieces).full, pieces)


def _read_trainer(trainer: bytes, source: str) -> tuple[list[Piece], _Fronts]:
    # A browser reads either kind of line end alike, and some ways of copying a file change them.
    page = trainer.decode("utf-8", "replace").replace("\r\n", "\n")
    if SIGNATURE_TAG not in page:
        raise InputError(f"{source} is not the trainer's page. {_GET_ANOTHER}")
    if _NAMES_A_QUIZ.search(page):
        raise InputError(f"{source} is a homework page, and other pages cannot be made from it. {_GET_ANOTHER}")
    if "</html>" not in page[-1000:]:
        raise InputError(f"The end of {source} is missing. Download or copy it again.")
    pieces = pieces_in(page)
    if not any(piece.part == _FRONTS for piece in pieces):
        raise InputError(f"{source} is from an earlier release, which cannot make pages. Get the new hamming-tui.html.")
    damaged = InputError(f"{source} is damaged. Download or copy it again.")
    try:
        fronts = _fronts_in(pieces)
    except (ValueError, TypeError, EOFError, OSError, zlib.error):
        raise damaged from None
    if fronts.checksum != _checksum(pieces):
        raise damaged
    if assemble(fronts.full, pieces) != page.encode():
        raise InputError(f"{source} was changed, perhaps by a browser's “Save page as”. {_GET_ANOTHER}")
    return pieces, fronts


def _fronts_in(pieces: Sequence[Piece]) -> _Fronts:
    return _Fronts(**json.loads(unpack(pieces, _FRONTS)))


def _for_students(pieces: Sequence[Piece]) -> list[Piece]:
    return [piece for piece in pieces if not piece.part.startswith(FOR_TEACHERS)]


def _checksum(pieces: Sequence[Piece]) -> str:
    text = "".join(piece.part + piece.text for piece in _for_students(pieces))
    return hashlib.sha256(text.encode()).hexdigest()


def _require_free(target: Path) -> None:
    require_replaceable(target, SIGNATURE_TAG.encode(), "a homework page")
    try:
        present = target.read_text("utf-8", "replace")
    except OSError:
        return
    if present and not _NAMES_A_QUIZ.search(present):
        raise InputError(f"{target} is the trainer's own page, so it was left alone. Choose another name.")
