"""What the next drill round is to be."""

from collections.abc import Iterable
from dataclasses import replace

from textual.widget import Widget

from hamming_tui.engine.bits import parse_number
from hamming_tui.tasks.registry import SKILLS
from hamming_tui.tutor.round_plan import MOST_MINUTES, MOST_QUESTIONS, RoundPlan
from hamming_tui.ui.dialogs.form import Form, field
from hamming_tui.ui.widgets.choice import Choice
from hamming_tui.ui.widgets.text_box import TextBox


class RoundForm(Form[RoundPlan]):
    def __init__(self, plan: RoundPlan) -> None:
        super().__init__("A new round")
        self._plan = plan
        self._skill = Choice({"": "What I need most"} | {name: s.title for name, s in SKILLS.items()}, plan.skill or "")
        self._count = TextBox(str(plan.count))
        self._minutes = TextBox(str(plan.minutes or ""), "no countdown")

    def fields(self) -> Iterable[Widget]:
        return field("Skill", self._skill), field("Questions", self._count), field("Minutes", self._minutes)

    def result(self) -> RoundPlan:
        count = parse_number(self._count.value, "Questions", 1, MOST_QUESTIONS)
        minutes = parse_number(self._minutes.value, "Minutes", 1, MOST_MINUTES) if self._minutes.value.strip() else None
        return replace(self._plan, skill=self._skill.value or None, count=count, minutes=minutes, seed=None)
