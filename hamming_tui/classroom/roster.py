"""A class list: a platform's or a school's export, or one name a line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from hamming_tui.classroom.names import NameColumns, Person, is_summary, name_key, plain_words
from hamming_tui.disk.archives import Allowance
from hamming_tui.disk.reading import read_bytes
from hamming_tui.disk.tables import Page, Table, cell_text, find_table, read_pages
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


def read_roster(path: Path, encoding: str | None = None) -> Roster:
    pages = read_pages(read_bytes(path, MAX_MEGABYTES), str(path), Allowance(str(path), MAX_MEGABYTES), encoding)
    visible = [page for page in pages if not page.hidden]
    if not visible:
        raise InputError(f"{path} has names only on hidden worksheets. Unhide the one with the class.")
    tables = ((page, table) for page in visible if (table := _table(page)))
    page, table = next(tables, (visible[0], None))
    roster, seen = Roster(notes=list(page.notes)), set()
    roster.notes += [f"{other.source} was left out: one worksheet is read." for other in pages if other is not page]
    for line, found in _entries(page, table):
        where = f"{page.source}, line {line}"
        if line > MOST_STUDENTS:
            raise InputError(f"{page.source} is longer than the limit of {MOST_STUDENTS:,} lines.")
        if isinstance(found, str):
            roster.notes.append(f"{where}: {quoted(found)} was left out, as it does not look like a student.")
        elif (identity := (name_key(found.name), match_key(found.id or found.email))) in seen:
            roster.notes.append(
                f"{where}: {quoted(found.name)} is repeated, and counts once. For two people, add an initial or ids."
            )
        else:
            seen.add(identity)
            roster.students.append(found)
    if not roster.students:
        raise InputError(f"{path} holds no names. Write one name a line.")
    names = [f"'{student.name}'" for student in roster.students]
    roster.notes.insert(0, f"Read {counted(len(names), 'student')} from {page.source}: {listing(names)}.")
    return roster


def _table(page: Page) -> Table | None:
    certain = find_table(page, lambda header: NameColumns(header).is_certain)
    return certain or find_table(page, lambda header: bool(NameColumns(header)))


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
        try:
            if table.delimiter and "".join(cells[len(table.header) :]).strip():
                raise InputError("This row has more cells than the header. Put the name in quotes.")
            person = columns.person(cells)
        except InputError as error:
            raise InputError(f"{source}, line {line}: {error}") from None
        filled = [cell_text(cell) for cell in cells if cell.strip()]
        is_staff = any(_STAFF.search(plain_words(cells[at])) for at in roles if at < len(cells))
        is_remark = len(filled) == 1 and _is_title(filled[0])
        is_header = person == columns.person(table.header)
        if not person.name or is_staff or is_remark or is_header or _is_phantom(person.name):
            yield line, person.name or ", ".join(filled)
        else:
            yield line, person._replace(name=_without_list_mark(person.name))


def _from_list(lines: list[tuple[int, str]], source: str) -> Iterator[Entry]:
    is_numbered = 2 * sum(bool(_LIST_MARK.match(text)) for _, text in lines) >= len(lines)
    # Among names that have no digits, a first line such as "10A" is a title.
    digits_are_odd, started = 2 * sum(not re.search(r"\d", text) for _, text in lines) > len(lines), False
    for line, text in lines:
        email = _EMAIL_AT_END.search(text[-300:])
        name = _without_list_mark(text.removesuffix(email[0] if email else "")).strip(" ,;\t")
        is_marked = is_numbered and bool(_LIST_MARK.match(text))
        is_heading = not started and (is_numbered or (digits_are_odd and any(map(str.isdigit, name))))
        if _is_phantom(name) or _is_phantom(text) or (not is_marked and (is_heading or _is_title(name))):
            yield line, text
            continue
        started = True
        try:
            yield line, Person(student_name(cell_text(_one_column(name))), email=email[1] if email else "")
        except InputError as error:
            raise InputError(f"{source}, line {line}: {error}") from None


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
