"""What a kind of question may have beyond `Exercise`. It extends each of these classes that it has a use for."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from random import Random
from typing import ClassVar, Self

from hamming_tui.engine.convention import Convention
from hamming_tui.picture import Picture
from hamming_tui.tasks.base.answer import Answer, Prediction
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.mistakes import Mistake
from hamming_tui.tasks.base.prompts import GuidedStep, Work
from hamming_tui.tasks.base.skills import Skill


class Drawn(Exercise):
    """A kind with pictures. One whose answer is entered in the grid needs `open_picture`."""

    def open_picture(self, work: Work) -> Picture | None:
        return None

    def graded_picture(self, answer: Answer) -> Picture | None:
        return None

    def step_picture(self, number: int) -> Picture | None:
        """For that step of `working`, counted from 0."""
        return None

    @property
    def banner(self) -> tuple[str, str]:
        """What is given and what results, in a few words each. A large screen shows them when there is no picture."""
        return "", ""

    @property
    def lines_in_words(self) -> list[str]:
        """What plain mode says in place of the picture's lines."""
        return []


class Guided(Exercise):
    """A kind that leads a beginner through its working, by small questions."""

    @cached_property
    @abstractmethod
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        """It must be cached, because an attempt knows a step by its identity."""

    def answer_from_steps(self, replies: list[str]) -> Answer | None:
        """The answer, where the replies to the guided steps leave nothing more to ask."""
        return None

    @property
    def reminder(self) -> str:
        """A rule that a beginner should have in view."""
        return ""


class Diagnosed(Exercise):
    """A kind that can say how a wrong answer may have come about."""

    mistakes: ClassVar[Mapping[str, Mistake]] = {}
    """The mistakes that no other kind shares, by their ids."""

    @abstractmethod
    def _wrong_rules(self, answer: Answer) -> Iterable[Prediction]:
        """Run each wrong rule. A rule may build on a part of `answer`, as reading the data builds on the repair."""

    def predictions(self, answer: Answer | None = None) -> list[Prediction]:
        """The answers of the wrong rules, without those that happen to be right."""
        return list(filter(self._is_wrong, self._wrong_rules(answer or self.solution)))

    def predictions_that(self, fit: Callable[[Prediction], bool], answer: Answer) -> list[Prediction]:
        """Few of them fit, so it is quicker to ask that first."""
        return list(filter(self._is_wrong, filter(fit, self._wrong_rules(answer))))

    def _is_wrong(self, rule: Prediction) -> bool:
        has_wrong_value = rule.value is not None and not self.accepts(rule.value)
        return has_wrong_value or rule.data not in (None, self.solution.data)

    @cached_property
    def rival_solutions(self) -> dict[Convention, Answer]:
        return {other: self._solution_under(other) for other in self.rivals}

    def _solution_under(self, convention: Convention) -> Answer:
        return self.changed(convention=convention).solution

    def answers_other_words(self, answer: Answer) -> bool:
        """Whether this looks like good work on quite another word. Marking then doubts which word was asked."""
        return False

    def facts(self, answer: Answer) -> list[str]:
        """What is certain about a wrong answer, beyond its being wrong."""
        return []

    def doubts(self, answer: Answer) -> Doubts | None:
        """What the learner could be asked, to find the step at which a wrong answer went wrong."""
        return None

    def steps_in_doubt(self, answer: Answer) -> list[str]:
        """The part of the working that a learner who gave this wrong answer should read."""
        return [step.text for step in self.working]


class Drilled(Diagnosed):
    """A kind that drills ask, or whose answers count towards mastery."""

    skills: ClassVar[tuple[Skill, ...]]
    """The skills that drills practise with it."""

    @classmethod
    @abstractmethod
    def practice(cls, skill: Skill, convention: Convention, mastery: float, rng: Random, count: int) -> list[Self]:
        """Questions for a drill to choose from. They are alike enough that its choice favours no answer."""

    def skills_shown(self, answer: Answer) -> dict[Skill, bool]:
        """The skills that this answer gives evidence of, and whether it speaks for or against each."""
        return {self.skills[0]: all(part.earned == 1 for part in self.parts(answer))}

    @property
    def probes(self) -> set[str]:
        """The wrong rules that would give a wrong answer here, and any edge case that this question is."""
        return {prediction.mistake for prediction in self.predictions()}


def guided_steps(exercise: Exercise) -> tuple[GuidedStep, ...]:
    return exercise.guided_steps if isinstance(exercise, Guided) else ()
