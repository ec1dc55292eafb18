"""The Drill: rounds of fresh words."""

from dataclasses import replace
from time import monotonic

from textual.timer import Timer

from hamming_tui.session.session import Session
from hamming_tui.tutor.drill import Drill
from hamming_tui.tutor.round_plan import RoundPlan
from hamming_tui.ui.dialogs.code import CodeForm
from hamming_tui.ui.dialogs.round import RoundForm
from hamming_tui.ui.pages.page import BUTTON, key
from hamming_tui.ui.pages.question import LEVEL_HELP, QUESTION_KEYS, QuestionPage

_LEVEL_AFTER = {"guided": "lines", "lines": "bare", "bare": "guided"}
_SECONDS_TO_NOTICE = 1.5


class DrillPage(QuestionPage):
    TAB = "drill"
    HELP = (
        "New questions, in your own convention. Your weak skills come up more often. As you improve, you get less "
        f"help and longer words. An answer with a hint counts for less. {LEVEL_HELP}"
    )
    BINDINGS = [
        *QUESTION_KEYS,
        key("enter", "another_round", "Another round", id=BUTTON),
        key("l", "plan_round", "Skills", "Start a round with a skill, length or countdown of your choice."),
        key("c", "code", "Code", "Change the convention. This starts a new round."),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._countdown: Timer | None = None
        self._surprised_until = 0.0

    @property
    def run(self) -> Drill:
        return self.session.drill()

    def status(self) -> str:
        drill, left = self.run, self.run.seconds_left
        level = f"{drill.attempt.level}{' (fixed)' if drill.level else ''}"
        status = f"· {drill.streak} in a row · help: {level}"
        return status if left is None else f"{status} · {left // 60}:{left % 60:02} left"

    def summary_title(self) -> str:
        return "Time is up" if self.run.seconds_left == 0 else "The round is over"

    def draw(self) -> None:
        super().draw()
        # No timer exists unless a countdown is running: an idle app does nothing.
        counting = self.run.seconds_left is not None and not self.run.over
        if counting and self._countdown is None:
            self._countdown = self.set_interval(1, self._tick)
        elif not counting and self._countdown:
            self._countdown.stop()
            self._countdown = None

    def _tick(self) -> None:
        if self.run.seconds_left == 0:
            self.run.finish()
            self._surprised_until = monotonic() + _SECONDS_TO_NOTICE
            self.show()
        else:
            self.draw_heading()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self.run.over if action == "another_round" else super().check_action(action, parameters)

    def action_level(self) -> None:
        drill = self.run
        if drill.level == "bare":
            drill.set_level(None)  # The level follows the learner's mastery again.
        else:
            drill.set_level(_LEVEL_AFTER[drill.level or drill.attempt.level])
        self.session.plan = replace(self.session.plan, level=drill.level)
        self.show()

    def action_another_round(self) -> None:
        if monotonic() < self._surprised_until:
            return  # This enter was meant for the answer that the countdown cut off.
        self.session.new_round()
        self.show()

    async def action_plan_round(self) -> None:
        await self.app.push_screen(RoundForm(self.session.plan), self._planned)

    def _planned(self, plan: RoundPlan | None) -> None:
        if plan:
            self.session.new_round(plan)
            self.show()

    async def action_code(self) -> None:
        await self.app.push_screen(CodeForm(self.session, self.session.convention), lambda _: self.show())
