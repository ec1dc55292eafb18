"""Positions as people write them: `bit 10`, `the 10th bit`, `P2`, or a list such as `4-7, 12`."""

import re
from collections.abc import Iterable
from functools import lru_cache

from hamming_tui.engine.code import Code
from hamming_tui.tasks.forms.typed import NUMBER_WORDS, plain
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

_ORDINALS = {
    word: number
    for number, word in enumerate(
        [
            "first",
            "second",
            "third",
            "fourth",
            "fifth",
            "sixth",
            "seventh",
            "eighth",
            "ninth",
            "tenth",
            "eleventh",
            "twelfth",
            "thirteenth",
            "fourteenth",
            "fifteenth",
            "sixteenth",
        ],
        1,
    )
}
_ONE_BIT = re.compile(
    r"((there is |there[' ]s )?(the |an? )?(single )?(error|mistake|bad bit|wrong bit)( is)?"
    r"|flip|change|correct(?= [a-z]))? ?"
    r"(in |at |on )?(the )?(parity |check )?((bit|position|pos|place)\.? ?(position|number|no\.?)?)? ?[#:=]? ?"
    r"(?P<name>([a-z][a-z_]{0,23})?[0-9]{0,6})(?P<ordinal>(st|nd|rd|th))?(?P<noun> (bit|position|place))?"
    r"( from (the )?(?P<end>left|right))?( (is|was))?( (bad|wrong|flipped|incorrect|in error|corrupted))?"
)


@lru_cache(maxsize=8192)
def read_position(text: str, code: Code) -> int | None:
    """The position that the words name, even if the word has no such position. A bare number is not read here.

    Raises `InputError` for a name that could mean two bits.
    """
    words = plain_words(text, code)
    if code.book_names and (named := _position_named(words, code)) is not None:
        return named
    found = _ONE_BIT.fullmatch(words) if len(words) < 80 and not words.isdigit() else None
    if found is None:
        return None
    name = found["name"]
    number = int(name) if name.isdigit() else (_ORDINALS | NUMBER_WORDS).get(name)
    if number is None:
        return _position_named(name, code)
    is_ordinal = bool(found["ordinal"]) or name in _ORDINALS
    opens_with_a_count = found.start("name") == 0 and (found["noun"] or not name.isdigit())
    if opens_with_a_count and not is_ordinal and not found["end"]:
        return None  # "1 bit is wrong" counts the bad bits, and does not say which.
    if found["end"] and 1 <= number <= code.length:
        return code.positions[number - 1 if found["end"] == "left" else -number]
    return number


def plain_words(text: str, code: Code) -> str:
    """As `plain`, with a book's names as the code keeps them: `data[3]` becomes `data3`, and `D_5` becomes `d5`."""
    if not code.book_names:
        return plain(text)
    from hamming_tui.engine.equations import plain_names  # Most runs have no layout, and start sooner without this.

    return plain_names(plain(text))


@lru_cache(maxsize=64)
def _positions_by_name(code: Code) -> dict[str, int]:
    """Where names differ only in letter case, the first one counts."""
    return {role.casefold(): position for position, role in reversed(code.roles.items())}


def _position_named(name: str, code: Code) -> int | None:
    """A name from the grid, such as P4 or the book's own r0."""
    position = _positions_by_name(code).get(name)
    lettered = re.fullmatch("([a-z])([0-9]+)", name)
    if code.book_names or lettered is None:
        return position
    letter, number = lettered[1], int(lettered[2])
    if letter == "b" or (letter in "cr" and number in code.check_at):
        return number
    # Some books number the data bits D1, D2, D3, and others give each the number of its position.
    is_data_position = letter == "d" and number in code.data_positions
    if is_data_position and position not in (None, number):
        raise InputError(
            f"{name.upper()} is position {number} in some books, and position {position} in others. "
            "Give the position, as 'bit N'."
        )
    return number if is_data_position and position is None else position


def read_positions(text: str, code: Code) -> list[int]:
    """A list of positions, in rising order."""
    words = re.sub(r"\b(positions?|bits?|and)\b|[][(){}+&;,⊕^]", " ", plain_words(text, code))
    words = " ".join(words.split())  # A pattern that skipped runs of spaces would try each run from every space in it.
    spans = []
    for item in re.sub(r" ?(-|–|—|\.\.|\bto\b) ?", "-", words).split():
        if span := re.fullmatch(r"([0-9]{1,4})(?:-([0-9]{1,4}))?", item):
            low, high = sorted((int(span[1]), int(span[2] or span[1])))
            spans.append((low, high))
        elif (position := _position_named(item, code)) is not None:
            spans.append((position, position))
        else:
            raise InputError(f"{quoted(item)} is not a position. Give numbers with commas between, such as 1, 3, 5.")
    if not spans:
        raise InputError("Give at least one position.")
    positions: list[int] = []
    for low, high in sorted(spans):
        first_new = max(low, positions[-1] + 1) if positions else low
        positions.extend(range(first_new, high + 1))
    return positions


def spell_positions(positions: Iterable[int]) -> str:
    return ", ".join(map(str, sorted(positions)))


def spelled_positions(text: str, code: Code) -> str:
    """A list of positions in its one spelling, so that equal lists compare equal."""
    return spell_positions(read_positions(text, code))
