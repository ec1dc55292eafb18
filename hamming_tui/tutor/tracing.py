"""Traces a wrong answer back to the first step that went wrong, by asking the learner.

A reply that the right method would not give may still be what a wrong rule gives. So before a step is blamed, the
learner is asked about each rule that fits. A rule is named only when they say that they followed it, and any other
finding says no more than their replies show.
"""

from collections.abc import Generator, Iterable
from typing import NamedTuple, TypeVar

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Check, Code, code_for_word, mask_of, positions_in
from hamming_tui.engine.working import coverage
from hamming_tui.tasks.base.answer import Prediction
from hamming_tui.tasks.base.doubts import Doubts, Stage
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.mistakes import CONVENTION_MISTAKES, FLIP, POSITIONS, SUM
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import counted, listing, named
from hamming_tui.tutor import follow_ups
from hamming_tui.tutor.feedback import remedy_for, rule_in_words
from hamming_tui.tutor.follow_ups import FAILED, NOT_DONE, FollowUp
from hamming_tui.tutor.grading import ChecksWorked

T = TypeVar("T")
Asking = Generator[FollowUp, int, T]
"""Yields each question, is sent its reply, and returns what it found."""

_SETTING_OF = {mistake: setting for setting, mistake in CONVENTION_MISTAKES.items()}


class Finding(NamedTuple):
    """The first step that went wrong."""

    text: str
    mistake: str = ""
    """Empty where the replies show the step, but no known mistake."""
    check: Check | None = None
    counted: int = 0
    """A mask of the positions that the learner counted for that check."""


class Tracer:
    """`guesses` are the wrong rules that give the answer, the likeliest first."""

    def __init__(self, exercise: Exercise, doubts: Doubts, guesses: Iterable[Prediction], worked: ChecksWorked) -> None:
        self._exercise, self._doubts, self._code = exercise, doubts, doubts.code
        self._was_right = dict(worked)
        self._not_done: list[Check] = []
        self._rules = [guess for guess in guesses if not MISTAKES[guess.mistake].goes_unnoticed]
        if doubts.stage is not Stage.READING:
            self._rules = [rule for rule in self._rules if rule.value is not None]
        self._denied: set[str] = set()
        """The mistakes that the learner says they did not make."""

    def trace(self) -> Asking[Finding]:
        stage = self._doubts.stage
        # The rules for the later steps of a repair wait until the replies have led to that step.
        rules = self._rules_at("", POSITIONS) if stage is Stage.CHECKING else self._rules
        if finding := (yield from self._ask_about(rules)):
            return finding
        if stage is Stage.SIZING:
            return (yield from self._trace_size())
        if finding := (yield from self._ask_about(self._other_numberings())):
            return finding
        if stage is Stage.CHECKING:
            return (yield from self._trace_checking())
        if stage is Stage.ENCODING:
            return (yield from self._trace_check(self._doubts.checks[0]))
        return (yield from self._trace_data())

    def word_counted(self, check: Check | None) -> str:
        """In an encoding, the check's own bit was not there yet when it was counted."""
        if check and self._doubts.stage is Stage.ENCODING:
            return self._code.put(self._doubts.word, check.position, GAP)
        return self._doubts.word

    # Wrong rules.

    def _ask_about(self, rules: Iterable[Prediction], shown: str = "") -> Asking[Finding | None]:
        """Stops at the first rule that the learner followed. `shown` is what their replies have shown so far."""
        # Numbering from the other end also moves the overall bit, so it is asked about first.
        for rule in sorted(rules, key=lambda rule: rule.mistake != "other-end"):
            if rule.mistake in self._denied:
                continue
            question = f"Did you {rule_in_words(rule)}?"
            if setting := _SETTING_OF.get(rule.mistake):
                question = f"This question has {self._code.convention.describe(setting)}. {question}"
            if (yield follow_ups.yes_or_no(rule.mistake, question)):
                text = f"{shown} Your mistake: {MISTAKES[rule.mistake].name}. {remedy_for(rule)}"
                return Finding(text.strip(), rule.mistake)
            self._denied.add(rule.mistake)
        return None

    def _rules_at(self, *steps: str) -> list[Prediction]:
        return [rule for rule in self._rules if MISTAKES[rule.mistake].step in steps]

    def _other_numberings(self) -> list[Prediction]:
        """Under these, every later reply would be about other bits. With a slip on top, they give another answer."""
        code, found = self._code, []
        for rival in self._exercise.rivals:
            changed = code.convention.differences(rival)
            if len(changed) == 1 and _bits_of_checks(code_for_word(code.length, rival)) != _bits_of_checks(code):
                [(setting, value)] = changed.items()
                found.append(Prediction(CONVENTION_MISTAKES[setting], None, detail=value))
        if self._doubts.stage is Stage.ENCODING and code.adds_up:
            found.append(Prediction("bare-data-places", None))
        return found

    def _other_parity(self) -> Prediction:
        return Prediction("other-parity", None, detail="odd" if self._code.convention.parity == "even" else "even")

    # The length, and the places of the data.

    def _trace_size(self) -> Asking[Finding]:
        code = self._code
        used, needed = (yield follow_ups.parity_bits_used(code)), len(code.checks)
        if used == needed:
            return Finding("You had the right number of parity bits, so the length went wrong in writing the answer.")
        text = f"You worked out {counted(used, 'parity bit')}, but this code has {needed}."
        rules = [Prediction("overall-omitted", None)] if code.overall and used < needed else []
        if finding := (yield from self._ask_about(rules, text)):
            return finding
        return _advised(text, "parity-count") if code.adds_up else Finding(text, "parity-count")

    def _trace_data(self) -> Asking[Finding]:
        code, word, data = self._code, self._doubts.word, self._doubts.data
        right = mask_of(code.data_positions)
        used = yield from _as_meant(code, (yield follow_ups.data_positions_used(code)), right)
        if used != right:
            text = f"For the data, you {_difference(code, used, right, 'took')}."
            return _advised(text, "data-misplaced")
        text = "You took the right positions for the data, so the slip came in writing it down."
        if self._doubts.stage is Stage.READING or code.data(word) == data[::-1]:
            return Finding(f"{text} The data runs through {named('position', code.data_positions)}, in that order.")
        return _advised(text, "data-miscopied")

    # A received word.

    def _trace_checking(self) -> Asking[Finding]:
        code, doubts = self._code, self._doubts
        missed_when_guided = [check for check, right in self._was_right.items() if not right]
        if missed_when_guided:
            return (yield from self._trace_check(missed_when_guided[0]))
        if finding := (yield from self._ask_results(doubts.checks)):
            return finding
        bad_bit, position = code.decode(doubts.word).position, None
        if doubts.named_bit is not None and bad_bit is not None and not self._not_done:
            given = yield follow_ups.position_found(code)
            [position] = positions_in((yield from _as_meant(code, mask_of([given]), mask_of([bad_bit]))))
            if position == bad_bit:
                found, named_bit = _bit(code, position), _bit(code, doubts.named_bit)
                text = f"Your checks gave {found}, which is right, but your answer has {named_bit}."
                return (yield from self._ask_about(self._rules_at(FLIP), text)) or _advised(text, "wrong-flip")
        every_check = [step.check for step in self._exercise.working if step.check]
        if finding := (yield from self._ask_results(every_check)):
            return finding
        if self._not_done:
            return (yield from self._trace_checks_not_done())
        return (yield from self._trace_sum(position))

    def _ask_results(self, checks: Iterable[Check]) -> Asking[Finding | None]:
        """Follows the first wrong result to its cause."""
        failing = self._code.failing(self._doubts.word)
        for check in checks:
            if check in self._was_right or check in self._not_done:
                continue
            result = yield follow_ups.result_found(check)
            if result == NOT_DONE:
                self._not_done.append(check)
            elif (result == FAILED) == (check in failing):
                self._was_right[check] = True
            else:
                return (yield from self._trace_check(check))
        return None

    def _trace_checks_not_done(self) -> Asking[Finding]:
        text = f"You did not do {listing((check.name for check in self._not_done), 'or')}."
        if self._not_done != [self._code.overall]:
            return Finding(f"{text} Every parity bit has a check, and each one is needed.")
        return (yield from self._ask_about(self._rules_at(SUM), text)) or _advised(text, "overall-omitted")

    def _trace_sum(self, position: int | None) -> Asking[Finding]:
        text = "Your checks were right, so the slip came after them."
        if position is not None:
            text = f"Your checks were right, but they do not give {_bit(self._code, position)}."
        # These rules give the answer only if the learner then changed the bit that they had found.
        rules = self._rules_at(SUM) if position in (None, self._doubts.named_bit) else []
        return (yield from self._ask_about(rules, text)) or _advised(text, "wrong-sum")

    # One check whose result was wrong.

    def _trace_check(self, check: Check) -> Asking[Finding]:
        given = yield follow_ups.positions_counted(self._code, check)
        mask = yield from _as_meant(self._code, given, check.mask, optional=mask_of([check.position]))
        # The check's own bit may be counted, or else compared afterwards with what the other bits give.
        if _with_own_bit(mask, check) != check.mask:
            finding = self._wrong_positions(check, mask)
        else:
            finding = yield from self._trace_count(check, mask)
        return finding._replace(check=check, counted=mask)

    def _wrong_positions(self, check: Check, mask: int) -> Finding:
        code, taken = self._code, _with_own_bit(mask, check)
        is_data_only = check.overall and taken == _with_own_bit(mask_of(code.data_positions), check)
        text = f"You {_difference(code, taken, check.mask, 'counted')}. {coverage(code, check)}"
        return _advised(text, "overall-data-only" if is_data_only else "wrong-positions")

    def _trace_count(self, check: Check, mask: int) -> Asking[Finding]:
        word = self.word_counted(check)
        ones = sum(self._code.bit(word, position) == "1" for position in positions_in(mask))
        given = yield follow_ups.ones_counted(check, mask)
        if given != ones:
            text = f"You took the right positions for {check.name}, but they hold {counted(ones, 'one')}, not {given}."
            return _advised(text, "miscounted-check")
        shown = f"You counted {counted(ones, 'one')} for {check.name}, which is right."
        if self._doubts.stage is Stage.ENCODING:
            return (yield from self._trace_parity_bit(check, mask, shown))
        return (yield from self._trace_verdict(check, mask, shown))

    def _trace_parity_bit(self, check: Check, mask: int, shown: str) -> Asking[Finding]:
        code = self._code
        bit = code.parity_bit(code.ones(self.word_counted(check), check))
        if (yield follow_ups.parity_bit_found(check, mask)) == int(bit):
            text = f"You found the right bit for {check.name}, but your answer does not have that {bit} in its place."
            return _advised(text, "wrong-flip")
        text = f"{shown} With its parity bit the count must be {code.convention.parity}, so that bit is {bit}."
        return (yield from self._ask_about([self._other_parity()], shown)) or Finding(text)

    def _trace_verdict(self, check: Check, mask: int, shown: str) -> Asking[Finding]:
        code, word = self._code, self._doubts.word
        own_bit_matters, own_bit_counted = code.bit(word, check.position) == "1", mask == check.mask
        rules = [self._other_parity()]
        if own_bit_matters and own_bit_counted:
            rules.append(Prediction("parity-bit-twice", None))
        if finding := (yield from self._ask_about(rules, shown)):
            return finding
        if own_bit_matters and not own_bit_counted:
            question = f"Did you then compare your result with the parity bit at position {check.position}?"
            if not (yield follow_ups.yes_or_no("compared", question)):
                text = f"You left out the parity bit of {check.name}, at position {check.position}."
                return _advised(text, "wrong-positions")
        verdict = "fails" if check in code.failing(word) else "is ok"
        return Finding(
            f"{shown} With its parity bit the count is {code.ones(word, check)}, and it must be "
            f"{code.convention.parity}. So in the received word, {check.name} {verdict}."
        )


def _advised(text: str, mistake: str) -> Finding:
    return Finding(f"{text} {MISTAKES[mistake].remedy}", mistake)


def _bits_of_checks(code: Code) -> list[str]:
    """These stay the same under the other parity, and under any numbering of a book's matrix."""
    return [code.spell(check.mask) for check in code.checks]


def _with_own_bit(mask: int, check: Check) -> int:
    return mask | mask_of([check.position])


def _bit(code: Code, position: int) -> str:
    return code.book_names.get(position, f"bit {position}")


def _bits(code: Code, mask: int) -> str:
    positions = positions_in(mask)
    return listing(code.roles[position] for position in positions) if code.book_names else named("position", positions)


def _difference(code: Code, taken: int, right: int, verb: str) -> str:
    faults = []
    if missing := right & ~taken:
        faults.append(f"left out {_bits(code, missing)}")
    if extra := taken & ~right:
        faults.append(f"also {verb} {_bits(code, extra)}")
    return ", and ".join(faults)


def _as_meant(code: Code, given: int, right: int, optional: int = 0) -> Asking[int]:
    """Numbers that are wrong as positions may be right as the numbers in a book's names. The arguments are masks."""
    numbers = positions_in(given)
    by_name = mask_of(position for position, number in code.book_numbers.items() if number in numbers)
    is_right_by_name = by_name.bit_count() == len(numbers) and by_name | optional == right
    if is_right_by_name and by_name != given:
        question = f"Did you mean {_bits(code, by_name)}?"
        return by_name if (yield follow_ups.yes_or_no("names", question)) else given
    return given
