"""Work out the check bits for some data, and give them alone."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hamming_tui.engine.code import mask_of
from hamming_tui.engine.working import Step
from hamming_tui.picture import BitRow, Picture
from hamming_tui.tasks.base.answer import Answer, Part, Prediction, bit_by_bit
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.exercise import beside
from hamming_tui.tasks.base.paper import BoxRow, PaperForm, Reply, rows_for_checks
from hamming_tui.tasks.base.prompts import BITS, Entry, Prompt, Work
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.common.encoding_facts import parity_fact
from hamming_tui.tasks.common.encoding_rules import parity_rules
from hamming_tui.tasks.encode import Encode
from hamming_tui.tasks.forms.bits import CheckBitsOf
from hamming_tui.tasks.forms.form import Form
from hamming_tui.text.phrases import counted


@dataclass(frozen=True)
class CheckBits(Encode):
    """An encoding whose answer leaves the data out. With the data put back, it is judged as one."""

    task = "check_bits"
    title = "check bits"
    skills = ()

    @cached_property
    def _encoding(self) -> Encode:
        return Encode(self.question, self.convention)

    def _as_codeword(self, answer: Answer) -> Answer:
        fits = len(answer.value) == len(self.code.checks)
        return Answer(self.code.assemble(self.question, answer.value) if fits else "")

    @property
    def wording(self) -> str:
        return f"Find the check bits for the data {self._bits_as_asked}, from left to right."

    @cached_property
    def solution(self) -> Answer:
        return Answer(self.code.check_bits(self._encoding.solution.value))

    @cached_property
    def working(self) -> list[Step]:
        *steps, last = self._encoding.working
        text = f"The codeword is {last.word}. Its check bits, from left to right, are {self.solution.value}."
        lit = mask_of(self.code.check_at)
        return [*steps, Step("verdict", "The check bits", text, last.word, judged=last.judged, lit=lit)]

    @property
    def report(self) -> dict[str, object]:
        return self._encoding.report | {"check_bits": self.solution.value}

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        return Prompt(self.task, "The check bits", "Type the check bits, from left to right:", Entry.BOX, keypad=BITS)

    @property
    def form(self) -> Form:
        return CheckBitsOf(self.code, self.question)

    def answer_from_steps(self, replies: list[str]) -> Answer:
        return Answer(self.code.check_bits(super().answer_from_steps(replies).value))

    def open_picture(self, work: Work) -> Picture | None:
        if work.asking or work.level == "bare":
            return super().open_picture(work)
        word = self.working[max([1, *map(self.working.index, (*work.hinted, *work.worked))])].word
        row = BitRow("codeword", word, mask_of(self.code.check_at), main=True)
        return Picture(self.code, (row,), word, self.code.checks)

    def graded_picture(self, answer: Answer) -> Picture:
        return self._encoding.graded_picture(self._as_codeword(answer))

    @property
    def paper(self) -> PaperForm:
        rows = (BoxRow("codeword", "work"), *rows_for_checks(self.code))
        return PaperForm(self.code.positions, rows, (Reply("Check bits:", "long"),))

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        return bit_by_bit(answer.value, self.solution.value)

    def skills_shown(self, answer: Answer) -> dict[Skill, bool]:
        return self._encoding.skills_shown(self._as_codeword(answer))

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        code = self.code
        yield from self._convention_rules()
        yield Prediction("check-bits-reversed", self.solution.value[::-1])
        for whole in parity_rules(code, self.question):
            if whole.value and self._is_word(whole.value):
                yield whole._replace(value=code.check_bits(whole.value))
        if code.overall:
            inner = [position for position in code.positions if position in code.check_at]
            column, right = inner.index(code.overall.position), self.solution.value
            yield Prediction("overall-omitted", right[:column] + right[column + 1 :])

    def right_answer(self, answer: Answer) -> str:
        return f"The check bits are {beside(self.solution.value, answer.value)}."

    def facts(self, answer: Answer) -> list[str]:
        if len(answer.value) != len(self.code.checks):
            return [f"You gave {counted(len(answer.value), 'bit')}, but there are {len(self.code.checks)} check bits."]
        return [parity_fact(self.code, self._as_codeword(answer).value, self._encoding.solution.value)]

    def doubts(self, answer: Answer) -> Doubts | None:
        return self._encoding.doubts(self._as_codeword(answer))
