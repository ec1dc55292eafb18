"""A quiz joined to the disk: it resumes, saves every answer and all help, and keeps the hand-in up to date."""

import json
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from hamming_tui.classroom.sheets.hand_in import HandIn
from hamming_tui.engine.working import Step
from hamming_tui.progress.history import History
from hamming_tui.progress.learner import HAND_IN, Learner
from hamming_tui.progress.overview import OUTLINE
from hamming_tui.quizfile.exercise_file import ExerciseFile
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.cells import DoubtfulCell, TwoNumberings
from hamming_tui.text.phrases import listing
from hamming_tui.text.user_text import match_key
from hamming_tui.tutor.attempt import Attempt, Remark, Unfinished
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
        self._counted_rows: dict[int, tuple[str, ...]] = {}
        """The cells of the sheet from which each first attempt came."""
        self._take_saved_answers()
        self._reopen_unfinished()
        self._find_changes()
        self.resume(learner.facts_under(_BOOKMARK).get(self.title))

    def reply(self, text: str) -> Remark | None:
        self.catch_up()
        return super().reply(text)

    def hint(self) -> list[Step]:
        self.catch_up()
        return super().hint()

    def advance(self) -> None:
        self.catch_up()
        super().advance()

    def finish(self) -> None:
        self.catch_up()
        super().finish()

    def catch_up(self) -> None:
        """Take in what was done in another window, so that the score is the one that marking will give."""
        if self.hand_in:
            self.hand_in.read_again()
        found = self._take_saved_answers()
        if found:
            self._notify(_answered_elsewhere(found))
        if not self.attempt.grade and not self.is_retry:
            saved = self._saved_unfinished(self.keys[self.index])
            self.attempt.hints = max(self.attempt.hints, saved.hints)
            self.attempt.guided = self.attempt.guided or saved.guided

    def _notify(self, text: str) -> None:
        self._learner.database.notices.append(text)

    def _take_saved_answers(self) -> list[int]:
        """Returns the indices of the exercises whose first attempt was not known here."""
        # The sheet alone says what was handed in: earlier practice on the same words answers nothing.
        return sorted(self._take_rows(self.hand_in) if self.hand_in else self._take_results())

    def _take_rows(self, hand_in: HandIn) -> set[int]:
        found = set()
        for index, rows in hand_in.answered().items():
            for row in rows:
                if row.cells == self._counted_rows.get(index):
                    break
                if attempt := self._restored(index, row.answer, row.data, row.hint_count, row.was_guided):
                    self.firsts.pop(index, None)  # Another window's row may have reached the sheet just before ours.
                    self.restore(index, attempt)
                    self._counted_rows[index] = row.cells
                    found.add(index)
                    break
        return found

    def _take_results(self) -> set[int]:
        found = set()
        open_index = {key: index for index, key in enumerate(self.keys) if index not in self.firsts}
        for result in self._history.quiz_results(list(open_index)):
            index = open_index[result.exercise]
            if attempt := self._restored(index, result.answer, result.data, result.hints, result.guided):
                self.restore(index, attempt)
                found.add(index)
        return found

    def _restored(self, index: int, answer: str, data: str, hints: int, guided: bool) -> Attempt | None:
        """A cell that was damaged since stays where it is, and the question is asked again."""
        exercise = self.exercises[index]
        try:
            given: Answer | None = exercise.form.read_cells(answer, data)
        except TwoNumberings as doubt:
            given = doubt.as_written  # An earlier release wrote the number, and graded it as a position.
        except DoubtfulCell:
            return None
        return Attempt.restored(exercise, given, hints, guided) if given else None

    def _reopen_unfinished(self) -> None:
        begun = set(self._learner.facts_under(self._in_practice))
        if self.hand_in:
            begun.update(self._learner.facts_under(self._in_hand_in))
        for index, key in enumerate(self.keys):
            if key in begun and index not in self.firsts:
                self.reopen(index, self._saved_unfinished(key))

    def _saved_unfinished(self, key: str) -> Unfinished:
        """Help that was taken in practice on the same quiz counts in the hand-in too."""
        practised = _unfinished(self._fact(self._in_practice + key))
        if not self.hand_in:
            return practised
        own = _unfinished(self._fact(self._in_hand_in + key))
        return Unfinished(max(own.hints, practised.hints), own.guided or practised.guided, own.answer)

    def _fact(self, name: str) -> str:
        return self._learner.facts_under(name).get("", "")

    def _find_changes(self) -> None:
        """The saved outline knows the earlier issue, and so does the sheet, which may come from another computer."""
        changed = self.hand_in.outdated() if self.hand_in else set()
        earlier = _keys_in_outline(self._fact(OUTLINE + self.title))
        if not earlier.isdisjoint(self.keys):  # Otherwise it was another quiz with the same title.
            changed.update(index for index, key in enumerate(self.keys) if key not in earlier)
        self.changed = changed.difference(self.firsts)
        if self.changed:
            self._notify(f"This quiz has changed since you worked on it. Please answer {_questions(self.changed)}.")

    def _unfinished_fact(self, unfinished: Unfinished) -> dict[str, str]:
        prefix = self._in_hand_in if self.hand_in else self._in_practice
        return {} if self.is_retry else {prefix + self.keys[self.index]: json.dumps(unfinished)}

    def _progressed(self) -> None:
        if not self.attempt.grade:
            self._learner.remember(self._unfinished_fact(self.attempt.unfinished))

    def _graded(self) -> None:
        super()._graded()
        if self.hand_in and not self.is_retry:
            self._counted_rows[self.index] = self.hand_in.add(self.attempt).cells
        # The help stays on record, so that deleting the sheet does not wipe it out.
        facts = self._unfinished_fact(self.attempt.unfinished._replace(answer=""))
        facts[_BOOKMARK + self.title] = self.keys[self.index]
        if not self._outline_saved:
            outline = [(title, [self.keys[index] for index in indices]) for title, indices in self.sections()]
            facts[OUTLINE + self.title] = json.dumps(outline)
            self._outline_saved = True
        self._results[self.attempt] = result = Result.of(self.attempt, "quiz", self.keys[self.index])
        self._history.save(result, facts)
        self.catch_up()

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
        self.catch_up()
        super()._move(index)
        self._learner.remember({_BOOKMARK + self.title: self.keys[index]})


def _questions(indices: Collection[int]) -> str:
    numbers = listing(index + 1 for index in sorted(indices))
    return f"question {numbers}" if len(indices) == 1 else f"questions {numbers}"


def _answered_elsewhere(indices: list[int]) -> str:
    return f"You answered {_questions(indices)} in another window. Only your first attempt counts."


def _keys_in_outline(text: str) -> set[str]:
    with suppress(ValueError, TypeError):
        return {key for _, keys in json.loads(text) for key in keys}
    return set()


def _unfinished(text: str) -> Unfinished:
    with suppress(ValueError, TypeError, OverflowError):
        hints, guided, answer = json.loads(text)
        return Unfinished(max(0, int(hints)), bool(guided), str(answer))
    return Unfinished()
