"""Who is at the keyboard."""

from collections.abc import Iterable

from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing
from hamming_tui.ui.dialogs.form import Form, aside, field
from hamming_tui.ui.widgets.text_box import TextBox


class LearnerForm(Form[bool]):
    def __init__(self, session: Session) -> None:
        super().__init__("Who is working?")
        self._session = session
        self._typed = TextBox()

    def fields(self) -> Iterable[Widget]:
        yield field("Your name", self._typed)
        if self._session.hand_in:
            yield aside("It goes on your answer sheet. Spell it the same way each time.")
        else:
            yield aside("Each name keeps its own progress and settings. Leave it empty to be the guest.")
        if names := self._session.learner.everyone():
            yield aside(f"On this computer: {listing(names)}.")

    def result(self) -> bool:
        name = self._session.known_spelling(self._typed.value)
        if self._session.hand_in and not name:
            raise InputError("An answer sheet needs a name.")
        self._session.switch_learner(name)
        return True
