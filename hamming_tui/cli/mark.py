"""`mark`: a class's answer sheets, graded afresh."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

from hamming_tui.classroom.class_marks import ClassMarks, commonest_mistakes, labels_of, mark_class
from hamming_tui.classroom.marking import Mark, Paper
from hamming_tui.classroom.marks_table import write_marks
from hamming_tui.classroom.roster import Roster, read_roster
from hamming_tui.classroom.submissions import read_submissions
from hamming_tui.cli.options import encoding_option, json_option
from hamming_tui.cli.output import BAD_INPUT, say, say_json, say_table, warn
from hamming_tui.cli.paths import PATH
from hamming_tui.quizfile.exercise_file import load_exercises
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import counted

LONG_RUN = 200
"""Sheets or students from which a progress bar is worth showing."""
_SHOWN = 5
_COUNTS = ("right", "wrong", "unanswered", "review", "helped")

T = TypeVar("T")


@click.command()
@click.argument("file", type=PATH)
@click.argument("answers", type=PATH, nargs=-1, required=True)
@click.option("--roster", type=PATH, metavar="FILE", help="The class list: shows who has not handed in.")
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
    report: Path | None,
    csv_path: Path | None,
    semicolons: bool,
    titles: tuple[str, ...],
    encoding: str | None,
    as_json: bool,
) -> None:
    """Mark answer sheets, or folders of them.

    A sheet is CSV or .xlsx, and may be inside a .zip. Exits 2 if a sheet or a row could not be read; all the others
    are still marked.

    \b
    Examples:
      hamming-tui mark week3.yaml answers --csv marks.csv
      hamming-tui mark week3.yaml answers --roster class.txt --report print
    """
    loaded = load_exercises(file, encoding)
    listed = read_roster(roster, encoding) if roster else Roster()
    known = [file, roster] if roster else [file]
    with _without_collection():
        found = read_submissions(answers, labels_of(loaded), encoding, known, lambda files: _tracked(files, "Reading"))
        marks = mark_class(loaded, found, listed.students, titles, lambda students: _tracked(students, "Marking"))
        marks.notes[:0] = [*loaded.notes, *listed.notes]
        warn(*marks.notes)
        if as_json:
            say_json(_as_json(marks))
        elif found.read:
            _say_class(marks)
        warn(*(f"Not marked: {problem}" for problem in marks.problems))
        # Marks of nobody's work must not replace earlier ones.
        if found.read and (marks.handed_in or not marks.problems):
            _write_files(marks, csv_path, semicolons, report, quietly=as_json)
    if marks.problems or not found.read:
        sys.exit(BAD_INPUT)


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


def _write_files(
    marks: ClassMarks, csv_path: Path | None, semicolons: bool, report: Path | None, quietly: bool
) -> None:
    if csv_path:
        write_marks(csv_path, marks, semicolons)
        if not quietly:
            say("", f"Wrote {csv_path}.")
    if report:
        from hamming_tui.classroom.report import write_report

        page, slips = write_report(marks, report)
        if not quietly:
            say("", f"Wrote {page} and {slips}. Open them in a browser and print.")


def _as_json(marks: ClassMarks) -> dict[str, object]:
    return {
        "answers": [_answer_as_json(paper, mark) for paper in marks.papers for mark in paper.all_marks],
        "students": [_student_as_json(paper, marks.has_roster) for paper in marks.papers],
        "mean": marks.mean,
        "hardest": [difficulty._asdict() for difficulty in marks.difficulties()],
        "mistakes": [{"id": name, "count": count} for name, count in commonest_mistakes(marks.papers)],
        "problems": marks.problems,
        "skipped": [skipped._asdict() for skipped in marks.skipped],
        "notes": marks.notes,
    }


def _who(paper: Paper) -> dict[str, object]:
    name, number, email, _ = paper.student.person
    return {"student": name, **({"id": number} if number else {}), **({"email": email} if email else {})}


def _answer_as_json(paper: Paper, mark: Mark) -> dict[str, object]:
    fields = ("exercise", "right", "score", "mistakes", "review", "hints", "helped")
    return _who(paper) | {name: getattr(mark, name) for name in fields}


def _student_as_json(paper: Paper, has_roster: bool) -> dict[str, object]:
    standing = {"handed_in": paper.handed_in, "near": paper.student.near}
    return (
        _who(paper) | paper.totals._asdict() | standing | ({"on_roster": paper.student.on_roster} if has_roster else {})
    )


def _say_class(marks: ClassMarks) -> None:
    papers = marks.handed_in
    if papers:
        sizes = f"{counted(len(papers), 'student')}, {counted(len(marks.ids), 'exercise')}"
        say(f"{marks.title}: {sizes}, mean {marks.mean:.0f}%", "")
        say_table([["student", "score", "", *_COUNTS], *map(_table_row, papers)])
    else:
        say(f"{marks.title}: the sheets hold no answers to this quiz yet.")
    _say_list("Not handed in (left out of the mean)", [paper.student.label for paper in marks.missing])
    hardest = [hard for hard in marks.difficulties() if hard.right < hard.answered][:_SHOWN]
    _say_list("Hardest exercises", [f"{hard.exercise}: {hard.right} of {hard.answered} right" for hard in hardest])
    mistakes = commonest_mistakes(papers)[:_SHOWN]
    _say_list(
        "Commonest mistakes",
        [f"{MISTAKES[name].name} ({name}): fits {counted(count, 'answer')}" for name, count in mistakes],
    )
    reviews = [(paper.student.label, mark) for paper in papers for mark in paper.all_marks if mark.review]
    _say_list(
        "To review (their marks are not given yet)",
        [f"{name}, exercise {mark.exercise}. {mark.review}" for name, mark in reviews],
    )


def _table_row(paper: Paper) -> list[str]:
    totals = paper.totals
    counts = (str(getattr(totals, name)) for name in _COUNTS)
    return [paper.student.label, f"{totals.score:g} of {totals.out_of:g}", f"{totals.percent}%", *counts]


def _say_list(heading: str, lines: list[str]) -> None:
    if lines:
        say("", f"{heading}:", *(f"  {line}" for line in lines))
