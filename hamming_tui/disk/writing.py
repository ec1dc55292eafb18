"""Writing so that a crash never spoils a file, and no file of the user's own is written over.

A school's drop folder may let files be made but not renamed or deleted. So a temporary file is used only to replace
another, and only where renaming is allowed.
"""

import os
import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from hamming_tui.disk.reading import reason
from hamming_tui.text.errors import InputError

PAUSES = (0.02, 0.08, 0.2)
"""Seconds between tries. A virus scanner lets go of a file within moments."""
_WINDOWS_DEVICE = re.compile(r"(?i)(con|conin\$|conout\$|prn|aux|nul|com[1-9]|lpt[1-9]) *(\..*)?")


class FileHeld(InputError):
    """Another program has the file open, or its folder does not let files be changed."""


def write_atomically(path: Path, content: str | bytes, encoding: str = "utf-8") -> None:
    raw = content if isinstance(content, bytes) else content.encode(encoding)
    with _explained(path):
        try:
            _create(path, raw)
        except FileExistsError:
            _with_retries(lambda: _replace(path, raw))


def write_new(path: Path, content: bytes) -> None:
    with _explained(path):
        try:
            _create(path, content)
        except FileExistsError:
            raise InputError(f"{path} already exists, and was left alone. Choose another name.") from None


def append(path: Path, content: bytes) -> None:
    """Adds all of `content` to the file, or none of it."""

    def add() -> None:
        file = path.open("ab")
        size = file.tell()
        try:
            _fill(file, content)
        except OSError:
            with suppress(OSError):
                os.truncate(path, size)
            raise

    with _explained(path):
        _with_retries(add)


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise InputError(f"{path} is a file. Name a folder.") from None
    except OSError as error:
        raise InputError(f"Cannot make the folder {path}: {reason(error)}.") from None


def require_replaceable(path: Path, signature: bytes, kind: str) -> None:
    """Only an earlier file of the same kind, known by a signature near its start, may be written over."""
    _require_ordinary_name(path)
    try:
        with path.open("rb") as file:
            start = file.read(400)
    except OSError:
        return
    if start and signature not in start:
        raise InputError(f"{path} exists and is not {kind}, so it was left alone. Choose another name.")


def _require_ordinary_name(path: Path) -> None:
    """Checked on every system, since these files travel to Windows."""
    if device := _WINDOWS_DEVICE.fullmatch(path.name):
        raise InputError(f"Windows keeps the name '{device[1]}' for a device, so {path} cannot be a file. Rename it.")


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    _require_ordinary_name(path)
    try:
        yield
    except OSError as error:
        if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (never raises)
            raise FileHeld(f"Cannot write {path}. If it is open in Excel or another program, close it.") from None
        raise InputError(f"Cannot write {path}: {reason(error)}.") from None


def _with_retries(write: Callable[[], None]) -> None:
    for pause in PAUSES:
        with suppress(PermissionError):
            return write()
        time.sleep(pause)
    return write()


def _fill(file: BinaryIO, raw: bytes) -> None:
    with file:
        file.write(raw)
        file.flush()
        os.fsync(file.fileno())


def _create(path: Path, raw: bytes) -> None:
    file = path.open("xb")
    try:
        _fill(file, raw)
    except OSError:
        _remove(path)
        raise


def _replace(path: Path, raw: bytes) -> None:
    try:
        path.rename(path)  # This changes nothing, but Windows refuses it wherever it would refuse to replace.
    except PermissionError:
        return _fill(path.open("wb"), raw)
    temporary = path.parent / f".{os.getpid()}-{os.urandom(4).hex()}.tmp"
    _create(temporary, raw)
    try:
        temporary.replace(path)
    except OSError:
        if _remove(temporary):
            raise
        _fill(path.open("wb"), raw)


def _remove(path: Path) -> bool:
    try:
        path.unlink()
    except OSError:
        return False
    return True
