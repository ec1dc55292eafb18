"""One paper from all that a student handed in. Copies count once, parts are joined, and attempts are chosen among."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hamming_tui.classroom.docket import Docket
from hamming_tui.classroom.entries import Entry
from hamming_tui.classroom.marking import Script
from hamming_tui.classroom.marks import Mark, Paper
from hamming_tui.classroom.register import Student
from hamming_tui.classroom.reviews import ONE_BY_ONE, Choice, Doubt, digest
from hamming_tui.classroom.sheet_rows import Row
from hamming_tui.classroom.times import order_of
from hamming_tui.text.phrases import listing, round_half_up

POLICIES = (Choice("first", "The first"), Choice("last", "The last"), Choice("best", "The best"))

_TOGETHER = Choice("together", "All of them together: they are parts of one attempt")
_APART = Choice("apart", "Each is another student's, with the same name")


class _Option(NamedTuple):
    """An attempt, or one of several answers to one exercise."""

    key: str
    text: str
    score: float
    doubts: Sequence[Doubt]


class _Outcome(NamedTuple):
    chosen: int | Choice | None
    """The index of the option that counts, a special choice, or None while a review is open."""
    doubts: tuple[Doubt, ...] = ()


def separate_attempts(entry: Entry) -> list[Entry]:
    """In a typed sheet, a student's rows may start again further down."""
    questions = [(row.exercise, row.question) for row in entry.rows]
    if len(set(questions)) + 1 >= len(questions) or any(row.fingerprint for row in entry.rows):
        return [entry]
    parts: list[list[Row]] = [[]]
    seen: list[tuple[str, str]] = []
    for row, question in zip(entry.rows, questions, strict=True):
        if question in seen[:-1]:
            parts.append([])
            seen = []
        parts[-1].append(row)
        seen.append(question)
    return [replace(entry, rows=rows, line=rows[0].line) for rows in parts]


class Chooser:
    def __init__(self, docket: Docket, policy: str | None) -> None:
        self._docket, self._policy = docket, policy

    def papers(self, student: Student, scripts: list[Script]) -> list[Paper]:
        """There is one, unless the teacher says that the attempts are those of namesakes."""
        papers = [self._paper(student, script) for script in scripts]
        if len(papers) == 1 or any(script.entry.doubts for script in scripts):
            return [_joined(papers, [doubt for script in scripts for doubt in script.entry.doubts])]
        attempts = _attempts([script.entry for script in scripts], papers)
        if len(attempts) == 1:
            return [attempts[0][1]]
        order = _in_time([entry for entry, _ in attempts])
        entries, papers = zip(*(attempts[index] for index in order or range(len(attempts))), strict=True)  # type: ignore[assignment]
        options = [
            _Option(entry.key, entry.in_brief, paper.share, [d for mark in paper.all_marks for d in mark.doubts])
            for entry, paper in zip(entries, papers, strict=True)
        ]
        special = [] if _conflict(papers) else [_TOGETHER]
        is_known = student.on_roster or student.person[1:] != ("", "", ()) or any(entry.owner for entry in entries)
        text = f"{student.label} has {len(options)} attempts. Which counts?"
        chosen, doubts = self._choose(
            student, options, order is not None, text, special if is_known else [*special, _APART]
        )
        if isinstance(chosen, int):
            return [papers[chosen]]
        if chosen == _APART:
            students = [Student(student.person, key=entry.key, entries=[entry]) for entry in entries]
            return [replace(paper, student=own) for paper, own in zip(papers, students, strict=True)]
        return [_joined(papers, doubts)]

    def _paper(self, student: Student, script: Script) -> Paper:
        marks = {name: own[0] if len(own) == 1 else self._one_of(student, own) for name, own in script.marks.items()}
        return Paper(student, script.exercises, marks, script.strays)

    def _one_of(self, student: Student, marks: list[Mark]) -> Mark:
        """One sheet answers an exercise more than once."""
        rows = [row for mark in marks for row in mark.rows]
        if len({_said(mark) for mark in marks}) == 1:
            return marks[0]._replace(rows=rows)
        if all(row.fingerprint and row.hints for row in rows):
            return marks[0]  # The quiz itself counts the first answer, and told the student so.
        options = [
            _Option(digest([m.written]), f"{m.rows[0].location}: {m.written}", m.score or 0, m.doubts) for m in marks
        ]
        text = f"{student.label} has {len(marks)} answers to exercise {marks[0].exercise}. Which counts?"
        chosen, doubts = self._choose(student, options, True, text, [])
        return marks[chosen] if isinstance(chosen, int) else Mark(marks[0].exercise, rows, doubts=doubts)

    def _choose(
        self, student: Student, options: list[_Option], in_order: bool, text: str, special: list[Choice]
    ) -> _Outcome:
        unsure = tuple(doubt for option in options for doubt in option.doubts)
        scores = [round(option.score, 9) for option in options]
        if not unsure and len(set(scores)) == 1 and _TOGETHER not in special and _APART not in special:
            return _Outcome(0)
        reason = f"Conflicting answers: {listing(option.text.rpartition(': ')[0] for option in options)}."
        policy = self._policy
        if policy is None:
            whole_class = "Some students answered more than once. Which attempt counts?"
            review = self._docket.ask("attempts", (), whole_class, [*POLICIES, ONE_BY_ONE])
            review.show(f"{student.label}: {', then '.join(map(_percent, options)) if in_order else text}")
            if review.chosen is None:
                return _Outcome(None, (review.doubt(reason), *unsure))
            policy = review.chosen.id
        if policy == "best":
            return _Outcome(None, unsure) if unsure else _Outcome(scores.index(max(scores)))
        if in_order and policy != ONE_BY_ONE.id:
            return _Outcome(0 if policy == "first" else len(options) - 1)
        choices = [Choice(f"no-{option.key[:4]}", f"{option.text} ({_percent(option)})") for option in options]
        text += "" if in_order else " Nothing shows which came first."
        about = (*student.identity, *sorted(option.key for option in options))
        review = self._docket.ask("attempt", about, text, [*choices, *special])
        review.show(*(option.text for option in options))
        if review.chosen is None:
            return _Outcome(None, (review.doubt(reason),))
        return _Outcome(choices.index(review.chosen) if review.chosen in choices else review.chosen)


def _percent(option: _Option) -> str:
    return f"{'at least ' if option.doubts else ''}{round_half_up(100 * option.score):.0f}%"


def _said(mark: Mark) -> tuple[object, ...]:
    """Equal for two marks of the same answer to the same question, however it was written."""
    if mark.graded and mark.final:
        return mark.graded.exercise.question, mark.graded.answer.value, mark.graded.answer.data
    return mark.written, mark.score


def _conflict(papers: Sequence[Paper]) -> set[str]:
    """The exercises that the papers answer differently."""
    said: dict[str, set[tuple[object, ...]]] = {}
    for paper in papers:
        for name, mark in paper.marks.items():
            if mark.rows:
                said.setdefault(name, set()).add(_said(mark))
    return {name for name in said if len(said[name]) > 1}


def _attempts(entries: list[Entry], papers: list[Paper]) -> list[tuple[Entry, Paper]]:
    """Two sheets that do not disagree are parts of one attempt. Two times of sending are two attempts."""
    attempts: list[tuple[list[Entry], Paper]] = []
    for entry, paper in zip(entries, papers, strict=True):
        for index, (parts, so_far) in enumerate(attempts):
            is_copy = paper.marks.keys() == so_far.marks.keys()
            is_the_rest = paper.marks.keys().isdisjoint(so_far.marks)
            is_one_go = all(entry.time == part.time or not (entry.time and part.time) for part in parts)
            is_elsewhere = all(entry.source != part.source or not entry.is_one_row for part in parts)
            if is_one_go and (is_copy or is_the_rest or is_elsewhere) and not _conflict([so_far, paper]):
                attempts[index] = [*parts, entry], _joined([so_far, paper], ())
                break
        else:
            attempts.append(([entry], paper))
    return [(parts[0], paper) for parts, paper in attempts]


def _in_time(entries: list[Entry]) -> list[int] | None:
    """The indices, the earliest first; or None if nothing shows the order."""
    by_line = sorted(range(len(entries)), key=lambda index: entries[index].line)
    is_one_sheet = len({entry.source for entry in entries}) == 1
    if not any(entry.time for entry in entries):
        return by_line if is_one_sheet else None
    order = order_of([entries[index].time for index in by_line])
    return [by_line[index] for index in order] if order else None


def _joined(papers: Sequence[Paper], doubts: Sequence[Doubt]) -> Paper:
    """With `doubts`, the exercises on which the papers differ wait for them."""
    if len(papers) == 1:
        return papers[0]
    exercises, conflict = list(papers[0].exercises), _conflict(papers)
    joined = Paper(papers[0].student, exercises, strays=[mark for paper in papers for mark in paper.strays])
    joined.own_doubts = list(doubts)
    for index, name in enumerate(exercise.id for exercise in papers[0].exercises):
        having = sorted((paper for paper in papers if name in paper.marks), key=lambda each: not each.marks[name].rows)
        if not having:
            continue
        marks, exercises[index] = [paper.marks[name] for paper in having], having[0].exercises[index]
        rows = [row for mark in marks for row in mark.rows]
        if doubts and (name in conflict or len(having) < len(papers)):
            joined.marks[name] = Mark(name, rows, doubts=tuple(doubts))
        else:
            joined.marks[name] = marks[0]._replace(rows=rows)
    return joined
