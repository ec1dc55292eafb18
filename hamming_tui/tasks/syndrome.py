"""Work out the syndrome of a received word."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from hamming_tui.engine.code import Check
from hamming_tui.engine.working import Step
from hamming_tui.picture import Picture
from hamming_tui.tasks.base.answer import Answer, Part, Prediction, bit_by_bit
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.exercise import beside
from hamming_tui.tasks.base.paper import PaperForm, Reply
from hamming_tui.tasks.base.prompts import BITS, Entry, Prompt
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.common.received_word import ReceivedWord
from hamming_tui.tasks.forms.bits import SyndromeOf
from hamming_tui.tasks.forms.form import Form
from hamming_tui.text.phrases import counted, named

SYNDROME = Skill("syndrome", "Find the syndrome", 8, 0.3, 0.1, ("syndrome-reversed", "parity-bit-twice"), is_core=False)


@dataclass(frozen=True)
class Syndrome(ReceivedWord):
    task = title = "syndrome"
    has_short_answer = True
    skills = (SYNDROME,)
    damage = {SYNDROME: {"none": 1, "data": 7, "parity": 2}}

    def _particulars(self) -> tuple[str, ...]:
        return (*super()._particulars(), *(str(check.position) for check in self.code.syndrome_checks))

    @property
    def wording(self) -> str:
        order = ", ".join(check.label for check in self.code.syndrome_checks)
        asked = (
            f"{self._from_memory} Find the syndrome." if self.stored else f"Find the syndrome of {self._bits_as_asked}."
        )
        return f"{asked} Its bits are for checks {order}."

    @cached_property
    def solution(self) -> Answer:
        return Answer(self.code.syndrome(self.word))

    @cached_property
    def working(self) -> list[Step]:
        steps = [step for step in self._decoding_steps() if not (step.check and step.check.overall)]
        return steps[: [step.kind for step in steps].index("syndrome") + 1]

    @property
    def report(self) -> dict[str, object]:
        return super().report | {"syndrome": self.solution.value}

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        shown = "Type the syndrome (1 for a check that fails, 0 for one that is ok):"
        return Prompt(self.task, "The syndrome, in bits", shown, Entry.BOX, keypad=BITS)

    @property
    def form(self) -> Form:
        return SyndromeOf(self.code, self.word)

    def graded_picture(self, answer: Answer) -> Picture:
        return replace(self._checked_picture(), suspect=None, footnote=f"syndrome {self.solution.value}")

    @property
    def paper(self) -> PaperForm:
        return self._paper_with(Reply("Syndrome:", "long"))

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        return bit_by_bit(answer.value, self.solution.value)

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        code, word = self.code, self.word
        yield from self._convention_rules()
        remedy = f"The first bit of the syndrome is for {code.syndrome_checks[0].name}."
        yield Prediction("syndrome-reversed", self.solution.value[::-1], remedy=remedy)
        for check in code.inner_checks:
            miscounted = code.syndrome(code.flip(word, check.position))
            yield Prediction("miscounted-check", miscounted, detail=check.name, check=check)
        set_bits = [check.position for check in code.inner_checks if code.bit(word, check.position) == "1"]
        yield Prediction("parity-bit-twice", code.syndrome(code.flip(word, *set_bits)))

    def right_answer(self, answer: Answer) -> str:
        return f"The syndrome is {beside(self.solution.value, answer.value)}."

    def _checks_missed(self, answer: Answer) -> tuple[Check, ...]:
        bits = zip(self.code.syndrome_checks, answer.value, self.solution.value, strict=True)
        missed = {check for check, given, right in bits if given != right}
        return tuple(check for check in self.code.inner_checks if check in missed)

    def facts(self, answer: Answer) -> list[str]:
        if len(answer.value) != len(self.solution.value):
            return [f"You gave {counted(len(answer.value), 'bit')}, but the syndrome has one for each check."]
        return [f"You have the wrong bit for {named('check', (check.label for check in self._checks_missed(answer)))}."]

    def doubts(self, answer: Answer) -> Doubts | None:
        fits = len(answer.value) == len(self.solution.value)
        return Doubts(self.code, self.word, self._checks_missed(answer)) if fits else None
