"""A one-line input."""

from textual import events
from textual.widgets import Input

from hamming_tui.text.user_text import one_line

_UNPRINTABLE_BUT_TYPED = (
    "\N{ZERO WIDTH NON-JOINER}",
    "\N{ZERO WIDTH JOINER}",
    "\N{NO-BREAK SPACE}",
    "\N{IDEOGRAPHIC SPACE}",
)


class TextBox(Input):
    DEFAULT_CSS = """
    TextBox, TextBox:focus { background: $panel; background-tint: transparent; height: 1; }
    TextBox:ansi, TextBox:ansi:focus { background: $panel; text-style: underline; }
    TextBox:ansi > .input--cursor { text-style: reverse; color: ansi_default; background: ansi_default; }
    """

    def __init__(self, value: str = "", placeholder: str = "") -> None:
        super().__init__(value, placeholder, compact=True)
        self.cursor_blink = False  # An idle app writes nothing.

    async def on_key(self, event: events.Key) -> None:
        """Input drops what Python calls unprintable, but Persian and Indic names are spelt with joiners."""
        if event.character and event.character in _UNPRINTABLE_BUT_TYPED:
            event.stop()
            self.replace(event.character, *self.selection)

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
    """The page hands it what is typed, so it must not hold back any of the page's keys."""

    DEFAULT_CSS = "AnswerBox { max-width: 60; }"

    def __init__(self) -> None:
        super().__init__(placeholder="type here")
        self.select_on_focus = False

    def check_consume_key(self, key: str, character: str | None) -> bool:
        return False
