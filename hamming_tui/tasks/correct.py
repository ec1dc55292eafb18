"""Is a word right? If not, repair it. Then give its data."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

from hamming_tui.engine.code import Check
from hamming_tui.engine.working import Step, conclusion
from hamming_tui.tasks.base.answer import ERROR, OK, UNCORRECTABLE, Answer, Part, Prediction, UnreadableData
from hamming_tui.tasks.base.cells import bits_cell, number_cell
from hamming_tui.tasks.base.decoding_rules import data_rules, repair_rules
from hamming_tui.tasks.base.exercise import beside
from hamming_tui.tasks.base.paper import PaperForm, Reply
from hamming_tui.tasks.base.picture import BitRow, Picture, compared_row
from hamming_tui.tasks.base.prompts import Button, Entry, Prompt, Work
from hamming_tui.tasks.base.received_word import ReceivedWord
from hamming_tui.tasks.base.skills import DATA, DETECT, REPAIR, SECDED, Skill
from hamming_tui.tasks.base.typed import is_blank, plain, read_bits
from hamming_tui.tasks.base.written_repair import bare_position, read_repair, read_repair_and_data
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, named, quoted

_FORMS = "ok, bit N, the repaired word, or uncorrectable"
_BUTTONS = (Button("o", "No error", OK), Button("u", "Cannot be repaired", UNCORRECTABLE))
DATA_PROMPT = Prompt("data", "The data", "Type the data bits, from left to right:", Entry.BOX, first_hint="places")


@dataclass(frozen=True)
class Correct(ReceivedWord):
    task = "correct"
    title = "repair"  # In a list of results, "correct" would read as a verdict.
    asks_for_data = True
    skills: ClassVar[tuple[Skill, ...]] = (REPAIR, SECDED)
    damage = {
        REPAIR: {"none": 3, "data": 13, "parity": 4},
        SECDED: {"none": 3, "data": 6, "parity": 2, "overall": 2, "double": 7},
    }

    @property
    def wording(self) -> str:
        return f"Is {self._bits_as_asked} right? If not, repair it. Then give the data."

    @cached_property
    def solution(self) -> Answer:
        return Answer(self.decoding.codeword or UNCORRECTABLE, self.decoding.data, self.decoding.position)

    @property
    def short_answer(self) -> str:
        value, data, position = self.solution
        if value == UNCORRECTABLE:
            return value
        return f"{OK if position is None else f'bit {position}, giving {value}'}; data {data}"

    @property
    def brief_answer(self) -> str:
        value, data, position = self.solution
        return value if value == UNCORRECTABLE else f"{OK if position is None else f'bit {position}'}, {data}"

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        if so_far:
            return DATA_PROMPT
        shown = "Flip the bad bit (click it, or use the arrows and space), or choose:"
        return Prompt("correct", f"Your repair ({_FORMS})", shown, Entry.FLIP, _BUTTONS, self.word)

    def read(self, text: str) -> Answer:
        code, word = self.code, self.word
        if answer := read_repair(text, code, word) or read_repair_and_data(text, code, word, self._read_data):
            return answer
        if re.search("[a-z]{2}", plain(text)) and "0x" not in plain(text):
            raise InputError(f"{quoted(text)} is not an answer here. Say {_FORMS}.")
        return Answer(read_bits(text, code.length))

    def _read_data(self, text: str) -> str:
        return read_bits(text, self.code.data_length)

    def take(self, text: str, so_far: Answer | None) -> Answer:
        if so_far is None:
            return self._require_repair(self.read(text))
        data = self._read_data(text)
        self._require_length("data", data, self.code.data_length, so_far)
        return so_far._replace(data=data)

    def _require_repair(self, answer: Answer) -> Answer:
        code = self.code
        if answer.value == ERROR and answer.position is None:
            raise InputError(f"Say which bit is bad: {_FORMS}.")
        if answer.value == ERROR:
            first, last = sorted((code.positions[0], code.positions[-1]))
            raise InputError(f"There is no bit {answer.position}: positions run from {first} to {last}.")
        if answer.value != UNCORRECTABLE and not self._is_word(answer.value):
            could_be_position = len(answer.value) <= 4 and int(answer.value) in code.positions
            advice = f" For a position, write 'bit {int(answer.value)}'." if could_be_position else ""
            raise InputError(f"The word has {code.length} bits, and you gave {len(answer.value)}.{advice}")
        return answer

    def is_complete(self, answer: Answer) -> bool:
        return answer.value == UNCORRECTABLE or answer.data is not None

    def open_picture(self, work: Work) -> Picture:
        picture = super().open_picture(work)
        if work.asking:
            return picture
        yours = compared_row(self.code, "yours", work.word, self.word, main=True)
        return replace(picture, rows=(BitRow("received", self.word), yours))

    def graded_picture(self, answer: Answer) -> Picture:
        tone = "good" if self.accepts(answer.value) else "bad"
        rows = (self._repair_row("yours", answer.value, tone), self._repair_row("right", self.solution.value, "good"))
        return self._checked_picture(*filter(None, rows))

    def _repair_row(self, label: str, value: str, tone: str) -> BitRow | None:
        if value == UNCORRECTABLE:
            return BitRow(label, "-" * self.code.length, remark=UNCORRECTABLE)
        return compared_row(self.code, label, value, self.word, tone) if self._is_word(value) else None

    @property
    def paper(self) -> PaperForm:
        bad_bit = Reply("bit", "short", "is bad", tick=True)
        return self._paper_with(Reply(OK, tick=True), bad_bit, Reply(UNCORRECTABLE, tick=True), Reply("Data:", "long"))

    def read_cells(self, answer_cell: str, data_cell: str) -> Answer:
        code, number = self.code, number_cell(answer_cell)
        if bare_position(number, code, self.word) is None:
            number = bits_cell(answer_cell, code.length, self.solution.value, ", or as 'bit N' for a position")
        answer = self.read(number)
        if answer.value == UNCORRECTABLE or is_blank(data_cell):
            return answer
        try:
            data = self._read_data(bits_cell(data_cell, code.data_length, self.solution.data))
        except InputError as error:
            raise UnreadableData(f"In the data column: {error}", answer) from None
        if answer.data not in (None, data):
            raise UnreadableData("The answer and the data column give different data.", answer._replace(data=None))
        return answer._replace(data=data)

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        verdict = (answer.value == self.word) == (self.solution.value == self.word)
        noticed = "verdict right" if answer.value == self.word else "error noticed"
        repair, data = self.accepts(answer.value), self._data_earned(answer)
        read = "data right" if answer.data == self.solution.data else "data right for your word"
        return (
            Part("verdict", 0.25, verdict, noticed if verdict else "verdict wrong"),
            Part("repair", 0.5, repair, "repair right" if repair else "repair wrong"),
            Part("data", 0.25, data, read if data else "data wrong"),
        )

    def _data_earned(self, answer: Answer) -> bool:
        if answer.value == UNCORRECTABLE:
            return self.solution.value == UNCORRECTABLE
        # Data that is read rightly from the learner's own repair earns the mark, even if the repair is wrong.
        follows = self._is_word(answer.value) and answer.data == self.code.data(answer.value)
        return follows or (answer.data is not None and answer.data == self.solution.data)

    def skills_shown(self, answer: Answer) -> dict[Skill, bool]:
        shown = {SECDED: self.accepts(answer.value)} if self.convention.has_overall else {}
        if not shown or self.solution.value != UNCORRECTABLE:
            shown[REPAIR] = self.accepts(answer.value)
        if self.accepts(answer.value) and answer.data:
            # Data that the error never touched is too easy to count in a learner's favour.
            if not self._data_earned(answer) or answer.data != self.code.data(self.word):
                shown[DATA] = self._data_earned(answer)
            if self.solution.position is not None:
                shown[DETECT] = True
        return shown

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        if self._is_word(answer.value):
            yield from data_rules(self.code, self.word, answer.value)
        yield from self._convention_rules()
        yield from repair_rules(self.code, self.word)

    def right_answer(self, answer: Answer) -> str:
        data = f" The data is {beside(self.solution.data, answer.data)}." if self.solution.data else ""
        return conclusion(self.code, self.decoding) + data

    def named_bit(self, answer: Answer) -> int | None:
        if answer.position is not None or not self._is_word(answer.value):
            return answer.position
        flipped = self.code.differences(self.word, answer.value)
        return flipped[0] if len(flipped) == 1 else None

    def reverses_the_data(self, answer: Answer) -> bool:
        return answer.data is not None and answer.data[::-1] == self.solution.data != answer.data

    def departure(self, answer: Answer, cleared: Collection[Check]) -> str | Step:
        if not self._is_word(answer.value):
            return self._first_step("verdict")
        if len(flipped := self.code.differences(self.word, answer.value)) > 1:
            return f"You flipped {named('bit', flipped)}. A repair flips one bit: the one that the checks name."
        if not self.accepts(answer.value):
            return self._step_left_failing(answer.value, cleared) or self._first_step("sum", "cross", "verdict")
        if answer.data is None:
            return "The data is missing."
        if len(answer.data) != self.code.data_length:
            return f"This word carries {counted(self.code.data_length, 'data bit')}, not {len(answer.data)}."
        return self._first_step("places")

    def read_expected(self, text: str) -> Answer:
        """Bits of the data's length are taken for the data."""
        answer = self.read(text)
        is_data = len(answer.value) == self.code.data_length and not answer.value.strip("01")
        return Answer(self.solution.value, answer.value) if is_data else answer

    def agrees_with(self, expected: Answer) -> bool:
        if expected.data is not None:
            named_rightly = expected.position is None or expected.position == self.solution.position
            return named_rightly and expected.data == self.solution.data
        return self.solution.value != self.word if expected == Answer(ERROR) else super().agrees_with(expected)
