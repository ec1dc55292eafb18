"""How the calculating commands print an answer, with its working if that was asked for."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from hamming_tui.cli.output import say, say_json
from hamming_tui.engine.reports import labelled_lines

if TYPE_CHECKING:
    from hamming_tui.engine.working import Step

Report = dict[str, object]
explain_option = click.option("--explain", is_flag=True, help="Show the working, step by step.")


def with_steps(report: Report, steps: "Sequence[Step]") -> Report:
    return report | {"steps": [{"title": step.title, "text": step.text} for step in steps]} if steps else report


def working_lines(steps: "Sequence[Step]") -> list[str]:
    numbered = [f"{number}. {step.title}. {step.text}" for number, step in enumerate(steps, 1)]
    return ["", *numbered, ""] if steps else []


def labelled(**values: object) -> list[str]:
    return [str(line) for line in labelled_lines(**values)]


def say_answer(report: Report, heading: str, steps: "Sequence[Step]", lines: list[str], as_json: bool) -> None:
    if as_json:
        say_json(with_steps(report, steps))
    else:
        say(heading, *working_lines(steps), *lines)
