"""Choosing which of a student's attempts counts, or which of their several answers to one exercise."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hamming_tui.classroom.evidence.register import Student, tags_of
from hamming_tui.classroom.marking.attempt_parts import Work, attempts_in, by_section, conflicts, joined, meaning
from hamming_tui.classroom.marking.entry_marks import Script
from hamming_tui.classroom.marking.marks import Mark, Paper
from hamming_tui.classroom.marking.times import Timeline
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import ONE_BY_ONE, Choice, Doubt, digest
from hamming_tui.classroom.sheets.entries import Entry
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

    @property
    def percent(self) -> str:
        return f"{'at least ' if self.doubts else ''}{round_half_up(100 * self.score):.0f}%"


class _Question(NamedTuple):
    student: Student
    text: str
    options: list[_Option]
    order: list[int] | None
    """The indices of the options, the earliest first; or None if nothing shows that."""
    special: Sequence[Choice] = ()

    @property
    def reason(self) -> str:
        return f"Conflicting answers: {listing(option.text.rpartition(': ')[0] for option in self.options)}."


class _Outcome(NamedTuple):
    chosen: int | Choice | None
    """The index of the option that counts, a special choice, or None while a review is open."""
    doubts: tuple[Doubt, ...] = ()


class Chooser:
    def __init__(self, entries: list[Entry], docket: Docket, policy: str | None) -> None:
        self._timeline, self._docket, self._policy = Timeline(entries), docket, policy

    def papers(self, student: Student, scripts: list[Script]) -> list[Paper]:
        """There is one, unless the teacher says that the attempts are those of namesakes."""
        works = [Work([script.entry], self._paper(student, script)) for script in scripts]
        doubts = [doubt for script in scripts for doubt in script.entry.doubts]
        if len(works) == 1 or doubts:
            return [joined([work.paper for work in works], doubts)]
        sections = [attempts_in(section) for section in by_section(works)]
        if len(sections) > 1:
            return [joined([paper for section in sections for paper in self._counting(student, section, False)])]
        is_known = student.on_roster or tags_of(student.person) or any(script.entry.owner for script in scripts)
        return self._counting(student, sections[0], may_be_namesakes=not is_known)

    def _counting(self, student: Student, attempts: list[Work], may_be_namesakes: bool) -> list[Paper]:
        entries, papers = [each.entries[0] for each in attempts], [each.paper for each in attempts]
        if len(attempts) == 1:
            return papers
        options = [
            _Option(entry.key, entry.in_brief, paper.share, [d for mark in paper.all_marks for d in mark.doubts])
            for entry, paper in zip(entries, papers, strict=True)
        ]
        special = []
        if not conflicts(papers) and any(paper.marks.keys() != papers[0].marks.keys() for paper in papers):
            special.append(_TOGETHER)
        if may_be_namesakes:
            special.append(_APART)
        text = f"{student.label} has {len(options)} attempts. Which counts?"
        order = self._timeline.of_attempts([each.entries for each in attempts])
        chosen, doubts = self._choose(_Question(student, text, options, order, special))
        if isinstance(chosen, int):
            return [papers[chosen]]
        if chosen == _APART:
            students = [Student(student.person, key=entry.key, entries=[entry]) for entry in entries]
            return [replace(paper, student=own) for paper, own in zip(papers, students, strict=True)]
        return [joined(papers, doubts)]

    def _paper(self, student: Student, script: Script) -> Paper:
        marks = {name: self._one_of(student, script.entry, own) for name, own in script.marks.items()}
        return Paper(student, script.exercises, marks, script.strays)

    def _one_of(self, student: Student, entry: Entry, marks: list[Mark]) -> Mark:
        """One sheet may answer an exercise more than once."""
        if len(marks) == 1:
            return marks[0]
        rows = [row for mark in marks for row in mark.rows]
        if len(set(map(meaning, marks))) == 1:
            return marks[0]._replace(rows=rows)
        if all(row.fingerprint and row.hints for row in rows):
            return marks[0]  # The quiz itself counts the first answer, and told the student so.
        options = [
            _Option(digest([m.written]), f"{m.rows[0].location}: {m.written}", m.score or 0, m.doubts) for m in marks
        ]
        text = f"{student.label} has {len(marks)} answers to exercise {marks[0].exercise}. Which counts?"
        order = self._timeline.of_rows(entry, [mark.rows[0] for mark in marks])
        chosen, doubts = self._choose(_Question(student, text, options, order))
        return marks[chosen] if isinstance(chosen, int) else Mark(marks[0].exercise, rows, doubts=doubts)

    def _choose(self, question: _Question) -> _Outcome:
        """By the rule for the whole class, where that can tell."""
        student, text, options, order, special = question
        unsure = tuple(doubt for option in options for doubt in option.doubts)
        scores = [round(option.score, 9) for option in options]
        if len(set(scores)) == 1 and not (unsure or special):
            # The mark is the same either way, so nobody is asked. But the slip should show the attempt that counts.
            takes_last = (self._policy or self._docket.decided("attempts", ())) == "last"
            return _Outcome(order[-1 if takes_last else 0] if order else 0)
        policy = self._policy
        if policy is None:
            whole_class = "Some students answered more than once. Which attempt counts?"
            review = self._docket.ask("attempts", (), whole_class, [*POLICIES, ONE_BY_ONE])
            review.show(f"{student.label}: {', then '.join(options[at].percent for at in order) if order else text}")
            if review.chosen is None:
                return _Outcome(None, (review.doubt(question.reason), *unsure))
            policy = review.chosen.id
        if policy == "best":
            return _Outcome(None, unsure) if unsure else _Outcome(scores.index(max(scores)))
        if order and policy != ONE_BY_ONE.id:
            return _Outcome(order[0] if policy == "first" else order[-1])
        return self._ask(question)

    def _ask(self, question: _Question) -> _Outcome:
        student, text, options, order, special = question
        # Options with the same key have the same answers, so one choice serves for them.
        index_of = {f"no-{options[at].key[:4]}": at for at in order or range(len(options))}
        choices = [Choice(name, f"{options[at].text} ({options[at].percent})") for name, at in index_of.items()]
        if not order:
            text += " Nothing shows which came first."
        about = (*student.identity, *sorted(option.key for option in options))
        review = self._docket.ask("attempt", about, text, [*choices, *special])
        review.show(*(options[at].text for at in index_of.values()))
        if review.chosen is None:
            return _Outcome(None, (review.doubt(question.reason),))
        return _Outcome(index_of.get(review.chosen.id, review.chosen))
