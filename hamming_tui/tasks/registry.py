"""Every kind of question, with the skills and the mistakes that they bring."""

from importlib import import_module

from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.mistakes import SHARED_MISTAKES
from hamming_tui.tasks.common.word_exercise import WordExercise

# A module's class has the same name, in capitals: `Encode` in encode.py.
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

KINDS: dict[str, type[Exercise]] = {
    name: getattr(import_module(f"{__package__}.{name}"), name.title().replace("_", "")) for name in _MODULES
}
FILE_KINDS = {name: kind for name, kind in KINDS.items() if kind.in_files}
WORD_TASKS = {name for name, kind in KINDS.items() if issubclass(kind, WordExercise)}
"""The kinds that ask about one word of a Hamming code."""
SKILLS = {
    skill.name: skill
    for skill in sorted({skill for kind in KINDS.values() for skill in kind.skills}, key=lambda skill: skill.order)
}
MISTAKES = SHARED_MISTAKES | {name: mistake for kind in KINDS.values() for name, mistake in kind.mistakes.items()}
DEFAULT_TASK = "correct"
"""What a file asks about a word that stands alone."""
