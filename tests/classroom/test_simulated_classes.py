"""Marking, held against classes whose true marks are known. SIMULATED_CLASSES=1000 runs that many."""

import math
import os
from fractions import Fraction
from pathlib import Path

import pytest

from hamming_tui.classroom.marking.class_marks import mark_class
from hamming_tui.classroom.sheets.submissions import read_submissions
from tests.support.simulation.accidents import simulated_course
from tests.support.simulation.routes import hand_in, write_roster
from tests.support.simulation.teacher import Teacher

CLASSES = int(os.environ.get("SIMULATED_CLASSES", 60))
TELLING_SEEDS = (203, 220, 283, 529, 914, 1045, 1610, 1667, 1994, 2481, 2786, 3594, 3961, 4323, 5514, 6646, 6765)
"""Classes with accidents that the first sixty do not pair."""
MOST_DECISIONS = 60


@pytest.mark.parametrize("seed", sorted({*range(CLASSES), *TELLING_SEEDS}))
def test_every_mark_is_true_or_waits_for_a_decision_that_makes_it_true(seed):
    course = simulated_course(seed)
    print(course.route, course.accidents, f"roster: {course.roster or 'none'}")
    people = write_roster(course, Path("roster.csv"))
    hand_in(course, Path("class"), people)
    Path("quiz.yaml").write_text(course.quiz.yaml, "utf-8")  # For trying a failure by hand.
    file, teacher = course.quiz.file, Teacher(course, people)
    found = read_submissions([Path("class")], file)

    for _ in range(MOST_DECISIONS):
        marks = mark_class(file, found, people if course.roster else (), teacher.decisions)
        assert not marks.problems
        assert course.accidents or not marks.reviews, f"A clean class was asked: {marks.reviews[0].text}"
        marked = final_marks_are_true(course, teacher, marks.papers)
        if not marks.reviews:
            break
        teacher.settle_one(marks.reviews, marks.papers)

    assert all(paper.final for paper in marks.papers)
    for student in course.students:
        assert student in marked or not course.has_answers(course.counting_work(student)), f"{student.name} is lost"


def shown_work(course, paper, work):
    """Nobody is asked which of two attempts with the same total counts, so the paper may show either."""
    earned = [paper.marks[each.id].score if each.id in paper.marks else 0 for each in paper.exercises]
    own = (each for each in course.works if each.student is work.student and each.is_for_this_quiz)
    as_good = (each for each in own if course.score(each) == course.score(work))
    return next((each for each in as_good if earned == pytest.approx([*map(float, course.shares(each))])), work)


def final_marks_are_true(course, teacher, papers):
    """Returns the students who have one."""
    marked, out_of = [], sum(question.marks for question in course.quiz.slots)
    for paper in papers:
        students = teacher.students_on(paper)
        if not (paper.final and students):
            continue
        assert len(students) == 1, f"{paper.student.label} is a mixture of {students}"
        [student] = students
        work = course.counting_work(student)
        if not paper.handed_in:
            assert not course.has_answers(work), f"{student.name} is said not to have handed in"
            continue
        assert work, f"{student.name} has a mark for no work"
        assert student not in marked, f"{student.name} has two marks"
        assert paper.student.on_roster == bool(course.roster), f"{student.name} was not found on the roster"
        for exercise, share in zip(paper.exercises, course.shares(shown_work(course, paper, work)), strict=True):
            mark = paper.marks.get(exercise.id)
            earned, written = (mark.score, mark.written) if mark else (0, "")
            assert earned == pytest.approx(float(share)), (
                f"{student.name} has {earned}, not {share}, for {written!r} to {exercise.id}: {exercise.wording}"
            )
        score = course.score(work)
        percent = math.floor(100 * score / out_of + Fraction(1, 2))
        truth = (pytest.approx(float(score)), out_of, percent)
        assert (paper.totals.score, paper.totals.out_of, paper.totals.percent) == truth, (paper.totals, truth)
        marked.append(student)
    return marked
