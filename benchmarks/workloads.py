"""The files and stores that the benchmark measures against."""

from random import Random

from hamming_tui import encode
from hamming_tui.classroom.fingerprints import fingerprint
from hamming_tui.classroom.sheet_names import quiz_sheet_name
from hamming_tui.classroom.sheet_rows import COLUMNS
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


def class_of(folder, students):
    """An exercise file of 40 random exercises, and a folder with a sheet from each student."""
    quiz, sheets = folder / "class.yaml", folder / f"class-{students}"
    sheets.mkdir()
    for name, rows in _answers(quiz, students):
        (sheets / quiz_sheet_name(name, quiz.stem)).write_bytes(write_table([COLUMNS, *rows]).encode())
    return quiz, sheets


def workbook_of(folder, students):
    """The same answers in one workbook, with a row for each student."""
    quiz, path, table = folder / "class.yaml", folder / f"class-{students}.xlsx", []
    for name, rows in _answers(quiz, students):
        header = ["student", *(heading for row in rows for heading in (row[1], f"{row[1]} data"))]
        table.append([name, *(cell for row in rows for cell in row[2:4])])
    path.write_bytes(write_workbook([header, *table]))
    return quiz, path


def _answers(quiz, students):
    quiz.write_text(CLASS_QUIZ, "utf-8")
    rng, exercises = Random(students), load_exercises(quiz).exercises
    for name in (f"Student {number}" for number in range(students)):
        rows = []
        for exercise in exercises.for_student(name):
            answer, code = exercise.solution, exercise.code
            if rng.random() < SHARE_WRONG:
                word = code.flip(exercise.question if answer.data else answer.value, rng.choice(code.positions))
                answer = Answer(word, code.data(word) if answer.data else None)
            asked = exercise.question_cell, "0", "no", quiz.stem, fingerprint(exercise)
            rows.append((name, exercise.id, *exercise.form.cells(answer), *asked))
        yield name, rows


def store_of(folder, answers):
    rng = Random(answers)
    results = (
        Result("drill", f"{number:020x}", "ok", "", 1.0, {rng.choice(list(SKILLS)): rng.random() < 0.8}, ["gave-up"])
        for number in range(answers)
    )
    home = folder / f"home-{answers}"
    History(Learner(Database(home))).merge((Entry(str(at), at, result) for at, result in enumerate(results)), {})
    return home
