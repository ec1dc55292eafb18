"""Which positions does one check cover?"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from hamming_tui.engine.bits import MAX_BITS
from hamming_tui.engine.code import MIN_BITS, Check, Code, code_for_word, fixed_code, mask_of, positions_in
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.working import Step, coverage
from hamming_tui.picture import BitRow, Picture, marks_at, picked_row
from hamming_tui.tasks.base.answer import Answer, Part, Prediction
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.exercise import Exercise, Recipe
from hamming_tui.tasks.base.extras import Diagnosed, Drawn, Guided
from hamming_tui.tasks.base.file_keys import FileKeys, read_random_code
from hamming_tui.tasks.base.paper import BoxRow, PaperForm, Reply
from hamming_tui.tasks.base.prompts import Button, GuidedStep, Prompt, Work, pick_prompt
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tasks.forms.position_list import Positions
from hamming_tui.tasks.forms.positions import read_positions, spell_positions
from hamming_tui.tasks.forms.typed import read_yes_or_no
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import capital, listing, named, quoted

_RANDOM_LENGTHS = (7, 9, 10, 11, 12, 13, 14, 15)
"""Students' questions depend on these, so they must never change."""
_YES_OR_NO = (Button("1", "Yes", "yes"), Button("0", "No", "no"))


@dataclass(frozen=True)
class Covers(Drawn, Guided, Diagnosed):
    """The question is the position of the check's own bit. Books differ on whether to list that, so both are right."""

    length: int = field(default=7, kw_only=True)

    task = title = "covers"
    file_keys = ("length",)
    random_keys = ("length", "data_bits")

    @classmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> Exercise | None:
        code = _read_code(keys, convention)
        if code is None and "length" not in keys:
            keys.reject(cls.task, "'covers' needs the length of the word, such as 'length: 12'.")

        def build(text: str) -> Exercise | None:
            if code is None:
                return None
            named_bits = read_positions(text.casefold().removeprefix("check"), code)
            if len(named_bits) > 1 or named_bits[0] not in code.check_at:
                checks = listing(check.label for check in code.inner_checks)
                raise InputError(f"A word of {code.length} bits has no check {quoted(text)}. Its checks are {checks}.")
            return cls(str(named_bits[0]), convention, length=code.length)

        return keys.read(cls.task, build)

    @classmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe:
        given = read_random_code(keys, convention) if "data_bits" in keys else _read_code(keys, convention)

        def draw(draws: Draws) -> Exercise:
            length = _RANDOM_LENGTHS[draws.below(len(_RANDOM_LENGTHS))]
            if convention.has_overall:
                length += 1
            code = given or fixed_code(convention) or code_for_word(length, convention)
            check = code.inner_checks[draws.below(len(code.inner_checks))]
            return cls(str(check.position), convention, length=code.length)

        return Recipe(given.length if given else 0, draw)

    def _particulars(self) -> tuple[str, ...]:
        return (str(self.length),)

    @cached_property
    def code(self) -> Code:
        return code_for_word(self.length, self.convention)

    @property
    def check(self) -> Check:
        return self.code.check_at[int(self.question)]

    @property
    def wording(self) -> str:
        return f"In a word of {self.length} bits, which positions does {self.check.name} cover?"

    @property
    def brief_wording(self) -> str:
        return f"what {self.check.name} covers in {self.length} bits"

    @property
    def setting(self) -> str:
        return f"Hamming code, {self.convention}"

    @property
    def question_cell(self) -> str:
        return self.question  # A number, even where it looks like bits.

    @cached_property
    def solution(self) -> Answer:
        return Answer(spell_positions(positions_in(self.check.mask)))

    @property
    def _in_binary(self) -> bool:
        return self.code.adds_up and not self.check.overall

    @cached_property
    def working(self) -> list[Step]:
        rule = "The equation of a check names its own parity bit and the data bits that it covers."
        if self._in_binary:
            size = self.check.position
            rule = f"Write each position in binary. Check {size} covers those that have a 1 in the place worth {size}."
        elif self.check.overall:
            rule = "The overall bit makes the count of ones right for the whole word."
        listed = Step("verdict", "The positions", coverage(self.code, self.check), lit=self.check.mask)
        return [Step("rule", "The rule", rule), listed]

    @property
    def report(self) -> dict[str, object]:
        return {"covers": positions_in(self.check.mask), "length": self.length}

    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        return pick_prompt(self.task, f"Which positions does {self.check.name} cover?", self.code)

    @property
    def form(self) -> Form:
        return Positions(self.code, self.accepts)

    @cached_property
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        """A few positions are tried first, from both sides of the end of the check's first run."""
        size, width = self.check.position, len(self.code.inner_checks)

        def ask(position: int) -> GuidedStep:
            covered = self.check.covers(position)
            words = f"Position {position} is {position:0{width}b} in binary. Does check {size} cover it?"
            why = f"{position:0{width}b} has a {int(covered)} in the place worth {size}."
            step = Step("position", f"Position {position}", why, lit=1 << position)
            return GuidedStep(
                step, Prompt("position", words, buttons=_YES_OR_NO), read_yes_or_no, "yes" if covered else "no"
            )

        tried = [position for position in (2 * size - 1, 2 * size, 3 * size) if position <= self.code.highest]
        return tuple(map(ask, tried)) if self._in_binary else ()

    def _picture(self, *rows: BitRow, binary: bool, lit: int = 0, roles: bool = True) -> Picture:
        """With `binary`, each position is written downwards in binary above the rows."""
        code, digits = self.code, []
        if binary and self._in_binary:
            for check in reversed(code.inner_checks):
                remark = "◄" if check is self.check else ""
                digits.append(BitRow(f"worth {check.position}", code.spell(check.mask), remark=remark))
        return Picture(code, (*digits, *rows), "0" * code.length, roles=roles, lit=lit)

    def open_picture(self, work: Work) -> Picture:
        if work.asking:
            asked = picked_row(self.code, "", marks_at(self.code, work.asking.lit).replace("x", "?"))
            return self._picture(asked, binary=False, lit=work.asking.lit)
        helped = bool(work.hinted or work.worked)
        yours = picked_row(self.code, "yours", work.word)
        return self._picture(yours, binary=helped, roles=work.level != "bare" or bool(self.code.book_names))

    def graded_picture(self, answer: Answer) -> Picture:
        code, right = self.code, self.check.mask
        extra, missing = map(mask_of, self._faults(answer.value))
        given = mask_of(position for position in read_positions(answer.value, code) if position in code.positions)
        yours = BitRow("yours", marks_at(code, given), (extra | missing) & code.everything, "bad")
        return self._picture(yours, BitRow("right", marks_at(code, right), right, "good", main=True), binary=True)

    def step_picture(self, number: int) -> Picture:
        return self._picture(
            picked_row(self.code, "covered", marks_at(self.code, self.working[number].lit)), binary=True
        )

    @property
    def paper(self) -> PaperForm:
        return PaperForm(self.code.positions, (BoxRow(self.check.name, "work"),), (Reply("Positions:", "long"),))

    def _faults(self, value: str) -> tuple[list[int], list[int]]:
        """The positions that should not be there, and those that are missing."""
        given, right = set(read_positions(value, self.code)), set(positions_in(self.check.mask))
        return sorted(given - right), sorted(right - given - {self.check.position})

    def accepts(self, value: str) -> bool:
        return self._faults(value) == ([], [])

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        """Half is for the whole list. The other half shrinks with each position that is wrong or missing."""
        extra, missing = self._faults(answer.value)
        faults, size = len(extra) + len(missing), max(1, self.check.mask.bit_count() - 1)
        remark = f"{faults} wrong or missing"
        return Part("positions", 0.5, max(0, 1 - faults / size), remark), Part("answer", 0.5, not faults)

    def _wrong_rules(self, answer: Answer) -> Iterator[Prediction]:
        if not self._in_binary:
            return
        size, every = self.check.position, range(1, self.code.highest + 1)
        rules = {
            f"take every multiple of {size}": [position for position in every if position % size == 0],
            "start to take and skip at position 1": [position for position in every if not (position - 1) & size],
            f"start to take and skip after position {size}": [position for position in every if (position - 1) & size],
            f"stop after the first {size}": [position for position in every if size <= position < 2 * size],
        }
        for detail, positions in rules.items():
            if positions:
                yield Prediction("wrong-positions", spell_positions(positions), detail=detail)

    def right_answer(self, answer: Answer) -> str:
        return self.working[-1].text

    def facts(self, answer: Answer) -> list[str]:
        extra, missing = self._faults(answer.value)
        said = []
        if missing:
            said.append(f"you left out {named('position', missing)}")
        if extra:
            said.append(f"{self.check.name} does not cover {named('position', extra)}")
        return [f"{capital(', and '.join(said))}."]


def _read_code(keys: FileKeys, convention: Convention) -> Code | None:
    """The code that `length` gives, or else the one that the layout fixes."""
    length = keys.number("length", MIN_BITS, MAX_BITS)
    try:
        return code_for_word(length, convention) if length else fixed_code(convention)
    except InputError as error:
        keys.reject("length", str(error))
        return None
