"""The command line, run in this process or in one of its own."""

import json
import subprocess
import sys

from click.testing import CliRunner

from hamming_tui.cli import cli

TRAINER = [sys.executable, "-m", "hamming_tui"]


def run(*arguments, typed=(), code=0):
    result = CliRunner().invoke(
        cli, [*map(str, arguments)], "".join(f"{line}\n" for line in typed), catch_exceptions=False
    )
    assert result.exit_code == code, result.output
    return result


def run_json(*arguments, code=0):
    return json.loads(run(*arguments, "--json", code=code).stdout)


def refusal(*arguments):
    return run(*arguments, code=2).stderr


def spawn(*arguments, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*TRAINER, *map(str, arguments)], encoding="utf-8", **pipes, **options)
