"""Choose one entry from a list."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from textual.binding import Binding
from textual.content import Content
from textual.widget import Widget
from textual.widgets.option_list import Option

from hamming_tui.text.user_text import printable
from hamming_tui.ui.dialogs.dialog import CANCEL, Dialog
from hamming_tui.ui.widgets.menu import Menu

T = TypeVar("T")


@dataclass
class Entry(Generic[T]):
    label: str
    value: T | None = None
    """None makes it a heading."""


class Pick(Dialog[T]):
    BUTTONS = [Binding("enter", "choose", "Choose", priority=True), CANCEL]
    BINDINGS = [*BUTTONS, Binding("up", "step(-1)", priority=True), Binding("down", "step(1)", priority=True)]

    def __init__(self, title: str, entries: list[Entry[T]], current: T | None = None) -> None:
        super().__init__(title)
        self._list = Menu("scroller")
        self.offer(entries, current)

    def offer(self, entries: list[Entry[T]], current: T | None = None) -> None:
        self._entries = entries
        self._list.set_options(
            Option(
                Content.styled(printable(entry.label), "bold" if entry.value is None else ""),
                disabled=entry.value is None,
            )
            for entry in entries
        )
        choosable = [index for index, entry in enumerate(entries) if entry.value is not None]
        at_current = [index for index in choosable if entries[index].value == current]
        self._list.highlighted = (at_current or choosable)[0]

    def contents(self) -> Iterable[Widget]:
        return [self._list]

    def scene(self) -> object:
        return self._entries

    def on_mount(self) -> None:
        self.call_after_refresh(self._list.scroll_to_highlight)

    def take(self, value: T | None) -> None:
        self.close(value)

    def action_step(self, by: int) -> None:
        self._list.step(by)

    def action_choose(self) -> None:
        if self._list.highlighted is not None:
            self.take(self._entries[self._list.highlighted].value)

    def on_option_list_option_selected(self) -> None:
        self.action_choose()
