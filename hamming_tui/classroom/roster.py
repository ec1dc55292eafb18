"""A class list: one name a line, or a CSV with a name column."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from hamming_tui.disk.reading import read_text
from hamming_tui.disk.tables import NAME_HEADINGS, Table, cell_text, find_table
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.text.user_text import match_key, student_name

MAX_MEGABYTES = 1
_FIRST = ("first name", "firstname", "given name", "forename", "first")
_LAST = ("last name", "lastname", "family name", "surname", "last")


class Roster(NamedTuple):
    names: list[str]
    notes: list[str]


def read_roster(path: Path, encoding: str | None = None) -> Roster:
    text, notes = read_text(path, MAX_MEGABYTES, encoding)
    table = find_table(text, str(path), lambda header: bool(_name_columns(header)))
    names: dict[str, str] = {}
    for line, typed in _from_table(table, path) if table else _from_lines(text, path):
        try:
            name = student_name(typed)
        except InputError as error:
            raise InputError(f"{path}, line {line}: {error}") from None
        if not name:
            notes.append(f"{path}, line {line}: This row has no name, and was passed over.")
        elif match_key(name) in names:
            notes.append(
                f"{path}, line {line}: {quoted(name)} is repeated, and gets one sheet. For two people, add an initial."
            )
        else:
            names[match_key(name)] = name
    if not names:
        raise InputError(f"{path} holds no names. Write one name a line.")
    return Roster(list(names.values()), notes)


def _name_columns(header: list[str]) -> list[int]:
    def column(headings: tuple[str, ...]) -> list[int]:
        return [header.index(heading) for heading in headings if heading in header][:1]

    first, last = column(_FIRST), column(_LAST)
    # Beside a first name or a surname, a column called just "name" is the other half.
    halves = (first or column(("name",))) + (last or column(("name",)))
    if (first or last) and len(halves) == 2:
        return column(("full name", "student name")) or halves
    return column(("full name", "student name", "name", *NAME_HEADINGS))


def _from_table(table: Table, path: Path) -> Iterator[tuple[int, str]]:
    columns = _name_columns(table.header)
    for line, cells in table.rows:
        if len(table.header) == 1:
            yield line, cell_text(", ".join(filter(None, cells)))
        elif "".join(cells[len(table.header) :]).strip():
            raise InputError(f"{path}, line {line}: This row has more cells than the header. Put the name in quotes.")
        else:
            yield line, " ".join(cell_text(cells[column]) for column in columns if column < len(cells))


def _from_lines(text: str, path: Path) -> Iterator[tuple[int, str]]:
    for line, typed in enumerate(text.split("\n"), 1):
        name = typed.strip().strip(",;\t")
        if len(name) > 1 and name[0] == name[-1] == '"' and '","' not in name:
            name = name[1:-1].replace('""', '"')
        elif "\t" in name or ";" in name or name.count(",") > 2 or ("," in name and ", " not in name):
            raise InputError(
                f"{path}, line {line}: This row has several columns. Add a header row with one called 'name'."
            )
        if name.strip():
            yield line, cell_text(name)
