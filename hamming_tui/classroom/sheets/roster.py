"""A class list: a platform's or a school's export, or one name a line."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from hamming_tui.classroom.sheets.names import NameColumns, Person, is_summary, name_key, plain_words
from hamming_tui.disk.archives import Allowance
from hamming_tui.disk.reading import read_bytes
from hamming_tui.disk.tables import Page, Table, cell_text, find_table, read_pages
from hamming_tui.disk.workbooks import UNSAVED
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing, quoted
from hamming_tui.text.user_text import match_key, student_name

MAX_MEGABYTES = 50
MOST_STUDENTS = 50_000

_LIST_MARK = re.compile(r"\s*(?:\(?[0-9]{1,3}(?:[.):]\s*|\s+-\s+|\s+)|[-*–]\s+|[•·◦▪\uf0b7]\s*)(?=[^\W\d])")
_EMAIL_AT_END = re.compile(r"[\s,;<(]([^\s,;<>()]{1,64}@[^\s,;<>()]{1,200})[>)]?$")
_TITLE = re.compile(
    r"\b(class|year [0-9]+|grade [0-9]+|group|period|room|roster|register|class ?list|list of|students|pupils|teacher"
    r"|printed|generated|exported|page [0-9]+|computing|computer|science|maths|mathematics|school|college"
    r"|klasse|klassenliste|kurs|informatik|classe|informatique|clase|curso|informatica)\b"
)
_ROLE_HEADINGS = ("role", "roles", "rolle", "rollen", "rol")
_STAFF = re.compile("teacher|instructor|manager|observer|designer|^ta( ?enrollment)?$|trainer|lehr|enseignant|profesor")
_TRIAL_ACCOUNTS = ("test student", "student test")
"""Canvas adds one to every course."""

Entry = tuple[int, Person | str]
"""A line, with its student or else with the text that was left out."""


@dataclass
class Roster:
    students: list[Person] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """Who was read, and what was left out."""
    lines: dict[Person, int] = field(default_factory=dict)
    repeated: set[Person] = field(default_factory=set)
    """Those who stand on several lines, and so may be several people."""


def read_roster(path: Path, encoding: str | None = None) -> Roster:
    return roster_on(roster_page(read_bytes(path, MAX_MEGABYTES), str(path), encoding))


def read_pasted_roster(text: str, source: str = "the pasted text") -> Roster:
    """Reads what a file may hold, and also a whole class on one line, as in the address line of an email."""
    lines = text.strip().splitlines()
    if len(lines) == 1 and ";" in text:
        text = "\n".join(map(str.strip, text.split(";")))
    elif len(lines) == 1 and text.count(",") > 1:
        text = "\n".join(map(str.strip, text.split(",")))
    return roster_on(roster_page(text.encode("utf-8", "replace"), source))


def roster_page(raw: bytes, source: str, encoding: str | None = None) -> Page:
    """The first visible worksheet that has a column of names. Its notes name the others."""
    pages = read_pages(raw, source, Allowance(source, MAX_MEGABYTES), encoding)
    visible = [page for page in pages if not page.hidden]
    if not visible:
        raise InputError(f"Only hidden worksheets of {source} hold anything. Unhide the one with the class.")
    page = next((page for page in visible if roster_table(page)), visible[0])
    notes = list(page.notes)
    for other in pages:
        if other is not page:
            notes.append(f"{other.source} was left out: {'it is hidden' if other.hidden else 'one worksheet is read'}.")
    return page._replace(notes=notes)


def roster_table(page: Page) -> Table | None:
    certain = find_table(page, lambda header: NameColumns(header).is_certain)
    return certain or find_table(page, lambda header: bool(NameColumns(header)))


def roster_on(page: Page) -> Roster:
    roster = Roster(notes=list(page.notes))
    seen: dict[tuple[str, str], Person] = {}
    for line, found in _entries(page, roster_table(page)):
        where = f"{page.source}, line {line}"
        if line > MOST_STUDENTS:
            raise InputError(f"{page.source} is longer than the limit of {MOST_STUDENTS:,} lines.")
        if isinstance(found, str):
            roster.notes.append(f"{where}: {quoted(found)} was left out, as it does not look like a student.")
        elif _identity(found) in seen:
            roster.repeated.add(seen[_identity(found)])
            roster.notes.append(
                f"{where}: {quoted(found.name)} is repeated, and counts once. For two people, add an initial or ids."
            )
        else:
            seen[_identity(found)] = found
            roster.students.append(found)
            roster.lines[found] = line
    if not roster.students:
        raise InputError(f"There are no names in {page.source}. Write one name a line.")
    names = [f"'{student.name}'" for student in roster.students]
    roster.notes.insert(0, f"Read {counted(len(names), 'student')} from {page.source}: {listing(names)}.")
    return roster


def _identity(found: Person) -> tuple[str, str]:
    """Namesakes are two people if an id, an email or else their class tells them apart."""
    return name_key(found.name), match_key(found.id or found.email or " ".join(found.other_ids) or found.group)


def _entries(page: Page, table: Table | None) -> Iterator[Entry]:
    if table and len(table.header) > 1:
        return _from_table(table, page.source)
    if table:
        lines = [(line, ", ".join(filter(None, cells))) for line, cells in table.rows]
    elif page.rows is not None:
        lines = [(line, "\t".join(filter(None, cells))) for line, cells in page.rows]
    else:
        lines = list(enumerate(page.text.split("\n", MOST_STUDENTS), 1))
    return _from_list([(line, text.strip(" ,;\t")) for line, text in lines if text.strip(" ,;\t\xa0")], page.source)


def _from_table(table: Table, source: str) -> Iterator[Entry]:
    columns = NameColumns(table.header)
    roles = [at for at, heading in enumerate(table.header) if plain_words(heading) in _ROLE_HEADINGS]
    for line, cells in table.rows:
        with _at(source, line):
            if table.delimiter and "".join(cells[len(table.header) :]).strip():
                raise InputError("This row has more cells than the header. Put the name in quotes.")
            _require_saved([cell for at, cell in enumerate(cells) if at in columns.used])
            person = columns.person(cells)
        filled = [cell_text(cell) for cell in cells if cell.strip()]
        is_staff = any(_STAFF.search(plain_words(cells[at])) for at in roles if at < len(cells))
        is_remark = len(filled) == 1 and _is_title(filled[0])
        is_header = person == columns.person(table.header)
        if not person.name or is_staff or is_remark or is_header or _is_phantom(person.name):
            yield line, person.name or ", ".join(filled)
        else:
            yield line, person._replace(name=_without_list_mark(person.name))


def _from_list(lines: list[tuple[int, str]], source: str) -> Iterator[Entry]:
    is_numbered = sum(1 for _, text in lines if _LIST_MARK.match(text)) >= len(lines) / 2
    digits_are_rare = sum(1 for _, text in lines if re.search(r"\d", text)) < len(lines) / 2
    started = False
    for line, text in lines:
        email = _EMAIL_AT_END.search(text[-300:])
        name = _without_list_mark(text.removesuffix(email[0] if email else "")).strip(" ,;\t")
        is_marked = is_numbered and bool(_LIST_MARK.match(text))
        # Among names that have no digits, a first line such as "10A" is a title.
        is_heading = not started and (is_numbered or (digits_are_rare and any(map(str.isdigit, name))))
        is_title = not is_marked and (is_heading or _is_title(name))
        with _at(source, line):
            _require_saved([text])
            if is_title or _is_phantom(name) or _is_phantom(text):
                yield line, text
            else:
                started = True
                yield line, Person(student_name(cell_text(_one_column(name))), email=email[1] if email else "")


@contextmanager
def _at(source: str, line: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{source}, line {line}: {error}") from None


def _require_saved(cells: list[str]) -> None:
    if any(UNSAVED in cell for cell in cells):
        raise InputError("This row has a formula with no saved value. Open the workbook in Excel and save it again.")


def _one_column(text: str) -> str:
    if len(text) > 1 and text[0] == text[-1] == '"' and '","' not in text:
        return text[1:-1].replace('""', '"')
    if "\t" in text or ";" in text or text.count(",") > 2 or ("," in text and ", " not in text):
        raise InputError("This row has several columns. Add a header row with one called 'name'.")
    return text


def _without_list_mark(text: str) -> str:
    mark = _LIST_MARK.match(text)
    return text[mark.end() :] if mark else text


def _is_phantom(name: str) -> bool:
    return not plain_words(name) or is_summary(name) or plain_words(name) in _TRIAL_ACCOUNTS


def _is_title(text: str) -> bool:
    return ":" in text or text.startswith("#") or bool(_TITLE.search(plain_words(text)))
