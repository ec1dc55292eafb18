"""The type of a path argument. It is apart from `options` because `encode` starts sooner without pathlib."""

from pathlib import Path

import click

# The readers look at paths themselves, and have better messages for what they find.
PATH = click.Path(path_type=Path, readable=False)
