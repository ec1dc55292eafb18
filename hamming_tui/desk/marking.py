"""A kept quiz's marks, worked out by the same functions as `mark`."""

from functools import cached_property
from pathlib import Path

from hamming_tui.classroom.class_marks import ClassMarks, mark_class
from hamming_tui.classroom.marks_table import write_marks
from hamming_tui.classroom.report import write_report
from hamming_tui.classroom.submissions import Submissions, read_submissions
from hamming_tui.desk.folders import file_name
from hamming_tui.desk.kept_quiz import KeptQuiz
from hamming_tui.disk.writing import make_folder


class Marking:
    """Make a new one when the quiz, the class list or the collected files change."""

    def __init__(self, quiz: KeptQuiz) -> None:
        self.quiz = quiz

    @cached_property
    def found(self) -> Submissions:
        return read_submissions(self.quiz.collected.copies, self.quiz.file)

    @cached_property
    def marks(self) -> ClassMarks:
        return mark_class(self.quiz.file, self.found, self.quiz.roster.students)

    def table(self, folder: Path) -> list[Path]:
        make_folder(folder)
        path = folder / f"{file_name(self.quiz.title)} marks.csv"
        write_marks(path, self.marks)
        return [path]

    def report(self, folder: Path) -> list[Path]:
        return write_report(self.marks, folder)
