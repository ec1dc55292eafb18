"""`make page`: the trainer, Python and a terminal in one HTML file. docs/page.md explains its parts."""

import argparse
import base64
import hashlib
import json
import sys
from pathlib import Path

from jinja2 import Environment

from hamming_tui.classroom.handouts import homework_page
from hamming_tui.classroom.handouts.page_parts import blank, pack
from hamming_tui.disk.writing import require_replaceable, write_atomically
from hamming_tui.text.errors import InputError
from scripts.page import library, licences
from scripts.page.library import HERE, MODULES

LARGEST = 11_000_000
SCRIPTS = ("cover.js", "parts.js", "turns.js", "storage.js", "screen.js", "place.js", "forms.js", "bar.js", "main.js")
PYODIDE_FILES = {name: f"pyodide/{name}" for name in ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")}
SCREEN_FILES = {
    "xterm.mjs": "@xterm/xterm/lib/xterm.mjs",
    "unicode.mjs": "@xterm/addon-unicode11/lib/addon-unicode11.mjs",
    "regular.ttf": "dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf",
    "bold.ttf": "dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf",
}
TEACHER_FILES = ("screen.mjs", "screen.html", "files.mjs")


def shell(name):
    return (HERE / "shell" / name).read_text("utf-8")


def python_parts(python_library):
    """Pyodide, with a list of packages that is empty, since it must fetch none."""
    lock = json.loads((MODULES / "pyodide/pyodide-lock.json").read_text("utf-8")) | {"packages": {}}
    parts = {name: (MODULES / path).read_bytes() for name, path in PYODIDE_FILES.items()}
    return parts | {"python_stdlib.zip": python_library, "pyodide-lock.json": json.dumps(lock).encode()}


def trainer_parts():
    libraries = library.build(library.sources())
    screen = {name: (MODULES / path).read_bytes() for name, path in SCREEN_FILES.items()}
    teachers = {f"{homework_page.FOR_TEACHERS}{name}": shell(f"teacher/{name}").encode() for name in TEACHER_FILES}
    teachers[f"{homework_page.FOR_TEACHERS}library.zip"] = libraries.teachers
    return python_parts(libraries.students) | screen | teachers


def policy(scripts):
    """Only the page's own scripts may run, and nothing may be fetched or sent."""
    hashes = (base64.b64encode(hashlib.sha256(script.encode()).digest()).decode() for script in scripts)
    allowed = " ".join(f"'sha256-{digest}'" for digest in hashes)
    return (
        f"default-src 'none'; script-src {allowed} blob: 'wasm-unsafe-eval'; style-src 'unsafe-inline'; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )


def front(scripts, for_teachers):
    """All of a page but its parts, with blanks for what differs from one homework to the next."""
    template = Environment(autoescape=True).from_string(shell("page.html"))
    return template.render(
        signature=homework_page.SIGNATURE,
        policy=policy(scripts),
        style=(MODULES / "@xterm/xterm/css/xterm.css").read_text("utf-8") + shell("page.css"),
        licences=licences.text(for_teachers),
        scripts=scripts,
        title=blank("title"),
        quiz=None if for_teachers else blank("quiz"),
        piece_count=blank("piece_count"),
    )


def build(folder):
    """Returns the page's path."""
    target = folder / "hamming-tui.html"
    require_replaceable(target, homework_page.SIGNATURE_TAG.encode(), "a page of the trainer")
    scripts = [shell(name) for name in SCRIPTS]
    full = front([shell("teacher/button.js"), *scripts], for_teachers=True)
    homework = front(scripts, for_teachers=False)
    page = homework_page.full_page(homework_page.with_fronts(pack(trainer_parts()), full, homework))
    if len(page) > LARGEST:
        raise InputError(f"The page would have {len(page):,} bytes, which is past the limit of {LARGEST:,}.")
    write_atomically(target, page)
    return target


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path(), help="where to write hamming-tui.html")
    try:
        target = build(parser.parse_args().folder)
    except InputError as error:
        sys.exit(f"Error: {error}")
    print(f"Wrote {target} ({target.stat().st_size / 1e6:.2f} MB).")


if __name__ == "__main__":
    main()
