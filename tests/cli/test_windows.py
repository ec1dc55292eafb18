"""What Windows does differently, set up so that it can be tested on any system."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path

import click
import pytest

from hamming_tui import cli
from hamming_tui.cli import windows
from hamming_tui.cli.streams import PipedLines
from tests.support.commands import TRAINER, refusal, run, run_json


@pytest.fixture
def main_on_windows(monkeypatch, capsys):
    """Runs `main` where both it and click believe that they are on Windows. Gives the exit code and the output."""

    class WindowsOs:
        name = "nt"

        def __getattr__(self, name):
            return getattr(os, name)

    monkeypatch.setattr(click.core, "os", WindowsOs())
    monkeypatch.setattr(cli, "ON_WINDOWS", True)
    monkeypatch.setattr(sys, "stdin", io.StringIO("\n"))

    def main(*arguments):
        monkeypatch.setattr(sys, "argv", ["hamming-tui", *arguments])
        with pytest.raises(SystemExit) as ending:
            cli.main()
        return ending.value.code, capsys.readouterr()

    return main


@pytest.mark.parametrize(("text", "bits"), [("*", "0101010"), ("?", "0111111"), ("~", "1111110")])
def test_data_is_never_expanded(main_on_windows, text, bits):
    Path("a").touch()
    _, said = main_on_windows("encode", "--as", "ascii", text, "--json")
    assert json.loads(said.out)["data"] == bits


def test_paths_are_expanded(main_on_windows, monkeypatch, tmp_path):
    Path("week3.yaml").write_text("- size: 4")
    Path("sheets [1]").mkdir()
    for name in ("One", "Two"):
        Path(f"sheets [1]/{name}.csv").write_text(f"student,exercise,answer\n{name},1,3\n")
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    _, said = main_on_windows("mark", "~/week?.yaml", "sheets [1]/*.csv", "--json")
    assert [student["student"] for student in json.loads(said.out)["students"]] == ["One", "Two"]
    code, said = main_on_windows("validate", "sheets [1]/*.csv")
    assert code == 2 and "matches 2 files" in said.err
    code, said = main_on_windows("validate", "nothing*.yaml")
    assert code == 2 and "nothing*.yaml" in said.err


@pytest.mark.parametrize(
    ("programs", "arguments", "waits"),
    [
        ([r"C:\Python311\python.exe", r"C:\Windows\py.exe"], ["missing.yaml"], True),
        ([r"C:\Python311\python.exe", r"C:\Windows\py.exe"], ["size", "4"], False),
        ([r"C:\Python311\python.exe", r"C:\Windows\System32\cmd.exe"], ["missing.yaml"], False),
        ([], ["missing.yaml"], False),
    ],
)
def test_a_window_of_its_own_stays_open_on_an_error(main_on_windows, monkeypatch, programs, arguments, waits):
    monkeypatch.setattr(windows, "_programs_in_window", lambda: programs)
    _, said = main_on_windows(*arguments)
    assert ("Press Enter" in said.err, sys.stdin.read() == "") == (waits, waits)


@pytest.mark.parametrize("name", ["week 3.yaml", "week3.yaml.txt"])
def test_a_file_dropped_on_the_program_opens_as_a_quiz(name):
    Path(name).write_text("title: Dropped\nexercises:\n- size: 4")
    assert "Dropped" in run(Path(name).absolute(), "--plain").stdout


def test_a_command_wins_over_a_file_of_the_same_name_and_a_slip_is_not_taken_for_a_file():
    Path("size").touch()
    assert run_json("size", "4")["parity_bits"] == 3
    assert "No such command" in refusal("sise", "4")


def test_redirected_text_is_utf8_whatever_the_code_page():
    def in_code_page(*arguments, typed=""):
        variables = os.environ | {"PYTHONIOENCODING": "cp1252"}
        done = subprocess.run([*TRAINER, *arguments], input=typed.encode(), capture_output=True, env=variables)
        return (done.stdout + done.stderr).decode()

    Path("quiz.yaml").write_text("- size: 4")
    in_code_page("quiz", "quiz.yaml", "--plain", "--hand-in", "answers", typed="Zoë Łukasz\r\n3\r\n")
    assert "Zoë Łukasz" in in_code_page("mark", "quiz.yaml", "answers")
    assert "Łódź.yaml" in in_code_page("validate", "Łódź.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850"])
@pytest.mark.parametrize("name", ["Zoë", "Irène Müller", "José Muñoz", "Émile", "Søren"])
def test_a_piped_name_is_the_same_in_every_encoding(name, encoding):
    lines = PipedLines(io.BufferedReader(io.BytesIO(f"{name}\r\n3\r\n".encode(encoding))))
    assert [lines.readline(100) for _ in range(3)] == [f"{name}\n", "3\n", ""]
