"""Faults in an exercise file, each with its line."""

from typing import NamedTuple

from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted

MOST_PROBLEMS = 500


class Problem(NamedTuple):
    line: int
    message: str

    def __str__(self) -> str:
        return f"line {self.line}: {self.message}"


class FileProblems(InputError):
    def __init__(self, source: str, problems: list[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda problem: problem.line)
        heading = f"{source} has {counted(len(self.problems), 'problem')}:"
        super().__init__("\n".join([heading, *(f"  {problem}" for problem in self.problems)]))


class Unreadable(Exception):
    """A problem after which reading cannot go on."""

    def __init__(self, line: int, message: str) -> None:
        self.problem = Problem(line, message)


def report(problems: list[Problem], line: int, message: str) -> None:
    if len(problems) >= MOST_PROBLEMS:
        raise Unreadable(line, f"Reading stopped here, after {MOST_PROBLEMS} problems.")
    problems.append(Problem(line, message))
