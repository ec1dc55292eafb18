"""The text of a workbook's cell: a shared text, a number in full, a date, or a formula's saved value."""

import math
import re
from datetime import datetime, timedelta
from decimal import Decimal
from xml.etree.ElementTree import Element, fromstring

from hamming_tui.disk.workbook_parts import Parts, tag_of, unescaped

UNSAVED = "formula with no saved value: "
"""Stands before such a formula, as the text of its cell."""
_BUILT_IN_DATE_FORMATS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_FORMAT_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\[\]]*\]')


class CellReader:
    def __init__(self, parts: Parts) -> None:
        self._texts: list[str] = []
        self._formats: dict[str, str] = {}
        for name in filter(parts.has, parts.linked("sharedStrings").values()):
            self._texts = [_rich_text(item) for item in parts.elements(name, "si")]
        for name in filter(parts.has, parts.linked("styles").values()):
            self._formats = _number_formats(fromstring(parts.xml(name)))
        self._day_zero = datetime(1904, 1, 1) if parts.is_set("workbookPr", "date1904") else datetime(1899, 12, 30)
        self._awaits_calculation = parts.is_set("calcPr", "fullCalcOnLoad")

    def text(self, cell: Element) -> str:
        children = {tag_of(child.tag): child for child in cell}
        if "is" in children:
            return _rich_text(children["is"])
        kind = cell.get("t", "n")
        value = children["v"].text or "" if "v" in children else None
        if "f" in children and not self._is_saved(kind, value):
            return f"{UNSAVED}={unescaped(children['f'].text or '')}"
        if not value:
            return ""
        match kind:
            case "s":
                return self._texts[int(value)]
            case "n":
                return self._number(value, self._formats.get(cell.get("s", "0"), ""))
            case "b":
                return str(value in ("1", "true"))
            case "d":
                return value.replace("T", " ")
        return unescaped(value)

    def shows_a_percentage(self, cell: Element) -> bool:
        return "%" in self._formats.get(cell.get("s", "0"), "")

    def _is_saved(self, kind: str, value: str | None) -> bool:
        if kind == "str":
            return value is not None
        # A program that cannot calculate saves 0, and asks Excel to calculate when the file is opened.
        is_stand_in = value == "0" and kind == "n" and self._awaits_calculation
        return bool(value) and not is_stand_in

    def _number(self, value: str, number_format: str) -> str:
        """In full, with the zeros that its format puts in front."""
        number = float(value)
        if not math.isfinite(number):
            return value
        if re.search("[dmyhs]", number_format) and 0 <= number < 2_900_000:
            moment = self._day_zero + timedelta(seconds=round(number * 24 * 60 * 60))
            return str(moment.time() if number < 1 else moment)
        digits = str(int(value)) if value.isdecimal() else f"{Decimal(repr(number)):f}".removesuffix(".0")
        if re.fullmatch("0[0 -]*", number_format):
            return digits.zfill(number_format.count("0"))
        return digits


def _rich_text(item: Element) -> str:
    """A text may come in runs of different fonts. A guide to its pronunciation is no part of it."""
    pieces = []
    for child in item:
        if tag_of(child.tag) == "t":
            pieces.append(child.text or "")
        elif tag_of(child.tag) == "r":
            pieces.append(child.findtext("{*}t", ""))
    return unescaped("".join(pieces))


def _number_formats(styles: Element) -> dict[str, str]:
    """The format of each style, without its literal text. Built-in ones matter only for dates and percentages."""
    codes = {str(number): "ymd" for number in _BUILT_IN_DATE_FORMATS} | {"9": "0%", "10": "0.00%"}
    for custom in styles.iterfind("{*}numFmts/{*}numFmt"):
        code = _FORMAT_LITERALS.sub("", custom.get("formatCode", "")[:255])
        codes[custom.get("numFmtId", "")] = code.partition(";")[0].lower()
    cell_styles = styles.iterfind("{*}cellXfs/{*}xf")
    return {str(index): codes.get(style.get("numFmtId", ""), "") for index, style in enumerate(cell_styles)}
