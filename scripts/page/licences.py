"""The licences of all that the page carries, as one text."""

import json

from scripts.page.library import MODULES, distributions

INTRODUCTION = "This page carries the programs and the font below, each under its own licence."
WITH_LICENCE_FILES = ("@xterm/xterm", "@xterm/addon-unicode11", "dejavu-fonts-ttf")
# Pyodide's package has no licence files. These are its parts, under the standard text of each one's licence.
IN_PYODIDE = {
    "MPL-2.0": "Pyodide and hiwire, unchanged. Their source is at https://github.com/pyodide",
    "Python-2.0.1": "Python, compiled, with unused modules left out. Copyright (c) 2001 Python Software Foundation",
    "MIT": "Emscripten (the Emscripten authors), musl (Rich Felker and others), libffi (Anthony Green, Red Hat and "
    "others), Expat (Thai Open Source Software Center, Clark Cooper and the Expat maintainers), "
    "HACL* (INRIA, CMU, Microsoft and the HACL* contributors), error-stack-parser (Eric Wendelin and others)",
    "BSD-2-Clause": "mpdecimal (Stefan Krah)",
    "BSD-3-Clause": "Zstandard (Meta Platforms and affiliates)",
    "Zlib": "zlib (Jean-loup Gailly and Mark Adler)",
    "bzip2-1.0.6": "bzip2 (Julian Seward)",
    "0BSD": "XZ Utils (the XZ Utils authors)",
    "blessing": "SQLite",
}


def _json(path):
    return json.loads((MODULES / path).read_text("utf-8"))


def _sections(for_teachers):
    for identifier, parts in IN_PYODIDE.items():
        yield parts, _json(f"spdx-license-list/licenses/{identifier}.json")["licenseText"]
    for name in WITH_LICENCE_FILES:
        yield f"{name} {_json(f'{name}/package.json')['version']}", (MODULES / name / "LICENSE").read_text("utf-8")
    for distribution in distributions(for_teachers):
        texts = [file.read_text("utf-8") for file in distribution.files if file.name.startswith(("LICEN", "COPYING"))]
        if not texts:
            raise SystemExit(f"{distribution.name} has no licence file for the page to carry.")
        yield f"{distribution.name} {distribution.version}", "\n".join(texts)


def text(for_teachers):
    sections = [f"{'=' * 72}\n{title}\n\n{body.strip()}" for title, body in _sections(for_teachers)]
    return "\n\n".join([INTRODUCTION, *sections])
