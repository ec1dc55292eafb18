"""The lesson on the generator and the check matrix. Books give them with even parity, so it uses that."""

from dataclasses import replace

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Code, code_for_data
from hamming_tui.engine.convention import DEFAULT
from hamming_tui.engine.layout import EXAMPLES
from hamming_tui.engine.properties import check_matrix, generator
from hamming_tui.picture import BitRow
from hamming_tui.text.phrases import listing, named
from hamming_tui.tutor.lessons.lesson import Stage, flipping, picks
from hamming_tui.tutor.lessons.method import HOW_TO_FLIP


def stages() -> tuple[Stage, ...]:
    code = code_for_data(4, DEFAULT.with_layout(generator=EXAMPLES["generator"]))
    made = (
        _finding_the_data(code),
        _adding_rows(code, "1010"),
        _one_error(code, code.encode("1010")),
        _matching(code, code.encode("0110"), 4),
        _multiplying(code, code.encode("1101"), 2),
    )
    setting = f"a ({code.length},{code.data_length}) Hamming code with the data first, even parity"
    return tuple(replace(stage, setting=setting) for stage in made)


def _rows(name: str, matrix: list[str]) -> tuple[BitRow, ...]:
    return tuple(BitRow(f"{name} row {number}", row) for number, row in enumerate(matrix, 1))


def _finding_the_data(code: Code) -> Stage:
    return Stage(
        kind="pick",
        text="Many books give a code as a generator matrix, G. It has one row for each data bit, and one column for "
        "each position. A column with only one 1 copies a data bit into the codeword.",
        task="Pick every column that has only one 1.",
        hint="Read each column from top to bottom, and count its ones.",
        praise=f"So the data is at positions {listing(code.data_positions)}. The other columns make the parity bits.",
        code=code,
        word=GAP * code.length,
        solution=picks(code, code.data_positions),
        lines=(),
        roles=False,
        above=_rows("G", generator(code)),
        label="",
    )


def _adding_rows(code: Code, data: str) -> Stage:
    chosen = [number for number, bit in enumerate(data, 1) if bit == "1"]
    rows = zip(_rows("G", generator(code)), data, strict=True)
    return Stage(
        kind="fill",
        text=f"To encode, multiply the data by G: add the rows for which the data has a 1. For the data {data}, "
        f"these are {named('row', chosen)}. Add each column modulo 2, which means that 1 + 1 = 0.",
        task=f"Add {named('row', chosen)}, and type the result into the gaps.",
        hint="Write 1 where the two rows differ, and 0 where they are the same.",
        praise=f"The codeword is {code.encode(data)}. It starts with the data, {data}.",
        code=code,
        word=GAP * code.length,
        solution=code.encode(data),
        lines=(),
        above=tuple(row._replace(remark="◄ add this row") if bit == "1" else row for row, bit in rows),
    )


def _one_error(code: Code, word: str) -> Stage:
    def praise(work: str) -> str:
        [bad] = code.differences(word, work)
        return (
            f"The syndrome is {code.syndrome(work)}. Now read column {bad} of H from the top: it is "
            f"{code.syndrome_of(bad)} too. One error always gives its own column."
        )

    stage = flipping(
        code,
        word,
        [2],
        text="The check matrix H has a row for each check. To multiply a row by the word, count the places (*) where "
        "both have a 1, modulo 2. The results, from the top, are the syndrome. A codeword gives all zeros.",
        task="Flip any one bit, and watch the syndrome.",
        hint=HOW_TO_FLIP,
        praise=praise,
    )
    return replace(stage, view="matrix")


def _matching(code: Code, codeword: str, bad: int) -> Stage:
    syndrome = code.syndrome_of(bad)
    return Stage(
        kind="flip",
        text=f"This word has one error, and its syndrome is {syndrome}. Find the column of H that is equal to the "
        "syndrome. With this H, do not read the syndrome as a binary number.",
        task="Flip the bad bit, to repair the word.",
        hint=f"Look for the column that reads {listing(syndrome)} from top to bottom.",
        praise=f"Column {bad} is {syndrome}, so bit {bad} was wrong. Now the syndrome is all zeros, and the data is "
        f"{code.data(codeword)}.",
        code=code,
        word=code.flip(codeword, bad),
        solution=codeword,
        view="matrix",
    )


def _multiplying(code: Code, codeword: str, bad: int) -> Stage:
    word, syndrome = code.flip(codeword, bad), code.syndrome_of(bad)
    return Stage(
        kind="flip",
        text="Now do it as you would on paper. Multiply each row of H by the word to get the syndrome. Then find "
        "the column that is equal to it.",
        task="Flip the bad bit, to repair the word.",
        hint=f"The three rows meet {listing(code.ones(word, check) for check in code.checks)} ones in the received "
        "word. Write 1 for an odd count and 0 for an even count.",
        praise=f"The syndrome was {syndrome}, which is column {bad}. For your own G or H, press c in the Lab.",
        code=code,
        word=word,
        solution=codeword,
        lines=(),
        above=_rows("H", check_matrix(code)),
    )
