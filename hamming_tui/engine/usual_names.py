"""A book's names for the bits of the usual code. Their letters and numbers show which way the book writes a word."""

from collections.abc import Sequence

from hamming_tui.text.errors import InputError

_MOST_KINDS_OF_BIT = 3
"""Data, parity bits and the overall bit. More letters than that are only names, as in a b c d."""
_NEVER_PARITY, _NEVER_DATA = {"d", "data", "m", "i", "и"}, {"p", "parity"}
"""In an (8,4) word read backwards, data and parity bits change places, so only the letters tell the ends apart."""


def letters_of(name: str) -> str:
    return name.rstrip("0123456789").lower()


def fitting_settings(names: Sequence[str], numbered_from: str, secded: str) -> tuple[str, str]:
    """The numbering and the overall bit that the names call for. Where they leave it open, the given ones stay.

    >>> fitting_settings("P0 P1 P2 D3 P4 D5 D6 D7".split(), "right", "none")
    ('left', 'zero')
    """
    other_end = "right" if numbered_from == "left" else "left"
    if not _shows_roles(names):
        numbers = [name[len(letters_of(name)) :] for name in names]
        from_other_end = numbers if other_end == "left" else numbers[::-1]
        counts = [[str(first + step) for step in range(len(names))] for first in (0, 1)]
        counts_from_other_end = from_other_end in counts
        return (other_end if counts_from_other_end else numbered_from), secded
    for overall in (secded, "none", "last", "zero"):
        for end in (numbered_from, other_end):
            if names_fit(names, end, overall) or leaves_out_overall(names, end, overall):
                return end, overall
    raise InputError(
        "The usual code has its parity bits at positions 1, 2, 4 and so on, and these names put them elsewhere. "
        "Give the equations or a matrix with the layout."
    )


def names_fit(names: Sequence[str], numbered_from: str, secded: str) -> bool:
    """Whether these could be all the bits of a word: no parity bit has the letter of a data bit."""
    rising = list(names) if numbered_from == "left" else list(reversed(names))
    overall = [] if secded == "none" else [rising.pop(0 if secded == "zero" else -1)]
    if len(rising).bit_count() <= 1:
        return False  # The highest position would be a parity bit with nothing to cover.
    if not _shows_roles(names):
        return True
    parity = set(map(letters_of, overall))
    data: set[str] = set()
    for position, name in enumerate(rising, 1):
        kind = parity if position.bit_count() == 1 else data
        kind.add(letters_of(name))
    return parity.isdisjoint(data | _NEVER_PARITY) and data.isdisjoint(_NEVER_DATA)


def leaves_out_overall(names: Sequence[str], numbered_from: str, secded: str) -> bool:
    """Whether the names are those of the plain code, so that SECDED adds a bit that has no name."""
    if secded == "none" or not names_fit(names, numbered_from, "none"):
        return False
    is_full_length = (len(names) + 1).bit_count() == 1
    return is_full_length or not names_fit(names, numbered_from, secded)


def _shows_roles(names: Sequence[str]) -> bool:
    letters = set(map(letters_of, names))
    return 1 < len(letters) <= _MOST_KINDS_OF_BIT and len(letters) < len(names)
