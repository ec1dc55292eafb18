"""What is remembered about a learner beside their answers: name, settings, lessons done and places in quizzes."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from sqlite3 import Connection

from hamming_tui.engine.convention import CHOICES, DEFAULT, Convention
from hamming_tui.engine.layout import LAYOUT_KEYS
from hamming_tui.progress.database import Database
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import match_key

NAME = "name"
SETTING = "setting:"
HAND_IN = "hand-in:"
"""Facts under this belong to the teacher's marks. They outlast a reset, and are not exported."""
BOOK = "book_"


class Learner:
    """Light enough to load at start-up. The learner with no name is the guest."""

    def __init__(self, database: Database, name: str = "") -> None:
        self.database = database
        self.key = match_key(name)
        self.name = name
        self._settings = self.facts_under(SETTING)

    def facts_under(self, prefix: str) -> dict[str, str]:
        """The facts whose names start with `prefix`, without it, the most recently written last."""
        query = "SELECT name, value FROM facts WHERE learner = ? AND substr(name, 1, ?) = ? ORDER BY rowid"
        rows = self.database.read(lambda db: db.execute(query, (self.key, len(prefix), prefix)).fetchall())
        return {str(name)[len(prefix) :]: str(value) for name, value in rows}

    def remember(self, facts: Mapping[str, str]) -> None:
        self.database.write(lambda db: self.put(db, facts))

    def forget(self, names: list[str]) -> None:
        statement = "DELETE FROM facts WHERE learner = ? AND name = ?"
        if names:
            self.database.write(lambda db: db.executemany(statement, [(self.key, name) for name in names]))

    def put(self, db: Connection, facts: Mapping[str, str], overwrite: bool = True) -> None:
        db.execute("INSERT OR IGNORE INTO facts VALUES (?, ?, ?)", (self.key, NAME, self.name))
        statement = f"INSERT OR {'REPLACE' if overwrite else 'IGNORE'} INTO facts VALUES (?, ?, ?)"
        db.executemany(statement, [(self.key, name, value) for name, value in facts.items()])

    def setting(self, name: str, choices: tuple[str, ...]) -> str:
        """The saved choice, or else the first."""
        saved = self._settings.get(name, "")
        return saved if saved in choices else choices[0]

    def set(self, **settings: str) -> None:
        self._settings.update(settings)
        self.remember({SETTING + name: value for name, value in settings.items()})

    @property
    def convention(self) -> Convention:
        with suppress(InputError):
            choices = {name: self.setting(name, values) for name, values in CHOICES.items()}
            book = {key: self._settings.get(BOOK + key) or None for key in LAYOUT_KEYS}
            # An earlier release saves `checks` alone, and then a book's layout that disagrees with them is dropped.
            laid_out = DEFAULT.with_layout(**book).with_choices(choices)
            return replace(laid_out, secded=choices["secded"], checks=self._settings.get("checks") or None)
        return DEFAULT

    @convention.setter
    def convention(self, convention: Convention) -> None:
        book = {BOOK + key: convention.layout_keys.get(key, "") for key in LAYOUT_KEYS}
        self.set(**{name: getattr(convention, name) for name in CHOICES}, checks=convention.checks or "", **book)

    @property
    def lessons_done(self) -> list[str]:
        return list(self.facts_under("lesson:"))

    def finish_lesson(self, lesson: str) -> None:
        self.remember({f"lesson:{lesson}": "done"})

    def everyone(self) -> list[str]:
        """The named learners on this computer."""
        query = "SELECT value FROM facts WHERE name = ? AND learner != '' ORDER BY learner"
        return [str(name) for [name] in self.database.read(lambda db: db.execute(query, (NAME,)).fetchall())]
