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
    """The first column to the left, the others to the right."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, show_header=False, pad_edge=False)
    for number in range(len(rows[0])):
        table.add_column(justify="right" if number else "left", no_wrap=True)
    for row in rows:
        table.add_row(*map(Text, row))
    # The console is wide, so that no name is cut to fit the window.
    lines = Console(width=10_000).render_lines(table, pad=False)
    say(*("".join(segment.text for segment in line) for line in lines))
