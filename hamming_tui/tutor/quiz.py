"""A learner's way through a list of exercises. First attempts make the score."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.phrases import counted, round_half_up
from hamming_tui.tutor.attempt import Attempt, Unfinished
from hamming_tui.tutor.question_run import QuestionRun
from hamming_tui.tutor.round_plan import NO_RULES, QuizRules


class Quiz(QuestionRun):
    def __init__(
        self, title: str, exercises: list[Exercise], level: str = "lines", rules: QuizRules = NO_RULES
    ) -> None:
        self.title = title
        self.exercises = exercises
        self.keys = _distinct_keys(exercises)
        self.rules = rules
        self.level = rules.level or level
        self.firsts: dict[int, Attempt] = {}
        self.latest: dict[int, Attempt] = {}
        self.changed: set[int] = set()
        """The exercises that are new or different since the learner last worked on this quiz."""
        self._ahead: list[int] | None = None
        """What is left of a pass over chosen exercises, such as the missed ones."""
        self._passed: set[int] = set()
        self._show(0)

    def restore(self, index: int, attempt: Attempt) -> None:
        self.firsts.setdefault(index, attempt)
        self.latest[index] = attempt

    def reopen(self, index: int, saved: Unfinished) -> None:
        """Bring back what was done on a question that has no answer yet."""
        if index not in self.firsts:
            self.latest[index] = Attempt.resumed(self.exercises[index], saved)

    def resume(self, key: str | None) -> None:
        """Stand at the first changed exercise; or else at the first open one from `key` on, or at the summary."""
        start = self.keys.index(key) if key in self.keys else 0
        start = min(self.changed, default=start)
        remaining = self._open_from(start)
        self._show(remaining[0] if remaining else start)
        self.over = not remaining

    def go_to(self, index: int) -> None:
        self._ahead = None
        self._move(index)

    def advance(self) -> None:
        self._passed.add(self.index)
        if self._ahead is not None:
            self._retry_next()
            return
        remaining = [index for index in self._open_from(self.index) if index not in self._passed]
        if remaining:
            self._move(remaining[0])
        else:
            self.finish()

    def finish(self) -> None:
        self.over, self._ahead = True, None
        self._passed.clear()

    def retry(self) -> None:
        self.attempt = self.latest[self.index] = Attempt(self.exercises[self.index], self.level)

    def redo(self, indices: Iterable[int]) -> None:
        """Ask these exercises afresh, one after another."""
        self._ahead = list(indices)
        self._retry_next()

    def set_level(self, level: str) -> None:
        self.level = self.attempt.level = self.rules.level or level

    def state(self, index: int) -> str:
        """open, right, missed, or mended (missed at first, right since)."""
        if index not in self.firsts:
            return "open"
        if _is_right(self.firsts[index]):
            return "right"
        return "mended" if _is_right(self.latest[index]) else "missed"

    def having(self, state: str) -> list[int]:
        return [index for index in range(len(self.exercises)) if self.state(index) == state]

    def sections(self) -> list[tuple[str, list[int]]]:
        runs = groupby(range(len(self.exercises)), key=lambda index: self.exercises[index].section)
        return [(title, list(indices)) for title, indices in runs]

    @property
    def is_retry(self) -> bool:
        return self.index in self.firsts and self.firsts[self.index] is not self.attempt

    @property
    def score(self) -> float:
        earned = sum(each.grade.score * each.exercise.marks for each in self.firsts.values() if each.grade)
        return round_half_up(earned, 2)

    @property
    def heading(self) -> str:
        section = self.attempt.exercise.section or self.title
        place = f"Question {self.index + 1} of {len(self.exercises)}"
        if self.is_retry:
            place += " (again)"
        elif self.index in self.changed:
            place += " (changed)"
        return f"{place}: {section}"

    @property
    def tally(self) -> str:
        return f"{self.score:g} of {sum(exercise.marks for exercise in self.exercises):g}"

    def summary(self) -> list[str]:
        states = Counter(self.state(index) for index in range(len(self.exercises)))
        tally = f"{states['right']} right at the first attempt, {states['missed'] + states['mended']} wrong"
        if states["mended"]:
            tally += f" ({states['mended']} right on a later try)"
        return [
            f"{counted(len(self.exercises), 'question')}: {tally}, {states['open']} not answered.",
            f"Score: {self.tally}.",
        ]

    def _graded(self) -> None:
        self.firsts.setdefault(self.index, self.attempt)

    def _open_from(self, start: int) -> list[int]:
        order = [*range(start, len(self.exercises)), *range(start)]
        return [index for index in order if index not in self.firsts]

    def _retry_next(self) -> None:
        if self._ahead:
            self._move(self._ahead.pop(0))
            self.retry()
        else:
            self.finish()

    def _move(self, index: int) -> None:
        self._show(index)

    def _show(self, index: int) -> None:
        self.index, self.over = index, False
        if index not in self.latest:
            self.latest[index] = Attempt(self.exercises[index])
        self.attempt = self.latest[index]
        self.attempt.level = self.level


def _is_right(attempt: Attempt) -> bool:
    return attempt.grade is not None and attempt.grade.right


def _distinct_keys(exercises: list[Exercise]) -> list[str]:
    """An exercise that a file asks twice is answered twice."""
    seen: Counter[str] = Counter()
    keys = []
    for key in (exercise.key for exercise in exercises):
        seen[key] += 1
        keys.append(key if seen[key] == 1 else f"{key}#{seen[key]}")
    return keys
