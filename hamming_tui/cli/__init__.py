"""The command line. Each command's module is loaded only when it runs, so `encode` never loads Textual."""

import os
import sys
from importlib import import_module
from keyword import iskeyword
from typing import Any

import click

from hamming_tui import __version__
from hamming_tui.cli.output import BAD_INPUT, warn
from hamming_tui.cli.streams import use_utf8
from hamming_tui.text.errors import InputError

MODULE_OF = {
    "lab": "screens",
    "learn": "screens",
    "quiz": "practice",
    "drill": "practice",
    "progress": "progress",
    "encode": "calculate",
    "decode": "calculate",
    "size": "calculate",
    "distance": "distance",
    "code": "code",
    "identify": "identify",
    "class": "teacher",
    "new": "authoring",
    "validate": "authoring",
    "worksheet": "authoring",
    "page": "authoring",
    "mark": "mark",
}
ON_WINDOWS = sys.platform == "win32"


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(MODULE_OF)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in MODULE_OF:
            return None
        function = f"{cmd_name}_" if iskeyword(cmd_name) else cmd_name
        command: click.Command = getattr(import_module(f"{__name__}.{MODULE_OF[cmd_name]}"), function)
        if ON_WINDOWS:
            from hamming_tui.cli.windows import expand_paths

            expand_paths(command)
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """With no command, the Lab is meant, or the quiz for a file. Flags before a command are that command's."""
        if args and args[0] not in MODULE_OF and _is_exercise_file(args[0]):
            args = ["quiz", *args]
        elif not args or (args[0].startswith("-") and args[0] not in ("-h", "--help", "--version")):
            command = next((arg for arg in args if arg in MODULE_OF), None)
            place = args.index(command) if command else len(args)
            args = [command or "lab", *args[:place], *args[place + 1 :]]
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            warn(f"Error: {error}")
            ctx.exit(BAD_INPUT)


def _is_exercise_file(argument: str) -> bool:
    """A file that is dropped on the program arrives as its first argument."""
    return os.path.isfile(argument) or argument.lower().endswith((".yaml", ".yml"))  # noqa: PTH113 (never raises)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="hamming-tui")
def cli() -> None:
    """A trainer for Hamming codes. With no command, it opens the Lab, or the quiz of an exercise file.

    \b
    Examples:
      hamming-tui
      hamming-tui decode 011100101110 --explain
    """


def main() -> None:
    use_utf8()
    try:
        cli(prog_name="hamming-tui", windows_expand_args=False)
    except SystemExit as ending:
        if ending.code and ON_WINDOWS:
            from hamming_tui.cli.windows import keep_window_open

            keep_window_open()
        raise
