"""What arrives when each bit flips on its own with the chance `noise`. Calculated, not simulated."""

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal, localcontext
from math import comb
from typing import NamedTuple

from hamming_tui.engine.code import Code
from hamming_tui.engine.properties import check_weights
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

_DIGITS = 80
"""A small chance is found here as the difference of two large ones, which takes more digits than a float has."""


class Chances(NamedTuple):
    """The three add up to 1."""

    right: float
    detected: float
    """The receiver knows that it cannot repair some word."""
    wrong: float
    """Wrong data is delivered, and the receiver does not know."""


def parse_chance(text: str) -> float:
    """
    >>> [parse_chance(text) for text in ("0.1", "0,1", "10%", "1/10", "1e-1", "10^-1")]
    [0.1, 0.1, 0.1, 0.1, 0.1, 0.1]
    """
    number = "".join(text.split())
    if power_of_ten := re.fullmatch(r"(?:(.+)[x*×])?10\^\(?(-[0-9]+)\)?", number):
        number = f"{power_of_ten[1] or 1}e{power_of_ten[2]}"
    if "/" not in number:
        number = number.replace(",", ".", 1)  # A decimal comma.
    top, _, bottom = number.replace("%", "/100").partition("/")
    try:
        chance = float(top) / float(bottom or 1)
    except (ValueError, ZeroDivisionError):
        chance = -1
    if not 0 <= chance <= 1:
        raise InputError(f"The noise is a chance from 0 to 1, such as 0.01 or 1%, not {quoted(text)}.")
    return chance


def uncoded_chances(bits: int, noise: float) -> Chances:
    """For bits that are sent with no code."""
    with localcontext(prec=_DIGITS):
        right = _power(1 - Decimal(noise), bits)
        return _chances(right, Decimal(1))


def word_chances(code: Code, noise: float) -> Chances:
    """
    >>> from hamming_tui.engine.code import code_for_data
    >>> round(word_chances(code_for_data(4), 0.1).right, 4)
    0.8503
    """
    return message_chances([code], noise)


def message_chances(codes: Iterable[Code], noise: float) -> Chances:
    """For a message with one word in each of `codes`. It is right only if every word is."""
    with localcontext(prec=_DIGITS):
        right = accepted = Decimal(1)
        for code, words in Counter(codes).items():
            repaired = 1 if code.locates_errors else 0
            right *= _at_most(repaired, code.length, Decimal(noise)) ** words
            accepted *= _accepted(code, Decimal(noise)) ** words
        return _chances(right, accepted)


def chance_of_at_most(flips: int, length: int, noise: float) -> float:
    with localcontext(prec=_DIGITS):
        return float(_at_most(flips, length, Decimal(noise)))


def _at_most(flips: int, length: int, noise: Decimal) -> Decimal:
    terms = (
        comb(length, count) * _power(noise, count) * _power(1 - noise, length - count) for count in range(flips + 1)
    )
    return sum(terms, Decimal(0))


def _accepted(code: Code, noise: Decimal) -> Decimal:
    """The chance that the checks show no error, or point to one position, rightly or not.

    By the MacWilliams identity, a sum of checks with w ones adds (1 - 2 noise)^w to the chance of no failing check.
    It adds the same for each position that it does not cover, and takes it away for each that it does.
    """
    terms = []
    for weight, times in check_weights(code).items():
        for_the_positions = code.length - 2 * weight if code.locates_errors else 0
        terms.append(times * _power(1 - 2 * noise, weight) * (1 + for_the_positions))
    return sum(terms, Decimal(0)) / (1 << len(code.checks))


def _power(base: Decimal, exponent: int) -> Decimal:
    return base**exponent if exponent else Decimal(1)  # Decimal refuses 0 to the power 0.


def _chances(right: Decimal, accepted: Decimal) -> Chances:
    detected, wrong = (abs(float(round(chance, _DIGITS - 10))) for chance in (1 - accepted, accepted - right))
    return Chances(float(right), detected, wrong)
