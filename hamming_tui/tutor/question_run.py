"""What a quiz and a drill have in common, so that one screen and one plain loop serve both."""

from abc import ABC, abstractmethod

from hamming_tui.engine.working import Step
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.attempt import Attempt, Remark
from hamming_tui.tutor.round_plan import NO_RULES


class QuestionRun(ABC):
    attempt: Attempt
    """The question at hand."""
    over: bool = False
    """Whether the summary stands in place of a question."""
    rules = NO_RULES

    def reply(self, text: str) -> Remark | None:
        remark = self.attempt.reply(text)
        if self.attempt.grade:
            self._graded()
        else:
            self._progressed()
        return remark

    def hint(self) -> list[Step]:
        if not self.rules.hints:
            raise InputError("This quiz gives no hints.")
        steps = self.attempt.hint()
        self._progressed()
        return steps

    def withdraw(self) -> None:
        self.attempt.withdraw()
        self._progressed()

    def _progressed(self) -> None:  # noqa: B027
        """Called when the open question's `unfinished` may have changed, for a run that saves it."""

    @abstractmethod
    def _graded(self) -> None: ...

    @abstractmethod
    def advance(self) -> None:
        """Go on to the next question that wants an answer, or to the summary."""

    @abstractmethod
    def finish(self) -> None:
        """Go to the summary."""

    @abstractmethod
    def set_level(self, level: str) -> None: ...

    @property
    @abstractmethod
    def heading(self) -> str:
        """Where the learner is, in words."""

    @abstractmethod
    def summary(self) -> list[str]:
        """Sentences, of which the last gives the score."""
