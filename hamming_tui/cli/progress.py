"""`progress`: show, carry or reset what is saved."""

from pathlib import Path

import click

from hamming_tui.cli.options import json_option, student_option
from hamming_tui.cli.output import say, say_json, warn
from hamming_tui.cli.paths import PATH
from hamming_tui.progress.database import Database
from hamming_tui.progress.history import History
from hamming_tui.progress.learner import Learner
from hamming_tui.progress.overview import Overview, overview
from hamming_tui.progress.transfer import export_progress, import_progress
from hamming_tui.tasks.registry import MISTAKES, SKILLS
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing
from hamming_tui.tutor.lessons.course import lessons

_BAR_WIDTH = 20


@click.command()
@student_option
@json_option
@click.option("--export", "export_to", type=PATH, metavar="FILE", help="Write this learner's progress to a file.")
@click.option("--import", "import_from", type=PATH, metavar="FILE", help="Merge in an exported file.")
@click.option("--reset", is_flag=True, help="Forget this learner's answers. Asks first.")
@click.option("--yes", is_flag=True, help="With --reset: do not ask.")
def progress(
    student: str | None, as_json: bool, export_to: Path | None, import_from: Path | None, reset: bool, yes: bool
) -> None:
    """Show, export, import or reset saved progress.

    \b
    Examples:
      hamming-tui progress
      hamming-tui progress --student "Student One" --export mine.json
    """
    if import_from and (reset or export_to):
        raise InputError("Give --import on its own, without --export or --reset.")
    database = Database()
    learner = Learner(database, student or "")
    if database.too_new:
        raise InputError(database.notices[0])
    tell = warn if as_json else say
    try:
        if export_to:
            tell(f"Wrote {counted(export_progress(learner, export_to), 'answer')} to {export_to}.")
        if import_from:
            learner, added = import_progress(database, import_from, student)
            _require_saving(database)
            tell(f"Imported {counted(added, 'new answer')} for {_who(learner)}.")
        if reset:
            tell(_reset(learner, ask=not yes))
        if as_json:
            say_json(_report(learner, overview(learner)))
        elif not (export_to or import_from or reset):
            _say_overview(learner, overview(learner))
    finally:
        warn(*database.notices)


def _who(learner: Learner) -> str:
    return learner.name or "the guest"


def _require_saving(database: Database) -> None:
    if not database.saving:
        raise InputError(f"Nothing was changed. {database.notices.pop()}")


def _reset(learner: Learner, ask: bool) -> str:
    history = History(learner)
    question = f"Forget the {counted(history.profile().answers, 'saved answer')} of {_who(learner)}?"
    try:
        if ask and not click.confirm(question, err=True):
            return "Nothing was reset."
    except click.Abort:
        raise InputError("Nothing was reset. To reset without being asked, add --yes.") from None
    history.reset()
    _require_saving(learner.database)
    return f"The progress of {_who(learner)} is reset."


def _report(learner: Learner, seen: Overview) -> dict[str, object]:
    skills = {
        name: {
            "mastery": round(each.mastery, 4),
            "mastered": each.mastered,
            "answers": each.answers,
            "trend": each.trend,
        }
        for name, each in seen.profile.skills.items()
    }
    return {
        "student": learner.name or None,
        "answers": seen.profile.answers,
        "skills": skills,
        "mistakes": [{"id": name, "count": count} for name, count in seen.mistakes],
        "quizzes": [{"title": quiz.title, "sections": [s._asdict() for s in quiz.sections]} for quiz in seen.quizzes],
        "next": seen.profile.next_skill(),
    }


def _say_overview(learner: Learner, seen: Overview) -> None:
    say(f"Progress of {_who(learner)}: {counted(seen.profile.answers, 'answer')}", "")
    for name, standing in seen.profile.skills.items():
        bar = ("#" * round(standing.mastery * _BAR_WIDTH)).ljust(_BAR_WIDTH, ".")
        say(f"{SKILLS[name].title:22} {bar} {standing.mastery:4.0%}  {standing.verdict(SKILLS[name])}")
    titles = {lesson.id: lesson.title for lesson in lessons(learner.convention)}
    if seen.mistakes:
        say("", "Your most frequent mistakes:")
    for name, count in seen.mistakes:
        say(f"  {MISTAKES[name].name} ({counted(count, 'answer')}). Lesson: {titles[MISTAKES[name].lesson]}")
    if seen.quizzes:
        say("", "Quizzes:", *(f"  {quiz}" for quiz in seen.quizzes))
    say("", seen.profile.advice())
    if not learner.name and (others := learner.everyone()):
        say(f"Also on this computer (use --student): {listing(others)}.")
