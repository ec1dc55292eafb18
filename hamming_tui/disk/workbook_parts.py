"""The XML parts of an .xlsx file. Namespaces are ignored, so Strict workbooks read like any other."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from xml.parsers.expat import ExpatError

from hamming_tui.disk.archives import Archive
from hamming_tui.text.errors import InputError

BOOK = "xl/workbook.xml"
_BOOK_LINKS = "xl/_rels/workbook.xml.rels"
_MOST_TAGS = 6_000_000
MOST_TAGS_AT_ONCE = 300_000
_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]+)")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")


class SheetPart(NamedTuple):
    title: str
    hidden: bool
    name: str
    """Its name in the archive."""


def is_workbook(archive: Archive) -> bool:
    return any(archive.name(member).lower() == BOOK for member in archive.members)


class Parts:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._members = {archive.name(member).lower(): member for member in archive.members}
        self._tags = 0
        self.book = fromstring(self.xml(BOOK))
        self._links = list(fromstring(self.xml(_BOOK_LINKS)))

    def worksheets(self) -> list[SheetPart]:
        names = self.linked("worksheet")
        found = []
        for sheet in self.book.iterfind("{*}sheets/{*}sheet"):
            link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
            if link in names:  # A sheet may be a chart instead.
                hidden = sheet.get("state") in ("hidden", "veryHidden")
                found.append(SheetPart(unescaped(sheet.attrib["name"]), hidden, names[link]))
        return found

    def linked(self, kind: str) -> dict[str, str]:
        """The names of the workbook's parts of one kind, by the ids of their links."""
        return {
            link.attrib["Id"]: posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/").lower()
            for link in self._links
            if link.attrib["Type"].endswith(f"/{kind}")
        }

    def is_set(self, element: str, attribute: str) -> bool:
        return any(each.get(attribute) in ("1", "true") for each in self.book.iterfind(f"{{*}}{element}"))

    def has(self, name: str) -> bool:
        return name in self._members

    def xml(self, name: str) -> bytes:
        """A part that is safe to parse, one row or one shared text at a time."""
        part = self._archive.unpack(self._members[name])
        self._tags += part.count(b"<")
        most_at_once = max(piece.count(b"<") for piece in re.split(rb"row>|si>", part))
        if self._tags > _MOST_TAGS or most_at_once > MOST_TAGS_AT_ONCE:
            raise InputError(f"{self._archive.source} has too many cells. Copy the table into a new workbook.")
        if b"<!ENTITY" in part.replace(b"\0", b""):
            raise InputError(f"{self._archive.source} holds XML entities, which no spreadsheet writes.")
        return part

    def elements(self, name: str, *tags: str) -> Iterator[Element]:
        """The part's elements with these tags. Each is emptied once the next is asked for, to save memory."""
        for _, element in iterparse(io.BytesIO(self.xml(name))):
            if tag_of(element.tag) in tags:
                yield element
                element.clear()


@contextmanager
def damage_explained(source: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (SyntaxError, ExpatError, LookupError, ValueError):
        raise InputError(f"{source} is a damaged workbook. Open it in Excel and save it again.") from None


def packed(parts: Mapping[str, str | bytes]) -> bytes:
    """The parts carry no date, so the same workbook is always the same bytes."""
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return saved.getvalue()


@lru_cache(maxsize=256)
def tag_of(qualified: str) -> str:
    return qualified.rpartition("}")[2]


def place_of(address: str) -> tuple[int, int]:
    """The row, counted from 1, and the column, counted from 0: "AB7" gives (7, 27)."""
    match = _ADDRESS.fullmatch(address)
    if not match:
        raise ValueError(address)
    return int(match[2]), _column_of(match[1])


@lru_cache(maxsize=2048)
def _column_of(letters: str) -> int:
    column = 0
    for letter in letters.upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    return column - 1


def address_of(row: int, column: int) -> str:
    letters = ""
    while column >= 0:
        letters = chr(ord("A") + column % 26) + letters
        column = column // 26 - 1
    return f"{letters}{row}"


def escaped(text: str) -> str:
    """Excel writes a character that XML cannot hold as _x000D_, so text that looks like that is escaped too."""
    return _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    halves = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    # An emoji is escaped as the two halves of its UTF-16 form.
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
