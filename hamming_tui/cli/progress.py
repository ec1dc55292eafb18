"""`progress`: show, carry or reset what is saved."""

from pathlib import Path

import click

from hamming_tui.cli.options import PATH, json_option, student_option
from hamming_tui.cli.output import say, say_json, warn
from hamming_tui.engine.errors import InputError
from hamming_tui.engine.phrases import counted, listing
from hamming_tui.files.database import Database
from hamming_tui.files.facts import Facts
from hamming_tui.files.history import History
from hamming_tui.files.overview import Overview, overview
from hamming_tui.files.transfer import export_progress, import_progress
from hamming_tui.tutor.choices import SKILLS
from hamming_tui.tutor.course import lessons
from hamming_tui.tutor.mistakes import MISTAKES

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
    facts = Facts(database, student or "")
    if database.too_new:
        raise InputError(database.notices[0])
    tell = warn if as_json else say
    try:
        if export_to:
            tell(f"Wrote {counted(export_progress(facts, export_to), 'answer')} to {export_to}.")
        if import_from:
            facts, added = import_progress(database, import_from, student)
            _require_saving(database)
            tell(f"Imported {counted(added, 'new answer')} for {_who(facts)}.")
        if reset:
            tell(_reset(facts, ask=not yes))
        if as_json:
            say_json(_report(facts, overview(facts)))
        elif not (export_to or import_from or reset):
            _say_overview(facts, overview(facts))
    finally:
        warn(*database.notices)


def _who(facts: Facts) -> str:
    return facts.name or "the guest"


def _require_saving(database: Database) -> None:
    if not database.saving:
        raise InputError(f"Nothing was changed. {database.notices.pop()}")


def _reset(facts: Facts, ask: bool) -> str:
    history = History(facts)
    question = f"Forget the {counted(history.profile().answers, 'saved answer')} of {_who(facts)}?"
    try:
        if ask and not click.confirm(question, err=True):
            return "Nothing was reset."
    except click.Abort:
        raise InputError("Nothing was reset. To reset without being asked, add --yes.") from None
    history.reset()
    _require_saving(facts.database)
    return f"The progress of {_who(facts)} is reset."


def _report(facts: Facts, seen: Overview) -> dict[str, object]:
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
        "student": facts.name or None,
        "answers": seen.profile.answers,
        "skills": skills,
        "mistakes": [{"id": name, "count": count} for name, count in seen.mistakes],
        "quizzes": [{"title": quiz.title, "sections": [s._asdict() for s in quiz.sections]} for quiz in seen.quizzes],
        "next": seen.profile.next_skill(),
    }


def _say_overview(facts: Facts, seen: Overview) -> None:
    say(f"Progress of {_who(facts)}: {counted(seen.profile.answers, 'answer')}", "")
    for name, standing in seen.profile.skills.items():
        bar = ("#" * round(standing.mastery * _BAR_WIDTH)).ljust(_BAR_WIDTH, ".")
        say(f"{SKILLS[name].title:22} {bar} {standing.mastery:4.0%}  {standing.verdict}")
    titles = {lesson.id: lesson.title for lesson in lessons(facts.convention)}
    if seen.mistakes:
        say("", "Your most frequent mistakes:")
    for name, count in seen.mistakes:
        say(f"  {MISTAKES[name].name} ({counted(count, 'answer')}). Lesson: {titles[MISTAKES[name].lesson]}")
    if seen.quizzes:
        say("", "Quizzes:", *(f"  {quiz}" for quiz in seen.quizzes))
    say("", seen.profile.advice())
    if not facts.name and (others := facts.everyone()):
        say(f"Also on this computer (use --student): {listing(others)}.")
