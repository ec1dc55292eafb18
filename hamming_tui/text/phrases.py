"""Small pieces of English that every layer shares."""

import math
from collections.abc import Iterable

LONGEST_LISTING = 16


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "bit"), counted(4096, "bit")
    ('1 bit', '4,096 bits')
    """
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listing(items: Iterable[object], last: str = "and") -> str:
    """
    >>> listing([1, 2, 8])
    '1, 2 and 8'
    """
    words = [str(item) for item in items]
    if len(words) > LONGEST_LISTING:
        return f"{', '.join(words[:8])}, ... {words[-1]} ({len(words):,} in all)"
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {last} {words[-1]}"


def named(noun: str, items: Iterable[object]) -> str:
    """
    >>> named("check", [2]), named("check", [2, 8])
    ('check 2', 'checks 2 and 8')
    """
    items = list(items)
    return f"{noun}{'' if len(items) == 1 else 's'} {listing(items)}"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def shortened(text: str, width: int = 72) -> str:
    """
    >>> shortened("0123456789", 9)
    '012...789'
    """
    keep = (width - 3) // 2
    return text if len(text) <= width else f"{text[:keep]}...{text[-keep:]}"


def quoted(text: str) -> str:
    """What somebody typed, made short and harmless enough to stand in a message."""
    return repr(shortened(text, 40))


def round_half_up(value: float, places: int = 0) -> float:
    """Round as a teacher does. Python's own `round` takes a half to the even side, and a float may lie just below it.

    >>> round_half_up(62.5), round_half_up(0.625, 2), round_half_up(1.005, 2), round_half_up(62.49)
    (63.0, 0.63, 1.01, 62.0)
    """
    scale = 10.0**places
    without_noise = round(value * scale, 7)
    return math.floor(without_noise + 0.5) / scale


def in_figures(value: float, places: int = 2) -> str:
    """
    >>> in_figures(0.375), in_figures(4.0), in_figures(62.5, places=0)
    ('0.38', '4', '63')
    """
    return f"{round_half_up(value, places):.12g}"


def even_or_odd(count: int) -> str:
    return "odd" if count % 2 else "even"
