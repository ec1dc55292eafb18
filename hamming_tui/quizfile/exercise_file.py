"""Exercise files: what their keys mean. docs/exercise-files.md is the user's account of the same."""

import re
from dataclasses import dataclass, field, replace
from importlib import resources
from pathlib import Path

from hamming_tui.disk.reading import read_text, reason
from hamming_tui.engine.bits import MAX_BITS, QUOTES, SPELLINGS, parse_bits, parse_number
from hamming_tui.engine.code import MAX_SIZE_QUESTION, code_for_data, fixed_code
from hamming_tui.engine.convention import CHOICES, DEFAULT, SETTINGS, Convention
from hamming_tui.quizfile.expectation import disagreement, read_expectation
from hamming_tui.quizfile.problems import FileProblems, Problem, Unreadable, report
from hamming_tui.quizfile.variants import ExerciseSet, RandomExercise
from hamming_tui.quizfile.yaml_fields import Fields, keyword
from hamming_tui.quizfile.yaml_tree import MAX_EXERCISES, MAX_MEGABYTES, TOO_MANY_EXERCISES, Node, parse_tree
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted, shortened
from hamming_tui.text.user_text import match_key, one_line
from hamming_tui.tutor.exercise import TASKS, Answer, Exercise

FORMAT_VERSION = 1
MOST_ERRORS = 8
LONGEST_ID = 100

_TASK_KEYS = (*TASKS, "random")
_RANDOM_KEYS = ("count", "data_bits", "errors")
_FILE_KEYS = ("version", "title", "exercises", "sections", *SETTINGS)
_SECTION_KEYS = ("title", "exercises", *SETTINGS)
_EXERCISE_KEYS = (*_TASK_KEYS, "id", "note", "expect", "as", "bits", *_RANDOM_KEYS, *SETTINGS)
_ALL_KEYS = sorted({*_FILE_KEYS, *_EXERCISE_KEYS})
_NONE = dict.fromkeys(("none", "no", "false", "off"), "none")
# A student's words hang on these defaults, so they must never change.
_RANDOM_DATA_BITS, _RANDOM_SIZE_UP_TO, _RANDOM_ERRORS = 8, 128, (0, 1)


@dataclass
class ExerciseFile:
    source: str
    exercises: ExerciseSet
    notes: list[str] = field(default_factory=list)
    expectations: list[tuple[int, Exercise, Answer]] = field(default_factory=list)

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
        title = reader.read_file(parse_tree(text, _ALL_KEYS, reader.problems))
    except Unreadable as stop:
        raise FileProblems(source, [*reader.problems, stop.problem]) from None
    if reader.problems:
        raise FileProblems(source, reader.problems)
    notes = [f"{source}, {note}" for note in reader.notes]
    return ExerciseFile(source, ExerciseSet(title, tuple(reader.entries)), notes, reader.expectations)


def write_starter(path: Path) -> None:
    text = resources.files("hamming_tui.quizfile").joinpath("starter.yaml").read_text("utf-8")
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise InputError(f"{path} already exists, and was left alone. Choose another name.") from None
    except OSError as error:
        raise InputError(f"Cannot write {path}: {reason(error)}.") from None


def _bundled_text() -> str:
    packaged = resources.files("hamming_tui").joinpath("exercises.yaml")
    # In a checkout the one copy stands at the top level; building puts it inside the package.
    return (packaged if packaged.is_file() else Path(__file__).parents[2] / "exercises.yaml").read_text("utf-8")


class _Reader:
    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        self.entries: list[Exercise | RandomExercise] = []
        self.expectations: list[tuple[int, Exercise, Answer]] = []
        self._id_lines: dict[str, int] = {}
        self._number = self._total = 0

    def read_file(self, root: Node) -> str:
        if root.kind == "list":
            self._read_list(root, DEFAULT, "")
            return ""
        if root.kind == "text":
            raise Unreadable(root.line, "Start each exercise on its own line with a dash and a space: '- 0110011'.")
        _require_known_version(root)
        fields = Fields(root, _FILE_KEYS, "the file", self.problems)
        fields.number("version", 1, FORMAT_VERSION)
        convention = _convention(fields, DEFAULT)
        if "exercises" in fields:
            fields.refuse(["sections"], "cannot stand beside 'exercises': move those into a section")
            self._read_list(fields.nodes["exercises"], convention, "")
        if "sections" in fields:
            for section in self._items(fields.nodes["sections"], "sections"):
                self._read_section(section, convention)
        elif "exercises" not in fields:
            fields.fault(root.line, "The file has no 'exercises:' list.")
        return fields.prose("title")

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
        convention, title = _convention(fields, inherited), fields.prose("title")
        if "exercises" in fields:
            self._read_list(fields.nodes["exercises"], convention, title)
        else:
            fields.fault(node.line, "This section has no 'exercises:' list.")

    def _read_list(self, node: Node, convention: Convention | None, section: str) -> None:
        for item in self._items(node, "exercises"):
            if item.kind != "map":
                item = Node("map", item.line, children=[Node("text", item.line, "correct"), item])
            self._read_exercise(Fields(item, _EXERCISE_KEYS, "an exercise", self.problems), convention, section)

    def _read_exercise(self, fields: Fields, inherited: Convention | None, section: str) -> None:
        self._number += 1
        tasks = [key for key in _TASK_KEYS if key in fields]
        if len(tasks) > 1:
            fields.fault(fields.line, f"This exercise has {listing(tasks)}. Start each with its own dash.")
        elif not tasks and fields.sound:
            fields.fault(fields.line, f"This exercise has no task. Give it one of {listing(_TASK_KEYS, 'or')}.")
        convention = _convention(fields, inherited)
        labels = {
            "id": fields.read("id", _parse_id) or str(self._number),
            "section": section,
            "note": fields.prose("note"),
        }
        entry: Exercise | RandomExercise | None = None
        if tasks == ["random"]:
            entry = self._random(fields, convention, labels)
        elif len(tasks) == 1:
            entry = self._fixed(fields, tasks[0], convention, labels)
        self._claim_ids(entry.ids if isinstance(entry, RandomExercise) else [labels["id"]], fields, labels["id"])
        if entry:
            self.entries.append(entry)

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

    def _fixed(
        self, fields: Fields, task: str, convention: Convention | None, labels: dict[str, str]
    ) -> Exercise | None:
        fields.refuse(_RANDOM_KEYS, "goes only with 'random'")
        if task == "size":
            fields.refuse(["as", "bits"], "does not go with 'size'")
        spelling, width = fields.choice("as", SPELLINGS), fields.number("bits", 1, MAX_BITS)
        if spelling is None and "as" in fields:
            return None

        def build(text: str) -> Exercise | None:
            question, asked_as = _question(task, text, spelling or "bits", width)
            if convention is None:
                return None
            exercise = Exercise(task, question, _for_task(task, convention), asked_as=asked_as, **labels)
            if task != "size" and not exercise.code.data_length:
                raise InputError("This word is too short to carry any data.")
            return exercise

        exercise = fields.read(task, build, lists=spelling in (None, "bits"))
        if exercise is None:
            return None
        if exercise.is_decoding and exercise.code.note:
            self.notes.append(Problem(fields.lines[task], exercise.code.note))
        if expected := fields.read("expect", lambda text: read_expectation(exercise, text), lists=True):
            self.expectations.append((fields.lines["expect"], exercise, expected))
        return exercise

    def _random(self, fields: Fields, convention: Convention | None, labels: dict[str, str]) -> RandomExercise | None:
        fields.refuse(["expect", "as", "bits"], "does not go with 'random'")
        task = fields.choice("random", TASKS)
        if task in ("encode", "size"):
            fields.refuse(["errors"], f"does not go with 'random: {task}'")
        count = fields.number("count", 1, MAX_EXERCISES)
        data_bits = fields.number("data_bits", 1, MAX_SIZE_QUESTION if task == "size" else MAX_BITS)
        errors = fields.read("errors", _parse_errors, lists=True) or _RANDOM_ERRORS
        if task is None or convention is None:
            return None
        if task == "size":
            data_bits = data_bits or _RANDOM_SIZE_UP_TO
        else:
            try:
                code = code_for_data(data_bits, convention) if data_bits else fixed_code(convention)
            except InputError as error:
                fields.fault(fields.lines.get("data_bits", fields.line), str(error))
                return None
            code = code or code_for_data(_RANDOM_DATA_BITS, convention)
            data_bits = code.data_length
            if max(errors) > code.length:
                fields.fault(fields.lines["errors"], f"A word of {code.length} bits cannot have {max(errors)} errors.")
            elif task == "correct" and max(errors) > 1 + convention.has_overall:
                caveat = "So many errors can fool this code: the answer is what the checks say, not what was sent."
                self.notes.append(Problem(fields.lines["errors"], caveat))
        return RandomExercise(
            task, _for_task(task, convention), data_bits=data_bits, errors=errors, count=count, **labels
        )


def _require_known_version(root: Node) -> None:
    """Looked at before all else, since a newer file's other keys would only give misleading problems."""
    for key, value in root.pairs:
        number = re.fullmatch(r"([0-9]{1,9})(\.[0-9]+)?", keyword(value.text))
        if keyword(key.text) == "version" and number and float(number[0]) > FORMAT_VERSION:
            message = f"This file is version {number[0]}, and this program reads up to {FORMAT_VERSION}"
            raise Unreadable(key.line, f"{message}: upgrade hamming-tui.")


def _convention(fields: Fields, inherited: Convention | None) -> Convention | None:
    """None if a setting here or further out is at fault, since words cannot be judged against a guess."""
    if not any(key in fields for key in SETTINGS):
        return inherited
    convention, sound = inherited or DEFAULT, inherited is not None
    for key in (key for key in CHOICES if key in fields):
        if value := fields.choice(key, CHOICES[key], _NONE if key == "secded" else None):
            convention = convention.with_choices({key: value})
        else:
            sound = False
    if "checks" in fields:
        laid_out = fields.read("checks", lambda text: _with_checks(convention, text), lists=True)
        return laid_out if sound else None
    return convention if sound else None


def _with_checks(convention: Convention, text: str) -> Convention:
    changed = replace(convention, checks=None if keyword(text) in _NONE else text)
    fixed_code(changed)  # Refuses a layout past the limit.
    return changed


def _for_task(task: str, convention: Convention) -> Convention:
    """How few parity bits serve is a question about no layout in particular."""
    return replace(convention, checks=None) if task == "size" else convention


def _question(task: str, text: str, spelling: str, width: int | None) -> tuple[str, str]:
    """The question, and what it stands for."""
    if task == "size":
        return str(parse_number(text, "'size'", 1, MAX_SIZE_QUESTION)), ""
    if spelling in ("ascii", "utf8") and len(text) > 2 and text[0] in "“‘„" and text[-1] in "”’“":
        text = text[1:-1]
    try:
        bits = parse_bits(text, spelling, width)
    except InputError as error:
        raise InputError(re.sub(r"--as (\w+)", r"as: \1", str(error))) from None
    shown = shortened(one_line(text), 40)
    if spelling == "bits":
        return bits, f"hex {shown.strip(QUOTES)}" if "0x" in text.lower() else ""
    if spelling == "decimal":
        return bits, f"the number {shown.strip(QUOTES)}"
    return bits, f'"{shown}" in {"ASCII" if spelling == "ascii" else "UTF-8"}'


def _parse_id(text: str) -> str:
    name = one_line(text).strip("“”‘’")
    if not 0 < len(name) <= LONGEST_ID:
        raise InputError(f"An id has from 1 to {LONGEST_ID} characters.")
    return name


def _parse_errors(text: str) -> tuple[int, ...]:
    return tuple(parse_number(part, "Each of 'errors'", 0, MOST_ERRORS) for part in text.split(","))
