"""A generator polynomial is one more way to give equations: the data comes first, and then the remainder."""

import re
import unicodedata

from hamming_tui.engine.bits import MAX_BITS, QUOTES, parse_bits
from hamming_tui.engine.complete_layout import completed
from hamming_tui.engine.latex import without_latex
from hamming_tui.engine.layout import EXAMPLES, Layout
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, quoted

MAX_DEGREE = 64
_LONGEST_TEXT = 1000
_ONLY_DESCRIBED = "a longer word has the distance 2. The command 'code' describes that, given its size as n,k"


def from_polynomial(text: str, names: list[str]) -> Layout:
    powers = parse_polynomial(text)
    spelled, degree = _spelled(powers), max(powers)
    if degree == 0 or 0 not in powers:
        raise InputError(f"A generator polynomial has a power of x and the term 1, and {spelled} does not have both.")
    remainders = _remainders(powers, len(names) or MAX_BITS - 1)
    if not names and 1 in remainders[1:]:
        # From here on the remainders repeat, so a longer word would have bits that cannot be told apart.
        remainders = remainders[: remainders.index(1, 1)]
    length = len(remainders)
    if length <= degree:
        reason = f"the layout names only {length}" if names else _ONLY_DESCRIBED
        raise InputError(
            f"{spelled} leaves no room for data: its remainder takes {counted(degree, 'bit')}, and {reason}."
        )
    # Each bit of the remainder is a check. The power 0 stands in the last column.
    checked = range(degree - 1, -1, -1)
    groups = [{length - power for power in range(length) if (remainders[power] >> bit) & 1} for bit in checked]
    draft = Layout("polynomial", spelled, (), True, tuple(names))
    return completed(draft, groups, [length - bit for bit in checked], length)


def parse_polynomial(text: str) -> list[int]:
    """The powers, falling; or rising, if they were written so.

    >>> parse_polynomial("g(X) = 1 + X + X³"), parse_polynomial("1011"), parse_polynomial("(x+1)(x^3+x+1)")
    ([0, 1, 3], [3, 1, 0], [4, 3, 2, 0])
    """
    if len(text) > _LONGEST_TEXT:
        raise InputError(f"That polynomial has {len(text):,} characters; the limit is {_LONGEST_TEXT:,}.")
    plain = unicodedata.normalize("NFKC", without_latex(text)).rpartition("=")[2]
    plain = re.sub(rf"[\s{{}}{QUOTES}]|\*\*|\^", "", plain).rstrip(".,;")
    if re.fullmatch(r"[][01,]+|0[bxo][0-9A-Fa-f]+", plain):
        bits = parse_bits(plain)
        factors = [[power for power in reversed(range(len(bits))) if bits[-1 - power] == "1"]]
    elif re.fullmatch(r"(\([^()]+\)[*·]?)+", plain):
        factors = [_powers(factor, text) for factor in re.findall(r"\(([^()]+)\)", plain)]
    else:
        factors = [_powers(plain, text)]
    if not factors[0] or sum(map(max, factors)) > MAX_DEGREE:
        raise InputError(f"A polynomial's highest power must be from 1 to {MAX_DEGREE}.")
    powers = {0}
    for factor in factors:
        total: set[int] = set()
        for shift in factor:
            total ^= {power + shift for power in powers}
        powers = total
    is_rising = factors[-1][0] < factors[-1][-1]
    return sorted(powers, reverse=not is_rising)


def _powers(terms: str, typed: str) -> list[int]:
    powers = []
    for term in re.split("[+⊕]", terms):
        found = re.fullmatch("1|[A-Za-z]([0-9]{0,4})", term)
        if not found:
            raise InputError(f"{quoted(typed)} is not a polynomial. Write it as in {EXAMPLES['polynomial']}.")
        power = 0 if term == "1" else int(found[1] or 1)
        if power in powers:
            raise InputError(f"The polynomial {quoted(typed)} has the term {_spelled([power])} twice.")
        powers.append(power)
    return powers


def _spelled(powers: list[int]) -> str:
    return "+".join({0: "1", 1: "x"}.get(power, f"x^{power}") for power in powers)


def _remainders(powers: list[int], count: int) -> list[int]:
    """What 1, x, x^2 and so on leave when they are divided by the polynomial. Bit n stands for x^n."""
    divisor, degree = sum(1 << power for power in powers), max(powers)
    remainders = [1]
    while len(remainders) < count:
        times_x = remainders[-1] << 1
        remainders.append(times_x ^ divisor if times_x >> degree else times_x)
    return remainders
