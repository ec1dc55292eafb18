"""`identify`: a course's convention, from the examples in its book."""

import sys

import click

from hamming_tui.cli.options import Flags, as_option, bits_option, json_option, layout_options, with_flags
from hamming_tui.cli.output import NEGATIVE_FINDING, say, say_json
from hamming_tui.engine.bits import parse_bits
from hamming_tui.engine.convention import CHOICES, DEFAULT, Convention
from hamming_tui.engine.identify import identify as search
from hamming_tui.engine.infer import Example
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="DATA CODEWORD [DATA CODEWORD]...")
@layout_options
@as_option
@bits_option
@json_option
def identify(words: tuple[str, ...], flags: Flags, spelling: str, width: int | None, as_json: bool) -> None:
    """Find your course's convention from worked examples.

    Where the data stands in one piece in the codeword, it works out the equations. Exits 1 if nothing fits yet, and
    says what is needed.

    \b
    Examples:
      hamming-tui identify 01010101 010100101111
      hamming-tui identify 0001 0001101 0010 0010111 0100 0100011 1000 1000110
    """
    if len(words) % 2:
        raise InputError(f"Give each example as its data and then its codeword. {quoted(words[-1])} has no partner.")
    pairs = zip(words[::2], words[1::2], strict=True)
    examples = [Example(parse_bits(data, spelling, width), parse_bits(codeword)) for data, codeword in pairs]
    found = search(examples, with_flags(DEFAULT, flags))
    if as_json:
        nearest = [
            {**_settings(near.convention), "codeword": near.codeword, "differences": near.differences}
            for near in found.nearest
        ]
        conventions = [_settings(convention) for convention in found.fits]
        say_json({"conventions": conventions, "nearest": nearest, "needed": found.needed})
    else:
        say(*found.explain(), *(f"Flags: {fit.flags() or 'none (the default)'}" for fit in found.fits))
    if not found.fits:
        sys.exit(NEGATIVE_FINDING)


def _settings(convention: Convention) -> dict[str, str]:
    settings = {name: getattr(convention, name) for name in CHOICES}
    return settings | {"checks": convention.checks} if convention.checks else settings
