"""What happens to single cells. Each function returns whether it could happen in this course."""

import re

from tests.support.simulation.courses import FORMS
from tests.support.simulation.quizzes import KINDS


def _cells(course, *kinds):
    """Each answer that was given to these kinds of question, as its work and its index."""
    slots = course.handed_out.slots
    given = [(work, index) for work in course.works_by_route for index, meant in enumerate(work.meant) if meant]
    return [(work, index) for work, index in given if slots[index].kind in (kinds or KINDS) and index not in work.lost]


def spreadsheet_drops_zeros(course):
    ending = course.rng.choice(["", "", ".0"])
    damaged = False
    for work, index in _cells(course):
        if work.cells[index][1] and not course.has_data_columns:
            continue  # The cell holds both parts, and so is no number.
        for part, text in enumerate(work.cells[index]):
            if text.isdigit() and len(text) < 12:
                work.cells[index][part] = f"{int(text)}{ending}"
                damaged = damaged or work.cells[index][part] != text
    return damaged


def answers_in_other_words(course):
    slots, cells = course.handed_out.slots, _cells(course, "distance", "syndrome", "correct")
    before = [list(work.cells[index]) for work, index in cells]
    for work, index in cells:
        cell, meant = work.cells[index], work.meant[index]
        if slots[index].kind == "distance" and "ask" not in slots[index].keys:
            cell[0] = f"distance {meant.spellings[0]}"
        elif slots[index].kind == "syndrome" and course.quiz.convention.secded == "none":
            # Under SECDED this would be another answer: the syndrome with its overall bit.
            cell[0] = f"0{meant.spellings[0]}"
        elif meant.data.isalpha():
            cell[1] = f"letter {meant.data}"
        elif meant.data and course.route in FORMS:
            cell[:] = f"part 1: {meant.spellings[0].removeprefix('bit ')}; part 2: {meant.data}", ""
    return before != [work.cells[index] for work, index in cells]


def _lose(course, cells, text_for):
    for work, index in course.rng.sample(cells, min(len(cells), course.rng.randint(1, 3))):
        work.cells[index][0] = text_for(work.meant[index].spellings[0])
        work.lost.add(index)
    return bool(cells)


def spreadsheet_rounds_long_words(course):
    cells = [(work, index) for work, index in _cells(course, "encode") if len(work.cells[index][0].lstrip("0b")) > 9]
    return _lose(course, cells, lambda bits: f"{int(bits):.2E}")


def cell_says_something_else(course):
    remarks = ["see my paper", "{} or the other one", "anything but {}", "{}, I mean 77"]
    return _lose(course, _cells(course), lambda answer: course.rng.choice(remarks).format(answer))


def formula_has_no_saved_value(course):
    return _lose(course, _cells(course), lambda answer: "=Z99")


def cells_end_in_a_carriage_return(course):
    for work, index in _cells(course):
        if not re.fullmatch("[0-9.]+", work.cells[index][0]) or course.rng.random() < 0.5:
            work.cells[index][0] += "_x000D_\n"
    return True
