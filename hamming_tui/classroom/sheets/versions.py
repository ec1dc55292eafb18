"""The versions of one quiz: each spelling of a name gives its own random words."""

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from hamming_tui.classroom.sheets.exercise_labels import ExerciseLabels
from hamming_tui.classroom.sheets.fingerprints import fingerprint, paper_code
from hamming_tui.classroom.sheets.sheet_rows import Row, place_rows, was_asked
from hamming_tui.quizfile.exercise_file import ExerciseFile
from hamming_tui.quizfile.variants import RandomExercise
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.user_text import match_key


class Placed(NamedTuple):
    """Some rows, held against one version."""

    exercises: list[Exercise]
    rows: dict[int, list[Row]]
    """By the index of their exercise."""
    strays: list[Row]


class Versions:
    def __init__(self, file: ExerciseFile) -> None:
        self.title, self._set = file.name, file.exercises
        self.sample = self._set.for_student("")
        """The questions of a worksheet with no name. The fixed ones are everybody's."""
        without_data = {exercise.id for exercise in self.sample if not exercise.form.has_data}
        self.labels = ExerciseLabels([exercise.id for exercise in self.sample], without_data)
        self.random_ids = self._set.random_ids
        self._by_spelling = {"": self.sample}
        self._codes: dict[str, str] = {}
        self._drawn_again: dict[tuple[str, str, str], list[Exercise]] = {}
        self._may_have_had: dict[str, list[int]] = {}
        self._random = {
            name: each for each in self._set.entries if isinstance(each, RandomExercise) for name in each.ids
        }

    def of(self, spelling: str) -> list[Exercise]:
        key = match_key(spelling) if self.random_ids else ""
        if key not in self._by_spelling:
            self._by_spelling[key] = self._set.for_student(spelling)
        return self._by_spelling[key]

    def code(self, spelling: str) -> str:
        if spelling not in self._codes:
            self._codes[spelling] = paper_code(self.of(spelling))
        return self._codes[spelling]

    def entry_id(self, exercise_id: str) -> str:
        """The id in the file: `c` for `c.3`, the third of several random exercises."""
        return self._random[exercise_id].id if exercise_id in self._random else exercise_id

    @cached_property
    def sample_fingerprints(self) -> dict[str, tuple[str, ...]]:
        """By the id in the file."""
        found: dict[str, list[str]] = {}
        for exercise in self.sample:
            found.setdefault(self.entry_id(exercise.id), []).append(fingerprint(exercise))
        return {name: tuple(fingerprints) for name, fingerprints in found.items()}

    def place(self, rows: list[Row], spelling: str) -> Placed:
        exercises = self.of(spelling)
        placed, unplaced = place_rows(exercises, self.labels, rows, self.random_ids)
        strays = []
        for row in unplaced:
            if found := self._renumbered(row, spelling, placed):
                index, as_it_was = found
                exercises = [*exercises[:index], as_it_was, *exercises[index + 1 :]]
                placed.setdefault(index, []).append(row)
            else:
                strays.append(row)
        return Placed(exercises, placed, strays)

    def as_it_was(self, index: int, old_id: str, spelling: str) -> Exercise | None:
        """A random exercise's words hang on its id. So one that has moved is drawn again under the id that it had."""
        exercise = self.of(spelling)[index]
        entry = self._random.get(exercise.id)
        if entry is None or old_id == exercise.id:
            return exercise
        drawing = (entry.id, old_id if entry.count is None else old_id.rpartition(".")[0], spelling)
        if drawing not in self._drawn_again:
            self._drawn_again[drawing] = replace(entry, id=drawing[1]).for_student(spelling, self._set.seed)
        drawn = self._drawn_again[drawing][entry.ids.index(exercise.id)]
        return drawn.changed(id=exercise.id) if drawn.id == old_id else None

    def may_have_had(self, old_id: str) -> list[int]:
        """The indices of the random exercises that may have had this id at hand-out."""
        if old_id not in self._may_have_had:
            part = old_id.rpartition(".")[2]
            self._may_have_had[old_id] = [
                index
                for index, name in enumerate(self.labels.ids)
                if (entry := self._random.get(name))
                and (entry.count is None or name.endswith(f".{part}"))
                and not self._keeps_its_id(entry)
            ]
        return self._may_have_had[old_id]

    def _keeps_its_id(self, entry: RandomExercise) -> bool:
        """An exercise whose number is written in the file keeps it, whatever is deleted."""
        return entry.id.isdecimal() and self._set.entries[int(entry.id) - 1 : int(entry.id)] != (entry,)

    def _renumbered(self, row: Row, spelling: str, taken: dict[int, list[Row]]) -> tuple[int, Exercise] | None:
        for index in self.may_have_had(row.exercise) if row.fingerprint else ():
            is_free = index not in taken or taken[index][0].exercise == row.exercise
            if is_free and not self._would_pass_others(row, index, taken):
                exercise = self.as_it_was(index, row.exercise, spelling)
                if exercise and was_asked(exercise.key, row):
                    return index, exercise
        return None

    def _would_pass_others(self, row: Row, index: int, taken: dict[int, list[Row]]) -> bool:
        """Deleting or adding an exercise never moves another past one that kept its number."""
        old_number = row.exercise.partition(".")[0]
        new_number = self.entry_id(self.labels.ids[index])
        if not (old_number.isdecimal() and new_number.isdecimal() and len(old_number) < 7):
            return False
        low, high = sorted((int(old_number), int(new_number)))
        kept = (
            self.entry_id(rows[0].exercise) for at, rows in taken.items() if rows[0].exercise == self.labels.ids[at]
        )
        return any(number.isdecimal() and low < int(number) < high for number in kept)
