"""Quiz and drill line by line, in whole sentences and with no drawings: for screen readers and pipes."""

import sys
from contextlib import suppress
from dataclasses import replace

import click

from hamming_tui.cli.output import say, warn
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted
from hamming_tui.text.user_text import one_line, student_name
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.question_run import QuestionRun

DEFAULT_LEVEL = "bare"
_SHOW = "show"
_LONGEST_LINE = 100_000


class _Quit(Exception):
    pass


def ask_name() -> str:
    with suppress(_Quit):
        while True:
            if name := student_name(_read("Your name, for the answer sheet")):
                return name
    raise InputError("An answer sheet needs a name. Give one with --student NAME.")


def take_quiz(session: Session) -> None:
    quiz = session.quiz()
    say(f"{quiz.title}: {counted(len(quiz.exercises), 'question')}. {_commands(quiz)}")
    if quiz.rules.instructions:
        say(quiz.rules.instructions)
    if quiz.over:
        missed = quiz.having("missed")
        again = "the ones you got wrong" if missed else "all of them"
        say(f"You have answered every question. Here are {again} again. Only first attempts count.")
        quiz.redo(missed or range(len(quiz.exercises)))
    elif quiz.firsts:
        say(f"You have answered {len(quiz.firsts)} so far. The quiz goes on from there.")
    _ask_all(quiz, session)


def take_drill(session: Session) -> None:
    # The guided level reads a line for each check, so it is used only when asked for by name.
    session.plan = replace(session.plan, guides=session.plan.level == "guided")
    say(f"A round of {counted(session.plan.count, 'question')}. {_commands(session.drill())}")
    _ask_all(session.drill(), session)


def _commands(run: QuestionRun) -> str:
    return f"At any prompt you can type {'hint, ' if run.rules.hints else ''}skip or quit."


def _ask_all(run: QuestionRun, session: Session) -> None:
    before: Attempt | None = None
    with suppress(_Quit, KeyboardInterrupt):
        while not run.over:
            warn(*session.take_notices())
            _pose(run)
            _converse(run, before)
            before = run.attempt
            run.advance()
        if before and before.doubts and _read(f"Type {_SHOW}, or press enter to finish").lower() == _SHOW:
            _inquire(run, before)
    run.finish()
    warn(*session.take_notices())
    say("", *run.summary())


def _pose(run: QuestionRun) -> None:
    attempt = run.attempt
    exercise = attempt.exercise
    say("", f"{run.heading.rstrip('.')}{'' if run.heading[-1] in '?!' else '.'}", f"{exercise.setting}.")
    say(*filter(None, (exercise.wording, exercise.note, exercise.reminder(attempt.level))))
    if attempt.level != "bare" and (lines := exercise.lines_in_words):
        say(*lines)


def _converse(run: QuestionRun, before: Attempt | None) -> None:
    """The inquiry into a wrong answer is asked for at the next prompt, so that it never takes a line meant for that."""
    attempt = run.attempt
    while prompt := attempt.prompt:
        line = _read(prompt.spoken, prompt.takes_any_character)
        if line.lower() == "skip":
            say("Skipped.")
            return
        try:
            if line.lower() == _SHOW:
                _inquire(run, before)
                _pose(run)
            elif line.lower() == "hint" or (line == "?" and not prompt.takes_any_character):
                _hint(run)
            elif remark := run.reply(line):
                say(f"{remark.verdict} {remark.text}")
        except InputError as error:
            say(f"{error} You lose no marks for that.")
    say(*attempt.feedback())
    if attempt.doubts:
        say(f"To find out where you went wrong, type {_SHOW} at the next prompt. It costs no marks.")


def _inquire(run: QuestionRun, attempt: Attempt | None) -> None:
    if attempt is None or attempt.doubts is None:
        raise InputError("There is no wrong answer to look into just now.")
    say("", "Show me what you did. Type skip to stop.", attempt.exercise.wording)
    attempt.inquire()
    while prompt := attempt.prompt:
        if (line := _read(prompt.spoken)).lower() == "skip":
            attempt.drop_inquiry()
            return
        try:
            run.reply_to_inquiry(attempt, line)
        except InputError as error:
            say(str(error))
    say(attempt.grade.seen if attempt.grade else "")


def _hint(run: QuestionRun) -> None:
    steps = run.hint()
    if len(steps) > 1:
        say("There are no more hints. Here is the full working.")
    say(*(f"Hint: {step.title}. {step.text}" for step in steps))


def _read(prompt: str, takes_letters: bool = False) -> str:
    """On a terminal the answer follows on the same line; in a pipe, each prompt is a whole line."""
    interactive = bool(sys.stdin) and sys.stdin.isatty()
    click.echo(f"{prompt}{'' if prompt.endswith('?') else ':'}{' ' * interactive}", nl=not interactive)
    line = sys.stdin.readline(_LONGEST_LINE) if sys.stdin else ""
    if not line or one_line(line).lower() == "quit" or (one_line(line).lower() == "q" and not takes_letters):
        raise _Quit
    return one_line(line)
