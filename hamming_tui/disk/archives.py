"""Zip archives, workbooks among them, unpacked in memory and never past a limit."""

import io
import zipfile
import zlib

from hamming_tui.disk.reading import MEGABYTE
from hamming_tui.text.errors import InputError

MOST_FILES = 20_000
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ENCRYPTED = 1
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
        self.members = [member for member in self._zip.infolist() if not member.filename.endswith(("/", "\\"))]

    def unpack(self, member: zipfile.ZipInfo) -> bytes:
        where = f"{self.source}/{member.filename}"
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
