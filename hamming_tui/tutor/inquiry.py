"""Show me what you did: a few questions after a wrong answer, with their pictures. `tracing` chooses the questions."""

from collections.abc import Iterable
from dataclasses import replace

from hamming_tui.engine.code import mask_of, positions_in
from hamming_tui.picture import BitRow, Picture, marks_at, picked_row
from hamming_tui.tasks.base.answer import Prediction
from hamming_tui.tasks.base.doubts import Doubts, Stage
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.prompts import Prompt
from hamming_tui.tutor.grading import ChecksWorked, Grade
from hamming_tui.tutor.tracing import Finding, Tracer


class Inquiry:
    """Asks for one thing at a time (`prompt`) until it has a `finding`."""

    def __init__(self, exercise: Exercise, doubts: Doubts, guesses: Iterable[Prediction], worked: ChecksWorked) -> None:
        self._doubts, self._code = doubts, doubts.code
        self.finding: Finding | None = None
        self._tracer = Tracer(exercise, doubts, guesses, worked)
        self._script = self._tracer.trace()
        self._question = next(self._script)

    @property
    def prompt(self) -> Prompt | None:
        return None if self.finding else self._question.prompt

    def reply(self, text: str) -> None:
        """An unreadable reply raises `InputError` and changes nothing."""
        value = self._question.read(text)
        try:
            self._question = self._script.send(value)
        except StopIteration as end:
            self.finding = end.value

    def amended(self, grade: Grade) -> Grade:
        """The marks stay, and the finding takes the place of the guesses."""
        if self.finding is None:
            return grade
        if self._doubts.stage is Stage.READING:
            grade = replace(grade, findings=())  # Even the guesses about the data have been asked about.
        return grade.having_seen(self.finding.mistake, self.finding.text)

    def picture(self, picked: str) -> Picture | None:
        """The word without its lines, which would show what the learner should have done."""
        question = self._question
        word = self._tracer.word_counted(question.check)
        if len(word) != self._code.length:
            return None
        rows = [BitRow(self._word_label, word, main=not picked)]
        label = "you counted" if question.check else "your data"
        if picked:
            rows.append(picked_row(self._code, label, picked))
        elif question.lit:
            rows.append(picked_row(self._code, label, marks_at(self._code, question.lit))._replace(main=False))
        return Picture(self._code, tuple(rows), word, lit=question.lit)

    def finding_picture(self) -> Picture | None:
        """What the learner counted, over the line of that check."""
        if self.finding is None or (check := self.finding.check) is None:
            return None
        code, word, counted = self._code, self._doubts.word, self.finding.counted
        # The check's own bit may be counted or not.
        differing = positions_in(counted ^ check.mask)
        wrongly_taken = mask_of(position for position in differing if position != check.position)
        rows = (
            BitRow(self._word_label, word, main=True),
            BitRow("you counted", marks_at(code, counted), wrongly_taken, "bad"),
        )
        return Picture(code, rows, word, (check,), (check,), focus=check)

    @property
    def _word_label(self) -> str:
        return {Stage.CHECKING: "received", Stage.READING: "codeword"}.get(self._doubts.stage, "your word")
