"""What was written into a table of marks or a gradebook, so that no edited one and no other quiz's is written over.

Neither file has room for this, so it is kept in a small hidden file beside it. If that is lost, the file is left alone.
"""

import json
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from hamming_tui.disk.reading import read_text
from hamming_tui.disk.writing import write_atomically
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.text.user_text import match_key


class Record(NamedTuple):
    checksum: str
    title: str
    questions: tuple[str, ...] = ()
    """The keys of the quiz's questions. Two quizzes with one title are told apart by having none in common."""

    def keep_beside(self, path: Path) -> None:
        write_atomically(_place(path), json.dumps(self))

    def require_beside(self, path: Path) -> None:
        """Raises `InputError` unless the file was written for this quiz, with this checksum."""
        kept = _record_beside(path)
        if kept is None:
            fault = "is not known to be as hamming-tui wrote it"
        elif match_key(kept.title) != match_key(self.title):
            fault = f"holds the marks of another quiz, {quoted(kept.title)}"
        elif kept.questions and set(kept.questions).isdisjoint(self.questions):
            fault = "holds the marks of another quiz with the same title"
        elif kept.checksum != self.checksum:
            fault = "was edited since hamming-tui wrote it"
        else:
            return
        raise InputError(f"{path} {fault}, so it was left alone. Choose another name.")


def _place(path: Path) -> Path:
    return path.with_name(f".{path.name}.written")


def _record_beside(path: Path) -> Record | None:
    with suppress(ValueError, TypeError):  # `InputError` is a `ValueError`.
        checksum, title, questions = json.loads(read_text(_place(path), 1).content)
        return Record(str(checksum), str(title), tuple(map(str, questions)))
    return None
