"""Did a word arrive intact?"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hamming_tui.engine.working import conclusion
from hamming_tui.picture import Picture
from hamming_tui.tasks.base.answer import ERROR, OK, Answer, Prediction
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.paper import PaperForm, Reply
from hamming_tui.tasks.base.prompts import Button, Prompt
from hamming_tui.tasks.base.skills import DETECT
from hamming_tui.tasks.common.decoding_rules import repair_rules
from hamming_tui.tasks.common.received_word import ReceivedWord
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.verdict import Verdict

_BUTTONS = (Button("o", "No error", OK), Button("e", "Has an error", ERROR))


@dataclass(frozen=True)
class Detect(ReceivedWord):
    task = title = "detect"
    repairs = False
    skills = (DETECT,)
    damage = {DETECT: {"none": 10, "data": 4, "parity": 3, "double": 3}}

    @property
    def wording(self) -> str:
        if self.stored:
            return f"{self._from_memory} Is it intact, with no error?"
        return f"Did {self._bits_as_asked} arrive intact?"

    @cached_property
    def solution(self) -> Answer:
        return Answer(OK if self.decoding.status == "ok" else ERROR)

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        return Prompt("detect", f"Your answer ({Verdict.name})", "Your answer:", buttons=_BUTTONS)

    @property
    def form(self) -> Form:
        return Verdict(self.code, self.word)

    def graded_picture(self, answer: Answer) -> Picture:
        return self._checked_picture()

    @property
    def paper(self) -> PaperForm:
        return self._paper_with(Reply(OK, tick=True), Reply(ERROR, tick=True))

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        yield from self._convention_rules()
        for repair in repair_rules(self.code, self.word):
            yield repair._replace(value=OK if repair.value == self.word else ERROR, data=None)

    def right_answer(self, answer: Answer) -> str:
        return conclusion(self.code, self.decoding)

    def doubts(self, answer: Answer) -> Doubts:
        return Doubts(self.code, self.word, self.code.failing(self.word) or self.code.checks)
