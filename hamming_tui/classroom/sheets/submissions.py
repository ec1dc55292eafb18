"""Finding the answer sheets in files, folders and archives. Whatever is found and not read is named."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from hamming_tui.classroom.sheets.answer_sheets import MAX_MEGABYTES, read_sheets
from hamming_tui.classroom.sheets.entries import Sheet
from hamming_tui.classroom.sheets.headings import HeadingReader
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.sheet_header import NotASheet, OwnMarks
from hamming_tui.classroom.sheets.sheet_reader import MOST_ANSWERS
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.disk.archives import Allowance, Archive, PastLimit
from hamming_tui.disk.reading import is_hidden, list_folder, read_bytes
from hamming_tui.disk.tables import read_pages
from hamming_tui.quizfile.exercise_file import ExerciseFile
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import LONGEST_NAME, student_name

_ARCHIVE = ".zip"
# The last three cannot be read, but surely hold answers: they are a problem, where a photo is only skipped.
SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", _ARCHIVE, ".xls", ".ods", ".numbers")
_DEEPEST_ARCHIVE = 3
_MOODLE_OWNER = re.compile(r"(?P<name>[^/\\]+)_(?P<number>[0-9]+)_assignsubmission_")
_CANVAS_OWNER = re.compile(r"[/\\](?P<name>[^A-Z0-9_ /\\]+)_(LATE_|late_)?(?P<number>[0-9]+)_[0-9]{3,}_[^/\\]+$")
"""Canvas writes the surname and the first name as one word, and then the student's id and the file's."""


class Skipped(NamedTuple):
    file: str
    reason: str


@dataclass
class Submissions:
    versions: Versions
    """Kept with the sheets, so that marking them again after a decision need not draw the words again."""
    sheets: list[Sheet] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """The sheets and rows that could not be read."""
    skipped: list[Skipped] = field(default_factory=list)
    """Every file that was not marked, those among the problems too."""
    notes: list[str] = field(default_factory=list)
    unread_of: dict[Person, list[str]] = field(default_factory=dict)
    """The problems with the files in each student's folder."""

    @property
    def read(self) -> list[str]:
        return list(dict.fromkeys(sheet.source for sheet in self.sheets))


def read_submissions(
    paths: Iterable[Path],
    quiz: ExerciseFile,
    encoding: str | None = None,
    known: Collection[Path] = (),
    track: Callable[[list[Path]], Iterable[Path]] = iter,
) -> Submissions:
    """A sheet that cannot be read is reported, and the rest are read. `known` are other inputs, such as the roster."""
    collector = _Collector(Versions(quiz), encoding)
    files: dict[Path, Path] = {}
    for path in paths:
        try:
            found = list(collector.sheets_in(path, known)) if path.is_dir() else [path]
            files.update((file.resolve(), file) for file in found)
            if not found:
                collector.found.problems.append(f"{path} holds no answer sheets (.csv, .xlsx or .zip).")
        except (InputError, OSError, RuntimeError) as error:
            collector.refuse(str(path), error)
    for file in track(list(files.values())):
        try:
            collector.add(read_bytes(file, MAX_MEGABYTES), str(file), Allowance(str(file), MAX_MEGABYTES))
        except InputError as error:
            collector.refuse(str(file), error)
    return collector.found


class _Collector:
    def __init__(self, versions: Versions, encoding: str | None) -> None:
        self.found = Submissions(versions)
        self._labels, self._headings, self._encoding = versions.labels, HeadingReader(versions), encoding
        self._answers = 0

    def sheets_in(self, folder: Path, known: Collection[Path]) -> Iterator[Path]:
        subfolders, files = list_folder(folder)
        for file in files:
            if not any(file.name == other.name and file.samefile(other) for other in known) and self._wants(str(file)):
                yield file
        for subfolder in subfolders:
            if subfolder.is_symlink():
                self._skip(str(subfolder), f"{subfolder} is a link to a folder. Name it, to have it marked.")
                continue
            try:
                yield from self.sheets_in(subfolder, known)
            except InputError as error:
                self.refuse(str(subfolder), error)

    def add(self, raw: bytes, source: str, allowance: Allowance, depth: int = 0) -> None:
        if source.lower().endswith(_ARCHIVE):
            self._add_archive(Archive(raw, source, allowance), allowance, depth)
            return
        pages = read_pages(raw, source, allowance, self._encoding)
        for page in pages:
            if page.hidden:
                self._skip(page.source, f"{page.source} is a hidden worksheet. To have it marked, unhide it.")
        pages = [page for page in pages if not page.hidden]
        others: list[tuple[str, InputError]] = []
        for page in pages:
            try:
                for sheet in read_sheets(page, self._labels, self._headings, _owner(source)):
                    sheet.other_titles = [other.title for other in pages if other is not page]
                    self._keep(sheet)
            except PastLimit:
                raise
            except InputError as error:
                others.append((page.source, error))
        for name, fault in others:
            # Beside its answers, a workbook may well have a worksheet of notes.
            if isinstance(fault, OwnMarks) or (isinstance(fault, NotASheet) and len(others) < len(pages)):
                self._skip(name, str(fault))
            else:
                self.refuse(name, fault)

    def refuse(self, source: str, error: Exception) -> None:
        self.found.problems.append(str(error))
        if owner := _owner(source):
            self.found.unread_of.setdefault(owner, []).append(str(error))
        self._skip(source, str(error))

    def _add_archive(self, archive: Archive, allowance: Allowance, depth: int) -> None:
        if depth == _DEEPEST_ARCHIVE:
            raise InputError(f"{archive.source} lies inside {depth} other archives. Unpack them first.")
        names = {member: archive.name(member) for member in archive.members}
        visible = [member for member, name in names.items() if not any(map(is_hidden, PurePosixPath(name).parts))]
        wanted = [member for member in visible if self._wants(f"{archive.source}/{names[member]}")]
        if not wanted and not depth:
            raise InputError(f"{archive.source} holds no answer sheets (.csv or .xlsx).")
        allowance.require(sum(member.file_size for member in wanted))
        for member in wanted:
            source = f"{archive.source}/{names[member]}"
            try:
                self.add(archive.unpack(member), source, allowance, depth + 1)
            except PastLimit:
                raise
            except InputError as error:
                self.refuse(source, error)

    def _wants(self, source: str) -> bool:
        if not (wanted := source.lower().endswith(SUFFIXES)):
            self._skip(source, f"{source} is not a .csv, .xlsx or .zip file.")
        return wanted

    def _skip(self, source: str, reason: str) -> None:
        self.found.skipped.append(Skipped(source, reason))

    def _keep(self, sheet: Sheet) -> None:
        answers = sum(len(entry.rows) or len(sheet.headings) for entry in sheet.entries)
        if self._answers + answers > MOST_ANSWERS:
            raise PastLimit(f"{sheet.source} takes the class past the limit of {MOST_ANSWERS:,} answers.")
        self._answers += answers
        self.found.sheets.append(sheet)
        self.found.problems += sheet.problems
        self.found.notes += sheet.notes


def _owner(source: str) -> Person | None:
    """The student whom a platform names in the path of a file."""
    found = _MOODLE_OWNER.search(source) or _CANVAS_OWNER.search(source)
    if found is None:
        return None
    return Person(student_name(found["name"][:LONGEST_NAME]), other_ids=(found["number"],))
