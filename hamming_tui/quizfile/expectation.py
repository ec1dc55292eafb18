"""A teacher's own answer (`expect`), held against the engine's."""

from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.phrases import listing
from hamming_tui.tutor.feedback import diagnosis
from hamming_tui.tutor.grading import grade


def disagreement(exercise: Exercise, expected: Answer) -> str | None:
    """None if the teacher and the engine agree; else both answers, and what may explain the gap."""
    if exercise.agrees_with(expected):
        return None
    opening = f"'expect' disagrees with the engine, whose answer is: {exercise.short_answer}."
    if fits := exercise.conventions_giving(expected):
        keys = listing(f"'{name}: {value}'" for name, value in exercise.convention.differences(fits[0]).items())
        return f"{opening} Yours is right with {fits[0]}. If that is your course's convention, set {keys}."
    return " ".join([opening, *diagnosis(exercise, expected, grade(exercise, expected))])
