"""`mark`: a class's answer sheets, graded afresh."""

import gc
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

import click

from hamming_tui.classroom.answer_sheets import read_sheets
from hamming_tui.classroom.marking import Paper, by_student, commonest_mistakes, difficulties, mark_paper
from hamming_tui.classroom.marks_table import write_marks
from hamming_tui.cli.options import PATH, encoding_option, json_option
from hamming_tui.cli.output import BAD_INPUT, say, say_json, say_table, warn
from hamming_tui.quizfile.exercise_file import load_exercises
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import counted

LONG_RUN = 200
"""Sheets or students from which a progress bar is worth showing."""
_SHOWN = 5

T = TypeVar("T")


@click.command()
@click.argument("file", type=PATH)
@click.argument("answers", type=PATH, nargs=-1, required=True)
@click.option("--csv", "csv_path", type=PATH, metavar="FILE", help="Write a row per student, for Excel.")
@click.option("--semicolons", is_flag=True, help="With --csv: for an Excel that uses decimal commas.")
@encoding_option
@json_option
def mark(
    file: Path, answers: tuple[Path, ...], csv_path: Path | None, semicolons: bool, encoding: str | None, as_json: bool
) -> None:
    """Mark answer sheets, or folders of them.

    Exits 2 if a sheet or a row could not be read; all the others are still marked.

    \b
    Example:
      hamming-tui mark week3.yaml answers --csv marks.csv
    """
    loaded = load_exercises(file, encoding)
    sheets = read_sheets(answers, encoding, lambda files: _tracked(files, "Reading"))
    gc.freeze()  # The rows live to the end; walking them at each collection would make big classes slow.
    papers = [mark_paper(loaded.exercises, rows) for rows in _tracked(by_student(sheets.rows), "Marking")]
    warn(*loaded.notes, *sheets.notes)
    for paper in papers:
        if paper.name_in_doubt:
            warn(f"{paper.student} has no random exercise right. Is the name spelled as on their worksheet?")
    if sheets.read and as_json:
        say_json(_report(papers) | {"problems": sheets.problems})
    elif sheets.read:
        _say_class(loaded.name, papers)
    warn(*(f"Not marked: {problem}" for problem in sheets.problems))
    if csv_path and sheets.read:
        write_marks(csv_path, papers, [exercise.id for exercise in loaded.exercises.for_student("")], semicolons)
        if not as_json:
            say("", f"Wrote {csv_path}.")
    if sheets.problems or not sheets.read:
        sys.exit(BAD_INPUT)


def _tracked(items: list[T], label: str) -> Iterator[T]:
    hidden = len(items) < LONG_RUN or not sys.stderr.isatty()
    with click.progressbar(items, label=label, file=sys.stderr, hidden=hidden, update_min_steps=10) as bar:
        yield from bar


def _report(papers: list[Paper]) -> dict[str, object]:
    return {
        "answers": [mark._asdict() for paper in papers for mark in paper.all_marks],
        "students": [{"student": paper.student, **paper.totals()} for paper in papers],
        "hardest": [difficulty._asdict() for difficulty in difficulties(papers)],
        "mistakes": [{"id": name, "count": count} for name, count in commonest_mistakes(papers)],
    }


def _say_class(title: str, papers: list[Paper]) -> None:
    if not papers:
        say(f"{title}: the sheets hold no answers yet.")
        return
    totals = [paper.totals() for paper in papers]
    mean = sum(total["percent"] for total in totals) / len(totals)
    say(f"{title}: {counted(len(papers), 'student')}, {counted(papers[0].exercises, 'exercise')}, mean {mean:.0f}%", "")
    counts = ("right", "wrong", "unanswered", "review", "hints")
    rows = [
        [
            paper.student,
            f"{total['score']:g} of {total['out_of']}",
            f"{total['percent']}%",
            *(str(total[c]) for c in counts),
        ]
        for paper, total in zip(papers, totals, strict=True)
    ]
    say_table([["student", "score", "", *counts], *rows])
    hardest = [hard for hard in difficulties(papers) if hard.right < hard.answered][:_SHOWN]
    _say_list("Hardest exercises", [f"{hard.exercise}: {hard.right} of {hard.answered} right" for hard in hardest])
    mistakes = commonest_mistakes(papers)[:_SHOWN]
    _say_list(
        "Commonest mistakes",
        [f"{MISTAKES[name].name} ({name}): fits {counted(count, 'answer')}" for name, count in mistakes],
    )
    reviews = [mark for paper in papers for mark in paper.all_marks if mark.review]
    _say_list(
        "To review (no marks given yet)",
        [f"{mark.student}, exercise {mark.exercise}. {mark.review}" for mark in reviews],
    )


def _say_list(heading: str, lines: list[str]) -> None:
    if lines:
        say("", f"{heading}:", *(f"  {line}" for line in lines))
