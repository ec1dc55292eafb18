"""What a learner's first attempts say about each skill."""

from dataclasses import dataclass, field, replace

from hamming_tui.tasks.base.extras import Drilled
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.registry import MISTAKES, SKILLS
from hamming_tui.tutor.attempt import Attempt

MASTERED = 0.9
KEPT = 0.5
SLIP_FORGIVEN_AFTER = 4
"""A mastered skill is lost at a slip that leaves it below `KEPT`, unless so many right answers came just before."""
TREND_SPAN = 10
HELPED_CREDIT = 0.5
GUIDED_CREDIT = 0.8


@dataclass(frozen=True)
class Result:
    """A graded attempt, as it is saved."""

    source: str
    """quiz or drill."""
    exercise: str
    answer: str
    data: str
    score: float
    skills: dict[str, bool]
    mistakes: list[str]
    """The likeliest first."""
    hints: int = 0
    slips: int = 0
    guided: bool = False
    probes: list[str] | None = None
    """The probes that the question put to the learner. An answer from version 1 has None, and passes them all."""

    @classmethod
    def of(cls, attempt: Attempt, source: str, key: str, sought: str | None = None) -> "Result":
        """`sought` is a probe that a drill tried to put. It counts even if the learner's layout cannot show it."""
        exercise, answer, grade = attempt.exercise, attempt.answer, attempt.grade
        assert answer is not None and grade is not None
        shown, put = {}, {sought}
        if isinstance(exercise, Drilled):
            shown, put = exercise.skills_shown(answer), {*exercise.probes, sought}
        probes = sorted({probe for skill in shown for probe in skill.probes if probe in put})
        skills = {skill.name: right for skill, right in shown.items()}
        return cls(
            source,
            key,
            *exercise.form.cells(answer),
            score=round(grade.score, 2),
            skills=skills,
            mistakes=grade.mistakes,
            hints=attempt.hints,
            slips=attempt.slips,
            guided=attempt.guided,
            probes=probes,
        )

    def with_mistakes_of(self, attempt: Attempt) -> "Result":
        return replace(self, mistakes=attempt.grade.mistakes if attempt.grade else self.mistakes)

    @property
    def known_mistakes(self) -> list[str]:
        """Another version may have saved skills and mistakes that this one lacks. They are kept, but not counted."""
        return [mistake for mistake in self.mistakes if mistake in MISTAKES]

    @property
    def known_skills(self) -> dict[str, bool]:
        return {name: right for name, right in self.skills.items() if name in SKILLS}

    @property
    def credit(self) -> float:
        """What being right is worth, given the help that was taken."""
        if self.hints or self.slips:
            return HELPED_CREDIT
        return GUIDED_CREDIT if self.guided else 1.0


@dataclass
class Standing:
    mastery: float = 0.0
    answers: int = 0
    earlier: list[float] = field(default_factory=list)
    """The mastery before each of the last few answers."""
    suspect: str | None = None
    """The mistake behind the latest miss, until two answers in a row are right."""
    streak: int = 0
    mastered: bool = False
    passed: list[str] = field(default_factory=list)
    """The probes that were answered rightly and without help, the last time that they came up."""

    def add(self, skill: Skill, right: bool, result: Result) -> None:
        miss = -skill.chance / (1 - skill.chance)
        target = result.credit if right else miss
        is_second_slip = not right and self.streak < SLIP_FORGIVEN_AFTER
        self.answers += 1
        self.earlier = [*self.earlier, self.mastery][-TREND_SPAN:]
        self.mastery = max(0.0, self.mastery + skill.pace * (target - self.mastery))
        self.streak = self.streak + 1 if right else 0
        if not right and result.known_mistakes:
            self.suspect = _most_telling(result.known_mistakes)
        elif self.streak >= 2:
            self.suspect = None
        self._note_probes(skill, right, result)
        if not self.mastered:
            self.mastered = self.mastery >= MASTERED and not self.owed(skill)
        elif is_second_slip and self.mastery < KEPT:
            self.mastered = False

    def _note_probes(self, skill: Skill, right: bool, result: Result) -> None:
        put = {probe for probe in skill.probes if result.probes is None or probe in result.probes}
        if not right:
            self.passed = sorted({*self.passed} - put)
        elif result.credit == 1:
            self.passed = sorted({*self.passed} | put)

    def owed(self, skill: Skill) -> list[str]:
        return [probe for probe in skill.probes if probe not in self.passed]

    @property
    def trend(self) -> str:
        if not self.earlier:
            return "new"
        change = self.mastery - self.earlier[0]
        if abs(change) <= 0.05:
            return "steady"
        return "rising" if change > 0 else "falling"

    def verdict(self, skill: Skill) -> str:
        if not self.answers:
            return "not tried yet" if skill.is_core else "extra, not tried yet"
        if self.mastered:
            return "mastered"
        return "hard cases still to do" if self.mastery >= MASTERED else self.trend

    @property
    def level(self) -> str:
        if self.mastery < 0.35:
            return "guided"
        return "lines" if self.mastery < 0.7 else "bare"


def _most_telling(mistakes: list[str]) -> str:
    """The likeliest of those that seldom fit an answer by luck, or else the likeliest of all."""
    return next((mistake for mistake in mistakes if not MISTAKES[mistake].often_fits_by_luck), mistakes[0])


@dataclass
class MistakeTally:
    counts: dict[str, int] = field(default_factory=dict)
    """Each wrong answer counts once, under its likeliest mistake."""
    weights: dict[str, float] = field(default_factory=dict)
    """Each wrong answer is shared among all the mistakes that fit it, so one that always fits comes to the top."""

    def add(self, mistakes: list[str], times: int = 1) -> None:
        if mistakes:
            likeliest = mistakes[0]
            self.counts[likeliest] = self.counts.get(likeliest, 0) + times
        for mistake in mistakes:
            self.weights[mistake] = self.weights.get(mistake, 0) + times / len(mistakes)

    def commonest(self, most: int) -> list[tuple[str, int]]:
        counted = [(mistake, count) for mistake, count in self.counts.items() if count > 0 and mistake in MISTAKES]
        return sorted(counted, key=lambda pair: (-pair[1], -self.weights.get(pair[0], 0)))[:most]


@dataclass
class Profile:
    """A running summary, so that no screen has to read every answer."""

    answers: int = 0
    skills: dict[str, Standing] = field(default_factory=lambda: {name: Standing() for name in SKILLS})
    mistakes: MistakeTally = field(default_factory=MistakeTally)

    def add(self, result: Result) -> None:
        self.answers += 1
        self.mistakes.add(result.mistakes)
        for name, right in result.known_skills.items():
            self.skills[name].add(SKILLS[name], right, result)

    def amend(self, guessed: Result, found: Result) -> None:
        """The learner showed what they did, so the mistake that was found takes the place of the guesses."""
        self.mistakes.add(guessed.mistakes, times=-1)
        self.mistakes.add(found.mistakes)
        for name, right in found.known_skills.items():
            if not right:
                self.skills[name].suspect = found.mistakes[0] if found.mistakes else None

    @property
    def counting(self) -> dict[str, Standing]:
        """The skills that being ready depends on: the core ones, and any other once it has been tried."""
        return {name: standing for name, standing in self.skills.items() if SKILLS[name].is_core or standing.answers}

    def next_skill(self) -> str | None:
        """The first weak skill in the course's order, or else the weakest. None when all are mastered."""
        to_learn = {name: standing.mastery for name, standing in self.counting.items() if not standing.mastered}
        weak = [name for name, mastery in to_learn.items() if mastery <= KEPT]
        return weak[0] if weak else min(to_learn, key=lambda name: to_learn[name], default=None)

    def advice(self) -> str:
        if skill := self.next_skill():
            return f"Practise next: {SKILLS[skill].title}."
        return "You have mastered every skill, so you are ready. Do a round now and then to stay ready."
