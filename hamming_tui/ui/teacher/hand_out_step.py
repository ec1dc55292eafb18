"""Hand out: a homework page or worksheets, and the class list."""

from collections.abc import Iterable
from pathlib import Path

from textual.widget import Widget

from hamming_tui.desk import hand_outs
from hamming_tui.text.phrases import counted
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.teacher.step import Step
from hamming_tui.ui.teacher.widgets import HAND_OUT, Names, Offer, Offers
from hamming_tui.ui.teacher.work import Work
from hamming_tui.ui.widgets.prose import Paragraph, Prose

_PAGE = "One file to send to the class. It opens in any browser, and gives each student a sheet of answers to hand in."
_PAPER = "Sheets to print, with the key, and a workbook to type the answers into."
_ROSTER = "Optional for the homework page. It names the worksheets, and shows who has not handed in."


class HandOutStep(Step):
    NAME = HAND_OUT
    HELP = (
        "A homework page holds the quiz and the trainer, and no names or marks. Students can ask the trainer for any "
        "answer, so it is for homework and not for an exam. You may hand out both ways."
    )
    BINDINGS = [
        key("h", "page", meaning="Make a homework page."),
        key("w", "paper", meaning="Make worksheets, their key and the workbook."),
        key("c", "roster", meaning="Give or change the class list. Names can also be pasted straight onto this step."),
    ]

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        self._offers, self._names, self._notes = Offers(), Names(), Prose()

    def contents(self) -> Iterable[Widget]:
        return self._offers, self._notes, self._names

    def draw(self) -> str:
        quiz = self.work.quiz
        self._offers.show(
            Offer("h", "Homework page", _PAGE), Offer("w", "Worksheets", _PAPER), Offer("c", "Class list", _ROSTER)
        )
        students = quiz.roster.students
        self._names.show(f"{counted(len(students), 'student')} on the list", [student.name for student in students])
        # The first note only lists the names again.
        self._notes.show(*(Paragraph(quiz.plainly(note), "changed") for note in quiz.roster.notes[1:]))
        self.offer({"tab": "Collect"} if quiz.handed_out else {})
        if quiz.handed_out:
            return "When the answers come in, collect them. You can leave until then."
        return "Choose how the class gets the quiz: on screen or on paper."

    def take_text(self, text: str) -> None:
        self.work.paste_names(text)

    def action_roster(self) -> None:
        self.work.change_roster()

    def action_page(self) -> None:
        work = self.work

        def make(trainer: Path) -> None:
            advice = "Send it to your class, as you would any file."
            work.deliver(lambda folder: hand_outs.homework_page(work.quiz, trainer, folder), advice)

        work.outside.built_page(lambda trainer: work.attempt(lambda: make(trainer), "No homework page was made"))

    def action_paper(self) -> None:
        self.work.attempt(self._make_worksheets, "No worksheets were made")

    def _make_worksheets(self) -> None:
        work, quiz = self.work, self.work.quiz
        if quiz.file.exercises.random_ids and not quiz.roster_path:
            about = "Each student's words come from their name, so the worksheets need the class list."
            work.ask("Who is in the class?", about, *work.roster_answers(then=self._make_worksheets))
        else:
            advice = "Open worksheets.html and print it; keep the others."
            work.deliver(lambda folder: hand_outs.worksheets(quiz, folder), advice)
            work.marking.start_afresh()
