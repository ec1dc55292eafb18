"""What books and hardware languages write around a word: its name before it, or its base and width."""

import re
from typing import NamedTuple

from hamming_tui.engine.latex import without_latex

LABEL = r"(?<![\w'’])[^\W\d_][\w'’′^ᵀ]{0,12}(?:\{[^{}]{1,12}\}|\([A-Za-z]\))?\s{0,9}:?="
"""A name and its equals sign, as in `r =`, `c_1 =`, `H^{T} :=` or `r(x) =`."""
VERILOG = r"(?<![\w'’])([0-9]{1,4})['’]([bodhBODH]) ?([0-9A-Fa-f]+(?:_[0-9A-Fa-f]+)*)"
_BEFORE = rf"^(?:[A-Za-z]+ ){{0,2}}{LABEL}"
_CAPTION = r"(?i)^(?:[a-z]+ ){0,2}(?:[a-z]['’′]?|received|(?:code|data)?word|data|message) ?:|^(?:np\.)?array(?=\()"
_AFTER = r"(?:\^\{?T\}?|ᵀ)\.?$|(?<=[])])(?:';?|\.)$|(?<=[01]{3})\.$"
"""The sign of a transpose, or the full stop that ends a sentence."""
_SPELLING_OF = {
    **dict.fromkeys(("b", "2", "₂"), "bits"),
    **dict.fromkeys(("o", "8", "₈"), "octal"),
    **dict.fromkeys(("d", "10", "₁₀"), "decimal"),
    **dict.fromkeys(("h", "16", "₁₆"), "hex"),
}
# 1011_10 is six bits in two groups, so the base 10 needs its braces.
_BASE = r"(?:(₂|₈|₁₀|₁₆|(?<=\))(?:2|8|10|16))|_\{(2|8|10|16)\}|_(2|8|16))$"


class Literal(NamedTuple):
    digits: str
    spelling: str | None = None
    """None unless the text names its own base."""
    width: int | None = None


def label_note(text: str) -> str | None:
    """A warning for a label that names each bit, as in `d3d2d1d0 = 1011`, since its order may not be the word's."""
    label = re.match(_BEFORE, without_latex(text).strip())
    if label and len(re.findall(r"[^\W\d_₀-₉]_?[0-9₀-₉]", label[0])) > 1:
        return "The names before the = sign were passed over, and the bits were taken from left to right as they stand."
    return None


def read_literal(text: str, spelling: str = "bits") -> Literal:
    """
    >>> read_literal("r = (0111)"), read_literal("53₈"), read_literal("7'h33")
    ... # doctest: +NORMALIZE_WHITESPACE
    (Literal(digits='(0111)', spelling=None, width=None), Literal(digits='53', spelling='octal', width=None),
     Literal(digits='33', spelling='hex', width=7))
    """
    digits = re.sub(_BEFORE, "", without_latex(text).strip()).strip()
    if spelling == "bits":  # In hex, a letter before a colon is a digit.
        digits = re.sub(_CAPTION, "", digits).strip()
    if re.match(r"[\w([]", digits):  # Otherwise a last apostrophe closes a quotation.
        digits = re.sub(_AFTER, "", digits).strip()
    if verilog := re.fullmatch(f"{VERILOG};?", digits):
        return Literal(verilog[3].replace("_", ""), _SPELLING_OF[verilog[2].lower()], int(verilog[1]))
    base = re.search(_BASE, digits)
    # In hex or octal, F_16 and 7_2 are digits in groups.
    is_group = base and base[3] and (spelling != "bits" or re.search("0[xXo]", digits))
    if base and not is_group:
        return Literal(digits[: base.start()], _SPELLING_OF[base[1] or base[2] or base[3]])
    # Where nothing was taken away, a message can count the characters of what was typed.
    return Literal(text if digits == text.strip() else digits)
