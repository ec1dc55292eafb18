"""The outside, where the program runs on the teacher's own computer."""

import os
import sys
from collections.abc import Callable
from pathlib import Path

from hamming_tui.desk.pasted_paths import paths_in
from hamming_tui.text.phrases import listing
from hamming_tui.ui.teacher.dialogs import Ask, Job
from hamming_tui.ui.teacher.file_chooser import FileChooser, usual_folders
from hamming_tui.ui.teacher.outside import Outside, Wanted

_PAGE = "hamming-tui.html"


class TerminalFiles(Outside):
    how_to_drop = "You can also drag files onto this window, or paste their paths."
    save_verb = "Save"
    leave_label = "Quit"

    def __init__(self, kept_in: Path) -> None:
        self.where_held = f"Your quizzes, with the students' names and marks, stay on this computer, in {kept_in}."
        try:
            self._start = Path.cwd()
        except OSError:  # It was on a stick that has been pulled out.
            self._start = Path.home()
        self._last_folder = self._start

    def choose(self, wanted: Wanted, then: Callable[[list[Path]], None]) -> None:
        def closed(paths: list[Path] | None) -> None:
            self._last_folder = chooser.folder
            if paths:
                then(paths)

        chooser = FileChooser(wanted, self._last_folder)
        self.app.push_screen(chooser, closed)

    def folder_for(self, name: str) -> Path:
        """On a school's computer, the program may well start in a folder that cannot be written to."""
        places = (self._start, Path.home() / "Documents")
        return next((place for place in places if _can_write_in(place)), Path.home()) / name

    def hand_over(self, files: list[Path]) -> str:
        return f"Saved {listing(file.name for file in files)} in {files[0].parent}."

    def built_page(self, then: Callable[[Path], None]) -> None:
        places = (self._start, self._start / "dist", Path(sys.argv[0]).parent, *usual_folders())
        if page := next((place / _PAGE for place in places if os.path.isfile(place / _PAGE)), None):  # noqa: PTH113
            then(page)
            return

        def choose() -> None:
            self.choose(Wanted(f"Where is {_PAGE}?", (".html", ".htm")), lambda paths: then(paths[0]))

        def closed(job: Job | None) -> None:
            if job:
                job()

        about = (
            f"A homework page is made from the file {_PAGE}, which is published beside this program. "
            "It is not in this folder or in Downloads. Worksheets need no such file."
        )
        self.app.push_screen(Ask(f"{_PAGE} is needed", about, [("Choose the file", choose)]), closed)

    def paths_in(self, pasted: str) -> list[Path]:
        return paths_in(pasted, self._start)


def _can_write_in(folder: Path) -> bool:
    """Windows tells the truth about a folder only when it is tried."""
    trial = folder / f".hamming-tui-{os.getpid()}"
    try:
        trial.mkdir()
        trial.rmdir()
    except OSError:
        return False
    return True
