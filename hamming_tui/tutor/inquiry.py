"""Show me what you did: a few questions after a wrong answer, to find the first step that really went wrong."""

from collections.abc import Callable, Generator
from functools import partial
from typing import NamedTuple

from hamming_tui.engine.bits import GAP, MAX_BITS, parse_number
from hamming_tui.engine.code import Check, mask_of, positions_in
from hamming_tui.engine.working import conclusion, coverage
from hamming_tui.picture import BitRow, Picture, marks_at, picked_row
from hamming_tui.tasks.base.answer import ERROR, OK, Prediction
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.mistakes import COUNT, FLIP, POSITIONS, SUM
from hamming_tui.tasks.base.prompts import BIT_BUTTONS, DIGITS, Button, Entry, Prompt, pick_prompt
from hamming_tui.tasks.common.received_word import read_check_verdict
from hamming_tui.tasks.forms.positions import read_position, read_positions
from hamming_tui.tasks.forms.typed import read_count
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, even_or_odd, named

_VERDICT_BUTTONS = (Button("o", "I found it ok", OK), Button("f", "I found that it fails", ERROR))


class Slip(NamedTuple):
    """The first step that went wrong."""

    step: str
    mistake: str
    text: str
    check: Check | None = None
    counted: int = 0
    """A mask of the positions that the learner counted for that check."""


class _Question(NamedTuple):
    prompt: Prompt
    read: Callable[[str], int]
    check: Check | None = None
    lit: int = 0


class Inquiry:
    """Asks for one thing at a time (`prompt`) until it has the `slip`. `guesses` may put a name to it."""

    def __init__(self, doubts: Doubts, guesses: tuple[Prediction, ...], named_bit: int | None) -> None:
        self._doubts, self._guesses, self._named_bit = doubts, guesses, named_bit
        self._code = doubts.code
        self.slip: Slip | None = None
        self._script = self._questions()
        self._question = next(self._script)

    @property
    def prompt(self) -> Prompt | None:
        return None if self.slip else self._question.prompt

    def reply(self, text: str) -> None:
        """An unreadable reply raises `InputError` and changes nothing."""
        value = self._question.read(text)
        try:
            self._question = self._script.send(value)
        except StopIteration as end:
            self.slip = end.value

    def picture(self, picked: str) -> Picture:
        """The word without its lines, which would show what the learner should have done."""
        question, word = self._question, self._word_for(self._question.check)
        rows = [BitRow("your word" if self._doubts.is_encoding else "received", word, main=not picked)]
        if picked or question.lit:
            rows.append(picked_row(self._code, "you counted", picked or marks_at(self._code, question.lit)))
            rows[-1] = rows[-1]._replace(main=bool(picked))
        return Picture(self._code, tuple(rows), word, lit=question.lit)

    def slip_picture(self) -> Picture | None:
        """What the learner counted, over the line of that check."""
        if self.slip is None or (check := self.slip.check) is None:
            return None
        code, word, mask = self._code, self._doubts.word, self.slip.counted
        marked = (mask ^ check.mask) & ~(self._doubts.is_encoding << check.position)
        rows = (
            BitRow("your word" if self._doubts.is_encoding else "received", word, main=True),
            BitRow("you counted", marks_at(code, mask), marked if self.slip.step == POSITIONS else 0, "bad"),
        )
        return Picture(code, rows, word, (check,), (check,), focus=check)

    def _questions(self) -> Generator[_Question, int, Slip]:
        code, doubts = self._code, self._doubts
        failing = code.failing(doubts.word)
        for check in doubts.checks:
            if doubts.is_encoding or (yield self._ask_verdict(check)) != (check in failing):
                return (yield from self._follow_check(check))
        found = conclusion(code, code.decode(doubts.word))
        if doubts.bad_bit is None:
            return Slip(SUM, self._guess(SUM, "wrong-sum"), "Your checks were right. The slip came after them.")
        position = yield self._ask_position()
        if position != doubts.bad_bit:
            mistake = self._guess(SUM, "wrong-sum") if position == self._named_bit else "wrong-sum"
            return Slip(SUM, mistake, f"Your checks were right, but they do not give bit {position}. {found}")
        flipped = f"Your checks and bit {position} were right, but the bit that you changed is bit {self._named_bit}."
        return Slip(FLIP, self._guess(FLIP, "wrong-flip"), flipped)

    def _follow_check(self, check: Check) -> Generator[_Question, int, Slip]:
        """The learner's result for this check was wrong. Was it the positions, or the count?"""
        code, word, own = self._code, self._word_for(check), 1 << check.position
        prompt = pick_prompt(f"counted {check.name}", f"Which positions did you count for {check.name}?", code)
        mask = yield _Question(prompt, self._read_mask, check)
        slip = partial(Slip, check=check, counted=mask)
        if mask | own != check.mask:
            return slip(POSITIONS, self._name_for(check, mask), self._misplaced(check, mask))
        ones = sum(code.bit(word, position) == "1" for position in positions_in(mask))
        prompt = Prompt(f"count {check.name}", "How many ones did you count there?", entry=Entry.BOX, keypad=DIGITS)
        if (given := (yield _Question(prompt, read_count, check, mask))) != ones:
            text = f"You took the right positions for {check.name}, but they hold {counted(ones, 'one')}, not {given}."
            return slip(COUNT, "miscounted-check", text)
        if not mask & own and code.bit(word, check.position) == "1":
            text = (
                f"You counted rightly, but you left out the parity bit of {check.name}, at position {check.position}."
            )
            return slip(POSITIONS, "wrong-positions", text)
        if self._doubts.is_encoding and (yield self._ask_bit(check, mask)) == int(bit := code.parity_bit(ones)):
            text = (
                f"You found the right bit for {check.name}, but position {check.position} of your answer is not {bit}."
            )
            return slip(FLIP, self._guess(FLIP, "wrong-flip"), text)
        text = f"You counted {counted(ones, 'one')} for {check.name}, which is right, and {even_or_odd(ones)}. "
        is_twice = any(guess.mistake == "parity-bit-twice" for guess in self._guesses)
        mistake = "parity-bit-twice" if is_twice and code.bit(word, check.position) == "1" else "other-parity"
        return slip(COUNT, mistake, f"{text}With its parity bit, a check must be {code.convention.parity}.")

    def _word_for(self, check: Check | None) -> str:
        """In an encoding, the check's own bit was not there yet when it was counted."""
        word = self._doubts.word
        return self._code.put(word, check.position, GAP) if check and self._doubts.is_encoding else word

    def _ask_verdict(self, check: Check) -> _Question:
        prompt = Prompt(check.name, f"What did you find for {check.name}: ok, or fails?", buttons=_VERDICT_BUTTONS)
        return _Question(prompt, lambda text: read_check_verdict(text) == ERROR, check)

    def _ask_bit(self, check: Check, mask: int) -> _Question:
        prompt = Prompt(f"bit {check.name}", "Which parity bit did that count give you?", buttons=BIT_BUTTONS)
        return _Question(prompt, lambda text: parse_number(text, "A bit", 0, 1), check, mask)

    def _ask_position(self) -> _Question:
        def read(text: str) -> int:
            position = read_position(text, self._code)
            return parse_number(text, "A position", 0, 2 * MAX_BITS) if position is None else position

        words = "Your checks were right so far. Which position did they give you?"
        return _Question(Prompt("sum", words, entry=Entry.BOX, keypad=DIGITS), read)

    def _read_mask(self, text: str) -> int:
        positions = read_positions(text, self._code)
        if beyond := [position for position in positions if position not in self._code.positions]:
            raise InputError(f"This word has no position {beyond[0]}.")
        return mask_of(positions)

    def _misplaced(self, check: Check, mask: int) -> str:
        extra, missing = positions_in(mask & ~check.mask), positions_in(check.mask & ~mask & ~(1 << check.position))
        faults = [f"left out {named('position', missing)}"] * bool(missing)
        faults += [f"also counted {named('position', extra)}"] * bool(extra)
        return f"You {', and '.join(faults)}. {coverage(self._code, check)}"

    def _name_for(self, check: Check, mask: int) -> str:
        code = self._code
        if check.overall and mask == mask_of(code.data_positions):
            return "overall-data-only"
        mirrored = mask_of(code.positions[-1 - code.column(position)] for position in positions_in(mask))
        return "other-end" if mirrored | 1 << check.position == check.mask else "wrong-positions"

    def _guess(self, step: str, otherwise: str) -> str:
        return next((guess.mistake for guess in self._guesses if MISTAKES[guess.mistake].step == step), otherwise)
