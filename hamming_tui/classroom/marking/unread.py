"""A row or a file that could not be read keeps whoever it may belong to from being final."""

from collections import defaultdict

from hamming_tui.classroom.evidence.register import Student, tags_of
from hamming_tui.classroom.marking.marks import Paper
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import Choice
from hamming_tui.classroom.sheets.names import plain_words
from hamming_tui.classroom.sheets.submissions import Submissions

_GO_ON = Choice("go-on", "Mark what could be read")
_SHORTEST_TAG = 3
"""A shorter id could be an answer."""


def mind_what_was_not_read(papers: list[Paper], found: Submissions, docket: Docket) -> None:
    texts = _texts_by_problem(found)
    if not texts:
        return
    problems_with: dict[str, set[str]] = defaultdict(set)
    for problem, text in texts.items():
        for word in plain_words(text).split():
            problems_with[word].add(problem)
    naming = [_problems_naming(paper.student, problems_with, found) for paper in papers]
    anyones = sorted(set(texts).difference(*naming))
    causes = sorted({problem.rpartition(": ")[2].rpartition("/")[2] for problem in texts})
    text = "Some rows or files could not be read, and may hold answers. Mend them and mark again, or go on."
    for paper, own in zip(papers, naming, strict=True):
        if problems := sorted(own) or _problems_that_may_fill_gaps(paper, anyones):
            review = docket.ask("unread", (str(len(texts)), *causes), text, [_GO_ON])
            review.show(*problems)
            if review.chosen is None:
                paper.own_doubts.append(review.doubt(problems[0]))


def _texts_by_problem(found: Submissions) -> dict[str, str]:
    """What may still show whose it is: the path of a file, or the cells of a row."""
    problems = set(found.problems)
    texts = {reason: file for file, reason in found.skipped if reason in problems}
    for sheet in found.sheets:
        texts |= sheet.unread_rows
    return texts


def _problems_naming(student: Student, problems_with: dict[str, set[str]], found: Submissions) -> set[str]:
    problems = {problem for each in student.entries if each.owner for problem in found.unread_of.get(each.owner, ())}
    for person in {student.person, *(entry.person for entry in student.entries)}:
        for name in (person.name, *(tag for tag in tags_of(person) if len(tag) >= _SHORTEST_TAG)):
            if words := plain_words(name).split():
                problems |= set.intersection(*(problems_with[word] for word in words))
    return problems


def _problems_that_may_fill_gaps(paper: Paper, anyones: list[str]) -> list[str]:
    if not paper.handed_in:
        return anyones
    if len(paper.marks) < len(paper.exercises):
        return [problem for entry in paper.student.entries for problem in entry.unread]
    return []
