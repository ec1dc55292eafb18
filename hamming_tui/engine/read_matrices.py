"""From a generator matrix, a check matrix, or both, to a `Layout`."""

from contextlib import suppress

from hamming_tui.engine import linear
from hamming_tui.engine.complete_layout import NoUnitColumn, completed, require_a_name_each, with_weakness
from hamming_tui.engine.layout import Layout, Product
from hamming_tui.engine.rows import parse_matrix, transposed
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted

_G, _H = "the generator matrix", "the check matrix"
_CALCULATING = ("encode", "decode", "code")


def from_generator(text: str, names: list[str]) -> Layout:
    rows = parse_matrix(text, _G)
    columns = transposed(rows)
    require_a_name_each(names, len(columns))
    if empty := [number for number, column in enumerate(columns, 1) if "1" not in column]:
        raise InputError(f"Column {empty[0]} of {_G} is all zeros, so it checks nothing.")
    draft = Layout("generator", ", ".join(rows), (), True, tuple(names))
    data = _data_columns(rows)
    if data is None:
        _require_independent(rows, _G)
        return _multiplied(draft, rows, linear.dual(rows), _hidden_data(rows), _CALCULATING)
    equations = tuple(
        (own, tuple(data[row] for row, bit in enumerate(column) if bit == "1"))
        for own, column in enumerate(columns, 1)
        if own not in data
    )
    weakness = _weak_rows(rows, [own for own, _ in equations])
    return draft._replace(equations=equations, data_order=_unless_rising(data), weakness=weakness)


def from_check_matrix(text: str, names: list[str]) -> Layout:
    rows = parse_matrix(text, _H)
    draft = _draft_for(rows, names)
    try:
        return _by_unit_columns(draft, rows)
    except NoUnitColumn as error:
        _require_independent(rows, _H)
        if len(rows) == len(rows[0]):
            raise
        # H does not say which data makes which codeword, so the code can only be described.
        return _multiplied(draft, linear.dual(rows), rows, str(error), ("code",))


def from_both_matrices(generator: str, check_matrix: str, names: list[str]) -> Layout:
    """G says how to encode, and H gives the syndrome."""
    g_rows, h_rows = parse_matrix(generator, _G), parse_matrix(check_matrix, _H)
    _require_one_code(g_rows, h_rows)
    draft = _draft_for(h_rows, names)._replace(generator=", ".join(g_rows))
    with suppress(NoUnitColumn):
        layout = _by_unit_columns(draft, h_rows)
        skipped = 1 if layout.overall_end == "left" else 0
        columns, owns = transposed(g_rows)[skipped:], dict(layout.equations)
        place_of = {columns[bit - 1]: bit for bit in range(1, layout.highest + 1) if bit not in owns}
        units = linear.identity(len(g_rows))
        if all(unit in place_of for unit in units):
            return layout._replace(data_order=_unless_rising([place_of[unit] for unit in units]))
    obstacle = _hidden_data(g_rows)
    if _data_columns(g_rows):
        obstacle = "G and H give the same code, but the check bits of G are not the unit columns of H. Give one alone."
    return _multiplied(draft, g_rows, h_rows, obstacle, _CALCULATING)


def _draft_for(h_rows: list[str], names: list[str]) -> Layout:
    require_a_name_each(names, len(h_rows[0]))
    return Layout("check_matrix", ", ".join(h_rows), (), True, tuple(names))


def _by_unit_columns(draft: Layout, h_rows: list[str]) -> Layout:
    return completed(draft, [_ones(row) for row in h_rows], [None for _ in h_rows], len(h_rows[0]))


def _multiplied(
    draft: Layout, g_rows: list[str], h_rows: list[str], obstacle: str, commands: tuple[str, ...]
) -> Layout:
    """A code that has no equation for each check bit, so that the only way to encode is to multiply by G."""
    bits, data = range(1, len(g_rows[0]) + 1), _data_columns(g_rows)
    carrying = set(data or (column + 1 for column in linear.reduced(g_rows)))
    spare = [bit for bit in bits if bit not in carrying]
    groups = {number: _ones(row) for number, row in enumerate(h_rows, 1)}
    return with_weakness(draft, groups, bits)._replace(
        equations=tuple((own, tuple(sorted(group))) for own, group in zip(spare, groups.values(), strict=True)),
        data_order=_unless_rising(data or []),
        syndrome_names=tuple(f"s{number}" for number in groups),
        product=Product(tuple(g_rows), data is None, obstacle, commands),
    )


def _ones(row: str) -> set[int]:
    return {column for column, bit in enumerate(row, 1) if bit == "1"}


def _unless_rising(data: list[int]) -> tuple[int, ...]:
    return () if data == sorted(data) else tuple(data)


def _data_columns(rows: list[str]) -> list[int] | None:
    """The unit column of each row. Where there is a choice, a whole identity matrix at either end is meant."""
    columns, units = transposed(rows), linear.identity(len(rows))
    for start in (0, len(columns) - len(rows)):
        if columns[start : start + len(rows)] == units:
            return list(range(start + 1, start + len(rows) + 1))
    if not set(units) <= set(columns):
        return None
    return [columns.index(unit) + 1 for unit in units]


def _hidden_data(rows: list[str]) -> str:
    columns = set(transposed(rows))
    for number, unit in enumerate(linear.identity(len(rows)), 1):
        if unit not in columns:
            return (
                f"The data is not visible in the word: no column of {_G} has its only 1 in row {number}. "
                "Add rows to each other until every row has such a unit column (the systematic form)."
            )
    return ""


def _weak_rows(rows: list[str], check_columns: list[int]) -> str:
    """Why a generator with unit columns has the distance 2, if it has. The distance 1 is refused."""
    weight, number = min((row.count("1"), number) for number, row in enumerate(rows, 1))
    if weight < 3:
        reason = (
            f"Row {number} of {_G} has only {counted(weight, 'one')}. "
            "To locate every single error, each row needs at least 3."
        )
        if weight == 1:
            raise InputError(reason)
        return reason
    first_with: dict[str, int] = {}
    for number, row in enumerate(rows, 1):
        twin = first_with.setdefault("".join(row[column - 1] for column in check_columns), number)
        if twin != number:
            return (
                f"Rows {twin} and {number} of {_G} have the same check bits, "
                "so the code cannot locate every single error."
            )
    return ""


def _require_independent(rows: list[str], name: str) -> None:
    # A column of the transpose that gets no leading 1 is a sum of the columns before it.
    independent = linear.reduced(transposed(rows))
    for index in range(len(rows)):
        if index not in independent:
            raise InputError(f"Row {index + 1} of {name} adds nothing: it is all zeros, or a sum of rows above it.")


def _require_one_code(g_rows: list[str], h_rows: list[str]) -> None:
    differ = "G and H do not give the same code"
    length = len(g_rows[0])
    if len(h_rows[0]) != length:
        raise InputError(f"{differ}: G has {length:,} columns, and H has {len(h_rows[0]):,}.")
    if len(g_rows) + len(h_rows) != length:
        raise InputError(
            f"{differ}: with {length:,} columns they need {length:,} rows in all, not {len(g_rows) + len(h_rows):,}."
        )
    h_columns = transposed(h_rows)
    for number, row in enumerate(g_rows, 1):
        syndrome = linear.product(row, h_columns)
        if "1" in syndrome:
            raise InputError(
                f"{differ}: row {number} of G fails the check in row {syndrome.index('1') + 1} of H. "
                "Look for a typing mistake, yours or the book's, or give one of them alone."
            )
    _require_independent(g_rows, _G)
    _require_independent(h_rows, _H)
