"""The one grader: quizzes, drills and `mark` all come here."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from hamming_tui.engine.code import Check
from hamming_tui.tasks.base.answer import VERDICTS, Answer, Part, Prediction, is_whole_answer, same_value
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.extras import Diagnosed, guided_steps
from hamming_tui.tasks.base.mistakes import COUNT, POSITIONS
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import listing

ChecksWorked = Mapping[Check, bool]
"""The checks that the learner worked one by one, and whether each was right."""
Past = Mapping[str, float]
"""How many of a learner's earlier wrong answers each mistake accounts for."""

_WEIGHT_OF_THE_PAST = 4
_WHOLE_FIT, _PARTIAL_FIT, _VERDICT_FIT = 4, 0.4, 0.1
_MOST_DETAILS = 2
_TIE_ORDER = {mistake: order for order, mistake in enumerate(MISTAKES)}


@dataclass(frozen=True)
class Grade:
    parts: tuple[Part, ...]
    findings: tuple[Prediction, ...] = ()
    """One for each mistake that gives this answer, the likeliest first."""
    seen: str = ""
    """What went wrong, where the learner's own steps showed it. Then the first finding is no guess."""

    @property
    def right(self) -> bool:
        return all(part.earned == 1 for part in self.parts)

    @property
    def score(self) -> float:
        """From 0 to 1, and not rounded, so that a sum of scores is rounded only once."""
        return float(sum(part.weight * part.earned for part in self.parts))

    @property
    def mistakes(self) -> list[str]:
        return [finding.mistake for finding in self.findings]

    def missed(self, name: str) -> bool:
        return any(part.name == name and part.earned < 1 for part in self.parts)

    def having_seen(self, mistake: str, text: str) -> "Grade":
        """The marks stay. What was seen takes the place of the guesses, except those about the data alone.

        `mistake` is empty where what was seen is no known mistake.
        """
        seen = [Prediction(mistake, None)] if mistake else []
        on_data = (finding for finding in self.findings if finding.value is None and finding.data is not None)
        findings = (*seen, *(finding for finding in on_data if finding.mistake != mistake))
        return replace(self, findings=findings, seen=text)


def grade(exercise: Exercise, answer: Answer, worked: ChecksWorked | None = None, past: Past | None = None) -> Grade:
    marks = Grade(exercise.parts(answer))
    if marks.right or not isinstance(exercise, Diagnosed):
        return marks
    fitting = _fitting(exercise, answer, marks.missed("data"))
    if worked and not exercise.accepts(answer.value):
        if not all(worked.values()):
            return _after_slips(replace(marks, findings=tuple(fitting)), worked)
        # A check that was worked rightly cannot be the cause.
        ruled_out = (POSITIONS, COUNT) if len(worked) == len(guided_steps(exercise)) else ()
        fitting = [p for p in fitting if MISTAKES[p.mistake].step not in ruled_out and p.check not in worked]
    findings = _one_for_each_mistake(fitting)
    findings.sort(
        key=lambda finding: (-_likelihood(exercise, finding, answer, past or {}), _TIE_ORDER[finding.mistake])
    )
    return Grade(marks.parts, tuple(findings))


def _fitting(exercise: Diagnosed, answer: Answer, data_missed: bool) -> list[Prediction]:
    value_missed = not exercise.accepts(answer.value)

    def fits(prediction: Prediction) -> bool:
        explains_data = data_missed and answer.data is not None and prediction.data == answer.data
        if prediction.value is None:
            return explains_data
        return same_value(prediction, answer) and (value_missed or explains_data)

    return exercise.predictions_that(fits, answer)


def _one_for_each_mistake(fitting: list[Prediction]) -> list[Prediction]:
    """Where one mistake gives the answer in several ways, its finding names the first two."""
    ways: dict[str, dict[str, Prediction]] = {}
    for prediction in fitting:
        ways.setdefault(prediction.mistake, {}).setdefault(prediction.detail, prediction)
    findings = []
    for by_detail in ways.values():
        details = list(by_detail)[:_MOST_DETAILS]
        findings.append(by_detail[details[0]]._replace(detail=" or ".join(details)))
    return findings


def _likelihood(exercise: Exercise, finding: Prediction, answer: Answer, past: Past) -> float:
    likelihood = 1 + MISTAKES[finding.mistake].commonness + _WEIGHT_OF_THE_PAST * past.get(finding.mistake, 0)
    if finding.value is not None and finding.data is not None:
        # The rule foretold the data as well, and that is seldom right by luck.
        return likelihood * (_WHOLE_FIT if is_whole_answer(finding, answer) else _PARTIAL_FIT)
    # Some convention gives nearly any verdict or short answer, so such a fit says little.
    if finding.convention and answer.value in VERDICTS:
        return likelihood * _VERDICT_FIT
    if finding.convention and exercise.form.is_short:
        return likelihood * _PARTIAL_FIT
    return likelihood


def _after_slips(marks: Grade, worked: ChecksWorked) -> Grade:
    slipped = [check.name for check, right in worked.items() if not right]
    is_other_parity = len(slipped) == len(worked) and "other-parity" in marks.mistakes
    mistake = "other-parity" if is_other_parity else "miscounted-check"
    return marks.having_seen(mistake, f"Step by step, you went wrong at {listing(slipped)}. {MISTAKES[mistake].remedy}")
