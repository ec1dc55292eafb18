"""From a book's equations or matrix to a `Layout`. A code that cannot locate every single error is refused."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache

from hamming_tui.engine.equations import letters_of, numbers_of, parse_equations, parse_names, with_syndrome_names
from hamming_tui.engine.layout import Equations, Layout, spell_equations
from hamming_tui.engine.rows import parse_matrix, transposed
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import capital, counted, listing, named

_Naming = Callable[[Sequence[int]], str]
"""Says which bits some numbers stand for, in the user's own terms."""


@lru_cache(maxsize=64)
def read_layout(
    checks: str | None = None, generator: str | None = None, check_matrix: str | None = None, layout: str | None = None
) -> Layout:
    """
    >>> read_layout(generator="10110, 01011").checks("left")
    '3=1, 4=1+2, 5=2'
    """
    given = {"equations": checks, "a generator matrix": generator, "a check matrix": check_matrix}
    if len(ways := [way for way, text in given.items() if text is not None]) > 1:
        raise InputError(f"Give the code in one way only, not as {listing(ways)}.")
    names = [] if layout is None else parse_names(layout)
    if checks is not None:
        return _from_equations(checks, names)
    if generator is not None:
        return _from_generator(generator, names)
    if check_matrix is not None:
        return _from_check_matrix(check_matrix, names)
    raise InputError("A layout only names the bits. Give the equations or a matrix with it.")


def _from_generator(text: str, names: list[str]) -> Layout:
    rows = parse_matrix(text, "the generator matrix")
    columns = transposed(rows)
    _require_a_name_each(names, len(columns))
    data = _data_columns(columns)
    equations = tuple(
        (own, tuple(data[row] for row, bit in enumerate(column) if bit == "1"))
        for own, column in enumerate(columns, 1)
        if own not in data
    )
    if empty := [own for own, covered in equations if not covered]:
        raise InputError(f"Column {empty[0]} of the generator matrix is all zeros, so it checks nothing.")
    check_bits: dict[str, int] = {}
    for number, row in enumerate(rows, 1):
        if row.count("1") < 3:
            raise InputError(
                f"Row {number} of the generator matrix has only {counted(row.count('1'), 'one')}. "
                "To locate every single error, each row needs at least 3."
            )
        if (twin := check_bits.setdefault("".join(row[own - 1] for own, _ in equations), number)) != number:
            raise InputError(
                f"Rows {twin} and {number} of the generator matrix have the same check bits, "
                "so the code cannot locate every single error."
            )
    order = () if data == sorted(data) else tuple(data)
    return Layout("generator", ", ".join(rows), equations, True, tuple(names), order)


def _data_columns(columns: list[str]) -> list[int]:
    """The unit column of each row. Where there is a choice, a whole identity matrix at either end is meant."""
    count = len(columns[0])
    units = ["0" * row + "1" + "0" * (count - row - 1) for row in range(count)]
    for start in (0, len(columns) - count):
        if columns[start : start + count] == units:
            return list(range(start + 1, start + count + 1))
    if hidden := [row for row, unit in enumerate(units, 1) if unit not in columns]:
        raise InputError(
            "The data is not visible in the word: no column of the generator matrix has its only 1 in row "
            f"{hidden[0]}. Add rows to each other until every row has such a unit column (the systematic form)."
        )
    return [columns.index(unit) + 1 for unit in units]


def _from_check_matrix(text: str, names: list[str]) -> Layout:
    rows = parse_matrix(text, "the check matrix")
    _require_a_name_each(names, len(rows[0]))
    groups = [{column for column, bit in enumerate(row, 1) if bit == "1"} for row in rows]
    draft = Layout("check_matrix", ", ".join(rows), (), True, tuple(names))
    return _completed(draft, groups, [None] * len(rows), len(rows[0]))


def _from_equations(text: str, names: list[str]) -> Layout:
    written = with_syndrome_names(parse_equations(text), names)
    numbers = numbers_of(written, names)
    groups = [{numbers[bit] for bit in equation.bits} for equation in written]
    for equation, group in zip(written, groups, strict=True):
        if len(group) < len(equation.bits):
            raise InputError(f"'{equation}' names a position twice.")
    owns = [numbers[equation.own] if equation.own else None for equation in written]
    highest, is_lettered = max(numbers.values()), all(map(letters_of, numbers))
    if not is_lettered:
        _require_a_name_each(names, highest)
    shown = names
    if is_lettered and not names:
        name_of, letter = {number: bit for bit, number in reversed(numbers.items())}, letters_of(next(iter(numbers)))
        shown = [name_of.get(number, f"{letter}{number}") for number in range(1, highest + 1)]
    draft = Layout("checks", ", ".join(map(str, written)), (), bool(names), tuple(shown))
    draft = draft._replace(syndrome_names=tuple(filter(None, (equation.syndrome_name for equation in written))))
    layout = _completed(draft, groups, owns, len(names) or highest)
    if shown or layout.overall_end or layout.syndrome_names:
        return layout
    return layout._replace(text=spell_equations(layout.equations))


def _completed(draft: Layout, groups: list[set[int]], owns: list[int | None], length: int) -> Layout:
    """Adds the equations. Each group is the bits of one check; its own bit is found where it was not given."""
    noun = "row" if draft.kind == "check_matrix" else "equation"
    naming = _naming(draft)
    checks = dict(enumerate(groups, 1))
    overall, overall_bit = _overall_check(checks, owns, length, {1, length} if draft.by_column else {length})
    checks.pop(overall or 0, None)
    _require_every_error_located(checks, [bit for bit in range(1, length + 1) if bit != overall_bit], naming, owns)
    uses = Counter(bit for group in checks.values() for bit in group)
    equations = []
    for number, group in checks.items():
        own = owns[number - 1] or next((bit for bit in group if uses[bit] == 1), None)
        if own is None:
            raise InputError(
                f"The data is not visible in the word: {noun} {number} has no check bit of its own (a unit column). "
                f"Add {noun}s to each other until each has one (the systematic form)."
            )
        if len(group) == 1:
            raise InputError(f"{capital(noun)} {number} covers no data bit.")
        equations.append((own, tuple(sorted(group - {own}))))
    if overall is None or overall_bit is None:
        return draft._replace(equations=tuple(equations))
    return _with_overall_bit(draft._replace(overall_row=overall - 1), tuple(equations), overall_bit)


def _overall_check(
    checks: dict[int, set[int]], owns: list[int | None], length: int, ends: set[int]
) -> tuple[int | None, int | None]:
    """The check that covers the whole word, and its own bit at one of `ends`, as in an extended Hamming code."""
    for number, group in checks.items():
        if len(group) == length and len(checks) > 2:
            alone = group.difference(*(other for key, other in checks.items() if key != number))
            if len(alone) == 1 and alone <= ends and owns[number - 1] in (None, *alone):
                return number, min(alone)
    return None, None


def _with_overall_bit(draft: Layout, equations: Equations, column: int) -> Layout:
    name = draft.names[column - 1] if draft.names else None
    if column > 1:
        return draft._replace(equations=equations, names=draft.names[:-1], overall_end="right", overall_name=name)
    shifted = tuple((own - 1, tuple(bit - 1 for bit in covered)) for own, covered in equations)
    return draft._replace(equations=shifted, names=draft.names[1:], overall_end="left", overall_name=name)


def _naming(draft: Layout) -> _Naming:
    if draft.names:
        return lambda numbers: named("bit", [draft.names[number - 1] for number in numbers])
    return lambda numbers: named("column" if draft.by_column else "position", numbers)


def _require_a_name_each(names: list[str], length: int) -> None:
    if names and len(names) != length:
        raise InputError(f"The layout names {counted(len(names), 'bit')}, but the word has {length:,}.")


def _require_every_error_located(
    checks: dict[int, set[int]], bits: list[int], naming: _Naming, owns: list[int | None]
) -> None:
    check_bits = Counter(own for own in owns if own)
    if repeated := [own for own, count in check_bits.items() if count > 1]:
        raise InputError(f"{capital(naming(repeated[:1]))} has two equations.")
    checks_of: dict[int, list[int]] = defaultdict(list)
    for number, group in checks.items():
        own = owns[number - 1]
        if own and (clash := sorted(bit for bit in group if bit in check_bits and bit != own)):
            raise InputError(
                f"The equation for {naming([own])} uses another check bit, {naming(clash[:1])}. "
                "After the = sign, list data bits only."
            )
        for bit in group:
            checks_of[bit].append(number)
    if uncovered := [bit for bit in bits if bit not in checks_of]:
        raise InputError(f"No check covers {naming(uncovered)}, so an error there would not be detected.")
    alike: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for bit in bits:
        alike[tuple(checks_of[bit])].append(bit)
    if twins := [naming(group) for group in alike.values() if len(group) > 1]:
        raise InputError(
            f"{capital(twins[0])} are covered by the same checks, so the code cannot tell which of them has an error."
        )
