"""What commands print, and the exit codes."""

import click

from hamming_tui.text.user_text import printable

NEGATIVE_FINDING = 1
BAD_INPUT = 2


def say(*lines: str) -> None:
    click.echo(printable("\n".join(lines)))


def warn(*lines: str) -> None:
    if lines:
        click.echo(printable("\n".join(lines)), err=True)


def say_json(value: object) -> None:
    import json

    click.echo(json.dumps(value))


def say_table(rows: list[list[str]]) -> None:
    """The first column to the left, the others to the right. Rich's table would add a sixth to the time of marking."""
    from rich.cells import cell_len

    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for first, *rest in rows:
        cells = (cell.rjust(width) for cell, width in zip(rest, widths[1:], strict=True))
        lines.append("  ".join([first + " " * (widths[0] - cell_len(first)), *cells]).rstrip())
    say(*lines)
