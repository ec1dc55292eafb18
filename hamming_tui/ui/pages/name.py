"""Stands in for the quiz until a hand-in can begin: it needs a name, and a sheet that can be written."""

from collections.abc import Iterable

from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.ui.pages.page import BUTTON, Page, key
from hamming_tui.ui.widgets.prose import Paragraph, Prose


class NamePage(Page):
    TAB = "quiz"
    HELP = "This quiz is handed in. Your name goes on the answer sheet, and chooses any random words."
    BINDINGS = [
        key("enter", "switch_learner", "Give your name", "Give your name.", id=BUTTON),
        key("r", "open('quiz')", meaning="Try the answer sheet again."),
    ]

    def __init__(self, session: Session, obstacle: str = "") -> None:
        super().__init__(session)
        self._obstacle = obstacle

    def contents(self) -> Iterable[Widget]:
        trouble = Paragraph(f"{self._obstacle} Press r to try again.", "changed")
        return Prose(trouble if self._obstacle else Paragraph(self.HELP)), self.buttons

    def draw(self) -> None:
        self.heading.show(Paragraph("Before you start", "accent strong"))
