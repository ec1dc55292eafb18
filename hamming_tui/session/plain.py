"""Quiz and drill line by line, in whole sentences and with no drawings: for screen readers and pipes.

A dialogue is a generator, so that both a terminal and the page, which cannot wait for input, can hold it.
"""

from collections.abc import Callable, Generator
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from hamming_tui.session.session import Session
from hamming_tui.tasks.base.extras import Drawn
from hamming_tui.tasks.forms.form import LikelySlip
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted
from hamming_tui.text.user_text import one_line
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.question_run import QuestionRun

T = TypeVar("T")
Dialogue = Generator[str, str | None, T]
"""It yields each prompt, and is sent the learner's line, or None at the end of input."""

DEFAULT_LEVEL = "bare"
_SHOW = "show"


class _Quit(Exception):
    pass


class PlainMode:
    def __init__(self, session: Session, say: Callable[..., None], warn: Callable[..., None]) -> None:
        """`say` and `warn` take any number of lines."""
        self._session, self._say, self._warn = session, say, warn

    def quiz(self) -> Dialogue[None]:
        quiz = self._session.quiz()
        self._say(f"{quiz.title}: {counted(len(quiz.exercises), 'question')}. {_commands(quiz)}")
        if quiz.rules.instructions:
            self._say(quiz.rules.instructions)
        if quiz.over:
            missed = quiz.having("missed")
            again = "the ones you got wrong" if missed else "all of them"
            self._say(f"You have answered every question. Here are {again} again. Only first attempts count.")
            quiz.redo(missed or range(len(quiz.exercises)))
        elif quiz.firsts:
            self._say(f"You have answered {len(quiz.firsts)} so far. The quiz goes on from there.")
        yield from self._ask_all(quiz)

    def drill(self) -> Dialogue[None]:
        session = self._session
        # The guided level reads a line for each check, so it is used only when asked for by name.
        session.plan = replace(session.plan, guides=session.plan.level == "guided")
        self._say(f"A round of {counted(session.plan.count, 'question')}. {_commands(session.drill())}")
        yield from self._ask_all(session.drill())

    def _ask_all(self, run: QuestionRun) -> Dialogue[None]:
        before: Attempt | None = None
        with suppress(_Quit):
            while not run.over:
                self._warn(*self._session.take_notices())
                self._pose(run)
                yield from self._converse(run, before)
                before = run.attempt
                run.advance()
            if before and before.doubts:
                line = yield from _read(f"Type {_SHOW}, or press enter to finish")
                if line.lower() == _SHOW:
                    yield from self._inquire(run, before)
        run.finish()
        self._warn(*self._session.take_notices())
        self._say("", *run.summary())

    def _pose(self, run: QuestionRun) -> None:
        attempt = run.attempt
        exercise = attempt.exercise
        heading = run.heading if run.heading.endswith(("?", "!")) else f"{run.heading.rstrip('.')}."
        self._say("", heading, f"{exercise.setting}.")
        self._say(*filter(None, (exercise.wording, exercise.note, attempt.reminder)))
        if attempt.level != "bare" and isinstance(exercise, Drawn) and (lines := exercise.lines_in_words):
            self._say(*lines)

    def _converse(self, run: QuestionRun, before: Attempt | None) -> Dialogue[None]:
        """The inquiry into a wrong answer is asked for at the next prompt, so it never takes a line meant for that."""
        attempt = run.attempt
        while prompt := attempt.prompt:
            line = yield from _read(prompt.spoken, prompt.takes_any_character)
            if line.lower() == "skip":
                self._say("Skipped.")
                return
            try:
                if line.lower() == _SHOW:
                    yield from self._inquire(run, before)
                    self._pose(run)
                elif line.lower() == "hint" or (line == "?" and not prompt.takes_any_character):
                    self._hint(run)
                elif remark := run.reply(line):
                    self._say(f"{remark.verdict} {remark.text}")
            except LikelySlip as slip:
                self._say(str(slip))  # Standing by it does cost marks.
            except InputError as error:
                self._say(f"{error} You lose no marks for that.")
        self._say(*attempt.feedback())
        if attempt.doubts:
            self._say(f"To find out where you went wrong, type {_SHOW} at the next prompt. It costs no marks.")

    def _inquire(self, run: QuestionRun, attempt: Attempt | None) -> Dialogue[None]:
        if attempt is None or attempt.doubts is None:
            raise InputError(
                "There is nothing to look into just now. That works once, just after a wrong repair or encoding."
            )
        self._say("", "Show me what you did. Type skip to stop.", attempt.exercise.wording)
        attempt.inquire()
        while prompt := attempt.prompt:
            line = yield from _read(prompt.spoken)
            if line.lower() == "skip":
                attempt.drop_inquiry()
                return
            try:
                run.reply_to_inquiry(attempt, line)
            except InputError as error:
                self._say(str(error))
        self._say(attempt.grade.seen if attempt.grade else "")

    def _hint(self, run: QuestionRun) -> None:
        steps = run.hint()
        if len(steps) > 1:
            self._say("There are no more hints. Here is the full working.")
        self._say(*(f"Hint: {step.title}. {step.text}" for step in steps))


def _commands(run: QuestionRun) -> str:
    return f"At any prompt you can type {'hint, ' if run.rules.hints else ''}skip or quit."


def _read(prompt: str, takes_letters: bool = False) -> Dialogue[str]:
    line = yield prompt if prompt.endswith("?") else f"{prompt}:"
    if line is None or means_quit(line, takes_letters):
        raise _Quit
    return one_line(line)


def means_quit(line: str, takes_letters: bool = False) -> bool:
    word = one_line(line).lower()
    return word == "quit" or (word == "q" and not takes_letters)
