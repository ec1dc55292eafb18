"""Printable worksheets, and their key, as self-contained HTML."""

from importlib import resources
from pathlib import Path

from jinja2 import Environment, FunctionLoader, StrictUndefined

from hamming_tui.files.disk import make_folder, require_replaceable, write_atomically
from hamming_tui.files.exercise_file import ExerciseFile
from hamming_tui.tutor.exercise import Exercise
from hamming_tui.tutor.feedback import short_answer

_SIGNATURE = b'<meta name="generator" content="hamming-tui">'


def write_worksheets(file: ExerciseFile, students: list[str], folder: Path) -> tuple[Path, Path]:
    """The sheets and the key. A student with no name gets a line to write one on."""
    environment = Environment(
        loader=FunctionLoader(_template),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["short_answer"] = short_answer
    shared = [entry for entry in file.exercises.entries if isinstance(entry, Exercise)]
    shared_ids = {exercise.id for exercise in shared}
    papers = [(student, file.exercises.for_student(student)) for student in students]
    own = [(student, [e for e in exercises if e.id not in shared_ids]) for student, exercises in papers]
    make_folder(folder)
    paths = folder / "worksheets.html", folder / "key.html"
    for path in paths:
        require_replaceable(path, _SIGNATURE, "a page that hamming-tui wrote")
    for path in paths:
        page = environment.get_template(path.name).render(title=file.name, papers=papers, shared=shared, own=own)
        write_atomically(path, page)
    return paths


def _template(name: str) -> str:
    return resources.files("hamming_tui.files").joinpath(f"templates/{name}").read_text("utf-8")
