"""A page on which the learner answers, in the grid or in a box beneath it."""

from textual import events
from textual.binding import Binding

from hamming_tui.session.session import Session
from hamming_tui.tasks.base.prompts import DIGITS
from hamming_tui.ui.pages.grid_page import GridPage
from hamming_tui.ui.pages.page import SPARE, key
from hamming_tui.ui.terminal import NARROW
from hamming_tui.ui.widgets.painted import press
from hamming_tui.ui.widgets.prose import Prose
from hamming_tui.ui.widgets.text_box import AnswerBox

_KEYPAD = "keypad_"


class AnswerPage(GridPage):
    """While the box has the cursor, every letter goes into it. After escape, letters are keys again."""

    BINDINGS = [
        key("0", "type_bit('0')", meaning="Type a bit.", name="0 1"),
        key("1", "type_bit('1')"),
        key("backspace", "erase"),
        key(
            "escape",
            "leave_box",
            meaning="Leave the answer box to use the letter keys. A digit, enter or a click goes back into it.",
            name="esc",
        ),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.box = AnswerBox()
        self.prompt = Prose(id="prompt")
        self.remarks = Prose()
        self._keypad: tuple[str, ...] = ()
        self._left_box = False
        self._newest: Prose | None = None
        self._scrolled_to: int | None = None

    def action_type_bit(self, bit: str) -> None:
        raise NotImplementedError

    def erase_bit(self) -> None:
        raise NotImplementedError

    @property
    def typing(self) -> bool:
        return self.box.display and not self._left_box

    def show_box(self, wanted: bool, keypad: tuple[str, ...] = DIGITS) -> None:
        self.box.display = wanted
        self._keypad = keypad if wanted else ()
        if not wanted:
            self._left_box = False
        if self.is_mounted:
            self._place_cursor()

    def enter_box(self) -> None:
        """For a new question: whatever was done before, typing goes into the box."""
        self._left_box = False

    def _place_cursor(self) -> None:
        self.box.placeholder = "type here" if self.typing else "press enter to type here"
        self.set_focus(self.box if self.typing else None, scroll_visible=False)

    def keep_end_in_view(self) -> None:
        """On a small screen the newest words matter most, and of those the first."""
        self._newest = self.remarks if self.remarks.display else self.prompt
        self._scrolled_to = None
        self.call_after_refresh(self._scroll_to_newest)

    def keep_start_in_view(self) -> None:
        self._newest = None
        self.body.scroll_home(animate=False)

    def _scroll_to_newest(self, _screen: object = None) -> None:
        """Their place is known only after a layout. While it stays the same, the learner may scroll away."""
        if self._newest:
            y = min(self._newest.virtual_region.y - self.body.dock_gutter.top, self.body.max_scroll_y)
            if y != self._scrolled_to:
                self._scrolled_to = y
                self.body.scroll_to(y=y, animate=False, immediate=True)

    def on_mount(self) -> None:
        self._place_cursor()
        self.screen_layout_refresh_signal.subscribe(self, self._scroll_to_newest)

    def on_click(self, event: events.Click) -> None:
        self._set_typing(self.typing or event.widget is self.box)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self.box.display if action == "leave_box" else super().check_action(action, parameters)

    def arrange_buttons(self, buttons: list[Binding]) -> list[Binding]:
        """A keypad comes first, so that the mouse alone can fill the box."""
        keypad = [key(f"{_KEYPAD}{number}", "", name=text) for number, text in enumerate(self._keypad)]
        if self._keypad_types:
            keypad.append(key("backspace", "", name="del"))
        return [*keypad, *buttons]

    def arrange_keys(self, keys: list[Binding]) -> list[Binding]:
        if not self.typing:
            return keys
        escape = key("escape", "", "then:", name="esc," if self.app.size.width < NARROW else "Press esc,")
        return [escape, *(binding for binding in keys if binding.id != SPARE)]

    @property
    def _keypad_types(self) -> bool:
        """Whether the keypad has single characters. If not, each of its keys is a whole answer."""
        return bool(self._keypad) and len(self._keypad[0]) == 1

    def take_key(self, key: str, char: str | None) -> bool:
        if not self.box.display:
            return False
        if key.startswith(_KEYPAD):
            self._press_keypad(int(key.removeprefix(_KEYPAD)))
        elif key == "enter" and self._left_box and not self.box.value:
            self._set_typing(True)
        elif key == "enter" and (command := self._command_in_box()):
            self.box.value = ""
            press(self.app, command)
        elif char and self._is_text(char):
            self._type(char)
        else:
            return False
        return True

    def _press_keypad(self, number: int) -> None:
        if number >= len(self._keypad):
            return  # The question has changed since the click.
        if not self._keypad_types:
            self.box.value = ""
        self._type(self._keypad[number])

    def _is_text(self, char: str) -> bool:
        if not self._keypad:  # Any character may be the answer.
            return char.isprintable() and self.typing
        is_key = char == "?" or (char in "[]" and self.grid.scrolls)
        return char.isprintable() and not is_key and (self.typing or char.isdigit())

    def _type(self, text: str) -> None:
        self.box.insert_text_at_cursor(text)
        self._set_typing(True)
        if self.body.max_scroll_y:
            self.body.scroll_to_widget(self.box, animate=False)

    def _command_in_box(self) -> str | None:
        """`hint` or `h`, typed and entered, can only have been meant as that key, unless a letter can be an answer."""
        typed = self.box.value.strip().lower()
        letters_answer = not self._keypad or any(text.isalpha() for text in self._keypad)
        for binding in self.offered_keys():
            letter = binding.key.split(",")[0]
            is_named = typed == binding.description.lower() or (typed == letter and not letters_answer)
            if is_named and len(letter) == 1:
                return letter
        return None

    def action_leave_box(self) -> None:
        self._set_typing(False)

    def _set_typing(self, typing: bool) -> None:
        self._left_box = self.box.display and not typing
        self._place_cursor()
        self.offer_keys()

    def action_erase(self) -> None:
        if self.box.display:
            self.box.action_delete_left()
        elif self.editing:
            self.erase_bit()
