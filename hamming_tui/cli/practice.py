"""`quiz` and `drill`: questions on screen, or line by line."""

from pathlib import Path

import click

from hamming_tui.cli.options import (
    Flags,
    convention_options,
    encoding_option,
    one_of,
    student_option,
)
from hamming_tui.cli.output import say, warn
from hamming_tui.cli.paths import PATH
from hamming_tui.cli.screens import ascii_option, open_app, require_terminal, start_session
from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.tasks.registry import SKILLS
from hamming_tui.tutor.round_plan import LEVELS, MOST_MINUTES, MOST_QUESTIONS, RoundPlan

plain_option = click.option("--plain", is_flag=True, help="Ask line by line: for screen readers and pipes.")
level_option = click.option("--level", type=one_of(LEVELS), help="How much help to give.")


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
    from hamming_tui.session.plain import DEFAULT_LEVEL

    loaded = load_exercises(file, encoding)
    if not plain:
        require_terminal()
    elif hand_in and not student:
        student = line_by_line.ask_name()
    session = Session(Database(), student or "")
    session.hand_in, session.level = hand_in, level or (DEFAULT_LEVEL if plain else None)
    session.open_file(loaded)
    if plain:
        line_by_line.take_quiz(session)
    else:
        if not session.needs_name:
            session.quiz()  # A hand-in folder that cannot be written is refused before the screen opens.
        open_app("quiz", session, ascii_only)
    if sheet := session.close():
        tell = warn if plain else say
        tell(f"Your answers are in {sheet}")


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
    session = start_session(student, flags)
    session.plan = RoundPlan(skill, count, seed, minutes, level)
    if plain:
        from hamming_tui.cli.plain import take_drill

        take_drill(session)
    else:
        open_app("drill", session, ascii_only)
