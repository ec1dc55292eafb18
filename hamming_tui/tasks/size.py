"""How many parity bits do so many data bits need?"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Self

from hamming_tui.engine.code import MAX_SIZE_QUESTION, parity_bits
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.reports import size_report
from hamming_tui.engine.working import Step, size_steps, size_trial
from hamming_tui.tasks.base.answer import Answer, Prediction
from hamming_tui.tasks.base.exercise import Recipe
from hamming_tui.tasks.base.extras import Drawn, Drilled, Guided
from hamming_tui.tasks.base.file_keys import FileKeys
from hamming_tui.tasks.base.mistakes import TOO_MANY_PARITY_BITS
from hamming_tui.tasks.base.paper import PaperForm, Reply
from hamming_tui.tasks.base.prompts import DIGITS, Button, Entry, GuidedStep, Prompt
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.forms.count import Count
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.typed import read_yes_or_no
from hamming_tui.text.phrases import counted

_RANDOM_UP_TO = 128
"""Students' questions depend on this default, so it must never change."""
_FURTHEST_MISCOUNT = 3
_LARGEST_ANSWER = ((0.2, 4), (0.5, 6), (float("inf"), 10))
"""In a drill, for a learner whose mastery is below each figure."""
_JUST_FITS, _JUST_TOO_MANY = "just-fits", "just-too-many"
"""The two sides of the step from r parity bits to r + 1. A wrong form of the rule shows only there."""
_TRIAL_BUTTONS = (Button("o", "It is enough", "yes"), Button("f", "It is too small", "no"))


@dataclass(frozen=True)
class Size(Drawn, Guided, Drilled):
    """The question is the number of data bits. It is about no layout in particular."""

    task = title = "size"
    random_keys = ("data_bits",)
    skills = (Skill("size", "Count the parity bits", 1, 0.25, 0.3, (_JUST_FITS, _JUST_TOO_MANY)),)

    @classmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> Self | None:
        data_bits = keys.number(cls.task, 1, MAX_SIZE_QUESTION)
        return cls._asking(data_bits, convention) if data_bits else None

    @classmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe:
        most = keys.number("data_bits", 1, MAX_SIZE_QUESTION) or _RANDOM_UP_TO
        return Recipe(most, lambda draws: cls._asking(1 + draws.below(most), convention))

    @classmethod
    def practice(cls, skill: Skill, convention: Convention, mastery: float, rng: Random, count: int) -> list[Self]:
        """Every answer in range is as likely as any other, and the edges come up often."""
        largest = next(largest for below, largest in _LARGEST_ANSWER if mastery < below)
        answer = rng.randint(3, largest)
        fewest, most = 2 ** (answer - 1) - answer + 1, 2**answer - answer - 1
        choices = (fewest, 2 ** (answer - 1), most, rng.randint(fewest, most), rng.randint(fewest, most))
        return [cls._asking(rng.choice(choices), convention)]

    @classmethod
    def _asking(cls, data_bits: int, convention: Convention) -> Self:
        return cls(str(data_bits), convention.without_layout())

    @property
    def data_bits(self) -> int:
        return int(self.question)

    @property
    def wording(self) -> str:
        return f"How many parity bits does a word with {counted(self.data_bits, 'data bit')} need?"

    @property
    def brief_wording(self) -> str:
        return f"parity bits for {counted(self.data_bits, 'data bit')}"

    @property
    def setting(self) -> str:
        if self.convention.has_overall:
            return "Hamming code with SECDED, so count the overall bit too"
        return "Hamming code"

    @property
    def question_cell(self) -> str:
        return self.question  # A number, even where it looks like bits.

    @cached_property
    def solution(self) -> Answer:
        return Answer(str(parity_bits(self.data_bits, self.convention)))

    @cached_property
    def working(self) -> list[Step]:
        return size_steps(self.data_bits, self.convention)

    @property
    def report(self) -> dict[str, object]:
        return size_report(self.data_bits, self.convention)

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        return Prompt("size", "The number of parity bits", "Type the number of parity bits:", Entry.BOX, keypad=DIGITS)

    @property
    def form(self) -> Form:
        return Count("parity")

    @property
    def _count(self) -> int:
        """The parity bits without the overall one."""
        return int(self.solution.value) - self._overall_bits

    @property
    def _overall_bits(self) -> int:
        return 1 if self.convention.has_overall else 0

    @cached_property
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        """Values of r are tried in turn, from one that is surely too small."""

        def ask(count: int) -> GuidedStep:
            words = f"Try r = {count} parity bits. Is 2^{count} at least {self.data_bits} + {count} + 1?"
            step = Step("size", f"Try r = {count}", size_trial(self.data_bits, count))
            right = "yes" if count == self._count else "no"
            return GuidedStep(step, Prompt("trial", words, buttons=_TRIAL_BUTTONS), read_yes_or_no, right)

        first = max(2, self.data_bits.bit_length() - 1)
        return tuple(ask(count) for count in range(first, self._count + 1))

    @property
    def reminder(self) -> str:
        return "For k data bits, find the smallest r with 2^r >= k + r + 1."

    @property
    def banner(self) -> tuple[str, str]:
        return counted(self.data_bits, "data bit"), f"{self.solution.value} parity bits"

    @property
    def paper(self) -> PaperForm:
        return PaperForm(replies=(Reply("Parity bits:", "short"),))

    @property
    def _edges(self) -> set[str]:
        count, bits = self._count, self.data_bits
        is_edge = {_JUST_FITS: 2**count == bits + count + 1, _JUST_TOO_MANY: 2 ** (count - 1) == bits + count - 1}
        return {edge for edge, is_one in is_edge.items() if is_one}

    @property
    def probes(self) -> set[str]:
        return super().probes | self._edges

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        right = int(self.solution.value)
        if self.convention.has_overall:
            yield Prediction("overall-omitted", str(right - 1))
        log_rounded_up, log_rounded_down = (self.data_bits - 1).bit_length(), self.data_bits.bit_length() - 1
        rules = [
            (logarithm + self._overall_bits, "take log2 of the data length")
            for logarithm in {log_rounded_up, log_rounded_down}
        ]
        if _JUST_TOO_MANY in self._edges:
            rules.append((right - 1, "forget the + 1 in the rule"))
        if _JUST_FITS in self._edges:
            rules.append((right + 1, "use > in place of >= in the rule"))
        explained = {count for count, _ in rules}
        for count in range(max(0, right - _FURTHEST_MISCOUNT), right + _FURTHEST_MISCOUNT + 1):
            if count not in explained:
                rules.append((count, f"{'stop before' if count < right else 'go on after'} 2^r is large enough"))
        for count, detail in rules:
            remedy = TOO_MANY_PARITY_BITS if count > right else ""
            yield Prediction("parity-count", str(count), detail=detail, remedy=remedy)

    def right_answer(self, answer: Answer) -> str:
        conclusion = self.working[-1].text
        return conclusion if answer == self.solution else f"{conclusion} You gave {answer.value}."

    def facts(self, answer: Answer) -> list[str]:
        count = int(answer.value) - self._overall_bits
        if int(answer.value) == self.data_bits + int(self.solution.value):
            return ["That is the length of the whole word. The question asks for the parity bits alone."]
        if count > self._count:
            return [f"That is more than you need, because r = {self._count} is already enough."]
        return [size_trial(self.data_bits, count) if count > 0 else "A Hamming code has at least 2 parity bits."]
