"""One learner on one exercise. The quiz, the drill and plain mode all drive this object."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from hamming_tui.engine.code import Check
from hamming_tui.engine.working import Step
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.picture import Picture
from hamming_tui.tasks.base.prompts import GuidedStep, Prompt, Work
from hamming_tui.text.errors import InputError
from hamming_tui.tutor import feedback
from hamming_tui.tutor.draft import Draft
from hamming_tui.tutor.grading import Grade, grade


class Remark(NamedTuple):
    """What is said about the reply to a guided step."""

    right: bool
    text: str

    @property
    def verdict(self) -> str:
        return "Yes." if self.right else "No."


class Unfinished(NamedTuple):
    """What must outlast a restart while a question is open: the help taken, and the first part of the answer."""

    hints: int = 0
    guided: bool = False
    answer: str = ""
    """As it stands in the `answer` cell of a sheet."""


class Attempt:
    """Asks for one thing at a time (`prompt`), takes it as text (`reply`), and ends with a `grade`."""

    def __init__(self, exercise: Exercise, level: str = "lines") -> None:
        self.exercise = exercise
        self.level = level
        self.steps: dict[GuidedStep, str] = {}
        """The replies to the guided steps."""
        self.hinted: list[Step] = []
        self.hints = 0
        self.guided = False
        """Whether any guided step was answered."""
        self.answer: Answer | None = None
        self.grade: Grade | None = None
        self._drafts: dict[Prompt | None, Draft] = {}

    @classmethod
    def restored(cls, exercise: Exercise, answer: Answer, hints: int, guided: bool = False) -> "Attempt":
        attempt = cls(exercise)
        attempt.hints, attempt.guided = hints, guided
        attempt._finish(answer)
        return attempt

    @classmethod
    def resumed(cls, exercise: Exercise, saved: Unfinished) -> "Attempt":
        attempt = cls(exercise)
        attempt.hints, attempt.guided = saved.hints, saved.guided
        with suppress(InputError):
            if saved.answer and not exercise.is_complete(answer := exercise.take(saved.answer, None)):
                attempt.answer = answer
        return attempt

    @property
    def unfinished(self) -> Unfinished:
        return Unfinished(self.hints, self.guided, self.exercise.cells(self.answer)[0] if self.answer else "")

    @property
    def prompt(self) -> Prompt | None:
        """What is wanted next; None when the question is answered."""
        if self.grade:
            return None
        return self.asking.prompt if self.asking else self.exercise.prompt(self.answer, self.level)

    @property
    def asking(self) -> GuidedStep | None:
        """The step that the guided level asks about next."""
        if self.level != "guided" or self.answer:
            return None
        return next((step for step in self.exercise.guided_steps if step not in self.steps), None)

    @property
    def draft(self) -> Draft:
        """The reply that is being made. Each prompt keeps its own, so going back loses nothing."""
        prompt = self.prompt
        if prompt not in self._drafts:
            self._drafts[prompt] = Draft(self.exercise, prompt)
        return self._drafts[prompt]

    @property
    def picture(self) -> Picture | None:
        """While the question is open, it shows no more than the level of help, the steps and the hints allow."""
        if self.answer and self.grade:
            graded = self.exercise.graded_picture(self.answer)
            return graded and replace(graded, crowded=not self.grade.right)
        word = self.answer.value if self.answer else self.draft.word
        asking, worked = self.asking.step if self.asking else None, tuple(each.step for each in self.steps)
        picture = self.exercise.open_picture(Work(self.level, word, asking, worked, tuple(self.hinted)))
        return picture and replace(picture, editable=bool(self.prompt and self.prompt.in_grid))

    @property
    def slips(self) -> int:
        return sum(reply != step.right for step, reply in self.steps.items())

    @property
    def can_withdraw(self) -> bool:
        return self.answer is not None and self.grade is None

    def reply(self, text: str) -> Remark | None:
        """Take the next part of the answer. An unreadable reply raises `InputError` and changes nothing."""
        if self.grade:
            raise InputError("This question is already answered.")
        if not text.strip():
            raise InputError("Nothing was entered yet.")
        if asking := self.asking:
            return self._take_step(asking, text)
        self.answer = self.exercise.take(text, self.answer)
        if self.exercise.is_complete(self.answer):
            self._finish(self.answer)
        return None

    def withdraw(self) -> None:
        """Take back the first part of an answer. It is not graded until the second part is in."""
        if self.can_withdraw:
            self.draft.text = ""
            self.answer = None

    def hint(self) -> list[Step]:
        """The next step of the working; when there is none left, all of it."""
        working, seen = self.exercise.working, [*self.hinted, *(each.step for each in self.steps)]
        unseen = [step for step in working if step not in seen]
        if not unseen:
            return working
        at_hand = [step for step in unseen if self.prompt and step.kind == self.prompt.first_hint]
        self.hinted.append((at_hand or unseen)[0])
        self.hints += not self.grade
        return self.hinted[-1:]

    def feedback(self) -> list[str]:
        """A headline, the right answer, and then how a wrong one may have come about."""
        if not (self.answer and self.grade):
            return []
        return [
            feedback.headline(self.grade),
            self.exercise.right_answer(self.answer),
            *feedback.diagnosis(self.exercise, self.answer, self.grade, self._checks_worked()),
        ]

    def _checks_worked(self) -> dict[Check, bool]:
        return {each.step.check: reply == each.right for each, reply in self.steps.items() if each.step.check}

    def _finish(self, answer: Answer) -> None:
        self.answer = answer
        self.grade = grade(self.exercise, answer, self._checks_worked())

    def _take_step(self, asked: GuidedStep, text: str) -> Remark:
        self.steps[asked], self.guided = asked.read(text), True
        if not self.asking and (answer := self.exercise.answer_from_steps(list(self.steps.values()))):
            self._finish(answer)
        return Remark(self.steps[asked] == asked.right, asked.step.text)
