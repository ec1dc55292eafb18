"""Which of a student's sheets and rows make one attempt. Copies count once, and parts are joined."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hamming_tui.classroom.marking.marks import Mark, Paper
from hamming_tui.classroom.reviews.review import Doubt
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.sheet_rows import Row


class Work(NamedTuple):
    """One entry and its marks; or several that make one attempt."""

    entries: list[Entry]
    paper: Paper


def separate_attempts(entry: Entry) -> list[Entry]:
    """In a typed sheet, a student's rows may start again further down."""
    questions = [(row.exercise, row.question) for row in entry.rows]
    repeats = len(questions) - len(set(questions))
    if repeats < 2 or any(row.fingerprint for row in entry.rows):
        return [entry]
    parts: list[list[Row]] = [[]]
    seen: list[tuple[str, str]] = []
    for row, question in zip(entry.rows, questions, strict=True):
        if question in seen[:-1]:
            parts.append([])
            seen = []
        parts[-1].append(row)
        seen.append(question)
    return [replace(entry, rows=rows, line=rows[0].line, time=entry.time_of(rows[0])) for rows in parts]


def by_section(works: list[Work]) -> list[list[Work]]:
    """A quiz may be set as several forms. Sheets that ask no question in common hold no rival attempts."""
    asked: dict[str, set[str]] = {}
    for [entry], paper in works:
        asked.setdefault(entry.source, set()).update(paper.marks, (row.exercise for row in entry.rows))
    sections: list[set[str]] = []
    for exercises in asked.values():
        overlapping = [section for section in sections if section & exercises]
        sections = [section for section in sections if section not in overlapping]
        sections.append(exercises.union(*overlapping))
    return [[work for work in works if asked[work.entries[0].source] <= section] for section in sections]


def attempts_in(works: list[Work]) -> list[Work]:
    attempts: list[Work] = []
    latest_in: dict[str, int] = {}
    for [entry], paper in sorted(works, key=lambda work: work.entries[0].line):
        # A row that goes back to earlier answers is a new attempt, and no copy.
        earliest = 0 if entry.time else latest_in.get(entry.source, 0)
        for index, attempt in enumerate(attempts[earliest:], earliest):
            if _belongs_to(attempt, entry, paper):
                attempts[index] = Work([*attempt.entries, entry], joined([attempt.paper, paper]))
                break
        else:
            index = len(attempts)
            attempts.append(Work([entry], paper))
        latest_in[entry.source] = index
    return attempts


def _belongs_to(attempt: Work, entry: Entry, paper: Paper) -> bool:
    """Two sheets that do not disagree are parts of one attempt. Two times of sending are two attempts."""
    if entry.time and any(part.time not in ("", entry.time) for part in attempt.entries):
        return False
    is_copy = paper.marks.keys() == attempt.paper.marks.keys()
    is_the_rest = paper.marks.keys().isdisjoint(attempt.paper.marks)
    is_another_row = entry.is_one_row and any(entry.source == part.source for part in attempt.entries)
    return (is_copy or is_the_rest or not is_another_row) and not conflicts([attempt.paper, paper])


def meaning(mark: Mark) -> tuple[object, ...]:
    """Equal for two marks of the same answer to the same question, however it was written."""
    if mark.graded and mark.final:
        return mark.graded.exercise.question, mark.graded.answer.value, mark.graded.answer.data
    return mark.written, mark.score


def conflicts(papers: Sequence[Paper]) -> set[str]:
    """The exercises that the papers answer differently."""
    said: dict[str, set[tuple[object, ...]]] = {}
    for paper in papers:
        for name, mark in paper.marks.items():
            if mark.rows:
                said.setdefault(name, set()).add(meaning(mark))
    return {name for name in said if len(said[name]) > 1}


def joined(papers: Sequence[Paper], doubts: Sequence[Doubt] = ()) -> Paper:
    """With `doubts`, the exercises on which the papers differ wait for them."""
    if len(papers) == 1:
        return papers[0]
    whole, disputed = Paper(papers[0].student, list(papers[0].exercises)), conflicts(papers)
    whole.strays = [mark for paper in papers for mark in paper.strays]
    whole.own_doubts = [*doubts, *(doubt for paper in papers for doubt in paper.own_doubts)]
    for index, name in enumerate(exercise.id for exercise in papers[0].exercises):
        having = [paper for paper in papers if name in paper.marks]
        if not having:
            continue
        answering = next((paper for paper in having if paper.marks[name].rows), having[0])
        whole.exercises[index] = answering.exercises[index]
        rows = [row for paper in having for row in paper.marks[name].rows]
        if doubts and (name in disputed or len(having) < len(papers)):
            whole.marks[name] = Mark(name, rows, doubts=tuple(doubts))
        else:
            whole.marks[name] = answering.marks[name]._replace(rows=rows)
    return whole
