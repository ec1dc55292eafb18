"""From a book's equations, matrices or polynomial to a `Layout`."""

import re
from contextlib import suppress
from functools import lru_cache

from hamming_tui.engine.complete_layout import completed, require_a_name_each
from hamming_tui.engine.equations import numbers_of, parse_equations, parse_names, with_syndrome_names
from hamming_tui.engine.latex import without_latex
from hamming_tui.engine.layout import Layout, spell_equations
from hamming_tui.engine.polynomial import from_polynomial, parse_polynomial
from hamming_tui.engine.read_matrices import from_both_matrices, from_check_matrix, from_generator
from hamming_tui.engine.rows import title_of, titled_matrices
from hamming_tui.engine.usual_names import letters_of
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing

_WAYS = {
    "checks": "equations",
    "generator": "a generator matrix",
    "check_matrix": "a check matrix",
    "polynomial": "a polynomial",
}
_OTHER_TITLES = {"generator": ("H", "P"), "check_matrix": ("G", "P")}
"""P is what stands beside the identity matrix in G or H."""


@lru_cache(maxsize=64)
def read_layout(layout: str | None = None, **given: str) -> Layout:
    """
    >>> read_layout(generator="10110, 01011").checks("left")
    '3=1, 4=1+2, 5=2'
    """
    names = [] if layout is None else parse_names(layout)
    if given.keys() == {"generator", "check_matrix"}:
        return from_both_matrices(given["generator"], given["check_matrix"], names)
    if len(given) > 1:
        raise InputError(f"Give the code in one way only, not as {listing(_WAYS[key] for key in given)}.")
    [(key, text)] = given.items()
    if key == "checks":
        return _from_equations(text, names)
    if key == "polynomial":
        return from_polynomial(text, names)
    if both := titled_matrices(text):
        return from_both_matrices(both["G"], both["H"], names)
    matrix = from_generator(text, names) if key == "generator" else from_check_matrix(text, names)
    # It is not refused, since H is also the generator of the dual code.
    if (title := title_of(text)) in _OTHER_TITLES[key]:
        return matrix._replace(doubt=f"This matrix is called {title}, but it was given and read as {_WAYS[key]}.")
    return matrix


def likely_key(text: str, chosen: str) -> str | None:
    """Which way of giving a code some pasted text looks like. Where it does not say, the `chosen` way may stay.

    >>> [likely_key(text, "checks") for text in ("g(x) = x^3+x+1", "p = a^b", "H = 110, 101", "101, 011", "hello")]
    ['polynomial', 'checks', 'check_matrix', 'generator', None]
    """
    text = without_latex(text)
    with suppress(InputError):
        if "+" in text and text.count("=") < 2 and 0 in parse_polynomial(text):
            return "polynomial"
    if title := re.match(r"[\s{]*([GH])(?![0-9])", text):
        return "generator" if title[1] == "G" else "check_matrix"
    if "=" in text and re.search(r"(?i)[+⊕]|\^(?!\{?T)|xor", text):
        return "checks"
    if not re.search("[01]", text):
        return None
    return chosen if chosen in ("check_matrix", "polynomial") else "generator"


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
        require_a_name_each(names, highest)
    shown = _names_in_order(numbers) if is_lettered and not names else names
    results = tuple(equation.syndrome_name for equation in written if equation.syndrome_name)
    draft = Layout("checks", ", ".join(map(str, written)), (), bool(names), tuple(shown), syndrome_names=results)
    layout = completed(draft, groups, owns, len(names) or highest)
    if shown or layout.overall_end or results:
        return layout
    return layout._replace(text=spell_equations(layout.equations))


def _names_in_order(numbers: dict[str, int]) -> list[str]:
    """The name of bit 1, bit 2 and so on, as it was first written. A bit that is never used gets a name to match."""
    name_of: dict[int, str] = {}
    for name, number in numbers.items():
        name_of.setdefault(number, name)
    letter = letters_of(next(iter(numbers)))
    return [name_of.get(number, f"{letter}{number}") for number in range(1, max(name_of) + 1)]
