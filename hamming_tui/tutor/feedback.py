"""What is said about a graded answer."""

from hamming_tui.engine.convention import Convention
from hamming_tui.engine.working import Step, conclusion, size_trial
from hamming_tui.text.phrases import capital, counted, listing, named, shortened
from hamming_tui.tutor.answers import is_word, named_position
from hamming_tui.tutor.exercise import UNCORRECTABLE, Answer, Exercise
from hamming_tui.tutor.grading import Grade, GuidedResults, is_whole_answer
from hamming_tui.tutor.mistakes import MISTAKES, MOST_FINDINGS_SHOWN
from hamming_tui.tutor.wrong_rules import Prediction, rival_conventions, solution_under


def headline(exercise: Exercise, answer: Answer, grade: Grade) -> str:
    if grade.right:
        return "Right."
    if not grade.score:
        return "Not right."
    marks = {part.name: f"{part.name} {'right' if part.earned else 'wrong'}" for part in grade.parts}
    if not grade.missed("verdict") and answer.value != exercise.question:
        marks["verdict"] = "error noticed"
    if not grade.missed("data") and answer.data != exercise.solution.data:
        marks["data"] = "data right for your word"
    return f"Partly right ({grade.score:.0%}): {', '.join(marks.values())}."


def short_answer(exercise: Exercise) -> str:
    """The right answer as it would be written on paper."""
    solution = exercise.solution
    if exercise.task != "correct" or solution.value == UNCORRECTABLE:
        return solution.value
    repair = "ok" if solution.position is None else f"bit {solution.position}, giving {solution.value}"
    return f"{repair}; data {solution.data}"


def right_answer(exercise: Exercise, answer: Answer) -> str:
    """With the learner's own beside it, where that differs."""
    solution = exercise.solution
    if exercise.task == "size":
        return exercise.working[-1].text + ("" if answer == solution else f" You gave {answer.value}.")
    if exercise.task == "encode":
        return f"The codeword is {_beside(solution.value, answer.value)}."
    data = f"The data is {_beside(solution.data, answer.data)}." if solution.data else ""
    return data if exercise.task == "data" else f"{conclusion(exercise.code, exercise.decoding)} {data}".strip()


def diagnosis(exercise: Exercise, answer: Answer, grade: Grade, steps: GuidedResults | None = None) -> list[str]:
    """How a wrong answer may have come about: two findings at most, or else where it leaves the working."""
    if grade.right:
        return []
    slipped = steps is not None and not all(steps.values())
    lines = []
    if not steps and (elsewhere := right_elsewhere(exercise, answer)):
        lines.append(_other_course(exercise.convention, elsewhere))
    if _reverses_the_data(exercise, answer):
        lines.append("You have the data in reverse order. It runs from left to right, whichever end is numbered first.")
    for finding in grade.findings:
        if slipped and finding.mistake == "miscounted-check":
            lines.append(f"Step by step, you slipped at {finding.detail}. {MISTAKES[finding.mistake].remedy}")
        elif not (lines and finding.convention and is_whole_answer(finding, answer)):
            lines.append(_finding(exercise, answer, finding, is_first=not lines))
    return lines[:MOST_FINDINGS_SHOWN] or [_departure(exercise, answer, grade, steps or {})]


def right_elsewhere(exercise: Exercise, answer: Answer) -> Convention | None:
    """The nearest convention under which the whole answer is right."""
    if exercise.task in ("size", "data"):
        return None
    # Nearly any word has an error under some convention, so only the likeliest mix-up is worth a mention.
    is_vague = answer.value in ("error", UNCORRECTABLE)
    for other, differences in rival_conventions(exercise.convention):
        if is_vague and list(differences) != ["numbered_from"]:
            continue
        if is_whole_answer(solution_under(exercise, other), answer):
            return other
    return None


def _reverses_the_data(exercise: Exercise, answer: Answer) -> bool:
    if exercise.task == "encode":
        return answer.value == exercise.code.encode(exercise.question[::-1])
    return answer.data is not None and answer.data[::-1] == exercise.solution.data != answer.data


def _beside(right: str, given: str | None) -> str:
    return right if given in (right, None) else f"{right}; you gave {given}"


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
    mistake = MISTAKES[finding.mistake]
    position = named_position(exercise, answer) if exercise.task == "correct" else None
    if finding.value is None:
        subject = f"Data {shortened(answer.data or '', 24)} is what"
    elif position is not None and answer.value != exercise.solution.value:
        subject = f"Bit {position} is what"
    else:
        subject = "This is the answer"
    rule = mistake.rule.format(detail=finding.detail)
    return f"{subject} you {'get' if is_first else 'also get'} if you {rule}. {mistake.remedy}"


def _departure(exercise: Exercise, answer: Answer, grade: Grade, steps: GuidedResults) -> str:
    if exercise.task == "size":
        count = int(answer.value) - exercise.convention.has_overall
        if int(answer.value) == int(exercise.question) + int(exercise.solution.value):
            return "That is the length of the whole word. The question asks for the parity bits alone."
        trial = f" {size_trial(int(exercise.question), count)}" if 0 < count < 40 else ""
        return f"The rule asks for the least r that is enough.{trial}"
    if exercise.task == "correct" and is_word(exercise, answer.value):
        flipped = exercise.code.differences(exercise.question, answer.value)
        if len(flipped) > 1:
            return f"You flipped {named('bit', flipped)}. A repair flips one bit: the one that the checks name."
    if exercise.is_decoding and answer.value == exercise.solution.value:
        if answer.data is None:
            return "The data is missing."
        if len(answer.data) != exercise.code.data_length:
            return f"This word carries {counted(exercise.code.data_length, 'data bit')}, not {len(answer.data)}."
    step = _first_step_missed(exercise, answer, steps)
    return f"Your answer first goes astray at the step '{capital(step.title)}'. {step.text}"


def _first_step_missed(exercise: Exercise, answer: Answer, steps: GuidedResults) -> Step:
    code, working = exercise.code, exercise.working

    def first(*kinds: str) -> Step:
        return next(step for step in working if step.kind in kinds)

    if exercise.is_decoding and answer.value == exercise.solution.value:
        return first("places")
    if not is_word(exercise, answer.value):
        if exercise.task == "detect" and (failing := code.failing(exercise.question)):
            return next(step for step in working if step.check is failing[0])
        return first("size", "verdict")
    if exercise.task == "encode" and code.data(answer.value) != exercise.question:
        return first("layout")
    # A check that fails in the learner's own word is one that they got wrong or left unmended.
    for check in code.failing(answer.value):
        if not steps.get(check):
            return next(step for step in working if step.check is check)
    return first("sum", "cross", "verdict")
