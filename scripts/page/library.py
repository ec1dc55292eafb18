"""All the Python that the page runs, as zips of bytecode: the standard library, the dependencies and the trainer."""

import hashlib
import io
import json
import subprocess
import zipfile
from fnmatch import fnmatch
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from packaging.utils import canonicalize_name

from hamming_tui.text.errors import InputError
from scripts import bundle
from scripts.page import imports

HERE = Path(__file__).parent
MODULES = HERE / "node_modules"
CACHE = HERE / ".build_cache"

# Only commands, and widgets of Textual's that the trainer does not use, need these.
UNUSED_DISTRIBUTIONS = {
    *("click", "colorama"),
    *("markdown-it-py", "mdit-py-plugins", "mdurl", "linkify-it-py", "uc-micro-py"),
}
TEACHERS_DISTRIBUTIONS = {"jinja2", "markupsafe"}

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


class Libraries(NamedTuple):
    students: bytes
    teachers: bytes
    """What the teacher's screen needs besides. The page adds it to the first zip when that screen is opened."""


def distributions(for_teachers):
    unused = UNUSED_DISTRIBUTIONS if for_teachers else UNUSED_DISTRIBUTIONS | TEACHERS_DISTRIBUTIONS
    return [each for each in bundle.distributions() if canonicalize_name(each.name) not in unused]


def sources():
    """The name and the bytes of each file that the libraries are chosen from."""
    with zipfile.ZipFile(MODULES / "pyodide/python_stdlib.zip") as standard:
        found = {name: standard.read(name) for name in standard.namelist() if not name.endswith("/")}
    carried = bundle.contents(distributions(for_teachers=True))
    found |= {name.as_posix(): path.read_bytes() for name, path in carried}
    return dict(sorted(found.items()))


def build(files):
    students_modules, students_imports = imports.of_students(files)
    teachers_modules, teachers_imports = imports.of_teachers(files)
    students, teachers = {}, {}
    for name, content in files.items():
        is_our_module = name.startswith("hamming_tui/") and name.endswith(".py")
        verdict = _verdict("for_teachers.txt", name)
        if verdict:
            teachers[name] = content
        elif verdict is False or _verdict("left_out.txt", name):
            continue
        elif not is_our_module or imports.module_of(name) in students_modules:
            students[name] = content
        elif imports.module_of(name) in teachers_modules:
            teachers[name] = content
    students, teachers = _with_bytecode(students), _with_bytecode(teachers)
    _require_complete(_zipped(students), students_imports)
    _require_complete(_zipped(students | teachers), teachers_imports)
    return Libraries(_zipped(students), _zipped(teachers))


def _verdict(list_name, file_name):
    """Whether a list names a file, or None if no line matches. The last match decides, as in a .gitignore."""
    path = file_name.removesuffix(".py") + "/"
    for is_named, pattern in reversed(_patterns(list_name)):
        if fnmatch(path, f"{pattern}/*"):
            return is_named
    return None


@cache
def _patterns(list_name):
    lines = [line for line in (HERE / list_name).read_text("utf-8").splitlines() if not line.startswith("#")]
    return [(not line.startswith("!"), pattern) for line in lines for pattern in line.removeprefix("!").split()]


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
            advice = "See left_out.txt and for_teachers.txt in scripts/page."
            raise InputError(f"The page lacks a module that the app imports. {advice}\n{failure}")


def _with_bytecode(files):
    modules = {name: content for name, content in files.items() if name.endswith(".py")}
    data = {name: content for name, content in files.items() if name not in modules}
    return data | _compiled(modules)


def _zipped(files):
    """The zip is not compressed, since the browser unpacks the whole of it faster than Python would its parts."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as library:
        for name, content in files.items():
            library.writestr(zipfile.ZipInfo(name), content)
    return buffer.getvalue()
