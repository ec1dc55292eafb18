"""One exercise from a line of YAML, and an attempt at it."""

from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.tutor.attempt import Attempt


def exercise_of(keys, student=""):
    [exercise] = parse_exercises(f"- {{{keys}}}", "quiz.yaml").exercises.for_student(student)
    return exercise


def attempted(keys, *lines, level="bare"):
    attempt = Attempt(exercise_of(keys), level)
    for line in lines:
        attempt.reply(line)
    return attempt


def outcome(keys, *lines):
    """The score, and the likeliest mistake."""
    grade = attempted(keys, *lines).grade
    return grade.score, next(iter(grade.mistakes), None)


def rows(picture):
    return {row.label: row.bits for row in picture.rows}
