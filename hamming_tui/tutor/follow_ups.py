"""The questions of "show me what you did". Each reads its reply as a number, a mask of positions, or yes or no."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from hamming_tui.engine.bits import MAX_BITS, parse_number
from hamming_tui.engine.code import Check, Code, mask_of
from hamming_tui.tasks.base.answer import ERROR, OK
from hamming_tui.tasks.base.prompts import BIT_BUTTONS, DIGITS, Button, Entry, Prompt, pick_prompt
from hamming_tui.tasks.forms.positions import read_position, read_positions
from hamming_tui.tasks.forms.typed import plain, read_count, read_verdict, read_yes_or_no
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

PASSED, FAILED, NOT_DONE = range(3)
"""What a learner found for a check."""

_NOT_DONE_WORDS = ("not done", "none", "i did not do it", "i didn't do it", "skipped")
_RESULT_BUTTONS = (Button("o", "It was ok", OK), Button("f", "It failed", ERROR), Button("n", "Not done", "not done"))
# The key y starts these questions, so a second press of it must not answer one.
_YES_OR_NO = (Button("d", "Yes, I did", "yes"), Button("n", "No, I did not", "no"))


class FollowUp(NamedTuple):
    prompt: Prompt
    read: Callable[[str], int]
    check: Check | None = None
    lit: int = 0
    """A mask of the positions that the question is about."""


def yes_or_no(name: str, question: str) -> FollowUp:
    prompt = Prompt(name, f"{question} (yes or no)", question, buttons=_YES_OR_NO)
    return FollowUp(prompt, lambda text: read_yes_or_no(text) == "yes")


def result_found(check: Check) -> FollowUp:
    question = f"What did you find for {check.name} in the received word?"
    prompt = Prompt(check.name, f"{question} (ok, fails or not done)", question, buttons=_RESULT_BUTTONS)
    return FollowUp(prompt, _read_result, check)


def positions_counted(code: Code, check: Check) -> FollowUp:
    prompt = pick_prompt(f"counted {check.name}", f"Which positions did you count for {check.name}?", code)
    return FollowUp(prompt, partial(_read_mask, code), check)


def ones_counted(check: Check, mask: int) -> FollowUp:
    return FollowUp(
        _number_prompt(f"count {check.name}", "How many ones did you count there?"), read_count, check, mask
    )


def parity_bit_found(check: Check, mask: int) -> FollowUp:
    prompt = Prompt(f"bit {check.name}", "Which parity bit did that count give you?", buttons=BIT_BUTTONS)
    return FollowUp(prompt, lambda text: parse_number(text, "A bit", 0, 1), check, mask)


def position_found(code: Code) -> FollowUp:
    return FollowUp(_number_prompt("sum", "Which position did your checks give you?"), partial(_read_position, code))


def parity_bits_used(code: Code) -> FollowUp:
    counting = ", counting the overall bit" if code.overall else ""
    return FollowUp(_number_prompt("size", f"How many parity bits did you work out{counting}?"), read_count)


def data_positions_used(code: Code) -> FollowUp:
    return FollowUp(
        pick_prompt("places", "Which positions did you take for the data?", code), partial(_read_mask, code)
    )


def _number_prompt(name: str, question: str) -> Prompt:
    return Prompt(name, question, entry=Entry.BOX, keypad=DIGITS)


def _read_result(text: str) -> int:
    if plain(text) in _NOT_DONE_WORDS:
        return NOT_DONE
    verdict = read_verdict(text)
    if verdict not in (OK, ERROR):
        raise InputError(f"{quoted(text)} is not an answer here. Say ok, fails or not done.")
    return PASSED if verdict == OK else FAILED


def _read_position(code: Code, text: str) -> int:
    """A wrong sum may lie beyond the word."""
    position = read_position(text, code)
    return parse_number(text, "A position", 0, 2 * MAX_BITS) if position is None else position


def _read_mask(code: Code, text: str) -> int:
    positions = read_positions(text, code)
    if beyond := [position for position in positions if position not in code.positions]:
        raise InputError(f"This word has no position {beyond[0]}.")
    return mask_of(positions)
