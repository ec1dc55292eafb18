"""From the bits that each check covers to a layout's equations, with what stands in the way of locating an error."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from hamming_tui.engine.layout import Equations, Layout
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import capital, counted, named

Groups = dict[int, set[int]]
"""The bits of each check, under its number in the book."""


class NoUnitColumn(InputError):
    """A check has no bit of its own, so the word cannot be parted into data and check bits."""


def completed(draft: Layout, groups: list[set[int]], owns: list[int | None], length: int) -> Layout:
    """Adds the equations. Each group is the bits of one check; its own bit is found where it was not given."""
    noun = "row" if draft.kind == "check_matrix" else "equation"
    checks = dict(enumerate(groups, 1))
    overall, overall_bit = _overall_check(checks, owns, length, {1, length} if draft.by_column else {length})
    if overall is not None:
        del checks[overall]
    _require_one_equation_each(draft, checks, owns)
    draft = with_weakness(draft, checks, [bit for bit in range(1, length + 1) if bit != overall_bit])
    uses = Counter(bit for group in checks.values() for bit in group)
    units = {number: [bit for bit in group if uses[bit] == 1] for number, group in checks.items()}
    # Only a code of distance 2 leaves a choice. Its check bits are taken from the end that has the identity matrix.
    ends_with_identity = all(length - len(checks) + number in units[number] for number in checks)
    choose = max if ends_with_identity else min
    equations = []
    for number, group in checks.items():
        own = owns[number - 1] or choose(units[number], default=None)
        if own is None:
            raise NoUnitColumn(
                f"The data is not visible in the word: {noun} {number} has no check bit of its own (a unit column). "
                f"Add {noun}s to each other until each has one (the systematic form)."
            )
        if len(group) == 1:
            raise InputError(f"{capital(noun)} {number} covers no data bit.")
        equations.append((own, tuple(sorted(group - {own}))))
    if overall is None or overall_bit is None:
        return draft._replace(equations=tuple(equations))
    return _with_overall_bit(draft._replace(overall_row=overall - 1), tuple(equations), overall_bit)


def with_weakness(draft: Layout, checks: Groups, bits: Iterable[int]) -> Layout:
    """Notes two bits that the checks cannot tell apart. A bit that no check covers is refused."""
    checks_of: dict[int, list[int]] = {bit: [] for bit in bits}
    for number, group in checks.items():
        for bit in group:
            checks_of[bit].append(number)
    alike: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for bit, numbers in checks_of.items():
        alike[tuple(numbers)].append(bit)
    if uncovered := alike.get(()):
        raise InputError(f"No check covers {_named(draft, uncovered)}, so an error there would not be detected.")
    for group_of_bits in alike.values():
        if len(group_of_bits) > 1:
            twins = capital(_named(draft, group_of_bits))
            reason = f"{twins} are covered by the same checks, so the code cannot tell which of them has an error."
            return draft._replace(weakness=reason)
    return draft


def require_a_name_each(names: list[str], length: int) -> None:
    if names and len(names) != length:
        raise InputError(f"The layout names {counted(len(names), 'bit')}, but the word has {length:,}.")


def _overall_check(
    checks: Groups, owns: list[int | None], length: int, ends: set[int]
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


def _named(draft: Layout, numbers: Sequence[int]) -> str:
    """Which bits the numbers stand for, in the user's own terms."""
    if draft.names:
        return named("bit", [draft.names[number - 1] for number in numbers])
    return named("column" if draft.by_column else "position", numbers)


def _require_one_equation_each(draft: Layout, checks: Groups, owns: list[int | None]) -> None:
    check_bits = Counter(own for own in owns if own)
    if repeated := [own for own, count in check_bits.items() if count > 1]:
        raise InputError(f"{capital(_named(draft, repeated[:1]))} has two equations.")
    for number, group in checks.items():
        own = owns[number - 1]
        if own and (clash := sorted(bit for bit in group if bit in check_bits and bit != own)):
            raise InputError(
                f"The equation for {_named(draft, [own])} uses another check bit, {_named(draft, clash[:1])}. "
                "After the = sign, list data bits only."
            )
