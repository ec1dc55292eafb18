"""Encode some data: give the whole codeword."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from random import Random
from typing import ClassVar, Self

from hamming_tui.engine.bits import GAP, parse_bits
from hamming_tui.engine.code import Check, Code, code_for_data
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.distance import is_unrelated
from hamming_tui.engine.reports import encoding_report
from hamming_tui.engine.working import Step, encoding_steps
from hamming_tui.picture import BitRow, Picture, compared_row
from hamming_tui.tasks.base.answer import Answer, Prediction
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.exercise import Exercise, Recipe, beside
from hamming_tui.tasks.base.file_keys import SPELLING_KEYS, FileKeys, read_random_code, read_word
from hamming_tui.tasks.base.paper import BoxRow, PaperForm, rows_for_checks
from hamming_tui.tasks.base.prompts import BIT_BUTTONS, BITS, Entry, GuidedStep, Prompt, Work
from hamming_tui.tasks.base.skills import SECDED, Skill, practice_code, random_bits
from hamming_tui.tasks.common.encoding_facts import encoding_doubts, encoding_facts, has_one_miscopied_bit
from hamming_tui.tasks.common.encoding_rules import encoding_rules
from hamming_tui.tasks.common.word_exercise import WordExercise
from hamming_tui.tasks.forms.bits import Bits
from hamming_tui.tasks.forms.form import Form
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import capital

ENCODE = Skill("encode", "Encode", 2, 0.3, 0.0, ("dropped-zeros", "bare-data-places", "other-end"))


@dataclass(frozen=True)
class Encode(WordExercise):
    """The question is the data."""

    task = title = "encode"
    file_keys = SPELLING_KEYS
    random_keys = ("data_bits",)
    skills: ClassVar[tuple[Skill, ...]] = (ENCODE, SECDED)

    @classmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> Exercise | None:
        def build(data: str, asked_as: str) -> Exercise:
            code_for_data(len(data), convention)  # Refuses data that the layout cannot carry.
            return cls(data, convention, asked_as=asked_as)

        return read_word(keys, cls.task, build)

    @classmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe | None:
        if code := read_random_code(keys, convention):
            return Recipe(code.data_length, lambda draws: cls(draws.bits(code.data_length), convention))
        return None

    @classmethod
    def practice(cls, skill: Skill, convention: Convention, mastery: float, rng: Random, count: int) -> list[Self]:
        code = practice_code(skill, convention, mastery, rng)
        return [cls(random_bits(code.data_length, rng), code.convention) for _ in range(count)]

    @cached_property
    def code(self) -> Code:
        return code_for_data(len(self.question), self.convention)

    @property
    def wording(self) -> str:
        return f"Encode the data {self._bits_as_asked}."

    @cached_property
    def solution(self) -> Answer:
        return Answer(self.code.encode(self.question))

    @cached_property
    def working(self) -> list[Step]:
        return _encoding_steps(self.code, self.question)

    @property
    def report(self) -> dict[str, object]:
        return encoding_report(self.code, self.question)

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        if level == "bare":
            # A grid would give away the length of the codeword.
            return Prompt("encode", "The codeword", "Type the codeword:", Entry.BOX, keypad=BITS)
        shown = "Type the codeword, or click or tap a place to make it 1, and again for 0."
        return Prompt("encode", "The codeword", shown, Entry.FILL, start=GAP * self.code.length)

    @property
    def form(self) -> Form:
        return _bits_form("the codeword", self.solution.value)

    @cached_property
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        def ask(step: Step, check: Check) -> GuidedStep:
            wanted = self.convention.parity
            words = (
                f"{capital(check.name)} needs an {wanted} count of ones. Which bit goes in position {check.position}?"
            )
            right = self.code.bit(step.word, check.position)
            return GuidedStep(step, Prompt("parity", words, buttons=BIT_BUTTONS), _read_one_bit, right)

        return tuple(ask(step, step.check) for step in self.working if step.check)

    def answer_from_steps(self, replies: list[str]) -> Answer:
        word = self.code.lay_out(self.question)
        for check, bit in zip(self.code.checks, replies, strict=True):
            word = self.code.put(word, check.position, bit)
        return Answer(word)

    @property
    def banner(self) -> tuple[str, str]:
        return self.question, ""

    def open_picture(self, work: Work) -> Picture | None:
        code, working, step = self.code, self.working, work.asking
        if step and step.check:
            step_before = working[working.index(step) - 1]
            word = step_before.word
            row = BitRow("codeword", word, 1 << step.check.position, main=True)
            return Picture(code, (row,), word, step.judged, step.judged[:-1], focus=step.check, lit=step.check.mask)
        furthest = max((working.index(seen) for seen in (*work.hinted, *work.worked)), default=None)
        if work.level == "bare":
            return None if furthest is None else self.step_picture(furthest)
        yours = BitRow("yours", work.word, main=True)
        if furthest is None or furthest == 0:  # The first step only counts the parity bits, and has no word to show.
            return self._with_matrix(Picture(code, (yours,), work.word, code.checks), "generator")
        return Picture(code, (BitRow("hint", working[furthest].word), yours), work.word, code.checks)

    def graded_picture(self, answer: Answer) -> Picture:
        code, right, yours = self.code, self.solution.value, answer.value
        if not self._is_word(yours):
            return Picture(code, (BitRow("right", right, main=True),), right, code.checks, code.checks)
        mine = compared_row(code, "yours", yours, right, "bad", main=True)._replace(remark="◄ checked below")
        return Picture(code, (compared_row(code, "right", right, yours, "good"), mine), yours, code.checks, code.checks)

    @property
    def paper(self) -> PaperForm:
        return PaperForm(self.code.positions, (BoxRow("codeword", "answer"), *rows_for_checks(self.code)))

    def skills_shown(self, answer: Answer) -> dict[Skill, bool]:
        right, overall = self.accepts(answer.value), self.code.overall
        if overall is None:
            return {ENCODE: right}
        only_overall = answer.value == self.code.flip(self.solution.value, overall.position)
        return {SECDED: right} if only_overall else {SECDED: right, ENCODE: right}

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        yield from _alike(self.question, self.convention)._rules_for_any_answer
        if has_one_miscopied_bit(self.code, self.question, answer.value):
            yield Prediction("data-miscopied", answer.value)

    @cached_property
    def _rules_for_any_answer(self) -> list[Prediction]:
        return [*self._convention_rules(), *encoding_rules(self.code, self.question)]

    def right_answer(self, answer: Answer) -> str:
        return f"The codeword is {beside(self.solution.value, answer.value)}."

    def answers_other_words(self, answer: Answer) -> bool:
        is_a_codeword = len(answer.value) == self.code.length and not self.code.failing(answer.value)
        return is_a_codeword and is_unrelated(self.code.data(answer.value), self.question, least=2)

    def facts(self, answer: Answer) -> list[str]:
        return encoding_facts(self.code, self.question, answer.value)

    def doubts(self, answer: Answer) -> Doubts | None:
        return encoding_doubts(self.code, self.question, answer.value)


# In a class, many students encode the same data. They share its working, its form and its wrong rules.
_bits_form = lru_cache(maxsize=512)(Bits)
_encoding_steps = lru_cache(maxsize=512)(encoding_steps)
_alike = lru_cache(maxsize=512)(Encode)


def _read_one_bit(text: str) -> str:
    if (bit := parse_bits(text)) not in ("0", "1"):
        raise InputError("Give one bit: 0 or 1.")
    return bit
