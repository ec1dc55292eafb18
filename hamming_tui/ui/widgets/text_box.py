"""A one-line input."""

from textual import events
from textual.widgets import Input

from hamming_tui.tutor.text import one_line


class TextBox(Input):
    def __init__(self, value: str = "", placeholder: str = "") -> None:
        super().__init__(value, placeholder, compact=True)
        self.cursor_blink = False  # An idle app writes nothing.

    def on_paste(self, event: events.Paste) -> None:
        """Input would keep only the first line of bits pasted over several."""
        event.prevent_default()
        event.stop()
        self.replace(one_line(event.text), *self.selection)


class AnswerBox(TextBox):
    """Leaves letters to the page's keys, except within `0b...` and `0x...`."""

    def __init__(self) -> None:
        super().__init__(placeholder="type here")
        self.select_on_focus = False

    def check_consume_key(self, key: str, character: str | None) -> bool:
        typed = self.value.lower()
        letters = "bx" if typed == "0" else "abcdef" if typed.startswith("0x") else ""
        return character is not None and character.lower() in letters
