"""Writing so that a crash never leaves half a file, and no file of the user's own is written over."""

import os
from contextlib import suppress
from pathlib import Path

from hamming_tui.disk.reading import reason
from hamming_tui.text.errors import InputError


def write_atomically(path: Path, text: str, encoding: str = "utf-8") -> None:
    temporary = path.parent / f".{os.getpid()}-{os.urandom(4).hex()}.tmp"
    try:
        with temporary.open("wb") as file:
            file.write(text.encode(encoding))
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(path)
    except OSError as error:
        with suppress(OSError):
            temporary.unlink()
        advice = " If it is open in another program, close it." if isinstance(error, PermissionError) else ""
        raise InputError(f"Cannot write {path}: {reason(error)}.{advice}") from None


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise InputError(f"{path} is a file. Name a folder.") from None
    except OSError as error:
        raise InputError(f"Cannot make the folder {path}: {reason(error)}.") from None


def require_replaceable(path: Path, signature: bytes, kind: str) -> None:
    """Only an earlier file of the same kind, known by a signature near its start, may be written over."""
    try:
        with path.open("rb") as file:
            start = file.read(400)
    except OSError:
        return
    if start and signature not in start:
        raise InputError(f"{path} exists and is not {kind}, so it was left alone. Choose another name.")
