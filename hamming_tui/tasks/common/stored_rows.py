"""The rows of a picture for data whose check bits are stored apart from it."""

from collections.abc import Callable, Collection

from hamming_tui.engine.code import Check, Code, mask_of
from hamming_tui.picture import BitRow


def stored_rows(code: Code, word: str, known: Collection[Check]) -> tuple[BitRow, ...]:
    """The data and the stored check bits; then, once any check is `known`, the recomputed bits and the XOR."""
    fresh = code.encode(code.data(word))
    inner = {check.position: check for check in code.inner_checks}
    differing = [position for position in code.differences(word, fresh) if inner.get(position) in known]

    def at_checks(bit_at: Callable[[int], str]) -> str:
        row = dict.fromkeys(code.positions, " ")
        for position, check in inner.items():
            row[position] = bit_at(position) if check in known else "?"
        return "".join(row.values())

    data = "".join(" " if position in code.check_at else code.bit(word, position) for position in code.positions)
    stored = "".join(code.bit(word, position) if position in code.check_at else " " for position in code.positions)
    rows = (BitRow("data", data), BitRow("stored", stored))
    if not known:
        return rows
    recomputed = BitRow("recomputed", at_checks(lambda position: code.bit(fresh, position)))
    xor = BitRow("XOR", at_checks(lambda position: str(int(position in differing))), mask_of(differing), "bad")
    return (*rows, recomputed, xor)
