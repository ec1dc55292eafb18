"""Whose papers may hold a row's question. To try each sheet on each classmate's paper would take minutes."""

from collections import Counter
from functools import cached_property

from hamming_tui.classroom.sheets.fingerprints import fingerprint, fingerprint_of, fingerprints_in
from hamming_tui.classroom.sheets.sheet_rows import Row
from hamming_tui.classroom.sheets.versions import Versions

_NamesByText = dict[str, set[str]]


class PaperIndex:
    def __init__(self, versions: Versions, names: list[str]) -> None:
        self._versions, self._names = versions, names
        self._by_id: dict[str, _NamesByText] = {}

    def most_placed(self, rows: list[Row]) -> Counter[str]:
        """For each name, `Versions.place` finds an exercise for no more of the rows than this."""
        return Counter(name for row in rows for name in self._who_may_have(row))

    def _who_may_have(self, row: Row) -> set[str]:
        if not row.fingerprint:
            return set(self._names)
        if row.exercise not in self._by_id:
            self._by_id[row.exercise] = self._under_id(row.exercise)
        names: set[str] = set()
        for each in fingerprints_in(row.fingerprint):
            names.update(self._under_own_ids.get(each, ()), self._by_id[row.exercise].get(each, ()))
        return names

    @cached_property
    def _under_own_ids(self) -> _NamesByText:
        """By fingerprint."""
        found: _NamesByText = {}
        for name in self._names:
            for exercise in self._versions.of(name):
                found.setdefault(fingerprint(exercise), set()).add(name)
        return found

    def _under_id(self, old_id: str) -> _NamesByText:
        """By the fingerprint that each question would have, if it had this id at hand-out."""
        found: _NamesByText = {}
        for exercise in self._versions.sample:
            if exercise.id not in self._versions.random_ids:
                found[fingerprint_of(old_id, exercise.key)] = set(self._names)
        for index in self._versions.may_have_had(old_id):
            for name in self._names:
                if as_it_was := self._versions.as_it_was(index, old_id, name):
                    found.setdefault(fingerprint_of(old_id, as_it_was.key), set()).add(name)
        return found
