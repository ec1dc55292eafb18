"""Walk the folders to an exercise file."""

from pathlib import Path

from hamming_tui.disk.reading import list_folder
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import shortened
from hamming_tui.ui.dialogs.pick import Entry, Pick
from hamming_tui.ui.widgets.prose import Paragraph

# Notepad adds .txt unless it is told not to.
_SUFFIXES = (".yaml", ".yml", ".txt")
BUNDLED = "bundled"


class FilePicker(Pick[Path | str]):
    def __init__(self) -> None:
        super().__init__("", [Entry("", BUNDLED)])
        self._enter(Path.cwd())

    def _enter(self, folder: Path) -> None:
        entries: list[Entry[Path | str]] = [Entry(".. (up one folder)", folder.parent)]
        try:
            self._folders, files = list_folder(folder, _SUFFIXES)
        except InputError as error:
            self._folders, files = [], []
            entries.append(Entry(str(error)))
        entries += [Entry(file.name, file) for file in files]
        entries += [Entry(f"{subfolder.name}/", subfolder) for subfolder in self._folders]
        self._folders.append(folder.parent)
        self.heading.show(Paragraph(shortened(str(folder), 48), "faint", "Open an exercise file", "accent strong"))
        self.offer([*entries, Entry("The exercises that come with hamming-tui", BUNDLED)], files[0] if files else None)

    def take(self, value: Path | str | None) -> None:
        if isinstance(value, Path) and value in self._folders:
            self._enter(value)
        else:
            self.close(value)
