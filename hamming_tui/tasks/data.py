"""Read the data from a word whose bad bit is given. Only drills ask this."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from hamming_tui.engine.code import Check, code_for_word, mask_of
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.working import Step, decoding_steps
from hamming_tui.picture import BitRow, Picture, compared_row
from hamming_tui.tasks.base.answer import Answer, Part, Prediction
from hamming_tui.tasks.base.prompts import Prompt, Work
from hamming_tui.tasks.base.rivals import single_mix_ups
from hamming_tui.tasks.base.skills import DATA, Skill
from hamming_tui.tasks.common.decoding_rules import data_rules
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.forms.data_forms import data_prompt
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.repair import DataAlone


@dataclass(frozen=True)
class Data(Correct):
    """A repair whose first part is already done."""

    task = title = "data"
    skills = (DATA,)
    damage = {DATA: {"none": 1, "data": 3}}

    @property
    def wording(self) -> str:
        bad = self.decoding.position
        return f"{self.word} arrived {'intact' if bad is None else f'with bit {bad} flipped'}. What data was sent?"

    @property
    def rivals(self) -> tuple[Convention, ...]:
        return ()

    @property
    def lines_in_words(self) -> list[str]:
        return []

    @cached_property
    def working(self) -> list[Step]:
        numbering, *_, places, data = decoding_steps(self.code, self.word)
        return [numbering, places, data]

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        return data_prompt(self.answer_as)

    @property
    def form(self) -> Form:
        return DataAlone(self.code, self.word)

    def open_picture(self, work: Work) -> Picture:
        # The checks play no part here, so their lines are left out.
        picture = self._picture_with_lines(work)
        is_lit = work.level == "guided" and not work.hinted
        return replace(picture, lines=(), lit=mask_of(self.code.data_positions) if is_lit else picture.lit)

    def _working_rows(self, work: Work, known: Collection[Check]) -> tuple[BitRow, ...]:
        return self._given_rows(known)

    def graded_picture(self, answer: Answer) -> Picture:
        rows = [
            BitRow("received", self.word),
            compared_row(self.code, "repaired", self.solution.value, self.word, main=True),
        ]
        if misread := self._misread_positions(answer):
            rows.append(self._data_row(answer, misread))
        return Picture(self.code, tuple(rows), self.solution.value, lit=mask_of(self.code.data_positions))

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        return (Part("data", 1, answer.data == self.solution.data),)

    def skills_shown(self, answer: Answer) -> dict[Skill, bool]:
        return {DATA: answer.data == self.solution.data}

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        repaired = self.solution.value
        yield from data_rules(self.code, self.word, repaired)
        for mistake, value, other in single_mix_ups(self.convention):
            yield Prediction(mistake, None, code_for_word(self.code.length, other).data(repaired), detail=value)

    def right_answer(self, answer: Answer) -> str:
        return f"The data is {self._data_beside(answer)}."
