"""The working for data whose check bits are kept apart from it, as in computer memory: recompute, XOR, locate."""

from hamming_tui.engine.code import Code, mask_of
from hamming_tui.engine.working import Step, check_step, count_sentence, coverage, locating_steps, numbering
from hamming_tui.text.phrases import listing


def stored_steps(code: Code, data: str, stored: str, detect_only: bool = False) -> list[Step]:
    """Each check has one step, of the kind `check`, as in any decoding. The step `xor` compares the two sets."""
    word, fresh = code.assemble(data, stored), code.encode(data)
    start = f"{numbering(code)} Put the data and the stored check bits in their places: {word}."
    steps = [Step("layout", "Number the positions", start, word, lit=mask_of(code.check_at))]
    for done, check in enumerate(code.inner_checks, 1):
        old, new = code.bit(word, check.position), code.bit(fresh, check.position)
        text = (
            f"{coverage(code, check)} {count_sentence(code, code.lay_out(data), check, 'Its data bits')} "
            f"So the new check bit is {new}. The stored one is {old}, "
            f"so {check.name} {'is ok' if old == new else 'FAILS'}."
        )
        steps.append(Step("check", f"Recompute {check.name}", text, word, check, code.checks[:done], check.mask))
    steps.append(_xor_step(code, word, fresh))
    if code.overall:
        # The overall bit is not recomputed from the data: it also covers the check bits as they were stored.
        steps.append(check_step(code, word, code.overall))
    return steps + locating_steps(code, word, detect_only)


def _xor_step(code: Code, word: str, fresh: str) -> Step:
    written = sorted(code.inner_checks, key=lambda check: code.column(check.position))
    old = "".join(code.bit(word, check.position) for check in written)
    new = "".join(code.bit(fresh, check.position) for check in written)
    differing = [check for check in written if code.bit(word, check.position) != code.bit(fresh, check.position)]
    xor = "".join("1" if check in differing else "0" for check in written)
    text = (
        f"For checks {listing(check.label for check in written)}, the stored bits are {old} and the new bits are "
        f"{new}. XOR gives a 1 where they differ: {old} XOR {new} = {xor}."
    )
    lit = mask_of(check.position for check in differing)
    return Step("xor", "XOR the check bits", text, word, judged=code.inner_checks, lit=lit, compared=(old, new))
