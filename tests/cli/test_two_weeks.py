"""A class through two weeks in one folder, with an edit, a locked sheet and a killed process."""

import csv
from pathlib import Path

from hamming_tui.classroom.sheets.sheet_names import quiz_sheet_name
from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support import learners
from tests.support.commands import run, run_json, spawn
from tests.support.folders import held_by_excel

QUIZ = """\
title: Week {0}
seed: s{0}
exercises:
  - size: 8
  - {{encode: 1011, marks: 2}}
  - {{random: correct, errors: 1}}
"""


def quiz(week, name):
    return "quiz", f"week{week}.yaml", "--plain", "--student", name, "--hand-in", "answers"


def right_lines(week, name):
    exercises = load_exercises(Path(f"week{week}.yaml")).exercises.for_student(name)
    return [line for exercise in exercises for line in learners.lines(exercise)]


def marked(week, *more):
    return run_json("mark", f"week{week}.yaml", "answers", "--roster", "class.txt", *more)


def standing(result):
    return {
        each["student"]: (each["score"], each["review"], each["helped"])
        for each in result["students"]
        if each["handed_in"]
    }


def test_two_weeks_in_one_folder():
    Path("class.txt").write_text("Ada\nMax\nLi")
    for week in (3, 4):
        Path(f"week{week}.yaml").write_text(QUIZ.format(week))
    for name in ("Ada", "Max", "Li"):
        run(*quiz(3, name), typed=right_lines(3, name))
    week_3 = standing(marked(3))
    assert week_3 == dict.fromkeys(("Ada", "Max", "Li"), (4, 0, 0))
    assert standing(marked(4)) == {}

    # Ada's sheet is open in Excel all the while, and she resets her progress.
    run(*quiz(4, "Ada"))
    with held_by_excel(sheet := Path("answers", quiz_sheet_name("Ada", "Week 4"))):
        assert "close it" in run(*quiz(4, "Ada"), typed=right_lines(4, "Ada")).stderr
    run("progress", "--student", "Ada", "--reset", "--yes")
    assert standing(marked(4)) == {"Ada": (4, 0, 0)}
    run(*quiz(4, "Ada"))
    assert len(sheet.read_text("utf-8").splitlines()) == 4

    # Max's computer dies after a hint and a repair, before he has given the data. Li does nothing.
    *before, repair, data = right_lines(4, "Max")
    with spawn(*quiz(4, "Max")) as process:
        process.stdin.write("\n".join([*before, "hint", repair, ""]))
        process.stdin.flush()
        next(line for line in process.stdout if line.startswith("The data"))
        process.kill()
    run(*quiz(4, "Max"), typed=[data])

    result = marked(4, "--csv", "answers/marks.csv", "--report", "print")
    assert standing(result) == {"Ada": (4, 0, 0), "Max": (4, 0, 1)} and result["mean"] == 100
    [passed_over] = [note for note in result["notes"] if "Week 3" in note]
    assert "9 answers" in passed_over and '--title "Week 3"' in passed_over
    table = csv.DictReader(Path("answers/marks.csv").read_text("utf-8-sig").splitlines())
    assert [(row["percent"], row["helped"]) for row in table] == [("100", "0"), ("100", "1"), ("", "0")]
    assert standing(marked(3)) == week_3

    # The teacher edits one exercise after hand-out, and then the title.
    edited = QUIZ.format(4).replace("marks: 2", "marks: 2, parity: odd")
    Path("week4.yaml").write_text(edited)
    after_edit = marked(4)
    assert standing(after_edit) == {"Ada": (2, 1, 0), "Max": (2, 1, 1)}
    assert not any(each["wrong"] for each in after_edit["students"])
    Path("week4.yaml").write_text(edited.replace("Week 4", "Week four"))
    assert standing(marked(4)) == {}
    assert standing(marked(4, "--title", "week 4")) == standing(after_edit)
