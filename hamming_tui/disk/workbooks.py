"""Excel workbooks (.xlsx), read and written as text."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from html import escape
from typing import NamedTuple
from xml.etree.ElementTree import Element

from hamming_tui.disk.archives import Allowance, Archive
from hamming_tui.disk.workbook_cells import UNSAVED as UNSAVED
from hamming_tui.disk.workbook_cells import CellReader
from hamming_tui.disk.workbook_parts import BOOK, Parts, address_of, damage_explained, escaped, packed, place_of, tag_of
from hamming_tui.text.errors import InputError

MOST_CELLS = 2_000_000
"""Empty cells before and between the others count too."""
_WIDEST_COLUMN = 40

Rows = list[tuple[int, list[str]]]
"""The rows that are not empty, each with its number."""


class Worksheet(NamedTuple):
    title: str
    hidden: bool
    rows: Rows


def read_workbook(archive: Archive, allowance: Allowance) -> list[Worksheet]:
    """The worksheets that hold anything."""
    with damage_explained(archive.source):
        parts = Parts(archive)
        reader = _RowReader(parts, archive.source, allowance)
        sheets = [Worksheet(part.title, part.hidden, reader.rows(part.name)) for part in parts.worksheets()]
    return [sheet for sheet in sheets if sheet.rows]


class _RowReader:
    def __init__(self, parts: Parts, source: str, allowance: Allowance) -> None:
        self._parts, self._source, self._allowance = parts, source, allowance
        self._cell_reader = CellReader(parts)
        self._cells = 0

    def rows(self, part: str) -> Rows:
        rows: dict[int, list[str]] = {}
        merged = []
        number = 0
        for element in self._parts.elements(part, "row", "mergeCell"):
            if tag_of(element.tag) == "mergeCell":
                merged.append(element.attrib["ref"])
                continue
            previous, number = number, int(element.get("r", number + 1))
            self._count(max(1, number - previous))
            texts = rows.setdefault(number, [])
            self._read_cells(element, texts)
        self._merge(rows, merged)
        # A workbook stores a repeated text once, so its cells may hold far more than its parts do.
        self._allowance.spend(sum(len(text) for texts in rows.values() for text in texts if len(text) > 200))
        return [(number, _trimmed(rows[number])) for number in sorted(rows) if any(map(str.strip, rows[number]))]

    def _read_cells(self, row: Element, texts: list[str]) -> None:
        for cell in row:
            if tag_of(cell.tag) == "c":
                address = cell.get("r")
                self._put(texts, place_of(address)[1] if address else len(texts), self._cell_reader.text(cell))

    def _merge(self, rows: dict[int, list[str]], ranges: list[str]) -> None:
        """A merged cell gives its text to its first column, in each of its rows that holds something of its own."""
        numbers = sorted(number for number, texts in rows.items() if any(texts))
        copies = []
        for corners in ranges:
            first, _, last = corners.partition(":")
            (top, left), (bottom, right) = place_of(first), place_of(last or first)
            text = "".join(rows.get(top, [])[left : left + 1])
            for number in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
                # LibreOffice keeps what the covered cells held, though nobody can see it.
                covered = range(left, min(right + 1, len(rows[number])))
                self._count(max(1, len(covered)))
                for column in covered:
                    if (number, column) != (top, left):
                        rows[number][column] = ""
                copies.append((number, left, text))
        holding = {number for number in numbers if any(map(str.strip, rows[number]))}
        for number, column, text in copies:
            if number in holding:
                self._put(rows[number], column, text)

    def _put(self, texts: list[str], column: int, text: str) -> None:
        missing = column + 1 - len(texts)
        if missing > 0:
            self._count(missing)
            texts += [""] * missing
        texts[column] = text

    def _count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MOST_CELLS:
            raise InputError(
                f"{self._source} is past the limit of {MOST_CELLS:,} cells. Copy the table into a new workbook."
            )


def _trimmed(texts: list[str]) -> list[str]:
    while not texts[-1]:
        texts.pop()
    return texts


_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_TEXT_STYLE, _HEADING_STYLE = 1, 2
_FIXED_PARTS = {
    "[Content_Types].xml": f"""<Types xmlns="{_SCHEMAS}/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/>
        <Override PartName="/{BOOK}" ContentType="{_TYPE}.sheet.main+xml"/>
        <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/>
    </Types>""",
    "_rels/.rels": f"""<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">
        <Relationship Id="rId1" Type="{_LINKS}/officeDocument" Target="{BOOK}"/>
    </Relationships>""",
    BOOK: f"""<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}">
        <bookViews><workbookView/></bookViews>
        <sheets><sheet name="Sheet" sheetId="1" r:id="rId1"/></sheets>
    </workbook>""",
    "xl/_rels/workbook.xml.rels": f"""<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">
        <Relationship Id="rId1" Type="{_LINKS}/worksheet" Target="worksheets/sheet1.xml"/>
        <Relationship Id="rId2" Type="{_LINKS}/styles" Target="styles.xml"/>
    </Relationships>""",
    # Number format 49 is text. Excel requires the two fills.
    "xl/styles.xml": f"""<styleSheet xmlns="{_MAIN}">
        <fonts count="2">
            <font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><name val="Calibri"/></font>
        </fonts>
        <fills count="2">
            <fill><patternFill patternType="none"/></fill>
            <fill><patternFill patternType="gray125"/></fill>
        </fills>
        <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="3">
            <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
        </cellXfs>
        <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
    </styleSheet>""",
}


def write_workbook(rows: Sequence[Sequence[str]]) -> bytes:
    """One worksheet with a fixed header. Every cell is text, so that Excel keeps the zeros of bits typed into it."""
    widths = [min(_WIDEST_COLUMN, max(14, *map(len, texts)) + 2) for texts in zip(*rows, strict=True)]
    columns = "".join(
        f'<col min="{column}" max="{column}" width="{width}" style="{_TEXT_STYLE}" customWidth="1"/>'
        for column, width in enumerate(widths, 1)
    )
    sheet = f"""<worksheet xmlns="{_MAIN}">
        <dimension ref="A1:{address_of(len(rows), len(widths) - 1)}"/>
        <sheetViews><sheetView tabSelected="1" workbookViewId="0">
            <pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>
            <selection pane="bottomRight" activeCell="B2" sqref="B2"/>
        </sheetView></sheetViews>
        <cols>{columns}</cols>
        <sheetData>{"".join(_row_xml(number, texts) for number, texts in enumerate(rows, 1))}</sheetData>
    </worksheet>"""
    parts = _FIXED_PARTS | {"xl/worksheets/sheet1.xml": sheet}
    return packed({name: _DECLARATION + part for name, part in parts.items()})


def _row_xml(number: int, texts: Sequence[str]) -> str:
    style = _HEADING_STYLE if number == 1 else _TEXT_STYLE
    cells = []
    for column, text in enumerate(texts):
        opening = f'<c r="{address_of(number, column)}" s="{style}"'
        if text:
            cells.append(f'{opening} t="inlineStr"><is><t xml:space="preserve">{escape(escaped(text))}</t></is></c>')
        else:
            cells.append(f"{opening}/>")
    return f'<row r="{number}">{"".join(cells)}</row>'
