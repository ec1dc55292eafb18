"""The few things that the desk does with files and folders."""

import os
import re
import shutil
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path

from hamming_tui.disk.reading import list_folder, reason
from hamming_tui.disk.writing import make_folder, write_atomically
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import one_line

_LONGEST_FILE_NAME = 60
_WINDOWS_DEVICE = re.compile(r"(?i)con|prn|aux|nul|com[1-9]|lpt[1-9]")


def file_name(title: str) -> str:
    """The title, as a name that any system takes for a file or a folder.

    >>> file_name("../Week 3: <parity>?"), file_name("???"), file_name("aux")
    ('Week 3 parity', 'Quiz', 'Quiz aux')
    """
    name = one_line(re.sub(r'[<>:"/\\|?*.~$]', " ", title)[:_LONGEST_FILE_NAME])
    return f"Quiz {name}".strip() if not name or _WINDOWS_DEVICE.fullmatch(name) else name


def numbered_folders(parent: Path) -> list[Path]:
    folders = list_folder(parent)[0] if os.path.isdir(parent) else []  # noqa: PTH112 (never raises)
    return sorted((folder for folder in folders if folder.name.isdecimal()), key=lambda folder: int(folder.name))


def next_folder(parent: Path) -> Path:
    taken = numbered_folders(parent)
    return parent / str(int(taken[-1].name) + 1 if taken else 1)


def only_entry(folder: Path) -> Path | None:
    """A copy lies alone in a folder, so that it can keep its own name."""
    folders, files = list_folder(folder) if folder.is_dir() else ([], [])
    return next(iter([*files, *folders]), None)


def put(path: Path, content: bytes) -> None:
    make_folder(path.parent)
    write_atomically(path, content)


def put_alone(folder: Path, name: str, content: bytes) -> None:
    """The earlier file goes only when the new one is safe."""
    earlier, path = only_entry(folder), folder / name.lstrip(".~$")
    put(path, content)
    if earlier and not earlier.samefile(path):
        remove(earlier)


def remove(path: Path) -> None:
    try:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"Cannot remove {path}: {reason(error)}.") from None


def put_new(first: Path, content: bytes) -> Path:
    """The name gets a number if it would replace a different file."""
    path = next(each for each in _with_numbers(first) if not each.exists() or content_of(each) == content)
    put(path, content)
    return path


def write_beside(first: Path, write: Callable[[Path], object]) -> Path:
    """If `write` refuses to replace a file, such as one that the teacher has edited, the name gets a number."""
    make_folder(first.parent)
    for path in _with_numbers(first):
        try:
            write(path)
            break
        except InputError:
            if not os.path.exists(path):  # noqa: PTH110 (never raises)
                raise
    return path


def _with_numbers(first: Path) -> Iterator[Path]:
    yield first
    yield from (first.with_stem(f"{first.stem} ({number})") for number in count(2))


def content_of(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None
