"""Where a book's names count the bits in one way and the positions in another, `bit 5` may mean either."""

import re

from hamming_tui.engine.code import Code
from hamming_tui.tasks.forms.positions import plain_words


def position_in_book(number: int, code: Code) -> int | None:
    """The position of the bit whose name has this number."""
    return next((position for position, own in code.book_numbers.items() if own == number), None)


def has_only_numbers(text: str, code: Code) -> bool:
    """Whether the text gives bits by number, with no name and no end to show how they are counted."""
    names = {name.casefold() for name in code.book_names.values()}
    words = re.findall(r"\w+", plain_words(text, code))
    return not any(word in names or word in ("left", "right") for word in words)


def two_meanings(number: int, code: Code) -> str:
    in_book = position_in_book(number, code)
    assert in_book is not None
    by_position = f"position {number} is {code.roles[number]}" if number in code.positions else "no position has it"
    return f"The book has the number {number} in the name {code.roles[in_book]}, but {by_position}."
