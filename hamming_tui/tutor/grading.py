"""The one grader: quizzes, drills and `mark` all come here."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from hamming_tui.engine.code import Check
from hamming_tui.tutor.answers import is_word
from hamming_tui.tutor.exercise import ERROR, UNCORRECTABLE, Answer, Exercise
from hamming_tui.tutor.mistakes import MISTAKES
from hamming_tui.tutor.wrong_rules import Prediction, predictions

GuidedResults = Mapping[Check, bool]
"""The checks that the learner worked one by one, and whether each was right."""

_MISREADING_THE_CHECKS = ("miscounted-check", "parity-bit-twice", "other-parity", "other-end")
_TIE_ORDER = {mistake: place for place, mistake in enumerate(MISTAKES)}


class Part(NamedTuple):
    name: str
    weight: float
    earned: bool


@dataclass(frozen=True)
class Grade:
    parts: tuple[Part, ...]
    findings: tuple[Prediction, ...] = ()
    """One for each wrong rule that gives this answer, the most specific first."""

    @property
    def right(self) -> bool:
        return all(part.earned for part in self.parts)

    @property
    def score(self) -> float:
        return float(sum(part.weight for part in self.parts if part.earned))

    @property
    def mistakes(self) -> list[str]:
        return [finding.mistake for finding in self.findings]

    def missed(self, name: str) -> bool:
        return any(part.name == name and not part.earned for part in self.parts)


def grade(exercise: Exercise, answer: Answer, steps: GuidedResults | None = None) -> Grade:
    marks = Grade(_parts(exercise, answer))
    if marks.right:
        return marks
    findings = _findings(exercise, answer, marks.missed("data"))
    if steps and answer.value != exercise.solution.value:
        findings = _in_the_light_of(steps, findings, len(exercise.code.checks))
    return Grade(marks.parts, tuple(findings))


def is_whole_answer(solution: Answer | Prediction, answer: Answer) -> bool:
    """Whether `answer` is all that `solution` asks for, its position being counted in the solution's own way."""
    return same_value(solution, answer) and (solution.data is None or solution.data == answer.data)


def _parts(exercise: Exercise, answer: Answer) -> tuple[Part, ...]:
    solution = exercise.solution
    if exercise.task == "data":
        return (Part("data", 1, answer.data == solution.data),)
    if exercise.task != "correct":
        return (Part("answer", 1, answer.value == solution.value),)
    if answer.value == UNCORRECTABLE:
        data_earned = solution.value == UNCORRECTABLE
    else:
        # Follow-through: data read rightly from the learner's own repair earns the mark.
        follows = is_word(exercise, answer.value) and answer.data == exercise.code.data(answer.value)
        data_earned = follows or (answer.data is not None and answer.data == solution.data)
    return (
        Part("verdict", 0.25, (answer.value == exercise.question) == (solution.value == exercise.question)),
        Part("repair", 0.5, answer.value == solution.value),
        Part("data", 0.25, data_earned),
    )


def same_value(predicted: Answer | Prediction, answer: Answer) -> bool:
    return predicted.value == answer.value or (answer.position is not None and predicted.position == answer.position)


def _findings(exercise: Exercise, answer: Answer, data_missed: bool) -> list[Prediction]:
    value_missed = answer.value != exercise.solution.value
    candidates = predictions(exercise, answer.value if exercise.is_decoding else None)
    fitting: dict[str, Prediction] = {}
    for prediction in candidates:
        explains_data = data_missed and answer.data is not None and prediction.data == answer.data
        if prediction.value is None:
            fits = explains_data
        else:
            fits = same_value(prediction, answer) and (value_missed or explains_data)
        if fits:
            fitting.setdefault(prediction.mistake, prediction)
    # A rule that can give many answers fits more often by luck.
    reach = Counter(prediction.mistake for prediction in candidates)

    def vagueness(finding: Prediction) -> tuple[int, int]:
        if finding.convention is None:
            rank = 1 if reach[finding.mistake] == 1 else 3
        elif answer.value in (ERROR, UNCORRECTABLE):
            rank = 4  # Most words fail under most conventions.
        else:
            rank = 0 if is_whole_answer(finding, answer) else 2
        return rank, _TIE_ORDER[finding.mistake]

    return sorted(fitting.values(), key=vagueness)


def _in_the_light_of(steps: GuidedResults, guesses: list[Prediction], check_count: int) -> list[Prediction]:
    """What was seen step by step outranks, or rules out, a guess from the final answer."""
    slipped = [check.name for check, right in steps.items() if not right]
    cleared = {check.name for check, right in steps.items() if right}
    if not slipped:
        ruled_out = _MISREADING_THE_CHECKS if len(steps) == check_count else ()
        return [guess for guess in guesses if guess.mistake not in ruled_out and guess.detail not in cleared]
    others = [guess for guess in guesses if guess.mistake != "miscounted-check"]
    if not cleared and any(guess.mistake == "other-parity" for guess in others):
        return sorted(others, key=lambda guess: guess.mistake != "other-parity")
    return [Prediction("miscounted-check", None, detail=" and ".join(slipped)), *others]
