"""What is said about a graded answer: first what is certain, and then what may have caused it."""

from hamming_tui.engine.convention import Convention
from hamming_tui.tasks.base.answer import VERDICTS, Answer, Prediction, is_whole_answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.extras import Diagnosed
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import listing, round_half_up, shortened
from hamming_tui.tutor.grading import Grade

_MOST_GUESSES_SHOWN = 3


def headline(grade: Grade) -> str:
    if grade.right:
        return "Right."
    if not grade.score:
        return "Not right."
    remarks = ", ".join(part.remark for part in grade.parts if part.remark)
    return f"Partly right ({round_half_up(100 * grade.score):g}%): {remarks}."


def diagnosis(exercise: Exercise, answer: Answer, grade: Grade, on_paper: bool = False) -> list[str]:
    """The slip that was seen; or else the facts about a wrong answer, and then the wrong rules that give it."""
    if grade.right or not isinstance(exercise, Diagnosed):
        return []
    if not grade.seen and (elsewhere := _right_elsewhere(exercise, answer)):
        return [_other_course(exercise.convention, elsewhere, on_paper)]
    on_value = [finding for finding in grade.findings if finding.value is not None]
    on_data = [finding for finding in grade.findings if finding.value is None and finding.data is not None]
    doubts = exercise.doubts(answer)
    position = doubts.named_bit if doubts else None
    subject = "This is the answer" if position is None else f"Bit {position} is what"
    causes = (
        grade.seen or _guesses(subject, on_value),
        _guesses(f"The data {shortened(answer.data or '', 24)} is what", on_data[:1]),
    )
    facts = "" if grade.seen else " ".join(exercise.facts(answer))
    return [line for line in (facts, *causes) if line]


def _guesses(subject: str, findings: list[Prediction]) -> str:
    if not findings:
        return ""
    first, *others = map(rule_in_words, findings[:_MOST_GUESSES_SHOWN])
    if others:
        return f"{subject} you get if you {first}. You also get it if you {', or if you '.join(others)}."
    return f"{subject} you get if you {first}. {remedy_for(findings[0])}"


def rule_in_words(guess: Prediction) -> str:
    return MISTAKES[guess.mistake].rule.format(detail=guess.detail)


def remedy_for(guess: Prediction) -> str:
    return guess.remedy or MISTAKES[guess.mistake].remedy


def _right_elsewhere(exercise: Diagnosed, answer: Answer) -> Convention | None:
    """The nearest convention under which the whole answer is right."""
    # Nearly any short answer is right under some convention. For those, it is only one guess among the others.
    if answer.value in VERDICTS or exercise.form.is_short:
        return None
    return next((other for other, right in exercise.rival_solutions.items() if is_whole_answer(right, answer)), None)


def _other_course(asked: Convention, other: Convention, on_paper: bool) -> str:
    differences = asked.differences(other)
    theirs = listing(other.describe(setting) for setting in differences)
    ours = listing(asked.describe(setting) for setting in differences)
    fact = f"This is the answer you get with {theirs}. That is right in some courses, but this question has {ours}."
    if on_paper:
        return fact
    flags = " ".join(f"--{name.replace('_', '-')} {value}" for name, value in differences.items())
    return f"{fact} To practise your way, choose Code in the Lab or the Drill ({flags})."
