"""A teacher's own answer (`expect`), held against the engine's."""

from contextlib import suppress

from hamming_tui.engine.convention import Convention
from hamming_tui.tasks.base.answer import ERROR, UNCORRECTABLE, Answer, same_value
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.rivals import other_conventions
from hamming_tui.tasks.forms.bits import Bits
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing
from hamming_tui.tutor.feedback import diagnosis
from hamming_tui.tutor.grading import grade


def disagreement(exercise: Exercise, expected: Answer) -> str | None:
    """None if the teacher and the engine agree; else both answers, and what may explain the gap."""
    if _agrees(exercise, expected):
        return None
    opening = f"'expect' disagrees with the engine, whose answer is: {exercise.short_answer}."
    if fits := _conventions_giving(exercise, expected):
        keys = listing(f"'{name}: {value}'" for name, value in exercise.convention.differences(fits[0]).items())
        return f"{opening} Yours is right with {fits[0]}. If that is your course's convention, set {keys}."
    return " ".join([opening, *diagnosis(exercise, expected, grade(exercise, expected))])


def _agrees(exercise: Exercise, expected: Answer) -> bool:
    """Of a repair, a teacher may give any part: that there is an error, the bad bit, the word, or the data."""
    right = exercise.solution
    if expected.data is not None:
        return expected.position in (None, right.position) and expected.data == right.data
    if exercise.form.has_data and expected == Answer(ERROR):
        return right.position is not None or right.value == UNCORRECTABLE
    return exercise.accepts(expected.value) or same_value(right, expected)


def _conventions_giving(exercise: Exercise, expected: Answer) -> list[Convention]:
    candidates = exercise.rivals
    # Bits of another length may have an overall bit that the question lacks, or lack one that it has.
    if candidates and isinstance(exercise.form, Bits) and len(expected.value) != len(exercise.solution.value):
        candidates = other_conventions(exercise.convention)
    giving = []
    for other in candidates:
        with suppress(InputError):
            if _agrees(exercise.changed(convention=other), expected):
                giving.append(other)
    return giving
