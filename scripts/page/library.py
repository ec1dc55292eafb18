"""All the Python that the page runs, as one zip of bytecode: the standard library, the dependencies and the trainer."""

import hashlib
import io
import json
import subprocess
import zipfile
from fnmatch import fnmatch
from pathlib import Path
from tempfile import TemporaryDirectory

from packaging.utils import canonicalize_name

from hamming_tui.text.errors import InputError
from scripts import bundle
from scripts.page import imports

HERE = Path(__file__).parent
MODULES = HERE / "node_modules"
CACHE = HERE / ".build_cache"

# Only commands, and widgets of Textual's that the trainer does not use, need these.
UNUSED_DISTRIBUTIONS = {
    *("click", "colorama", "jinja2", "markupsafe", "openpyxl", "et-xmlfile", "defusedxml"),
    *("markdown-it-py", "mdit-py-plugins", "mdurl", "linkify-it-py", "uc-micro-py"),
}
LEFT_OUT = [line for line in (HERE / "left_out.txt").read_text("utf-8").splitlines() if line and line[0] != "#"]

# Bytecode suits only the Python that made it. Others' docstrings and assertions are dropped, to save room and time.
COMPILE = """
import json, py_compile
for key, name in json.load(open("names.json")).items():
    optimize = 0 if name.startswith(("hamming_tui/", "pyodide/", "_pyodide/")) else 2
    mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
    py_compile.compile(key + ".py", key + ".pyc", name, True, optimize, mode)
"""
TRY_IMPORTS = """
import json
for statement, user in json.load(open("imports.json")).items():
    try:
        exec(statement, {})
    except ImportError as error:
        print(f"{user} has '{statement}': {error}")
        break
"""


def distributions():
    return [each for each in bundle.distributions() if canonicalize_name(each.name) not in UNUSED_DISTRIBUTIONS]


def sources():
    """Each file's name in the library, and its bytes."""
    with zipfile.ZipFile(MODULES / "pyodide/python_stdlib.zip") as standard:
        found = {name: standard.read(name) for name in standard.namelist() if not name.endswith("/")}
    found |= {name.as_posix(): path.read_bytes() for name, path in bundle.contents(distributions())}
    return {name: content for name, content in sorted(found.items()) if _is_used(name)}


def _is_used(name):
    """The last line that matches decides, as in a .gitignore."""
    stem = name.removesuffix(".py")
    for line in reversed(LEFT_OUT):
        if any(fnmatch(f"{stem}/", f"{pattern}/*") for pattern in line.removeprefix("!").split()):
            return line.startswith("!")
    return True


def _run_python(folder, code, *library):
    done = subprocess.run(["node", HERE / "run_python.mjs", folder, code, *library], capture_output=True, text=True)
    if done.returncode:
        raise InputError(f"The page's Python failed under Node:\n{done.stderr[-3000:]}")
    return done.stdout


def _compiled(modules):
    """Compiling takes a while, so each module's bytecode is kept under a hash of all that it depends on."""
    compiler = b"".join(path.read_bytes() for path in (HERE / "package.json", HERE / "run_python.mjs"))
    compiler += COMPILE.encode()
    keys = {name: hashlib.sha256(compiler + name.encode() + source).hexdigest() for name, source in modules.items()}
    CACHE.mkdir(exist_ok=True)
    if missing := {key: name for name, key in keys.items() if not (CACHE / f"{key}.pyc").exists()}:
        with TemporaryDirectory(dir=CACHE) as temporary:
            Path(temporary, "names.json").write_text(json.dumps(missing))
            for key, name in missing.items():
                Path(temporary, f"{key}.py").write_bytes(modules[name])
            _run_python(temporary, COMPILE)
            for made in Path(temporary).glob("*.pyc"):
                made.replace(CACHE / made.name)
    return {f"{name}c": (CACHE / f"{key}.pyc").read_bytes() for name, key in keys.items()}


def _require_complete(library, statements):
    """A module that is left out but needed must stop the build, not a student."""
    with TemporaryDirectory() as temporary:
        Path(temporary, "library.zip").write_bytes(library)
        Path(temporary, "imports.json").write_text(json.dumps(statements))
        if failure := _run_python(temporary, TRY_IMPORTS, Path(temporary, "library.zip")):
            raise InputError(f"The page lacks a module that the app imports. See scripts/page/left_out.txt.\n{failure}")


def build(files):
    """The zip is not compressed, since the browser unpacks the whole of it faster than Python would its parts."""
    modules = {name: content for name, content in files.items() if name.endswith(".py")}
    data = {name: content for name, content in files.items() if name not in modules}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as library:
        for name, content in (data | _compiled(modules)).items():
            library.writestr(zipfile.ZipInfo(name), content)
    _require_complete(buffer.getvalue(), imports.statements(files))
    return buffer.getvalue()
