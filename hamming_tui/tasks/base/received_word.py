"""What the questions about a received word share: reading it from a file, damaging one, and working its checks."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import ClassVar, Self

from hamming_tui.engine.bits import parse_number
from hamming_tui.engine.code import Check, Code, Decoding, code_for_word
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.reports import decoding_report
from hamming_tui.engine.working import Step, decoding_steps
from hamming_tui.tasks.base.answer import ERROR, OK, VERDICTS, Answer
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.exercise import Exercise, Recipe
from hamming_tui.tasks.base.file_keys import SPELLING_KEYS, FileKeys, read_random_code, read_word
from hamming_tui.tasks.base.paper import BoxRow, PaperForm, Reply, rows_for_checks
from hamming_tui.tasks.base.picture import BitRow, Picture
from hamming_tui.tasks.base.prompts import Button, GuidedStep, Prompt, Work
from hamming_tui.tasks.base.skills import Skill, practice_code, random_bits
from hamming_tui.tasks.base.typed import read_verdict
from hamming_tui.tasks.base.word_exercise import WordExercise
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

MOST_ERRORS = 8
_RANDOM_ERRORS = (0, 1)
"""Students' words depend on this default, so it must never change."""
CHECK_BUTTONS = (Button("o", "It is ok", "ok"), Button("f", "It fails", "fail"))


@dataclass(frozen=True)
class ReceivedWord(WordExercise):
    file_keys = SPELLING_KEYS
    random_keys = ("data_bits", "errors")
    repairs: ClassVar[bool] = True
    """False where an error is only to be noticed."""
    damage: ClassVar[Mapping[Skill, Mapping[str, int]]] = {}
    """How often each kind of damage comes up in a drill, so that no habit of guessing pays."""

    @classmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> Exercise | None:
        def build(bits: str, asked_as: str) -> Exercise:
            exercise = cls(bits, convention, asked_as=asked_as)
            if not exercise.code.data_length:
                raise InputError("This word is too short to carry any data.")
            if exercise.code.note:
                keys.warn(cls.task, exercise.code.note)
            return exercise

        return read_word(keys, cls.task, build)

    @classmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe | None:
        errors = keys.read("errors", _parse_errors, lists=True) or _RANDOM_ERRORS
        code = read_random_code(keys, convention)
        if code is None:
            return None
        if max(errors) > code.length:
            keys.reject("errors", f"A word of {code.length} bits cannot have {max(errors)} errors.")
        elif cls.repairs and max(errors) > 1 + convention.has_overall:
            keys.warn(
                "errors", "So many errors can fool this code: the answer is what the checks say, not what was sent."
            )

        def draw(draws: Draws) -> Exercise:
            sent = code.encode(draws.bits(code.data_length))
            flips = errors[draws.below(len(errors))]
            return cls(code.flip(sent, *draws.distinct(code.positions, flips)), convention)

        return Recipe(code.data_length, draw)

    @classmethod
    def practice(cls, skill: Skill, convention: Convention, mastery: float, rng: Random, count: int) -> list[Self]:
        code = practice_code(skill, convention, mastery, rng)
        sent = [code.encode(random_bits(code.data_length, rng)) for _ in range(count)]
        [damage] = rng.choices(list(cls.damage[skill]), list(cls.damage[skill].values()))
        flips = _flips(code, damage, rng)
        return [cls(code.flip(word, *flips), code.convention) for word in sent]

    @property
    def word(self) -> str:
        return self.question

    @cached_property
    def code(self) -> Code:
        return code_for_word(len(self.question), self.convention)

    @cached_property
    def decoding(self) -> Decoding:
        return self.code.decode(self.word, detect_only=not self.repairs)

    @cached_property
    def working(self) -> list[Step]:
        return decoding_steps(self.code, self.word, detect_only=not self.repairs)

    @property
    def report(self) -> dict[str, object]:
        return decoding_report(self.code, self.decoding)

    @cached_property
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        def ask(step: Step, check: Check) -> GuidedStep:
            words = f"Count the ones in {check.name}. Is it ok, or does it fail?"
            right = ERROR if check in self.code.failing(self.word) else OK
            return GuidedStep(step, Prompt("check", words, buttons=CHECK_BUTTONS), read_check_verdict, right)

        return tuple(ask(step, step.check) for step in self.working if step.check)

    def open_picture(self, work: Work) -> Picture:
        known = {step.check for step in (*work.worked, *work.hinted)}
        judged = tuple(check for check in self.code.checks if check in known)
        asked = work.asking.check if work.asking else None
        lines = tuple(check for check in self.code.checks if work.level == "lines" or check in judged or check is asked)
        hint = work.hinted[-1] if work.hinted else None
        return Picture(
            self.code,
            (BitRow("received", self.word, main=True),),
            self.word,
            lines,
            judged,
            roles=work.level != "bare" or bool(hint),
            focus=asked,
            lit=asked.mask if asked else hint.lit if hint else 0,
            struck=hint.struck if hint else 0,
            suspect=hint.bad if hint else None,
        )

    def _checked_picture(self, *rows: BitRow) -> Picture:
        """The word with every check worked, and `rows` under it."""
        received, checks = BitRow("received", self.word, main=True, remark="◄ checked below"), self.code.checks
        return Picture(self.code, (received, *rows), self.word, checks, checks, suspect=self.decoding.position)

    def _paper_with(self, *replies: Reply) -> PaperForm:
        rows = (BoxRow("received", "given", self.word), *rows_for_checks(self.code))
        return PaperForm(self.code.positions, rows, replies)

    def cells(self, answer: Answer) -> tuple[str, str]:
        data = f"0b{answer.data}" if answer.data else ""
        if answer.position is not None:
            return f"bit {answer.position}", data
        if answer.value in VERDICTS:
            return answer.value, data
        return OK if answer.value == self.word else f"0b{answer.value}", data

    def _step_left_failing(self, word: str, cleared: Collection[Check]) -> Step | None:
        """A check that fails in the learner's own word is one that they got wrong, or left unrepaired."""
        doubted = [check for check in self.code.failing(word) if check not in cleared]
        return next((step for step in self.working if doubted and step.check is doubted[0]), None)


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
