"""Quiz and drill line by line, in whole sentences and with no drawings: for screen readers and pipes."""

import sys
from contextlib import suppress
from dataclasses import replace

import click

from hamming_tui.cli.output import say, warn
from hamming_tui.engine.errors import InputError
from hamming_tui.engine.phrases import counted
from hamming_tui.engine.working import coverage
from hamming_tui.files.desk import Desk
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.sitting import Sitting
from hamming_tui.tutor.text import one_line, student_name

DEFAULT_LEVEL = "bare"
_COMMANDS = "At any prompt you can type hint, skip or quit."
_LONGEST_LINE = 100_000


class _Quit(Exception):
    pass


def ask_name() -> str:
    with suppress(_Quit):
        while True:
            if name := student_name(_read("Your name, for the answer sheet")):
                return name
    raise InputError("An answer sheet needs a name. Give one with --student NAME.")


def take_quiz(desk: Desk) -> None:
    quiz = desk.quiz()
    say(f"{quiz.title}: {counted(len(quiz.exercises), 'question')}. {_COMMANDS}")
    if quiz.over:
        missed = quiz.having("missed")
        again = "the ones you missed" if missed else "all of them"
        say(f"You have answered every question. Here are {again} again; your first attempts stand.")
        quiz.redo(missed or range(len(quiz.exercises)))
    elif quiz.firsts:
        say(f"You have answered {len(quiz.firsts)}, and go on where you left off.")
    _sit(quiz, desk)


def take_drill(desk: Desk) -> None:
    # The guided level reads a line for each check, so it is used only when asked for by name.
    desk.plan = replace(desk.plan, guides=desk.plan.level == "guided")
    say(f"A round of {counted(desk.plan.count, 'question')}. {_COMMANDS}")
    _sit(desk.drill(), desk)


def _sit(sitting: Sitting, desk: Desk) -> None:
    with suppress(_Quit, KeyboardInterrupt):
        while not sitting.over:
            warn(*desk.take_notices())
            _pose(sitting)
            _converse(sitting)
            sitting.advance()
    sitting.finish()
    warn(*desk.take_notices())
    say("", *sitting.summary())


def _pose(sitting: Sitting) -> None:
    attempt = sitting.attempt
    exercise = attempt.exercise
    say("", f"{sitting.place.rstrip('.')}{'' if sitting.place[-1] in '?!' else '.'}", f"{exercise.setting}.")
    say(*filter(None, (exercise.wording, exercise.note)))
    if attempt.level != "bare" and exercise.task not in ("size", "data"):
        say(*(coverage(exercise.code, check) for check in exercise.code.checks))


def _converse(sitting: Sitting) -> None:
    attempt = sitting.attempt
    while not attempt.grade:
        line = _read(attempt.prompt)
        if line.lower() == "skip":
            say("Skipped.")
            return
        if line.lower() in ("hint", "?"):
            _hint(attempt)
            continue
        try:
            if remark := sitting.reply(line):
                say(remark)
        except InputError as error:
            say(f"{error} That costs nothing.")
    say(*attempt.feedback())


def _hint(attempt: Attempt) -> None:
    steps = attempt.hint()
    if len(steps) > 1:
        say("That was the last hint. Here is the full working.")
    say(*(f"Hint: {step.title}. {step.text}" for step in steps))


def _read(prompt: str) -> str:
    """On a terminal the answer follows on the same line; in a pipe, each prompt is a whole line."""
    interactive = bool(sys.stdin) and sys.stdin.isatty()
    click.echo(f"{prompt}{'' if prompt.endswith('?') else ':'}{' ' * interactive}", nl=not interactive)
    line = sys.stdin.readline(_LONGEST_LINE) if sys.stdin else ""
    if not line or one_line(line).lower() in ("quit", "q"):
        raise _Quit
    return one_line(line)
