"""Layouts given as parity equations, such as `5=1+2+4, 6=1+3+4, 7=2+3+4`."""

import re
from collections import defaultdict
from functools import lru_cache

from hamming_tui.engine.bits import MAX_BITS, QUOTES
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import capital, listing, named, quoted

Equations = tuple[tuple[int, tuple[int, ...]], ...]
"""Each check bit's position with the data positions it covers, all in rising order."""

EXAMPLE = "5=1+2+4, 6=1+3+4, 7=2+3+4"


@lru_cache(maxsize=64)
def parse_equations(text: str) -> Equations:
    """
    >>> parse_equations("3 = 1; 2 = 1")
    ((2, (1,)), (3, (1,)))
    """
    equations: dict[int, tuple[int, ...]] = {}
    compact = re.sub(r"\s*([=+^⊕])\s*", r"\1", " ".join(text.split()).strip(QUOTES))
    for part in re.findall(r"[^,;\s]+", compact):
        if not re.fullmatch(r"[0-9]{1,9}=[0-9]{1,9}([+^⊕][0-9]{1,9})*", part):
            raise InputError(f"{quoted(part)} is not a parity equation. Write positions, as in {EXAMPLE}.")
        own, *covered = positions = [int(number) for number in re.findall("[0-9]+", part)]
        if min(positions) < 1 or max(positions) > MAX_BITS:
            raise InputError(f"In {quoted(part)}, positions must be from 1 to {MAX_BITS:,}.")
        if len(set(positions)) < len(positions):
            raise InputError(f"{quoted(part)} names a position twice.")
        if own in equations:
            raise InputError(f"Position {own} has two equations.")
        equations[own] = tuple(sorted(covered))
    if not equations:
        raise InputError(f"There are no parity equations here. Write them as in {EXAMPLE}.")
    _require_every_error_located(equations)
    return tuple(sorted(equations.items()))


def spell_equations(equations: Equations) -> str:
    return ", ".join(f"{own}={'+'.join(map(str, covered))}" for own, covered in equations)


def _require_every_error_located(equations: dict[int, tuple[int, ...]]) -> None:
    checks_of: dict[int, list[int]] = defaultdict(list)
    for own, covered in equations.items():
        if clash := [position for position in covered if position in equations]:
            raise InputError(
                f"Check {own} covers {named('check bit', clash)}. After the = sign, list data positions only."
            )
        for position in (own, *covered):
            checks_of[position].append(own)
    if uncovered := [position for position in range(1, max(checks_of)) if position not in checks_of]:
        raise InputError(f"No check covers {named('position', uncovered)}, so an error there would go unseen.")
    alike: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for position in sorted(checks_of):
        alike[tuple(checks_of[position])].append(position)
    if twins := [f"positions {listing(group)}" for group in alike.values() if len(group) > 1]:
        raise InputError(
            f"{capital('; '.join(twins[:8]))} are covered by the same checks, so their errors cannot be told apart."
        )
