"""How well a student's answers match the random words of one spelling, against how well they match anybody's."""

from functools import cached_property

from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.sheet_rows import Row, earned, read_cells
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.extras import Diagnosed
from hamming_tui.tasks.forms.cells import DoubtfulCell

_STRANGERS = 64
"""Luck is measured on the words of so many names that are nobody's."""
_MOST_ANSWERS = 8
_PLAIN_MATCHES, _LONG_WORD = 5, 7
_RARE, _NEAR = 0.15, 0.7
_RIGHT, _BY_A_WRONG_RULE = 0.99, 0.98
# A model of a student: how often they know the answer, are near it, or write what would suit any words as well.
_KNOWS, _IS_NEAR, _IS_LOST = 0.55, 0.1, 0.35


class Luck:
    def __init__(self, versions: Versions) -> None:
        self._versions = versions
        self._odds: dict[tuple[Entry, str], float] = {}
        self._wrong_answers: dict[int, set[str | None]] = {}
        self._strangers_scores: dict[tuple[int, str, str], list[float]] = {}

    def is_plain(self, entry: Entry, spelling: str) -> bool:
        """Whether so many long words are right that there is no need to measure luck, which takes time."""
        exercises, matches = self._versions.of(spelling), 0
        for index, row in self._random_rows(entry):
            exercise = exercises[index]
            word = exercise.solution.value
            if len(word) >= _LONG_WORD and word.isdigit() and not exercise.form.is_easy_to_guess:
                matches += self._score(exercise, row) > _RIGHT
                if matches == _PLAIN_MATCHES:
                    return True
        return False

    def is_others_work(self, entry: Entry, spelling: str) -> bool:
        """Whether more of the answers look like good work on other words than like work on these."""
        exercises, for_others, for_these = self._versions.of(spelling), 0, 0
        for index, row in self._telling_rows(entry):
            exercise = exercises[index]
            answer = _answer(exercise, row)
            if answer is None or not isinstance(exercise, Diagnosed) or len(answer.value) < _LONG_WORD:
                continue
            if exercise.answers_other_words(answer):
                rules = exercise.predictions(answer)
                for_others += not any(
                    rule.data == answer.data if answer.data else rule.value == answer.value for rule in rules
                )
            elif self._score(exercise, row) > _NEAR:
                for_these += 1
        return for_others > for_these

    def odds(self, entry: Entry, spelling: str) -> float:
        """How much likelier the answers are if they were given to this spelling's words than to unknown ones."""
        if (entry, spelling) not in self._odds:
            odds = 1.0
            for index, row in self._telling_rows(entry):
                score = self._score(self._versions.of(spelling)[index], row)
                chance = self._chance(index, row, score)
                if score > _RIGHT:
                    odds *= _IS_LOST + _KNOWS / chance
                else:
                    odds *= _IS_LOST + (_IS_NEAR / chance if chance <= _RARE else _IS_NEAR)
            self._odds[entry, spelling] = odds
        return self._odds[entry, spelling]

    def hard_misses(self, entry: Entry, spelling: str) -> int:
        """The wrong answers to questions that are seldom right by luck."""
        exercises = self._versions.of(spelling)
        misses = 0
        for index, row in self._telling_rows(entry):
            score = self._score(exercises[index], row)
            words_matter = any(other != score for other in self._on_strangers_words(index, row))
            misses += score < _RIGHT and words_matter and self._kinds_of_answer(index) * _RARE > 1
        return misses

    def _random_rows(self, entry: Entry) -> list[tuple[int, Row]]:
        labels = self._versions.labels
        rows = {index: row for row in entry.answered if (index := labels.index(row.exercise)) is not None}
        return [(index, row) for index, row in rows.items() if labels.ids[index] in self._versions.random_ids]

    def _telling_rows(self, entry: Entry) -> list[tuple[int, Row]]:
        """The longest answers say the most."""
        return sorted(self._random_rows(entry), key=lambda pair: -len(pair[1].written))[:_MOST_ANSWERS]

    def _chance(self, index: int, row: Row, score: float) -> float:
        """The share of strangers' words on which this answer would score as much. It is never quite none."""
        as_good = sum(other >= score for other in self._on_strangers_words(index, row))
        return max(as_good, 0.5) / _STRANGERS

    def _on_strangers_words(self, index: int, row: Row) -> list[float]:
        key = (index, row.answer, row.data)
        if key not in self._strangers_scores:
            self._strangers_scores[key] = [self._score(exercises[index], row) for exercises in self._strangers]
        return self._strangers_scores[key]

    def _score(self, exercise: Exercise, row: Row) -> float:
        """1 for the right answer. A wrong one scores by how plainly it was worked from this exercise's word."""
        answer = _answer(exercise, row)
        if answer is None:
            return 0.0
        marks, right = earned(exercise, answer), exercise.solution.value
        if marks > _RIGHT or len(right) < _LONG_WORD or len(answer.value) != len(right):
            return marks
        if not exercise.form.has_data and answer.value in self._by_wrong_rules(exercise):
            return _BY_A_WRONG_RULE
        same_bits = sum(map(str.__eq__, answer.value, right)) / len(right)
        return _BY_A_WRONG_RULE * (marks + same_bits) / 2

    def _by_wrong_rules(self, exercise: Exercise) -> set[str | None]:
        # The exercises live as long as the versions do, so their identities stay theirs.
        if id(exercise) not in self._wrong_answers:
            rules = exercise.predictions() if isinstance(exercise, Diagnosed) else []
            self._wrong_answers[id(exercise)] = {rule.value for rule in rules}
        return self._wrong_answers[id(exercise)]

    def _kinds_of_answer(self, index: int) -> int:
        return len({exercises[index].solution for exercises in self._strangers})

    @cached_property
    def _strangers(self) -> list[list[Exercise]]:
        return [self._versions.of(f"nobody {number}") for number in range(_STRANGERS)]


def _answer(exercise: Exercise, row: Row) -> Answer | None:
    try:
        return read_cells(exercise, row.answer, row.data)
    except DoubtfulCell as doubt:
        return doubt.likely or doubt.as_written
