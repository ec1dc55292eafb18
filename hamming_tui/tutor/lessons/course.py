"""The lessons. They follow the learner's parity and numbering, and every figure in them comes from the engine."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Check, Code, code_for_data, mask_of, parity_bits, positions_in
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.working import conclusion, size_trial, syndrome
from hamming_tui.text.phrases import counted, listing, named
from hamming_tui.tutor.lab import SAMPLE_DATA
from hamming_tui.tutor.lessons.lesson import PICKED, Lesson, Stage

NIBBLE = "1011"


@lru_cache(maxsize=4)
def lessons(convention: Convention) -> tuple[Lesson, ...]:
    plain = Convention(convention.parity, convention.numbered_from)
    secded = replace(plain, secded=convention.secded if convention.has_overall else "last")
    small, byte = code_for_data(len(NIBBLE), plain), code_for_data(len(SAMPLE_DATA), plain)
    return (
        Lesson("parity", "One parity bit, and what it misses", _one_parity_bit(plain)),
        Lesson("positions", "Parity bits at the powers of two", _positions(byte)),
        Lesson("pattern", "Check 1, skip 1; check 2, skip 2", _pattern(byte)),
        Lesson("encode", "Encoding a byte", _encoding(byte)),
        Lesson("locate", "Finding the bad bit", _locating(byte)),
        Lesson("binary", "Why the sum works", _binary(byte)),
        Lesson("distance", "Two errors, and distance 3", _distance(small)),
        Lesson("secded", "The overall bit, and distance 4", _secded(code_for_data(len(NIBBLE), secded))),
        Lesson("size", "How many parity bits?", _size(small, byte)),
    )


def _saying(text: str) -> Callable[[str], str]:
    return lambda _work: text


def _picks(code: Code, positions: Iterable[int]) -> str:
    chosen = set(positions)
    return "".join(PICKED if position in chosen else "0" for position in code.positions)


def _flipping(code: Code, word: str, flips: list[int], text: str, task: str, praise: Callable[[str], str]) -> Stage:
    """A stage that any flips of the same number, with the same kind of outcome, will solve."""
    solution = code.flip(word, *flips)
    wanted = (len(flips), code.decode(solution).status)

    def accepts(work: str) -> bool:
        return (len(code.differences(word, work)), code.decode(work).status) == wanted

    return Stage("flip", text, task, praise, code, word, solution, accepts)


def _one_parity_bit(convention: Convention) -> tuple[Stage, ...]:
    length = len(NIBBLE) + 1
    check = Check(1, mask_of(range(1, length + 1)))
    code = Code(convention, length, [check])
    word, wanted = code.encode(NIBBLE), convention.parity
    return (
        Stage(
            "fill",
            f"Noise can flip a bit on its way. To notice that, the sender adds a parity bit to the data {NIBBLE}, "
            f"chosen so that the count of ones is {wanted}. The receiver counts again: that is a check.",
            f"Fill the gap with 0 or 1, so that the count of ones is {wanted}.",
            _saying(f"Now there are {code.ones(word, check)} ones, and the check holds."),
            code,
            code.lay_out(NIBBLE),
            word,
        ),
        _flipping(
            code,
            word,
            [3],
            "The word is on its way, and you are the noise.",
            "Flip any one bit.",
            _saying(
                "The check fails, so the receiver knows of an error. But any bit would do that: it cannot say which."
            ),
        ),
        _flipping(
            code,
            word,
            [2, 4],
            "One parity bit has a blind spot.",
            "Change the word so that the check still holds. Use as few flips as you can.",
            _saying("Two flips cancel out, and go unseen. One check detects one error and repairs none. We need more."),
        ),
    )


def _positions(code: Code) -> tuple[Stage, ...]:
    places = sorted(code.check_at)
    laid_out = code.lay_out(SAMPLE_DATA)
    return (
        Stage(
            "pick",
            f"A Hamming code uses several parity bits. Number the positions from 1, starting on the "
            f"{code.convention.numbered_from} (some courses start at the other end). The parity bits go to the "
            f"powers of two: start at {places[0]} and keep doubling.",
            f"Pick the {len(places)} positions that hold parity bits.",
            _saying(f"Positions {listing(places)}. Each parity bit, and its check, is named after its position."),
            code,
            GAP * code.length,
            _picks(code, places),
            lines=(),
            roles=False,
        ),
        Stage(
            "fill",
            f"The other {code.data_length} positions take the data, in the order in which it is written. "
            "The parity places are set to 0 for now.",
            f"Write the data {SAMPLE_DATA} into the gaps, from left to right.",
            _saying(f"On paper, leave gaps for the parity bits: {' '.join(laid_out)}"),
            code,
            "".join("0" if position in code.check_at else GAP for position in code.positions),
            laid_out.replace(GAP, "0"),
            lines=(),
        ),
    )


def _pattern(code: Code) -> tuple[Stage, ...]:
    word = code.encode(SAMPLE_DATA)

    def opening(check: Check) -> str:
        run = check.position
        rule = f"Check {run} starts at position {run}. It takes {counted(run, 'position')} and skips {run}"
        if check is code.checks[0]:
            return f"Each check watches only some positions, working toward the higher ones. {rule}, and so on."
        return f"{rule}, {'or stops where the word ends' if check is code.checks[-1] else 'and so on'}."

    return tuple(
        Stage(
            "pick",
            opening(check),
            f"Pick every position that {check.name} covers.",
            _saying(
                f"Check {check.position} covers {listing(positions_in(check.mask))}."
                + (" Look down the columns: no two are on the same set of lines." if check is code.checks[-1] else "")
            ),
            code,
            word,
            _picks(code, positions_in(check.mask)),
            lines=code.checks[:done],
            verdicts=False,
        )
        for done, check in enumerate(code.checks)
    )


def _encoding(code: Code) -> tuple[Stage, ...]:
    wanted, second = code.convention.parity, "01100011"
    return (
        Stage(
            "fill",
            f"The data {SAMPLE_DATA} is laid out. Each parity bit lies on its own line only, so it can be set "
            f"without upsetting the others. Count the ones on a line, and set its bit to make the count {wanted}.",
            "Fill the gaps so that every check is ok.",
            _saying(f"That is the codeword: {code.encode(SAMPLE_DATA)}."),
            code,
            code.lay_out(SAMPLE_DATA),
            code.encode(SAMPLE_DATA),
        ),
        Stage(
            "fill",
            f"Another byte, {second}. This time the counting is yours.",
            f"Fill the gaps so that every line has an {wanted} count of ones.",
            _saying(f"The codeword is {code.encode(second)}. That is all there is to encoding."),
            code,
            code.lay_out(second),
            code.encode(second),
            verdicts=False,
        ),
    )


def _locating(code: Code) -> tuple[Stage, ...]:
    word, other = code.encode(SAMPLE_DATA), code.encode("11001100")

    def repair(codeword: str, bad: int, text: str, ending: str, verdicts: bool) -> Stage:
        damaged = code.flip(codeword, bad)
        praise = _saying(f"{conclusion(code, code.decode(damaged))} {ending}")
        return Stage("flip", text, "Flip the bad bit back.", praise, code, damaged, codeword, verdicts=verdicts)

    return (
        repair(
            word,
            10,
            "One bit of this word has flipped. It upsets every check that covers it, and no other. So it is in the "
            "column that lies on all the failing lines and on none of the passing ones.",
            "Adding the failing checks is the short cut.",
            verdicts=True,
        ),
        repair(
            other,
            2,
            "Now count each line yourself, and add the numbers of the checks that fail.",
            "Parity bits can be hit like any others.",
            verdicts=False,
        ),
        Stage(
            "pick",
            "The word is repaired. Only now is it safe to read the data: everything but the parity bits.",
            "Pick the positions that hold data.",
            _saying(f"Read from left to right, they give {code.data(other)}."),
            code,
            other,
            _picks(code, code.data_positions),
            lines=(),
            roles=False,
        ),
    )


def _binary(code: Code) -> tuple[Stage, ...]:
    word = code.encode(SAMPLE_DATA)
    check, damaged = code.checks[2], code.flip(word, 11)
    decoding = code.decode(damaged)
    pattern = syndrome(code, decoding)
    return (
        Stage(
            "pick",
            "Under each position stands its number in binary, read downward. The rows are worth "
            f"{listing(c.position for c in reversed(code.checks))}.",
            f"Pick every position that has a 1 in the row worth {check.position}.",
            _saying(
                f"Those are just the positions of {check.name}. Each check watches one binary digit of the position."
            ),
            code,
            word,
            _picks(code, positions_in(check.mask)),
            lines=(),
            binary=True,
        ),
        Stage(
            "flip",
            "So a bad bit fails the checks for the 1s in its own number. Write 1 for a failing check and 0 for a "
            "passing one, the highest check first. That is the syndrome, and it spells the position.",
            f"Flip the one bit that makes the syndrome {pattern}.",
            _saying(f"{pattern} in binary is {decoding.position}. {conclusion(code, decoding)}"),
            code,
            word,
            damaged,
        ),
    )


def _distance(code: Code) -> tuple[Stage, ...]:
    word = code.encode(NIBBLE)
    nearest = _nearest_codeword(code, word)

    def fooled(work: str) -> str:
        return (
            f"You flipped {named('bit', code.differences(word, work))}, but the checks point at bit "
            f"{code.decode(work).position}. The receiver flips that one too, and delivers wrong data."
        )

    return (
        _flipping(code, word, [3, 5], "The receiver assumes one error at most.", "Flip any two bits.", fooled),
        _flipping(
            code,
            word,
            nearest,
            "The distance between two words is the number of bits in which they differ. How near is the next codeword?",
            "Reach another word with every check ok, in as few flips as you can.",
            _saying(
                f"It takes {len(nearest)} flips, so the code has distance {len(nearest)}. That is no count of parity "
                "bits: longer Hamming codes have more of those, and the same distance."
            ),
        ),
        Stage(
            "number",
            f"At distance {len(nearest)}, this word is two flips from one codeword and one flip from another. A "
            "receiver that repairs picks the nearer and may be wrong. One that never repairs just reports an error.",
            "How many flips is a receiver that never repairs sure to notice?",
            _saying(f"Up to {len(nearest) - 1}. So: repair one error, or detect two, but not both at once."),
            code,
            code.flip(word, *nearest[:-1]),
            str(len(nearest) - 1),
        ),
    )


def _secded(code: Code) -> tuple[Stage, ...]:
    word, overall = code.encode(NIBBLE), code.checks[-1].position
    nearest = _nearest_codeword(code, word)

    def concluded(work: str) -> str:
        return conclusion(code, code.decode(work))

    return (
        Stage(
            "fill",
            "SECDED stands for single error correction, double error detection. It adds one more parity bit, here at "
            f"position {overall}, whose check covers the whole word: the data and the other parity bits.",
            "Set the overall bit.",
            _saying("One flip now always fails the overall check, and two flips never do."),
            code,
            code.put(word, overall, GAP),
            word,
        ),
        _flipping(code, word, [6], "Watch the overall check.", "Flip any one bit.", concluded),
        _flipping(code, word, [3, 5], "Two flips fooled the plain code.", "Flip any two bits.", concluded),
        _flipping(
            code,
            word,
            nearest,
            "The overall bit has moved the codewords further apart.",
            "Reach another word with every check ok, in as few flips as you can.",
            _saying(f"Distance {len(nearest)}. Two flips land halfway between codewords, and never look like one."),
        ),
    )


def _size(small: Code, byte: Code) -> tuple[Stage, ...]:
    checks, large = len(byte.checks), 64
    full = code_for_data(2**checks - 1 - checks, byte.convention)

    def question(code: Code, text: str, task: str, answer: int, praise: str) -> Stage:
        word = code.encode((SAMPLE_DATA * 2)[: code.data_length])
        return Stage("number", text, task, _saying(praise), code, word, str(answer), verdicts=False)

    def rate(data_bits: int) -> str:
        length = data_bits + parity_bits(data_bits)
        return f"{data_bits}/{length} = {data_bits / length:.0%}"

    return (
        question(
            small,
            f"{counted(len(small.checks), 'check')} can pass or fail in {2 ** len(small.checks)} patterns. One "
            f"means 'no error', which leaves {small.length} to name positions: {len(small.checks)} for parity "
            f"bits and {small.data_length} for data.",
            f"How many data bits can {checks} checks protect?",
            full.data_length,
            f"{2**checks} patterns name {full.length} positions, and {full.data_length} of them hold data.",
        ),
        question(
            full,
            "So k data bits need the least r with 2^r >= k + r + 1. The share of a word that is data is its rate: "
            f"{rate(small.data_length)} for the small code, {rate(full.data_length)} for this one.",
            f"How many parity bits do {large} data bits need?",
            parity_bits(large),
            f"{size_trial(large, parity_bits(large))} The rate is {rate(large)}: long words cost less.",
        ),
        question(
            byte,
            f"The ({small.length},{small.data_length}) and ({full.length},{full.data_length}) codes are perfect: "
            "every pattern is used, so every word is a codeword or one flip from exactly one. This code is shortened.",
            f"How many of its {2**checks} patterns name no position and do not mean 'no error'?",
            full.length - byte.length,
            f"Sums {listing(range(byte.length + 1, full.length + 1))} are off the end: they show more than one error.",
        ),
    )


def _nearest_codeword(code: Code, word: str) -> list[int]:
    """The fewest flips that lead to another codeword, found by trying them all."""
    others = (code.encode(f"{number:0{code.data_length}b}") for number in range(2**code.data_length))
    return min((code.differences(word, other) for other in others if other != word), key=len)
