"""Walk the folders to one file or to many, or paste their paths."""

import os
from collections.abc import Iterable
from pathlib import Path

from textual import events
from textual.binding import Binding
from textual.widget import Widget

from hamming_tui.desk.pasted_paths import paths_in
from hamming_tui.disk.reading import list_folder
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted, shortened
from hamming_tui.ui.dialogs.dialog import CANCEL
from hamming_tui.ui.dialogs.file_picker import drives
from hamming_tui.ui.dialogs.pick import Entry, Pick
from hamming_tui.ui.teacher.outside import Wanted
from hamming_tui.ui.widgets.keys import Keys
from hamming_tui.ui.widgets.prose import Paragraph, Prose
from hamming_tui.ui.widgets.text_box import TextBox

_ROWS_ROUND_THE_LIST = 11


def usual_folders() -> list[Path]:
    places = (Path.home() / name for name in ("Downloads", "Desktop", "Documents"))
    return list(filter(os.path.isdir, places))


class _PathBox(TextBox):
    """It has the keys throughout, so that a path can be typed or pasted at any time."""

    async def on_key(self, event: events.Key) -> None:
        if event.key == "space" and not self.value:
            event.prevent_default()
            await self.run_action("screen.tick")

    def on_paste(self, event: events.Paste) -> None:
        event.prevent_default()
        event.stop()
        if isinstance(self.screen, FileChooser):
            self.screen.take_text(self.value + event.text)


class FileChooser(Pick[list[Path]], inherit_bindings=False):
    """An entry's value is the files that it chooses, or else the one folder that it opens."""

    # Enter reaches the box after the letters typed before it, so it is not bound here.
    BINDINGS = [CANCEL, Binding("up", "step(-1)", priority=True), Binding("down", "step(1)", priority=True)]
    AUTO_FOCUS = "TextBox"

    def __init__(self, wanted: Wanted, folder: Path) -> None:
        super().__init__(wanted.title, [Entry("", [])])
        self._wanted, self._ticked = wanted, list[Path]()
        self._list.can_focus = False
        self._place, self._message = Prose(), Prose()
        self._box = _PathBox(placeholder="or type or paste a path here")
        self._enter(folder)

    def contents(self) -> Iterable[Widget]:
        return self._place, self._list, self._box, self._message

    def on_option_list_option_highlighted(self) -> None:
        self._show_buttons()

    def on_input_changed(self) -> None:
        self._show_buttons()

    def _show_buttons(self) -> None:
        """Enter is named for what it would do just now."""
        chosen = self._highlighted
        label = "Add" if self._wanted.many else "Choose"
        if self._ticked:
            label = f"Add the {len(self._ticked)} ticked"
        elif chosen and chosen[0] not in self._files and not self._box.value.strip():
            label = "Open the folder"
        tick = [Binding("space", "", "Tick")] if self._wanted.many else []
        self.query_one(Keys).show([Binding("enter", "", label), *tick, CANCEL])

    def on_resize(self, event: events.Resize) -> None:
        event.prevent_default()
        self._list.styles.height = max(3, min(24, event.size.height - _ROWS_ROUND_THE_LIST))

    def _enter(self, folder: Path) -> None:
        self.folder = folder
        self._message.show()
        try:
            self._subfolders, self._files = list_folder(folder, self._wanted.suffixes)
        except InputError as error:
            self._subfolders, self._files = [], []
            self._message.show(Paragraph(str(error), "changed"))
        self._place.show(Paragraph(shortened(str(folder), 52), "faint"))
        self._list_entries(self._files[:1])

    def _list_entries(self, current: list[Path]) -> None:
        folder = self.folder
        # No other entry has an empty list, so it can stand for the folder as a whole.
        entries = [Entry("Add this whole folder", list[Path]())] if self._wanted.many else []
        entries.append(Entry(".. (up one folder)", [folder.parent]))
        entries += [Entry(f"{self._box_for(file)}{file.name}", [file]) for file in self._files]
        entries += [Entry(f"{self._box_for(each)}{each.name}/", [each]) for each in self._subfolders]
        elsewhere = [place for place in (*usual_folders(), *drives()) if not folder.is_relative_to(place)]
        entries += [Entry(f"Go to {place.name or place}", [place]) for place in elsewhere]
        self.offer(entries, current or [next(iter(self._subfolders), folder.parent)])

    def _box_for(self, path: Path) -> str:
        if path in self._ticked:
            return "[x] "
        return "[ ] " if self._wanted.many and path in self._files else ""

    @property
    def _highlighted(self) -> list[Path]:
        return self._entries[self._list.highlighted or 0].value or []

    def action_tick(self) -> None:
        for path in self._highlighted:
            if self._wanted.many and path in (*self._files, *self._subfolders):
                if path in self._ticked:
                    self._ticked.remove(path)
                else:
                    self._ticked.append(path)
                scrolled = self._list.scroll_y
                self._list_entries([path])
                self._list.scroll_to(y=scrolled, animate=False, immediate=True)
                self._show_buttons()

    def on_option_list_option_selected(self, event: events.Event | None = None) -> None:
        """A click ticks a file where several may be chosen."""
        if event:
            event.prevent_default()
        if self._wanted.many and self._highlighted and self._highlighted[0] in self._files:
            self.action_tick()
        else:
            self._follow(self._highlighted)

    def on_input_submitted(self) -> None:
        if self._box.value.strip():
            self.take_text(self._box.value)
        elif self._ticked:
            self.close(self._ticked)
        else:
            self._follow(self._highlighted)

    def _follow(self, paths: list[Path]) -> None:
        if not paths:
            self.close([*self._ticked, self.folder])
        elif paths[0] in self._files:
            self.close(paths)
        else:
            self._enter(paths[0])

    def take_text(self, text: str) -> None:
        paths = paths_in(text, self.folder)
        if not paths:
            self._message.show(Paragraph(f"There is no file or folder {quoted(text.strip())}.", "changed"))
        elif not self._wanted.many and paths[0].is_dir():
            self._box.value = ""
            self._enter(paths[0].resolve())
        else:
            self.close([*self._ticked, *paths])
