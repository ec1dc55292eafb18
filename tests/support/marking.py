"""`mark` on small classes, and a teacher who answers its reviews."""

import csv
import io
from pathlib import Path

from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support.commands import run_json

QUIZ = "title: Week 4\nexercises: [{size: 8}, {encode: 1011}, {detect: 0110111}, {correct: 011100101110}]"
RIGHT = ["4", "0b0110011", "error", "bit 10, 10011010"]
HALF_RIGHT = ["3", "0b0110011", "ok", "bit 10, 10011010"]


def as_csv(*rows):
    csv.writer(buffer := io.StringIO()).writerows(rows)
    return buffer.getvalue()


def put(name, content):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return name


def sheet(*rows, name="sheet.csv"):
    return put(name, as_csv(*rows))


def right_cells(spelling):
    """One cell for each exercise of quiz.yaml."""
    exercises = load_exercises(Path("quiz.yaml")).exercises.for_student(spelling)
    return [", ".join(filter(None, each.form.cells(each.solution))) for each in exercises]


class Marked:
    def __init__(self, *arguments, code=0):
        self._arguments, self._code = arguments, code
        self.json = run_json("mark", "quiz.yaml", *arguments, code=code)
        self.reviews, self.notes = self.json["reviews"], " ".join(self.json["notes"])

    @property
    def marks(self):
        """The percentage of each who handed in, or None if it is not final."""
        students = (each for each in self.json["students"] if each["handed_in"])
        return [(each["student"], each["percent"] if each["final"] else None) for each in students]

    @property
    def percents(self):
        return [percent for _, percent in self.marks]

    @property
    def review(self):
        [only] = self.reviews
        return only

    def choose(self, wanted=""):
        """Settles the first review, with the first choice that has this id or starts with these words."""
        review = self.reviews[0]
        choice = next(each for each in review["choices"] if each["id"] == wanted or each["text"].startswith(wanted))
        return Marked(*self._arguments, f"--decide={review['id']}={choice['id']}", code=self._code)
