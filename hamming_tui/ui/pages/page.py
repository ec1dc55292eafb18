"""What every page has: the tabs, a heading, a body, notices, and the keys that apply just now."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.screen import Screen
from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.ui.palette import SHADES
from hamming_tui.ui.repeats import Guarded
from hamming_tui.ui.terminal import LOW, NARROW, USUAL_HEIGHT
from hamming_tui.ui.widgets.keys import Keys
from hamming_tui.ui.widgets.prose import Paragraph, Prose
from hamming_tui.ui.widgets.tabs import TABS, Tabs

if TYPE_CHECKING:
    from hamming_tui.tasks.base.exercise import Exercise

_WIDEST_CONTENT, _WIDTH_FOR_A_MARGIN = 170, 48
BUTTON = "button"
"""The id of a key that gives an answer, and stands as a button beside the question."""
SPARE = "spare"
"""The id of a key that is left off the bar when the bar is short of room."""


def key(
    keys: str, action: str, label: str = "", meaning: str = "", name: str | None = None, id: str | None = None
) -> Binding:
    """A key with a `label` is offered on screen; one with a `meaning` is listed in the help.

    All have priority: the app then acts on them one at a time, in order, however fast they come.
    """
    return Binding(keys, action, label, bool(label), name, priority=True, tooltip=meaning, id=id)


class Page(Screen[None], Guarded):
    TAB = ""
    HELP = ""
    AUTO_FOCUS = ""
    BINDINGS = [
        key("tab", "next_tab(1)", meaning="Next screen. Shift+tab goes back; F1 to F5 go straight to one."),
        key("shift+tab", "next_tab(-1)"),
        *(key(f"f{number}", f"open('{name}')") for number, name in enumerate(TABS, 1)),
        key("pagedown", "scroll_body(1)", meaning="Scroll, when the page is longer than the screen.", name="pgup pgdn"),
        key("pageup", "scroll_body(-1)"),
        key("f6", "switch_learner", meaning="Switch learner.", name="F6"),
        key("t", "switch_theme", meaning="Light or dark theme."),
        key("question_mark", "help", "Help", "This help.", "?"),
        key("q", "app.quit", "Quit", "Quit. Every answer is saved as you give it."),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.heading = Prose(id="heading")
        self.body = VerticalScroll(id="body", classes="scroller", can_focus=False)
        self.buttons = Keys(buttons=True)
        self.buttons.add_class("last")
        self._tabs, self._notices, self._keys = Tabs(self.TAB), Prose(), Keys(id="keys")

    def contents(self) -> Iterable[Widget]:
        raise NotImplementedError

    def draw(self) -> None:
        """Bring the page's own widgets into line with the session."""
        raise NotImplementedError

    def catch_up(self) -> None:
        """The learner comes back to this window, and may have worked in another."""

    def take_key(self, key: str, char: str | None) -> bool:
        """Whether the page took this key as a part of an answer, before any binding could act on it."""
        return False

    def compose(self) -> ComposeResult:
        self._fit(*self.app.size)
        self.show()
        yield self._tabs
        yield self.heading
        with self.body:
            yield from self.contents()
        yield self._notices
        yield self._keys

    def show(self, *notices: str) -> None:
        """Called after every change. Notices stay until the next one."""
        self.draw()
        self._tabs.show(self.session.learner.name or "guest", self.session.database.saving)
        self._notices.show(*(Paragraph(text, "changed") for text in (*self.session.take_notices(), *notices)))
        self.offer_keys()

    def own_keys(self) -> list[Binding]:
        """This page's keys first, then those that it inherits."""
        classes = [cls for cls in type(self).__mro__ if issubclass(cls, Page)]
        return [binding for cls in classes for binding in vars(cls).get("BINDINGS", [])]

    def arrange_buttons(self, buttons: list[Binding]) -> list[Binding]:
        """A page may add buttons that depend on the question."""
        return buttons

    def arrange_keys(self, keys: list[Binding]) -> list[Binding]:
        return keys

    def offered_keys(self) -> list[Binding]:
        labelled = [binding for binding in self.own_keys() if binding.show]
        return [binding for binding in labelled if self.check_action(binding.action.partition("(")[0], ())]

    def offer_keys(self) -> None:
        offered = self.offered_keys()
        self.buttons.show(self.arrange_buttons([binding for binding in offered if binding.id == BUTTON]))
        self._keys.show(self.arrange_keys([binding for binding in offered if binding.id != BUTTON]))

    def _fit(self, width: int, height: int) -> None:
        self.update_classes(
            {"-tiny": height < USUAL_HEIGHT, "-low": height < LOW, "-tall": height >= 34 and width >= NARROW}
        )
        margin = max(1 if width < 100 else 3, (width - _WIDEST_CONTENT) // 2)
        if width < _WIDTH_FOR_A_MARGIN:
            margin = 0
        for widget in (self._tabs, self.heading, self._notices, self._keys):
            widget.styles.padding = (0, margin)
        # The scroll bar takes its cell from the right margin, so nothing shifts when it appears.
        self.body.styles.padding = (0, max(0, margin - 1), 0, margin)
        self.body.styles.scrollbar_gutter = "stable"

    def on_resize(self, event: events.Resize) -> None:
        self._fit(*event.size)
        self.offer_keys()
        self._keys.repaint()

    async def action_open(self, page: str) -> None:
        await self.app.run_action(f"open_page('{page}')")

    async def walk_through(self, exercise: "Exercise | None" = None) -> None:
        """Open the working of `exercise`, or else of the Lab's word. Leaving it comes back to this page."""
        self.session.walkthrough = exercise, self.TAB
        await self.action_open("walkthrough")

    async def action_next_tab(self, by: int) -> None:
        await self.action_open(TABS[(TABS.index(self.TAB) + by) % len(TABS)])

    def action_scroll_body(self, pages: int) -> None:
        self.body.scroll_relative(y=pages * max(1, self.body.size.height - 2), animate=False)

    async def action_switch_theme(self) -> None:
        learner = self.session.learner
        learner.set(theme="light" if learner.setting("theme", SHADES) == "dark" else "dark")
        await self.app.run_action("apply_saved_theme")
        self.show()

    async def action_help(self) -> None:
        from hamming_tui.ui.dialogs.message import help_dialog

        await self.app.push_screen(help_dialog(self.TAB.title(), self.HELP, self.own_keys()))

    async def action_switch_learner(self) -> None:
        await self.app.run_action("ask_learner")
