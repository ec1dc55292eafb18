"""The form that sets a quiz."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace

from textual import events
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widget import Widget

from hamming_tui.desk.plan import MOST_OF_A_KIND, Plan, samples
from hamming_tui.engine.code import fixed_code
from hamming_tui.engine.convention import Convention
from hamming_tui.tasks.registry import FILE_KINDS
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import capital
from hamming_tui.ui.dialogs.code import CodeForm
from hamming_tui.ui.dialogs.form import Form, field
from hamming_tui.ui.drawing.spans import Line, Span, width_of
from hamming_tui.ui.teacher.widgets import fitted
from hamming_tui.ui.widgets.choice import Choice
from hamming_tui.ui.widgets.painted import Painted
from hamming_tui.ui.widgets.prose import Paragraph, Prose
from hamming_tui.ui.widgets.text_box import TextBox

_FEWEST_DATA_BITS, _MOST_DATA_BITS = 2, 64
_ROOMY_HEIGHT, _ROWS_OF_FRAME = 30, 5
_OWN, _SAME = "own", "same"


class _Row(Painted, can_focus=True):
    """A field that draws itself, and shows when it has the keys."""

    def on_focus(self) -> None:
        self.call_later(self.repaint)

    def on_blur(self) -> None:
        self.call_later(self.repaint)


class Counter(_Row):
    BINDINGS = [Binding("left,minus", "add(-1)"), Binding("right,plus,space", "add(1)")]

    def __init__(self, value: int, lowest: int, highest: int, changed: Callable[[], None] | None = None) -> None:
        super().__init__()
        self.value, self._lowest, self._highest, self._changed = value, lowest, highest, changed
        self._about = ""
        self._typed = ""

    def explain(self, about: str) -> None:
        self._about = about
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        tones = "accent cursor" if self.has_focus else "strong" if self.value else "faint"
        line = [Span(" - ", "chip", -1), Span(f"{self.value:2} ", tones, 0), Span(" + ", "chip", 1), Span(" ")]
        return [[*line, Span(fitted(self._about, width - width_of(line)), "" if self.value else "faint")]]

    def chosen(self, target: int) -> None:
        self.action_add(target)

    def action_add(self, by: int) -> None:
        self._typed = ""
        self._set(self.value + by)

    def on_key(self, event: events.Key) -> None:
        if event.character and event.character.isdecimal():
            # A second digit joins the first, if the two make a number that is allowed.
            joined = self._typed + event.character
            self._typed = joined if int(joined) <= self._highest else event.character
            self._set(int(self._typed))

    def on_blur(self) -> None:
        self._typed = ""

    def _set(self, value: int) -> None:
        self.value = max(self._lowest, min(self._highest, value))
        self.repaint()
        if self._changed:
            self._changed()


class ConventionRow(_Row):
    BINDINGS = [Binding("space,right", "screen.change_convention")]

    def __init__(self, convention: Convention) -> None:
        super().__init__()
        self.convention = convention

    def paint(self, width: int) -> list[Line]:
        button = [Span(" space ", "chip accent strong", 0), Span("Change ", "chip", 0)]
        text = fitted(str(self.convention), width - width_of(button) - 1).rstrip()
        return [[Span(text, "accent cursor" if self.has_focus else "", 0), Span(" "), *button]]

    def chosen(self, target: int) -> None:
        self.call_later(self.run_action, "screen.change_convention")


class PlanForm(Form[bool]):
    """`take` gets the plan, and raises `InputError` to keep the form open."""

    def __init__(self, title: str, plan: Plan, take: Callable[[Plan], object]) -> None:
        super().__init__(title)
        self._plan, self._take = plan, take
        self._title = TextBox(plan.title, "such as Week 3")
        self._convention = ConventionRow(plan.convention)
        self._words = Choice(
            {_OWN: "different for each student", _SAME: "the same for all"}, _SAME if plan.same_for_all else _OWN
        )
        self._data_bits = Counter(plan.data_bits, _FEWEST_DATA_BITS, _MOST_DATA_BITS, self._show_samples)
        self._counts = {task: Counter(plan.counts.get(task, 0), 0, MOST_OF_A_KIND) for task in FILE_KINDS}
        self._own_words = TextBox(plan.own_words, "optional, your own, such as: 0110011, encode 1011")
        self._instructions = TextBox(plan.instructions, "optional, shown before the first question")

    def fields(self) -> Iterable[Widget]:
        self._show_samples()
        yield field("Title", self._title)
        yield field("Your book", self._convention)
        yield field("Questions", self._words)
        yield field("Data bits", self._data_bits)
        yield Prose(Paragraph("How many questions of each kind?", "accent"), classes="kinds")
        for task, counter in self._counts.items():
            yield field(capital(FILE_KINDS[task].title), counter)
        yield field("Also ask", self._own_words).add_class("apart")
        yield field("Instructions", self._instructions)

    def on_resize(self, event: events.Resize) -> None:
        """It has no row to spare, so its frame is thinner than other dialogs'."""
        event.prevent_default()
        self.query_one(VerticalScroll).styles.max_height = event.size.height - _ROWS_OF_FRAME
        self.set_class(event.size.height >= _ROOMY_HEIGHT, "-tall")

    def _show_samples(self) -> None:
        plan = self._filled_in()
        fixed = fixed_code(plan.convention)
        self._data_bits.explain(f"not used: your book's code has {fixed.data_length}" if fixed else "in each word")
        with suppress(InputError):  # The fault is told when the form is sent.
            for task, sample in samples(plan).items():
                self._counts[task].explain(sample.wording)

    def action_change_convention(self) -> None:
        def chosen(convention: Convention | None) -> None:
            self._convention.convention = convention or self._convention.convention
            self._convention.repaint()
            self._show_samples()

        if self.app.screen is self:
            self.app.push_screen(CodeForm(None, self._convention.convention), chosen)

    def _filled_in(self) -> Plan:
        return replace(
            self._plan,
            title=self._title.value.strip(),
            convention=self._convention.convention,
            counts={task: counter.value for task, counter in self._counts.items() if counter.value},
            same_for_all=self._words.value == _SAME,
            data_bits=self._data_bits.value,
            own_words=self._own_words.value,
            instructions=self._instructions.value,
        )

    def result(self) -> bool:
        self._take(self._filled_in())
        return True
