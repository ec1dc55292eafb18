"""What is certain about a wrong repair.

A wrong repair makes a second word, in which other checks fail. So each sentence on a check says which word it means.
"""

from collections.abc import Collection
from functools import lru_cache

from hamming_tui.engine.code import Check, Code
from hamming_tui.engine.working import check_step, conclusion
from hamming_tui.text.phrases import counted, named


def received_word_fact(code: Code, received: str) -> str:
    sentence = conclusion(code, code.decode(received))
    return f"In the received word, {sentence[0].lower()}{sentence[1:]}"


def repaired_word_facts(code: Code, received: str, repaired: str) -> list[str]:
    if len(repaired) != code.length:
        return [f"Your word has {counted(len(repaired), 'bit')}, but the received word has {code.length}."]
    facts, flipped, failing = [], code.differences(received, repaired), code.failing(repaired)
    if len(flipped) > 1:
        facts.append(f"You flipped {named('bit', flipped)}, but a repair flips only one bit.")
    if flipped and failing:
        facts.append(f"In the word after your repair, {_names(failing)} {'fails' if len(failing) == 1 else 'fail'}.")
    return facts


def naming_the_received_word(step_text: str) -> str:
    """For the step of one check, which ends with its verdict."""
    return f"{step_text.removesuffix('.')} in the received word."


def received_check(code: Code, received: str, check: Check) -> str:
    """A class's slips show thousands of these, but they differ only in the bits that the check covers."""
    return _received_check(code, code.seen_by(received, check), check)


@lru_cache(maxsize=4096)
def _received_check(code: Code, word: str, check: Check) -> str:
    return naming_the_received_word(check_step(code, word, check).text)


def _names(checks: Collection[Check]) -> str:
    labels = [check.label for check in checks if not check.overall]
    inner = [named("check", labels)] if labels else []
    return " and ".join([*inner, *(check.name for check in checks if check.overall)])
