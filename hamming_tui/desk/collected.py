"""Copies of the files and folders that a teacher has collected, so that the originals may move or go."""

import os
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from hamming_tui.classroom.sheets.answer_sheets import MAX_MEGABYTES
from hamming_tui.classroom.sheets.submissions import SUFFIXES
from hamming_tui.desk.folders import content_of, next_folder, numbered_folders, only_entry, put, remove
from hamming_tui.disk.archives import MOST_FILES
from hamming_tui.disk.reading import MEGABYTE, list_folder, read_bytes
from hamming_tui.text.errors import InputError

_ORIGIN = ".origin"
"""Beside each copy, this file says where it came from."""
_PLATFORM_FOLDER = "_assignsubmission_"
MOST_MEGABYTES_IN_A_FOLDER = 4 * MAX_MEGABYTES


class Arrival(NamedTuple):
    """A file or a folder that has been read, and is not kept yet."""

    name: str
    origin: str
    """Its path, or nothing for pasted text."""
    files: dict[Path, bytes]
    """By the path that each is to have in the copy."""


def read_arrivals(
    paths: Iterable[Path], known: Collection[Path] = (), known_names: Collection[str] = ()
) -> tuple[list[Arrival], list[str]]:
    """Those that can be read, and what is wrong with the others. `known` hold no answers, as the roster does not.

    Nor do files with the `known_names` at the top of a folder. Further down, one may be a student's mistake.
    """
    arrivals, problems = [], []
    for path in dict.fromkeys(paths):
        try:
            arrivals.append(_read_arrival(path, [*known, *(path / name for name in known_names)]))
        except InputError as error:
            problems.append(str(error))
    return arrivals, problems


def _read_arrival(path: Path, known: Collection[Path]) -> Arrival:
    whole = Path(os.path.abspath(path))  # noqa: PTH100 (a link keeps its own name)
    # Moodle's folders say whose work lies in them, so the copy keeps them.
    top = next((folder for folder in whole.parents if _PLATFORM_FOLDER in folder.name), whole)
    place = Path(top.name.lstrip(".~$") or "answers") / whole.relative_to(top)
    if not os.path.isdir(path):  # noqa: PTH112 (never raises)
        return Arrival(whole.name, str(whole), {place: read_bytes(path, MAX_MEGABYTES)})
    files, size = {}, 0
    for file in _files_in(path, {each.resolve() for each in known}):
        # Only the name of a photo is kept, which is enough for marking to say that it was skipped.
        content = read_bytes(file, MAX_MEGABYTES) if file.name.lower().endswith(SUFFIXES) else b""
        files[place / file.relative_to(path)] = content
        size += len(content)
        if len(files) > MOST_FILES or size > MOST_MEGABYTES_IN_A_FOLDER * MEGABYTE:
            limits = f"{MOST_FILES:,} files or {MOST_MEGABYTES_IN_A_FOLDER} MB"
            raise InputError(f"{path} holds more than {limits}. Choose the folder that has only the answers.")
    if not any(file.name.lower().endswith(SUFFIXES) for file in files):
        raise InputError(f"{path} holds no answer sheets (.csv, .xlsx or .zip).")
    return Arrival(whole.name, str(whole), files)


def pasted_arrival(text: str) -> Arrival:
    content = text.replace("\r\n", "\n").replace("\r", "\n").encode(errors="replace")
    if len(content) > MAX_MEGABYTES * MEGABYTE:
        raise InputError(f"The pasted text is larger than the limit of {MAX_MEGABYTES} MB.")
    return Arrival("the pasted text", "", {Path("pasted.txt"): content})


def _files_in(folder: Path, known: set[Path]) -> Iterator[Path]:
    subfolders, files = list_folder(folder)
    yield from (file for file in files if file.is_file() and file.resolve() not in known)
    for subfolder in subfolders:
        if not subfolder.is_symlink() and subfolder.resolve() not in known:
            yield from _files_in(subfolder, known)


class Collected:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    @property
    def copies(self) -> list[Path]:
        return [copy for copy in map(only_entry, numbered_folders(self.folder)) if copy]

    def has(self, arrival: Arrival) -> bool:
        return any(
            all(content_of(folder / place) == content for place, content in arrival.files.items())
            for folder in numbered_folders(self.folder)
        )

    def would_overwrite(self, arrival: Arrival) -> bool:
        """Whether it was added before and has changed, other than by growing as a student's sheet does."""
        earlier = self._earlier(arrival)
        return earlier is not None and not all(
            content.startswith(content_of(earlier / place) or b"") for place, content in arrival.files.items()
        )

    def add(self, arrival: Arrival, keep_both: bool = False) -> None:
        """It brings an earlier copy from the same place up to date, unless both are to be kept."""
        earlier = None if keep_both else self._earlier(arrival)
        folder = earlier or next_folder(self.folder)
        for place, content in arrival.files.items():
            if content_of(folder / place) != content:
                put(folder / place, content)
        put(folder / _ORIGIN, os.fsencode(arrival.origin))

    def remove(self, copy: Path) -> None:
        remove(copy.parent)

    def _earlier(self, arrival: Arrival) -> Path | None:
        origin = os.fsencode(arrival.origin)
        same = [folder for folder in numbered_folders(self.folder) if content_of(folder / _ORIGIN) == origin]
        return same[-1] if same and origin else None
