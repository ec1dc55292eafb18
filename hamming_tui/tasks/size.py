"""How many parity bits do so many data bits need?"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Self

from hamming_tui.engine.code import MAX_SIZE_QUESTION, Check, parity_bits
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.reports import size_report
from hamming_tui.engine.working import Step, size_steps, size_trial
from hamming_tui.tasks.base.answer import Answer, Prediction
from hamming_tui.tasks.base.exercise import Exercise, Recipe
from hamming_tui.tasks.base.file_keys import FileKeys
from hamming_tui.tasks.base.paper import PaperForm, Reply
from hamming_tui.tasks.base.prompts import Entry, Prompt
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.base.typed import read_count
from hamming_tui.text.phrases import counted

_RANDOM_UP_TO = 128
"""Students' questions depend on this default, so it must never change."""
_FURTHEST_MISCOUNT = 3


@dataclass(frozen=True)
class Size(Exercise):
    """The question is the number of data bits. It is about no layout in particular."""

    task = title = "size"
    random_keys = ("data_bits",)
    skills = (Skill("size", "Count the parity bits", 1, 0.25, 0.3, ("parity-count", None)),)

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
        answer = rng.randint(3, 6 if mastery < 0.5 else 10)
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
    def setting(self) -> str:
        overall = "SECDED: count the overall bit too" if self.convention.has_overall else "no SECDED bit"
        return f"Hamming code, {overall}"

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
        return Prompt("size", "The number of parity bits", "Type the number of parity bits, in digits:", Entry.BOX)

    def read(self, text: str) -> Answer:
        return Answer(str(read_count(text)))

    @property
    def paper(self) -> PaperForm:
        return PaperForm(replies=(Reply("Parity bits:", "short"),))

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        right, overall = int(self.solution.value), self.convention.has_overall
        if overall:
            yield Prediction("overall-omitted", str(right - 1))
        for logarithm in ((self.data_bits - 1).bit_length(), self.data_bits.bit_length() - 1):
            yield Prediction("parity-count", str(logarithm + overall), detail="take log2 of the data length")
        for count in range(max(0, right - _FURTHEST_MISCOUNT), right + _FURTHEST_MISCOUNT + 1):
            detail = "stop before the patterns are enough" if count < right else "go on after the patterns are enough"
            yield Prediction("parity-count", str(count), detail=detail)

    def right_answer(self, answer: Answer) -> str:
        return self.working[-1].text + ("" if answer == self.solution else f" You gave {answer.value}.")

    def departure(self, answer: Answer, cleared: Collection[Check]) -> str:
        count = int(answer.value) - self.convention.has_overall
        if int(answer.value) == self.data_bits + int(self.solution.value):
            return "That is the length of the whole word. The question asks for the parity bits alone."
        trial = f" {size_trial(self.data_bits, count)}" if 0 < count < 40 else ""
        return f"The rule asks for the least r that is enough.{trial}"
