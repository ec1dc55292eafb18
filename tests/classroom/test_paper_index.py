"""The index may pass over a classmate's paper only if trying that paper would have been in vain."""

from pathlib import Path

import pytest

from hamming_tui.classroom.evidence.paper_index import PaperIndex
from hamming_tui.classroom.sheets.fingerprints import fingerprint
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.sheet_rows import Row
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support.marking import put

NAMES = ["Ada Byron", "Max Born", "Li Wei"]
EXERCISES = "{size: 8}, {random: encode, data_bits: 16}, {random: correct, data_bits: 16, count: 2}, {encode: 1011}"
QUIZ = f"exercises: [{EXERCISES}]"


def versions_of(text):
    return Versions(load_exercises(Path(put("quiz.yaml", text))))


def rows_of(name):
    paper = versions_of(QUIZ).of(name)
    return [
        Row(Person(name), each.id, "1", question=each.question_cell, fingerprint=fingerprint(each)) for each in paper
    ]


ROWS_CHANGED = {
    "as written": lambda row: row,
    "in capitals": lambda row: row._replace(fingerprint=row.fingerprint.upper()),
    "with a damaged id": lambda row: row._replace(exercise="x"),
    "with no fingerprint": lambda row: row._replace(fingerprint=""),
}


@pytest.mark.parametrize("change", ROWS_CHANGED)
@pytest.mark.parametrize("now", [QUIZ, f"exercises: [{{size: 4}}, {EXERCISES}]", f"seed: b\n{QUIZ}"])
def test_no_paper_takes_more_rows_than_the_index_allows(home, now, change):
    rows = list(map(ROWS_CHANGED[change], rows_of("Max Born")))
    versions = versions_of(now)
    most = PaperIndex(versions, NAMES).most_placed(rows)
    for name in NAMES:
        assert len(rows) - len(versions.place(rows, name).strays) <= most[name]


def test_other_papers_are_allowed_only_the_fixed_questions(home):
    most = PaperIndex(versions_of(QUIZ), NAMES).most_placed(rows_of("Max Born"))
    assert most == {"Ada Byron": 2, "Max Born": 5, "Li Wei": 2}
