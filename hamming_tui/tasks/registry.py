"""Every kind of question, with the skills and the mistakes that they bring."""

from importlib import import_module

from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.extras import Diagnosed, Drilled
from hamming_tui.tasks.base.mistakes import SHARED_MISTAKES
from hamming_tui.tasks.common.word_exercise import WordExercise

# A module's class has the same name, with capitals: `CheckBits` in check_bits.py.
_MODULES = (
    "correct",
    "detect",
    "encode",
    "size",
    "data",
    "check_bits",
    "syndrome",
    "covers",
    "distance",
    "nearest",
)
_IN_DRILLS_ONLY = ("data",)


def _kind_in(module: str) -> type[Exercise]:
    kind: type[Exercise] = getattr(import_module(f"{__package__}.{module}"), module.title().replace("_", ""))
    return kind


KINDS = {kind.task: kind for kind in map(_kind_in, _MODULES)}
FILE_KINDS = {task: kind for task, kind in KINDS.items() if task not in _IN_DRILLS_ONLY}
WORD_TASKS = {task for task, kind in KINDS.items() if issubclass(kind, WordExercise)}
"""The kinds that ask about one word of a Hamming code."""
DRILLED_KINDS = [kind for kind in KINDS.values() if issubclass(kind, Drilled)]
_EVERY_SKILL = {skill for kind in DRILLED_KINDS for skill in kind.skills}
SKILLS = {skill.name: skill for skill in sorted(_EVERY_SKILL, key=lambda skill: skill.order)}
_DIAGNOSED_KINDS = [kind for kind in KINDS.values() if issubclass(kind, Diagnosed)]
MISTAKES = SHARED_MISTAKES | {name: mistake for kind in _DIAGNOSED_KINDS for name, mistake in kind.mistakes.items()}
DEFAULT_TASK = "correct"
"""What a file asks about a word that stands alone."""
