"""The working for one word, a step at a time, forwards and back."""

from collections.abc import Iterable

from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.tutor.exercise import Exercise
from hamming_tui.ui.drawing.boards import step_board
from hamming_tui.ui.pages.grid_page import GridPage
from hamming_tui.ui.pages.page import BUTTON, key
from hamming_tui.ui.widgets.prose import Paragraph, Prose


class WalkthroughPage(GridPage):
    TAB = "learn"
    HELP = "One word, worked as you would on paper. The lit positions are those that the step is about."
    BINDINGS = [
        key("enter,space,n", "forward", "Next step", "Next step. The right arrow does the same.", id=BUTTON),
        key("enter", "leave_at_end", "Done", id=BUTTON),
        key("b", "backward", "Back", "The step before. The left arrow does the same.", id=BUTTON),
        key("right,down", "forward"),
        key("left,up", "backward"),
        key("escape", "leave", "Leave", "Return to where you came from.", "esc"),
    ]

    def __init__(self, session: Session, exercise: Exercise | None = None, origin: str = "lab") -> None:
        """Walks through `exercise`, or else the Lab's word."""
        super().__init__(session)
        self._origin = origin
        self._steps = exercise.working if exercise else session.experiment.working()
        self._code = session.experiment.code if exercise is None else None if exercise.task == "size" else exercise.code
        self._setting = exercise.setting if exercise else str(self._code)
        self._number = 0
        self._text = Prose()

    def contents(self) -> Iterable[Widget]:
        return self.grid, self._text, self.buttons

    def draw(self) -> None:
        step = self._steps[self._number]
        place = f"Step {self._number + 1} of {len(self._steps)}:"
        self.heading.show(Paragraph(step.title, "strong", place, "accent strong"), Paragraph(self._setting, "faint"))
        self.grid.show(step_board(self._code, self._steps, self._number) if self._code else None)
        self._text.show(Paragraph(step.text))
        if (about := step.check.position if step.check else step.bad) is not None:
            self.grid.go_to(about)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("forward", "leave_at_end"):
            return (self._number == len(self._steps) - 1) == (action == "leave_at_end")
        if action == "backward":
            return self._number > 0
        return super().check_action(action, parameters)

    def action_forward(self) -> None:
        self._number += 1
        self.show()

    def action_backward(self) -> None:
        self._number -= 1
        self.show()

    async def action_leave(self) -> None:
        await self.trainer.open_page(self._origin)

    action_leave_at_end = action_leave
