"""Holds a dialogue of plain mode on a terminal or through a pipe."""

import sys
from contextlib import suppress

import click

from hamming_tui.cli.output import say, warn
from hamming_tui.session.plain import Dialogue, PlainMode, means_quit
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import student_name

_LONGEST_LINE = 100_000


def ask_name() -> str:
    while (line := _read("Your full name, as it is on the class list:")) and not means_quit(line):
        if name := student_name(line):
            return name
    raise InputError("An answer sheet needs a name. Give one with --student NAME.")


def take_quiz(session: Session) -> None:
    _hold(PlainMode(session, say, warn).quiz())


def take_drill(session: Session) -> None:
    _hold(PlainMode(session, say, warn).drill())


def _hold(dialogue: Dialogue[None]) -> None:
    with suppress(StopIteration):
        prompt = next(dialogue)
        while True:
            try:
                line = _read(prompt)
            except KeyboardInterrupt:
                line = None
            prompt = dialogue.send(line)


def _read(prompt: str) -> str | None:
    """On a terminal the answer follows on the same line; in a pipe, each prompt is a whole line."""
    is_interactive = bool(sys.stdin) and sys.stdin.isatty()
    click.echo(prompt + (" " if is_interactive else "\n"), nl=False)
    line = sys.stdin.readline(_LONGEST_LINE) if sys.stdin else ""
    return line or None
