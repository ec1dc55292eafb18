"""Encode some data: give the whole codeword."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, reduce
from operator import xor
from random import Random
from typing import ClassVar, Self

from hamming_tui.engine.bits import GAP, parse_bits
from hamming_tui.engine.code import Check, Code, code_for_data, code_for_word, powers_of_two_code
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.reports import encoding_report
from hamming_tui.engine.working import Step, encoding_steps
from hamming_tui.picture import BitRow, Picture, compared_row
from hamming_tui.tasks.base.answer import Answer, Prediction
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.exercise import Exercise, Recipe, beside
from hamming_tui.tasks.base.file_keys import SPELLING_KEYS, FileKeys, read_random_code, read_word
from hamming_tui.tasks.base.mistakes import TOO_MANY_PARITY_BITS
from hamming_tui.tasks.base.paper import BoxRow, PaperForm, rows_for_checks
from hamming_tui.tasks.base.prompts import BIT_BUTTONS, BITS, Entry, GuidedStep, Prompt, Work
from hamming_tui.tasks.base.skills import SECDED, Skill, practice_code, random_bits
from hamming_tui.tasks.common.encoding_facts import encoding_doubts, encoding_facts, has_one_miscopied_bit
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
        shown = "Type the codeword into the row, or click the places:"
        return Prompt("encode", "The codeword", shown, Entry.FILL, start=GAP * self.code.length)

    @property
    def form(self) -> Form:
        return Bits("the codeword", self.solution.value)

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
            word = working[working.index(step) - 1].word
            row = BitRow("codeword", word, 1 << step.check.position, main=True)
            return Picture(code, (row,), word, step.judged, step.judged[:-1], focus=step.check, lit=step.check.mask)
        furthest = max(map(working.index, (*work.hinted, *work.worked)), default=None)
        if work.level == "bare":
            return None if furthest is None else self.step_picture(furthest)
        given = (BitRow("hint", working[furthest].word),) if furthest else ()
        picture = Picture(code, (*given, BitRow("yours", work.word, main=True)), work.word, code.checks)
        return picture if given else self._with_matrix(picture, "generator")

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
        code, word = self.code, self.solution.value
        found = [*self._convention_rules(), *self._parity_rules(word)]
        if code.overall:
            column = code.column(code.overall.position)
            found.append(Prediction("overall-omitted", word[:column] + word[column + 1 :]))
        return [*found, *self._misplacing_rules(), *(self._sizing_rules() if code.adds_up else ())]

    def _parity_rules(self, word: str) -> Iterator[Prediction]:
        """The rules that leave the data in its places."""
        code, overall = self.code, self.code.overall

        def with_wrong(*positions: int) -> set[str]:
            """The overall bit may be as in the right word, or may follow the learner's own parity bits."""
            follows = (
                (overall.position,) if overall and len(positions) % 2 and overall.position not in positions else ()
            )
            return {code.flip(word, *positions), code.flip(word, *positions, *follows)}

        for check in code.checks:
            for wrong in with_wrong(check.position):
                yield Prediction("miscounted-check", wrong, detail=check.name, check=check)
        if overall:
            bit = code.parity_bit(self.question.count("1"))
            yield Prediction("overall-data-only", code.put(word, overall.position, bit))
        if code.adds_up:
            numbered = enumerate(self.question[:: code.positions.step], 1)
            places = reduce(xor, (number for number, bit in numbered if bit == "1"), 0)
            bits = {check.position: code.parity_bit(bool(places & check.position)) for check in code.inner_checks}
            for wrong in with_wrong(*(position for position, bit in bits.items() if bit != code.bit(word, position))):
                yield Prediction("bare-data-places", wrong)

    @property
    def _for_any_length(self) -> Convention:
        """The book's names fit one length only, and a wrong rule may give another."""
        return replace(self.convention, names=())

    def _sizing_rules(self) -> Iterator[Prediction]:
        code, data, spare = self.code, self.question, self.code.highest + 1
        fewer = powers_of_two_code(code.convention, code.highest - 1, len(code.inner_checks) - 1)
        yield Prediction("parity-count", fewer.encode(data), detail="use one parity bit too few")
        more = Code(code.convention, spare, [*code.inner_checks, Check(spare, 1 << spare)])
        yield Prediction(
            "parity-count", more.encode(data), detail="use one parity bit too many", remedy=TOO_MANY_PARITY_BITS
        )
        if significant := data.lstrip("0"):
            shorter = code_for_data(len(significant), self._for_any_length)
            yield Prediction("dropped-zeros", shorter.encode(significant))

    def _misplacing_rules(self) -> Iterator[Prediction]:
        code, data, word = self.code, self.question, self.solution.value
        parity = "".join([code.bit(word, check.position) for check in code.checks])
        for block in (parity, parity[::-1]):
            for gathered, end in ((data + block, "after"), (block + data, "before")):
                # Where the layout itself puts the parity bits at that end, doing so is no mistake.
                if code.lay_out(data) != (data + GAP * len(block) if end == "after" else GAP * len(block) + data):
                    yield Prediction("data-misplaced", gathered, detail=f"put all the parity bits {end} the data")
        yield Prediction("check-bits-reversed", code.assemble(data, code.check_bits(word)[::-1]))
        if not code.adds_up:
            return
        # The data is written in from position 1 with no gaps, and the parity bits land on top of it.
        detail = "write the parity bits over data bits"
        padded = data.ljust(code.length, "0") if code.positions.step > 0 else data.rjust(code.length, "0")
        yield Prediction("data-misplaced", code.encode(code.data(padded)), detail=detail)
        with suppress(InputError):
            short = code_for_word(len(data), self._for_any_length)
            yield Prediction("data-misplaced", short.encode(short.data(data)), detail=detail)

    def right_answer(self, answer: Answer) -> str:
        return f"The codeword is {beside(self.solution.value, answer.value)}."

    def facts(self, answer: Answer) -> list[str]:
        return encoding_facts(self.code, self.question, answer.value)

    def doubts(self, answer: Answer) -> Doubts | None:
        return encoding_doubts(self.code, self.question, answer.value)


# In a class, many students encode the same data. They share its working and its wrong rules.
_encoding_steps = lru_cache(maxsize=512)(encoding_steps)
_alike = lru_cache(maxsize=512)(Encode)


def _read_one_bit(text: str) -> str:
    if (bit := parse_bits(text)) not in ("0", "1"):
        raise InputError("Give one bit: 0 or 1.")
    return bit
