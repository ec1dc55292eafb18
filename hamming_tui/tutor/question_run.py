"""What a quiz and a drill have in common, so that one screen and one plain loop serve both."""

from abc import ABC, abstractmethod

from hamming_tui.engine.working import Step
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.attempt import Attempt, Remark
from hamming_tui.tutor.grading import Past
from hamming_tui.tutor.round_plan import NO_RULES


class QuestionRun(ABC):
    attempt: Attempt
    """The question at hand."""
    over: bool = False
    """Whether the summary stands in place of a question."""
    rules = NO_RULES

    def reply(self, text: str) -> Remark | None:
        if self.attempt.grade:
            self.reply_to_inquiry(self.attempt, text)
            return None
        self.attempt.past = self._past()
        remark = self.attempt.reply(text)
        if self.attempt.grade:
            self._graded()
        else:
            self._progressed()
        return remark

    def reply_to_inquiry(self, attempt: Attempt, text: str) -> None:
        """`attempt` may be the one before: in plain mode, the next question is already posed."""
        attempt.reply(text)
        if attempt.prompt is None:
            self._found_out(attempt)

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

    def _found_out(self, attempt: Attempt) -> None:  # noqa: B027
        """Called when an inquiry has found the mistake, for a run that saves its results."""

    def _past(self) -> Past:
        return {}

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

    @property
    @abstractmethod
    def tally(self) -> str:
        """The marks earned, out of those that could be."""

    @abstractmethod
    def summary(self) -> list[str]:
        """Sentences, of which the last gives the score."""
