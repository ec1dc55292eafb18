"""One learner's progress as a JSON file, to carry between machines."""

import json
import math
from pathlib import Path
from typing import Any

from hamming_tui.disk.reading import read_text
from hamming_tui.disk.writing import require_replaceable, write_atomically
from hamming_tui.progress.database import Database
from hamming_tui.progress.history import PROFILE, Entry, History, result_from
from hamming_tui.progress.learner import HAND_IN, NAME, Learner
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import student_name

FORMAT = "hamming-tui-progress"
FORMAT_VERSION = 2
MAX_MEGABYTES = 200


def export_progress(learner: Learner, path: Path) -> int:
    """Returns the number of answers written."""
    require_replaceable(path, FORMAT.encode(), "an export of progress")
    entries = History(learner).entries()
    document = {
        "format": FORMAT,
        "version": FORMAT_VERSION,
        "student": learner.name,
        "facts": _portable(learner.facts_under("")),
        "answers": [{"uid": uid, "at": at, **vars(result)} for uid, at, result in entries],
    }
    write_atomically(path, json.dumps(document) + "\n")
    return len(entries)


def import_progress(database: Database, path: Path, student: str | None) -> tuple[Learner, int]:
    """Merge the file into `student`, or into the learner it names. Returns them, and how many answers were new."""
    try:
        document = json.loads(read_text(path, MAX_MEGABYTES).content)
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(f"{path} is not an export of progress: {error}.") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f"{path} is not an export of progress. 'progress --export FILE' writes one.")
    if document.get("version") not in range(1, FORMAT_VERSION + 1):
        raise InputError(f"{path} is from a newer version: upgrade hamming-tui.")
    name, saved, answers = (document.get(key) for key in ("student", "facts", "answers"))
    if not (isinstance(name, str) and isinstance(answers, list) and isinstance(saved, dict)):
        raise InputError(f"{path} is damaged: 'student', 'facts' or 'answers' is missing. Nothing was imported.")
    entries = [_entry(fields, number, path) for number, fields in enumerate(answers, 1)]
    learner = Learner(database, student_name(name) if student is None else student)
    return learner, History(learner).merge(entries, _portable(saved))


def _portable(facts: dict[str, Any]) -> dict[str, str]:
    texts = {name: value for name, value in facts.items() if isinstance(value, str) and (name + value).isprintable()}
    return {
        name: value for name, value in texts.items() if name not in (NAME, PROFILE) and not name.startswith(HAND_IN)
    }


def _entry(fields: Any, number: int, path: Path) -> Entry:
    try:
        result = result_from(fields)
        uid, at = fields.get("uid"), fields.get("at")
        if not (isinstance(uid, str) and isinstance(at, int | float) and math.isfinite(at)):
            raise ValueError("'uid' or 'at' is missing")
        if not (uid + result.exercise).isascii():
            raise ValueError("'uid' or 'exercise' is garbled")
    except (ValueError, OverflowError) as error:
        raise InputError(f"{path} is damaged at answer {number}: {error}. Nothing was imported.") from None
    return Entry(uid, float(at), result)
