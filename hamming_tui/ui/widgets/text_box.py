"""A one-line input."""

import re

from textual import events
from textual.widgets import Input

from hamming_tui.text.user_text import one_line

_UNITS = ("bits", "parity bits")


class TextBox(Input):
    def __init__(self, value: str = "", placeholder: str = "") -> None:
        super().__init__(value, placeholder, compact=True)
        self.cursor_blink = False  # An idle app writes nothing.

    def on_paste(self, event: events.Paste) -> None:
        """Input would keep only the first line of bits pasted over several."""
        event.prevent_default()
        event.stop()
        self.replace(one_line(event.text), *self.selection)


class RowsBox(TextBox):
    """For a matrix or a list, where a pasted line break parts two rows and must not become a space."""

    def on_paste(self, event: events.Paste) -> None:
        event.prevent_default()
        event.stop()
        self.replace(rows_in_one_line(event.text), *self.selection)


def rows_in_one_line(text: str) -> str:
    return "; ".join(filter(None, map(one_line, text.splitlines())))


class AnswerBox(TextBox):
    """Leaves letters to the page's keys, except those that go on with `0b`, `0x...` or `6 bits`."""

    def __init__(self) -> None:
        super().__init__(placeholder="type here")
        self.select_on_focus = False

    def wants(self, char: str) -> bool:
        if not char.isalpha():
            return char.isprintable() and char != "?"
        text = (self.value + char).lower()
        unit = text.partition(" ")[2]
        return bool(re.fullmatch("0b|0x[0-9a-f ]*", text) or (unit and any(name.startswith(unit) for name in _UNITS)))

    def check_consume_key(self, key: str, character: str | None) -> bool:
        return False
