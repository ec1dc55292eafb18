"""Work out the syndrome of a received word."""

from collections.abc import Collection, Iterator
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
    skills = (SYNDROME,)
    damage = {SYNDROME: {"none": 1, "data": 7, "parity": 2}}

    def _particulars(self) -> tuple[str, ...]:
        return (*super()._particulars(), *(str(check.position) for check in self.code.syndrome_checks))

    @property
    def wording(self) -> str:
        asked = f"Find the syndrome of {self._bits_as_asked}."
        if self.stored:
            asked = f"{self._from_memory} Find the syndrome."
        return f"{asked} Its bits are {self._order}."

    @property
    def _order(self) -> str:
        book, checks = self.convention.book, self.code.book_syndrome_checks
        if book and book.syndrome_names:
            return self.code.syndrome_order
        return f"for checks {', '.join('overall' if check.overall else check.label for check in checks)}"

    @cached_property
    def solution(self) -> Answer:
        return Answer(self.code.book_syndrome(self.word))

    @cached_property
    def working(self) -> list[Step]:
        asked = self.code.book_syndrome_checks
        steps = [step for step in self._decoding_steps() if step.check is None or step.check in asked]
        kinds = [step.kind for step in steps]
        return steps[: kinds.index("syndrome") + 1]

    @property
    def report(self) -> dict[str, object]:
        return super().report | {"syndrome": self.code.syndrome(self.word)}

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

    def _checks_in(self, value: str) -> tuple[Check, ...]:
        """The check of each bit. Where the book has a row of all ones, an answer may leave that row's bit out."""
        code = self.code
        return code.syndrome_checks if len(value) == len(code.syndrome_checks) else code.book_syndrome_checks

    def _right_like(self, value: str) -> str:
        """The right syndrome, with the overall bit only if `value` has it."""
        return _bits_for(self._checks_in(value), self.code.failing(self.word))

    def accepts(self, value: str) -> bool:
        return value == self._right_like(value)

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        return bit_by_bit(answer.value, self._right_like(answer.value))

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        code, checks = self.code, self._checks_in(answer.value)
        failing = set(code.failing(self.word))
        for rule in self._convention_rules():
            bits = zip(code.book_syndrome_checks, rule.value or "", strict=True)
            yield rule._replace(value="".join(bit for check, bit in bits if check in checks))
        remedy = f"The first bit of the syndrome is for {checks[0].name}."
        yield Prediction("syndrome-reversed", _bits_for(checks, failing)[::-1], remedy=remedy)
        for check in code.checks:
            if check in checks:
                yield Prediction(
                    "miscounted-check", _bits_for(checks, failing ^ {check}), detail=check.name, check=check
                )
        counted_twice = {check for check in code.inner_checks if code.bit(self.word, check.position) == "1"}
        yield Prediction("parity-bit-twice", _bits_for(checks, failing ^ counted_twice))

    def right_answer(self, answer: Answer) -> str:
        right, given = self.solution.value, answer.value
        if given != right and len(given) == len(self.code.syndrome_checks) < len(right):
            return f"The syndrome is {right}. Without the overall bit it is {beside(self._right_like(given), given)}."
        return f"The syndrome is {beside(right, given)}."

    def _fits(self, answer: Answer) -> bool:
        return len(answer.value) == len(self._checks_in(answer.value))

    def _checks_missed(self, answer: Answer) -> tuple[Check, ...]:
        bits = zip(self._checks_in(answer.value), answer.value, self._right_like(answer.value), strict=True)
        missed = {check for check, given, right in bits if given != right}
        return tuple(check for check in self.code.checks if check in missed)

    def facts(self, answer: Answer) -> list[str]:
        if not self._fits(answer):
            return [f"You gave {counted(len(answer.value), 'bit')}, but the syndrome has {len(self.solution.value)}."]
        missed = self._checks_missed(answer)
        labels = [check.label for check in missed if not check.overall]
        names = [named("check", labels)] if labels else []
        names += [check.name for check in missed if check.overall]
        return [f"You have the wrong bit for {', and for '.join(names)}."]

    def doubts(self, answer: Answer) -> Doubts | None:
        return Doubts(self.code, self.word, self._checks_missed(answer)) if self._fits(answer) else None


def _bits_for(checks: tuple[Check, ...], failing: Collection[Check]) -> str:
    return "".join("1" if check in failing else "0" for check in checks)
