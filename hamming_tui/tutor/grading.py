"""The one grader: quizzes, drills and `mark` all come here."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from hamming_tui.engine.code import Check
from hamming_tui.tasks.base.answer import ERROR, UNCORRECTABLE, Answer, Part, Prediction, is_whole_answer, same_value
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.registry import MISTAKES

ChecksWorked = Mapping[Check, bool]
"""The checks that the learner worked one by one, and whether each was right."""

_MISREADING_THE_CHECKS = ("miscounted-check", "parity-bit-twice", "other-parity", "other-end")
_TIE_ORDER = {mistake: order for order, mistake in enumerate(MISTAKES)}


@dataclass(frozen=True)
class Grade:
    parts: tuple[Part, ...]
    findings: tuple[Prediction, ...] = ()
    """One for each wrong rule that gives this answer, the most specific first."""

    @property
    def right(self) -> bool:
        return all(part.earned == 1 for part in self.parts)

    @property
    def score(self) -> float:
        return round(float(sum(part.weight * part.earned for part in self.parts)), 2)

    @property
    def mistakes(self) -> list[str]:
        return [finding.mistake for finding in self.findings]

    def missed(self, name: str) -> bool:
        return any(part.name == name and part.earned < 1 for part in self.parts)


def grade(exercise: Exercise, answer: Answer, worked: ChecksWorked | None = None) -> Grade:
    marks = Grade(exercise.parts(answer))
    if marks.right:
        return marks
    findings = _findings(exercise, answer, marks.missed("data"))
    if worked and not exercise.accepts(answer.value):
        findings = _in_the_light_of(worked, findings, len(worked) == len(exercise.guided_steps))
    return Grade(marks.parts, tuple(findings))


def _findings(exercise: Exercise, answer: Answer, data_missed: bool) -> list[Prediction]:
    value_missed = not exercise.accepts(answer.value)
    candidates = exercise.predictions(answer)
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


def _in_the_light_of(worked: ChecksWorked, guesses: list[Prediction], all_worked: bool) -> list[Prediction]:
    """What was seen step by step outranks, or rules out, a guess from the final answer."""
    slipped = [check for check, right in worked.items() if not right]
    if not slipped:
        ruled_out = _MISREADING_THE_CHECKS if all_worked else ()
        return [guess for guess in guesses if guess.mistake not in ruled_out and guess.check not in worked]
    others = [guess for guess in guesses if guess.mistake != "miscounted-check"]
    if len(slipped) == len(worked) and any(guess.mistake == "other-parity" for guess in others):
        return sorted(others, key=lambda guess: guess.mistake != "other-parity")
    return [Prediction("miscounted-check", None, detail=" and ".join(check.name for check in slipped)), *others]
