"""A quiz joined to the disk: it resumes, saves every answer, and keeps the hand-in up to date."""

import json
from contextlib import suppress
from pathlib import Path

from hamming_tui.classroom.hand_in import HandIn
from hamming_tui.classroom.sheet_rows import read_cells
from hamming_tui.progress.history import History
from hamming_tui.progress.learner import Learner
from hamming_tui.progress.overview import OUTLINE
from hamming_tui.quizfile.exercise_file import ExerciseFile
from hamming_tui.text.errors import InputError
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.mastery import Result
from hamming_tui.tutor.quiz import Quiz

_BOOKMARK = "place:"


class SavedQuiz(Quiz):
    def __init__(self, file: ExerciseFile, learner: Learner, level: str, hand_in: Path | None = None) -> None:
        super().__init__(file.name, file.exercises.for_student(learner.name), level, file.exercises.rules)
        self._learner, self._history = learner, History(learner)
        self._outline_saved = False
        self.hand_in = HandIn(hand_in, learner.name) if hand_in else None
        if self.hand_in:
            # The sheet alone says what was handed in: earlier practice on the same words does not count.
            self.hand_in.resume(self)
        else:
            self._restore_saved_answers()
        self.resume(learner.facts_under(_BOOKMARK).get(self.title))

    def _restore_saved_answers(self) -> None:
        index_of = {key: index for index, key in enumerate(self.keys)}
        for result in self._history.quiz_results(self.keys):
            index = index_of[result.exercise]
            exercise = self.exercises[index]
            with suppress(InputError):
                answer = read_cells(exercise, result.answer, result.data)
                self.restore(index, Attempt.restored(exercise, answer, result.hints, result.guided))

    def _graded(self) -> None:
        super()._graded()
        if self.hand_in and not self.is_retry:
            try:
                self.hand_in.add(self.attempt)
            except InputError as error:
                self._learner.database.notices.append(f"This answer is not handed in yet. {error}")
        facts = {_BOOKMARK + self.title: self.keys[self.index]}
        if not self._outline_saved:
            outline = [(title, [self.keys[index] for index in indices]) for title, indices in self.sections()]
            facts[OUTLINE + self.title], self._outline_saved = json.dumps(outline), True
        self._history.save(Result.of(self.attempt, "quiz", self.keys[self.index]), facts)

    def _move(self, index: int) -> None:
        super()._move(index)
        self._learner.remember({_BOOKMARK + self.title: self.keys[index]})
