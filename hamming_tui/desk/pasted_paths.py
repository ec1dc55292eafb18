"""Paths as people paste them, and as terminals quote the files that are dropped on them."""

import os
import re
import shlex
from contextlib import suppress
from pathlib import Path

_LONGEST_LINE = 100_000
_HAS_FOLDER_OR_ENDING = re.compile(r"[/\\.]")
_PERCENT_BYTES = re.compile("(%[0-9A-Fa-f]{2})+")


def paths_in(text: str, folder: Path) -> list[Path]:
    """Empty if the first line names nothing that exists. Later paths that do not exist are kept, to be reported."""
    lines = [line.strip() for line in text.strip().splitlines() if line.strip()]
    if not lines or not any(map(os.path.exists, _paths_on(lines[0], folder))):
        return []
    return [path for line in lines for path in _paths_on(line, folder)]


def _paths_on(line: str, folder: Path) -> list[Path]:
    """The reading of the line that finds the most files: as one path, as Windows quotes, or as a POSIX shell does."""
    readings = [[line]]
    if len(line) < _LONGEST_LINE:
        # PowerShell puts an ampersand before a dropped file.
        readings.append([word.strip("\"'") for word in re.findall(r"\"[^\"]+\"|'[^']+'|\S+", line) if word != "&"])
        with suppress(ValueError):
            readings.append(shlex.split(line))
    # Several words are paths only if each looks like one. Otherwise a student's name might match a folder.
    likely = [words for words in readings if len(words) == 1 or all(map(_HAS_FOLDER_OR_ENDING.search, words))]
    found = [[_path(word, folder) for word in words if word] for words in likely]
    return max(found, key=lambda paths: sum(map(os.path.exists, paths)) / max(1, len(paths)))


def _path(word: str, folder: Path) -> Path:
    if word.startswith("file://"):
        word = re.sub("^file://(localhost)?(/(?=[A-Za-z]:))?", "", word)
        word = _PERCENT_BYTES.sub(lambda run: bytes.fromhex(run[0].replace("%", "")).decode(errors="replace"), word)
    return folder / os.path.expanduser(word.replace("\0", ""))  # noqa: PTH111 (never raises)
