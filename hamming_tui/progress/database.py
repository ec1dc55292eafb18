"""The SQLite file behind saved progress, and what happens when it is damaged, too new, busy or unwritable."""

import atexit
import os
import sqlite3
import sys
import time
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import TypeVar

SCHEMA_VERSION = 2
"""Version 2 has the tables of version 1, but holds answers and facts that the first release would misread."""
FILE_NAME = "progress.sqlite3"

_SCHEMA = (
    "CREATE TABLE answers (learner TEXT NOT NULL, uid TEXT NOT NULL, at REAL NOT NULL,"
    " quiz_key TEXT, result TEXT NOT NULL, UNIQUE (learner, uid))",
    "CREATE INDEX answers_by_quiz_key ON answers (learner, quiz_key) WHERE quiz_key IS NOT NULL",
    "CREATE TABLE facts (learner TEXT NOT NULL, name TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (learner, name))",
)
# How long to wait for another program that has locked the file.
_SECONDS_FOR_A_COMMAND, _SECONDS_FOR_A_LEARNER, _SECONDS_AT_EXIT = 60.0, 0.5, 10.0
_BUSY_CODES = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED)
# SQLITE_ERROR here means a missing table or column.
_DAMAGE_CODES = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)

T = TypeVar("T")
Work = Callable[[sqlite3.Connection], T]


class Damaged(Exception):
    """The file does not hold what this program wrote."""


class _TooNew(Exception):
    pass


def data_folder() -> Path:
    if home := os.environ.get("HAMMING_TUI_HOME"):
        return Path(os.path.expanduser(home))  # noqa: PTH111 (never raises)
    from platformdirs import user_data_path

    return user_data_path("hamming-tui", appauthor=False)


class Database:
    """Each piece of work is one transaction on a connection of its own, so no lock outlives it.

    The rollback journal is kept, not a write-ahead log, which does not work on network drives.
    """

    def __init__(self, folder: Path | None = None) -> None:
        self.interactive = False
        """Whether a learner is waiting. If so, work that meets a lock is done in memory, and on the file later."""
        self.path = (folder or data_folder()) / FILE_NAME
        self.notices: list[str] = []
        """What the learner has yet to be told."""
        self.too_new = False
        self._given_up = False
        self._stand_in: sqlite3.Connection | None = None
        self._postponed: list[Work[object]] = []
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            if not all(os.access(path, os.W_OK) for path in (self.path.parent, self.path) if path.exists()):
                self.stop_saving(f"{self.path.parent} is read-only")
        except OSError as error:
            self.stop_saving(f"{self.path.parent} cannot be written ({error.strerror})")

    @property
    def saving(self) -> bool:
        return self._stand_in is None

    def read(self, work: Work[T]) -> T:
        return self._run(work, writes=False)

    def write(self, work: Work[T]) -> T:
        return self._run(work, writes=True)

    def catch_up(self, seconds: float = _SECONDS_AT_EXIT) -> bool:
        """Another try for the work that met a lock. Returns whether none is left."""
        if self._postponed:
            self._run(lambda db: None, writes=False, seconds=seconds)
        return not self._postponed

    def _run(self, work: Work[T], writes: bool, seconds: float | None = None) -> T:
        def postponed_then_work(db: sqlite3.Connection) -> T:
            for earlier in self._postponed:
                earlier(db)
            return work(db)

        if seconds is None:
            seconds = self._seconds_to_wait()
        for tries_left in (2, 1, 0):
            if self._given_up:
                break
            identity, changes_file = self._identity(), writes or bool(self._postponed)
            try:
                # Reading makes no file: a learner who only looks leaves nothing behind.
                target = self.path if changes_file or identity else ":memory:"
                with closing(sqlite3.connect(target, timeout=seconds, isolation_level=None)) as connection:
                    result = _transact(connection, postponed_then_work, changes_file)
                self._resume_saving()
                return result
            except _TooNew:
                self.too_new = True
                self.stop_saving(f"{self.path} is from a newer hamming-tui, and is left untouched (upgrade to use it)")
            except (Damaged, sqlite3.Error, UnicodeError) as error:
                if self.interactive and _primary_code(error) in _BUSY_CODES:
                    if writes:
                        self._postponed.append(work)
                    self._pause_saving()
                    break
                replaced_meanwhile = identity is not None and identity != self._identity()
                if tries_left and _is_damage(error) and not replaced_meanwhile:
                    self._set_aside()
                elif not (tries_left and replaced_meanwhile):
                    self.stop_saving(f"{self.path} cannot be used ({error})")
        assert self._stand_in is not None
        try:
            return _transact(self._stand_in, work, writes)
        except (Damaged, _TooNew, sqlite3.Error, UnicodeError):
            self._stand_in.close()
            self._stand_in = sqlite3.connect(":memory:", isolation_level=None)
            return _transact(self._stand_in, work, writes)

    def _seconds_to_wait(self) -> float:
        if not self.interactive:
            return _SECONDS_FOR_A_COMMAND
        # A lock that has outlasted one wait is not waited for again.
        return _SECONDS_FOR_A_LEARNER if self.saving else 0

    def _identity(self) -> tuple[int, int] | None:
        try:
            status = self.path.stat()
        except OSError:
            return None
        return status.st_dev, status.st_ino

    def _set_aside(self) -> None:
        stamp = f"{time.strftime('%Y%m%d-%H%M%S')}-{os.urandom(3).hex()}"
        kept = self.path.with_name(f"progress-damaged-{stamp}.sqlite3")
        try:
            self.path.rename(kept)
        except FileNotFoundError:
            return  # Another process was quicker.
        except OSError as error:
            self.stop_saving(f"{self.path} is damaged, and cannot be set aside ({error.strerror})")
            return
        self.notices.append(f"Your saved progress was damaged. It is set aside as {kept}, and a new record begins.")

    def _pause_saving(self) -> None:
        if self.saving:
            self._go_on_in_memory()
            self.notices.append(f"Another program is using {self.path}. Saving will go on as soon as it lets go.")
            atexit.register(self._catch_up_at_exit)

    def _resume_saving(self) -> None:
        if self._stand_in is not None:
            self._stand_in.close()
            self._stand_in, self._postponed = None, []
            atexit.unregister(self._catch_up_at_exit)

    def _catch_up_at_exit(self) -> None:
        if not self.catch_up():
            print(f"Your latest progress was not saved: another program kept {self.path} locked.", file=sys.stderr)

    def stop_saving(self, why: str) -> None:
        self._given_up = True
        self.notices.append(f"Not saving your progress: {why}.")
        if self.saving:
            self._go_on_in_memory()

    def _go_on_in_memory(self) -> None:
        """Starts from whatever can still be read."""
        self._stand_in = sqlite3.connect(":memory:", isolation_level=None)
        if self._identity() and not self.too_new:
            # Opened by its path, since SQLite refuses the file: address of a network share.
            with suppress(sqlite3.Error), closing(sqlite3.connect(self.path, timeout=0.1)) as saved:
                saved.execute("BEGIN")
                # Takes the read lock, or gives up; the copy itself would wait for ever.
                saved.execute("SELECT count(*) FROM sqlite_master")
                saved.backup(self._stand_in)


def _primary_code(error: Exception) -> int | None:
    """SQLite's code for an error, without the detail in its higher bits. None if SQLite did not raise it."""
    code: int | None = getattr(error, "sqlite_errorcode", None)
    return None if code is None else code & 0xFF


def _is_damage(error: Exception) -> bool:
    code = _primary_code(error)
    return code is None or code in _DAMAGE_CODES


def _transact(connection: sqlite3.Connection, work: Work[T], writes: bool) -> T:
    connection.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
    with connection:
        [version] = connection.execute("PRAGMA user_version").fetchone()
        if version > SCHEMA_VERSION:
            raise _TooNew
        is_new = version == 0
        if writes and is_new:
            for statement in _SCHEMA:
                connection.execute(statement)
        if writes and version < SCHEMA_VERSION:
            connection.execute(f"PRAGMA user_version = {SCHEMA_VERSION}")
        if writes or not is_new:
            return work(connection)
        if connection.execute("SELECT 1 FROM sqlite_master").fetchone():
            raise Damaged("it has tables but no version")
    with closing(sqlite3.connect(":memory:", isolation_level=None)) as empty:
        return _transact(empty, work, writes=True)
