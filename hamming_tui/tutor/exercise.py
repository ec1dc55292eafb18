"""One question, and the answer that the engine gives to it."""

import hashlib
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from hamming_tui.engine.code import Code, Decoding, code_for_data, code_for_word, parity_bits
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.engine.working import Step, decoding_steps, encoding_steps, size_steps
from hamming_tui.text.phrases import counted

TASKS = ("correct", "detect", "encode", "size")
"""The tasks of exercise files. Drills add `data`: the bad bit is given, and only the data is asked."""

OK, ERROR, UNCORRECTABLE = "ok", "error", "uncorrectable"


class Answer(NamedTuple):
    value: str
    """Bits, a number, ok, error or uncorrectable. For `correct`, an intact word stands for itself."""
    data: str | None = None
    position: int | None = None
    """The number that was named, where the answer was `bit N`."""


@dataclass(frozen=True)
class Exercise:
    task: str
    question: str
    """The word, the data to encode, or the number of data bits."""
    convention: Convention = DEFAULT
    id: str = ""
    section: str = ""
    note: str = ""
    asked_as: str = ""
    """What the bits stand for, such as a letter."""

    @cached_property
    def code(self) -> Code:
        """Every task has one except `size`."""
        build = code_for_data if self.task == "encode" else code_for_word
        return build(len(self.question), self.convention)

    @property
    def is_decoding(self) -> bool:
        return self.task not in ("encode", "size")

    @cached_property
    def decoding(self) -> Decoding:
        return self.code.decode(self.question, detect_only=self.task == "detect")

    @cached_property
    def solution(self) -> Answer:
        if self.task == "size":
            return Answer(str(parity_bits(int(self.question), self.convention)))
        if self.task == "encode":
            return Answer(self.code.encode(self.question))
        if self.task == "detect":
            return Answer(OK if self.decoding.status == "ok" else ERROR)
        return Answer(self.decoding.codeword or UNCORRECTABLE, self.decoding.data, self.decoding.position)

    @cached_property
    def working(self) -> list[Step]:
        if self.task == "size":
            return size_steps(int(self.question), self.convention)
        if self.task == "encode":
            return encoding_steps(self.code, self.question)
        steps = decoding_steps(self.code, self.question, detect_only=self.task == "detect")
        return [steps[0], *steps[-2:]] if self.task == "data" else steps

    @property
    def key(self) -> str:
        """Names the exercise by its content. Saved progress hangs on this value, so it must never change."""
        c = self.convention
        content = "|".join((self.task, self.question, c.parity, c.numbered_from, c.secded, c.checks or ""))
        return hashlib.sha256(content.encode()).hexdigest()[:20]

    @property
    def skill(self) -> str:
        if self.task == "correct":
            return "secded" if self.convention.has_overall else "repair"
        return self.task

    @property
    def wording(self) -> str:
        bits = f"{self.question} ({self.asked_as})" if self.asked_as else self.question
        if self.task == "size":
            return f"How many parity bits does a word with {counted(int(self.question), 'data bit')} need?"
        if self.task == "encode":
            return f"Encode the data {bits}."
        if self.task == "detect":
            return f"Did {bits} arrive intact?"
        if self.task == "data":
            bad = self.decoding.position
            return f"{bits} arrived {'intact' if bad is None else f'with bit {bad} flipped'}. What data was sent?"
        return f"Is {bits} right? If not, repair it. Then give the data."

    @property
    def setting(self) -> str:
        """The convention in words, without the code's size, which may be part of the answer."""
        if self.task == "size":
            overall = "SECDED: count the overall bit too" if self.convention.has_overall else "no SECDED bit"
            return f"Hamming code, {overall}"
        return f"Hamming code, {self.convention}"
