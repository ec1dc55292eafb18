"""Which of some codewords is nearest to a received word?"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from random import Random
from typing import Self

from hamming_tui.engine.convention import Convention
from hamming_tui.engine.distance import distance, nearest, nearest_steps, parse_words, require_comparable
from hamming_tui.engine.working import Step
from hamming_tui.picture import Picture
from hamming_tui.tasks.base.answer import Answer, Part, Prediction
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.exercise import Exercise, Recipe
from hamming_tui.tasks.base.extras import Drawn, Drilled, Guided
from hamming_tui.tasks.base.file_keys import SPELLING_KEYS, FileKeys, read_list_size, read_word
from hamming_tui.tasks.base.mistakes import Mistake
from hamming_tui.tasks.base.paper import BoxRow, PaperForm, Reply
from hamming_tui.tasks.base.prompts import BITS, Entry, GuidedStep, Prompt, Work
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.common.comparing import (
    DISTANCE,
    MOST_RANDOM_WORDS,
    MOST_ROWS,
    columns,
    draw_words,
    pair_questions,
    words_picture,
)
from hamming_tui.tasks.forms.bits import OneOf
from hamming_tui.tasks.forms.form import Form
from hamming_tui.text.phrases import counted, listing

_LONGEST_BUTTON = 16


@dataclass(frozen=True)
class Nearest(Drawn, Guided, Drilled):
    """The question is the received word. Where several codewords are equally near, each is a right answer."""

    codewords: tuple[str, ...] = field(default=(), kw_only=True)

    task = title = "nearest"
    file_keys = ("codewords", *SPELLING_KEYS)
    random_keys = ("words", "length", "data_bits")
    skills = (DISTANCE,)
    mistakes = {
        "compared-as-numbers": Mistake(
            "Comparing words as numbers",
            "read the words as binary numbers and take the closest number",
            "Every column counts the same. Count the columns that differ.",
            "codewords",
            1,
        )
    }

    @classmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> Exercise | None:
        word = read_word(keys, cls.task, lambda bits, asked_as: bits)
        if "codewords" not in keys:
            keys.reject(cls.task, "'nearest' needs the words to choose from, such as 'codewords: [000, 111]'.")

        def build(text: str) -> Exercise | None:
            codewords = parse_words(text)
            if word is None:
                return None
            require_comparable(codewords, word)
            return cls(word, convention, codewords=tuple(dict.fromkeys(codewords)))

        return keys.read("codewords", build, lists=True)

    @classmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe | None:
        size = read_list_size(keys, 4, MOST_RANDOM_WORDS)
        if size is None:
            return None
        length, count = size
        return Recipe(length, lambda draws: cls._drawn(draws, length, count, convention))

    @classmethod
    def practice(cls, skill: Skill, convention: Convention, mastery: float, rng: Random, count: int) -> list[Self]:
        length, words = (5, 3) if mastery < 0.5 else (rng.randint(6, 8), 4)
        return [cls._drawn(Draws(rng.random()), length, words, convention)]

    @classmethod
    def _drawn(cls, draws: Draws, length: int, count: int, convention: Convention) -> Self:
        codewords, code = draw_words(draws, length, count, 3), columns(length)
        most_flips = 2 if length > 5 else 1
        flips = draws.distinct(code.positions, 1 + draws.below(most_flips))
        return cls(code.flip(codewords[draws.below(count)], *flips), convention, codewords=tuple(codewords))

    def _particulars(self) -> tuple[str, ...]:
        return self.codewords

    @cached_property
    def _nearest(self) -> list[str]:
        return nearest(self.question, self.codewords)

    @property
    def wording(self) -> str:
        return f"The word {self.question} arrives. Which of the codewords {', '.join(self.codewords)} is nearest?"

    @property
    def setting(self) -> str:
        return "Hamming distance"

    @cached_property
    def solution(self) -> Answer:
        return Answer(self._nearest[0])

    @property
    def short_answer(self) -> str:
        return listing(self._nearest, "or")

    @cached_property
    def working(self) -> list[Step]:
        return nearest_steps(self.question, self.codewords)

    @property
    def report(self) -> dict[str, object]:
        return {"nearest": self._nearest, "distance": distance(self.question, self._nearest[0])}

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        fits = len(self.codewords) <= MOST_ROWS and len(self.question) <= _LONGEST_BUTTON
        keypad = self.codewords if fits else BITS
        return Prompt(self.task, "The nearest codeword", "Type the nearest codeword:", Entry.BOX, keypad=keypad)

    @property
    def form(self) -> Form:
        return OneOf(self.codewords, self._nearest)

    @cached_property
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        return tuple(pair_questions(self.working))

    @property
    def _rows(self) -> list[tuple[str, str]]:
        listed = [(f"codeword {number}", word) for number, word in enumerate(self.codewords, 1)]
        return [("received", self.question), *listed]

    def open_picture(self, work: Work) -> Picture | None:
        if work.asking:
            return words_picture(self._rows, work.asking.compared, lit=False)
        return words_picture(self._rows, work.hinted[-1].compared if work.hinted else ())

    def graded_picture(self, answer: Answer) -> Picture | None:
        chosen = answer.value if self.accepts(answer.value) else self.solution.value
        return words_picture(self._rows, (self.question, chosen))

    def step_picture(self, number: int) -> Picture | None:
        return words_picture(self._rows, self.working[number].compared)

    @property
    def paper(self) -> PaperForm:
        rows = tuple(BoxRow(label, "given", word) for label, word in self._rows)
        replies = (Reply("Nearest codeword:", "long"),)
        if len(rows) > MOST_ROWS:
            return PaperForm(replies=replies)
        return PaperForm(columns(len(self.question)).positions, rows, replies)

    def accepts(self, value: str) -> bool:
        return value in self._nearest

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        """The second nearest earns a little, unless it is also the furthest."""
        if self.accepts(answer.value):
            return (Part("answer", 1, 1),)
        distances = sorted({distance(self.question, word) for word in self.codewords})
        has_a_second_nearest = len(distances) > 2
        is_listed = answer.value in self.codewords
        if has_a_second_nearest and is_listed and distance(self.question, answer.value) == distances[1]:
            return (Part("answer", 1, 0.25, "the second nearest"),)
        return (Part("answer", 1, 0),)

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        word, words = self.question, self.codewords
        by_ones = min(words, key=lambda other: abs(other.count("1") - word.count("1")))
        yield Prediction("counted-ones", by_ones, detail="look for the closest count of ones")
        yield Prediction("counted-matches", max(words, key=lambda other: distance(word, other)))
        yield Prediction("compared-as-numbers", min(words, key=lambda other: abs(int(other, 2) - int(word, 2))))

    def right_answer(self, answer: Answer) -> str:
        return self.working[-1].text

    def facts(self, answer: Answer) -> list[str]:
        if answer.value not in self.codewords:
            return [f"Your answer, {answer.value}, is not one of the codewords."]
        return [f"Your answer, {answer.value}, differs in {counted(distance(self.question, answer.value), 'column')}."]
