"""What is said about a graded answer."""

from hamming_tui.engine.convention import Convention
from hamming_tui.tasks.base.answer import ERROR, UNCORRECTABLE, Answer, Prediction, is_whole_answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import capital, listing, shortened
from hamming_tui.tutor.grading import ChecksWorked, Grade

MOST_FINDINGS_SHOWN = 2


def headline(grade: Grade) -> str:
    if grade.right:
        return "Right."
    if not grade.score:
        return "Not right."
    return f"Partly right ({grade.score:.0%}): {', '.join(part.remark for part in grade.parts if part.remark)}."


def diagnosis(exercise: Exercise, answer: Answer, grade: Grade, worked: ChecksWorked | None = None) -> list[str]:
    """How a wrong answer may have come about: two findings at most, or else where it leaves the working."""
    if grade.right:
        return []
    slipped = worked is not None and not all(worked.values())
    lines = []
    if not worked and (elsewhere := _right_elsewhere(exercise, answer)):
        lines.append(_other_course(exercise.convention, elsewhere))
    if exercise.reverses_the_data(answer):
        lines.append("You have the data in reverse order. It runs from left to right, whichever end is numbered first.")
    for finding in grade.findings:
        if slipped and finding.mistake == "miscounted-check":
            lines.append(f"Step by step, you slipped at {finding.detail}. {MISTAKES[finding.mistake].remedy}")
        elif not (lines and finding.convention and is_whole_answer(finding, answer)):
            lines.append(_finding(exercise, answer, finding, is_first=not lines))
    return lines[:MOST_FINDINGS_SHOWN] or [_departure(exercise, answer, worked or {})]


def _right_elsewhere(exercise: Exercise, answer: Answer) -> Convention | None:
    """The nearest convention under which the whole answer is right."""
    # Nearly any word has an error under some convention, so only the likeliest mix-up is worth a mention.
    is_vague = answer.value in (ERROR, UNCORRECTABLE)
    for other in exercise.rivals:
        if is_vague and list(exercise.convention.differences(other)) != ["numbered_from"]:
            continue
        if is_whole_answer(exercise.under(other).solution, answer):
            return other
    return None


def _other_course(asked: Convention, other: Convention) -> str:
    differences = asked.differences(other)
    theirs = listing(other.describe(setting) for setting in differences)
    ours = listing(asked.describe(setting) for setting in differences)
    flags = " ".join(f"--{name.replace('_', '-')} {value}" for name, value in differences.items())
    return (
        f"This is the answer you get with {theirs}: right in some courses, but this question has {ours}. "
        f"To practise your way, change Code in the Lab or Drill ({flags})."
    )


def _finding(exercise: Exercise, answer: Answer, finding: Prediction, is_first: bool) -> str:
    mistake, position = MISTAKES[finding.mistake], exercise.named_bit(answer)
    if finding.value is None:
        subject = f"Data {shortened(answer.data or '', 24)} is what"
    elif position is not None and not exercise.accepts(answer.value):
        subject = f"Bit {position} is what"
    else:
        subject = "This is the answer"
    rule = mistake.rule.format(detail=finding.detail)
    return f"{subject} you {'get' if is_first else 'also get'} if you {rule}. {mistake.remedy}"


def _departure(exercise: Exercise, answer: Answer, worked: ChecksWorked) -> str:
    found = exercise.departure(answer, [check for check, right in worked.items() if right])
    if isinstance(found, str):
        return found
    return f"Your answer first goes astray at the step '{capital(found.title)}'. {found.text}"
