"""Zip archives, workbooks among them, unpacked in memory and never past a limit."""

import io
import struct
import zipfile
import zlib

from hamming_tui.disk.reading import MEGABYTE
from hamming_tui.text.errors import InputError

MOST_FILES = 20_000
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ENCRYPTED, _NAME_IS_UTF8 = 0x1, 0x800
_UNICODE_PATH_FIELD = 0x7075
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OverflowError, OSError)


class PastLimit(InputError):
    """Nothing more may be unpacked from the outermost archive."""


class Allowance:
    """What one file may still unpack to. The archives and workbooks inside it draw on the same allowance."""

    def __init__(self, source: str, megabytes: int) -> None:
        self._source, self._megabytes = source, megabytes
        self._bytes, self._files = megabytes * MEGABYTE, MOST_FILES

    def require(self, size: int) -> None:
        if size > self._bytes:
            raise PastLimit(f"{self._source} unpacks to more than the limit of {self._megabytes} MB.")

    def spend(self, size: int = 0, files: int = 0) -> None:
        self.require(size)
        self._bytes -= size
        self._files -= files
        if self._files < 0:
            raise PastLimit(f"{self._source} holds more than the limit of {MOST_FILES:,} files.")


def is_archive(raw: bytes) -> bool:
    return raw.startswith((b"PK\x03\x04", b"PK\x05\x06"))


class Archive:
    def __init__(self, raw: bytes, source: str, allowance: Allowance) -> None:
        self.source, self._allowance = source, allowance
        # Counted in the raw bytes, since opening the archive already builds its whole list.
        allowance.spend(files=raw.count(_DIRECTORY_ENTRY))
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(raw))
        except _DAMAGE:
            raise InputError(f"{source} is a damaged or incomplete archive or workbook. Fetch it again.") from None
        self.members = [member for member in self._zip.infolist() if not self.name(member).endswith("/")]

    def name(self, member: zipfile.ZipInfo) -> str:
        """The member's path, with forward slashes. Its `filename` may be garbled, and differs between Pythons."""
        is_utf8 = bool(member.flag_bits & _NAME_IS_UTF8)
        stored = member.orig_filename.encode("utf-8" if is_utf8 else "cp437")
        try:
            # macOS and Linux write UTF-8 without saying so. Other code pages are hardly ever valid UTF-8.
            name = (_unicode_path(member.extra, stored) or stored).decode("utf-8")
        except UnicodeDecodeError:
            name = member.orig_filename
        return name.partition("\0")[0].replace("\\", "/")

    def unpack(self, member: zipfile.ZipInfo) -> bytes:
        where = f"{self.source}/{self.name(member)}"
        self._allowance.spend(member.file_size)
        if member.flag_bits & _ENCRYPTED:
            raise InputError(f"{where} has a password. Unpack the archive, and use the folder.")
        # Python unpacks the other methods all at once, whatever size comes out.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{where} is packed in an unusual way. Unpack the archive, and use the folder.")
        try:
            with self._zip.open(member) as file:
                # The stated size may be false, so no more than that is asked for.
                return file.read(member.file_size + 1)
        except _DAMAGE:
            raise InputError(f"{where} is damaged. Fetch the file again.") from None


def _unicode_path(extra: bytes, stored_name: bytes) -> bytes:
    """The name in Info-ZIP's extra field. It holds only while its checksum is that of the stored name."""
    start = struct.pack("<BI", 1, zlib.crc32(stored_name))
    offset = 0
    while offset + 4 <= len(extra):
        kind, size = struct.unpack_from("<HH", extra, offset)
        field = extra[offset + 4 : offset + 4 + size]
        if kind == _UNICODE_PATH_FIELD and field.startswith(start):
            return field.removeprefix(start)
        offset += 4 + size
    return b""
