"""The working for one word, a step at a time, forwards and back."""

from collections.abc import Iterable

from textual.widget import Widget

from hamming_tui.picture import Picture, step_picture
from hamming_tui.session.session import Session
from hamming_tui.tasks.base.extras import Drawn
from hamming_tui.ui.pages.grid_page import GridPage
from hamming_tui.ui.pages.page import BUTTON, key
from hamming_tui.ui.widgets.prose import Paragraph, Prose


class WalkthroughPage(GridPage):
    TAB = "learn"
    HELP = "The working, one step at a time, as you would write it on paper. The bright positions belong to this step."
    BINDINGS = [
        key("enter,space", "forward", "Next step", "Next step. The right arrow does the same.", id=BUTTON),
        key("enter", "leave_at_end", "Done", id=BUTTON),
        key("b", "backward", "Back", "Go back one step. The left arrow does the same.", id=BUTTON),
        key("right,down", "forward"),
        key("left,up", "backward"),
        key("escape", "leave", "Leave", "Go back to the screen that you came from.", "esc"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        exercise, self._origin = session.walkthrough
        code = session.lab.experiment.code
        self._steps = exercise.working if exercise else session.lab.experiment.working()
        self._exercise, self._code = exercise, code
        self._setting = exercise.setting if exercise else str(code)
        self._number = 0
        self._text = Prose()

    def contents(self) -> Iterable[Widget]:
        return self.grid, self._text, self.buttons

    def draw(self) -> None:
        step = self._steps[self._number]
        place = f"Step {self._number + 1} of {len(self._steps)}:"
        self.heading.show(Paragraph(step.title, "strong", place, "accent strong"), Paragraph(self._setting, "faint"))
        self.grid.show(self._picture_of(self._number))
        self._text.show(Paragraph(step.text))
        about = step.check.position if step.check else step.bad
        if about is not None:
            self.grid.go_to(about)

    def _picture_of(self, number: int) -> Picture | None:
        if self._exercise is None:
            return step_picture(self._code, self._steps, number)
        return self._exercise.step_picture(number) if isinstance(self._exercise, Drawn) else None

    @property
    def _at_end(self) -> bool:
        return self._number == len(self._steps) - 1

    def scene(self) -> object:
        return self._at_end

    def acts_once(self, key: str) -> bool:
        return self._at_end if key == "enter" else super().acts_once(key)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "forward":
            return not self._at_end
        if action == "leave_at_end":
            return self._at_end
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
        await self.action_open(self._origin)

    action_leave_at_end = action_leave
