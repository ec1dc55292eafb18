"""The files and stores that the benchmark measures against."""

from pathlib import Path
from random import Random
from typing import NamedTuple

from hamming_tui import encode
from hamming_tui.classroom.sheets.fingerprints import fingerprint
from hamming_tui.classroom.sheets.sheet_names import quiz_sheet_name
from hamming_tui.classroom.sheets.sheet_rows import COLUMNS
from hamming_tui.disk.tables import write_table
from hamming_tui.disk.workbooks import write_workbook
from hamming_tui.progress.database import Database
from hamming_tui.progress.history import Entry, History
from hamming_tui.progress.learner import Learner
from hamming_tui.quizfile.exercise_file import load_exercises
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.registry import SKILLS
from hamming_tui.tutor.mastery import Result

CLASS_QUIZ = "- {random: correct, id: c, count: 30}\n- {random: encode, id: e, count: 10}\n"
SHARE_WRONG = 0.3


def exercise_file(folder, count):
    rng, path = Random(count), folder / f"exercises-{count}.yaml"
    words = (encode(f"{rng.getrandbits(8):08b}") for _ in range(count))
    path.write_text("".join(f"- correct: {word}\n  note: Take your time.\n" for word in words), "utf-8")
    return path


class ClassFiles(NamedTuple):
    students: int
    quiz: Path
    """It has 40 random exercises."""
    sheets: Path
    """A folder with a sheet from each student."""
    workbook: Path
    """The same answers, with a row for each student."""
    doubtful_sheet: Path
    """One more student's, with an answer that needs a review."""


def class_of(folder, students):
    sheets = folder / f"class-{students}"
    files = ClassFiles(students, folder / "class.yaml", sheets, sheets.with_suffix(".xlsx"), folder / "doubtful.csv")
    files.quiz.write_text(CLASS_QUIZ, "utf-8")
    files.sheets.mkdir()
    title, exercises = files.quiz.stem, load_exercises(files.quiz).exercises
    table = [["student"]]
    for exercise in exercises.for_student(""):
        table[0] += [exercise.id, f"{exercise.id} data"]
    rng = Random(students)
    for number in range(students):
        name = f"Student {number}"
        answers = [(each, each.form.cells(_answer(each, rng))) for each in exercises.for_student(name)]
        table.append([name, *(cell for _, cells in answers for cell in cells)])
        (sheets / quiz_sheet_name(name, title)).write_bytes(_sheet(name, title, answers))
    files.workbook.write_bytes(write_workbook(table))
    first = exercises.for_student("Ann Lee")[0]
    files.doubtful_sheet.write_bytes(_sheet("Ann Lee", title, [(first, ("bit 4 or 5", ""))]))
    return files


def _sheet(name, title, answers):
    """`answers` gives each exercise with its two cells."""
    rows = [(name, each.id, *cells, each.question_cell, "0", "no", title, fingerprint(each)) for each, cells in answers]
    return write_table([COLUMNS, *rows]).encode()


def _answer(exercise, rng):
    right, code = exercise.solution, exercise.code
    if rng.random() >= SHARE_WRONG:
        return right
    position = rng.choice(code.positions)
    if not exercise.form.has_data:
        return Answer(code.flip(right.value, position))
    repaired = code.flip(exercise.question, position)
    return Answer(repaired, code.data(repaired))


def store_of(folder, answers):
    rng = Random(answers)
    results = (
        Result("drill", f"{number:020x}", "ok", "", 1.0, {rng.choice(list(SKILLS)): rng.random() < 0.8}, ["gave-up"])
        for number in range(answers)
    )
    home = folder / f"home-{answers}"
    History(Learner(Database(home))).merge((Entry(str(at), at, result) for at, result in enumerate(results)), {})
    return home
