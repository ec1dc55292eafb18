"""The Lab's two reports: all about the present code, and the distances between some words."""

from collections.abc import Iterable

from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widget import Widget

from hamming_tui.engine.bits import OtherSpelling, parse_bits
from hamming_tui.engine.code import Code
from hamming_tui.engine.comparison import Comparison, compare
from hamming_tui.engine.description import describe_code
from hamming_tui.engine.distance import parse_words
from hamming_tui.engine.reports import Line as ReportLine
from hamming_tui.text.errors import InputError
from hamming_tui.ui.dialogs.dialog import Dialog
from hamming_tui.ui.dialogs.form import Form, field
from hamming_tui.ui.dialogs.message import MessageDialog
from hamming_tui.ui.drawing.spans import Line
from hamming_tui.ui.widgets.prose import Paragraph, Prose
from hamming_tui.ui.widgets.text_box import RowsBox, TextBox, rows_in_one_line

_CLOSE = Binding("escape", "cancel", "Close", key_display="esc", priority=True)
_PAGING = [
    Binding("pagedown", "turn_page(1)", "More", key_display="pgdn", priority=True),
    Binding("pageup", "turn_page(-1)", "Back", key_display="pgup", priority=True),
]
_HOW_TO_COMPARE = "Type or paste two or more words of the same length, with commas between them."
_LONGEST_COMPARED = 48


def _paragraphs(lines: Iterable[ReportLine]) -> list[Paragraph]:
    return [Paragraph(line.text, "strong" if line.is_heading else "", label=line.label) for line in lines]


class _CodeReport(Prose):
    """Laid out for its width, since a row of a matrix must never wrap."""

    def __init__(self, code: Code) -> None:
        super().__init__(Paragraph())
        self._code = code

    def paint(self, width: int) -> list[Line]:
        try:
            parts = describe_code(self._code, width)
        except InputError as error:
            parts = [[ReportLine(str(error))]]
        paragraphs: list[Paragraph] = []
        for part in parts:
            paragraphs += [*_paragraphs(part), Paragraph()]
        self._paragraphs = tuple(paragraphs[:-1])
        return super().paint(width)


class _Paged(Dialog[None]):
    def action_turn_page(self, by: int) -> None:
        scroller = self.query_one(".scroller")
        scroller.scroll_relative(y=by * (scroller.size.height - 1), animate=False)


class CodeReportDialog(_Paged):
    BUTTONS = [MessageDialog.BUTTONS[0], *_PAGING]
    BINDINGS = [*BUTTONS]

    def __init__(self, code: Code) -> None:
        super().__init__("About this code")
        self._code = code

    def contents(self) -> Iterable[Widget]:
        return [VerticalScroll(_CodeReport(self._code), classes="scroller")]


class DistanceForm(_Paged, Form[None]):
    """The result follows what is typed, so there is nothing to confirm."""

    BUTTONS = [_CLOSE, Binding("tab", "app.focus_next", "Next field"), *_PAGING]
    BINDINGS = [*BUTTONS]

    def __init__(self, text: str = "") -> None:
        super().__init__("Hamming distance")
        self._words = RowsBox(rows_in_one_line(text), "such as 1100101, 1010011")
        self._words.select_on_focus = False
        self._received = TextBox(placeholder="optional: a received word")

    def fields(self) -> Iterable[Widget]:
        yield field("Words", self._words)
        yield field("Nearest to", self._received)

    def on_mount(self) -> None:
        self.on_input_changed()

    def on_input_changed(self) -> None:
        self._show(fault_tone="faint")  # A word may still be half typed.

    def action_submit(self) -> None:
        self._show(fault_tone="changed")

    def _show(self, fault_tone: str) -> None:
        if not self._words.value.strip():
            self.message.show(Paragraph(_HOW_TO_COMPARE, "faint"))
            return
        try:
            received = parse_bits(self._received.value) if self._received.value.strip() else None
            self.message.show(*_with_working(compare(parse_words(self._words.value), received)))
        except OtherSpelling as error:
            self.message.show(Paragraph(f"{error.fault} Type 0s and 1s, or hex with 0x first.", fault_tone))
        except InputError as error:
            self.message.show(Paragraph(str(error), fault_tone))


def _with_working(found: Comparison) -> list[Paragraph]:
    """The answer stands first, so that a small screen shows it without scrolling."""
    paragraphs = [Paragraph(found.heading, "strong")]
    paragraphs += [Paragraph(line.text, "good", label=line.label) for line in found.lines]
    paragraphs.append(Paragraph())
    for number, step in enumerate(found.steps, 1):
        paragraphs.append(Paragraph(step.text, lead=f"{step.title}.", label=f"{number}.".ljust(4)))
        if step.kind in ("columns", "pair") and len(step.compared[0]) <= _LONGEST_COMPARED:
            paragraphs += _one_above_the_other(*step.compared)
    return paragraphs


def _one_above_the_other(first: str, second: str) -> list[Paragraph]:
    marks = "".join(" " if one == other else "^" for one, other in zip(first, second, strict=True))
    margin = " " * 4
    return [Paragraph(first, label=margin), Paragraph(second, label=margin), Paragraph(marks, "changed", label=margin)]
