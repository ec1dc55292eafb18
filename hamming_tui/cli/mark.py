"""`mark`: a class's answer sheets, graded afresh."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

from hamming_tui.classroom.marking.attempts import POLICIES
from hamming_tui.classroom.marking.class_marks import ClassMarks, mark_class
from hamming_tui.classroom.results.marks_table import write_marks
from hamming_tui.classroom.reviews.decisions import Decision, Decisions
from hamming_tui.classroom.reviews.decisions_file import load_decisions, save_decisions
from hamming_tui.classroom.sheets.roster import Roster, read_roster
from hamming_tui.classroom.sheets.submissions import read_submissions
from hamming_tui.cli.mark_output import marks_as_json, say_marks
from hamming_tui.cli.options import encoding_option, json_option
from hamming_tui.cli.output import BAD_INPUT, say, say_json, warn
from hamming_tui.cli.paths import PATH
from hamming_tui.quizfile.exercise_file import load_exercises
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted

LONG_RUN = 200
"""Sheets or students from which a progress bar is worth showing."""

T = TypeVar("T")


@click.command()
@click.argument("file", type=PATH)
@click.argument("answers", type=PATH, nargs=-1, required=True)
@click.option("--roster", type=PATH, metavar="FILE", help="The class list: shows who has not handed in.")
@click.option("--decide", multiple=True, metavar="REVIEW=CHOICE", help="Settle a review. It may be repeated.")
@click.option("--decisions", "decisions_path", type=PATH, metavar="FILE", help="Read and keep the decisions here.")
@click.option("--attempt", type=click.Choice([policy.id for policy in POLICIES]), help="Which of several counts.")
@click.option("--gradebook", type=PATH, metavar="FILE", help="Write the class list again, with the final marks.")
@click.option("--report", type=PATH, metavar="DIR", help="Write a class page and students' slips to print.")
@click.option("--csv", "csv_path", type=PATH, metavar="FILE", help="Write a row per student, for Excel.")
@click.option("--semicolons", is_flag=True, help="With --csv: for an Excel that uses decimal commas.")
@click.option("--title", "titles", multiple=True, metavar="OLD", help="Also mark answers given under this title.")
@encoding_option
@json_option
def mark(
    file: Path,
    answers: tuple[Path, ...],
    roster: Path | None,
    decide: tuple[str, ...],
    decisions_path: Path | None,
    attempt: str | None,
    gradebook: Path | None,
    report: Path | None,
    csv_path: Path | None,
    semicolons: bool,
    titles: tuple[str, ...],
    encoding: str | None,
    as_json: bool,
) -> None:
    """Mark answer sheets, or folders of them.

    A sheet is CSV or .xlsx, and may be inside a .zip. Where a mark would be a guess, it is not final, and a review asks
    you. Exits 2 if a sheet or a row could not be read; all the others are still marked.

    \b
    Examples:
      hamming-tui mark week3.yaml answers --csv marks.csv
      hamming-tui mark week3.yaml answers --attempt last --decisions week3-decisions.yaml
      hamming-tui mark week3.yaml answers --roster class.txt --gradebook filled.csv
    """
    if gradebook and not roster:
        raise InputError("--gradebook fills in a copy of the class list. Name that with --roster.")
    loaded = load_exercises(file, encoding)
    listed = read_roster(roster, encoding) if roster else Roster()
    decisions = load_decisions(decisions_path) if decisions_path else Decisions()
    decisions.claim_for(loaded.name, titles)
    decided = dict(map(_parse_decision, decide))
    decisions.choices |= {review: Decision(choice) for review, choice in decided.items()}
    known = [path for path in (file, roster, decisions_path, gradebook) if path and path.exists()]
    with _without_collection():
        found = read_submissions(answers, loaded, encoding, known, lambda files: _tracked(files, "Reading"))
        marks = mark_class(
            loaded,
            found,
            listed.students,
            decisions,
            attempt=attempt,
            earlier_titles=titles,
            track=lambda students: _tracked(students, "Marking"),
        )
        _record(decided, decisions, marks)
        if decisions_path and decided:
            save_decisions(decisions_path, decisions)
        marks.notes[:0] = [*loaded.notes, *listed.notes]
        warn(*marks.notes)
        if as_json:
            say_json(marks_as_json(marks))
        elif found.read:
            say_marks(marks, keeps_decisions=decisions_path is not None)
        warn(*(f"Not marked: {problem}" for problem in marks.problems))
        # Marks of nobody's work must not replace earlier ones.
        if found.read and (marks.handed_in or not marks.problems):
            for line in _write_files(marks, csv_path, semicolons, report):
                if not as_json:
                    say("", line)
            if roster and gradebook:
                from hamming_tui.classroom.results.gradebook import write_gradebook

                tell = warn if as_json else say
                tell("", *write_gradebook(marks, roster, gradebook, encoding))
    if marks.problems or not found.read:
        sys.exit(BAD_INPUT)


def _parse_decision(text: str) -> tuple[str, str]:
    review, _, choice = (part.strip().lower() for part in text.partition("="))
    if not (review and choice):
        raise InputError(f"--decide takes a review and a choice, as in attempts=last, and not {quoted(text)}.")
    return review, choice


def _record(decided: dict[str, str], decisions: Decisions, marks: ClassMarks) -> None:
    """A decision on the command line that settles nothing is a slip of the hand, and must not be kept."""
    reviews = {review.id: review for review in (*marks.reviews, *marks.settled)}
    for name, choice in decided.items():
        if name not in reviews:
            open_ones = listing(review.id for review in marks.reviews)
            others = f"These are open: {open_ones}." if open_ones else "None is open."
            raise InputError(f"There is no review {quoted(name)}. {others}")
        if reviews[name].chosen is None:
            choices = listing((each.id for each in reviews[name].choices), "or")
            raise InputError(f"The review {name} has no choice {quoted(choice)}. Choose {choices}.")
        decisions.decide(reviews[name], choice)


@contextmanager
def _without_collection() -> Iterator[None]:
    """The rows and marks live to the end. Walking them at each garbage collection would make big classes slow."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _tracked(items: list[T], label: str) -> Iterator[T]:
    hidden = len(items) < LONG_RUN or not sys.stderr.isatty()
    with click.progressbar(items, label=label, file=sys.stderr, hidden=hidden, update_min_steps=10) as bar:
        yield from bar


def _write_files(marks: ClassMarks, csv_path: Path | None, semicolons: bool, report: Path | None) -> Iterator[str]:
    """Yields a line on each, once it is written."""
    if csv_path:
        write_marks(csv_path, marks, semicolons)
        yield f"Wrote {csv_path}."
    if report:
        from hamming_tui.classroom.results.report import write_report

        page, slips = write_report(marks, report)
        yield f"Wrote {page} and {slips}. Open them in a browser and print."
