"""A round of generated practice, led by the learner's mastery."""

import time
from collections.abc import Callable
from random import Random
from typing import Protocol

from hamming_tui.engine.convention import Convention
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.skills import DATA, DETECT, REPAIR, SECDED
from hamming_tui.tasks.registry import MISTAKES, SKILLS
from hamming_tui.text.phrases import counted, round_half_up
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.generate import generate
from hamming_tui.tutor.grading import Past
from hamming_tui.tutor.mastery import MistakeTally, Profile, Result, Standing
from hamming_tui.tutor.question_run import QuestionRun
from hamming_tui.tutor.round_plan import RoundPlan

_TRIES_FOR_A_NEW_WORD = 5
_PROBED_FROM = 0.5


class Record(Protocol):
    """Where a learner's results are kept. Each change returns their profile as it then stands."""

    def profile(self) -> Profile: ...

    def save(self, result: Result) -> Profile: ...

    def amend(self, guessed: Result, found: Result) -> Profile: ...


class Drill(QuestionRun):
    def __init__(
        self,
        plan: RoundPlan,
        convention: Convention,
        record: Record,
        rng: Random | None = None,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self.plan, self.convention, self.profile = plan, convention, record.profile()
        self.level = plan.level
        self._results: dict[Attempt, Result] = {}
        self.number = self.streak = self.best_streak = 0
        self._record, self._clock = record, clock
        self._rng = rng or Random(plan.seed)
        # A seeded round must be the same for everyone, so it is planned for a learner who is always right.
        self._script = Profile() if plan.seed is not None else None
        self._mastery_before = {name: standing.mastery for name, standing in self.profile.skills.items()}
        self._asked: set[Exercise] = set()
        self._follow_up: str | None = None
        self._started = clock()
        self._ended: float | None = None
        self._ask()

    @property
    def results(self) -> list[Result]:
        return list(self._results.values())

    @property
    def seconds(self) -> int:
        return int((self._clock() if self._ended is None else self._ended) - self._started)

    @property
    def seconds_left(self) -> int | None:
        return None if self.plan.minutes is None else max(0, self.plan.minutes * 60 - self.seconds)

    @property
    def heading(self) -> str:
        return f"Question {self.number} of {self.plan.count}: {SKILLS[self.skill].title}"

    def advance(self) -> None:
        if self.number >= self.plan.count or self.seconds_left == 0:
            self.finish()
        else:
            self._ask()

    def finish(self) -> None:
        if not self.over:
            self.over, self._ended = True, self._clock()

    def set_level(self, level: str | None) -> None:
        self.level = level
        faded = self.profile.skills[self.skill].level
        if faded == "guided" and not self.plan.guides:
            faded = "lines"
        self.attempt.level = level or faded

    @property
    def tally(self) -> str:
        earned = sum(attempt.grade.score for attempt in self._results if attempt.grade)
        return f"{round_half_up(earned, 2):g} of {self.plan.count}"

    def summary(self) -> list[str]:
        lines = []
        for name, before in self._mastery_before.items():
            if any(name in result.skills for result in self.results):
                lines.append(f"{SKILLS[name].title}: {_mastery_in_words(self.profile.skills[name], before)}.")
        tally = MistakeTally()
        for result in self.results:
            tally.add(result.mistakes)
        for mistake, count in tally.commonest(1):
            label = "Your most frequent mistake" if count > 1 else "A mistake to avoid"
            lines.append(f"{label}: {MISTAKES[mistake].name}.")
        minutes, seconds = divmod(self.seconds, 60)
        taken = f"{counted(minutes, 'minute')} {counted(seconds, 'second')}" if minutes else counted(seconds, "second")
        return [
            *lines,
            self.profile.advice(),
            f"Most right answers in a row: {self.best_streak}. Time taken: {taken}.",
            f"Score: {self.tally}.",
        ]

    def _graded(self) -> None:
        result = Result.of(self.attempt, "drill", self.attempt.exercise.key, self._sought)
        self._results[self.attempt] = result
        self.profile = self._record.save(result)
        self.streak = self.streak + 1 if result.score == 1 else 0
        self.best_streak = max(self.best_streak, self.streak)
        # One follow-up for each mistake; a second miss must not trap the learner in one skill.
        if not self._is_follow_up and self._script is None:
            self._follow_up = next((name for name, right in result.skills.items() if not right), None)

    def _found_out(self, attempt: Attempt) -> None:
        guessed = self._results[attempt]
        self._results[attempt] = found = guessed.with_mistakes_of(attempt)
        self.profile = self._record.amend(guessed, found)

    def _past(self) -> Past:
        return self.profile.mistakes.weights

    def _ask(self) -> None:
        profile = self._script or self.profile
        self._is_follow_up = self._follow_up is not None
        self.skill: str = self.plan.skill or self._follow_up or choose_skill(profile, self._rng)
        self._follow_up = None
        standing = profile.skills[self.skill]
        expose = _to_probe(self.skill, standing, self._is_follow_up)
        # A beginner's questions may be too easy to show a probe, so there it counts only if it is really shown.
        self._sought = expose if standing.mastery >= _PROBED_FROM else None
        for _ in range(_TRIES_FOR_A_NEW_WORD):
            exercise = generate(self.skill, self.convention, standing.mastery, self._rng, expose)
            if exercise not in self._asked:
                break
        self._asked.add(exercise)
        self.number += 1
        self.attempt = Attempt(exercise)
        self.set_level(self.level)
        if self._script:
            self._script.add(Result.of(Attempt.restored(exercise, exercise.solution, 0), "drill", "", self._sought))


def _mastery_in_words(standing: Standing, before: float) -> str:
    now, was = f"{standing.mastery:.0%}", f"{before:.0%}"
    state = f"mastered at {now}" if standing.mastered else f"mastery {now}"
    if now == was:
        return state
    direction = "up" if standing.mastery > before else "down"
    return f"{state}, {direction} from {was}"


def _to_probe(skill: str, standing: Standing, is_follow_up: bool) -> str | None:
    """The mistake behind the latest miss, or else a probe that is still owed. A beginner gets ordinary questions."""
    owed = standing.owed(SKILLS[skill]) if standing.mastery >= _PROBED_FROM else []
    if standing.suspect and (is_follow_up or not owed):
        return standing.suspect
    if not owed:
        return None
    turn = standing.answers % len(owed)
    return owed[turn]


def choose_skill(profile: Profile, rng: Random) -> str:
    """Weak skills come up most, mastered ones now and then, and SECDED not until plain repairs go well."""
    if not profile.answers:
        return REPAIR.name  # A newcomer starts with a small word in the grid.
    weights = {
        name: 0.015 if standing.mastered else 1.3 - standing.mastery for name, standing in profile.counting.items()
    }
    if profile.skills[REPAIR.name].mastery < 0.5:
        weights[SECDED.name] = 0
    if not profile.skills[REPAIR.name].mastered:
        # Repairs exercise these two as well.
        weights[DETECT.name] /= 2
        weights[DATA.name] /= 2
    return rng.choices(list(weights), list(weights.values()))[0]
