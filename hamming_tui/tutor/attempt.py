"""One learner on one exercise. The quiz, the drill and plain mode all drive this object."""

from hamming_tui.engine.bits import parse_bits
from hamming_tui.engine.code import Check
from hamming_tui.engine.working import Step
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, quoted
from hamming_tui.tutor import feedback
from hamming_tui.tutor.answers import FORMS, is_word, read_answer, read_bits, read_verdict
from hamming_tui.tutor.draft import Draft
from hamming_tui.tutor.exercise import ERROR, OK, UNCORRECTABLE, Answer, Exercise
from hamming_tui.tutor.grading import Grade, grade


class Attempt:
    """Asks for one thing at a time (`stage`), takes it as text (`reply`), and ends with a `grade`."""

    def __init__(self, exercise: Exercise, level: str = "lines") -> None:
        self.exercise = exercise
        self.level = level
        self.draft = Draft(exercise)
        self.steps: dict[Check, bool] = {}
        self.hinted: list[Step] = []
        self.hints = 0
        self.answer: Answer | None = None
        self.grade: Grade | None = None
        self.withdraw_repair()

    @classmethod
    def restored(cls, exercise: Exercise, answer: Answer, hints: int) -> "Attempt":
        attempt = cls(exercise)
        attempt.hints = hints
        attempt._finish(answer)
        return attempt

    @property
    def stage(self) -> str:
        """done; check or parity (the guided steps); data; or the task's own name."""
        if self.grade:
            return "done"
        if self.answer:
            return "data"
        if self.check:
            return "parity" if self.exercise.task == "encode" else "check"
        return self.exercise.task

    @property
    def check(self) -> Check | None:
        """The check that the guided level asks about next."""
        if self.level != "guided" or self.answer or self.exercise.task == "size":
            return None
        return next((check for check in self.exercise.code.checks if check not in self.steps), None)

    @property
    def prompt(self) -> str:
        if check := self.check:
            wanted = self.exercise.convention.parity
            if self.stage == "parity":
                return f"Which bit at position {check.position} gives {check.name} an {wanted} count of ones?"
            return f"Count the ones in {check.name}. Is it ok, or does it fail?"
        return {
            "correct": f"Your repair ({FORMS['correct']})",
            "detect": f"Your verdict ({FORMS['detect']})",
            "encode": "The codeword",
            "size": "The number of parity bits",
            "data": "The data",
            "done": "",
        }[self.stage]

    def step_for(self, check: Check) -> Step:
        return next(step for step in self.exercise.working if step.check is check)

    def reply(self, text: str) -> str:
        """Take the next part of the answer, and return what there is to say about a guided step.

        An unreadable or incomplete reply raises `InputError` and changes nothing.
        """
        if self.grade:
            raise InputError("This question is already answered.")
        if not text.strip():
            raise InputError("Nothing was entered yet.")
        if check := self.check:
            return self._take_step(check, text)
        if self.answer:
            answer = self.answer._replace(data=read_bits(text, self.exercise.code.data_length))
            self._require_length("data", answer.data or "", self.exercise.code.data_length, answer)
            self._finish(answer)
            return ""
        answer = read_answer(self.exercise, text)
        if self.exercise.task == "encode":
            self._require_length("codeword", answer.value, self.exercise.code.length, answer)
        if self.exercise.task == "correct" and answer.value != UNCORRECTABLE:
            self._require_repair(answer)
            self.answer = answer
        else:
            self._finish(answer)
        return ""

    def withdraw_repair(self) -> None:
        """Go back from the data to the repair, which is not graded until the data is in."""
        if not self.grade:
            given = self.exercise.task == "data"
            self.answer = Answer(self.exercise.solution.value) if given else None

    def hint(self) -> list[Step]:
        """The next step of the working; when there is none left, all of it."""
        working = self.exercise.working
        unseen = [step for step in working if step not in self.hinted and step.check not in self.steps]
        if not unseen:
            return working
        at_hand = [step for step in unseen if step.kind == "places" and self.stage == "data"]
        self.hinted.append((at_hand or unseen)[0])
        self.hints += not self.grade
        return self.hinted[-1:]

    def feedback(self) -> list[str]:
        """A headline, the right answer, and then how a wrong one may have come about."""
        if not (self.answer and self.grade):
            return []
        return [
            feedback.headline(self.exercise, self.answer, self.grade),
            feedback.right_answer(self.exercise, self.answer),
            *feedback.diagnosis(self.exercise, self.answer, self.grade, self.steps),
        ]

    def _finish(self, answer: Answer) -> None:
        self.answer = answer
        self.grade = grade(self.exercise, answer, self.steps)

    def _take_step(self, check: Check, text: str) -> str:
        code, step = self.exercise.code, self.step_for(check)
        if self.stage == "parity":
            if (bit := parse_bits(text)) not in ("0", "1"):
                raise InputError("Give one bit: 0 or 1.")
            self.steps[check] = bit == code.bit(step.word, check.position)
            if not self.check:
                slips = [slipped.position for slipped, right in self.steps.items() if not right]
                self._finish(Answer(code.flip(step.word, *slips)))
        else:
            if (verdict := read_verdict(text)) not in (OK, ERROR):
                raise InputError(f"{quoted(text)} is not an answer here. Say ok or fail.")
            self.steps[check] = (verdict == ERROR) == (check in code.failing(step.word))
        return f"{'Yes.' if self.steps[check] else 'No.'} {step.text}"

    def _require_repair(self, answer: Answer) -> None:
        code = self.exercise.code
        if answer.value == ERROR and answer.position is None:
            raise InputError(f"Say which bit is bad: {FORMS['correct']}.")
        if answer.value == ERROR:
            first, last = sorted((code.positions[0], code.positions[-1]))
            raise InputError(f"There is no bit {answer.position}: positions run from {first} to {last}.")
        if not is_word(self.exercise, answer.value):
            could_be_position = len(answer.value) <= 4 and int(answer.value) in code.positions
            advice = f" For a position, write 'bit {int(answer.value)}'." if could_be_position else ""
            raise InputError(f"The word has {code.length} bits, and you gave {len(answer.value)}.{advice}")

    def _require_length(self, what: str, bits: str, length: int, answer: Answer) -> None:
        """A wrong length that a known wrong rule gives is an answer; any other is taken for a slip of the hand."""
        if len(bits) == length:
            return
        findings = grade(self.exercise, answer).findings
        if not any(bits in (finding.value, finding.data) for finding in findings):
            amount = "few" if len(bits) < length else "many"
            raise InputError(f"You gave {counted(len(bits), 'bit')}: too {amount} for the {what}. Mend it and go on.")
