"""Exercise files: what their keys mean. docs/exercise-files.md is the user's account of the same."""

import re
from dataclasses import dataclass, field, replace
from importlib import resources
from pathlib import Path

from hamming_tui.disk.reading import read_text
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.quizfile.convention_keys import CONVENTION_KEYS, notation_warning, read_convention
from hamming_tui.quizfile.exercise_keys import EXERCISE_KEYS, RANDOM, ExerciseKeys
from hamming_tui.quizfile.expectation import disagreement
from hamming_tui.quizfile.problems import FileProblems, Problem, Unreadable, report
from hamming_tui.quizfile.variants import ExerciseSet, Labels, RandomExercise
from hamming_tui.quizfile.yaml_fields import Fields, keyword
from hamming_tui.quizfile.yaml_tree import MAX_EXERCISES, MAX_MEGABYTES, TOO_MANY_EXERCISES, Node, parse_tree
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.registry import DEFAULT_TASK
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.text.user_text import match_key, one_line
from hamming_tui.tutor.round_plan import LEVELS, QuizRules

FORMAT_VERSION = 1
LONGEST_ID = 100
MOST_MARKS = 1000

_FILE_KEYS = ("version", "title", "instructions", "seed", "level", "hints", "exercises", "sections", *CONVENTION_KEYS)
_SECTION_KEYS = ("title", "exercises", *CONVENTION_KEYS)
_YES_OR_NO = dict.fromkeys(("true", "on", "allowed"), "yes") | dict.fromkeys(("false", "off", "none"), "no")
_ALL_KEYS = sorted({*_FILE_KEYS, *EXERCISE_KEYS})


@dataclass
class ExerciseFile:
    source: str
    exercises: ExerciseSet
    notes: list[str] = field(default_factory=list)
    """All that a person should be told on opening it, the warnings included."""
    expectations: list[tuple[int, Exercise, Answer]] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.exercises.title or one_line(Path(self.source).stem)

    def disagreements(self) -> list[Problem]:
        found = ((line, disagreement(exercise, expected)) for line, exercise, expected in self.expectations)
        return [Problem(line, message) for line, message in found if message]


def load_exercises(path: Path | None, encoding: str | None = None) -> ExerciseFile:
    """The file at `path`, or the bundled one."""
    if path is None:
        return parse_exercises(_bundled_text(), "exercises.yaml")
    text = read_text(path, MAX_MEGABYTES, encoding)
    loaded = parse_exercises(text.content, str(path))
    loaded.notes[:0] = text.notes
    return loaded


def parse_exercises(text: str, source: str) -> ExerciseFile:
    reader = _Reader()
    try:
        exercises = reader.read_file(parse_tree(text, _ALL_KEYS, reader.problems))
    except Unreadable as stop:
        raise FileProblems(source, [*reader.problems, stop.problem]) from None
    if reader.problems:
        raise FileProblems(source, reader.problems)
    notes = [f"{source}, {note}" for note in reader.warnings]
    return ExerciseFile(source, exercises, notes, reader.expectations, reader.warnings)


def _bundled_text() -> str:
    packaged = resources.files("hamming_tui").joinpath("exercises.yaml")
    # In a checkout the one copy stands at the top level; building puts it inside the package.
    return (packaged if packaged.is_file() else Path(__file__).parents[2] / "exercises.yaml").read_text("utf-8")


class _Reader:
    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.entries: list[Exercise | RandomExercise] = []
        self.expectations: list[tuple[int, Exercise, Answer]] = []
        self._id_lines: dict[str, int] = {}
        self._convention_lines: dict[Convention | None, int] = {}
        """Where each convention was set, until an exercise uses it."""
        self._number = self._total = 0

    def read_file(self, root: Node) -> ExerciseSet:
        if root.kind == "list":
            self._read_list(root, DEFAULT, "")
            return ExerciseSet("", tuple(self.entries))
        if root.kind == "text":
            raise Unreadable(root.line, "Start each exercise on its own line with a dash and a space: '- 0110011'.")
        _require_known_version(root)
        fields = Fields(root, _FILE_KEYS, "the file", self.problems)
        fields.number("version", 1, FORMAT_VERSION)
        convention = self._read_convention(fields, DEFAULT)
        if "exercises" in fields:
            fields.refuse(["sections"], "cannot stand beside 'exercises': move those into a section")
            self._read_list(fields.nodes["exercises"], convention, "")
        if "sections" in fields:
            for section in self._items(fields.nodes["sections"], "sections"):
                self._read_section(section, convention)
        elif "exercises" not in fields:
            fields.fault(root.line, "The file has no 'exercises:' list.")
        hints = fields.choice("hints", ("yes", "no"), _YES_OR_NO) != "no"
        rules = QuizRules(fields.prose("instructions", keep_lines=True), fields.choice("level", LEVELS), hints)
        return ExerciseSet(fields.prose("title"), tuple(self.entries), fields.prose("seed"), rules)

    def _read_convention(self, fields: Fields, inherited: Convention | None) -> Convention | None:
        convention = read_convention(fields, inherited)
        if lines := [fields.lines[key] for key in CONVENTION_KEYS if key in fields]:
            self._convention_lines[convention] = lines[-1]
        return convention

    def _items(self, node: Node, what: str) -> list[Node]:
        if node.kind == "list" and node.children:
            return node.children
        report(self.problems, node.line, f"A list of {what} is wanted here, each starting with a dash and a space.")
        return []

    def _read_section(self, node: Node, inherited: Convention | None) -> None:
        if node.kind != "map":
            report(self.problems, node.line, "A section needs a 'title:' and an 'exercises:' list.")
            return
        fields = Fields(node, _SECTION_KEYS, "a section", self.problems)
        convention, title = self._read_convention(fields, inherited), fields.prose("title")
        if "exercises" in fields:
            self._read_list(fields.nodes["exercises"], convention, title)
        else:
            fields.fault(node.line, "This section has no 'exercises:' list.")

    def _read_list(self, node: Node, convention: Convention | None, section: str) -> None:
        for item in self._items(node, "exercises"):
            if item.kind != "map":
                item = Node("map", item.line, children=[Node("text", item.line, DEFAULT_TASK), item])
            self._read_exercise(ExerciseKeys(item, self.problems, self.warnings), convention, section)

    def _read_exercise(self, keys: ExerciseKeys, inherited: Convention | None, section: str) -> None:
        self._number += 1
        kind = keys.kind()
        # Under a convention that is at fault, the default stands in, so that the exercise's own faults are listed.
        convention = self._read_convention(keys, inherited) or DEFAULT
        line = self._convention_lines.pop(convention, None)
        if line and (warning := notation_warning(convention)):
            self.warnings.append(Problem(line, warning))
        own_id = keys.read("id", _parse_id) or str(self._number)
        note, marks = keys.prose("note", keep_lines=True), keys.read("marks", _parse_marks) or 1
        labels = Labels(section=section, note=note, marks=marks)
        ids = [own_id]
        if kind and RANDOM in keys:
            count, recipe = keys.number("count", 1, MAX_EXERCISES), kind.recipe(keys, convention)
            if recipe:
                random = RandomExercise(kind.task, recipe, own_id, count, labels)
                self.entries.append(random)
                ids = random.ids
        elif kind and (exercise := kind.from_file(keys, convention)):
            exercise = replace(exercise, id=own_id, **labels)
            self.entries.append(exercise)
            if expected := keys.read("expect", exercise.form.read_expected, lists=True):
                self.expectations.append((keys.lines["expect"], exercise, expected))
        self._claim_ids(ids, keys, own_id)

    def _claim_ids(self, ids: list[str], fields: Fields, own: str) -> None:
        self._total += len(ids)
        if self._total > MAX_EXERCISES:
            raise Unreadable(fields.line, TOO_MANY_EXERCISES)
        keys = {match_key(name): name for name in (own, *ids)}
        line = fields.lines.get("id", fields.line)
        if taken := next((key for key in keys if key in self._id_lines), None):
            advice = "An exercise without an id has its number in the file as its id."
            fields.fault(
                line, f"The id {quoted(keys[taken])} is already used on line {self._id_lines[taken]}. {advice}"
            )
        self._id_lines.update(dict.fromkeys(keys, line))


def _require_known_version(root: Node) -> None:
    """Looked at before all else, since a newer file's other keys would only give misleading problems."""
    for key, value in root.pairs:
        number = re.fullmatch(r"([0-9]{1,9})(\.[0-9]+)?", keyword(value.text))
        if keyword(key.text) == "version" and number and float(number[0]) > FORMAT_VERSION:
            message = f"This file is version {number[0]}, and this program reads up to {FORMAT_VERSION}"
            raise Unreadable(key.line, f"{message}: upgrade hamming-tui.")


def _parse_id(text: str) -> str:
    name = one_line(text).strip("“”‘’")
    if not 0 < len(name) <= LONGEST_ID:
        raise InputError(f"An id has from 1 to {LONGEST_ID} characters.")
    return name


def _parse_marks(text: str) -> float:
    number = re.fullmatch(r"([0-9]{1,4}([.,][0-9]{1,2})?)( marks?| points?)?", keyword(text))
    marks = float(number[1].replace(",", ".")) if number else 0.0
    if not 0 < marks <= MOST_MARKS:
        raise InputError(f"'marks' must be a number above 0 and up to {MOST_MARKS:,}, not {quoted(text)}.")
    return int(marks) if marks.is_integer() else marks
