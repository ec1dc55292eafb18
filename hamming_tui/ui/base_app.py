"""What the student's app and the teacher's have in common: the look, the guards on input, and the least size."""

import gc
import pkgutil
from collections.abc import Sequence

from textual import events
from textual.app import App
from textual.binding import Binding
from textual.filter import LineFilter
from textual.screen import Screen

from hamming_tui.ui.palette import THEMES
from hamming_tui.ui.repeats import HeldKeys, SecondClicks
from hamming_tui.ui.terminal import MIN_HEIGHT, MIN_WIDTH, AsciiFilter, Terminal


class BaseApp(App[None]):
    """A subclass pushes its first screen in its own `on_mount`."""

    TITLE = "hamming-tui"
    # CSS_PATH cannot read from inside the single-file bundle.
    CSS = (pkgutil.get_data("hamming_tui.ui", "trainer.tcss") or b"").decode()
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False
    LEAST_SIZE = MIN_WIDTH, MIN_HEIGHT
    BINDINGS = [Binding("ctrl+c", "quit", show=False, priority=True)]

    def __init__(self, terminal: Terminal | None = None, shade: str = "dark") -> None:
        self.terminal = terminal or Terminal()
        self._own_filters = [AsciiFilter()] if self.terminal.ascii_only else []
        # This must be set here: set later, it gives black text on black under NO_COLOR.
        super().__init__(ansi_color=self.terminal.few_colours)
        self._settled = False
        self._size_notice: Screen[None] | None = None
        self._second_clicks = SecondClicks(self)
        self.held_keys = HeldKeys(self, self.act_on)
        self.animation_level = "none"
        for theme in THEMES:
            self.register_theme(theme)
        # Assigning the theme here would have the stylesheet parsed twice before the first frame.
        self.set_reactive(App.theme, self.theme_for(shade))
        self.stylesheet.set_variables(self.get_css_variables())

    def theme_for(self, shade: str) -> str:
        return f"ansi-{shade}" if self.terminal.few_colours else f"hamming-{shade}"

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._own_filters]

    async def on_event(self, event: events.Event) -> None:
        if not isinstance(event, events.InputEvent | events.Paste) or event.is_forwarded or not self.screen_stack:
            await super().on_event(event)
        elif not await self.holds_back(event):
            await self.act_on(event)

    async def holds_back(self, event: events.Event) -> bool:
        """Whether this key, click or paste is dropped, or kept for later."""
        return await self.held_keys.takes(event) or self._second_clicks.takes(event)

    async def act_on(self, event: events.Event) -> None:
        """For a key, click or paste that the user meant."""
        await super().on_event(event)

    async def on_mount(self) -> None:
        self.call_after_refresh(self._settle)

    def _settle(self) -> None:
        if not gc.isenabled():
            gc.freeze()
            gc.enable()
        self._settled = True
        self._check_size(*self.size)

    def on_resize(self, event: events.Resize) -> None:
        if self._settled:
            self._check_size(*event.size)

    def _check_size(self, width: int, height: int) -> None:
        least_width, least_height = self.LEAST_SIZE
        too_small = width < least_width or height < least_height
        if too_small and self._size_notice is None:
            from hamming_tui.ui.dialogs.too_small import TooSmall

            self._size_notice = TooSmall(least_width, least_height)
            self.push_screen(self._size_notice)
        elif not too_small and self._size_notice is self.screen:
            self._size_notice = None
            self.pop_screen()
