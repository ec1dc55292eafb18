"""What the questions about a received word share: reading it from a file, damaging one, and working its checks."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from random import Random
from typing import ClassVar, Self

from hamming_tui.engine.bits import parse_bits, parse_number
from hamming_tui.engine.code import Check, Code, Decoding, code_for_data, code_for_word
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.reports import decoding_report
from hamming_tui.engine.stored import stored_steps
from hamming_tui.engine.working import Step, decoding_steps
from hamming_tui.picture import BitRow, Picture
from hamming_tui.tasks.base.answer import ERROR, OK
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.exercise import Exercise, Recipe
from hamming_tui.tasks.base.file_keys import SPELLING_KEYS, FileKeys, read_random_code, read_word
from hamming_tui.tasks.base.paper import BoxRow, PaperForm, Reply, rows_for_checks
from hamming_tui.tasks.base.prompts import Button, GuidedStep, Prompt, Work
from hamming_tui.tasks.base.skills import Skill, practice_code, random_bits
from hamming_tui.tasks.common.stored_rows import stored_rows
from hamming_tui.tasks.common.word_exercise import WordExercise
from hamming_tui.tasks.forms.typed import read_verdict
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

MOST_ERRORS = 8
_RANDOM_ERRORS = (0, 1)
"""Students' words depend on this default, so it must never change."""
CHECK_BUTTONS = (Button("o", "It is ok", "ok"), Button("f", "It fails", "fail"))


@dataclass(frozen=True)
class ReceivedWord(WordExercise):
    """The question is the word. With `stored`, it is the data alone, as it comes from a computer's memory."""

    stored: str = field(default="", kw_only=True)
    """The check bits that were stored with the data, in written order."""

    file_keys: ClassVar[tuple[str, ...]] = ("stored", *SPELLING_KEYS)
    random_keys: ClassVar[tuple[str, ...]] = ("data_bits", "errors", "stored")
    repairs: ClassVar[bool] = True
    """False where an error is only to be noticed."""
    damage: ClassVar[Mapping[Skill, Mapping[str, int]]] = {}
    """How often each kind of damage comes up in a drill, so that no habit of guessing pays."""

    @classmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> Exercise | None:
        stored = keys.read("stored", parse_bits, lists=True)
        if stored is None and "stored" in keys:
            return None

        def build(bits: str, asked_as: str) -> Exercise:
            exercise = cls(bits, convention, asked_as=asked_as, stored=stored or "")
            if not exercise.code.data(exercise.word):
                raise InputError("This word is too short to carry any data.")
            if exercise.code.note:
                keys.warn(cls.task, exercise.code.note)
            return exercise

        return read_word(keys, cls.task, build)

    @classmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe | None:
        return cls._recipe(keys, convention, Draws.bits, cls)

    @classmethod
    def _recipe(
        cls,
        keys: FileKeys,
        convention: Convention,
        draw_data: Callable[[Draws, int], str],
        make: Callable[..., Exercise],
    ) -> Recipe | None:
        errors = keys.read("errors", _parse_errors, lists=True) or _RANDOM_ERRORS
        code, apart = read_random_code(keys, convention), keys.choice("stored", ("yes", "no")) == "yes"
        if code is None:
            return None
        most_handled = 2 if convention.has_overall else 1
        if max(errors) > code.length:
            keys.reject("errors", f"A word of {code.length} bits cannot have {max(errors)} errors.")
        elif cls.repairs and max(errors) > most_handled:
            keys.warn(
                "errors", "So many errors can fool this code: the answer is what the checks say, not what was sent."
            )

        def draw(draws: Draws) -> Exercise:
            sent = code.encode(draw_data(draws, code.data_length))
            flips = errors[draws.below(len(errors))]
            word = code.flip(sent, *draws.distinct(code.positions, flips))
            return make(code.data(word), convention, stored=code.check_bits(word)) if apart else make(word, convention)

        return Recipe(code.data_length, draw)

    @classmethod
    def practice(cls, skill: Skill, convention: Convention, mastery: float, rng: Random, count: int) -> list[Self]:
        code = practice_code(skill, convention, mastery, rng)
        sent = [code.encode(random_bits(code.data_length, rng)) for _ in range(count)]
        [damage] = rng.choices(list(cls.damage[skill]), list(cls.damage[skill].values()))
        flips = _flips(code, damage, rng)
        return [cls(code.flip(word, *flips), code.convention) for word in sent]

    def _particulars(self) -> tuple[str, ...]:
        return (f"stored {self.stored}",) if self.stored else ()

    @cached_property
    def word(self) -> str:
        return self.code.assemble(self.question, self.stored) if self.stored else self.question

    @cached_property
    def code(self) -> Code:
        if self.stored:
            return code_for_data(len(self.question), self.convention)
        return code_for_word(len(self.question), self.convention)

    @property
    def _from_memory(self) -> str:
        return f"The data {self._bits_as_asked} is read from memory, with the stored check bits {self.stored}."

    @cached_property
    def decoding(self) -> Decoding:
        return self.code.decode(self.word, detect_only=not self.repairs)

    @cached_property
    def working(self) -> list[Step]:
        return self._decoding_steps()

    def _decoding_steps(self) -> list[Step]:
        if self.stored:
            return stored_steps(self.code, self.question, self.stored, detect_only=not self.repairs)
        return decoding_steps(self.code, self.word, detect_only=not self.repairs)

    @property
    def report(self) -> dict[str, object]:
        return decoding_report(self.code, self.decoding)

    @cached_property
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        def ask(step: Step, check: Check) -> GuidedStep:
            parity = self.convention.parity
            words = f"Count the ones in {check.name}. The count must be {parity}. Is it ok, or does it fail?"
            if self.stored and not check.overall:
                words = f"Recompute the bit of {check.name}. Is the stored bit the same (ok), or not (fails)?"
            right = ERROR if check in self.code.failing(self.word) else OK
            return GuidedStep(step, Prompt("check", words, buttons=CHECK_BUTTONS), read_check_verdict, right)

        return tuple(ask(step, step.check) for step in self.working if step.check)

    def open_picture(self, work: Work) -> Picture:
        picture = self._picture_with_lines(work)
        return picture if picture.judged or work.asking else self._with_matrix(picture, "check_matrix")

    def _working_rows(self, work: Work, known: Collection[Check]) -> tuple[BitRow, ...]:
        return self._given_rows(known)

    def _picture_with_lines(self, work: Work) -> Picture:
        known = {step.check for step in (*work.worked, *work.hinted)}
        judged = tuple(check for check in self.code.checks if check in known)
        asked = work.asking.check if work.asking else None
        lines = tuple(check for check in self.code.checks if work.level == "lines" or check in judged or check is asked)
        hint = work.hinted[-1] if work.hinted else None
        hinted_bits = hint.lit if hint else 0
        return Picture(
            self.code,
            self._working_rows(work, judged),
            self.word,
            lines,
            judged,
            roles=work.level != "bare" or bool(hint),
            focus=asked,
            lit=asked.mask if asked else hinted_bits,
            struck=hint.struck if hint else 0,
            suspect=hint.bad if hint else None,
        )

    def _given_rows(self, known: Collection[Check]) -> tuple[BitRow, ...]:
        return stored_rows(self.code, self.word, known) if self.stored else (BitRow("received", self.word, main=True),)

    def _checked_picture(self, *rows: BitRow) -> Picture:
        """The word with every check worked, and `rows` under it. For stored bits, the XOR stands for the lines."""
        checks, suspect = self.code.checks, self.decoding.position
        given = self._given_rows(checks)
        if self.stored:
            checks = tuple(check for check in checks if check.overall)
        elif rows:
            given = (given[0]._replace(remark="◄ checked below"),)
        return Picture(self.code, (*given, *rows), self.word, checks, checks, suspect=suspect)

    def step_picture(self, number: int) -> Picture | None:
        picture, step = super().step_picture(number), self.working[number]
        if picture and self.stored and step.kind in ("layout", "check", "xor", "syndrome"):
            shown = (step.check,) if step.check else ()
            return replace(picture, rows=self._given_rows(step.judged), lines=shown, judged=shown)
        return picture

    def _paper_with(self, *replies: Reply) -> PaperForm:
        rows = (BoxRow("received", "given", self.word), *rows_for_checks(self.code))
        if self.stored:
            given = (BoxRow(row.label, "given", row.bits) for row in self._given_rows(()))
            rows = (*given, BoxRow("recomputed", "work"), BoxRow("XOR", "work"))
        return PaperForm(self.code.positions, rows, replies)

    def _checks_that_could_give(self, status: str) -> tuple[Check, ...]:
        """The checks for which one wrong result would lead a learner to this status."""
        code, failing = self.code, set(self.code.failing(self.word))

        def leads_to(seen: set[Check]) -> str:
            if not seen:
                return "ok"
            return "uncorrectable" if code.locate(seen) is None else "corrected"

        return tuple(check for check in code.checks if leads_to(failing ^ {check}) == status)


def read_check_verdict(text: str) -> str:
    verdict = read_verdict(text)
    if verdict is None or verdict not in (OK, ERROR):
        raise InputError(f"{quoted(text)} is not an answer here. Say ok or fail.")
    return verdict


def _parse_errors(text: str) -> tuple[int, ...]:
    return tuple(parse_number(part, "Each of 'errors'", 0, MOST_ERRORS) for part in text.split(","))


def _flips(code: Code, damage: str, rng: Random) -> list[int]:
    if damage == "double":
        return rng.sample(code.positions, 2)
    if damage == "data":
        return [rng.choice(code.data_positions)]
    if damage == "parity":
        return [rng.choice(code.inner_checks).position]
    return [code.checks[-1].position] if damage == "overall" else []
