"""Exercises that have no ids of their own are numbered afresh when one is deleted or added after hand-out.

Fingerprints mostly show where each answer now belongs. They cannot tell two random exercises of one kind apart, and a
typed sheet has none. Then the teacher is asked which exercise it was.
"""

from typing import NamedTuple

from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import Choice, Doubt
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.sheet_rows import Row, was_asked
from hamming_tui.classroom.sheets.versions import Placed, Versions

_AS_THEY_STAND = Choice("no", "No: go by the numbers as they stand")
_MOST_EXERCISES = 100


class _Change(NamedTuple):
    number: int
    step: int
    """By how much the later numbers moved: -1 after a deletion, and 1 after an addition."""

    @property
    def choice(self) -> Choice:
        if self.step < 0:
            return Choice(f"deleted-{self.number}", f"I deleted what was exercise {self.number}")
        return Choice(f"added-{self.number}", f"I added what is now exercise {self.number}")

    def new_id(self, old_id: str) -> str | None:
        number, dot, part = old_id.partition(".")
        if not number.isdecimal() or len(number) > 6 or int(number) < self.number:
            return old_id
        return None if self.step < 0 and int(number) == self.number else f"{int(number) + self.step}{dot}{part}"


class Renumbering:
    def __init__(self, versions: Versions, entries: list[Entry], docket: Docket) -> None:
        self._versions, self._docket = versions, docket
        ids = list(dict.fromkeys(map(versions.entry_id, versions.labels.ids)))
        numbers = [number for number, name in enumerate(ids, 1) if name == str(number)]
        is_numbered = 0 < len(numbers) == sum(name.isdecimal() for name in ids) <= _MOST_EXERCISES
        deletions = [_Change(number, -1) for number in range(1, len(ids) + 2)]
        self._changes = [*deletions, *(_Change(number, 1) for number in range(1, len(ids) + 1))] if is_numbered else []
        gone = {str(number) for number in range(1, len(ids) + 2)} - set(ids)
        self._with_a_number_too_many = {
            entry.source
            for entry in entries
            if is_numbered and any(not row.fingerprint and row.exercise.partition(".")[0] in gone for row in entry.rows)
        }

    def settle(self, entry: Entry, rows: list[Row], placed: Placed) -> Placed | Doubt:
        """`placed` is what the rows say for themselves, one by one."""
        if entry.source in self._with_a_number_too_many:
            changes = [change for change in self._changes if change.step < 0]
        elif self._versions.random_ids and self._shows_a_change(entry, placed):
            changes = self._changes
        else:
            return placed
        fitting = {change.choice: found for change in changes if (found := self._after(change, rows, entry.spelling))}
        outcomes = {_outcome(found): found for found in fitting.values()}
        if len(outcomes) < 2:
            return next(iter(outcomes.values()), placed)
        text = "The exercises seem to have other numbers than at hand-out. Did you delete or add one?"
        choices = dict.fromkeys([*fitting, _AS_THEY_STAND, *(change.choice for change in changes)])
        review = self._docket.ask("numbers", (self._versions.code(""),), text, choices)
        review.show(f"{entry.location} has the exercises {', '.join(dict.fromkeys(row.exercise for row in rows))}.")
        review.show(f"The exercise file has {', '.join(self._versions.labels.ids)}.")
        return fitting.get(review.chosen, placed) if review.chosen else review.doubt(f"{entry.location}: {text}")

    def _shows_a_change(self, entry: Entry, placed: Placed) -> bool:
        has_moved = any(rows[0].exercise != placed.exercises[index].id for index, rows in placed.rows.items())
        is_lacking = entry.has_every_question and len(placed.rows) < len(placed.exercises)
        return all(row.fingerprint for row in entry.rows) and (has_moved or is_lacking or bool(placed.strays))

    def _after(self, change: _Change, rows: list[Row], spelling: str) -> Placed | None:
        """None if some row does not fit this change."""
        placed = Placed(list(self._versions.of(spelling)), {}, [])
        for row in rows:
            new_id = change.new_id(row.exercise)
            if new_id is None:
                continue
            index = self._versions.labels.index(new_id)
            exercise = None if index is None else self._versions.as_it_was(index, row.exercise, spelling)
            if index is None or exercise is None or (row.fingerprint and not was_asked(exercise.key, row)):
                return None
            placed.exercises[index] = exercise
            placed.rows.setdefault(index, []).append(row)
        return placed


def _outcome(placed: Placed) -> frozenset[tuple[int, str]]:
    return frozenset((index, rows[0].exercise) for index, rows in placed.rows.items())
