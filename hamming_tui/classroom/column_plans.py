"""The ways in which a form's columns could be matched to the exercises, and how well the answers bear each out."""

from collections.abc import Iterable
from typing import NamedTuple

from hamming_tui.classroom.answer_sheets import tidy
from hamming_tui.classroom.entries import Sheet
from hamming_tui.classroom.exercise_labels import says_data, says_only_data
from hamming_tui.classroom.headings import Heading
from hamming_tui.classroom.sheet_rows import earned, read_cells
from hamming_tui.classroom.versions import Versions
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.forms.cells import UNREADABLE, DoubtfulCell
from hamming_tui.tasks.forms.typed import is_blank

_SAMPLE = 12
"""So many of a column's cells are enough to judge it by."""


class Use(NamedTuple):
    """What a column holds: the answer to the exercise of this index, or its data."""

    exercise: int
    is_data: bool = False


Plan = dict[int, Use]
"""By the place of the column."""


class Fit(NamedTuple):
    """How the cells of a column would fare as answers to one exercise."""

    cells: int
    suited: float
    """The share that have the form of such an answer."""
    right: float
    """The share that would earn most of its marks."""


class Fits:
    def __init__(self, sheet: Sheet, versions: Versions) -> None:
        self._sheet, self._versions = sheet, versions
        self._known: dict[tuple[int, int], Fit] = {}
        self._filled: dict[int, list[tuple[str, str]]] = {}

    def filled(self, at: int) -> list[tuple[str, str]]:
        """Some of the column's cells that are not blank, each after its student's name."""
        if at not in self._filled:
            cells = ((entry.person.name, tidy(entry.cells[at])) for entry in self._sheet.entries)
            filled = (pair for pair in cells if not is_blank(pair[1]))
            self._filled[at] = [pair for pair, _ in zip(filled, range(_SAMPLE), strict=False)]
        return self._filled[at]

    def of(self, at: int, index: int) -> Fit:
        if (at, index) not in self._known:
            fates = [_fate(self._versions.of(name)[index], cell) for name, cell in self.filled(at)]
            suited, right = (sum(fate[part] for fate in fates) / max(1, len(fates)) for part in (0, 1))
            self._known[at, index] = Fit(len(fates), suited, right)
        return self._known[at, index]

    def of_plan(self, plan: Plan) -> float:
        """Only for putting the likeliest plan first."""
        fits = [self.of(at, use.exercise) for at, use in plan.items() if not use.is_data]
        return sum(fit.suited + fit.right for fit in fits)


def by_headings(headings: list[Heading], exercises: list[Exercise], indices: Iterable[int | None]) -> Plan:
    """A question's own bits or wording settle a column. For the others, `indices` has what the id or number gives."""
    plan: Plan = {}
    pairs = list(zip(headings, indices, strict=True))
    for heading, index in sorted(pairs, key=lambda pair: says_only_data(pair[0].rest)):
        if heading.quotes and index not in heading.quotes:
            unanswered = [each for each in heading.quotes if Use(each) not in plan.values()]
            index = (unanswered or heading.quotes)[0]
        if index is None and heading.at - 1 in plan and says_data(heading.rest) and not heading.number:
            before = plan[heading.at - 1]
            repair = exercises[before.exercise]
            # After an exercise called "a", the heading "b" is that of another exercise, and not a second part.
            is_next_letter = repair.id.lower() == "a" and heading.rest.startswith("b")
            if repair.form.has_data and not (before.is_data or is_next_letter):
                index = before.exercise
        if index is not None:
            is_second = Use(index) in plan.values() and Use(index, True) not in plan.values()
            plan[heading.at] = Use(index, says_only_data(heading.rest) or (is_second and says_data(heading.rest)))
            if plan[heading.at].is_data and not is_second:
                plan[heading.at] = Use(index)
    return dict(sorted(plan.items()))


def in_order(headings: list[Heading], exercises: list[Exercise], data_apart: bool = False) -> Plan:
    """With `data_apart`, each repair takes the next column for its data, whatever that is called."""
    plan: Plan = {}
    index = -1
    for heading in headings:
        wants_data = index >= 0 and exercises[index].form.has_data and Use(index, True) not in plan.values()
        if wants_data and (data_apart or says_only_data(heading.rest)):
            plan[heading.at] = Use(index, True)
        elif index + 1 < len(exercises):
            index += 1
            plan[heading.at] = Use(index)
        else:
            break
    return plan


def by_answers(headings: list[Heading], exercises: list[Exercise], fits: Fits, plan: Plan) -> Plan:
    """Each column goes to the exercise whose answers it holds. The best matches are made first."""
    data = {at: use for at, use in plan.items() if use.is_data}
    matches = [
        (fit.suited + 2 * fit.right, plan.get(heading.at) == Use(index), -abs(place - index), heading.at, index)
        for place, heading in enumerate(headings)
        for index in near(plan.get(heading.at, Use(place)).exercise, len(exercises))
        if heading.at not in data and (fit := fits.of(heading.at, index)).suited >= 0.5
    ]
    found: Plan = {}
    for *_, at, index in sorted(matches, reverse=True):
        if at not in found and Use(index) not in found.values():
            found[at] = Use(index)
    # Data stays with the column beside which it was given.
    for at, use in data.items():
        answer_at = next(other for other in plan if plan[other] == Use(use.exercise))
        if answer_at in found and exercises[found[answer_at].exercise].form.has_data:
            found[at] = Use(found[answer_at].exercise, True)
    return dict(sorted(found.items()))


def near(index: int, count: int) -> range:
    """The exercises that a column is held against: in a long quiz, only its neighbours."""
    reach = count if count <= 16 else 3
    return range(max(0, index - reach), min(count, index + reach + 1))


def _fate(exercise: Exercise, cell: str) -> tuple[float, float]:
    """Whether the cell has the form of an answer to the exercise, and whether it is more right than wrong."""
    try:
        answer, suited = read_cells(exercise, cell, ""), 1.0
    except DoubtfulCell as doubt:
        if doubt.likely is None:
            return (0.0 if doubt.cause == UNREADABLE else 0.5), 0.0
        answer, suited = doubt.likely, 0.5
    given, right = answer.value, exercise.solution.value
    if given.isdigit() and right.isdigit() and abs(len(given) - len(right)) > 1:
        return 0.0, 0.0
    is_right = earned(exercise, answer) > 0.5
    return (1.0, 1.0) if is_right else (suited, 0.0)
