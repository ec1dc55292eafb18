"""The order in which attempts were sent, from the times that forms and platforms write beside them."""

import re
from collections.abc import Collection, Iterable, Sequence

from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.names import plain_words
from hamming_tui.classroom.sheets.sheet_rows import Row

_MONTHS = (
    "jan|ene", "feb|fev", "mar", "apr|avr|abr", "ma[yi]", "jun|juin", "jul|juil",
    "aug|aou|ago", "sep", "o[ck]t", "nov", "de[cz]|dic",
)  # fmt: skip
_CLOCK = re.compile(r"(?i)([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?(?:\.[0-9]+)? ?(?:([ap])\.? ?m\b)?")
_EITHER_WAY = frozenset((True, False))


class Timeline:
    """Each order is a list of indices, the earliest first; or None if nothing shows it."""

    def __init__(self, entries: list[Entry]) -> None:
        self._times: dict[str, set[str]] = {}
        for entry in entries:
            self._times.setdefault(entry.source, set()).update((entry.time, *entry.row_times.values()))
        self._readings: dict[str, frozenset[bool]] = {}

    def of_attempts(self, attempts: list[list[Entry]]) -> list[int] | None:
        """By their times. The rows of one sheet stand in for times that are missing or equal."""
        sources = [{entry.source for entry in entries} for entries in attempts]
        times = [max(entry.time for entry in entries) for entries in attempts]
        if shared := set.intersection(*sources):
            lines = [min(entry.line for entry in entries if entry.source == min(shared)) for entries in attempts]
            return self._in_one_sheet(min(shared), times, lines)
        if len(set(times)) < len(times):
            return None
        return order_of(times, {reading for source in set.union(*sources) for reading in self._readings_of(source)})

    def of_rows(self, entry: Entry, rows: list[Row]) -> list[int] | None:
        return self._in_one_sheet(entry.source, [entry.time_of(row) for row in rows], [row.line for row in rows])

    def _in_one_sheet(self, source: str, times: list[str], lines: list[int]) -> list[int] | None:
        by_line = sorted(range(len(lines)), key=lines.__getitem__)
        if len(set(times)) == 1:
            return by_line
        order = order_of([times[index] for index in by_line], self._readings_of(source))
        return [by_line[index] for index in order] if order else None

    def _readings_of(self, source: str) -> frozenset[bool]:
        if source not in self._readings:
            self._readings[source] = _possible_readings(self._times[source])
        return self._readings[source]


def order_of(times: Sequence[str], readings: Collection[bool] = _EITHER_WAY) -> list[int] | None:
    """None if a time cannot be read, or if 3/4 and 4/3 could be either way round. A reading is True for day first."""
    orders = []
    for day_first in readings:
        moments = [moment for text in times if (moment := _moment(text, day_first))]
        are_of_one_kind = len(set(map(len, moments))) == 1
        if len(moments) == len(times) and are_of_one_kind:
            orders.append(sorted(range(len(times)), key=moments.__getitem__))
    return orders[0] if orders and orders[0] == orders[-1] else None


def _possible_readings(column: Iterable[str]) -> frozenset[bool]:
    """One date such as 30/09 shows that the whole column has the day first."""
    possible = _EITHER_WAY
    for text in column:
        if readable := {day_first for day_first in _EITHER_WAY if _moment(text, day_first)}:
            possible &= readable
    return possible or _EITHER_WAY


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
