"""Reading text however it was saved, and listing folders."""

import codecs
import os
from pathlib import Path
from typing import NamedTuple

from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted

MEGABYTE = 1024 * 1024
ASSUMED_CODE_PAGE = "windows-1252"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_OTHER_FORMATS = {
    b"PK\x03\x04": "a workbook or a word-processor document",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel or Word file",
    b"{\\rtf": "a rich-text document",
    b"%PDF": "a PDF",
}


class Text(NamedTuple):
    content: str
    """With every line end as a line feed."""
    notes: list[str]
    """What had to be assumed."""


class StoredText(NamedTuple):
    """Text with its own line ends, and with all that it takes to store it again as it was."""

    content: str
    encoding: str
    is_assumed: bool = False
    byte_order_mark: bytes = b""
    padding: str = ""
    """Some editors end a file with Ctrl+Z or with zeros."""

    def encoded(self) -> bytes:
        return self.byte_order_mark + (self.content + self.padding).encode(self.encoding, "replace")


def reason(error: OSError) -> str:
    return error.strerror or str(error)


def read_bytes(path: Path, megabytes: int) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder. Name a file.")
        with path.open("rb") as file:
            raw = file.read(megabytes * MEGABYTE + 1)
    except OSError as error:
        advice = " If it is open in Excel or another program, close it." if isinstance(error, PermissionError) else ""
        raise InputError(f"Cannot read {path}: {reason(error)}.{advice}") from None
    if len(raw) > megabytes * MEGABYTE:
        raise InputError(f"{path} is larger than the limit of {megabytes} MB.")
    return raw


def read_text(path: Path, megabytes: int, encoding: str | None = None) -> Text:
    return decode_text(read_bytes(path, megabytes), str(path), encoding)


def decode_text(raw: bytes, source: str, encoding: str | None = None) -> Text:
    """`encoding` names the code page of a file that is not Unicode."""
    for magic, kind in _OTHER_FORMATS.items():
        if raw.startswith(magic):
            raise InputError(f"{source} is {kind}, not plain text. Save it as CSV or as plain text.")
    stored = stored_text(raw, source, encoding)
    if "\0" in stored.content:
        raise InputError(f"{source} is not a text file: it holds zero bytes.")
    notes = []
    if stored.is_assumed:
        notes.append(f"{source} is not UTF-8, so {stored.encoding} was assumed. If letters look wrong, use --encoding.")
    return Text(stored.content.replace("\r\n", "\n").replace("\r", "\n"), notes)


def stored_text(raw: bytes, source: str, encoding: str | None = None) -> StoredText:
    mark, declared = next(((mark, name) for mark, name in _MARKS if raw.startswith(mark)), (b"", None))
    declared = declared or _unmarked_utf16(raw)
    if not declared and (_is_utf8(raw) or (not encoding and _is_mostly_utf8(raw))):
        declared = "utf-8"
    name = declared or encoding or ASSUMED_CODE_PAGE
    body = raw.removeprefix(mark)
    try:
        whole = body.decode(name)
    except UnicodeError as error:
        line = body.count(b"\n", 0, getattr(error, "start", 0)) + 1
        advice = "Save it again as UTF-8." if declared else "Name its code page with --encoding, or save it as UTF-8."
        raise InputError(f"{source}, line {line}: This is not {name} text. {advice}") from None
    content = whole.rstrip("\0\x1a")
    return StoredText(content, name, not (declared or encoding), mark, whole[len(content) :])


def require_text_encoding(name: str) -> None:
    try:
        b"a".decode(name, "ignore")
    except (LookupError, ValueError):
        raise InputError(f"{quoted(name)} is not a known encoding. Try windows-1250, windows-1251 or cp850.") from None


def is_hidden(name: str) -> bool:
    """Whether this is a file that a system or an office program keeps for itself."""
    return name.startswith((".", "~$")) or name.lower() in ("thumbs.db", "desktop.ini", "__macosx")


def list_folder(folder: Path, suffixes: tuple[str, ...] | None = None) -> tuple[list[Path], list[Path]]:
    """The visible subfolders of `folder`, and its visible files: all, or those with one of `suffixes`."""
    try:
        entries = sorted(folder.iterdir(), key=lambda path: path.name.casefold())
        visible = {path: os.path.isdir(path) for path in entries if not is_hidden(path.name)}  # noqa: PTH112 (never raises)
    except OSError as error:
        raise InputError(f"Cannot read the folder {folder}: {reason(error)}.") from None
    files = [path for path in visible if not visible[path] and (suffixes is None or path.suffix.lower() in suffixes)]
    return [path for path in visible if visible[path]], files


def _is_utf8(raw: bytes) -> bool:
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def _is_mostly_utf8(raw: bytes) -> bool:
    """One stray byte must be pointed out, not garble every other letter."""
    text = raw.decode("utf-8", "replace")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return beyond_ascii > 2 * text.count("\ufffd")


def _unmarked_utf16(raw: bytes) -> str | None:
    """In UTF-16, every second byte of Latin text is zero."""
    start = raw[:2000]
    first, second = start[0::2].count(0), start[1::2].count(0)
    if max(first, second) < max(2, len(start) // 8) or min(first, second) > len(start) // 16:
        return None
    return "utf-16-be" if first > second else "utf-16-le"
