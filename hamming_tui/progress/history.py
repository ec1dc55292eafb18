"""A learner's saved answers, with a running profile that is updated in the same transaction."""

import heapq
import json
import os
import time
from collections.abc import Iterable
from dataclasses import asdict
from sqlite3 import Connection
from typing import Any, NamedTuple

from hamming_tui.progress.database import Damaged
from hamming_tui.progress.learner import HAND_IN, NAME, SETTING, Learner
from hamming_tui.tasks.registry import SKILLS
from hamming_tui.tutor.mastery import MASTERED, MistakeTally, Profile, Result, Standing

PROFILE = "profile"
_KEYS_PER_QUERY = 500
_LATEST_SEARCHED = 1000
_RESULT_TYPES: dict[str, type | tuple[type, ...]] = {
    "source": str,
    "exercise": str,
    "answer": str,
    "data": str,
    "score": (int, float),
    "skills": dict,
    "mistakes": list,
    "hints": int,
    "slips": int,
    "guided": bool,
}


class Entry(NamedTuple):
    uid: str
    at: float
    result: Result


def result_from(fields: Any) -> Result:
    """Raises `ValueError` unless `fields` has the form of a result. Its skills and mistakes may be unknown ones."""
    if not isinstance(fields, dict):
        raise ValueError("it is not an object")
    for name, kind in _RESULT_TYPES.items():
        if not isinstance(fields.get(name), kind):
            raise ValueError(f"'{name}' is missing or of the wrong type")
    for name in ("mistakes", "probes"):
        if fields.get(name) is not None and not _is_list_of_names(fields[name]):
            raise ValueError(f"'{name}' is of the wrong type")
    return Result(**{name: fields[name] for name in _RESULT_TYPES}, probes=fields.get("probes"))


def _is_list_of_names(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(name, str) for name in value)


class History:
    def __init__(self, learner: Learner) -> None:
        self.learner = learner
        self._database, self._key = learner.database, learner.key

    def profile(self) -> Profile:
        return self._database.read(self._profile)

    def save(self, result: Result, facts: dict[str, str] | None = None) -> Profile:
        """Commit one answer. Only the first answer to a quiz exercise counts toward the profile."""
        entry = Entry(os.urandom(12).hex(), time.time(), result)

        def work(db: Connection) -> Profile:
            profile = self._profile(db)
            query = "SELECT 1 FROM answers WHERE learner = ? AND quiz_key = ?"
            if not db.execute(query, (self._key, _quiz_key(result))).fetchone():
                profile.add(result)
            self._insert(db, [entry])
            self.learner.put(db, {PROFILE: json.dumps(asdict(profile)), **(facts or {})})
            return profile

        return self._database.write(work)

    def amend(self, guessed: Result, found: Result) -> Profile:
        """Replace the latest saved copy of `guessed`, now that the learner has shown what the mistake was."""

        def work(db: Connection) -> Profile:
            profile, key = self._profile(db), _quiz_key(guessed)
            query = "SELECT rowid, result FROM answers WHERE learner = ? AND quiz_key IS ? ORDER BY rowid DESC LIMIT ?"
            rows = db.execute(query, (self._key, key, _LATEST_SEARCHED)).fetchall()
            rowid = next((rowid for rowid, text in rows if _parse(text) == guessed), None)
            if rowid is not None:
                db.execute("UPDATE answers SET result = ? WHERE rowid = ?", (json.dumps(vars(found)), rowid))
                is_retry = key is not None and rowid != rows[-1][0]
                if not is_retry:  # A retry was never counted.
                    profile.amend(guessed, found)
                    self.learner.put(db, {PROFILE: json.dumps(asdict(profile))})
            return profile

        return self._database.write(work)

    def quiz_results(self, keys: list[str]) -> list[Result]:
        """Every saved answer to these exercises, each exercise's oldest first."""
        return self._database.read(lambda db: [_parse(text) for text in self._of_quiz(db, "result", keys)])

    def answered(self, keys: list[str]) -> set[str]:
        return self._database.read(lambda db: set(self._of_quiz(db, "quiz_key", keys)))

    def entries(self) -> list[Entry]:
        return self._database.read(self._entries)

    def merge(self, entries: Iterable[Entry], facts: dict[str, str]) -> int:
        """Add the entries that are not here yet, and return how many. Facts that are already here stay."""
        offered = {entry.uid: entry for entry in entries}

        def work(db: Connection) -> int:
            known = self._entries(db)
            known_uids = {entry.uid for entry in known}
            fresh = [entry for uid, entry in offered.items() if uid not in known_uids]
            self.learner.put(db, facts, overwrite=False)
            if fresh:
                # Each machine's own order is kept, even where its clock jumped.
                merged = list(heapq.merge(known, fresh, key=lambda entry: entry.at))
                db.execute("DELETE FROM answers WHERE learner = ?", (self._key,))
                self._insert(db, merged)
                self.learner.put(db, {PROFILE: json.dumps(asdict(_replay(merged)))})
            return len(fresh)

        return self._database.write(work)

    def reset(self) -> None:
        """Forget this learner's answers, lessons and quizzes, but not their name, settings or hand-ins."""

        def work(db: Connection) -> None:
            db.execute("DELETE FROM answers WHERE learner = ?", (self._key,))
            statement = "DELETE FROM facts WHERE learner = ? AND name != ? AND name NOT LIKE ? AND name NOT LIKE ?"
            db.execute(statement, (self._key, NAME, f"{SETTING}%", f"{HAND_IN}%"))

        self._database.write(work)

    def _profile(self, db: Connection) -> Profile:
        row = db.execute("SELECT value FROM facts WHERE learner = ? AND name = ?", (self._key, PROFILE)).fetchone()
        if row is None:
            return Profile()
        try:
            saved = json.loads(row[0])
            skills = {name: _standing(name, saved["skills"].get(name, {})) for name in SKILLS}
            return Profile(int(saved["answers"]), skills, MistakeTally(**saved["mistakes"]))
        except (ValueError, TypeError, KeyError, AttributeError):
            # The profile is only a summary: the answers can give it again.
            return _replay(self._entries(db))

    def _entries(self, db: Connection) -> list[Entry]:
        rows = db.execute("SELECT uid, at, result FROM answers WHERE learner = ? ORDER BY rowid", (self._key,))
        return [Entry(uid, at, _parse(text)) for uid, at, text in rows]

    def _of_quiz(self, db: Connection, column: str, keys: list[str]) -> list[str]:
        found: list[tuple[int, str]] = []
        for start in range(0, len(keys), _KEYS_PER_QUERY):
            some = keys[start : start + _KEYS_PER_QUERY]
            query = (
                f"SELECT rowid, {column} FROM answers WHERE learner = ? AND quiz_key IN ({','.join('?' * len(some))})"
            )
            found += db.execute(query, (self._key, *some))
        return [value for _, value in sorted(found)]

    def _insert(self, db: Connection, entries: list[Entry]) -> None:
        rows = ((self._key, uid, at, _quiz_key(result), json.dumps(vars(result))) for uid, at, result in entries)
        db.executemany("INSERT INTO answers VALUES (?, ?, ?, ?, ?)", rows)


def _standing(skill: str, saved: dict[str, Any]) -> Standing:
    """Version 1 had no probes and no `mastered`. A skill that it called mastered stays so."""
    standing = Standing(**saved)
    if "mastered" not in saved and standing.mastery >= MASTERED:
        standing.mastered, standing.passed = True, sorted(SKILLS[skill].probes)
    return standing


def _quiz_key(result: Result) -> str | None:
    return result.exercise if result.source == "quiz" else None


def _parse(text: str) -> Result:
    try:
        return result_from(json.loads(text))
    except (ValueError, TypeError) as error:
        raise Damaged(str(error)) from None


def _replay(entries: list[Entry]) -> Profile:
    profile = Profile()
    answered: set[str | None] = set()
    for entry in entries:
        key = _quiz_key(entry.result)
        if key is None or key not in answered:
            profile.add(entry.result)
        answered.add(key)
    return profile
