"""Collect: add the students' work, and see who has handed in."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path

from textual.widget import Widget

from hamming_tui.desk.collected import pasted_arrival
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, quoted
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.teacher.dialogs import LinesForm
from hamming_tui.ui.teacher.step import Step
from hamming_tui.ui.teacher.widgets import COLLECT, Names
from hamming_tui.ui.teacher.work import ANSWERS, ROSTER, Work
from hamming_tui.ui.widgets.prose import Paragraph, Prose

_WHAT_IS_READ = (
    "the sheets that students download from the homework page",
    "a folder of them, or the .zip from Moodle or Canvas",
    "the workbook answers.xlsx, with the answers from paper typed in",
    "a web form's responses, as .csv or .xlsx",
    "answers that a student copied and sent as text",
)
_MOST_PROBLEMS = 50


class CollectStep(Step):
    NAME = COLLECT
    HELP = (
        "Each file is copied, so the original may move or go. Add a file or a folder again when more has come in: "
        "an answer that comes twice counts once."
    )
    BINDINGS = [
        key("a", "add", meaning="Add sheets, folders, workbooks and archives."),
        key("p", "paste", meaning="Paste a student's answers. They can also be pasted straight onto this step."),
        key("r", "remove", meaning="Take out a file that was added."),
        key("c", "roster", meaning="Give or change the class list."),
    ]

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        self._problems, self._notes = Prose(), Prose()
        self._handed_in, self._missing, self._files = Names("good"), Names("changed"), Names()

    def contents(self) -> Iterable[Widget]:
        return self._problems, self._missing, self._notes, self._handed_in, self._files

    def draw(self) -> str:
        quiz, marks = self.work.quiz, self.work.marking.marks
        copies = quiz.collected.copies
        self._files.show(f"Added: {len(copies):,}", [copy.name for copy in copies])
        self._handed_in.show(f"Handed in: {len(marks.handed_in):,}", [paper.student.label for paper in marks.handed_in])
        self._missing.show(f"Not handed in: {len(marks.missing):,}", [paper.student.label for paper in marks.missing])
        adding = {"a": "Add files", "p": "Paste"}
        if not copies:
            kinds = (Paragraph(kind, label="  • ") for kind in _WHAT_IS_READ)
            self._problems.show(
                Paragraph("You can add, many at once:"), *kinds, Paragraph(self.work.outside.how_to_drop)
            )
            self._notes.show()
            self.offer(adding | {"c": "Class list"})
            return "Add what your students have handed in."
        problems = [Paragraph(quiz.plainly(text), "", "Not marked:", "bad") for text in marks.problems[:_MOST_PROBLEMS]]
        if len(marks.problems) > _MOST_PROBLEMS:
            problems.append(Paragraph(f"There are {len(marks.problems) - _MOST_PROBLEMS:,} more.", "bad"))
        self._problems.show(*problems)
        notes = [quiz.plainly(note) for note in marks.notes]
        if not quiz.roster_path:
            notes.append("Give the class list to see who has not handed in.")
        self._notes.show(*(Paragraph(note, "faint") for note in notes))
        self.offer(({"tab": "Marks"} if marks.handed_in else {}) | adding | {"r": "Remove", "c": "Class list"})
        if marks.problems:
            return "Mend what was not marked and add it again. If it holds no answers, remove it."
        if not marks.handed_in:
            return "Add more files. These hold no answers to this quiz."
        return f"See the marks of {counted(len(marks.handed_in), 'student')}, or add more work."

    def take_text(self, text: str) -> None:
        if paths := self.work.outside.paths_in(text):
            self.work.collect(paths)
        elif len(text.strip().splitlines()) > 1:
            self.work.add([pasted_arrival(text)])
        else:
            raise InputError(
                f"{quoted(text.strip())} is neither a file here nor a whole sheet, which has several lines."
            )

    def action_add(self) -> None:
        self.work.choose(ANSWERS, self.work.collect)

    def action_paste(self) -> None:
        about = (
            "Paste all that a student copied with “Copy my answers”, or rows from a spreadsheet with their headings."
        )
        pasted: list[str] = []
        self.work.open_dialog(LinesForm("Paste answers", about, pasted.append), lambda: self.take_text(pasted[-1]))

    def action_roster(self) -> None:
        self.work.change_roster()

    def action_remove(self) -> None:
        if copies := self.work.quiz.collected.copies:
            answers = [(copy.name, partial(self._confirm_removal, copy)) for copy in reversed(copies)]
            self.work.ask("Remove which one?", "The latest is first.", *answers)

    def _confirm_removal(self, copy: Path) -> None:
        def remove() -> None:
            self.work.quiz.collected.remove(copy)
            self.work.marking.start_afresh(files_changed=True)
            self.work.notify(f"Removed {copy.name} from the answers.")

        def use_as_roster() -> None:
            self.work.set_roster(copy)
            remove()

        answers = [("Remove it", remove)]
        if copy.suffix.lower() in ROSTER.suffixes:
            answers.append(("It is the class list: use it as that", use_as_roster))
        self.work.ask(
            f"Remove {copy.name}?", "Its answers will no longer be marked. Only the copy here goes.", *answers
        )
