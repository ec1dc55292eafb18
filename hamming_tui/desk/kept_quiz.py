"""One quiz and all that belongs to it, in a folder of ordinary files that the commands can read too.

quiz.json          the version of this layout, what the form said, and what was handed out
exercises/NAME     the exercise file
roster/NAME        the class list
answers/N/NAME     each file or folder that was collected
decisions.yaml     as `mark --decisions` reads it
"""

import json
import os
import re
import time
from functools import cached_property
from pathlib import Path
from typing import Any

from hamming_tui.classroom.printing import WORKSHEET_PAGES
from hamming_tui.classroom.reviews.decisions import Decisions
from hamming_tui.classroom.reviews.decisions_file import load_decisions, save_decisions
from hamming_tui.classroom.sheets.roster import MAX_MEGABYTES, Roster, read_pasted_roster, read_roster
from hamming_tui.desk.collected import Collected
from hamming_tui.desk.folders import content_of, file_name, only_entry, put, put_alone, put_new
from hamming_tui.desk.plan import Plan, exercise_text
from hamming_tui.disk.reading import read_bytes, read_text
from hamming_tui.disk.writing import make_folder
from hamming_tui.quizfile.exercise_file import ExerciseFile, load_exercises
from hamming_tui.text.errors import InputError

LAYOUT_VERSION = 1
RECORD = "quiz.json"
_PASTED_NAMES = "pasted names.txt"
_ADVICE_ON_FLAGS = {
    r' If [^.]*add --title ".*"\.': "",
    "use --encoding": "save it as UTF-8 or as .xlsx",
    "Name its code page with --encoding, or save": "Save",
}


class KeptQuiz:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.collected = Collected(folder / "answers")
        self.decisions_path = folder / "decisions.yaml"

    def record(self) -> dict[str, Any]:
        """It is read afresh each time, since another window may have changed it."""
        path = self.folder / RECORD
        try:
            record = json.loads(read_bytes(path, MAX_MEGABYTES))
            is_newer = record["version"] > LAYOUT_VERSION
        except (ValueError, KeyError, TypeError):
            # The quiz, the answers and the decisions are files of their own, and are whole without it.
            return {"version": LAYOUT_VERSION}
        if is_newer:
            raise InputError(f"{self.folder} was kept by a newer hamming-tui. Upgrade to open it.")
        return dict(record)

    def note(self, **facts: object) -> None:
        put(self.folder / RECORD, json.dumps(self.record() | facts, indent=1).encode())

    def touch(self) -> None:
        self.note(opened=time.time())

    @property
    def exercise_path(self) -> Path:
        path = only_entry(self.folder / "exercises")
        if path is None:
            raise InputError(f"{self.folder} has lost its exercise file.")
        return path

    @cached_property
    def file(self) -> ExerciseFile:
        return load_exercises(self.exercise_path)

    @property
    def title(self) -> str:
        return self.file.name

    @property
    def plan(self) -> Plan | None:
        """None for an exercise file that the teacher brought."""
        try:
            return Plan.from_json(self.record()["form"])
        except (KeyError, TypeError, ValueError):
            return None

    def set_from_plan(self, plan: Plan) -> None:
        self._keep_exercises(f"{file_name(plan.title)}.yaml", exercise_text(plan).encode())
        self.note(form=plan.as_json())

    def set_from_file(self, path: Path, content: bytes) -> None:
        self._keep_exercises(path.name, content)
        self.note(form=None, origin=str(path.resolve()))

    def _keep_exercises(self, name: str, content: bytes) -> None:
        put_alone(self.folder / "exercises", name, content)
        vars(self).pop("file", None)

    @property
    def handed_out(self) -> list[str]:
        """The ways in which it was handed out: `page`, `paper` or both."""
        return list(self.record().get("handed_out", []))

    def note_handed_out(self, way: str) -> None:
        self.note(handed_out=sorted({*self.handed_out, way}))

    @property
    def roster_path(self) -> Path | None:
        return only_entry(self.folder / "roster")

    @property
    def pasted_names(self) -> str:
        """Empty unless the class list was pasted."""
        path = self.roster_path
        return read_text(path, MAX_MEGABYTES).content if path and path.name == _PASTED_NAMES else ""

    @property
    def has_gradebook(self) -> bool:
        return self.roster_path is not None and self.roster_path.name != _PASTED_NAMES

    @cached_property
    def roster(self) -> Roster:
        return read_roster(path) if (path := self.roster_path) else Roster()

    def set_roster(self, path: Path) -> None:
        """A file that cannot be read leaves the present list as it is."""
        read_roster(path)
        put_alone(self.folder / "roster", path.name, read_bytes(path, MAX_MEGABYTES))
        self.note(roster_origin=str(path.resolve()))
        vars(self).pop("roster", None)

    def set_names(self, text: str) -> None:
        students = read_pasted_roster(text).students
        if len(students) > len(text.strip().splitlines()):  # They stood on one line, which a file may not do.
            text = "\n".join(f"{student.name} {student.email}".strip() for student in students)
        put_alone(self.folder / "roster", _PASTED_NAMES, text.encode(errors="replace"))
        vars(self).pop("roster", None)

    def decisions(self) -> Decisions:
        named = self._named_decisions
        decisions = load_decisions(named if named and named.exists() else self.decisions_path)
        decisions.quiz = self.title
        return decisions

    def keep_decisions(self, decisions: Decisions) -> None:
        named = self._named_decisions
        if named and named.parent.exists():
            save_decisions(named, decisions)
        save_decisions(self.decisions_path, decisions)

    def keep_decisions_in(self, path: Path) -> None:
        """From now on, this file holds the decisions, and the one here is its copy. A new file starts from that."""
        try:
            load_decisions(path).claim_for(self.title)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        earlier = content_of(self.decisions_path)
        if path.resolve() != self._named_decisions and path.exists() and earlier:
            put_new(self.folder / "earlier decisions.yaml", earlier)
        make_folder(path.parent)
        self.note(decisions=str(path.resolve()))
        self.keep_decisions(self.decisions())

    @property
    def _named_decisions(self) -> Path | None:
        path = self.record().get("decisions")
        return Path(path) if path else None

    @property
    def own_paths(self) -> list[Path]:
        """What may lie in a folder of answers and is none of them."""
        record = self.record()
        originals = (record.get(name) for name in ("origin", "roster_origin", "decisions"))
        return [self.folder.parent, *(Path(path) for path in originals if path)]

    @property
    def page_name(self) -> str:
        return f"{file_name(self.title)}.html"

    @property
    def report_names(self) -> tuple[str, str]:
        return f"{file_name(self.title)} report.html", f"{file_name(self.title)} slips.html"

    @property
    def own_names(self) -> list[str]:
        """The files that are saved for this quiz and hold no answers. They lie beside the workbook that does."""
        decisions = f"{file_name(self.title)} decisions.yaml"
        return [self.exercise_path.name, self.page_name, *WORKSHEET_PAGES, *self.report_names, decisions]

    def plainly(self, message: str) -> str:
        """The message with the names of the teacher's files, not the places of their copies, and with no flags."""
        for advice, replacement in _ADVICE_ON_FLAGS.items():
            message = re.sub(advice, replacement, message)
        folder = re.escape(f"{self.folder}{os.sep}")
        return re.sub(rf"{folder}((answers.\d+|exercises|roster).)?", "", message)
