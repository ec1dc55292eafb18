"""A quiz joined to the disk: it resumes, saves every answer and all help, and keeps the hand-in up to date."""

import json
from contextlib import suppress
from pathlib import Path

from hamming_tui.classroom.hand_in import HandIn
from hamming_tui.progress.history import History
from hamming_tui.progress.learner import HAND_IN, Learner
from hamming_tui.progress.overview import OUTLINE
from hamming_tui.quizfile.exercise_file import ExerciseFile
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.cells import DoubtfulCell, TwoNumberings
from hamming_tui.text.user_text import match_key
from hamming_tui.tutor.attempt import Attempt, Unfinished
from hamming_tui.tutor.grading import Past
from hamming_tui.tutor.mastery import Result
from hamming_tui.tutor.quiz import Quiz

_BOOKMARK = "place:"
_UNFINISHED = "unfinished:"


class SavedQuiz(Quiz):
    def __init__(self, file: ExerciseFile, learner: Learner, level: str, hand_in: Path | None = None) -> None:
        super().__init__(file.name, file.exercises.for_student(learner.name), level, file.exercises.rules)
        self._learner, self._history = learner, History(learner)
        self._outline_saved = False
        self._results: dict[Attempt, Result] = {}
        self._in_practice = f"{_UNFINISHED}{json.dumps(match_key(self.title))}:"
        self._in_hand_in = HAND_IN + self._in_practice
        self.hand_in = HandIn(hand_in, learner, self.title, self.exercises) if hand_in else None
        if self.hand_in:
            # The sheet alone says what was handed in: earlier practice on the same words answers nothing.
            for index, row in self.hand_in.answered().items():
                self._restore_cells(index, row.answer, row.data, row.hint_count, row.was_guided)
        else:
            index_of = {key: index for index, key in enumerate(self.keys)}
            for result in self._history.quiz_results(self.keys):
                self._restore_cells(index_of[result.exercise], result.answer, result.data, result.hints, result.guided)
        self._reopen_unfinished()
        self.resume(learner.facts_under(_BOOKMARK).get(self.title))

    def _restore_cells(self, index: int, answer: str, data: str, hints: int, guided: bool) -> None:
        """A cell that was damaged since stays where it is, and the question is asked again."""
        exercise = self.exercises[index]
        try:
            given: Answer | None = exercise.form.read_cells(answer, data)
        except TwoNumberings as doubt:
            given = doubt.as_written  # An earlier release wrote the number, and graded it as a position.
        except DoubtfulCell:
            return
        if given:
            self.restore(index, Attempt.restored(exercise, given, hints, guided))

    def _reopen_unfinished(self) -> None:
        """Help that was taken in practice on the same quiz counts in the hand-in too."""
        practised = self._learner.facts_under(self._in_practice)
        own = self._learner.facts_under(self._in_hand_in) if self.hand_in else practised
        for index, key in enumerate(self.keys):
            if key in own or key in practised:
                saved, before = _unfinished(own.get(key, "")), _unfinished(practised.get(key, ""))
                hints, guided = max(saved.hints, before.hints), saved.guided or before.guided
                self.reopen(index, Unfinished(hints, guided, saved.answer))

    def _unfinished_fact(self, unfinished: Unfinished) -> dict[str, str]:
        prefix = self._in_hand_in if self.hand_in else self._in_practice
        return {} if self.is_retry else {prefix + self.keys[self.index]: json.dumps(unfinished)}

    def _progressed(self) -> None:
        if not self.attempt.grade:
            self._learner.remember(self._unfinished_fact(self.attempt.unfinished))

    def _graded(self) -> None:
        super()._graded()
        if self.hand_in and not self.is_retry:
            self.hand_in.add(self.attempt)
        # The help stays on record, so that deleting the sheet does not wipe it out.
        facts = self._unfinished_fact(self.attempt.unfinished._replace(answer=""))
        facts[_BOOKMARK + self.title] = self.keys[self.index]
        if not self._outline_saved:
            outline = [(title, [self.keys[index] for index in indices]) for title, indices in self.sections()]
            facts[OUTLINE + self.title], self._outline_saved = json.dumps(outline), True
        self._results[self.attempt] = result = Result.of(self.attempt, "quiz", self.keys[self.index])
        self._history.save(result, facts)

    def _found_out(self, attempt: Attempt) -> None:
        guessed = self._results.get(attempt) or self._saved_result(attempt)
        if guessed:
            self._history.amend(guessed, guessed.with_mistakes_of(attempt))

    def _saved_result(self, attempt: Attempt) -> Result | None:
        """For an answer that was given before the quiz was last opened."""
        keys = [self.keys[index] for index, latest in self.latest.items() if latest is attempt]
        return next(reversed(self._history.quiz_results(keys)), None)

    def _past(self) -> Past:
        return self._history.profile().mistakes.weights

    def _move(self, index: int) -> None:
        super()._move(index)
        self._learner.remember({_BOOKMARK + self.title: self.keys[index]})


def _unfinished(text: str) -> Unfinished:
    with suppress(ValueError, TypeError, OverflowError):
        hints, guided, answer = json.loads(text)
        return Unfinished(max(0, int(hints)), bool(guided), str(answer))
    return Unfinished()
