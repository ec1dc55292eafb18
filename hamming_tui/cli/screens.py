"""`lab`, `learn`, `quiz` and `drill`: the commands that open the app, or ask line by line."""

import gc
import os
import sys
from pathlib import Path
from typing import Any

import click

from hamming_tui.cli.options import (
    PATH,
    Command,
    Flags,
    as_option,
    bits_option,
    convention_options,
    encoding_option,
    one_of,
    student_option,
    with_flags,
)
from hamming_tui.cli.output import say, warn
from hamming_tui.engine.bits import parse_bits
from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.lab import Experiment
from hamming_tui.tutor.round_plan import LEVELS, MOST_MINUTES, MOST_QUESTIONS, SKILLS, RoundPlan

ascii_option = click.option("--ascii", "ascii_only", is_flag=True, help="Draw with ASCII characters only.")
plain_option = click.option("--plain", is_flag=True, help="Ask line by line: for screen readers and pipes.")
level_option = click.option("--level", type=one_of(LEVELS), help="How much help to give.")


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
    _open("lab", _session_with_word(**given), ascii_only)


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
    _open(page, _session_with_word(**given), ascii_only)


@click.command()
@click.argument("file", type=PATH, required=False)
@student_option
@click.option("--hand-in", type=PATH, metavar="DIR", help="Keep this student's answer sheet in DIR.")
@level_option
@plain_option
@encoding_option
@ascii_option
def quiz(
    file: Path | None,
    student: str | None,
    hand_in: Path | None,
    level: str | None,
    plain: bool,
    encoding: str | None,
    ascii_only: bool,
) -> None:
    """Take the exercises of FILE, or the bundled ones.

    \b
    Examples:
      hamming-tui quiz
      hamming-tui quiz week3.yaml --student "Student One" --hand-in answers
    """
    from hamming_tui.cli import plain as line_by_line
    from hamming_tui.quizfile.exercise_file import load_exercises

    loaded = load_exercises(file, encoding)
    if not plain:
        _require_terminal()
    elif hand_in and not student:
        student = line_by_line.ask_name()
    session = Session(Database(), student or "")
    session.hand_in, session.level = hand_in, level or (line_by_line.DEFAULT_LEVEL if plain else None)
    session.open_file(loaded)
    if plain:
        line_by_line.take_quiz(session)
    else:
        if not session.needs_name:
            session.quiz()  # A hand-in folder that cannot be written is refused before the screen opens.
        _open("quiz", session, ascii_only)
    if sheet := session.close():
        (warn if plain else say)(f"Your answers are in {sheet}")


@click.command()
@student_option
@click.option("--skill", type=one_of(tuple(SKILLS)), help="Practise only this.")
@click.option("--count", type=click.IntRange(1, MOST_QUESTIONS), default=10, metavar="N", help="Questions in a round.")
@click.option("--seed", type=int, metavar="N", help="The same number gives the same round.")
@click.option(
    "--minutes", type=click.IntRange(1, MOST_MINUTES), metavar="N", help="Count down, and end the round then."
)
@level_option
@convention_options
@plain_option
@ascii_option
def drill(
    student: str | None,
    skill: str | None,
    count: int,
    seed: int | None,
    minutes: int | None,
    level: str | None,
    flags: Flags,
    plain: bool,
    ascii_only: bool,
) -> None:
    """Practise on fresh words until every skill is mastered.

    \b
    Examples:
      hamming-tui drill
      hamming-tui drill --skill repair --count 5 --seed 7
    """
    session = _session(student, flags)
    session.plan = RoundPlan(skill, count, seed, minutes, level)
    if plain:
        from hamming_tui.cli.plain import take_drill

        take_drill(session)
    else:
        _open("drill", session, ascii_only)


def _session(student: str | None, flags: Flags) -> Session:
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
    session = _session(student, flags)
    convention = session.convention
    if convention.checks and "checks" not in flags:
        # A remembered layout takes one length only, and must not keep other words out.
        try:
            Experiment.begin(convention, bits, word)
        except InputError:
            convention = with_flags(convention, {"checks": None})
    session.experiment = Experiment.begin(convention, bits, word)
    return session


def _require_terminal() -> None:
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()) or os.environ.get("TERM") == "dumb":
        raise InputError("The screens need a terminal. Without one, use 'hamming-tui quiz --plain' or 'drill --plain'.")


def _open(page: str, session: Session, ascii_only: bool) -> None:
    _require_terminal()
    # Start-up makes many objects and almost no garbage. The app turns collection on again.
    gc.disable()
    from hamming_tui.ui.app import TrainerApp
    from hamming_tui.ui.terminal import Terminal

    app = TrainerApp(session, page, Terminal.detect(ascii_only))
    app.run()
    warn(*session.take_notices())
    if app.return_code:
        sys.exit(app.return_code)
