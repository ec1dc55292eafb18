"""Options that several commands share."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from hamming_tui.engine.bits import SPELLINGS
from hamming_tui.engine.convention import CHOICES, DEFAULT, Convention
from hamming_tui.engine.layout import EXAMPLES, LAYOUT_KEYS
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.text.user_text import student_name

Command = Callable[..., None]
Flags = dict[str, Any]
"""The convention flags that were given."""


_CONVENTION_HELP = {
    "parity": "The count of ones that each check wants.",
    "numbered_from": "The end at which position 1 is written.",
    "secded": "An overall parity bit: at position 0, or after the highest.",
}
_LAYOUT_HELP = {
    "checks": ("EQUATIONS", "Your book's parity equations, such as"),
    "generator": ("ROWS", "Your book's generator matrix G, such as"),
    "check_matrix": ("ROWS", "Your book's check matrix H, such as"),
    "polynomial": ("G(X)", "Your book's generator polynomial, such as"),
    "layout": ("NAMES", "Your book's names for the bits, in the order of the word, such as"),
}


def one_of(choices: tuple[str, ...]) -> click.Choice[str]:
    return click.Choice(choices, case_sensitive=False)


def convention_options(command: Command) -> Command:
    """Adds the flags of a convention, which reach the command as one argument, `flags`."""
    decorated = layout_options(command)
    for name in reversed(CHOICES):
        decorated = click.option(_flag(name), type=one_of(CHOICES[name]), help=_CONVENTION_HELP[name])(decorated)
    return decorated


def layout_options(command: Command) -> Command:
    """Adds only the flags that give a layout."""

    @wraps(command)
    def gathered(**arguments: Any) -> None:
        values = {name: arguments.pop(name, None) for name in (*CHOICES, *LAYOUT_KEYS)}
        given = {name: value for name, value in values.items() if value is not None}
        layout_keys = [name for name in LAYOUT_KEYS if name in given]
        for name in layout_keys:
            if given[name].endswith((",", ";")) and " " not in given[name]:
                raise InputError(f"{_flag(name)} stops at {quoted(given[name])}. Put quotes around the whole of it.")
        if layout_keys:
            # The layout keys go together: any one of them replaces all of a saved layout.
            given = dict.fromkeys(LAYOUT_KEYS) | given
        command(flags=given, **arguments)

    decorated: Command = gathered
    for name, (metavar, meaning) in reversed(_LAYOUT_HELP.items()):
        decorated = click.option(_flag(name), metavar=metavar, help=f"{meaning} '{EXAMPLES[name]}'.")(decorated)
    return decorated


def with_flags(convention: Convention, flags: Flags, command: str | None = None) -> Convention:
    if layout := {name: flags[name] for name in LAYOUT_KEYS if name in flags}:
        convention = convention.with_layout(command, **layout)
    return convention.with_choices(flags)


def inferred_note(convention: Convention, flags: Flags) -> str | None:
    """Says so where a layout alone has settled what no flag did."""
    from hamming_tui.engine.naming import settings_note  # The Lab starts without it.

    return settings_note(DEFAULT.with_choices(flags), convention) if convention.names else None


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _name(_context: click.Context, _parameter: click.Parameter, typed: str | None) -> str | None:
    return None if typed is None else student_name(typed)


def _encoding(_context: click.Context, _parameter: click.Parameter, name: str | None) -> str | None:
    if name is not None:
        from hamming_tui.disk.reading import require_text_encoding

        require_text_encoding(name)
    return name


as_option = click.option("--as", "spelling", type=one_of(SPELLINGS), default="bits", help="How to read the input.")
bits_option = click.option("--bits", "width", type=int, metavar="N", help="Pad or trim leading zeros to this width.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON value.")
student_option = click.option("--student", metavar="NAME", callback=_name, help="Whose work this is.")
encoding_option = click.option(
    "--encoding", metavar="NAME", callback=_encoding, help="The code page of files that are not Unicode."
)
