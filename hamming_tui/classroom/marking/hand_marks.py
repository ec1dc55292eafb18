"""Marks that the teacher gave by hand. One that no longer fits the work is reported, and not applied."""

from dataclasses import replace

from hamming_tui.classroom.evidence.likeness import sorted_words
from hamming_tui.classroom.evidence.register import tags_of
from hamming_tui.classroom.marking.marks import Mark, Paper
from hamming_tui.classroom.reviews.decisions import Decisions, HandMark
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.sheets.exercise_labels import ExerciseLabels
from hamming_tui.classroom.sheets.fingerprints import fingerprint
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import match_key, one_line


def give_by_hand(decisions: Decisions, paper: Paper, exercise_id: str, marks: float, comment: str = "") -> None:
    exercise = next(each for each in paper.exercises if each.id == exercise_id)
    if not 0 <= marks <= exercise.marks:
        raise InputError(f"Exercise {exercise.id} earns from 0 to {exercise.marks:g} marks.")
    take_back(decisions, paper, exercise_id)
    written = paper.marks.get(exercise_id, Mark(exercise_id)).written
    mark = HandMark(paper.student.label, exercise_id, marks, one_line(comment), written, fingerprint(exercise))
    decisions.by_hand.append(mark)


def take_back(decisions: Decisions, paper: Paper, exercise_id: str) -> None:
    applied = paper.marks.get(exercise_id, Mark(exercise_id)).by_hand
    place = (paper.student.label, exercise_id)
    decisions.by_hand = [mark for mark in decisions.by_hand if mark != applied and mark[:2] != place]


def with_hand_marks(
    papers: list[Paper], by_hand: list[HandMark], labels: ExerciseLabels, docket: Docket
) -> list[Paper]:
    papers = [replace(paper) for paper in papers]  # A paper keeps its totals once they are worked out.
    known: dict[str, list[Paper]] = {}
    for paper in papers if by_hand else ():
        person = paper.student.person
        full_labels = (f"{person.name} {tag}" for tag in (paper.student.tag, *tags_of(person)))
        names = {*map(sorted_words, (person.name, *full_labels)), *tags_of(person)}
        for name in {sorted_words(paper.student.label)} if paper.student.is_stand_in else names:
            known.setdefault(name, []).append(paper)
    for mark in by_hand:
        found = known.get(sorted_words(mark.student)) or known.get(match_key(mark.student), [])
        if mark.answer and not any(_holds(paper, mark) for paper in found):
            found = _joined_to_another(mark, papers) or found
        if misfit := _applied(mark, found, labels.index(mark.exercise)):
            docket.note(f"Your mark for {mark.student} on exercise {mark.exercise} was not applied: {misfit}.")
    return papers


def _holds(paper: Paper, given: HandMark) -> bool:
    return given.exercise in paper.marks and paper.marks[given.exercise].written == given.answer


def _joined_to_another(given: HandMark, papers: list[Paper]) -> list[Paper]:
    """The mark was given under the name that was typed, and a review has since said whose that work is."""
    typed = sorted_words(given.student.partition(" (")[0])
    return [
        paper
        for paper in papers
        if _holds(paper, given)
        and any(sorted_words(row.student.name) == typed for row in paper.marks[given.exercise].rows)
    ]


def _applied(given: HandMark, papers: list[Paper], index: int | None) -> str:
    """Returns why it could not be, or nothing."""
    if len(papers) != 1:
        return "several students have that name" if papers else "there is no such student"
    if index is None:
        return "there is no such exercise"
    paper, exercise = papers[0], papers[0].exercises[index]
    mark = paper.marks.get(exercise.id, Mark(exercise.id))
    if given.question not in (None, fingerprint(exercise)):
        return "the question has changed"
    if given.question is None and any(row.fingerprint and row.exercise != exercise.id for row in mark.rows):
        return (
            f"the exercises have other numbers than at hand-out. Add 'question: {fingerprint(exercise)}' if it is meant"
        )
    if mark.by_hand:
        return "an entry above it gives a mark for the same answer"
    if given.answer not in (None, mark.written):
        return "the answer has changed"
    if given.marks > exercise.marks:
        return f"it is more than the exercise's {exercise.marks:g}"
    paper.marks[exercise.id] = Mark(exercise.id, mark.rows, given.marks / exercise.marks, mark.graded, by_hand=given)
    return ""
