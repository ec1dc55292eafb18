"""Is a word right? If not, repair it. Then give its data."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache, partial
from typing import ClassVar

from hamming_tui.engine.bits import GAP, as_letter
from hamming_tui.engine.code import Check, code_for_word, mask_of
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.distance import is_unrelated
from hamming_tui.engine.working import conclusion
from hamming_tui.picture import BitRow, Picture, compared_row
from hamming_tui.tasks.base.answer import OK, UNCORRECTABLE, VERDICTS, Answer, Part, Prediction
from hamming_tui.tasks.base.doubts import Doubts, Stage
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.exercise import Exercise, Recipe, beside
from hamming_tui.tasks.base.file_keys import FileKeys
from hamming_tui.tasks.base.paper import PaperForm, Reply
from hamming_tui.tasks.base.prompts import Button, Entry, Prompt, Work
from hamming_tui.tasks.base.skills import DATA, DETECT, OVERALL_BIT_HIT, REPAIR, SECDED, Skill
from hamming_tui.tasks.common.decoding_rules import data_rules, repair_rules
from hamming_tui.tasks.common.received_word import ReceivedWord
from hamming_tui.tasks.common.repair_facts import (
    naming_the_received_word,
    received_check,
    received_word_fact,
    repaired_word_facts,
)
from hamming_tui.tasks.common.word_exercise import DATA_REVERSED
from hamming_tui.tasks.forms.data_forms import PHRASES, data_prompt, spell_data
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.repair import WAYS_TO_REPAIR, Repair, right_repair
from hamming_tui.text.phrases import counted, named, shortened

_BUTTONS = (Button("o", "No error", OK), Button("u", "Cannot be repaired", UNCORRECTABLE))
_LETTERS = range(ord("A"), ord("Z") + 1)


@dataclass(frozen=True)
class Correct(ReceivedWord):
    answer_as: str = field(default="bits", kw_only=True)
    """The form in which the data is asked for."""

    task = "correct"
    file_keys = ("answer_as", *ReceivedWord.file_keys)
    random_keys = ("answer_as", *ReceivedWord.random_keys)
    title = "repair"  # In a list of results, "correct" would read as a verdict.
    skills: ClassVar[tuple[Skill, ...]] = (REPAIR, SECDED)
    damage = {
        REPAIR: {"none": 3, "data": 13, "parity": 4},
        SECDED: {"none": 3, "data": 6, "parity": 2, "overall": 2, "double": 7},
    }

    @classmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> Exercise | None:
        exercise, form = super().from_file(keys, convention), keys.choice("answer_as", PHRASES) or "bits"
        if not isinstance(exercise, Correct):
            return None
        data = exercise.solution.data
        if form == "ascii" and data is not None and as_letter(data) is None:
            keys.reject("answer_as", f"The data {shortened(data, 24)} is not an ASCII character that can be typed.")
        return replace(exercise, answer_as=form)

    @classmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe | None:
        form = keys.choice("answer_as", PHRASES) or "bits"
        draw_data = _draw_letter if form == "ascii" else Draws.bits
        recipe = cls._recipe(keys, convention, draw_data, partial(cls, answer_as=form))
        if recipe and form == "ascii" and recipe.size not in (7, 8):
            keys.reject("answer_as", "An ASCII character needs 7 or 8 data bits.")
        return recipe

    def _particulars(self) -> tuple[str, ...]:
        particulars = super()._particulars()
        return particulars if self.answer_as == "bits" else (*particulars, self.answer_as)

    @property
    def wording(self) -> str:
        opening = f"{self._from_memory} Is it right?" if self.stored else f"Is {self._bits_as_asked} right?"
        return f"{opening} If not, repair it. Then give the data{PHRASES[self.answer_as]}."

    @cached_property
    def solution(self) -> Answer:
        return right_repair(self.code, self.word)

    @property
    def short_answer(self) -> str:
        value, data, position = self.solution
        if value == UNCORRECTABLE:
            return value
        repair = OK if position is None else f"bit {position}, giving {value}"
        return f"{repair}; data {self._spelled(data)}"

    @property
    def brief_answer(self) -> str:
        value, data, position = self.solution
        repair = OK if position is None else f"bit {position}"
        return value if value == UNCORRECTABLE else f"{repair}, {self._spelled(data)}"

    def _spelled(self, data: str | None) -> str:
        return spell_data(data or "", self.answer_as)

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        if so_far:
            return data_prompt(self.answer_as)
        shown = "Flip the bad bit (click it, or use the arrows and space), or choose:"
        return Prompt("correct", f"Your repair ({WAYS_TO_REPAIR})", shown, Entry.FLIP, _BUTTONS, self.word)

    @cached_property
    def form(self) -> Form:
        return _repair_form(self.code, self.word, self.answer_as, self.stored)

    def _working_rows(self, work: Work, known: Collection[Check]) -> tuple[BitRow, ...]:
        given = self._given_rows(known)
        if work.asking or len(work.word) != self.code.length:
            return given
        yours = compared_row(self.code, "yours", work.word, self.word, main=True)
        return (*(row._replace(main=False) for row in given), yours)

    def graded_picture(self, answer: Answer) -> Picture:
        tone = "good" if self.accepts(answer.value) else "bad"
        right = self._repair_row("right", self.solution.value, "good")
        if self.accepts(answer.value) and (misread := self._misread_positions(answer)):
            rows = [right, self._data_row(answer, misread)]
        else:
            rows = [self._repair_row("yours", answer.value, tone), right]
        return self._checked_picture(*(row for row in rows if row))

    def _misread_positions(self, answer: Answer) -> list[int]:
        """Where the data that was given differs from the data in the learner's own word."""
        if answer.data is None or len(answer.data) != self.code.data_length or not self._is_word(answer.value):
            return []
        with_their_data = self.code.assemble(answer.data, self.code.check_bits(answer.value))
        return self.code.differences(with_their_data, answer.value)

    def _data_row(self, answer: Answer, misread: list[int]) -> BitRow:
        return BitRow("your data", self.code.lay_out(answer.data or "").replace(GAP, " "), mask_of(misread), "bad")

    def _repair_row(self, label: str, value: str, tone: str) -> BitRow | None:
        if value == UNCORRECTABLE:
            return BitRow(label, "-" * self.code.length, remark=UNCORRECTABLE)
        return compared_row(self.code, label, value, self.word, tone) if self._is_word(value) else None

    @property
    def paper(self) -> PaperForm:
        bad_bit = Reply("bit", "short", "is bad", tick=True)
        return self._paper_with(Reply(OK, tick=True), bad_bit, Reply(UNCORRECTABLE, tick=True), Reply("Data:", "long"))

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        says_intact, is_intact = answer.value == self.word, self.solution.value == self.word
        repair, data = self.accepts(answer.value), self._data_earned(answer)
        return _parts(says_intact, is_intact, repair, data, answer.data == self.solution.data)

    def _data_earned(self, answer: Answer) -> bool:
        if answer.value == UNCORRECTABLE:
            return self.solution.value == UNCORRECTABLE
        if answer.data is not None and answer.data == self.solution.data:
            return True
        # Data that is read rightly from the learner's own repair earns the mark, even if the repair is wrong.
        return self._is_word(answer.value) and answer.data == self.code.data(answer.value)

    def skills_shown(self, answer: Answer) -> dict[Skill, bool]:
        shown = {SECDED: self.accepts(answer.value)} if self.convention.has_overall else {}
        is_double_error = self.convention.has_overall and self.solution.value == UNCORRECTABLE
        if not is_double_error:
            shown[REPAIR] = self.accepts(answer.value)
        if answer.data is not None:
            shown[DATA] = self._data_earned(answer)
        if self.accepts(answer.value) and self.solution.position is not None:
            shown[DETECT] = True
        return shown

    @property
    def probes(self) -> set[str]:
        overall = self.code.overall
        if overall and overall.position == self.solution.position:
            return {*super().probes, OVERALL_BIT_HIT}
        return super().probes

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        if self._is_word(answer.value):
            yield from data_rules(self.code, self.word, answer.value)
        yield from self._convention_rules()
        yield from repair_rules(self.code, self.word)

    def _solution_under(self, convention: Convention) -> Answer:
        if self.stored:
            return super()._solution_under(convention)
        return right_repair(code_for_word(len(self.word), convention), self.word)

    def right_answer(self, answer: Answer) -> str:
        found = conclusion(self.code, self.decoding)
        if not self.accepts(answer.value):
            found = received_word_fact(self.code, self.word)
        if not self.solution.data:
            return found
        if self._data_earned(answer) and answer.data != self.solution.data:
            right, given = self._spelled(self.solution.data), self._spelled(answer.data)
            return f"{found} The data is {right}. Your {given} differs only because your repair does."
        return f"{found} The data is {self._data_beside(answer)}."

    def _data_beside(self, answer: Answer) -> str:
        given = self._spelled(answer.data) if answer.data else None
        return beside(self._spelled(self.solution.data), given)

    def _named_bit(self, answer: Answer) -> int | None:
        if answer.position is not None or not self._is_word(answer.value):
            return answer.position
        flipped = self.code.differences(self.word, answer.value)
        return flipped[0] if len(flipped) == 1 else None

    def answers_other_words(self, answer: Answer) -> bool:
        # Repairing the wrong bit leaves up to two bits of the data wrong.
        return is_unrelated(answer.data or "", self.solution.data or "", least=3)

    def facts(self, answer: Answer) -> list[str]:
        if self.accepts(answer.value):
            return [self._data_fact(answer)]
        return [] if answer.value in VERDICTS else repaired_word_facts(self.code, self.word, answer.value)

    def _data_fact(self, answer: Answer) -> str:
        if answer.data is None:
            return "The data is missing."
        if len(answer.data) != self.code.data_length:
            return f"This word has {counted(self.code.data_length, 'data bit')}, not {len(answer.data)}."
        given, right = as_letter(answer.data), as_letter(self.solution.data or "")
        if self.answer_as == "ascii" and given and given.isalpha() and given.swapcase() == right:
            return "In ASCII, a capital letter and a small letter have different bits."
        if answer.data[::-1] == self.solution.data:
            return DATA_REVERSED
        return f"Your data differs from the repaired word at {named('position', self._misread_positions(answer))}."

    def doubts(self, answer: Answer) -> Doubts | None:
        if self.accepts(answer.value):
            return Doubts(self.code, answer.value, stage=Stage.READING, data=answer.data) if answer.data else None
        return Doubts(self.code, self.word, self._checks_in_doubt(answer), named_bit=self._named_bit(answer))

    def _checks_in_doubt(self, answer: Answer) -> tuple[Check, ...]:
        if answer.value == UNCORRECTABLE:
            return self._checks_that_could_give("uncorrectable")
        # A check that fails in the learner's own word is one whose result does not agree with their answer.
        return self.code.failing(answer.value) if self._is_word(answer.value) else ()

    def steps_in_doubt(self, answer: Answer) -> list[str]:
        if self.accepts(answer.value):
            return [step.text for step in self.working if step.kind in ("places", "data")]
        checks = self._checks_in_doubt(answer) or self.code.checks
        if self.stored:
            steps = [naming_the_received_word(step.text) for step in self.working if step.check in checks]
        else:
            steps = [received_check(self.code, self.word, check) for check in self.code.checks if check in checks]
        return [*steps, received_word_fact(self.code, self.word)]


# In a class, many students repair the same word. They share its form.
_repair_form = lru_cache(maxsize=4096)(Repair)


@cache
def _parts(says_intact: bool, is_intact: bool, repair: bool, data: bool, is_the_data_sent: bool) -> tuple[Part, ...]:
    verdict = says_intact == is_intact
    noticed = "verdict right" if says_intact else "error noticed"
    read = "data right" if is_the_data_sent else "data read correctly from your repair"
    return (
        Part("verdict", 0.25, verdict, noticed if verdict else "verdict wrong"),
        Part("repair", 0.5, repair, "repair right" if repair else "repair wrong"),
        Part("data", 0.25, data, read if data else "data wrong"),
    )


def _draw_letter(draws: Draws, length: int) -> str:
    letter = _LETTERS[draws.below(len(_LETTERS))]
    return f"{letter:0{length}b}"
