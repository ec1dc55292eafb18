"""Marks: each student's total, and the files to take away."""

from collections.abc import Iterable

from textual.widget import Widget

from hamming_tui.ui.pages.page import key
from hamming_tui.ui.teacher.step import Step
from hamming_tui.ui.teacher.widgets import MARKS, Names
from hamming_tui.ui.teacher.work import Work


class MarksStep(Step):
    NAME = MARKS
    BINDINGS = [key("s", "save", meaning="Take away the marks, the report and the slips.")]

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        self._totals = Names()

    def contents(self) -> Iterable[Widget]:
        return [self._totals]

    def draw(self) -> str:
        papers = self.work.marking.marks.handed_in
        self._totals.show("Marks", [f"{paper.totals.percent}% {paper.student.label}" for paper in papers])
        self.offer({"s": self.work.outside.save_verb})
        return "Take away the marks, the report and the slips."

    def action_save(self) -> None:
        marking = self.work.marking
        self.work.attempt(lambda: self.work.deliver(lambda folder: marking.table(folder) + marking.report(folder)))
