"""The teacher's screen, with a class of 30 and one of 300."""

import tempfile
from pathlib import Path

from benchmarks.measures import TRAINER, Change, Program, settle, time_change, time_keys, time_launch
from benchmarks.table import Row

_TO_MARKS = "\x1bOS"
_DOWN = "\x1b[B"
_ASKS_FOR_REVIEW = "Settle 1 review"
_IS_SETTLED = "Every mark is final"

ROWS = (
    Row("30 students: from dropping their sheets to marks", "marks 30", "floor launch", 2),
    Row("30 students: a decision", "decision 30", "floor launch", 1),
    Row("30 students: launch, straight to their marks", "reopen 30", "floor launch"),
    Row("300 students: from dropping their sheets to marks", "marks 300", "floor launch"),
    Row("300 students: a decision", "decision 300", "floor launch"),
    Row("300 students: launch, straight to their marks", "reopen 300", "floor launch"),
    Row("300 students: a move in the table, against a key", "move 300", "floor key"),
)


def measure(files, folder):
    """Each time is a teacher's first with this class, but for the last launch."""
    with tempfile.TemporaryDirectory(dir=folder) as home:
        screen = Program([*TRAINER, "class", str(files.quiz)], "40 questions", Path(home))
        # A terminal pastes the paths of the files that are dropped on it.
        drop = f"\x1b[200~{files.sheets} {files.doubtful_sheet}\x1b[201~"
        with screen.start() as terminal:
            settle(terminal, screen)
            found = {"marks": time_change(terminal, Change(drop, "Handed in"))}
            found["marks"] += time_change(terminal, Change(_TO_MARKS, _ASKS_FOR_REVIEW))
            terminal.read_until_quiet(0.2)
            found["decision"] = time_change(terminal, Change("1", _IS_SETTLED))
            terminal.read_until_quiet(0.2)
            found["move"] = time_keys(terminal, [_DOWN])
        found["reopen"] = time_launch(screen._replace(ready=_IS_SETTLED))
    return {f"{name} {files.students}": seconds for name, seconds in found.items()}
