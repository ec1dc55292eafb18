"""Work on paper: worksheets, their key and their working."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from hamming_tui.classroom.evidence.register import Student, students_of
from hamming_tui.classroom.handouts.paper_layout import Row, rows_of, statements_of
from hamming_tui.classroom.printing import WORKSHEET_PAGES, write_pages
from hamming_tui.classroom.reviews.decisions import Decisions
from hamming_tui.classroom.sheets.fingerprints import paper_code
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.quizfile.exercise_file import ExerciseFile
from hamming_tui.tasks.base.exercise import Exercise


class Worksheet(NamedTuple):
    student: Student
    exercises: list[Exercise]

    @property
    def code(self) -> str:
        return paper_code(self.exercises)

    @property
    def rows(self) -> list[Row]:
        return rows_of(self.exercises)


def worksheets_for(file: ExerciseFile, roster: Sequence[Person]) -> list[Worksheet]:
    """With no roster there is one, with a line to write a name on."""
    students = students_of(roster or [Person("")])
    return [Worksheet(student, file.exercises.for_student(student.person.name)) for student in students]


def record_spellings(sheets: list[Worksheet], decisions: Decisions) -> None:
    """The spelling of a name gives its random words. Those of an earlier printing stay, since its papers may be out."""
    names = [sheet.student.person.name for sheet in sheets if sheet.student.person.name]
    decisions.handed_out = list(dict.fromkeys([*decisions.handed_out, *names]))


def write_worksheets(file: ExerciseFile, sheets: list[Worksheet], folder: Path) -> list[Path]:
    """The sheets, the key and the working."""
    random_ids = file.exercises.random_ids
    shared = [exercise for exercise in sheets[0].exercises if exercise.id not in random_ids]
    own = [(sheet, [each for each in sheet.exercises if each.id in random_ids]) for sheet in sheets]
    return write_pages(
        folder,
        WORKSHEET_PAGES,
        title=file.name,
        instructions=file.exercises.rules.instructions,
        sheets=sheets,
        statements=statements_of(sheets[0].exercises),
        shared=shared,
        own=own if random_ids else [],
    )
