"""Changing some cells of someone else's table, and leaving all the rest as it was."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from hamming_tui.disk.archives import Archive
from hamming_tui.disk.workbook_cells import CellReader
from hamming_tui.disk.workbook_parts import BOOK, Parts, address_of, damage_explained, escaped, packed, place_of
from hamming_tui.text.errors import InputError

_MOST_TAGS = 1_000_000
"""A worksheet that is being changed is held in memory whole."""

Changes = Mapping[int, Mapping[int, str | Decimal]]
"""The new cells, by line and then by column. Lines are counted from 1, and columns from 0."""


def edit_text(text: str, delimiter: str, changes: Changes, decimal_mark: str = ".") -> str:
    """A row that is too short for a change is filled up with empty cells."""
    line_starts = [0, *(match.end() for match in re.finditer(r"\r\n|\r|\n", text))]
    cell_pattern = re.compile(rf'(?: *"(?:[^"]|"")*+")?[^{re.escape(delimiter)}\r\n]*')
    pieces, copied = [], 0
    for line in sorted(changes):
        start = line_starts[line - 1]
        cells = _written_cells(text, start, cell_pattern, delimiter)
        pieces.append(text[copied:start])
        copied = start + len(delimiter.join(cells))
        all_quoted = len(cells) > 1 and all(cell.startswith('"') for cell in cells)
        for column, value in changes[line].items():
            cells += ['""' if all_quoted else ""] * (column + 1 - len(cells))
            new = value if isinstance(value, str) else f"{value:f}".replace(".", decimal_mark)
            cells[column] = written_cell(new, delimiter, always_quoted=cells[column].startswith('"'))
        pieces.append(delimiter.join(cells))
    return "".join(pieces) + text[copied:]


def written_cell(text: str, delimiter: str, always_quoted: bool = False) -> str:
    # Where Excel splits at the other delimiter, a formula must not start after one.
    if always_quoted or delimiter in text or re.search(r'["\r\n]|[,;]\s*[=+\-@]', text):
        return '"' + text.replace('"', '""') + '"'
    return text


def _written_cells(text: str, position: int, cell_pattern: re.Pattern[str], delimiter: str) -> list[str]:
    """The cells of the row that starts at `position`, with their quotes."""
    cells = []
    while match := cell_pattern.match(text, position):
        cells.append(match[0])
        if not text.startswith(delimiter, match.end()):
            break
        position = match.end() + 1
    return cells


def percentage_cells(archive: Archive, title: str) -> set[tuple[int, int]]:
    """The rows and columns of the cells that show 0.5 as 50%."""
    with damage_explained(archive.source):
        parts = Parts(archive)
        reader = CellReader(parts)
        name = next(sheet.name for sheet in parts.worksheets() if sheet.title == title)
        cells = (cell for row in parts.elements(name, "row") for cell in row if "r" in cell.attrib)
        return {place_of(cell.attrib["r"]) for cell in cells if reader.shows_a_percentage(cell)}


def edit_workbook(archive: Archive, title: str, changes: Changes) -> bytes:
    """Changes rows that the worksheet already has. Styles, formulas, charts and other worksheets are kept."""
    # Unlike ElementTree, minidom keeps the namespace declarations on which Excel insists.
    from xml.dom.minidom import parseString

    with damage_explained(archive.source):
        parts = Parts(archive)
        name = next(sheet.name for sheet in parts.worksheets() if sheet.title == title)
        xml = parts.xml(name)
        if xml.count(b"<") > _MOST_TAGS:
            raise InputError(f"{archive.source} has too many cells to fill in. Copy the class into a new workbook.")
        sheet, book = parseString(xml), parseString(parts.xml(BOOK))
        number = 0
        for row in sheet.getElementsByTagNameNS("*", "sheetData")[0].getElementsByTagNameNS("*", "row"):
            number = int(row.getAttribute("r") or number + 1)
            for column, value in changes.get(number, {}).items():
                if value != "":
                    _set_cell(row, number, column, value, archive.source)
        for stated_size in sheet.getElementsByTagNameNS("*", "dimension"):
            _widen(stated_size, max((max(columns) for columns in changes.values()), default=0))
        for calculation in book.getElementsByTagNameNS("*", "calcPr"):
            calculation.setAttribute("fullCalcOnLoad", "1")  # Totals that were saved are now out of date.
    edited = {name: sheet.toxml("utf-8"), BOOK: book.toxml("utf-8")}
    members = {archive.name(member): member for member in archive.members}
    return packed({name: edited.get(name.lower()) or archive.unpack(member) for name, member in members.items()})


def _set_cell(row: Any, number: int, column: int, value: str | Decimal, source: str) -> None:
    cells = _cells_by_column(row, number)
    cell = _element(row, "c")
    cell.setAttribute("r", address_of(number, column))
    if isinstance(value, str):
        cell.setAttribute("t", "inlineStr")
        holder = cell.appendChild(_element(row, "is")).appendChild(_element(row, "t"))
        holder.appendChild(row.ownerDocument.createTextNode(escaped(value)))
    else:
        cell.appendChild(_element(row, "v")).appendChild(row.ownerDocument.createTextNode(f"{value:f}"))

    old = cells.get(column)
    # A new heading looks like its neighbour. A new number must not, since that may be a date.
    model = old or (cells.get(column - 1) if isinstance(value, str) else None)
    if model and model.hasAttribute("s"):
        cell.setAttribute("s", model.getAttribute("s"))
    if old is None:
        row.insertBefore(cell, next((cells[other] for other in cells if other > column), None))
    elif old.getElementsByTagNameNS("*", "f"):
        raise InputError(f"{source}: Cell {address_of(number, column)} holds a formula. Clear it, to have it filled.")
    else:
        row.replaceChild(cell, old)
    if row.hasAttribute("spans"):
        row.removeAttribute("spans")


def _cells_by_column(row: Any, number: int) -> dict[int, Any]:
    """A cell with no address follows the one before it. It is given one, so that no new cell can move it."""
    cells, column = {}, -1
    for cell in row.getElementsByTagNameNS("*", "c"):
        column = place_of(cell.getAttribute("r"))[1] if cell.hasAttribute("r") else column + 1
        cell.setAttribute("r", address_of(number, column))
        cells[column] = cell
    return cells


def _element(row: Any, tag: str) -> Any:
    return row.ownerDocument.createElementNS(row.namespaceURI, f"{row.prefix}:{tag}" if row.prefix else tag)


def _widen(stated_size: Any, column: int) -> None:
    corners = stated_size.getAttribute("ref").split(":")
    bottom, right = place_of(corners[-1])
    stated_size.setAttribute("ref", f"{corners[0]}:{address_of(bottom, max(right, column))}")
