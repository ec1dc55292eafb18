"""Options that several commands share."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from pathlib import Path
from typing import Any

import click

from hamming_tui.engine.bits import SPELLINGS
from hamming_tui.engine.convention import CHOICES, SETTINGS, Convention
from hamming_tui.engine.layout import EXAMPLES
from hamming_tui.text.user_text import student_name

Command = Callable[..., None]
Flags = dict[str, Any]
"""The convention flags that were given."""

# The readers look at paths themselves, and have better messages for what they find.
PATH = click.Path(path_type=Path, readable=False)

_CONVENTION_HELP = {
    "parity": "The count of ones that each check wants.",
    "numbered_from": "The end at which position 1 is written.",
    "secded": "An overall parity bit: at position 0, or after the highest.",
}


def one_of(choices: tuple[str, ...]) -> click.Choice[str]:
    return click.Choice(choices, case_sensitive=False)


def convention_options(command: Command) -> Command:
    """Adds the four convention flags, which reach the command as one argument, `flags`."""

    @wraps(command)
    def gathered(**arguments: Any) -> None:
        given = {name: value for name in SETTINGS if (value := arguments.pop(name)) is not None}
        if given.get("checks", "").lower() == "none":
            given["checks"] = None
        command(flags=given, **arguments)

    decorated: Command = checks_option(gathered)
    for name in reversed(CHOICES):
        flag = f"--{name.replace('_', '-')}"
        decorated = click.option(flag, type=one_of(CHOICES[name]), help=_CONVENTION_HELP[name])(decorated)
    return decorated


def with_flags(convention: Convention, flags: Flags) -> Convention:
    return replace(convention, **flags)


def _name(_context: click.Context, _parameter: click.Parameter, typed: str | None) -> str | None:
    return None if typed is None else student_name(typed)


def _encoding(_context: click.Context, _parameter: click.Parameter, name: str | None) -> str | None:
    if name is not None:
        from hamming_tui.disk.reading import require_text_encoding

        require_text_encoding(name)
    return name


checks_option = click.option("--checks", metavar="EQUATIONS", help=f"Another layout, such as '{EXAMPLES['checks']}'.")
as_option = click.option("--as", "spelling", type=one_of(SPELLINGS), default="bits", help="How to read the input.")
bits_option = click.option("--bits", "width", type=int, metavar="N", help="Pad or trim leading zeros to this width.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON value.")
student_option = click.option("--student", metavar="NAME", callback=_name, help="Whose work this is.")
encoding_option = click.option(
    "--encoding", metavar="NAME", callback=_encoding, help="The code page of files that are not Unicode."
)
