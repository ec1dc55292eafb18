"""A dialog of labelled fields. What cannot be read comes back with the reason, and stays to be mended."""

from collections.abc import Iterable
from typing import TypeVar

from textual.binding import Binding
from textual.containers import Horizontal, VerticalScroll
from textual.widget import Widget

from hamming_tui.text.errors import InputError
from hamming_tui.ui.dialogs.dialog import CANCEL, Dialog
from hamming_tui.ui.widgets.prose import Paragraph, Prose

T = TypeVar("T")


def field(label: str | Prose, widget: Widget) -> Widget:
    return Horizontal(Prose(Paragraph(label)) if isinstance(label, str) else label, widget, classes="field")


def aside(text: str) -> Widget:
    return Prose(Paragraph(text, "faint"), classes="aside")


class Form(Dialog[T]):
    # Enter has no priority here, so that it arrives after the letters typed before it.
    BUTTONS = [Binding("enter", "submit", "OK"), CANCEL, Binding("tab", "app.focus_next", "Next field")]
    BINDINGS = [
        *BUTTONS,
        Binding("down", "app.focus_next", priority=True),
        Binding("up", "app.focus_previous", priority=True),
    ]
    AUTO_FOCUS = "TextBox, Choice"

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.message = Prose(classes="aside")
        self._is_submitted = False

    def fields(self) -> Iterable[Widget]:
        raise NotImplementedError

    def result(self) -> T:
        """Raises `InputError` to keep the form open."""
        raise NotImplementedError

    def contents(self) -> Iterable[Widget]:
        return [VerticalScroll(*self.fields(), self.message, classes="scroller", can_focus=False)]

    def on_input_submitted(self) -> None:
        self.action_submit()

    def action_cancel(self) -> None:
        if not self._is_submitted:
            super().action_cancel()

    def action_submit(self) -> None:
        if self._is_submitted or self.app.screen is not self:
            return
        try:
            result = self.result()
        except InputError as error:
            self.message.show(Paragraph(str(error), "changed"))
            self.message.call_after_refresh(self.message.scroll_visible, animate=False)
            return
        self._is_submitted = True
        # The result may have changed the session. If the app itself closes the form, it brings the page beneath into
        # line before it hands that page another key.
        self.app.call_later(self._close_submitted, result)

    def _close_submitted(self, result: T) -> None:
        self._is_submitted = False
        self.close(result)
