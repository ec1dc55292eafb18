"""Redirected text is UTF-8 on every system. Left alone, Windows would use a code page that lacks most names."""

import io
import sys
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from contextlib import suppress
from functools import cached_property
from itertools import pairwise

# Old editors save in the first of these, and the command prompt's `echo` writes the second.
_CODE_PAGES = ("ansi", "oem") if sys.platform == "win32" else ("cp1252", "cp850")


def use_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    if isinstance(sys.stdin, io.TextIOWrapper):
        if sys.stdin.isatty():
            sys.stdin.reconfigure(errors="replace")
        elif isinstance(sys.stdin.buffer, io.BufferedReader):
            sys.stdin = PipedLines(sys.stdin.buffer)


class PipedLines(io.TextIOBase):
    """Reads UTF-8, UTF-16 with its mark, or a Windows code page, so that a name is the same student in each."""

    def __init__(self, source: io.BufferedReader) -> None:
        self._source = source

    @cached_property
    def _text(self) -> io.TextIOWrapper:
        if self._source.peek(2).startswith((BOM_UTF16_LE, BOM_UTF16_BE)):
            return io.TextIOWrapper(self._source, "utf-16", "replace")
        return io.TextIOWrapper(self._source, "utf-8-sig", "surrogateescape")

    def readline(self, size: int = -1, /) -> str:  # type: ignore[override]
        raw = self._text.readline(size).encode("utf-8", "surrogateescape")
        with suppress(UnicodeDecodeError):
            return raw.decode("utf-8")
        return min((raw.decode(page, "replace") for page in _CODE_PAGES), key=_oddities)


def _oddities(line: str) -> int:
    """The wrong code page turns a letter into a symbol (Zo‰), or into a capital inside a word (IrŠne)."""
    others = ((before, char) for before, char in pairwise(f" {line}") if not char.isascii() and char != "’")
    return sum(not char.isalpha() or (before.islower() and char.isupper()) for before, char in others)
