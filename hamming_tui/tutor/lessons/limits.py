"""The lessons on what a Hamming code cannot do, on SECDED, and on what the parity bits cost."""

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Code, code_for_data, parity_bits
from hamming_tui.engine.properties import codewords
from hamming_tui.engine.working import conclusion, size_trial
from hamming_tui.text.phrases import counted, listing, named
from hamming_tui.tutor.lab import SAMPLE_DATA
from hamming_tui.tutor.lessons.lesson import Stage, flipping
from hamming_tui.tutor.lessons.method import HOW_TO_FLIP, NIBBLE

_REACH_A_CODEWORD = "Make a different word that passes every check. Use as few flips as you can."
_FLIP_TWICE = "Flip one bit, and then a different one."


def two_errors(code: Code) -> tuple[Stage, ...]:
    word = code.encode(NIBBLE)
    nearest = _flips_to_the_nearest_codeword(code, word)
    distance = len(nearest)

    def fooled(work: str) -> str:
        return (
            f"You flipped {named('bit', code.differences(word, work))}, but the checks point to bit "
            f"{code.decode(work).position}. The receiver flips that bit too, and gets the wrong data."
        )

    return (
        flipping(
            code,
            word,
            [3, 5],
            text="The receiver assumes that a word has at most one error. What happens if it has two?",
            task="Flip any two bits.",
            hint=_FLIP_TWICE,
            praise=fooled,
        ),
        flipping(
            code,
            word,
            nearest,
            text="The distance between two words is the number of bits in which they differ. How far is it from this "
            "codeword to the nearest other one?",
            task=_REACH_A_CODEWORD,
            hint="Flip any two bits. Then flip the bit that the failing checks point to.",
            praise=f"It takes {distance} flips, so the code has distance {distance}. Longer Hamming codes have more "
            f"parity bits, but their distance is still {distance}.",
        ),
        Stage(
            kind="number",
            text="This word is two flips from the codeword that was sent, and one flip from another codeword. So a "
            "repair would be wrong. A receiver can choose never to repair, and only to report errors.",
            task="Up to how many errors does such a receiver always detect?",
            hint=f"It takes {distance} flips to reach another codeword. With fewer flips, some check fails.",
            praise=f"It detects up to {distance - 1}. So this code can correct one error or detect two, but it cannot "
            "do both at once.",
            code=code,
            word=code.flip(word, *nearest[:-1]),
            solution=str(distance - 1),
            label="received",
        ),
    )


def secded(code: Code) -> tuple[Stage, ...]:
    word, overall = code.encode(NIBBLE), code.checks[-1]
    nearest, gapped = _flips_to_the_nearest_codeword(code, word), code.put(word, overall.position, GAP)

    def concluded(work: str) -> str:
        return conclusion(code, code.decode(work))

    return (
        Stage(
            kind="fill",
            text="SECDED means single error correction, double error detection. It adds an overall parity bit (PA), "
            f"here at position {overall.position}. Its check covers the whole word: the data and all the parity bits.",
            task="Set the overall bit.",
            hint=f"The other bits have {counted(code.ones(gapped, overall), 'one')}. The count must be "
            f"{code.convention.parity}.",
            praise="With one error the overall check always fails. With two errors it passes.",
            code=code,
            word=gapped,
            solution=word,
        ),
        flipping(
            code,
            word,
            [6],
            text="Watch the overall check.",
            task="Flip any one bit.",
            hint=HOW_TO_FLIP,
            praise=concluded,
        ),
        flipping(
            code,
            word,
            [3, 5],
            text="Without the overall bit, two errors led to a wrong repair. Try it again now.",
            task="Flip any two bits.",
            hint=_FLIP_TWICE,
            praise=concluded,
        ),
        flipping(
            code,
            word,
            nearest,
            text="With the overall bit, the codewords are further apart.",
            task=_REACH_A_CODEWORD,
            hint="Flip any three bits. Then flip the bit that the failing checks point to.",
            praise=f"The distance is {len(nearest)}. A word with two errors is halfway between codewords, so it "
            "never looks like a word with one error.",
        ),
    )


def size(small: Code, byte: Code) -> tuple[Stage, ...]:
    checks, large = len(byte.checks), 64
    patterns, needed = 2**checks, parity_bits(large)
    full = code_for_data(patterns - 1 - checks, byte.convention)

    def question(code: Code, answer: int, *, text: str, task: str, hint: str, praise: str) -> Stage:
        word = code.encode((SAMPLE_DATA * 2)[: code.data_length])
        return Stage(
            kind="number",
            text=text,
            task=task,
            hint=hint,
            praise=praise,
            code=code,
            word=word,
            solution=str(answer),
            verdicts=False,
        )

    def rate(data_bits: int) -> str:
        length = data_bits + parity_bits(data_bits)
        return f"{data_bits}/{length} = {data_bits / length:.0%}"

    return (
        question(
            small,
            full.data_length,
            text=f"{len(small.checks)} checks can pass or fail in {2 ** len(small.checks)} patterns. One pattern "
            f"means 'no error', and the other {small.length} each point to a position. So the word has "
            f"{small.length} bits: {len(small.checks)} parity bits and {small.data_length} data bits.",
            task=f"How many data bits can {checks} checks protect?",
            hint=f"There are {patterns} patterns. Take away 1 for 'no error' and {checks} for the parity bits.",
            praise=f"{patterns} patterns are enough for {full.length} positions: {checks} parity bits and "
            f"{full.data_length} data bits.",
        ),
        question(
            full,
            needed,
            text="So k data bits need r parity bits, where 2^r >= k + r + 1. Take the smallest such r. The rate is the "
            f"part of a word that is data. For the code below it is {rate(full.data_length)}.",
            task=f"How many parity bits do {large} data bits need?",
            hint=size_trial(large, needed - 1),
            praise=f"{size_trial(large, needed)} The rate is {rate(large)}. Longer words have a better rate.",
        ),
        question(
            byte,
            full.length - byte.length,
            text=f"The ({full.length},{full.data_length}) code has {full.length} bits, {full.data_length} of them "
            f"data. It is called perfect, because it uses every pattern. The ({byte.length},{byte.data_length}) code "
            "below is a shortened code.",
            task=f"How many of its {patterns} patterns are not used?",
            hint=f"It uses one pattern for each of its {byte.length} positions, and one for 'no error'.",
            praise=f"There are no positions {listing(range(byte.length + 1, full.length + 1))}. If the failing checks "
            "add up to one of these, the word has more than one error.",
        ),
    )


def _flips_to_the_nearest_codeword(code: Code, word: str) -> list[int]:
    return min((code.differences(word, other) for other in codewords(code).values() if other != word), key=len)
