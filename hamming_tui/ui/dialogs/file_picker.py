"""Walk the folders to an exercise file."""

import sys
from pathlib import Path
from string import ascii_uppercase

from hamming_tui.disk.reading import list_folder
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import shortened
from hamming_tui.ui.dialogs.pick import Entry, Pick
from hamming_tui.ui.widgets.prose import Paragraph

# Notepad adds .txt unless it is told not to.
_SUFFIXES = (".yaml", ".yml", ".txt")
BUNDLED = "bundled"


def drives() -> list[Path]:
    """Asked of Windows in one call, since trying each letter can wait a long time for a network drive."""
    letters = 0
    if sys.platform == "win32":
        import ctypes

        letters = ctypes.windll.kernel32.GetLogicalDrives()
    # Each drive is a bit of that number, with A as the lowest.
    return [Path(f"{letter}:\\") for place, letter in enumerate(ascii_uppercase) if letters >> place & 1]


class FilePicker(Pick[Path | str]):
    """Textual's DirectoryTree can neither go up from its first folder nor change drive."""

    def __init__(self) -> None:
        super().__init__("", [Entry("", BUNDLED)])
        try:
            folder = Path.cwd()
        except OSError:  # It was on a stick that has been pulled out.
            folder = Path.home()
        self._enter(folder)

    def _enter(self, folder: Path) -> None:
        entries: list[Entry[Path | str]] = [Entry(".. (up one folder)", folder.parent)] if folder.name else []
        try:
            self._folders, files = list_folder(folder, _SUFFIXES)
        except InputError as error:
            self._folders, files = [], []
            entries.append(Entry(str(error)))
        entries += [Entry(file.name, file) for file in files]
        entries += [Entry(f"{subfolder.name}/", subfolder) for subfolder in self._folders]
        other_drives = [drive for drive in drives() if not folder.is_relative_to(drive)]
        entries += [Entry(f"Drive {drive}", drive) for drive in other_drives]
        self._folders += [folder.parent, *other_drives]
        self.heading.show(Paragraph(shortened(str(folder), 48), "faint", "Open an exercise file", "accent strong"))
        self.offer([*entries, Entry("The exercises that come with hamming-tui", BUNDLED)], files[0] if files else None)

    def take(self, value: Path | str | None) -> None:
        if isinstance(value, Path) and value in self._folders:
            self._enter(value)
        else:
            self.close(value)
