"""Goes into the bundle, and runs it from a copy in memory, so that the stick can be passed on to the next student.

Python's own importer opens the zip again for each module, and the trainer loads each screen when it is first wanted.
"""

import copy
import io
import marshal
import os
import sys
import zipfile
from importlib.util import MAGIC_NUMBER, decode_source
from pathlib import Path
from zipimport import zipimporter

_BYTECODE_HEADER = 16


class MemoryImporter(zipimporter):
    """The base class finds modules in its list of names. Every method that would read the file is replaced."""

    def __init__(self, archive):
        super().__init__(archive)
        self._zip = zipfile.ZipFile(io.BytesIO(Path(archive).read_bytes()))

    def for_folder(self, path):
        """An entry of `sys.path_hooks`."""
        if not (path + os.sep).startswith(self.archive + os.sep):
            raise ImportError(f"{path} is not in the bundle")
        importer = copy.copy(self)
        importer.prefix = (path + os.sep).removeprefix(self.archive + os.sep)
        return importer

    def _name_in_zip(self, path):
        return path.removeprefix(self.archive + os.sep).replace(os.sep, "/")

    def get_data(self, pathname):
        try:
            return self._zip.read(self._name_in_zip(pathname))
        except KeyError:
            raise FileNotFoundError(pathname) from None

    def get_filename(self, fullname):
        stem = self.archive + os.sep + self.prefix + fullname.rpartition(".")[2]
        return stem + os.sep + "__init__.py" if self.is_package(fullname) else stem + ".py"

    def get_source(self, fullname):
        return decode_source(self.get_data(self.get_filename(fullname)))

    def get_code(self, fullname):
        path = self.get_filename(fullname)
        try:
            bytecode = self.get_data(path + "c")
        except FileNotFoundError:
            bytecode = b""
        if bytecode.startswith(MAGIC_NUMBER):
            return marshal.loads(bytecode[_BYTECODE_HEADER:])
        return compile(self.get_data(path), path, "exec", dont_inherit=True)

    def get_resource_reader(self, fullname):
        folder = self._name_in_zip(self.get_filename(fullname)).rpartition("/")[0]
        return _Resources(zipfile.Path(self._zip, f"{folder}/"))

    def invalidate_caches(self):
        """The copy never changes."""


class _Resources:
    def __init__(self, folder):
        self._folder = folder

    def files(self):
        return self._folder


def install(archive):
    sys.path_hooks.insert(0, MemoryImporter(archive).for_folder)
    sys.path[0] = archive
    sys.path_importer_cache.pop(archive, None)
