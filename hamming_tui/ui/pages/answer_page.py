"""A page on which the learner answers, in the grid or in a box beneath it."""

from textual import events

from hamming_tui.session.session import Session
from hamming_tui.ui.pages.grid_page import GridPage
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.widgets.prose import Prose
from hamming_tui.ui.widgets.text_box import AnswerBox


class AnswerPage(GridPage):
    BINDINGS = [
        key("0", "type_bit('0')", meaning="Type a bit.", name="0 1"),
        key("1", "type_bit('1')"),
        key("backspace", "erase"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.box = AnswerBox()
        self.prompt = Prose(id="prompt")
        self.remarks = Prose()

    def action_type_bit(self, bit: str) -> None:
        raise NotImplementedError

    def erase_bit(self) -> None:
        raise NotImplementedError

    def show_box(self, wanted: bool) -> None:
        self.box.display = wanted
        if self.is_mounted:
            self.set_focus(self.box if wanted else None, scroll_visible=False)

    def keep_end_in_view(self) -> None:
        """On a small screen the newest words matter most."""
        self.body.scroll_end(animate=False)

    def on_mount(self) -> None:
        self.set_focus(self.box if self.box.display else None, scroll_visible=False)

    def on_click(self, _event: events.Click) -> None:
        if self.box.display:
            self.set_focus(self.box, scroll_visible=False)

    def take_key(self, key: str, char: str | None) -> bool:
        if char is None:
            return False
        scrolling = char in "[]" and self.grid.scrolls
        if wanted := self.box.display and self.box.wants(char) and not scrolling:
            self.box.insert_text_at_cursor(char)
        return wanted

    def action_erase(self) -> None:
        if self.box.display:
            self.box.action_delete_left()
        elif self.editing:
            self.erase_bit()
