"""Printable worksheets and their key, as self-contained HTML, and a sheet to type the answers into."""

from importlib import resources
from itertools import count
from pathlib import Path

from jinja2 import Environment, FunctionLoader, StrictUndefined

from hamming_tui.classroom.answer_sheets import COLUMNS
from hamming_tui.disk.tables import write_table
from hamming_tui.disk.writing import make_folder, require_replaceable, write_atomically
from hamming_tui.quizfile.exercise_file import ExerciseFile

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
    random_ids = file.exercises.random_ids
    papers = [(student, file.exercises.for_student(student)) for student in students]
    shared = [exercise for exercise in papers[0][1] if exercise.id not in random_ids]
    own = [(student, [e for e in exercises if e.id in random_ids]) for student, exercises in papers]
    make_folder(folder)
    paths = folder / "worksheets.html", folder / "key.html"
    for path in paths:
        require_replaceable(path, _SIGNATURE, "a page that hamming-tui wrote")
    for path in paths:
        page = environment.get_template(path.name).render(title=file.name, papers=papers, shared=shared, own=own)
        write_atomically(path, page)
    return paths


def write_blank_sheet(file: ExerciseFile, students: list[str], folder: Path) -> Path:
    """A row for each student and exercise. An earlier sheet that differs may hold answers, and is left alone."""
    rows = [(name, e.id, "", "", e.question_cell) for name in students for e in file.exercises.for_student(name)]
    text = write_table([COLUMNS[:5], *rows])
    paths = (folder / f"answers{f'-{number}' if number > 1 else ''}.csv" for number in count(1))
    path = next(path for path in paths if not path.exists() or _holds(path, text.encode("utf-8-sig")))
    write_atomically(path, text, "utf-8-sig")
    return path


def _holds(path: Path, content: bytes) -> bool:
    try:
        return path.read_bytes() == content
    except OSError:
        return False


def _template(name: str) -> str:
    return resources.files("hamming_tui.classroom").joinpath(f"templates/{name}").read_text("utf-8")
