"""The order in which attempts were sent, from the times that forms and platforms write beside them."""

import re
from collections.abc import Sequence

from hamming_tui.classroom.names import plain_words

_MONTHS = (
    "jan|ene", "feb|fev", "mar", "apr|avr|abr", "ma[yi]", "jun|juin", "jul|juil",
    "aug|aou|ago", "sep", "o[ck]t", "nov", "de[cz]|dic",
)  # fmt: skip
_CLOCK = re.compile(r"(?i)([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?(?:\.[0-9]+)? ?(?:([ap])\.? ?m\b)?")


def order_of(times: Sequence[str]) -> list[int] | None:
    """The indices, the earliest first. None if a time cannot be read, or if 3/4 and 4/3 could be either way round."""
    orders = []
    for day_first in (True, False):
        moments = [moment for text in times if (moment := _moment(text, day_first))]
        if len(moments) == len(times):
            orders.append(sorted(range(len(times)), key=moments.__getitem__))
    return orders[0] if orders and orders[0] == orders[-1] else None


def _moment(text: str, day_first: bool) -> tuple[float, ...] | None:
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text):
        return (float(text),)  # The number of an attempt, or a spreadsheet's count of days.
    clock = _CLOCK.search(text)
    date = _date(text[: clock.start()] if clock else text, day_first)
    if date is None or not (clock or date):
        return None
    hours, minutes, seconds = (int(part or 0) for part in clock.groups()[:3]) if clock else (0, 0, 0)
    if clock and clock[4]:
        hours = hours % 12 + (12 if clock[4].lower() == "p" else 0)
    return (*date, hours, minutes, seconds)


def _date(text: str, day_first: bool) -> tuple[int, ...] | None:
    """The year, the month and the day; or nothing, beside a time of day alone."""
    numbers = [int(digits) for digits in re.findall("[0-9]{1,4}", text)]
    words = plain_words(text).split()
    # The name of a day may begin as a month's does, but it comes first.
    named = [number for word in words for number, start in enumerate(_MONTHS, 1) if re.match(start, word)]
    if named and len(numbers) == 2:
        return max(numbers), named[-1], min(numbers)
    if len(numbers) != 3:
        return None if numbers or words else ()
    first, second, third = numbers
    if first > 31:
        return first, second, third
    month, day = (second, first) if day_first else (first, second)
    return (third, month, day) if month <= 12 else None
