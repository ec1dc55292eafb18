"""`new`, `validate`, `worksheet` and `page`: from an idea to what is handed out."""

import sys
from pathlib import Path

import click

from hamming_tui.cli.options import encoding_option, json_option, student_option
from hamming_tui.cli.output import NEGATIVE_FINDING, say, say_json, warn
from hamming_tui.cli.paths import PATH
from hamming_tui.quizfile.exercise_file import load_exercises
from hamming_tui.quizfile.problems import FileProblems
from hamming_tui.quizfile.starter import write_starter
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.phrases import counted, listing, shortened

_WIDEST_COLUMN = 18
"""One long word must not push every answer off the screen."""


@click.command()
@click.argument("file", type=PATH)
def new(file: Path) -> None:
    """Write a commented starter exercise file.

    \b
    Example:
      hamming-tui new week4.yaml
    """
    write_starter(file)
    say(f"Wrote {file}. Edit it, then check it with 'hamming-tui validate'.")


@click.command()
@click.argument("file", type=PATH, required=False)
@student_option
@encoding_option
@json_option
def validate(file: Path | None, student: str | None, encoding: str | None, as_json: bool) -> None:
    """Check an exercise file and list its answers.

    Exits 2 if the file has problems, and 1 if an 'expect' disagrees with the engine.

    \b
    Example:
      hamming-tui validate week3.yaml --student "Student One"
    """
    try:
        loaded = load_exercises(file, encoding)
    except FileProblems as faulty:
        if as_json:
            say_json({"problems": [problem._asdict() for problem in faulty.problems]})
        raise
    warn(*loaded.notes)
    exercises, disagreements = loaded.exercises.for_student(student or ""), loaded.disagreements()
    if as_json:
        problems = [problem._asdict() for problem in disagreements]
        found = {"problems": problems, "warnings": [warning._asdict() for warning in loaded.warnings]}
        say_json({"title": loaded.exercises.title, "exercises": [*map(_entry, exercises)], **found})
    else:
        _list_answers(exercises)
        if loaded.exercises.random_ids and not student:
            say("The random words above are samples. Add --student NAME to see one student's.")
        verdict = counted(len(disagreements), "disputed answer") if disagreements else "no problems"
        say(f"{loaded.name}: {counted(len(exercises), 'exercise')}, {verdict}.")
    if disagreements:
        warn(*(f"{loaded.source}, {problem}" for problem in disagreements))
        sys.exit(NEGATIVE_FINDING)


@click.command()
@click.argument("file", type=PATH, required=False)
@click.option("--roster", type=PATH, metavar="FILE", help="The class list: one name a line, CSV or .xlsx.")
@click.option("--out", type=PATH, metavar="DIR", required=True, help="The folder to write to.")
@click.option("--semicolons", is_flag=True, help="Write the blank CSV for an Excel that uses decimal commas.")
@click.option(
    "--decisions", "decisions_path", type=PATH, metavar="FILE", help="Record the names' spellings for 'mark'."
)
@encoding_option
def worksheet(
    file: Path | None,
    roster: Path | None,
    out: Path,
    semicolons: bool,
    decisions_path: Path | None,
    encoding: str | None,
) -> None:
    """Write printable sheets and a separate answer key.

    \b
    Example:
      hamming-tui worksheet week3.yaml --roster class.txt --out print
    """
    from hamming_tui.classroom.handouts.blank_sheets import write_blank_sheets
    from hamming_tui.classroom.handouts.worksheet import record_spellings, worksheets_for, write_worksheets
    from hamming_tui.classroom.reviews.decisions import Decisions
    from hamming_tui.classroom.reviews.decisions_file import load_decisions, save_decisions
    from hamming_tui.classroom.sheets.roster import Roster, read_roster

    if decisions_path and not roster:
        raise click.UsageError("--decisions records the names on the worksheets, so it needs --roster.")
    loaded = load_exercises(file, encoding)
    decisions = load_decisions(decisions_path) if decisions_path else Decisions()
    decisions.claim_for(loaded.name)
    listed = read_roster(roster, encoding) if roster else Roster()
    warn(*loaded.notes, *listed.notes)
    if loaded.exercises.random_ids and not roster:
        warn("With no --roster, everyone gets the same random words. Mark them by the key: 'mark' goes by each name.")
    sheets = worksheets_for(loaded, listed.students)
    pages, key, working = write_worksheets(loaded, sheets, out)
    say(f"Wrote {pages} ({counted(len(sheets), 'sheet')}), {key} and {working}. Open them in a browser and print.")
    if roster:
        blanks = write_blank_sheets(loaded.name, sheets, out, ";" if semicolons else ",")
        say(f"Type the answers into {listing(blanks, 'or')}, then mark that file.")
    if decisions_path:
        record_spellings(sheets, decisions)
        save_decisions(decisions_path, decisions)
        say(f"Recorded the names in {decisions_path}. Give that file to 'mark' too, with --decisions.")


@click.command()
@click.argument("file", type=PATH)
@click.option("--from", "trainer", type=PATH, metavar="FILE", required=True, help="The trainer's hamming-tui.html.")
@click.option("--out", type=PATH, metavar="FILE", help="The page to write. By default, FILE's name with .html.")
@encoding_option
def page(file: Path, trainer: Path, out: Path | None, encoding: str | None) -> None:
    """Write a homework page, which opens on a quiz in any browser.

    \b
    Example:
      hamming-tui page week3.yaml --from hamming-tui.html
    """
    from hamming_tui.classroom.handouts.homework_page import write_homework_page

    warn(*load_exercises(file, encoding).notes)
    target = out or Path(f"{file.stem}.html")
    write_homework_page(file, trainer, target, encoding)
    say(f"Wrote {target} ({target.stat().st_size / 1e6:.1f} MB). Give it to your students, who need nothing else.")


def _entry(exercise: Exercise) -> dict[str, object]:
    asked = {"id": exercise.id, "task": exercise.task, "question": exercise.question, "marks": exercise.marks}
    return {**asked, "answer": exercise.report}


def _list_answers(exercises: list[Exercise]) -> None:
    columns = [(exercise.id, exercise.task, shortened(exercise.question)) for exercise in exercises]
    widths = [min(_WIDEST_COLUMN, max(map(len, column))) for column in zip(*columns, strict=True)]
    lines, convention = [], None
    for exercise, cells in zip(exercises, columns, strict=True):
        if exercise.convention != convention:
            convention = exercise.convention
            lines.append(f"With {convention}:")
        lines.append("  ".join(["", *map(str.ljust, cells, widths), shortened(exercise.short_answer, 200)]))
    say(*lines)
