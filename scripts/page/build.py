"""`make page`: the trainer, Python and a terminal in one HTML file. docs/page.md explains its parts."""

import argparse
import base64
import gzip
import hashlib
import json
import sys
from pathlib import Path

from jinja2 import Environment

from hamming_tui.disk.writing import require_replaceable, write_atomically
from hamming_tui.quizfile.exercise_file import load_exercises
from hamming_tui.text.errors import InputError
from scripts.page import library, licences
from scripts.page.library import HERE, MODULES

LARGEST = 15_000_000
SIGNATURE = "hamming-tui page"
SCRIPTS = ("cover.js", "parts.js", "turns.js", "storage.js", "screen.js", "main.js")
PYODIDE_FILES = {name: f"pyodide/{name}" for name in ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")}
SCREEN_FILES = {
    "xterm.mjs": "@xterm/xterm/lib/xterm.mjs",
    "unicode.mjs": "@xterm/addon-unicode11/lib/addon-unicode11.mjs",
    "regular.ttf": "dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf",
    "bold.ttf": "dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf",
}
BYTES_IN_PIECE = 300_000


def shell(name):
    return (HERE / "shell" / name).read_text("utf-8")


def python_parts(python_library):
    """Pyodide, with a list of packages that is empty, since it must fetch none."""
    lock = json.loads((MODULES / "pyodide/pyodide-lock.json").read_text("utf-8")) | {"packages": {}}
    parts = {name: (MODULES / path).read_bytes() for name, path in PYODIDE_FILES.items()}
    return parts | {"python_stdlib.zip": python_library, "pyodide-lock.json": json.dumps(lock).encode()}


def trainer_parts():
    return python_parts(library.build(library.sources())) | {
        name: (MODULES / path).read_bytes() for name, path in SCREEN_FILES.items()
    }


def pieces_of(parts):
    pieces = []
    for name, content in parts.items():
        packed = gzip.compress(content, 6, mtime=0)
        starts = range(0, len(packed), BYTES_IN_PIECE)
        pieces += [(name, base64.b64encode(packed[start : start + BYTES_IN_PIECE]).decode()) for start in starts]
    return pieces


def policy(scripts):
    """Only the page's own scripts may run, and nothing may be fetched or sent."""
    hashes = (base64.b64encode(hashlib.sha256(script.encode()).digest()).decode() for script in scripts)
    allowed = " ".join(f"'sha256-{digest}'" for digest in hashes)
    return (
        f"default-src 'none'; script-src {allowed} blob: 'wasm-unsafe-eval'; style-src 'unsafe-inline'; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )


def render(pieces, scripts, title="hamming-tui", quiz=None):
    style = (MODULES / "@xterm/xterm/css/xterm.css").read_text("utf-8") + shell("page.css")
    template = Environment(autoescape=True).from_string(shell("page.html"))
    values = {"signature": SIGNATURE, "policy": policy(scripts), "style": style, "licences": licences.text()}
    return template.render(values, pieces=pieces, scripts=scripts, title=title, quiz=quiz)


def build(folder, quiz=None, pieces=None):
    """Returns the page's path. Several pages can share the trainer's `pieces`, which take a while to make."""
    target = folder / f"{quiz.stem if quiz else 'hamming-tui'}.html"
    require_replaceable(target, SIGNATURE.encode(), "a page of the trainer")
    quiz_pieces, names = [], {}
    if quiz:
        loaded = load_exercises(quiz)
        for note in loaded.notes:
            print(note, file=sys.stderr)
        quiz_pieces, names = pieces_of({"quiz": quiz.read_bytes()}), {"title": loaded.name, "quiz": quiz.name}
    pieces = [*(pieces or pieces_of(trainer_parts())), *quiz_pieces]
    page = render(pieces, [shell(name) for name in SCRIPTS], **names)
    if len(page.encode()) > LARGEST:
        raise InputError(f"The page would be larger than the limit of {LARGEST / 1e6:g} MB.")
    write_atomically(target, page)
    return target


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("quiz", nargs="?", type=Path, help="an exercise file for the page to open on")
    try:
        target = build(Path(), parser.parse_args().quiz)
    except InputError as error:
        sys.exit(f"Error: {error}")
    print(f"Wrote {target} ({target.stat().st_size / 1e6:.1f} MB).")


if __name__ == "__main__":
    main()
