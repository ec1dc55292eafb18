"""The versions of one quiz: each spelling of a name gives its own random words."""

from dataclasses import replace
from typing import NamedTuple

from hamming_tui.classroom.exercise_labels import ExerciseLabels
from hamming_tui.classroom.fingerprints import paper_code
from hamming_tui.classroom.sheet_rows import Row, place_rows, was_asked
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
        self.labels = ExerciseLabels([exercise.id for exercise in self.sample])
        self.random_ids = self._set.random_ids
        self._by_spelling = {"": self.sample}
        self._codes: dict[str, str] = {}
        self._drawn_again: dict[tuple[str, str, str], list[Exercise]] = {}
        self._random = [entry for entry in self._set.entries if isinstance(entry, RandomExercise)]
        self._entry_ids = {name: entry.id for entry in self._random for name in entry.ids}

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
        return self._entry_ids.get(exercise_id, exercise_id)

    def place(self, rows: list[Row], spelling: str) -> Placed:
        exercises = self.of(spelling)
        placed, unplaced = place_rows(exercises, self.labels, rows)
        strays = []
        for row in unplaced:
            if found := self._renumbered(row, spelling, placed):
                index, as_it_was = found
                exercises = [*exercises[:index], as_it_was, *exercises[index + 1 :]]
                placed.setdefault(index, []).append(row)
            else:
                strays.append(row)
        return Placed(exercises, placed, strays)

    def _renumbered(self, row: Row, spelling: str, taken: dict[int, list[Row]]) -> tuple[int, Exercise] | None:
        """A random exercise's words hang on its id. So one that has moved is drawn again under the row's id."""
        for entry in self._random if row.fingerprint else ():
            old_id = row.exercise if entry.count is None else row.exercise.rpartition(".")[0]
            if old_id == entry.id:
                continue
            if (drawing := (entry.id, old_id, spelling)) not in self._drawn_again:
                self._drawn_again[drawing] = replace(entry, id=old_id).for_student(spelling, self._set.seed)
            for name, exercise in zip(entry.ids, self._drawn_again[drawing], strict=True):
                if exercise.id != row.exercise:
                    continue
                index = self.labels.index(name)
                is_free = index not in taken or taken[index][0].exercise == row.exercise
                if index is not None and is_free and was_asked(exercise.key, row):
                    return index, exercise.changed(id=name)
        return None
