"""The mark of one answer. A cell that is not read whole goes to the teacher, with all others of the same cause."""

from hamming_tui.classroom.marking.marks import Graded, Mark
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import FULL_MARKS, NO_MARKS, ONE_BY_ONE, Choice, Review
from hamming_tui.classroom.sheets.sheet_rows import Row, earned, read_cells
from hamming_tui.disk.workbooks import UNSAVED
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.forms.cells import LOST_ZEROS, ONLY_RIGHT_DATA, ONLY_WRONG_DATA, ROUNDED, DoubtfulCell
from hamming_tui.text.phrases import quoted, shortened
from hamming_tui.tutor.grading import grade

_FORMULA = "formula"
_LIKELY, _AS_WRITTEN, _DATA_ALONE = "likely", "as-written", "data-alone"
_WHOLE_CLASS = {
    LOST_ZEROS: (
        "Some bits are too short, as if a spreadsheet had dropped the zeros in front. Were the zeros there?",
        (Choice(_LIKELY, "Yes: put the zeros back"), Choice(_AS_WRITTEN, "No: mark the bits as they stand")),
    ),
    ROUNDED: (
        "Some bits seem to have been rounded by a spreadsheet, so their last digits are lost. How are they marked?",
        (
            Choice(_LIKELY, "As right, if the digits that are left are right"),
            Choice(_AS_WRITTEN, "As they stand, with no marks for what cannot be read"),
        ),
    ),
    _FORMULA: (
        "Some cells hold a formula with no saved value. Opening the workbook in Excel and saving it mends that. "
        "How are they marked until then?",
        (NO_MARKS,),
    ),
}


def graded_mark(exercise: Exercise, answer: Answer | None, row: Row) -> Mark:
    if answer is None:
        return Mark(exercise.id, (row,), 0.0)
    result = grade(exercise, answer)
    return Mark(exercise.id, (row,), 1.0 if result.right else result.score, Graded(exercise, answer, result))


def mark_cells(exercise: Exercise, row: Row, docket: Docket) -> Mark:
    try:
        if row.answer.startswith(UNSAVED) or row.data.startswith(UNSAVED):
            raise DoubtfulCell("The cell holds a formula with no saved value.", _FORMULA)
        return graded_mark(exercise, read_cells(exercise, row.answer, row.data), row)
    except DoubtfulCell as cell:
        return _doubtful(exercise, row, cell, docket)


def _doubtful(exercise: Exercise, row: Row, cell: DoubtfulCell, docket: Docket) -> Mark:
    likely, as_written = cell.likely, cell.as_written
    if cell.cause == LOST_ZEROS and likely and as_written and earned(exercise, likely) == earned(exercise, as_written):
        return graded_mark(exercise, likely, row)
    if cell.cause == ONLY_WRONG_DATA and not docket.has_decided("cell", _about(exercise, row)):
        return Mark(exercise.id, (row,), 0.0)
    review = docket.ask(cell.cause, (), *_with_one_by_one(cell.cause)) if cell.cause in _WHOLE_CLASS else None
    if review:
        review.show(f"{row.student.name}, exercise {exercise.id}: {shortened(row.written, 50)}")
    if review is None:
        review = _about_one_answer(exercise, row, cell, docket, is_shared=True)
    if review.chosen == ONE_BY_ONE:
        review = _about_one_answer(exercise, row, cell, docket, is_shared=False)
    if review.chosen is None:
        # Where only the data is in doubt, the repair has its marks already.
        so_far = Mark(exercise.id, (row,))
        is_repair_read = as_written and (likely.value == as_written.value if likely else cell.cause != ROUNDED)
        if as_written and is_repair_read and exercise.form.has_data:
            so_far = graded_mark(exercise, as_written._replace(data=None), row)
        return so_far._replace(doubts=(review.doubt(f"{row.location}: {cell}"),))
    if review.chosen in (FULL_MARKS, NO_MARKS):
        return Mark(exercise.id, (row,), 1.0 if review.chosen == FULL_MARKS else 0.0)
    if review.decision == _DATA_ALONE:
        return Mark(exercise.id, (row,), _share_of_data(exercise))
    return graded_mark(exercise, (likely or as_written) if review.decision == _LIKELY else as_written, row)


def _share_of_data(exercise: Exercise) -> float:
    return sum(part.weight for part in exercise.parts(exercise.solution) if part.name == "data")


def _about(exercise: Exercise, row: Row) -> tuple[str, ...]:
    return exercise.key, row.answer, row.data


def _with_one_by_one(cause: str) -> tuple[str, tuple[Choice, ...]]:
    text, choices = _WHOLE_CLASS[cause]
    return text, (*choices, ONE_BY_ONE)


def _about_one_answer(exercise: Exercise, row: Row, cell: DoubtfulCell, docket: Docket, is_shared: bool) -> Review:
    """Students who wrote the same for the same question share a review, until the teacher takes them one by one."""
    readings = {_LIKELY: cell.likely, _AS_WRITTEN: cell.as_written}
    choices = [Choice(name, _in_words(exercise, answer)) for name, answer in readings.items() if answer]
    if cell.cause == ONLY_RIGHT_DATA:
        choices.append(Choice(_DATA_ALONE, f"Give the marks for the data alone, {_share_of_data(exercise):.0%}"))
    choices += [NO_MARKS, FULL_MARKS]
    about = _about(exercise, row)
    if not is_shared:
        about += (row.student.name, exercise.id, str(row.line))
    elif docket.has_decided("cell", about):
        choices.append(ONE_BY_ONE)
    review = docket.ask("cell", about, f"Exercise {exercise.id}: {cell} How is it marked?", choices)
    written = f"{row.student.name} wrote {quoted(row.written)} ({row.location})."
    if review.evidence and written not in review.evidence and is_shared and ONE_BY_ONE not in review.choices:
        review.choices += (ONE_BY_ONE,)
    review.show(exercise.wording, f"The right answer is {exercise.short_answer}.", written)
    return review


def _in_words(exercise: Exercise, answer: Answer) -> str:
    value = answer.value if answer.position is None else f"bit {answer.position}"
    data = f", with the data {answer.data}" if answer.data else ", with no data" if exercise.form.has_data else ""
    return f"As {shortened(value, 40)}{data}, which earns {earned(exercise, answer):.0%}"
