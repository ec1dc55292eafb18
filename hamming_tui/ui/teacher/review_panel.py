"""One review: the question, its evidence, and a key or a click for each choice."""

from collections.abc import Callable

from hamming_tui.classroom.reviews.review import Review
from hamming_tui.text.phrases import counted
from hamming_tui.ui.drawing.spans import Line, Span
from hamming_tui.ui.teacher.widgets import fitted, wrapped
from hamming_tui.ui.widgets.painted import Painted

CHOICE_KEYS = "123456789"
_READABLE_WIDTH = 120
_ROWS_OF_THE_REST = 10
"""What the step needs for its other parts, with the least of the table."""
_LEAST_EVIDENCE, _LEAST_CHOICES = 3, 2
_KEY_WIDTH = 3


class ReviewPanel(Painted):
    """What does not fit is left behind a key: `e` for the evidence, and `0` for the choices."""

    def __init__(self) -> None:
        super().__init__()
        self._question = self._whom = ""
        self._evidence: list[str] = []
        self._choices: list[str] = []
        self.choices_shown = 0

    def show(self, review: Review, place: str, plainly: Callable[[str], str]) -> None:
        self._question = plainly(review.text)
        self._whom = f"Review {place}, about {review.whom}"
        self._evidence = [plainly(line) for line in review.evidence]
        self._choices = [plainly(choice.text) for choice in review.choices]
        self.repaint()

    def paint(self, width: int) -> list[Line]:
        width = min(width, _READABLE_WIDTH)
        lines = [[Span(fitted(self._whom, width), "changed")]]
        lines += [[Span(piece)] for piece in wrapped(self, self._question, width)]
        evidence = [
            [Span("│ ", "line"), Span(piece)] for line in self._evidence for piece in wrapped(self, line, width - 2)
        ]
        room = self.app.size.height - _ROWS_OF_THE_REST - len(lines)
        choices = self._choice_lines(width, room - min(len(evidence), _LEAST_EVIDENCE))
        room = max(_LEAST_EVIDENCE, room - len(choices))
        if len(evidence) > room:
            more = f"and {counted(len(evidence) - room + 1, 'more line')}"
            evidence[room - 1 :] = [[Span("│ ", "line"), Span("e ", "accent strong", "e"), Span(more, "faint", "e")]]
        return [*lines, *evidence, *choices]

    def _choice_lines(self, width: int, room: int) -> list[Line]:
        buttons = [self._button(key, text, width) for key, text in zip(CHOICE_KEYS, self._choices, strict=False)]
        if len(buttons) < len(self._choices) or sum(map(len, buttons)) > room:
            while len(buttons) > _LEAST_CHOICES and sum(map(len, buttons)) >= room:
                buttons.pop()
        self.choices_shown = len(buttons)
        if hidden := len(self._choices) - len(buttons):
            buttons.append(self._button("0", f"{counted(hidden, 'other choice')}...", width))
        return [line for button in buttons for line in button]

    def _button(self, key: str, text: str, width: int) -> list[Line]:
        first, *rest = (Span(f" {piece}", "", key) for piece in wrapped(self, text, width - _KEY_WIDTH - 1))
        return [
            [Span(f" {key} ", "chip accent strong", key), first],
            *([Span(" " * _KEY_WIDTH), more] for more in rest),
        ]
