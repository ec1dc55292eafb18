import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

from tests.support import ROOT

# Without site-packages, the environment's variables or the current folder, this Python has no dependency.
BARE_PYTHON = [sys.executable, "-I", "-S"]


@pytest.fixture(scope="module")
def bundle(tmp_path_factory):
    stick = tmp_path_factory.mktemp("stick")
    subprocess.run([sys.executable, ROOT / "scripts/bundle.py", stick / "hamming-tui.pyz"], check=True)
    stick.chmod(0o555)
    yield stick / "hamming-tui.pyz"
    stick.chmod(0o755)


def test_the_bundle_is_small_and_suits_every_platform(bundle):
    with zipfile.ZipFile(bundle) as archive:
        names = archive.namelist()
    assert bundle.stat().st_size < 10_000_000
    assert {"textual/drivers/windows_driver.py", "platformdirs/windows.py", "platformdirs/macos.py"} <= set(names)
    assert [name for name in names if name.endswith((".so", ".pyd"))] == []
    # The `py` launcher of Windows takes this line to mean its newest Python 3, and does not search PATH.
    assert bundle.read_bytes().startswith(b"#!/usr/bin/python3\n")


def test_a_teacher_needs_nothing_but_the_bundle(bundle):
    def run(*arguments, typed=""):
        command = [*BARE_PYTHON, bundle, *arguments]
        return subprocess.run(command, input=typed, capture_output=True, text=True, check=True).stdout

    assert subprocess.run([*BARE_PYTHON, "-c", "import textual"], capture_output=True).returncode == 1
    run("new", "quiz.yaml")
    Path("class.txt").write_text("Student One")
    run("worksheet", "quiz.yaml", "--roster", "class.txt", "--out", "print")
    assert zipfile.is_zipfile("print/answers.xlsx")
    run("quiz", "quiz.yaml", "--plain", "--hand-in", "answers", typed="One\n4\n")
    assert json.loads(run("mark", "quiz.yaml", "answers", "--json"))["answers"][0]["right"] is True
    assert "011100101110" in Path("print/worksheets.html").read_text("utf-8")


def test_every_screen_opens_after_the_stick_is_pulled_out(bundle, tmp_path):
    pytest.importorskip("termios")
    from tests.support.terminal import Terminal

    stick = tmp_path / "stick"
    stick.mkdir()
    copy = Path(shutil.copy(bundle, stick))
    with Terminal([*BARE_PYTHON, copy.name], cwd=stick) as terminal:
        terminal.wait_for("Quit")
        copy.unlink()
        stick.rmdir()  # This fails if anything was written beside the bundle.
        for keys, shown in (
            (" ", "FAIL"),
            ("\t", "Lesson 1"),
            ("\t", "010101100011"),
            ("\t", "in a row"),
            ("\t", "Skills"),
        ):
            terminal.send(keys)
            terminal.wait_for(shown)
        terminal.send("q")
        assert terminal.wait_for_exit() == 0


def test_the_wheel_carries_the_exercises_and_runs_from_any_folder(tmp_path):
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site := tmp_path / "site")
    assert (site / "hamming_tui/ui/trainer.tcss").is_file()
    script = "import hamming_tui.cli as cli; print(cli.__file__); cli.main()"
    command = [sys.executable, "-c", script, "validate"]
    said = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(site)}, text=True)
    assert said.startswith(str(site)) and "no problems" in said
