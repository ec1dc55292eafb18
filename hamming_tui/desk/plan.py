"""What the teacher's form says, and the ordinary exercise file that it gives."""

import json
import os
import re
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any

from hamming_tui.engine.bits import parse_bits
from hamming_tui.engine.code import fixed_code
from hamming_tui.engine.convention import CHOICES, DEFAULT, Convention
from hamming_tui.quizfile.exercise_file import FORMAT_VERSION, parse_exercises
from hamming_tui.quizfile.problems import FileProblems
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.registry import DEFAULT_TASK, FILE_KINDS, WORD_TASKS
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.text.user_text import match_key, one_line

MOST_OF_A_KIND = 9
"""A tenth would have an id such as 1.10, which a spreadsheet turns into 1.1."""
LONGEST_TITLE = 80
_USUAL_COUNT = 4

Keys = dict[str, str]
"""The keys of one exercise, with their values as YAML."""


def fresh_seed() -> str:
    return os.urandom(4).hex()


@dataclass(frozen=True)
class Plan:
    title: str = ""
    convention: Convention = DEFAULT
    counts: dict[str, int] = field(default_factory=lambda: {DEFAULT_TASK: _USUAL_COUNT})
    """How many questions there are of each kind."""
    same_for_all: bool = False
    data_bits: int = 8
    own_words: str = ""
    instructions: str = ""
    seed: str = field(default_factory=fresh_seed)

    def for_next_quiz(self) -> "Plan":
        """A teacher's next quiz has the same book and shape, with new words."""
        return replace(self, title="", own_words="", seed=fresh_seed())

    def as_json(self) -> dict[str, Any]:
        return asdict(replace(self, convention=DEFAULT)) | {"convention": _convention_keys(self.convention)}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Plan":
        keys = stored["convention"]
        layout = {key: text for key, text in keys.items() if key not in CHOICES}
        convention = DEFAULT.with_layout(**layout).with_choices(keys)
        return replace(cls(**stored), convention=convention)


def exercise_text(plan: Plan) -> str:
    """Raises `InputError`, in the form's words and with no line number, if the plan gives no usable quiz."""
    if not 0 < len(one_line(plan.title)) <= LONGEST_TITLE:
        raise InputError(f"Give the quiz a title, such as Week 3, of up to {LONGEST_TITLE} characters.")
    exercises = [_random_keys(plan, task) for task in FILE_KINDS if plan.counts.get(task)]
    if plan.same_for_all and exercises:
        exercises = [_fixed_keys(exercise) for exercise in _drawn(plan, exercises)]
    exercises += _own_words(plan)
    if not exercises:
        raise InputError("The quiz has no questions yet. Raise the number of one kind.")
    _drawn(plan, exercises)
    return _file_text(plan, exercises)


def samples(plan: Plan) -> dict[str, Exercise]:
    """One question of each kind, to show what the kind asks."""
    one_of_each = replace(plan, counts=dict.fromkeys(FILE_KINDS, 1))
    return {each.task: each for each in _drawn(plan, [_random_keys(one_of_each, task) for task in FILE_KINDS])}


def _random_keys(plan: Plan, task: str) -> Keys:
    keys = {"random": task}
    if plan.counts[task] > 1:
        keys["count"] = str(plan.counts[task])
    if task in WORD_TASKS and not fixed_code(plan.convention):
        keys["data_bits"] = str(plan.data_bits)
    if task == DEFAULT_TASK:
        # Most words should need a repair, and SECDED is there to catch two errors.
        keys["errors"] = "[0, 1, 1, 2]" if plan.convention.has_overall else "[0, 1, 1, 1]"
    return keys


def _fixed_keys(exercise: Exercise) -> Keys:
    """The keys that set this very question. A kind's further keys are named after its fields."""
    keys = {exercise.task: _listed(exercise.question.split(", "))}
    for each in fields(exercise):
        value = getattr(exercise, each.name)
        if each.name in exercise.file_keys and value:
            keys[each.name] = _listed(value) if isinstance(value, tuple) else str(value)
    return keys


def _listed(words: list[str] | tuple[str, ...]) -> str:
    return words[0] if len(words) == 1 else f"[{', '.join(words)}]"


def _own_words(plan: Plan) -> list[Keys]:
    """Each is a word to repair, unless the name of another kind stands before it."""
    tasks = {name: task for task, kind in FILE_KINDS.items() for name in (task, kind.title)}
    exercises = []
    for entry in filter(None, map(one_line, re.split("[,;]", plan.own_words))):
        name = next((name for name in tasks if re.match(rf"{name}[: ]", match_key(entry))), "")
        question = entry[len(name) :].strip(": ")
        # Several whole words with only spaces between them would be read as one long word.
        pieces = question.split()
        several = not name and all(len(piece) > 4 for piece in pieces)
        for word in pieces if several else [question]:
            keys = {tasks.get(name, DEFAULT_TASK): word if word.isdigit() else _text(word)}
            try:
                if not name:
                    parse_bits(word)
                _drawn(plan, [keys])
            except InputError as error:
                raise InputError(f"Your word {quoted(word)} cannot be used. {error}") from None
            exercises.append(keys)
    return exercises


def _drawn(plan: Plan, exercises: list[Keys]) -> list[Exercise]:
    try:
        return parse_exercises(_file_text(plan, exercises), plan.title).exercises.for_student("")
    except FileProblems as faulty:
        raise InputError(faulty.problems[0].message) from None


def _file_text(plan: Plan, exercises: list[Keys]) -> str:
    settings = {"title": plan.title, "instructions": plan.instructions, "seed": plan.seed}
    settings |= _convention_keys(plan.convention)
    lines = ["# An exercise file for hamming-tui. The program works out the answers.", f"version: {FORMAT_VERSION}"]
    lines += [f"{key}: {_text(value)}" for key, value in settings.items() if one_line(value)]
    lines.append("exercises:")
    for keys in exercises:
        lines.append("  - " + "\n    ".join(f"{key}: {value}" for key, value in keys.items()))
    return "\n".join(lines) + "\n"


def _convention_keys(convention: Convention) -> dict[str, str]:
    return {name: getattr(convention, name) for name in CHOICES} | convention.layout_keys


def _text(value: str) -> str:
    """JSON's quoted strings are YAML's too."""
    return json.dumps(one_line(value), ensure_ascii=False)
