"""The first lessons: from one parity bit to encoding and repairing a byte."""

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Check, Code, mask_of, positions_in
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.working import conclusion
from hamming_tui.picture import BitRow
from hamming_tui.text.phrases import capital, counted, even_or_odd, listing, named
from hamming_tui.tutor.lab import SAMPLE_DATA
from hamming_tui.tutor.lessons.lesson import Stage, flipping, picks

NIBBLE = "1011"
HOW_TO_FLIP = "Click any bit. Or move with the arrow keys, and press space."


def one_parity_bit(convention: Convention) -> tuple[Stage, ...]:
    length = len(NIBBLE) + 1
    check = Check(1, mask_of(range(1, length + 1)))
    code = Code(convention, length, [check])
    word, wanted, ones = code.encode(NIBBLE), convention.parity, NIBBLE.count("1")
    return (
        Stage(
            kind="fill",
            text=f"Noise can flip a bit: a 0 becomes 1, or a 1 becomes 0. So the sender adds a parity bit (P) to the "
            f"data bits (D), to make the count of ones {wanted}. The receiver counts the ones again. This is called "
            "a check.",
            task=f"Fill the gap with 0 or 1, so that the count of ones is {wanted}.",
            hint=f"The data {NIBBLE} has {ones} ones, which is {even_or_odd(ones)}. Do you need another 1?",
            praise=f"Now there are {code.ones(word, check)} ones, so the check passes.",
            code=code,
            word=code.lay_out(NIBBLE),
            solution=word,
            label="word",
        ),
        flipping(
            code,
            word,
            [3],
            text="The data and its parity bit make a word. The word is sent, and now you play the noise.",
            task="Flip any one bit.",
            hint=HOW_TO_FLIP,
            praise="The check fails, so the receiver knows that there is an error. But it cannot tell which bit "
            "is wrong.",
        ),
        flipping(
            code,
            word,
            [2, 4],
            text="One parity bit does not detect every error.",
            task="Change the word so that the check still passes. Use as few flips as you can.",
            hint="One flip makes the check fail. What does a second flip do?",
            praise="Two errors are not detected. So one parity bit detects one error, and it cannot correct any. "
            "For that we need more parity bits.",
        ),
    )


def positions(code: Code) -> tuple[Stage, ...]:
    places = sorted(code.check_at)
    laid_out = code.lay_out(SAMPLE_DATA)
    return (
        Stage(
            kind="pick",
            text="A Hamming code has several parity bits. Number the positions from 1, starting on the "
            f"{code.convention.numbered_from} (some books start at the other end). The parity bits go at the "
            f"powers of two: start at {places[0]}, and double it each time.",
            task=f"Pick the {len(places)} positions of the parity bits.",
            hint=f"The first two are {listing(places[:2])}. Double {places[1]} to get the next one.",
            praise=f"They are at {listing(places)}. Each parity bit has its own check, and both are named after "
            "the position.",
            code=code,
            word=GAP * code.length,
            solution=picks(code, places),
            lines=(),
            roles=False,
            label="",
        ),
        Stage(
            kind="fill",
            text=f"The data goes in the other {code.data_length} positions, and it keeps its order. "
            "For now, the parity bits are all 0.",
            task=f"Type the data {SAMPLE_DATA} into the gaps, from left to right.",
            hint=f"Type {' '.join(SAMPLE_DATA)}, and press enter. The cursor jumps over the parity bits.",
            praise=f"On paper, leave gaps for the parity bits: {' '.join(laid_out)}",
            code=code,
            word="".join("0" if position in code.check_at else GAP for position in code.positions),
            solution=laid_out.replace(GAP, "0"),
            lines=(),
            label="word",
        ),
    )


def pattern(code: Code) -> tuple[Stage, ...]:
    def stage(done: int, check: Check) -> Stage:
        run, covered, is_last = check.position, positions_in(check.mask), check is code.checks[-1]
        text = f"Check {run} starts at position {run} and counts upward. It takes {counted(run, 'position')}, "
        hint = f"Take {listing(covered[:run])}. "
        praise = f"Check {run} covers {listing(covered)}."
        if done == 0:
            text = f"Each check counts the ones in only some of the positions. We say that it covers them. {text}"
            praise += " We draw it as a line."
        if is_last:
            text += "if the word is long enough."
            hint += "The word ends there."
            praise += " Look down the columns: each position is on a different set of lines."
        else:
            text += f"skips {run}, takes {run}, skips {run}, and so on."
            hint += f"Skip {listing(range(2 * run, 3 * run))}. Then take again."
        return Stage(
            kind="pick",
            text=text,
            task=f"Pick every position that {check.name} covers.",
            hint=hint,
            praise=praise,
            code=code,
            word=code.encode(SAMPLE_DATA),
            solution=picks(code, covered),
            lines=code.checks[:done],
            lines_after=code.checks[: done + 1],
            verdicts=False,
        )

    return tuple(stage(done, check) for done, check in enumerate(code.checks))


def encoding(code: Code) -> tuple[Stage, ...]:
    wanted = code.convention.parity

    def stage(data: str, text: str, task: str, ending: str, verdicts: bool) -> Stage:
        word, check = code.lay_out(data), code.checks[0]
        ones = code.ones(word, check)
        return Stage(
            kind="fill",
            text=text,
            task=task,
            hint=f"The line of {check.name} has {counted(ones, 'one')}, so bit {check.position} must be "
            f"{code.parity_bit(ones)}. Do the same for the others.",
            praise=f"The codeword is {code.encode(data)}. {ending}",
            code=code,
            word=word,
            solution=code.encode(data),
            verdicts=verdicts,
        )

    return (
        stage(
            SAMPLE_DATA,
            f"The data {SAMPLE_DATA} is in place. Each parity bit is on one line only, so you can set them one by "
            f"one. Count the ones on a line, and choose its parity bit to make the count {wanted}.",
            "Fill the gaps so that every check is ok.",
            "A codeword is a word that passes every check.",
            verdicts=True,
        ),
        stage(
            "01100011",
            "Here is another byte. This time the counts are hidden, so count the ones yourself.",
            f"Fill the gaps so that every line has an {wanted} count of ones.",
            "Now you can encode any data.",
            verdicts=False,
        ),
    )


def locating(code: Code) -> tuple[Stage, ...]:
    word, other = code.encode(SAMPLE_DATA), code.encode("11001100")

    def repair(codeword: str, bad: int, text: str, ending: str, verdicts: bool) -> Stage:
        damaged = code.flip(codeword, bad)
        decoding = code.decode(damaged)
        return Stage(
            kind="flip",
            text=text,
            task="Flip the bad bit, to repair the word.",
            hint=f"The error is in {named('check', decoding.failing)}, and in no other check.",
            praise=f"{capital(named('check', decoding.failing))} failed, so the bad bit was bit {bad}. {ending}",
            code=code,
            word=damaged,
            solution=codeword,
            verdicts=verdicts,
        )

    return (
        repair(
            word,
            10,
            "One bit of this word is wrong. Every check that covers it fails, and the other checks pass. So the bad "
            "bit is on all the lines that fail, and on none of the others.",
            "There is a quick way to find it: add the numbers of the checks that fail.",
            verdicts=True,
        ),
        repair(
            other,
            2,
            "Now count the ones on each line yourself. Then add the numbers of the checks that fail.",
            "Noise can flip a parity bit, just like a data bit.",
            verdicts=False,
        ),
        Stage(
            kind="pick",
            text="Always repair the word before you read the data. The data is every bit that is not a parity bit.",
            task="Pick the positions of the data bits.",
            hint=f"Pick every position except {listing(sorted(code.check_at))}.",
            praise=f"Read them from left to right: the data is {code.data(other)}.",
            code=code,
            word=other,
            solution=picks(code, code.data_positions),
            lines=(),
            roles=False,
        ),
    )


def binary(code: Code) -> tuple[Stage, ...]:
    word, check, bad = code.encode(SAMPLE_DATA), code.checks[2], 5
    damaged = code.flip(word, bad)
    syndrome, values = code.syndrome(damaged), [check.position for check in code.syndrome_checks]
    return (
        Stage(
            kind="pick",
            text="Under each position you see its number in binary. Read it from top to bottom. The rows have the "
            f"place values {listing(values)}.",
            task=f"Pick every position that has a 1 in the row with the value {check.position}.",
            hint=f"Look along the row 'value {check.position}'. Its first 1 is at position {check.position}.",
            praise=f"These are exactly the positions of {check.name}. Each check belongs to one binary digit of the "
            "position.",
            code=code,
            word=word,
            solution=picks(code, positions_in(check.mask)),
            lines=(),
            above=tuple(BitRow(f"value {row.position}", code.spell(row.mask)) for row in code.syndrome_checks),
            label="",
        ),
        Stage(
            kind="flip",
            text=f"Take the checks in the order {', '.join(map(str, values))}. Write 1 if a check fails and 0 if it "
            "passes. These bits are called the syndrome. The syndrome is the position of the bad bit, in binary.",
            task=f"Flip the one bit that makes the syndrome {syndrome}.",
            hint=f"The syndrome {syndrome} means that {named('check', code.decode(damaged).failing)} fail. Add them.",
            praise=f"The binary number {syndrome} is {bad}. {conclusion(code, code.decode(damaged))}",
            code=code,
            word=word,
            solution=damaged,
        ),
    )
