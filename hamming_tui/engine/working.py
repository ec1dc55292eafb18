"""The working: steps as data. Walkthroughs, hints, `--explain`, feedback and answer keys all render these."""

from dataclasses import dataclass, replace

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Check, Code, Decoding, mask_of, parity_bits, positions_in
from hamming_tui.engine.convention import Convention
from hamming_tui.text.phrases import LONGEST_LISTING, capital, counted, even_or_odd, listing, named, shortened


@dataclass(frozen=True)
class Step:
    kind: str
    """size, layout, parity, check, sum, cross, verdict, places or data."""
    title: str
    text: str
    word: str = ""
    """The word as it stands after this step."""
    check: Check | None = None
    judged: tuple[Check, ...] = ()
    """The checks worked so far."""
    lit: int = 0
    struck: int = 0
    """Masks of the positions in play and of those ruled out."""
    bad: int | None = None


def size_steps(data_bits: int, convention: Convention) -> list[Step]:
    total = parity_bits(data_bits, convention)
    count = total - convention.has_overall
    result = f"That is {counted(total, 'parity bit')}, in a word of {data_bits + total:,} bits."
    if convention.has_overall:
        result = f"SECDED adds the overall bit. {result}"
    if convention.checks:
        return [Step("size", "Count the parity bits", f"Each of the {count} equations has a parity bit. {result}")]
    rule = (
        "r parity bits can pass or fail in 2^r patterns. One pattern must mean 'no error' and each position "
        f"needs its own, so find the least r with 2^r >= {data_bits} + r + 1."
    )
    return [
        Step("size", "The rule", rule),
        Step("size", f"Try r = {count - 1}", size_trial(data_bits, count - 1)),
        Step("size", f"Try r = {count}", f"{size_trial(data_bits, count)} {result}"),
    ]


def size_trial(data_bits: int, count: int) -> str:
    needed = data_bits + count + 1
    outcome = "enough" if 2**count >= needed else "too few"
    return f"2^{count} = {2**count} patterns, and {data_bits} + {count} + 1 = {needed} are needed: {outcome}."


def encoding_steps(code: Code, data: str) -> list[Step]:
    word = code.lay_out(data)
    sizing = size_steps(len(data), code.convention)[-1].text
    if code.adds_up:
        sizing = f"Find the least r with 2^r >= {len(data)} + r + 1. {sizing}"
    layout = f"{_numbering(code)} Write the data, in its order, into the other places: {shortened(' '.join(word))}"
    steps = [
        Step("size", "Count the parity bits", sizing, GAP * code.length),
        Step("layout", "Lay out the data", layout, word, lit=mask_of(code.data_positions)),
    ]
    for done, check in enumerate(code.checks, 1):
        ones = code.ones(word, check)
        bit = code.parity_bit(ones)
        text = (
            f"{coverage(code, check)} {_count(code, word, check, 'The others hold')} "
            f"The count must be {code.convention.parity}, so bit {check.position} is {bit}."
        )
        word = code.put(word, check.position, bit)
        title = "Set the overall bit" if check.overall else f"Set parity bit {check.position}"
        steps.append(Step("parity", title, text, word, check, code.checks[:done], check.mask))
    done_text = f"Every check now holds. The codeword is {word}."
    return [*steps, Step("verdict", "The codeword", done_text, word, judged=code.checks)]


def decoding_steps(code: Code, word: str, detect_only: bool = False) -> list[Step]:
    decoding = code.decode(word, detect_only)
    failing = code.failing(word)
    start = f"{_numbering(code)} Each check wants an {code.convention.parity} count of ones, its own bit included."
    steps = [Step("layout", "Number the positions", start, word, lit=mask_of(code.check_at))]
    for done, check in enumerate(code.checks, 1):
        verdict = "FAILS" if check in failing else "is ok"
        text = f"{coverage(code, check)} {_count(code, word, check, 'They hold')} So {check.name} {verdict}."
        steps.append(Step("check", capital(check.name), text, word, check, code.checks[:done], check.mask))
    checked = Step("verdict", "The verdict", conclusion(code, decoding), word, judged=code.checks)
    if decoding.failing and not detect_only:
        if code.adds_up:
            steps.append(_adding(code, decoding, checked))
        steps.append(_crossing(code, failing, checked))
    if decoding.position is None or decoding.codeword is None:
        steps.append(checked)
    else:
        reason = "" if decoding.failing else f"{checked.text} "
        flip = f"{code.bit(word, decoding.position)} to {code.bit(decoding.codeword, decoding.position)}"
        text = f"{reason}Flip bit {decoding.position} from {flip}. Every check now holds: {decoding.codeword}."
        steps.append(replace(checked, title="Repair", text=text, word=decoding.codeword, bad=decoding.position))
    if decoding.codeword is not None and not detect_only:
        steps += _reading(code, decoding.codeword)
    return steps


def coverage(code: Code, check: Check) -> str:
    """Which positions a check covers, as a sentence."""
    if check.overall:
        return "The overall check covers every position."
    pattern = f" (from {check.position}: take {check.position}, skip {check.position})" if code.adds_up else ""
    return f"Check {check.position} covers {named('position', positions_in(check.mask))}{pattern}."


def conclusion(code: Code, decoding: Decoding) -> str:
    """What the checks say about a word, in a sentence or two."""
    numbers = decoding.failing
    if decoding.status == "ok":
        return "Every check holds, so the word is taken as intact."
    if not numbers:
        ending = "the word has an error" if decoding.position is None else f"it is its own bit, {decoding.position}"
        return f"Only the overall check fails, so {ending}."
    fail = f"{capital(named('check', numbers))} {'fails' if len(numbers) == 1 else 'fail'}"
    if decoding.status == "detected":
        return f"{fail}, so the word has an error."
    if code.overall and not decoding.overall_fails:
        return f"{fail} but the overall check holds: two flips (or four, or six), which cannot be repaired."
    if decoding.position is None:
        reason = f"{_sum(numbers)}, but no such position is checked" if code.adds_up else "no position is in just those"
        return f"{fail}, and {reason}. Several bits are bad, and it cannot be repaired."
    if len(numbers) == 1:
        return f"Only check {numbers[0]} fails{' beside the overall one' if code.overall else ''}, " + (
            f"so it is that check's own parity bit, bit {decoding.position}."
        )
    if code.adds_up:
        return f"{fail}, and {_sum(numbers)}, so it is bit {decoding.position}."
    return f"{fail}, and only bit {decoding.position} is in just those checks."


def syndrome(code: Code, decoding: Decoding) -> str:
    """A 1 for each failing check, the highest check first."""
    return "".join("1" if check.position in decoding.failing else "0" for check in reversed(code.inner_checks))


def _sum(numbers: tuple[int, ...]) -> str:
    return f"{' + '.join(map(str, numbers))} = {sum(numbers)}"


def _numbering(code: Code) -> str:
    places = listing(check.position for check in code.inner_checks)
    text = f"Number the positions from the {code.convention.numbered_from}. Parity bits sit at {places}"
    return f"{text}, and the overall bit at {code.overall.position}." if code.overall else f"{text}."


def _count(code: Code, word: str, check: Check, subject: str) -> str:
    bits = [bit for position in positions_in(check.mask) if (bit := code.bit(word, position)) != GAP]
    ones = code.ones(word, check)
    order = "" if code.convention.numbered_from == "left" else ", from right to left,"
    spelled = f"{order} {' '.join(bits)}:" if len(bits) <= LONGEST_LISTING and not check.overall else ""
    return f"{subject}{spelled} {counted(ones, 'one')}, {even_or_odd(ones)}."


def _adding(code: Code, decoding: Decoding, checked: Step) -> Step:
    total = sum(decoding.failing)
    added = _sum(decoding.failing) if len(decoding.failing) > 1 else f"there is only {total}"
    text = (
        f"Add the numbers of the failing checks: {added}. Written in binary, with a 1 for each failing check "
        f"and the highest check first, that is the syndrome {syndrome(code, decoding)}."
    )
    return replace(checked, kind="sum", title="Add the failing checks", text=text, bad=decoding.position)


def _crossing(code: Code, failing: tuple[Check, ...], checked: Step) -> Step:
    shared, cleared = code.everything, 0
    for check in code.inner_checks:
        if check in failing:
            shared &= check.mask
        else:
            cleared |= check.mask
    kept, struck = shared & ~cleared, shared & cleared
    text = f"One bad bit lies on every failing line: that leaves {_positions(shared)}."
    if struck:
        text += f" It lies on no passing line: strike out {listing(positions_in(struck))}."
        text += f" That leaves {_positions(kept)}."
    bad = code.locate(failing)
    return replace(
        checked, kind="cross", title="See where the lines cross", text=text, lit=kept, struck=struck, bad=bad
    )


def _positions(mask: int) -> str:
    return named("position", positions_in(mask)) if mask else "no position"


def _reading(code: Code, codeword: str) -> list[Step]:
    text = (
        f"Leave out the parity bits, at {listing(sorted(code.check_at))}. "
        "The other bits, read from left to right, are the data."
    )
    places = Step("places", "Find the data", text, codeword, judged=code.checks, lit=mask_of(code.data_positions))
    result = f"The data is {code.data(codeword) or 'empty'}."
    return [places, replace(places, kind="data", title="Read the data", text=result)]
