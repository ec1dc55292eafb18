"""The keys of one exercise: which kind of question they set, and which of them belong to that kind."""

from collections.abc import Collection

from hamming_tui.quizfile.convention_keys import CONVENTION_KEYS
from hamming_tui.quizfile.problems import Problem
from hamming_tui.quizfile.yaml_fields import Fields
from hamming_tui.quizfile.yaml_tree import Node
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.registry import FILE_KINDS
from hamming_tui.text.phrases import listing

RANDOM = "random"
_TASK_KEYS = (*FILE_KINDS, RANDOM)
_FIXED_KEYS = dict.fromkeys(("expect", *(key for kind in FILE_KINDS.values() for key in kind.file_keys)))
_RANDOM_KEYS = dict.fromkeys(("count", *(key for kind in FILE_KINDS.values() for key in kind.random_keys)))
EXERCISE_KEYS = (*_TASK_KEYS, "id", "note", "marks", *(_FIXED_KEYS | _RANDOM_KEYS), *CONVENTION_KEYS)


class ExerciseKeys(Fields):
    """Serves the kinds of question as their `FileKeys`."""

    def __init__(self, node: Node, problems: list[Problem], warnings: list[Problem]) -> None:
        super().__init__(node, EXERCISE_KEYS, "an exercise", problems)
        self._warnings = warnings

    def reject(self, key: str, message: str) -> None:
        self.fault(self.lines.get(key, self.line), message)

    def warn(self, key: str, message: str) -> None:
        self._warnings.append(Problem(self.lines.get(key, self.line), message))

    def kind(self) -> type[Exercise] | None:
        """None if there is not exactly one. Keys that belong to other kinds are reported."""
        tasks = [key for key in _TASK_KEYS if key in self]
        if len(tasks) > 1:
            self.fault(self.line, f"This exercise has {listing(tasks)}. Start each with its own dash.")
        elif not tasks and self.sound:
            self.fault(self.line, f"This exercise has no task. Give it one of {listing(_TASK_KEYS, 'or')}.")
        if len(tasks) != 1:
            return None
        return self._random_kind() if tasks == [RANDOM] else self._fixed_kind(FILE_KINDS[tasks[0]])

    def _fixed_kind(self, kind: type[Exercise]) -> type[Exercise]:
        self._refuse_all_but(_FIXED_KEYS, _RANDOM_KEYS, "goes only with 'random'")
        self._refuse_all_but(("expect", *kind.file_keys), _FIXED_KEYS, f"does not go with '{kind.task}'")
        return kind

    def _random_kind(self) -> type[Exercise] | None:
        self._refuse_all_but(_RANDOM_KEYS, _FIXED_KEYS, "does not go with 'random'")
        kind = FILE_KINDS.get(self.choice(RANDOM, FILE_KINDS) or "")
        if kind:
            self._refuse_all_but(("count", *kind.random_keys), _RANDOM_KEYS, f"does not go with 'random: {kind.task}'")
        return kind

    def _refuse_all_but(self, allowed: Collection[str], keys: Collection[str], reason: str) -> None:
        self.refuse([key for key in keys if key in self and key not in allowed], reason)
