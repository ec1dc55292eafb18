"""Rows of bits as people write them: a matrix, or a list of words."""

import re

from hamming_tui.engine.bits import MAX_MESSAGE_BITS, QUOTES, OtherSpelling, parse_bits, plain_forms
from hamming_tui.engine.latex import without_comments, without_latex
from hamming_tui.engine.literals import LABEL, VERILOG
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import capital, counted

_TITLE = re.compile(rf"{LABEL}|^\s*[A-Za-z][\w^'ᵀ]{{0,8}}\s*(?=[({{:])")
_SKETCH = re.compile(r"[\[(][^][()=]{0,20}[A-Za-z][^][()=]{0,20}[])]\s*=")
"""The middle of `G = [I | P] = ...`."""
_SUBSCRIPT = re.compile(r"₂|(?:(\b[01]+)|(?<=[])]))_2\b|_\{[^{}]{1,12}\}|\^\{?T\}?|ᵀ")
"""A base, a size, or the sign of a transpose, after a word or a matrix."""
_DECLARATION = re.compile(r"\bdtype ?= ?[\w.]+|\bGF\(2\)|(?<== )[0-9]+×[0-9]+(?=\s)|∈[^\r\n;]{0,40}$")
"""The type, the field or the size of a matrix, as NumPy, Sage, MATLAB and mathematicians write it."""
_WRAPPING = re.compile(
    rf"\b(?:np\.)?(?:array|matrix)\b|(?<=\b[01])\.(?![0-9])|[{QUOTES}$&:⋮┊⎡-⎦⎛-⎠│┌┐└┘]",
)
_ROW_END = re.compile(r"\| *\||\band\b|[][(){};/\r\n]")


def split_rows(text: str) -> list[str]:
    """The text of each row. Commas and spaces part rows only where nothing stronger does.

    >>> split_rows("G = [1 0 1; 0 1 1]"), split_rows("[[1,0,1],[0,1,1]]"), split_rows("101 011")
    (['1 0 1', '0 1 1'], ['1,0,1', '0,1,1'], ['101', '011'])
    """
    text = _TITLE.sub(";", _SKETCH.sub(" ", _DECLARATION.sub(" ", _plain(text))).strip())
    text = re.sub(VERILOG, lambda literal: parse_bits(literal[0]), _SUBSCRIPT.sub(r"\1 ", text))
    rows: list[str] = []
    for line in _ROW_END.split(_WRAPPING.sub(" ", text)):
        line = line.strip(" \t\xa0,|.")
        pieces = [piece.strip() for piece in line.split(",")]
        # In "1,0,1" and in "1,0 | 1,1" the commas stand between the bits of one row.
        is_one_row = all(len(piece.strip()) <= 1 for piece in re.split("[,|]", line))
        rows += [line] if is_one_row else pieces
    rows = [row for row in rows if row]
    if len(rows) == 1 and min(map(len, rows[0].split())) > 1:
        return rows[0].split()
    return rows


def titled_matrices(text: str) -> dict[str, str] | None:
    """The text of G and of H, where both were pasted together, each after its letter.

    >>> titled_matrices("G = [111], H = [110; 101]")
    {'G': ' [111], ', 'H': ' [110; 101]'}
    """
    text = _plain(text)
    titles = [title for title in re.finditer(LABEL, text) if title[0][0] in "GH"]
    if sorted(title[0][0] for title in titles) != ["G", "H"]:
        return None
    first, second = titles
    return {first[0][0]: text[first.end() : second.start()], second[0][0]: text[second.end() :]}


def title_of(text: str) -> str:
    """The capital letter before a matrix, if it has one.

    >>> title_of("H_3 = [110; 101]"), title_of("110, 101")
    ('H', '')
    """
    title = re.search(LABEL, _plain(text))
    return title[0][0] if title and re.match("[A-Z](?![A-Za-z])", title[0]) else ""


def _plain(text: str) -> str:
    if len(text) > 4 * MAX_MESSAGE_BITS:
        raise InputError(f"That is {counted(len(text), 'character')}; the limit is {4 * MAX_MESSAGE_BITS:,}.")
    return without_latex(without_comments(plain_forms(text)))


def parse_matrix(text: str, name: str) -> list[str]:
    """The rows. A matrix with more rows than columns is taken to be written on its side, as some books do."""
    rows = []
    for number, row in enumerate(split_rows(text), 1):
        try:
            rows.append(parse_bits(row))
        except OtherSpelling as error:
            raise InputError(f"Row {number} of {name}: {error.fault} Write the matrix in 0s and 1s.") from None
        except InputError as error:
            raise InputError(f"Row {number} of {name}: {error}") from None
    if not rows:
        raise InputError(f"{capital(name)} has no rows. Write them with commas between, such as 101, 011.")
    if len(rows) == 1 and "0" in rows[0]:
        raise InputError(f"{capital(name)} was read as one row of {len(rows[0]):,} bits. Put commas between the rows.")
    require_equal_lengths(rows, "row", f" of {name}")
    return transposed(rows) if len(rows) > len(rows[0]) else rows


def require_equal_lengths(rows: list[str], noun: str, where: str = "") -> None:
    """Blames the first row whose length is not the most common one."""
    lengths = [len(row) for row in rows]
    usual = max(dict.fromkeys(lengths), key=lengths.count)
    for number, length in enumerate(lengths, 1):
        if length != usual:
            raise InputError(
                f"{capital(noun)} {number}{where} has {counted(length, 'bit')}, but {noun} {lengths.index(usual) + 1} "
                f"has {usual:,}. All the {noun}s must have the same length."
            )


def transposed(rows: list[str]) -> list[str]:
    return ["".join(column) for column in zip(*rows, strict=True)]
