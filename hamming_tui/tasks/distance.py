"""The distance between two words; or the least in a list, and what such a code detects or corrects."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations, islice
from random import Random
from typing import Self

from hamming_tui.engine.bits import MAX_BITS, SPELLINGS
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.distance import (
    closest_pair,
    corrects,
    detects,
    differing_columns,
    distance,
    distance_steps,
    parse_words,
    require_comparable,
)
from hamming_tui.engine.working import Step
from hamming_tui.picture import Picture, picked_row
from hamming_tui.tasks.base.answer import Answer, Part, Prediction
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.exercise import Exercise, Recipe
from hamming_tui.tasks.base.extras import Drawn, Drilled, Guided
from hamming_tui.tasks.base.file_keys import SPELLING_KEYS, FileKeys, read_list_size
from hamming_tui.tasks.base.mistakes import Mistake
from hamming_tui.tasks.base.paper import BoxRow, PaperForm, Reply
from hamming_tui.tasks.base.prompts import DIGITS, Entry, GuidedStep, Prompt, Work, pick_prompt
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.common.comparing import (
    DISTANCE,
    MOST_RANDOM_WORDS,
    MOST_ROWS,
    columns,
    count_step,
    draw_words,
    pair_questions,
    words_picture,
)
from hamming_tui.tasks.forms.count import Count
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.positions import spell_positions, spelled_positions
from hamming_tui.text.phrases import counted

_ASKS = ("distance", "detects", "corrects")
_VERBS = {"detects": "detect", "corrects": "correct"}
_MOST_PAIRS_TRIED = 500


@dataclass(frozen=True)
class Distance(Drawn, Guided, Drilled):
    """The question is the words, with commas between them."""

    ask: str = field(default="distance", kw_only=True)

    task = title = "distance"
    file_keys = ("ask", *SPELLING_KEYS)
    random_keys = ("ask", "words", "length", "data_bits")
    skills = (DISTANCE,)
    mistakes = {
        "first-pair": Mistake(
            "Not taking the closest pair",
            "{detail}",
            "Compare every pair of words, and take the smallest distance.",
            "codewords",
            2,
        ),
        "detects-for-corrects": Mistake(
            "Mixing up distance, detects and corrects",
            "{detail}",
            "With minimum distance d, a code detects d - 1 errors, or corrects (d - 1) / 2, rounded down.",
            "codewords",
            4,
        ),
    }

    @classmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> Exercise | None:
        ask = keys.choice("ask", _ASKS) or "distance"
        spelling, width = keys.choice("as", SPELLINGS) or "bits", keys.number("bits", 1, MAX_BITS)

        def build(text: str) -> Exercise:
            require_comparable(words := parse_words(text, spelling, width))
            if len(words) > 2 and len(set(words)) < len(words):
                keys.warn(cls.task, "A word is listed twice, so the minimum distance is 0.")
            return cls(", ".join(words), convention, ask=ask)

        return keys.read(cls.task, build, lists=True)

    @classmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe | None:
        ask = keys.choice("ask", _ASKS) or "distance"
        size = read_list_size(keys, 2 if ask == "distance" else 4, MOST_RANDOM_WORDS)
        if size is None:
            return None
        length, count = size
        return Recipe(length, lambda draws: cls._drawn(draws, length, count, ask, convention))

    @classmethod
    def practice(cls, skill: Skill, convention: Convention, mastery: float, rng: Random, count: int) -> list[Self]:
        ask = "distance" if mastery < 0.5 else rng.choice(_ASKS)
        fewest_words = 2 if ask == "distance" else 3
        words = 2 if mastery < 0.3 else rng.randint(fewest_words, 4)
        length = rng.randint(5, 7) if mastery < 0.5 else rng.randint(7, 10)
        return [cls._drawn(Draws(rng.random()), length, words, ask, convention)]

    @classmethod
    def _drawn(cls, draws: Draws, length: int, count: int, ask: str, convention: Convention) -> Self:
        apart = 1 + draws.below(length // 2 + 1)
        return cls(", ".join(draw_words(draws, length, count, apart)), convention, ask=ask)

    def _particulars(self) -> tuple[str, ...]:
        return (self.ask,)

    @cached_property
    def words(self) -> list[str]:
        return self.question.split(", ")

    @cached_property
    def _closest(self) -> tuple[str, str]:
        return closest_pair(self.words)

    @property
    def _least(self) -> int:
        return distance(*self._closest)

    @property
    def wording(self) -> str:
        if self.ask != "distance":
            return f"A code has the codewords {self.question}. How many errors can it always {_VERBS[self.ask]}?"
        if len(self.words) == 2:
            return f"What is the Hamming distance between {self.words[0]} and {self.words[1]}?"
        return f"A code has the codewords {self.question}. What is its minimum distance?"

    @property
    def setting(self) -> str:
        return "Hamming distance"

    @cached_property
    def solution(self) -> Answer:
        return Answer(self._from_distance(self._least))

    def _from_distance(self, least: int) -> str:
        return str({"distance": least, "detects": detects(least), "corrects": corrects(least)}[self.ask])

    @cached_property
    def working(self) -> list[Step]:
        return distance_steps(self.words, self.ask)

    @property
    def report(self) -> dict[str, object]:
        return {"distance": self._least, "detects": detects(self._least), "corrects": corrects(self._least)}

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        what = "distance" if self.ask == "distance" else "number of errors"
        return Prompt(self.task, f"The {what}", f"Type the {what}:", Entry.BOX, keypad=DIGITS)

    @property
    def form(self) -> Form:
        return Count(self.ask)

    @cached_property
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        steps, of_kind = pair_questions(self.working), {step.kind: step for step in self.working}
        if "columns" in of_kind and self._least:
            code = columns(len(self.words[0]))
            prompt = pick_prompt("columns", "In which columns do the words differ?", code)
            right = spell_positions(differing_columns(*self.words))
            steps.append(GuidedStep(of_kind["columns"], prompt, lambda text: spelled_positions(text, code), right))
        if self.ask != "distance":
            steps.append(count_step(of_kind["distance"], "What is the minimum distance?", self._least))
        return tuple(steps)

    @property
    def _rows(self) -> list[tuple[str, str]]:
        return [(f"word {number}", word) for number, word in enumerate(self.words, 1)]

    def open_picture(self, work: Work) -> Picture | None:
        step = work.asking
        if step and step.kind == "columns" and (picture := words_picture(self._rows)):
            return replace(picture, rows=(*picture.rows, picked_row(picture.code, "differ", work.word)))
        if step:
            return words_picture(self._rows, step.compared if step.kind == "pair" else (), lit=False)
        known = [step for step in (*work.worked[-1:], *work.hinted) if step.lit]
        return words_picture(self._rows, known[-1].compared if known else ())

    def graded_picture(self, answer: Answer) -> Picture | None:
        return words_picture(self._rows, self._closest)

    def step_picture(self, number: int) -> Picture | None:
        step = self.working[number]
        return words_picture(self._rows, step.compared, lit=step.kind != "rule")

    @property
    def paper(self) -> PaperForm:
        reply = Reply("Distance:" if self.ask == "distance" else "Errors:", "short")
        if len(self.words) > MOST_ROWS:
            return PaperForm(replies=(reply,))
        rows = (*(BoxRow(label, "given", word) for label, word in self._rows), BoxRow("differ", "work"))
        return PaperForm(columns(len(self.words[0])).positions, rows, (reply,))

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        """A number that follows from a part of the right working earns a part of the marks."""
        if self.accepts(answer.value):
            return (Part("answer", 1, 1),)
        fitting = {prediction.mistake for prediction in self.predictions() if prediction.value == answer.value}
        if "detects-for-corrects" in fitting and self.ask != "distance":
            return (Part("answer", 1, 0.5, "the right distance, with the wrong rule"),)
        if "first-pair" in fitting:
            return (Part("answer", 1, 0.25, "a pair counted rightly, but not the closest"),)
        return (Part("answer", 1, 0),)

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        words, least = self.words, self._least

        def taking(mistake: str, found: int, detail: str) -> Prediction:
            return Prediction(mistake, self._from_distance(found), detail=detail)

        ones = [word.count("1") for word in words]
        if len(words) == 2:
            for count in ones:
                yield taking("counted-ones", count, "count the ones in one word")
            yield taking("counted-ones", sum(ones), "count all the ones in both words")
            yield taking("counted-ones", abs(ones[0] - ones[1]), "subtract the two counts of ones")
            yield taking("counted-matches", len(words[0]) - least, "")
        else:
            yield taking("counted-ones", min(filter(None, ones), default=0), "take the smallest count of ones")
            first, *others = (distance(*pair) for pair in islice(combinations(words, 2), _MOST_PAIRS_TRIED))
            yield taking("first-pair", first, "compare only the first two words")
            for apart in set(others) - {first, least}:
                yield taking("first-pair", apart, "take a pair that is not the closest")
        if self.ask != "distance":
            verb, errors = ("corrects", corrects(least)) if self.ask == "detects" else ("detects", detects(least))
            yield Prediction("detects-for-corrects", str(errors), detail=f"give the errors that it {verb}")
            yield Prediction("detects-for-corrects", str(least), detail="give the distance itself")
        if self.ask == "corrects":
            yield Prediction("detects-for-corrects", str(least // 2), detail="halve the distance before taking 1 away")

    @property
    def probes(self) -> set[str]:
        """Each of these mistakes has several forms. A question tests it only if it would show the usual ones."""
        hidden = {rule.mistake for rule in self._wrong_rules(self.solution) if self.accepts(rule.value or "")}
        if self.ask != "corrects":
            hidden.add("detects-for-corrects")
        return super().probes - hidden

    def right_answer(self, answer: Answer) -> str:
        first, second = self._closest
        found = f"The words differ in {counted(self._least, 'column')}"
        if len(self.words) > 2:
            found = f"The closest words, {first} and {second}, differ in {counted(self._least, 'column')}"
        result = f"the distance is {self._least}"
        if self.ask != "distance":
            result = f"the code {self.ask} {counted(int(self.solution.value), 'error')}"
        conclusion = f"{found}, so {result}."
        return conclusion if self.accepts(answer.value) else f"{conclusion} You gave {answer.value}."
