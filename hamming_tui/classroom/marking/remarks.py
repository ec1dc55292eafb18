"""What a teacher should know about a class's sheets, though no mark waits for it."""

from collections import Counter
from typing import NamedTuple

from hamming_tui.classroom.marking.marks import Paper
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.sheet_rows import Row
from hamming_tui.classroom.sheets.submissions import Skipped, Submissions
from hamming_tui.text.phrases import counted, listing, named


class Remarks(NamedTuple):
    problems: list[str]
    skipped: list[Skipped]
    notes: list[str]


def remarks_on(
    found: Submissions, entries: list[Entry], elsewhere: list[Entry], unasked: list[Row], papers: list[Paper]
) -> Remarks:
    """`elsewhere` are the entries of other quizzes, and `unasked` the answers to questions that this one lacks."""
    problems = list(found.problems)
    answered, titles = {entry.source for entry in entries if entry.answered}, {e.source: e.quiz for e in elsewhere}
    if entries and not answered:
        problems.append(
            f"{entries[0].source} lists students, but no answers. Type them in the answer columns, and save it."
        )
    unused = [name for name in found.read if name not in answered]
    empty = [Skipped(name, f"{name} holds no answers to this quiz.") for name in unused if name not in titles]
    foreign = [Skipped(name, f"{name} answers another quiz, '{titles[name]}'.") for name in unused if name in titles]
    notes = [
        *found.notes,
        *(f"Skipped: {reason}" for _, reason in (*found.skipped, *empty) if reason not in problems),
        *_other_quizzes(elsewhere),
        *_other_questions(unasked, found.versions.title),
        *_untitled(entries, is_alone=len(found.read) == 1),
        *_missing_data(papers),
        *_never_answered(entries, papers),
    ]
    return Remarks(problems, [*found.skipped, *empty, *foreign], notes)


def _other_quizzes(entries: list[Entry]) -> list[str]:
    return [
        f"Passed over {counted(count, 'answer')} to another quiz, '{title}'. "
        f'If that is this quiz, and only its title changed, add --title "{title}".'
        for title, count in Counter(entry.quiz for entry in entries for _ in entry.answered).items()
    ]


def _other_questions(rows: list[Row], title: str) -> list[str]:
    if not rows:
        return []
    names = listing(dict.fromkeys(row.exercise for row in rows))
    return [
        f"The sheets hold {counted(len(rows), 'answer')} to questions that this file does not ask ({names}). "
        f"Either it was edited after hand-out, or two different files have the title '{title}'."
    ]


def _never_answered(entries: list[Entry], papers: list[Paper]) -> list[str]:
    """A sheet that the quiz wrote does not show whether a question was skipped, or added after it was handed in."""
    handed_in = [paper for paper in papers if paper.handed_in]
    if not (handed_in and any(row.hints for entry in entries for row in entry.rows[:1])):
        return []
    names = [each.id for each in handed_in[0].exercises if all(each.id not in paper.marks for paper in handed_in)]
    if not names:
        return []
    return [f"Nobody answered {named('exercise', names)}. That counts as 0, even if it was added after hand-out."]


def _untitled(entries: list[Entry], is_alone: bool) -> list[str]:
    """Among several sheets, one that names neither its quiz nor its questions may be left from another week."""
    rows = (row for entry in entries if not (entry.quiz or entry.owner) for row in entry.answered[:1])
    files = sorted({row.file for row in rows if not row.names_its_question})
    if is_alone or not files:
        return []
    return [f"Marked as this quiz, though they do not say which quiz they answer: {listing(files)}."]


def _missing_data(papers: list[Paper]) -> list[str]:
    """If nobody gave any data, the sheet is likelier to be at fault than the class."""
    graded = (mark.graded for paper in papers for mark in paper.marks.values() if mark.graded and not mark.review)
    asked = [each for each in graded if each.exercise.form.has_data and each.exercise.solution.data]
    if not asked or any(each.answer.data for each in asked):
        return []
    name = asked[0].exercise.id
    return [f"No repair has its data, so none earns the data's marks. Add a column 'data', or '{name} data'."]
