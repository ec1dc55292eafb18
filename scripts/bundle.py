"""`make bundle`: one file that runs on nothing but Python, made from the packages in this environment.

Compiled extensions are left out, since a zip cannot load them and they suit one platform only. Every dependency
has a pure-Python fallback.
"""

import py_compile
import sys
import tomllib
import zipapp
from importlib import metadata
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parents[1]
IMPORTER = ROOT / "scripts/bundle_importer.py"
LARGEST = 10_000_000
LEFT_OUT = (".so", ".pyd", ".dylib", ".pyc", ".pyi", ".c", ".pth")
TARGETS = [
    {"sys_platform": platform, "platform_system": system, "os_name": name, "python_version": "3.11"}
    for platform, system, name in (
        ("win32", "Windows", "nt"),
        ("darwin", "Darwin", "posix"),
        ("linux", "Linux", "posix"),
    )
]
# Given `/usr/bin/env python3`, the `py` launcher of Windows searches PATH, where it may find only a link to the Store.
INTERPRETER = "/usr/bin/python3"
# Old Pythons must be able to parse this, or they could not say that they are too old.
MAIN = """\
import sys

if sys.version_info < (3, 11):
    sys.stderr.write("hamming-tui needs Python 3.11 or later. This is %d.%d.\\n" % sys.version_info[:2])
    if sys.platform == "win32" and sys.stdin.isatty():
        sys.stderr.write("Press Enter to finish.\\n")
        sys.stdin.readline()
    sys.exit(2)

import bundle_importer

bundle_importer.install(__loader__.archive)

from hamming_tui.cli import main

main()
"""


def distributions():
    """Every dependency on any of the three platforms, with theirs in turn."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    wanted, found = [Requirement(text) for text in project["dependencies"]], {}
    while wanted:
        requirement = wanted.pop()
        distribution = found[canonicalize_name(requirement.name)] = metadata.distribution(requirement.name)
        settings = [target | {"extra": extra} for target in TARGETS for extra in ("", *requirement.extras)]
        for need in map(Requirement, distribution.requires or ()):
            if need.marker is None or any(map(need.marker.evaluate, settings)):
                wanted.append(need)
    return found.values()


def contents(carried):
    """Each file's name in the bundle, and where it is now. The metadata goes along, for its licences."""
    files = [(file, file.locate()) for distribution in carried for file in distribution.files if ".." not in file.parts]
    files += [(path.relative_to(ROOT), path) for path in (ROOT / "hamming_tui").rglob("*") if path.is_file()]
    files.append((Path("hamming_tui/exercises.yaml"), ROOT / "exercises.yaml"))
    return [(name, source) for name, source in files if name.suffix not in LEFT_OUT]


def build(target):
    with TemporaryDirectory() as temporary:
        for name, source in [*contents(distributions()), (Path(IMPORTER.name), IMPORTER)]:
            copy = Path(temporary, name)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copyfile(source, copy)
            if name.suffix == ".py" and "lexers" not in name.parts:
                # A zip has no cache. Other Python versions pass over this bytecode and compile the source.
                mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
                py_compile.compile(copy, copy.with_suffix(".pyc"), str(name), doraise=True, invalidation_mode=mode)
        Path(temporary, "__main__.py").write_text(MAIN, "utf-8")
        zipapp.create_archive(temporary, target, interpreter=INTERPRETER, compressed=True)
    size = target.stat().st_size
    print(f"Wrote {target} ({size / 1e6:.1f} MB).")
    if size >= LARGEST:
        sys.exit(f"That is past the limit of {LARGEST / 1e6:g} MB.")


if __name__ == "__main__":
    build(Path(sys.argv[1]))
