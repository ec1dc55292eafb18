"""The few things that the desk does with files and folders."""

import re
import shutil
from itertools import chain, count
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
    folders = list_folder(parent)[0] if parent.is_dir() else []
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
    numbered = (first.with_stem(f"{first.stem} ({number})") for number in count(2))
    path = next(each for each in chain([first], numbered) if not each.exists() or content_of(each) == content)
    put(path, content)
    return path


def content_of(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None
