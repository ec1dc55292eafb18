"""`code`: all about one code."""

import re

import click

from hamming_tui.cli.options import Flags, convention_options, inferred_note, json_option, with_flags
from hamming_tui.cli.output import say, say_json
from hamming_tui.engine import properties
from hamming_tui.engine.bits import MAX_BITS, parse_number
from hamming_tui.engine.chance import parse_chance
from hamming_tui.engine.code import Code, code_for_data, fixed_code
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.engine.description import (
    LONGEST_TABULATED,
    code_report,
    describe_chances,
    describe_code,
    describe_codewords,
)
from hamming_tui.engine.polynomial import parse_polynomial
from hamming_tui.engine.reports import Line, with_notes
from hamming_tui.text.errors import InputError

_USUAL_DATA_BITS = 4
_WIDTH = 80
_NAME = r"[([]? ?([0-9]{1,4})[, ]+([0-9]{1,4}) ?[])]?"


@click.command()
@click.argument("size", nargs=-1, metavar="[DATA_BITS]")
@convention_options
@click.option("--codewords", "list_codewords", is_flag=True, help="List every codeword, up to 12 data bits.")
@click.option("--noise", metavar="P", help="The chance that a word is delivered right if each bit flips with chance P.")
@json_option
def code(size: tuple[str, ...], flags: Flags, list_codewords: bool, noise: str | None, as_json: bool) -> None:
    """Describe a code: its checks, both matrices and its syndromes.

    DATA_BITS is 4, or what your own code carries. You can also write a name such as 15,11.

    \b
    Examples:
      hamming-tui code
      hamming-tui code 11 --noise 0.01
      hamming-tui code --check-matrix 1101100,1011010,0111001 --codewords
    """
    chosen = _code_for(" ".join(size), flags)
    codewords = properties.codewords(chosen) if list_codewords else None
    chance = None if noise is None else parse_chance(noise)
    if as_json:
        say_json(with_notes(code_report(chosen, codewords, chance), inferred_note(chosen.convention, flags)))
        return
    parts = describe_code(chosen, _WIDTH)
    if chosen.length > LONGEST_TABULATED:
        parts.append([Line("--json gives the matrices and the syndrome table for any length.")])
    if codewords:
        parts.append(describe_codewords(codewords))
    if chance is not None:
        parts.append(describe_chances(chosen, chance))
    say("\n\n".join("\n".join(map(str, lines)) for lines in parts))


def _code_for(size: str, flags: Flags) -> Code:
    try:
        return _chosen_code(size, with_flags(DEFAULT, flags, "code"))
    except InputError:
        name, polynomial = re.fullmatch(_NAME, size), flags.get("polynomial")
        if not (name and polynomial) or flags.get("layout"):
            raise
        if int(name[1]) - int(name[2]) != max(parse_polynomial(polynomial)):
            raise
        # A polynomial stops at the longest word with the distance 3, unless a layout names more bits.
        return _chosen_code(size, with_flags(DEFAULT, {**flags, "layout": f"c[1:{name[1]}]"}, "code"))


def _chosen_code(size: str, convention: Convention) -> Code:
    if not size:
        return fixed_code(convention) or code_for_data(_USUAL_DATA_BITS, convention)
    name = re.fullmatch(_NAME, size)
    is_name = name and int(name[1]) > int(name[2]) and not name[2].startswith("0")
    if not (name and is_name):
        return code_for_data(parse_number(size, "DATA_BITS", 1, MAX_BITS), convention)
    length, found = int(name[1]), code_for_data(int(name[2]), convention)
    if found.length != length:
        advice = " For one more, add --secded last." if found.length + 1 == length and not found.overall else ""
        raise InputError(f"With {name[2]} data bits, a word has {found.length} bits, not {length}.{advice}")
    return found
