"""The files and stores that the benchmark measures against."""

from random import Random

from hamming_tui import encode
from hamming_tui.classroom.answer_sheets import COLUMNS
from hamming_tui.classroom.hand_in import sheet_name
from hamming_tui.classroom.sheet_rows import question_cell
from hamming_tui.disk.tables import write_table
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
    rng, quiz, sheets = Random(students), folder / "class.yaml", folder / f"class-{students}"
    quiz.write_text(CLASS_QUIZ, "utf-8")
    sheets.mkdir()
    exercises = load_exercises(quiz).exercises
    for name in (f"Student {number}" for number in range(students)):
        rows = [COLUMNS]
        for exercise in exercises.for_student(name):
            answer, code = exercise.solution, exercise.code
            if rng.random() < SHARE_WRONG:
                start = exercise.question if exercise.is_decoding else answer.value
                word = code.flip(start, rng.choice(code.positions))
                answer = Answer(word, code.data(word) if exercise.is_decoding else None)
            rows.append((name, exercise.id, *exercise.cells(answer), question_cell(exercise), 0))
        (sheets / sheet_name(name)).write_bytes(write_table(rows).encode())
    return quiz, sheets


def store_of(folder, answers):
    rng = Random(answers)
    results = (
        Result("drill", f"{number:020x}", "ok", "", 1.0, {rng.choice(list(SKILLS)): rng.random() < 0.8}, ["gave-up"])
        for number in range(answers)
    )
    home = folder / f"home-{answers}"
    History(Learner(Database(home))).merge((Entry(str(at), at, result) for at, result in enumerate(results)), {})
    return home
