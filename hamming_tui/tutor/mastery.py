"""What a learner's first attempts say about each skill."""

from dataclasses import dataclass, field

from hamming_tui.tasks.registry import SKILLS
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.feedback import MOST_FINDINGS_SHOWN

MASTERED = 0.9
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
    hints: int = 0
    slips: int = 0
    guided: bool = False

    @classmethod
    def of(cls, attempt: Attempt, source: str, key: str) -> "Result":
        exercise, answer, grade = attempt.exercise, attempt.answer, attempt.grade
        assert answer is not None and grade is not None
        skills = {skill.name: right for skill, right in exercise.skills_shown(answer).items()}
        cells, hints, slips = exercise.cells(answer), attempt.hints, attempt.slips
        return cls(source, key, *cells, grade.score, skills, grade.mistakes, hints, slips, attempt.guided)

    @property
    def mistakes_shown(self) -> list[str]:
        """A learner's own tally holds only what their feedback named."""
        return self.mistakes[:MOST_FINDINGS_SHOWN]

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

    @property
    def mastered(self) -> bool:
        return self.mastery >= MASTERED

    @property
    def trend(self) -> str:
        if not self.earlier:
            return "new"
        change = self.mastery - self.earlier[0]
        return "rising" if change > 0.05 else "falling" if change < -0.05 else "steady"

    @property
    def verdict(self) -> str:
        if not self.answers:
            return "not tried yet"
        return f"mastered, {self.trend}" if self.mastered else self.trend

    @property
    def level(self) -> str:
        return "guided" if self.mastery < 0.35 else "lines" if self.mastery < 0.7 else "bare"


@dataclass
class MistakeTally:
    counts: dict[str, int] = field(default_factory=dict)
    weights: dict[str, float] = field(default_factory=dict)
    """An answer that several rules fit is shared among them, so that lucky fits rank low."""

    def add(self, mistakes: list[str]) -> None:
        for mistake in mistakes:
            self.counts[mistake] = self.counts.get(mistake, 0) + 1
            self.weights[mistake] = self.weights.get(mistake, 0) + 1 / len(mistakes)

    def commonest(self, most: int) -> list[tuple[str, int]]:
        ranked = sorted(self.weights, key=lambda mistake: -self.weights[mistake])[:most]
        return sorted(((mistake, self.counts[mistake]) for mistake in ranked), key=lambda pair: -pair[1])


@dataclass
class Profile:
    """A running summary, so that no screen has to read every answer."""

    answers: int = 0
    skills: dict[str, Standing] = field(default_factory=lambda: {name: Standing() for name in SKILLS})
    mistakes: MistakeTally = field(default_factory=MistakeTally)

    def add(self, result: Result) -> None:
        self.answers += 1
        self.mistakes.add(result.mistakes_shown)
        for name, right in result.skills.items():
            skill, standing = SKILLS[name], self.skills[name]
            target = result.credit if right else -skill.chance / (1 - skill.chance)
            standing.answers += 1
            standing.earlier = [*standing.earlier, standing.mastery][-TREND_SPAN:]
            standing.mastery = max(0.0, standing.mastery + skill.pace * (target - standing.mastery))
            standing.streak = standing.streak + 1 if right else 0
            if not right and result.mistakes:
                standing.suspect = result.mistakes[0]
            elif standing.streak >= 2:
                standing.suspect = None

    def next_skill(self) -> str | None:
        """The weakest skill; None when all are mastered."""
        weakest = min(self.skills, key=lambda name: self.skills[name].mastery)
        return None if self.skills[weakest].mastered else weakest

    def advice(self) -> str:
        if skill := self.next_skill():
            return f"Practise next: {SKILLS[skill].title}."
        return "Every skill is mastered: you are ready. A round now and then keeps it so."
