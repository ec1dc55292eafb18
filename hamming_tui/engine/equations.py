"""Parity equations as books write them: `5=1+2+4`, `x5=x1+x2+x4`, `r0=a2+a1+a0` or `x1+x2+x4+x5=0`."""

import re
import unicodedata
from collections import Counter
from typing import NamedTuple

from hamming_tui.engine.bits import MAX_BITS, QUOTES
from hamming_tui.engine.latex import without_comments, without_latex
from hamming_tui.engine.layout import EXAMPLES
from hamming_tui.engine.usual_names import letters_of
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted

_LETTER = "[A-Za-zΑ-ωА-я]"
_NAME = rf"{_LETTER}(?:_?{_LETTER}){{0,11}}[0-9]{{0,4}}"
_TERM = rf"(?:{_NAME}|[0-9]{{1,9}})"
_SUM = rf"{_TERM}(?:\+{_TERM})*"
_SLICE = rf"({_NAME}):([0-9]{{1,4}})"
"""What is left of Verilog's `data[3:0]` once the subscripts are plain."""
_COMPLEMENT = r"(?i)\([^()]{3,200}\)['’′]|= *[~!] *\(|\b(?:not|xnor)\b|\\(?:overline|neg)\b|¬"
"""Looked for before the text is made plain, since a prime or a tilde would then be gone."""
_ONLY_EVEN = "Leave {} out of the equations. If they all have it, choose odd parity."
_ASIDE = (
    r"(?i)\(?(?:\b(?:mod|modulo)[ -]?|% ?)2\b\)?|\b(?:and|assign)\b|\.(?: |$)"
    r"|(?<![^ ,;])(?<![=+^⊕] )\([0-9.]{1,6}\)(?! ?[=+^⊕])"
)
"""What stands between the equations: mod 2, a joining word, or an equation's number."""
_XOR_OF = r"(?i)= ?(?:xor|⊕)(?: of)?(?: bits)? ?\(([^()]*)\)"


class Equation(NamedTuple):
    """The terms are still as they were written."""

    own: str | None
    """None where the equation only says that its terms add up to 0."""
    terms: tuple[str, ...]
    syndrome_name: str | None = None

    def __str__(self) -> str:
        total, left = "+".join(self.terms), self.own or self.syndrome_name
        return f"{left}={total}" if left else f"{total}=0"

    @property
    def bits(self) -> tuple[str, ...]:
        return (self.own, *self.terms) if self.own else self.terms


def parse_equations(text: str) -> list[Equation]:
    """
    >>> [str(equation) for equation in parse_equations("r₀ = a_2 ⊕ a1 (mod 2); a0 xor a1 = r1")]
    ['r0=a2+a1', 'r1=a0+a1']
    """
    text = without_comments(text).strip()
    if text.startswith(tuple(QUOTES)):
        text = text.strip(QUOTES)  # Windows leaves single quotes in an argument, and the last is no prime.
    if re.search(_COMPLEMENT, text):
        raise InputError(_ONLY_EVEN.format("the complement (NOT)"))
    text = re.sub(_XOR_OF, lambda found: "=" + found[1].replace(",", "+"), text)
    text = re.sub(_ASIDE, ",", plain_names(text))
    text = " ".join(re.sub(r"[][(){}]", " ", text).split())
    text = re.sub(r"(?i) ?(?:[+^⊕⨁⊻]|\bxor\b) ?", "+", text)
    text = re.sub(r" ?(?:[<:]?=|≡) ?", "=", text)
    equations = [_equation(part) for part in re.findall(r"[^,; ]+", text)]
    if not equations:
        raise InputError(f"There are no parity equations here. Write them as in {EXAMPLES['checks']}.")
    return equations


def parse_names(text: str) -> list[str]:
    """The names of a word's bits, from left to right.

    >>> parse_names("(a1, a0, r0)"), parse_names("a1a0r0"), parse_names("abx")
    (['a1', 'a0', 'r0'], ['a1', 'a0', 'r0'], ['a', 'b', 'x'])
    """
    without_title = plain_names(text).rpartition("=")[2]
    names = re.findall(r"[^][(){},;| ]+", re.sub(_SLICE, _names_in_slice, without_title))
    if len(names) == 1 and re.fullmatch(f"{_LETTER}({_LETTER}|[0-9])*", names[0]):
        names = re.findall(f"{_LETTER}[0-9]*", names[0])
    if not 1 <= len(names) <= MAX_BITS:
        raise InputError(f"A layout names from 1 to {MAX_BITS:,} bits, as in {EXAMPLES['layout']}.")
    seen = set()
    for name in names:
        if not re.fullmatch(_NAME, name):
            raise InputError(f"In the layout, {quoted(name)} is not a name. Use a letter and a number, such as d1.")
        if name in seen:
            raise InputError(f"The layout names {name} twice.")
        seen.add(name)
    return names


def numbers_of(equations: list[Equation], names: list[str]) -> dict[str, int]:
    """The number of each bit in the equations: its place in `names`, or else the number in its own name."""
    bits = list(dict.fromkeys(bit for equation in equations for bit in equation.bits))
    if "1" in bits and all(letters_of(bit) for bit in bits if bit != "1"):
        raise InputError(_ONLY_EVEN.format("the + 1"))
    if names and not all(bit.isdigit() for bit in bits):
        places = {name.lower(): place for place, name in enumerate(names, 1)}
        exact = {name: place for place, name in enumerate(names, 1)}
        if unknown := [bit for bit in bits if bit.lower() not in places]:
            raise InputError(f"The equations use {listing(unknown)}, but the layout has only {listing(names)}.")
        return {bit: exact.get(bit) or places[bit.lower()] for bit in bits}
    numbers = {bit: int(bit[len(letters_of(bit)) :]) for bit in bits if bit[-1].isdigit()}
    # Several letters will do where the numbers alone still name each position once, as in P1, P2, D3, P4.
    is_clear = len(set(map(letters_of, bits))) == 1 or sorted(numbers.values()) == list(range(1, len(bits) + 1))
    if len(numbers) < len(bits) or not is_clear:
        raise InputError(
            f"The names {listing(bits)} do not say where each bit stands. Give the layout too: all the names, "
            f"in the order in which your book writes them. For example: {_likely_layout(equations, bits)}"
        )
    for bit, number in numbers.items():
        if not 1 <= number <= MAX_BITS:
            where = next(str(equation) for equation in equations if bit in equation.bits)
            advice = " If your book counts from 0, give the layout too." if letters_of(bit) and not number else ""
            raise InputError(f"In {quoted(where)}, positions must be from 1 to {MAX_BITS:,}.{advice}")
    return numbers


def with_syndrome_names(equations: list[Equation], names: list[str]) -> list[Equation]:
    """In `s1=x1+x2+x3+x5`, s1 names a bit of the syndrome, not of the word, so the sum alone is the check."""
    owns = {equation.own.lower() for equation in equations if equation.own}
    if len(owns) < len(equations) or not all(letters_of(own) for own in owns):
        return equations
    if all(equation.own in equation.terms for equation in equations):
        outside = True  # As in p1'=p1+d1+d2+d4, where only the prime told the result from the bit.
    elif names:
        outside = owns.isdisjoint(name.lower() for name in names)
    else:
        letters = {letters_of(term) for equation in equations for term in equation.terms}
        outside = letters.isdisjoint(map(letters_of, owns))
    if outside and _each_sum_holds_a_check_bit(equations):
        return [Equation(None, equation.terms, equation.own) for equation in equations]
    return equations


def _each_sum_holds_a_check_bit(equations: list[Equation]) -> bool:
    """A check bit is in its own sum, and in no other but a sum of the whole word."""
    sums = [set(equation.terms) for equation in equations]
    whole_word = set().union(*sums)
    partial = [terms for terms in sums if terms != whole_word]
    uses = Counter(term for terms in partial for term in terms)
    has_overall = len(partial) == len(sums) - 1 and len(partial) > 1 and not whole_word <= uses.keys()
    if len(partial) < len(sums) and not has_overall:
        return False
    return all(any(uses[term] == 1 for term in terms) for terms in partial)


def plain_names(text: str) -> str:
    """With each subscript or index written straight after its letters.

    >>> plain_names("d₁ d_2 d_{3} data[4]")
    'd1 d2 d3 data4'
    """
    if len(text) > 64 * MAX_BITS:
        raise InputError(f"That is {len(text):,} characters; the limit is {64 * MAX_BITS:,}.")
    text = unicodedata.normalize("NFKC", without_latex(text))
    text = " ".join(re.sub(f"[{QUOTES}′$&]", " ", text).split())
    return re.sub(rf"(?<={_LETTER})_?[{{[(]?([0-9]+)[]}})]?", r"\1", text)


def _names_in_slice(found: re.Match[str]) -> str:
    letters = found[1].rstrip("0123456789")
    if letters == found[1]:
        return found[0]
    first, last = int(found[1][len(letters) :]), int(found[2])
    step = 1 if first <= last else -1
    return " ".join(f"{letters}{number}" for number in range(first, last + step, step))


def _equation(text: str) -> Equation:
    if text.count("=") == 2:
        text = text.removesuffix("=0")  # As in s1=x1+x3+x5=0.
    if re.fullmatch(f"{_SUM}={_SUM}", text):
        left, right = (tuple(side.split("+")) for side in text.split("="))
        if right == ("0",) and len(left) > 1:
            return Equation(None, left)
        if len(left) == 1:
            return Equation(left[0], right)
        if len(right) == 1:
            return Equation(right[0], left)
    raise InputError(f"{quoted(text)} is not a parity equation. Write them as in {EXAMPLES['checks']}.")


def _likely_layout(equations: list[Equation], bits: list[str]) -> str:
    numbers = [bit[len(letters_of(bit)) :] for bit in bits]
    if all(numbers) and len(set(numbers)) == len(bits):
        return " ".join(sorted(bits, key=lambda bit: int(bit[len(letters_of(bit)) :]))[:32])
    owns = [equation.own for equation in equations if equation.own]
    return " ".join([*sorted(set(bits).difference(owns), key=lambda bit: (letters_of(bit), len(bit), bit)), *owns][:32])
