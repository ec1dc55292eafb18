"""One learner on one exercise. The quiz, the drill and plain mode all drive this object."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from hamming_tui.engine.code import Check
from hamming_tui.engine.working import Step
from hamming_tui.picture import Picture
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.extras import Diagnosed, Drawn, Guided, guided_steps
from hamming_tui.tasks.base.prompts import GuidedStep, Prompt, Work
from hamming_tui.tasks.forms.form import LikelySlip
from hamming_tui.text.errors import InputError
from hamming_tui.tutor import feedback
from hamming_tui.tutor.draft import Draft
from hamming_tui.tutor.grading import Grade, Past, grade
from hamming_tui.tutor.inquiry import Inquiry


class Remark(NamedTuple):
    """What is said about the reply to a guided step."""

    right: bool
    text: str

    @property
    def verdict(self) -> str:
        return "Correct." if self.right else "Not correct."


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
        self.past: Past = {}
        self.inquiry: Inquiry | None = None
        """The questions of "show me what you did", once the learner has asked for them."""
        self._sent_back: set[Answer] = set()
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
            first_part = exercise.form.read_cells(saved.answer, "")
            if not exercise.form.is_complete(first_part):
                attempt.answer = first_part
        return attempt

    @property
    def unfinished(self) -> Unfinished:
        answer_cell, _ = self.exercise.form.cells(self.answer) if self.answer else ("", "")
        return Unfinished(self.hints, self.guided, answer_cell)

    @property
    def prompt(self) -> Prompt | None:
        """What is wanted next; None when the question is answered, and no inquiry is going on."""
        if self.grade:
            return self.inquiry.prompt if self.inquiry else None
        return self.asking.prompt if self.asking else self.exercise.prompt(self.answer, self.level)

    @property
    def asking(self) -> GuidedStep | None:
        """The step that the guided level asks about next."""
        if self.level != "guided" or self.answer:
            return None
        return next((step for step in guided_steps(self.exercise) if step not in self.steps), None)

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
        if not isinstance(self.exercise, Drawn):
            return None
        if prompt := self.prompt:
            picture = self.inquiry.picture(self.draft.word) if self.inquiry else self.exercise.open_picture(self._work)
            return picture and replace(picture, editable=prompt.in_grid)
        assert self.answer and self.grade
        found = self.inquiry.finding_picture() if self.inquiry else None
        picture = found or self.exercise.graded_picture(self.answer)
        return picture and replace(picture, crowded=not self.grade.right)

    @property
    def reminder(self) -> str:
        """A rule that the guided level keeps in view."""
        return self.exercise.reminder if self.level == "guided" and isinstance(self.exercise, Guided) else ""

    @property
    def _work(self) -> Work:
        word = self.answer.value if self.answer else self.draft.word
        asking = self.asking.step if self.asking else None
        worked = tuple(each.step for each in self.steps)
        return Work(self.level, word, asking, worked, tuple(self.hinted))

    @property
    def slips(self) -> int:
        return len([step for step, reply in self.steps.items() if reply != step.right])

    @property
    def can_withdraw(self) -> bool:
        return self.answer is not None and self.grade is None

    def reply(self, text: str) -> Remark | None:
        """Take the next part of the answer. An unreadable reply raises `InputError` and changes nothing."""
        if self.prompt is None:
            raise InputError("This question is already answered.")
        if not text.strip():
            raise InputError("You have not typed anything yet.")
        if self.inquiry and self.grade:
            self.inquiry.reply(text)
            self.grade = self.inquiry.amended(self.grade)
            return None
        if asking := self.asking:
            return self._take_step(asking, text)
        self.answer = self._take(text)
        if self.exercise.form.is_complete(self.answer):
            self._finish(self.answer)
        return None

    @property
    def doubts(self) -> Doubts | None:
        """What an inquiry would ask about. None once it has ended, or if this kind has no working to ask about."""
        if self.answer is None or self.grade is None or self.grade.right or not isinstance(self.exercise, Diagnosed):
            return None
        return None if self.inquiry and self.inquiry.finding else self.exercise.doubts(self.answer)

    def inquire(self) -> None:
        if self.grade and (doubts := self.doubts):
            self.inquiry = Inquiry(self.exercise, doubts, self.grade.findings, self._checks_worked())

    def drop_inquiry(self) -> None:
        """The learner stops before the slip is found. They can start again."""
        if self.inquiry and not self.inquiry.finding:
            self.inquiry = None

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
        step = at_hand[0] if at_hand else unseen[0]
        self.hinted.append(step)
        if not self.grade:
            self.hints += 1
        return [step]

    def feedback(self) -> list[str]:
        """A headline, the right answer, and then how a wrong one may have come about."""
        if not (self.answer and self.grade):
            return []
        return [
            feedback.headline(self.grade),
            self.exercise.right_answer(self.answer),
            *feedback.diagnosis(self.exercise, self.answer, self.grade),
        ]

    def _take(self, text: str) -> Answer:
        """What looks like a slip of the hand is sent back once, unless a wrong rule gives it."""
        try:
            return self.exercise.form.take(text, self.answer)
        except LikelySlip as slip:
            if slip.answer in self._sent_back or self._follows_a_wrong_rule(slip.answer):
                return slip.answer
            self._sent_back.add(slip.answer)
            offer = "If you stand by it, enter it again, and it will be marked."
            raise LikelySlip(f"{slip} {offer}", slip.answer) from None

    def _follows_a_wrong_rule(self, answer: Answer) -> bool:
        """Looks at the part of the answer that was given last."""
        rules = self.exercise.predictions(answer) if isinstance(self.exercise, Diagnosed) else []
        if answer.data is None:
            return any(rule.value == answer.value for rule in rules)
        return any(rule.data == answer.data for rule in rules)

    def _checks_worked(self) -> dict[Check, bool]:
        return {each.step.check: reply == each.right for each, reply in self.steps.items() if each.step.check}

    def _finish(self, answer: Answer) -> None:
        self.answer = answer
        self.grade = grade(self.exercise, answer, self._checks_worked(), self.past)

    def _take_step(self, asked: GuidedStep, text: str) -> Remark:
        assert isinstance(self.exercise, Guided)
        self.steps[asked], self.guided = asked.read(text), True
        if not self.asking and (answer := self.exercise.answer_from_steps(list(self.steps.values()))):
            self._finish(answer)
        return Remark(self.steps[asked] == asked.right, asked.step.text)
