"""Small pieces of English that every layer shares."""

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


def even_or_odd(count: int) -> str:
    return "odd" if count % 2 else "even"
