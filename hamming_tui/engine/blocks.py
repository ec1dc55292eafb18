"""A message in blocks. A short last block makes a shorter word; nothing is added to fill it."""

from contextlib import suppress

from hamming_tui.engine.bits import MAX_MESSAGE_BITS
from hamming_tui.engine.code import Code, code_for_data, code_for_word, fixed_code
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted

MAX_BLOCKS = 4096


def data_blocks(data: str, block_bits: int, convention: Convention = DEFAULT) -> list[tuple[Code, str]]:
    """Each block of `block_bits` data bits, with the code that encodes it.

    >>> [code.encode(block) for code, block in data_blocks("101101", 4)]
    ['0110011', '10011']
    """
    code = code_for_data(block_bits, convention)
    blocks = _cut(data, block_bits)
    has_one_length = fixed_code(convention) and not (convention.book and convention.book.can_be_shortened)
    if len(blocks[-1]) < block_bits and has_one_length:
        raise InputError(
            f"This code takes {counted(block_bits, 'data bit')} at a time, but the last block has {len(blocks[-1])}."
        )
    coded = [(code if len(block) == block_bits else code_for_data(len(block), convention), block) for block in blocks]
    if (total := sum(code.length for code, _ in coded)) > MAX_MESSAGE_BITS:
        raise InputError(f"The codewords would have {total:,} bits in all; the limit is {MAX_MESSAGE_BITS:,}.")
    return coded


def word_blocks(words: str, block_bits: int, convention: Convention = DEFAULT) -> list[tuple[Code, str]]:
    """Each word of a message that was encoded in blocks of `block_bits` data bits, with its code."""
    code = code_for_data(block_bits, convention)
    *whole, last = _cut(words, code.length)
    with suppress(InputError):
        # A word whose highest position covers no data is one that no block makes.
        if not (last_code := code_for_word(len(last), convention)).note:
            return [*((code, word) for word in whole), (last_code, last)]
    raise InputError(
        f"A block of {counted(block_bits, 'data bit')} makes a word of {code.length:,} bits. After "
        f"{counted(len(whole), 'such word')}, what is left has {counted(len(last), 'bit')}, and no block makes that."
    )


def _cut(bits: str, size: int) -> list[str]:
    starts = range(0, len(bits), size)
    if len(starts) > MAX_BLOCKS:
        raise InputError(f"That makes {len(starts):,} blocks; the limit is {MAX_BLOCKS:,}.")
    return [bits[start : start + size] for start in starts]
