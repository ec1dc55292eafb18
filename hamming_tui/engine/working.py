"""The working: steps as data. Walkthroughs, hints, `--explain`, feedback and answer keys all render these."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Check, Code, Decoding, mask_of, parity_bits, positions_in
from hamming_tui.engine.convention import Convention
from hamming_tui.text.phrases import LONGEST_LISTING, capital, counted, even_or_odd, listing, named, shortened


@dataclass(frozen=True)
class Step:
    kind: str
    """What it does. For one word: size, layout, parity, check, xor, syndrome, sum, cross, verdict, places or data."""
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
    compared: tuple[str, ...] = ()
    """Two words that the step holds one above the other. If there is no `word`, `lit` has their differing columns."""


def size_steps(data_bits: int, convention: Convention) -> list[Step]:
    total = parity_bits(data_bits, convention)
    count = total - convention.overall_bits
    result = f"So there are {total} parity bits, and the word has {data_bits + total:,} bits."
    if convention.has_overall:
        result = f"SECDED adds one overall parity bit. {result}"
    if convention.checks:
        return [Step("size", "Count the parity bits", f"Each of the {count} checks has one parity bit. {result}")]
    rule = (
        "With r parity bits there are r checks, and they can pass or fail in 2^r patterns. Each position needs its "
        f"own pattern, and one more must mean 'no error'. So find the smallest r with 2^r >= {data_bits} + r + 1."
    )
    return [
        Step("size", "The rule", rule),
        Step("size", f"Try r = {count - 1}", size_trial(data_bits, count - 1)),
        Step("size", f"Try r = {count}", f"{size_trial(data_bits, count)} {result}"),
    ]


def size_trial(data_bits: int, count: int) -> str:
    needed = data_bits + count + 1
    relation, outcome = ("at least", "enough") if 2**count >= needed else ("less than", "too small")
    return f"2^{count} = {2**count} is {relation} {data_bits} + {count} + 1 = {needed}, so r = {count} is {outcome}."


def encoding_steps(code: Code, data: str) -> list[Step]:
    if code.product:
        return _multiplying_steps(code, data)
    word = code.lay_out(data)
    sizing = size_steps(len(data), code.convention)[-1].text
    if code.adds_up:
        sizing = f"Find the smallest r with 2^r >= {len(data)} + r + 1. {sizing}"
    placing = f"Write the data bits in the other places, in order: {shortened(' '.join(word))}"
    if _is_reordered(code):
        placing = f"G puts the data bits at {listing(code.data_positions)}: {shortened(' '.join(word))}"
    steps = [
        Step("size", "Count the parity bits", sizing, GAP * code.length),
        Step("layout", "Place the data", f"{numbering(code)} {placing}", word, lit=mask_of(code.data_positions)),
    ]
    for done, check in enumerate(code.checks, 1):
        bit = code.parity_bit(code.ones(word, check))
        text = (
            f"{coverage(code, check)} {count_sentence(code, word, check, 'Its other bits')} "
            f"The count must be {code.convention.parity}, so {_bit(code, check.position)} is {bit}."
        )
        word = code.put(word, check.position, bit)
        own_bit = code.book_names.get(check.position, check.position)
        title = "Set the overall bit" if check.overall else f"Set parity bit {own_bit}"
        steps.append(Step("parity", title, text, word, check, code.checks[:done], check.mask))
    done_text = f"{_books_way(code, data)}Every check now passes. The codeword is {word}."
    return [*steps, Step("verdict", "The codeword", done_text, word, judged=code.checks)]


def _multiplying_steps(code: Code, data: str) -> list[Step]:
    word = code.encode(data)
    added = "Then add the overall bit, which makes the count of ones even. " if code.overall else ""
    text = f"{_chosen_rows(code, data)}{added}The codeword is {word}."
    return [Step("verdict", "Multiply by G", text, word, judged=code.checks)]


def decoding_steps(code: Code, word: str, detect_only: bool = False) -> list[Step]:
    rule = f"Each check must have an {code.convention.parity} count of ones, including its own parity bit."
    if code.matrix:
        rows = listing(shortened(code.spell(check.mask)) for check in code.book_syndrome_checks)
        source = "From G we get the check matrix H, with" if code.matrix == "generator" else "The check matrix H has"
        rule = f"{source} the rows {rows}. Multiply each row by the word, modulo 2."
    return [
        Step("layout", "Number the positions", f"{numbering(code)} {rule}", word, lit=mask_of(code.check_at)),
        *(check_step(code, word, check) for check in code.checks),
        *locating_steps(code, word, detect_only),
    ]


def check_step(code: Code, word: str, check: Check) -> Step:
    done = code.checks.index(check) + 1
    title, verdict = capital(check.name), "FAILS" if check in code.failing(word) else "is ok"
    if code.matrix and check in code.book_syndrome_checks:
        title = f"Row {code.book_syndrome_checks.index(check) + 1} of H ({check.name})"
        bits = [code.bit(word, position) for position in code.positions if check.covers(position)]
        ones = code.ones(word, check)
        total = f"{' + '.join(bits)} = {ones}" if len(bits) <= LONGEST_LISTING else ones
        text = f"{coverage(code, check)} Add the word's bits there: {total}, which is {ones % 2} modulo 2."
    else:
        text = f"{coverage(code, check)} {count_sentence(code, word, check, 'Its bits')}"
    return Step("check", title, f"{text} So {check.name} {verdict}.", word, check, code.checks[:done], check.mask)


def locating_steps(code: Code, word: str, detect_only: bool = False) -> list[Step]:
    """All that follows the checks: the syndrome, the bad bit, the repair and the data."""
    decoding = code.decode(word, detect_only)
    checked = Step("verdict", "The result", conclusion(code, decoding), word, judged=code.checks)
    steps = [replace(checked, kind="syndrome", title="Write the syndrome", text=_syndrome_sentence(code, word))]
    # After two errors the syndrome points to a bit that may be good, so the working must not follow it.
    if decoding.failing and not detect_only and (decoding.overall_fails or not code.overall):
        if code.adds_up:
            steps.append(_adding(code, decoding, checked))
        steps.append(_matching(code, decoding, checked) if code.matrix else _crossing(code, word, checked))
    if decoding.position is None or decoding.codeword is None:
        steps.append(checked)
    else:
        reason = "" if decoding.failing else f"{checked.text} "
        flip = f"{code.bit(word, decoding.position)} to {code.bit(decoding.codeword, decoding.position)}"
        text = f"{reason}Flip {_bit(code, decoding.position)} from {flip}. Every check now passes: {decoding.codeword}."
        steps.append(replace(checked, title="Repair", text=text, word=decoding.codeword, bad=decoding.position))
    if decoding.codeword is not None and not detect_only:
        steps += _reading(code, decoding.codeword)
    return steps


@lru_cache(maxsize=256)
def coverage(code: Code, check: Check) -> str:
    """Which positions a check covers, as a sentence."""
    if check.overall:
        return "The overall check covers every position."
    size = check.position
    pattern = f" (start at {size}, take {size}, skip {size})" if code.adds_up else ""
    return f"{capital(check.name)} covers {_positions(code, check.mask)}{pattern}."


def conclusion(code: Code, decoding: Decoding) -> str:
    """What the checks say about a word, in a sentence or two."""
    numbers = decoding.failing
    if decoding.status == "ok":
        return "Every check passes, so no error is found."
    if not numbers:
        ending = "the word has an error"
        if decoding.position is not None:
            ending = f"the error is in the overall bit, {_bit(code, decoding.position)}"
        return f"Only the overall check fails, so {ending}."
    labels = [check.label for check in code.inner_checks if check.position in numbers]
    fail = f"{capital(named('check', labels))} {'fails' if len(numbers) == 1 else 'fail'}"
    if decoding.status == "detected":
        return f"{fail}, so the word has an error."
    if code.overall and not decoding.overall_fails:
        return f"{fail}, but the overall check passes. That means two errors (or 4, or 6), which cannot be repaired."
    if decoding.position is None:
        reason = "no position is in exactly those checks"
        if code.adds_up:
            reason = f"{_sum(numbers)}, but the checks stop at position {code.highest}"
        return f"{fail}, and {reason}. So the word has several errors, and cannot be repaired."
    bad = _bit(code, decoding.position)
    if code.product:
        return f"{fail}, and only {bad} is in exactly {'that check' if len(numbers) == 1 else 'those checks'}."
    if len(numbers) == 1:
        only = f"Only check {labels[0]} {'and the overall check fail' if code.overall else 'fails'}"
        return f"{only}, so the error is in a parity bit, {bad}."
    if code.adds_up:
        return f"{fail}, and {_sum(numbers)}, so the error is in {bad}."
    return f"{fail}, and only {bad} is in exactly those checks."


def numbering(code: Code) -> str:
    names = shortened(" ".join(code.roles[position] for position in code.positions))
    if code.hides_data:
        return f"The bits are {names}, and position 1 is on the {code.convention.numbered_from}."
    if code.book_names:
        text = f"The bits are {names}, and the parity bits are {listing(_names(code, code.check_at))}."
        return f"Position 1 is on the {code.convention.numbered_from}. {text}" if code.adds_up else text
    places = listing(sorted(check.position for check in code.inner_checks))
    text = f"Position 1 is on the {code.convention.numbered_from}. The parity bits are at {places}"
    return f"{text}, and the overall bit is at {code.overall.position}." if code.overall else f"{text}."


def count_sentence(code: Code, word: str, check: Check, subject: str) -> str:
    """The bits that a check sees, in the order in which `coverage` lists them, and how many are ones."""
    bits = [bit for position in _listed(code, check.mask) if (bit := code.bit(word, position)) != GAP]
    ones = code.ones(word, check)
    count = f"{counted(ones, 'one')}, which is {even_or_odd(ones)}"
    if len(bits) > LONGEST_LISTING or check.overall or not bits:
        return f"{subject} have {count}."
    order = ", from right to left," if code.convention.numbered_from == "right" and not code.book_names else ""
    return f"{subject}{order} are {' '.join(bits)}: {count}."


def _bit(code: Code, position: int) -> str:
    name = code.book_names.get(position)
    return f"{name} (bit {position})" if name else f"bit {position}"


@lru_cache(maxsize=256)
def _listed(code: Code, mask: int) -> tuple[int, ...]:
    """Numbers are listed rising, and the book's names as they stand in the word."""
    positions = positions_in(mask)
    return tuple(sorted(positions, key=code.column) if code.book_names else positions)


def _names(code: Code, positions: Iterable[int]) -> list[object]:
    return [code.roles[position] if code.book_names else position for position in _listed(code, mask_of(positions))]


@lru_cache(maxsize=256)
def _positions(code: Code, mask: int) -> str:
    if not mask:
        return "no position"
    names = _names(code, positions_in(mask))
    return listing(names) if code.book_names else named("position", names)


def _sum(numbers: tuple[int, ...]) -> str:
    return f"{' + '.join(map(str, numbers))} = {sum(numbers)}"


def _is_reordered(code: Code) -> bool:
    return bool(code.convention.book and code.convention.book.data_order)


def _books_way(code: Code, data: str) -> str:
    """The book's own way to encode. Odd parity and an added overall bit are no part of it."""
    keys = code.convention.layout_keys
    if code.convention.parity == "odd" or code.overall:
        return ""
    if "polynomial" in keys:
        dividend = shortened(data.ljust(code.length, "0"))
        return f"The check bits are also the remainder when {dividend} is divided by {keys['polynomial']}. "
    return _chosen_rows(code, data) if "generator" in keys else ""


def _chosen_rows(code: Code, data: str) -> str:
    generator = code.convention.layout_keys["generator"].split(", ")
    chosen = {number: row for number, row in enumerate(generator, 1) if data[number - 1] == "1"}
    if not chosen:
        return "The data has no ones, so the data times G is all zeros. "
    if len(chosen) == 1:
        return f"The data has its only 1 in place {min(chosen)}, so the data times G is row {min(chosen)} of G. "
    rows = shortened(" + ".join(chosen.values()), 120)
    return f"This is the data times G. The data's ones choose {named('row', chosen)} of G; add them modulo 2: {rows}. "


def _syndrome_sentence(code: Code, word: str) -> str:
    bits = code.book_syndrome(word)
    left_out = " The overall check is not part of it." if len(bits) < len(code.checks) else ""
    if code.matrix and code.convention.parity == "even":
        return f"H times the word is the syndrome: the result of each row, from the top. It is {bits}.{left_out}"
    rule = f"For {code.syndrome_order}, in that order, write 1 if the check fails and 0 if it is ok."
    return f"{rule} The syndrome is {bits}.{left_out}"


def _adding(code: Code, decoding: Decoding, checked: Step) -> Step:
    total = sum(decoding.failing)
    added = _sum(decoding.failing) if len(decoding.failing) > 1 else f"there is only {total}"
    numbers = (
        "the positions of the failing checks' parity bits" if code.book_names else "the numbers of the failing checks"
    )
    text = (
        f"Add {numbers}: {added}. "
        f"The syndrome says the same, because the binary number {code.syndrome(checked.word)} is {total}."
    )
    return replace(checked, kind="sum", title="Add the failing checks", text=text, bad=decoding.position)


def _matching(code: Code, decoding: Decoding, checked: Step) -> Step:
    bits, bad = code.book_syndrome(checked.word), decoding.position
    text = "One error gives a syndrome equal to its own column of H. "
    if bad is None:
        text += f"No column of H is {bits}."
    else:
        # With an overall bit at the left, or with numbering from the right, a column's number is not its position.
        column = f"Column {bad}" if code.column(bad) + 1 == bad else f"The column at position {bad}"
        text += f"{column}, read from the top, is {bits}. So the error is in {_bit(code, bad)}."
    return replace(
        checked, kind="cross", title="Find the column", text=text, lit=0 if bad is None else 1 << bad, bad=bad
    )


def _crossing(code: Code, word: str, checked: Step) -> Step:
    failing = code.failing(word)
    shared, cleared = code.everything, 0
    for check in code.inner_checks:
        if check in failing:
            shared &= check.mask
        else:
            cleared |= check.mask
    kept, struck = shared & ~cleared, shared & cleared
    text = f"The bad bit must be in every failing check. That leaves {_positions(code, shared)}."
    if struck:
        text += f" It cannot be in a check that is ok, so cross out {listing(_names(code, positions_in(struck)))}."
        text += f" That leaves {_positions(code, kept)}."
    bad = code.locate(failing)
    return replace(
        checked, kind="cross", title="See where the lines cross", text=text, lit=kept, struck=struck, bad=bad
    )


def _reading(code: Code, codeword: str) -> list[Step]:
    if code.hides_data:
        data = code.data(codeword)
        chosen = [number for number, bit in enumerate(data, 1) if bit == "1"]
        rows = named("row", chosen) if chosen else "none"
        text = f"Find the rows of G that add up to the codeword: {rows}. With a 1 for each, the data is {data}."
        return [Step("data", "Find the data", text, codeword, judged=code.checks)]
    order = f"in the order {listing(code.data_positions)}" if _is_reordered(code) else "from left to right"
    text = (
        f"Leave out the parity bits ({_positions(code, mask_of(code.check_at))}). "
        f"The other bits, read {order}, are the data."
    )
    places = Step("places", "Find the data", text, codeword, judged=code.checks, lit=mask_of(code.data_positions))
    result = f"The data is {code.data(codeword) or 'empty'}."
    return [places, replace(places, kind="data", title="Read the data", text=result)]
