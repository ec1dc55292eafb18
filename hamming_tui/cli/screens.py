"""`lab` and `learn`, and how any command opens the app."""

import gc
import os
import sys
from typing import Any

import click

from hamming_tui.cli.options import (
    Command,
    Flags,
    as_option,
    bits_option,
    convention_options,
    student_option,
    with_flags,
)
from hamming_tui.cli.output import warn
from hamming_tui.engine.bits import parse_bits, several_words_note
from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.lab import Experiment

ascii_option = click.option("--ascii", "ascii_only", is_flag=True, help="Draw with ASCII characters only.")


def word_options(command: Command) -> Command:
    received = click.option("--received", metavar="WORD", help="A word as it arrived.")
    data = click.argument("data", nargs=-1)
    return data(received(convention_options(as_option(bits_option(student_option(ascii_option(command)))))))


@click.command()
@word_options
def lab(ascii_only: bool, **given: Any) -> None:
    """Open the Lab: flip bits and watch the checks.

    \b
    Examples:
      hamming-tui lab 1011
      hamming-tui lab --received 111110001100 --numbered-from right
    """
    open_app("lab", _session_with_word(**given), ascii_only)


@click.command()
@word_options
def learn(ascii_only: bool, **given: Any) -> None:
    """Open the lessons, or a walkthrough of one word.

    \b
    Examples:
      hamming-tui learn
      hamming-tui learn --received 011100101110
    """
    page = "walkthrough" if given["data"] or given["received"] is not None else "learn"
    open_app(page, _session_with_word(**given), ascii_only)


def start_session(student: str | None, flags: Flags) -> Session:
    session = Session(Database(), student or "")
    session.convention = with_flags(session.convention, flags)
    session.experiment = Experiment.begin(session.convention)
    return session


def _session_with_word(
    data: tuple[str, ...], received: str | None, flags: Flags, spelling: str, width: int | None, student: str | None
) -> Session:
    bits = parse_bits(" ".join(data), spelling, width) if data else None
    word = None
    if received is not None:
        word = parse_bits(received) if data else parse_bits(received, spelling, width)
    session = start_session(student, flags)
    convention = session.convention
    if convention.layout_keys and "checks" not in flags:
        # A remembered layout takes one length only, and must not keep other words out.
        try:
            Experiment.begin(convention, bits, word)
        except InputError:
            convention = with_flags(convention, {"checks": None})
    session.experiment = Experiment.begin(convention, bits, word)
    typed = (" ".join(data), received or "") if spelling == "bits" else ()
    session.database.notices += filter(None, (several_words_note(text, "Give one word at a time.") for text in typed))
    return session


def require_terminal() -> None:
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()) or os.environ.get("TERM") == "dumb":
        raise InputError("The screens need a terminal. Without one, use 'hamming-tui quiz --plain' or 'drill --plain'.")


def open_app(page: str, session: Session, ascii_only: bool) -> None:
    require_terminal()
    # Start-up makes many objects and almost no garbage. The app turns collection on again.
    gc.disable()
    from hamming_tui.ui.app import TrainerApp
    from hamming_tui.ui.terminal import Terminal

    app = TrainerApp(session, page, Terminal.detect(ascii_only))
    app.run()
    warn(*session.take_notices())
    if app.return_code:
        sys.exit(app.return_code)
