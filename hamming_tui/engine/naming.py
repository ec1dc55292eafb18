"""What to tell someone whose book's names for the bits do not go with the positions."""

from hamming_tui.engine.code import Code


def numbering_note(code: Code) -> str | None:
    """A warning where the names number the bits in one way, and the convention in another."""
    numbers = code.book_numbers
    if not numbers:
        return None
    example = next(position for position in code.positions if numbers.get(position, position) != position)
    fact = (
        f"The names do not match the positions: {code.roles[example]} is bit {example} here, "
        f"because position 1 is on the {code.convention.numbered_from}."
    )
    inner = range(1, code.highest + 1)
    if all(numbers[position] == code.highest + 1 - position for position in inner):
        other_end = "right" if code.convention.numbered_from == "left" else "left"
        return f"{fact} To make them match, number from the {other_end}."
    return f"{fact} To be clear, call a bit by its name."
