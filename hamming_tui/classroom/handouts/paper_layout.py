"""Where things go on a printed page: which questions share a row, and where each convention is stated."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.paper import PaperForm

_MOST_BITS_IN_A_COLUMN = 16
"""More boxes than this would be too narrow to write in, in half the width of a page."""
_LONGEST_TEXT_IN_A_COLUMN = 400
_MATRIX_LETTERS = {"generator": "G", "check_matrix": "H"}


class Statement(NamedTuple):
    """A convention, as it is printed."""

    label: str
    """What its questions call it. It is empty on a paper that has only one convention."""
    words: str
    letter: str = ""
    matrix: tuple[str, ...] = ()


class Question(NamedTuple):
    exercise: Exercise
    form: PaperForm
    statement: Statement | None
    """None where no convention plays a part."""

    @property
    def is_narrow(self) -> bool:
        text = self.exercise.wording + self.exercise.note
        return len(self.form.positions) <= _MOST_BITS_IN_A_COLUMN and len(text) <= _LONGEST_TEXT_IN_A_COLUMN


@dataclass
class Row:
    heading: str
    """The title of a section that starts here."""
    questions: list[Question] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    """The conventions that are first needed here."""


def statements_of(exercises: Sequence[Exercise]) -> dict[str, Statement]:
    """Each convention of these exercises, under the `setting` that names it."""
    stating = {each.setting: each for each in exercises if str(each.convention) in each.setting}
    return {
        setting: _statement(exercise, f"Code {_letters(number)}" if len(stating) > 1 else "")
        for number, (setting, exercise) in enumerate(stating.items())
    }


def rows_of(exercises: Sequence[Exercise]) -> list[Row]:
    """The questions keep their order, across the page and then down."""
    statements = statements_of(exercises)
    rows: list[Row] = []
    stated: set[Statement] = set()
    section = ""
    for exercise in exercises:
        question = Question(exercise, exercise.paper, statements.get(exercise.setting))
        if exercise.section != section:
            section = exercise.section
            rows.append(Row(section))
        elif not rows or not _has_room(rows[-1], question):
            rows.append(Row(""))
        rows[-1].questions.append(question)
        if question.statement and question.statement not in stated:
            stated.add(question.statement)
            # A paper's only convention goes at its top.
            row = rows[0] if len(statements) == 1 else rows[-1]
            row.statements.append(question.statement)
    return rows


def _has_room(row: Row, question: Question) -> bool:
    return len(row.questions) == 1 and row.questions[0].is_narrow and question.is_narrow


def _statement(exercise: Exercise, label: str) -> Statement:
    layout = exercise.convention.layout
    if layout is None or layout.kind not in _MATRIX_LETTERS:
        return Statement(label, exercise.setting)
    letter = _MATRIX_LETTERS[layout.kind]
    return Statement(label, exercise.setting.replace(layout.text, letter), letter, tuple(layout.text.split(", ")))


def _letters(number: int) -> str:
    """A to Z, then AA, BB and so on. Numbers would be taken for those of the questions."""
    rounds, place = divmod(number, 26)
    return chr(ord("A") + place) * (rounds + 1)
