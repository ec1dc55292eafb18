"""Excel workbooks (.xlsx), read and written as text. openpyxl is slow to load, so it is imported when needed."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from hamming_tui.disk.archives import Allowance, Archive
from hamming_tui.text.errors import InputError

MOST_CELLS = 2_000_000
"""Empty cells before and between the others count too."""
MOST_COLUMNS = 2_000
_MOST_TAGS = 6_000_000
_MOST_TAGS_AT_ONCE = 300_000
# openpyxl reads a cell's text in half the time if it is stored as a plain value.
_INLINE_TEXT = re.compile(rb't="inlineStr"><is><t(?: xml:space="preserve")?>([^<]*)</t></is>')
_TEXT_FORMAT = "@"
_WIDEST_COLUMN = 40

Rows = list[tuple[int, list[str]]]
"""The rows that are not empty, each with its number."""


def is_workbook(archive: Archive) -> bool:
    return any(member.filename == "xl/workbook.xml" for member in archive.members)


def read_workbook(archive: Archive, allowance: Allowance) -> dict[str, Rows]:
    """The rows of each worksheet that holds any, by its title."""
    checked = _checked_copy(archive)
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(checked, read_only=True, data_only=True, keep_links=False)
            sheets: dict[str, Rows] = {}
            cells = 0
            for title, number, row in _all_rows(book):
                cells += len(row) or 1
                if cells > MOST_CELLS:
                    raise _too_many_cells(archive.source)
                texts = ["" if cell.value is None else _as_shown(cell) for cell in row]
                # A workbook stores a repeated text once, so its cells may hold far more than its parts do.
                allowance.spend(sum(len(text) for text in texts if len(text) > 200))
                if any(map(str.strip, texts)):
                    while not texts[-1]:
                        texts.pop()
                    sheets.setdefault(title, []).append((number, texts))
            return sheets
    except InputError:
        raise
    except Exception:  # openpyxl lets errors of every kind out of a damaged file.
        raise InputError(f"{archive.source} is a damaged workbook. Open it in Excel and save it again.") from None


def write_workbook(rows: Sequence[Sequence[str]]) -> bytes:
    """One worksheet with a fixed header. Every cell is text, so that Excel keeps the zeros of bits typed into it."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    sheet = book.worksheets[0]
    for column, texts in enumerate(zip(*rows, strict=True), 1):
        whole = sheet.column_dimensions[get_column_letter(column)]
        whole.width, whole.number_format = min(_WIDEST_COLUMN, max(14, *map(len, texts)) + 2), _TEXT_FORMAT
        for row, text in enumerate(texts, 1):
            cell = sheet.cell(row, column, text or None)
            # openpyxl would take a text that starts with = for a formula.
            cell.data_type, cell.number_format = "s", _TEXT_FORMAT
        sheet.cell(1, column).font = Font(name="Calibri", size=11, bold=True)
    sheet.freeze_panes = "B2"
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _checked_copy(archive: Archive) -> io.BytesIO:
    """openpyxl sets no limits, so it is given only parts that were unpacked and measured here."""
    copy, tags = io.BytesIO(), 0
    parts = {member.filename: archive.unpack(member) for member in archive.members}
    with zipfile.ZipFile(copy, "w") as plain:
        for name, part in parts.items():
            if name.endswith((".xml", ".rels")):
                tags += part.count(b"<")
                if tags > _MOST_TAGS or _most_tags_at_once(part) > _MOST_TAGS_AT_ONCE:
                    raise _too_many_cells(archive.source)
                if b"<!ENTITY" in part.replace(b"\0", b""):
                    raise InputError(f"{archive.source} holds XML entities, which no spreadsheet writes.")
                plain.writestr(name, _INLINE_TEXT.sub(rb't="str"><v>\1</v>', part))
    return copy


def _most_tags_at_once(part: bytes) -> int:
    """openpyxl holds one row or one shared text in memory at a time, and any other part whole."""
    return max(piece.count(b"<") for piece in re.split(rb"row>|si>", part))


def _too_many_cells(source: str) -> InputError:
    return InputError(f"{source} is past the limit of {MOST_CELLS:,} cells. Copy the table into a new workbook.")


def _all_rows(book: Any) -> Iterator[tuple[str, int, Sequence[Any]]]:
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # Some exports state a size that leaves rows out.
        for number, row in enumerate(sheet.iter_rows(), 1):
            yield sheet.title, number, row


def _as_shown(cell: Any) -> str:
    """A number is given in full, with the zeros that its format puts in front."""
    value = cell.value
    if type(value) not in (int, float):
        return str(value)
    digits = f"{Decimal(repr(value)):f}".removesuffix(".0")
    return digits if cell.number_format.strip("0") else digits.zfill(len(cell.number_format))
