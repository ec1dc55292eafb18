"""A kept quiz's marks, worked out by the same functions as `mark`, and the files that they give."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

from hamming_tui.classroom.marking.class_marks import ClassMarks, mark_class
from hamming_tui.classroom.marking.hand_marks import give_by_hand, take_back
from hamming_tui.classroom.marking.marks import Paper
from hamming_tui.classroom.results.marks_table import write_marks
from hamming_tui.classroom.results.report import write_report
from hamming_tui.classroom.reviews.decisions import Decisions
from hamming_tui.classroom.reviews.decisions_file import parse_marks
from hamming_tui.classroom.reviews.review import Review
from hamming_tui.classroom.sheets.submissions import Submissions, read_submissions
from hamming_tui.desk.folders import file_name, put_new, write_beside
from hamming_tui.desk.kept_quiz import KeptQuiz
from hamming_tui.disk.reading import read_bytes
from hamming_tui.quizfile.yaml_tree import MAX_MEGABYTES
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.errors import InputError


class Marking:
    def __init__(self, quiz: KeptQuiz) -> None:
        self.quiz = quiz
        self._saved: set[str] = set()
        """What has been taken away since the quiz was opened and the marks last changed."""
        self.gradebook_notes: list[str] = []

    def start_afresh(self, files_changed: bool = False) -> None:
        """Call this when the class list or the collected files have changed."""
        self._saved.clear()
        vars(self).pop("marks", None)
        if files_changed:
            vars(self).pop("_found", None)

    @cached_property
    def _found(self) -> Submissions:
        """The slow part, which no decision changes."""
        return read_submissions(self.quiz.collected.copies, self.quiz.file)

    @cached_property
    def marks(self) -> ClassMarks:
        return mark_class(self.quiz.file, self._found, self.quiz.roster.students, self.quiz.decisions())

    @contextmanager
    def _deciding(self) -> Iterator[Decisions]:
        decisions = self.quiz.decisions()
        yield decisions
        self.quiz.keep_decisions(decisions)
        self.start_afresh()

    def decide(self, review: Review, choice: str) -> None:
        with self._deciding() as decisions:
            decisions.decide(review, choice)

    def undo(self, review: Review) -> None:
        with self._deciding() as decisions:
            decisions.undo(review.id)

    def latest_decisions(self) -> list[Review]:
        settled = {review.id: review for review in self.marks.settled}
        return [settled[name] for name in reversed(self.quiz.decisions().choices) if name in settled]

    def mark_by_hand(self, paper: Paper, exercise: Exercise, marks: str, comment: str) -> None:
        """With no marks and no comment, a mark that was given by hand is taken back."""
        if comment.strip() and not marks.strip():
            raise InputError("A comment goes with a mark. Give the mark too.")
        with self._deciding() as decisions:
            if marks.strip():
                give_by_hand(decisions, paper, exercise.id, parse_marks(marks), comment)
            else:
                take_back(decisions, paper, exercise.id)

    @property
    def results(self) -> list[str]:
        """The names of all that there is to take away."""
        gradebook = ["gradebook"] if self.quiz.has_gradebook else []
        return ["marks", *gradebook, "report", "slips"]

    @property
    def unsaved(self) -> list[str]:
        return [name for name in self.results if name not in self._saved]

    # Each of these writes into a folder, and returns the files.

    def table(self, folder: Path, semicolons: bool = False) -> list[Path]:
        path = write_beside(self._named(folder, "marks.csv"), lambda path: write_marks(path, self.marks, semicolons))
        self._saved.add("marks")
        return [path]

    def gradebook(self, folder: Path) -> list[Path]:
        roster = self.quiz.roster_path
        if roster is None:
            raise InputError("There is no gradebook to fill in. Choose it as the class list.")

        def fill(path: Path) -> None:
            from hamming_tui.classroom.results.gradebook import write_gradebook

            notes = write_gradebook(self.marks, roster, path)
            self.gradebook_notes = [note.replace(str(path), path.name) for note in notes]

        ending = ".csv" if roster.suffix.lower() in ("", ".txt") else roster.suffix
        path = write_beside(self._named(folder, f"gradebook{ending}"), fill)
        self._saved.add("gradebook")
        return [path]

    def report(self, folder: Path) -> list[Path]:
        paths = write_report(self.marks, folder, self.quiz.report_names)
        self._saved |= {"report", "slips"}
        return paths

    def decisions_file(self, folder: Path) -> list[Path]:
        """An earlier one may have been edited, so it is never written over."""
        self.quiz.keep_decisions(self.quiz.decisions())
        return [put_new(self._named(folder, "decisions.yaml"), read_bytes(self.quiz.decisions_path, MAX_MEGABYTES))]

    def _named(self, folder: Path, what: str) -> Path:
        return folder / f"{file_name(self.quiz.title)} {what}"
