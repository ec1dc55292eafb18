"""Runs the commands that the manual and the help texts show, page by page and in order."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from hamming_tui.cli import MODULE_OF
from hamming_tui.tasks.registry import MISTAKES
from tests.support import ROOT
from tests.support.commands import TRAINER, run, run_json
from tests.support.pages import small_trainer_page

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n)?```(\w+)\n(.*?)```", re.DOTALL)


def perform(command):
    """What it prints. A command that opens a screen is run in a terminal, and left again."""
    arguments = shlex.split(command)[1:]
    if arguments and arguments[0] not in ("lab", "learn", "quiz", "drill", "class"):
        return run(*arguments).stdout
    pytest.importorskip("termios")
    from tests.support.terminal import Terminal

    with Terminal([*TRAINER, *arguments]) as terminal:
        if "--hand-in" in arguments and "--student" not in arguments:
            terminal.wait_for("Who is working")
            terminal.send("Student One\r")
            terminal.wait_for("Question 1")
        terminal.wait_for("Quit")
        terminal.send("\x03")
        assert terminal.wait_for_exit() == 0
    return ""


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_tells_the_truth(page):
    text = page.read_text("utf-8")
    for name, language, body in BLOCK.findall(text):
        if name:
            Path(name).write_text(body, "utf-8")
        elif language == "console":
            for command, _, output in (part.partition("\n") for part in re.split(r"(?m)^\$ ", body)[1:]):
                assert perform(command) == output
        elif language == "pycon":
            example = doctest.DocTestParser().get_doctest(body, {}, page.name, None, 0)
            assert doctest.DocTestRunner().run(example).failed == 0
        else:
            for command in re.findall(r"(?m)^hamming-tui.*", body):
                perform(command)
    assert [link for link in re.findall(r"\]\(([^)#]+)", text) if not (page.parent / link).exists()] == []


def test_the_table_of_conventions():
    text = (ROOT / "docs/conventions.md").read_text("utf-8")
    rows = re.findall(r"\| (?:none|`(--.*)`) \| `([01]+)` \|", text)
    assert len(rows) == 7
    for flags, codeword in rows:
        assert run_json("encode", "0100", *flags.split())["codeword"] == codeword


@pytest.mark.parametrize("command", ["", *MODULE_OF])
def test_every_help_has_examples_that_run_and_every_flag_is_in_the_manual(command):
    run("new", "week3.yaml")
    Path("class.txt").write_text("Student One")
    small_trainer_page()
    run("quiz", "week3.yaml", "--plain", "--hand-in", "answers", typed=["Student One", "4"])
    text = run(*command.split(), "--help").stdout
    examples = re.findall(r"(?m)^ +(hamming-tui.*)", text)
    assert examples
    for example in examples:
        perform(example)
    manual = (ROOT / "docs/command-line.md").read_text("utf-8")
    assert [flag for flag in re.findall(r"(?m)^  (--[a-z-]+)", text) if flag not in manual] == []


def test_every_mistake_is_in_the_manual():
    manual = (ROOT / "docs/feedback.md").read_text("utf-8")
    assert [mistake for mistake in MISTAKES if f"`{mistake}`" not in manual] == []
