"""What a shell does on other systems: it expands paths, and its window stays open."""

import glob
import os
import sys
from contextlib import suppress
from pathlib import Path, PureWindowsPath

import click

from hamming_tui.text.errors import InputError

_MOST_PROGRAMS = 16
_QUERY_LIMITED_INFORMATION = 0x1000


def expand_paths(command: click.Command) -> None:
    """Have the command's paths expanded, and nothing else: `*` may be data, and `%` part of a name."""
    for parameter in command.params:
        if isinstance(parameter.type, click.Path) and parameter.callback is None:
            parameter.callback = _expanded


def _expanded(_context: click.Context, _parameter: click.Parameter, given: Path | tuple[Path, ...] | None) -> object:
    if isinstance(given, tuple):
        return tuple(match for path in given for match in _matches(path))
    if given is None:
        return None
    match, *others = _matches(given)
    if others:
        raise InputError(f"{given} matches {1 + len(others)} files, such as {match} and {others[0]}. Name one.")
    return match


def _matches(path: Path) -> list[Path]:
    if os.path.lexists(path):
        return [path]
    text = os.path.expandvars(os.path.expanduser(path))  # noqa: PTH111 (never raises)
    # On Windows only * and ? are wildcards. Square brackets are common in the names of downloads.
    found = glob.glob(text.replace("[", "[[]"), recursive=True)  # noqa: PTH207 (the pattern may be absolute)
    return [Path(name) for name in sorted(found) or [text]]


def keep_window_open() -> None:
    """A window that a double click or a dropped file opened would close before its message could be read."""
    programs = _programs_in_window()
    if programs and all(PureWindowsPath(path).stem.lower().startswith(("py", "hamming-tui")) for path in programs):
        click.echo("Press Enter to close this window.", err=True)
        with suppress(KeyboardInterrupt):
            sys.stdin.readline()


def _programs_in_window() -> list[str]:
    """The programs that share this console. If a shell is among them, the window outlives this program."""
    paths: list[str] = []
    if sys.platform == "win32" and sys.stdin and sys.stdin.isatty():
        import ctypes
        from ctypes import wintypes

        kernel = ctypes.WinDLL("kernel32")
        kernel.OpenProcess.restype = wintypes.HANDLE
        identifiers = (wintypes.DWORD * _MOST_PROGRAMS)()
        for identifier in identifiers[: kernel.GetConsoleProcessList(identifiers, _MOST_PROGRAMS)]:
            process = wintypes.HANDLE(kernel.OpenProcess(_QUERY_LIMITED_INFORMATION, False, identifier))
            path = ctypes.create_unicode_buffer(1024)
            kernel.QueryFullProcessImageNameW(process, 0, path, ctypes.byref(wintypes.DWORD(len(path))))
            kernel.CloseHandle(process)
            paths.append(path.value)
    return paths
