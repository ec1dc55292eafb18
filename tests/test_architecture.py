import ast
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter

import pytest

import hamming_tui
from hamming_tui.tasks.registry import KINDS
from tests.support import ROOT

PURE = ["tutor", "tasks", "picture", "engine", "text"]
LAYERS = ["cli", "ui", "desk", "session", "classroom", "progress", "quizfile", "disk", *PURE]
CLASSROOM = ["results", "handouts", "printing", "marking", "evidence", "sheets", "reviews"]
POSIX_ONLY = {"fcntl", "termios", "tty", "pty", "pwd", "grp", "resource", "curses", "readline", "signal", "select"}
NETWORK = {"socket", "ssl", "http", "urllib", "ftplib", "smtplib", "webbrowser"}
DISK = {"os", "io", "pathlib", "shutil", "sqlite3", "tempfile"}


@cache
def sources(layer):
    package = ROOT / "hamming_tui" / layer
    paths = package.rglob("*.py") if package.is_dir() else [package.with_suffix(".py")]
    return [(path, ast.parse(path.read_text("utf-8"))) for path in paths]


def imports(layer):
    found = set()
    for path, tree in sources(layer):
        for node in ast.walk(tree):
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


@pytest.mark.parametrize("room", CLASSROOM)
def test_imports_run_one_way_within_the_classroom(room):
    used = {parts[2] for parts in imports(f"classroom/{room}") if parts[:2] == ["hamming_tui", "classroom"]}
    assert used <= set(CLASSROOM[CLASSROOM.index(room) :])


@pytest.mark.parametrize("layer", PURE)
def test_the_rules_are_pure_python(layer):
    assert {parts[0] for parts in imports(layer)} <= (sys.stdlib_module_names - DISK) | {"hamming_tui"}


@pytest.mark.parametrize("layer", LAYERS)
def test_nothing_needs_posix_or_a_network(layer):
    assert not {parts[0] for parts in imports(layer)} & (POSIX_ONLY | NETWORK)


def test_the_disk_layer_knows_nothing_of_hamming_codes():
    assert {parts[1] for parts in imports("disk") if parts[0] == "hamming_tui"} <= {"disk", "text"}


def test_no_modules_import_each_other_in_a_circle():
    trees = {".".join(path.relative_to(ROOT).with_suffix("").parts): tree for path, tree in sources("")}
    needs = {
        module: {
            name
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom)
            for name in (node.module, *(f"{node.module}.{alias.name}" for alias in node.names))
        }
        for module, tree in trees.items()
    }
    assert "hamming_tui.ui.pages.page" in needs["hamming_tui.ui.app"]
    TopologicalSorter(needs).prepare()  # Raises an error that names the circle.


@pytest.mark.parametrize("layer", [layer for layer in LAYERS if layer != "tasks"])
def test_only_the_tasks_know_the_kinds_of_question(layer):
    rooms = {parts[2] for parts in imports(layer) if parts[:2] == ["hamming_tui", "tasks"]}
    assert rooms <= {"base", "forms", "registry"}
    for path, tree in sources(layer):
        for node in ast.walk(tree):
            if isinstance(node, ast.Compare) and getattr(node.left, "attr", "") == "task":
                named = {getattr(part, "value", None) for side in node.comparators for part in ast.walk(side)}
                assert not named & KINDS.keys(), f"{path}, line {node.lineno}"


def test_the_lab_opens_without_loading_the_kinds_of_question():
    script = "import sys, hamming_tui.cli.screens, hamming_tui.ui.app, hamming_tui.ui.pages.lab; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.split()
    assert "hamming_tui.tutor.lab" in loaded and not {"hamming_tui.tasks.registry", "yaml"} & set(loaded)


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
