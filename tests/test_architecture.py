import ast
import subprocess
import sys

import pytest

import hamming_tui
from tests.support import ROOT

LAYERS = ["cli", "ui", "session", "classroom", "progress", "quizfile", "disk", "tutor", "engine", "text"]
POSIX_ONLY = {"fcntl", "termios", "tty", "pty", "pwd", "grp", "resource", "curses", "readline", "signal", "select"}
NETWORK = {"socket", "ssl", "http", "urllib", "ftplib", "smtplib", "webbrowser"}
DISK = {"os", "io", "pathlib", "shutil", "sqlite3", "tempfile"}


def imports(layer):
    found = set()
    for path in (ROOT / "hamming_tui" / layer).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                found |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{path} has a relative import"
                found |= {f"{node.module}.{alias.name}" for alias in node.names}
    assert found
    return [name.split(".") for name in found]


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    used = {parts[1] for parts in imports(layer) if parts[0] == "hamming_tui"}
    assert used <= {*LAYERS[LAYERS.index(layer) :], "__version__"}


@pytest.mark.parametrize("layer", ["tutor", "engine", "text"])
def test_the_rules_are_pure_python(layer):
    assert {parts[0] for parts in imports(layer)} <= (sys.stdlib_module_names - DISK) | {"hamming_tui"}


@pytest.mark.parametrize("layer", LAYERS)
def test_nothing_needs_posix_or_a_network(layer):
    assert not {parts[0] for parts in imports(layer)} & (POSIX_ONLY | NETWORK)


def test_encode_loads_none_of_the_heavy_libraries():
    command = [sys.executable, "-X", "importtime", "-m", "hamming_tui", "encode", "1011"]
    loaded = {
        line.split("|")[-1].strip()
        for line in subprocess.run(command, capture_output=True, text=True).stderr.split("\n")
    }
    assert "click" in loaded and not loaded & {"textual", "rich", "yaml", "jinja2", "sqlite3"}


def test_the_promised_names_are_there():
    promised = {"Convention", "Decoding", "InputError", "decode", "encode", "parity_bits", "parse_bits"}
    assert promised <= set(hamming_tui.__all__) <= set(vars(hamming_tui))
