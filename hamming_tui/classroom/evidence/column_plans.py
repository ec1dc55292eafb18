"""The ways in which a form's columns could be matched to the exercises, and how well the answers bear each out."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from hamming_tui.classroom.sheets.entries import Sheet
from hamming_tui.classroom.sheets.exercise_labels import is_part_b, says_data, says_only_data
from hamming_tui.classroom.sheets.headings import Heading
from hamming_tui.classroom.sheets.rows_by_student import UNTITLED
from hamming_tui.classroom.sheets.sheet_reader import tidy
from hamming_tui.classroom.sheets.sheet_rows import earned, read_cells
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.disk.workbooks import UNSAVED
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.forms.cells import UNREADABLE, DoubtfulCell
from hamming_tui.tasks.forms.typed import is_blank

_SAMPLE = 12
"""So many of a column's cells are enough to judge it by."""
_ENOUGH_FOR_A_GUESSABLE_ANSWER = 6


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
            self._filled[at] = list(islice(filled, _SAMPLE))
        return self._filled[at]

    def of(self, at: int, index: int) -> Fit:
        if (at, index) not in self._known:
            fates = [_fate(self._versions.of(name)[index], cell) for name, cell in self.filled(at)]
            suited = sum(fate.suited for fate in fates) / max(1, len(fates))
            right = sum(fate.right for fate in fates) / max(1, len(fates))
            self._known[at, index] = Fit(len(fates), suited, right)
        return self._known[at, index]

    def of_plan(self, plan: Plan) -> float:
        """Only for putting the likeliest plan first."""
        answers_at = {use.exercise: at for at, use in plan.items() if not use.is_data}
        fits = [self.of(at, index) for index, at in answers_at.items()]
        data = [(at, use.exercise) for at, use in plan.items() if use.is_data and use.exercise in answers_at]
        earning = [at for at, index in data if self.earns_as_data(at, answers_at[index], index)]
        return sum(fit.suited + fit.right for fit in fits) + len(earning)

    def bear_out(self, plan: Plan) -> bool:
        """Whether each exercise has a column of suitable answers, and some of them are right."""
        fits = [self.of(at, use.exercise) for at, use in plan.items() if not use.is_data]
        filled = [fit for fit in fits if fit.cells]
        if len(fits) < len(self._versions.sample) or any(fit.suited < 0.5 for fit in filled):
            return False
        return not filled or any(fit.right for fit in filled)

    def misfit(self, headings: list[Heading], plan: Plan) -> tuple[Heading, int] | None:
        """A column, and an exercise that it suits better. That may be chance, so it takes two, or a wrong form."""
        exercises = self._versions.sample
        answers = {at: use.exercise for at, use in plan.items() if not use.is_data}
        doing_well = {index for at, index in answers.items() if self.of(at, index).right >= 0.5}
        better: dict[Heading, int] = {}
        for heading in headings:
            index = answers.get(heading.at)
            if index is None or heading.quotes or index in doing_well or not self.filled(heading.at):
                continue
            own = self.of(heading.at, index)
            for other in near(index, len(exercises)):
                fit, is_free = self.of(heading.at, other), other not in doing_well
                has_the_form_of_a_neighbour = abs(other - index) == 1 and own.suited < 0.5 < fit.suited
                if has_the_form_of_a_neighbour and (own.suited == 0 or (is_free and own.cells > 1)):
                    return heading, other
                if is_free and own.suited <= 0.5 and fit.suited > own.suited and fit.right >= 0.5:
                    return heading, other
                may_be_luck = exercises[other].form.is_easy_to_guess and fit.cells < _ENOUGH_FOR_A_GUESSABLE_ANSWER
                if is_free and fit.right > 0.5 and not may_be_luck:
                    better.setdefault(heading, other)
        return next(iter(better.items())) if len(better) > 1 else None

    def earns_as_data(self, at: int, repair_at: int, index: int) -> bool:
        """Whether anybody's repair would earn more with this column as its data."""
        for entry in self._sheet.entries:
            exercise = self._versions.of(entry.person.name)[index]
            repair, data = tidy(entry.cells[repair_at]), tidy(entry.cells[at])
            if data and _likely_score(exercise, repair, data) > _likely_score(exercise, repair, ""):
                return True
        return False


def by_headings(headings: list[Heading], exercises: list[Exercise], indices: Iterable[int | None]) -> Plan:
    """A question's own bits or wording settle a column. For the others, `indices` has what the id or number gives."""
    plan: Plan = {}
    untitled = {heading.at for heading in headings if heading.text.endswith(UNTITLED)}
    pairs = list(zip(headings, indices, strict=True))
    for heading, index in sorted(pairs, key=lambda pair: _turn(pair[0])):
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
            if says_only_data(heading.rest) and heading.at - 1 in untitled and Use(index) not in plan.values():
                plan[heading.at - 1] = Use(index)  # The heading "4 data" says what the one before it was.
            is_second = Use(index) in plan.values() and Use(index, True) not in plan.values()
            plan[heading.at] = Use(index, is_second and says_data(heading.rest))
    return dict(sorted(plan.items()))


def _turn(heading: Heading) -> int:
    """An answer's column is placed before its data's. A "part b" is the data only if no other heading says so."""
    if says_only_data(heading.rest):
        return 1
    return 2 if is_part_b(heading.rest) else 0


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
    matches = []
    for place, heading in enumerate(headings):
        for index in near(plan.get(heading.at, Use(place)).exercise, len(exercises)):
            if heading.at not in data and (fit := fits.of(heading.at, index)).suited >= 0.5:
                worth = 1.5 if exercises[index].form.is_easy_to_guess else 2
                stays = plan.get(heading.at) == Use(index)
                matches.append((fit.suited + worth * fit.right, stays, -abs(place - index), heading.at, index))
    found: Plan = {}
    for *_, at, index in sorted(matches, reverse=True):
        if at not in found and Use(index) not in found.values():
            found[at] = Use(index)
    # Data stays with the column beside which it was given.
    data_at = {use.exercise: at for at, use in data.items()}
    for at, use in list(found.items()):
        if at in plan and plan[at].exercise in data_at and exercises[use.exercise].form.has_data:
            found[data_at[plan[at].exercise]] = Use(use.exercise, True)
    # Columns that are still empty take the exercises that are left, so the plan holds when somebody fills them.
    empty = [heading.at for heading in headings if heading.at in plan.keys() - data and not fits.filled(heading.at)]
    left = [Use(index) for index in range(len(exercises)) if Use(index) not in found.values()]
    if len(empty) == len(left):
        found.update(zip(empty, left, strict=True))
    return dict(sorted(found.items()))


def near(index: int, count: int) -> range:
    """The exercises that a column is held against: in a long quiz, only its neighbours."""
    reach = count if count <= 16 else 3
    return range(max(0, index - reach), min(count, index + reach + 1))


def is_right(exercise: Exercise, answer: str, data: str) -> bool:
    return _likely_score(exercise, answer, data) > 0.99


def _likely_score(exercise: Exercise, answer_cell: str, data_cell: str) -> float:
    answer: Answer | None
    try:
        answer = read_cells(exercise, answer_cell, data_cell)
    except DoubtfulCell as doubt:
        answer = doubt.likely or doubt.as_written
    return earned(exercise, answer) if answer else 0.0


def _fate(exercise: Exercise, cell: str) -> Fit:
    """The fit of one cell. One that a spreadsheet may have damaged is half suited."""
    if cell.startswith(UNSAVED):
        return Fit(1, suited=0.5, right=0)
    try:
        answer, suited = read_cells(exercise, cell, ""), 1.0
    except DoubtfulCell as doubt:
        if doubt.likely is None:
            return Fit(1, suited=0 if doubt.cause == UNREADABLE else 0.5, right=0)
        answer, suited = doubt.likely, 0.5
    given, right = answer.value, exercise.solution.value
    if given.isdigit() and right.isdigit() and abs(len(given) - len(right)) > 1:
        return Fit(1, suited=0, right=0)
    if earned(exercise, answer) > 0.5:
        return Fit(1, suited=1, right=1)
    return Fit(1, suited, right=0)
