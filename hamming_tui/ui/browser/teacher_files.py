"""The outside of the teacher's screen, where that is a page in a browser."""

from collections.abc import Callable
from pathlib import Path
from typing import TypedDict

from hamming_tui.classroom.handouts.homework_page import full_page
from hamming_tui.classroom.handouts.page_parts import pieces_in
from hamming_tui.classroom.sheets.answer_sheets import MAX_MEGABYTES
from hamming_tui.classroom.sheets.submissions import SUFFIXES
from hamming_tui.desk.collected import MOST_MEGABYTES_IN_A_FOLDER
from hamming_tui.desk.folders import remove
from hamming_tui.disk.archives import MOST_FILES
from hamming_tui.disk.reading import MEGABYTE
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing
from hamming_tui.ui.teacher.outside import Outside, Wanted

LIMITS = {
    "files": MOST_FILES,
    "bytes": MOST_MEGABYTES_IN_A_FOLDER * MEGABYTE,
    "bytes_in_file": MAX_MEGABYTES * MEGABYTE,
    "suffixes": SUFFIXES,
}
"""The page stops copying at these, so that a wrong folder cannot fill the browser's memory."""
_MOST_NAMED = 10


class Brought(TypedDict):
    """What the page has copied into a folder, of the files and folders that were dropped or chosen."""

    folder: str
    names: list[str]
    unread: list[str]
    is_past_limit: bool


class BrowserFiles(Outside):
    how_to_drop = "You can also drop files and whole folders on this page."
    save_verb = "Download"
    leave_label = "Trainer"

    def __init__(self, scratch: Path, own_pieces: Callable[[], str]) -> None:
        """Nothing under `scratch` is saved. `own_pieces` gives the markup of the page's parts."""
        self._scratch, self._own_pieces = scratch, own_pieces
        self.current_folder = scratch / "brought"
        """Holds the files that came last. One that comes again is known by its path, and messages give bare names."""
        self.current_folder.mkdir(parents=True, exist_ok=True)
        self._requests: list[tuple[str, object]] = []
        self.take_chosen: Callable[[list[Path]], None] | None = None
        self.note_trouble("")

    def note_trouble(self, why_not_saving: str) -> None:
        if why_not_saving:
            self.where_held = f"Your work is not being saved: {why_not_saving}. Download it before you close this tab."
        else:
            self.where_held = (
                "This browser holds your quizzes, with your students' names and marks. Nothing is sent anywhere. "
                "Anyone who uses this browser can see them, and a school's computer may erase them when you sign out."
            )

    def take_requests(self) -> list[tuple[str, object]]:
        requests, self._requests = self._requests, []
        return requests

    def choose(self, wanted: Wanted, then: Callable[[list[Path]], None]) -> None:
        self.take_chosen = then
        self._requests.append(("choose", wanted._asdict()))

    def folder_for(self, name: str) -> Path:
        return self._scratch / "downloads" / name

    def hand_over(self, files: list[Path]) -> str:
        """A page cannot know that a download arrived, so this says only where to look."""
        self._requests += [("download", str(file)) for file in files]
        where = f"Look in Downloads for {listing(file.name for file in files)}."
        return f"{where} If the browser asks, allow several downloads." if len(files) > 1 else where

    def built_page(self, then: Callable[[Path], None]) -> None:
        page = self._scratch / "hamming-tui.html"
        if not page.exists():
            page.write_bytes(full_page(pieces_in(self._own_pieces())))
        then(page)

    def pass_on(self, brought: Brought, take: Callable[[list[Path]], None]) -> None:
        """Raises `InputError` for what could not be copied, once the rest has been passed on."""
        copied = Path(brought["folder"])
        if brought["is_past_limit"]:
            remove(copied)
            limits = f"{MOST_FILES:,} files or {MOST_MEGABYTES_IN_A_FOLDER} MB"
            raise InputError(f"That is more than {limits}, so none of it was added. Choose only the answers.")
        # The earlier files stay until now, since the teacher may have been asked what one of them is.
        for earlier in list(self.current_folder.iterdir()):
            remove(earlier)
        for path in list(copied.iterdir()):
            path.rename(self.current_folder / path.name)
        copied.rmdir()
        if brought["names"]:
            take([Path(name) for name in brought["names"]])
        if unread := brought["unread"]:
            named = unread if len(unread) <= _MOST_NAMED else [*unread[:_MOST_NAMED], "others"]
            advice = "Close any file that is open in Excel. For a folder, try dropping the files that are in it."
            raise InputError(f"The browser could not read {listing(named)}. {advice}")
