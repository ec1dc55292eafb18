"""Who is at the keyboard."""

from collections.abc import Iterable

from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, shortened
from hamming_tui.ui.dialogs.form import Form, aside, field
from hamming_tui.ui.widgets.text_box import TextBox

_LONGEST_TITLE = 50


class LearnerForm(Form[bool]):
    def __init__(self, session: Session) -> None:
        title = session.homework_title
        super().__init__(f"{shortened(title, _LONGEST_TITLE)}: Who is working?" if title else "Who is working?")
        self._session = session
        self._typed = TextBox()

    def fields(self) -> Iterable[Widget]:
        yield field("Your name", self._typed)
        yield aside(self._session.advice_on_name)
        if names := self._session.learner.everyone():
            yield aside(f"On this computer: {listing(names)}.")

    def result(self) -> bool:
        name = self._session.known_spelling(self._typed.value)
        if self._session.hand_in and not name:
            raise InputError("An answer sheet needs a name.")
        self._session.switch_learner(name)
        return True
