"""Something to read: the help, or a file's problems."""

from collections.abc import Iterable

from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widget import Widget

from hamming_tui.text.errors import InputError
from hamming_tui.ui.dialogs.dialog import Dialog
from hamming_tui.ui.widgets.keys import key_name
from hamming_tui.ui.widgets.prose import Paragraph, Prose


class MessageDialog(Dialog[None]):
    BUTTONS = [
        Binding("escape,enter,q,question_mark", "cancel", "Close", key_display="esc", priority=True),
        Binding("pagedown", "", "More", key_display="pgdn"),
    ]
    BINDINGS = [BUTTONS[0]]

    def __init__(self, title: str, paragraphs: list[Paragraph]) -> None:
        super().__init__(title)
        self._paragraphs = paragraphs

    def contents(self) -> Iterable[Widget]:
        return [VerticalScroll(Prose(*self._paragraphs), classes="scroller")]


def help_dialog(page: str, about: str, bindings: list[Binding]) -> MessageDialog:
    keys = [Paragraph(binding.tooltip, label=f"{key_name(binding):11}") for binding in bindings if binding.tooltip]
    return MessageDialog(f"Help: {page}", [Paragraph(about), Paragraph(), *keys])


def problem_dialog(title: str, error: InputError) -> MessageDialog:
    return MessageDialog(title, [Paragraph(line.strip()) for line in str(error).split("\n")])
