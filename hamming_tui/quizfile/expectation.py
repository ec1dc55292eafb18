"""A teacher's own answer (`expect`), held against the engine's."""

from hamming_tui.engine.convention import Convention
from hamming_tui.engine.identify import identify
from hamming_tui.text.phrases import listing
from hamming_tui.tutor.answers import read_answer
from hamming_tui.tutor.exercise import ERROR, Answer, Exercise
from hamming_tui.tutor.feedback import diagnosis, short_answer
from hamming_tui.tutor.grading import grade, same_value
from hamming_tui.tutor.wrong_rules import rival_conventions, solution_under


def read_expectation(exercise: Exercise, text: str) -> Answer:
    """For `correct`, bits of the data's length are taken for the data."""
    answer = read_answer(exercise, text)
    if exercise.task == "correct" and len(answer.value) == exercise.code.data_length and not answer.value.strip("01"):
        return Answer(exercise.solution.value, answer.value)
    return answer


def disagreement(exercise: Exercise, expected: Answer) -> str | None:
    """None if the teacher and the engine agree; else both answers, and what may explain the gap."""
    if _agrees(exercise, exercise.solution, expected):
        return None
    opening = f"'expect' disagrees with the engine, whose answer is: {short_answer(exercise)}."
    if fits := _conventions_giving(exercise, expected):
        keys = listing(f"'{name}: {value}'" for name, value in exercise.convention.differences(fits[0]).items())
        return f"{opening} Yours is right with {fits[0]}. If that is your course's convention, set {keys}."
    return " ".join([opening, *diagnosis(exercise, expected, grade(exercise, expected))])


def _agrees(exercise: Exercise, solution: Answer, expected: Answer) -> bool:
    if expected.data is not None:
        return expected.data == solution.data
    if exercise.task == "correct" and expected == Answer(ERROR):
        return solution.value != exercise.question
    return same_value(solution, expected)


def _conventions_giving(exercise: Exercise, expected: Answer) -> list[Convention]:
    ours = exercise.convention
    if exercise.task == "size":
        return []
    if exercise.task == "encode":
        fits = identify(exercise.question, expected.value, ours.checks).fits
        return sorted(fits, key=lambda other: len(ours.differences(other)))
    return [
        other for other, _ in rival_conventions(ours) if _agrees(exercise, solution_under(exercise, other), expected)
    ]
