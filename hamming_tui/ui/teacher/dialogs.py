"""A question with a few answers, and a box for several lines of text."""

from collections.abc import Callable, Iterable

from textual import events
from textual.binding import Binding
from textual.widget import Widget

from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted
from hamming_tui.ui.dialogs.dialog import CANCEL
from hamming_tui.ui.dialogs.form import Form
from hamming_tui.ui.dialogs.pick import Entry, Pick
from hamming_tui.ui.teacher.widgets import fitted, wrapped
from hamming_tui.ui.widgets.keys import Keys
from hamming_tui.ui.widgets.prose import Paragraph, Prose
from hamming_tui.ui.widgets.text_box import TextBox

Job = Callable[[], object]

_DIALOG_WIDTH, _ROWS_OF_FRAME = 78, 8
_LINES_SHOWN = 7
_WIDEST_LINE = 52


class Ask(Pick[Job]):
    """Each answer is a job, to be done when the dialog has closed."""

    def __init__(self, title: str, text: str, answers: Iterable[tuple[str, Job | None]]) -> None:
        super().__init__(title, [Entry(label, job) for label, job in answers])
        self._text = text

    def on_resize(self, event: events.Resize) -> None:
        """The list takes the rows that the text leaves."""
        event.prevent_default()
        rows = len(wrapped(self.heading, self._text, min(event.size.width, _DIALOG_WIDTH) - 4))
        self._list.styles.max_height = max(3, event.size.height - _ROWS_OF_FRAME - rows)

    def contents(self) -> Iterable[Widget]:
        text = [Prose(Paragraph(self._text), classes="about")] if self._text else []
        return [*text, *super().contents()]


class _LinesBox(TextBox):
    """It gathers whole lines, since a console may send a paste as keys, with an enter after each line."""

    def __init__(self, lines: list[str], placeholder: str, changed: Job) -> None:
        super().__init__(placeholder=placeholder)
        self.lines, self._changed = lines, changed

    def on_paste(self, event: events.Paste) -> None:
        event.prevent_default()
        event.stop()
        self.lines += (self.value + event.text).strip("\r\n").replace("\r\n", "\n").replace("\r", "\n").split("\n")
        self.value = ""
        self._changed()

    async def action_submit(self) -> None:
        if self.value.strip():
            self.lines.append(self.value)
            self.value = ""
            self._changed()
        else:
            await super().action_submit()

    def action_delete_left(self) -> None:
        if self.value or not self.lines:
            super().action_delete_left()
        else:
            self.value = self.lines.pop()
            self.cursor_position = len(self.value)
            self._changed()


class LinesForm(Form[bool]):
    """`take` gets the text, and raises `InputError` to keep the form open."""

    BUTTONS = [Binding("enter", "submit", "Done"), CANCEL]

    def __init__(self, title: str, about: str, take: Callable[[str], object], text: str = "") -> None:
        super().__init__(title)
        self._about, self._take = about, take
        self._box = _LinesBox(text.splitlines(), "paste or type here", self._show_lines)
        self._lines = Prose()

    def fields(self) -> Iterable[Widget]:
        self._show_lines()
        return Prose(Paragraph(self._about), classes="about"), self._lines, self._box

    def _show_lines(self) -> None:
        lines = self._box.lines
        shown = [Paragraph(fitted(line, _WIDEST_LINE)) for line in lines[-_LINES_SHOWN:]]
        if len(lines) > _LINES_SHOWN:
            shown[0] = Paragraph(f"({counted(len(lines) - _LINES_SHOWN + 1, 'earlier line')})", "faint")
        self._lines.show(*shown)
        if lines:
            advice = "Backspace goes back to the last line."
            self.message.show(Paragraph(f"{counted(len(lines), 'line')}. {advice}", "faint"))
        else:
            self.message.show()

    def on_input_changed(self) -> None:
        label = "Add this line" if self._box.value.strip() else "Done"
        self.query_one(Keys).show([Binding("enter", "", label), CANCEL])

    def result(self) -> bool:
        text = "\n".join(self._box.lines)
        if not text.strip():
            raise InputError("Nothing is here yet. To paste, try Ctrl+V, Ctrl+Shift+V or the right mouse button.")
        self._take(text)
        return True
