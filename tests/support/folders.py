"""Files and folders that refuse what Windows refuses. Real permissions would not stop a test that runs as root."""

from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

from hamming_tui.disk import writing


@contextmanager
def refusing(*, changes, moves, applies=lambda path: True):
    """Existing files cannot be opened for writing (`changes`), or renamed, replaced and deleted (`moves`)."""

    def guarded(name, is_refused):
        real = getattr(Path, name)

        def method(path, *arguments, **options):
            if is_refused(path, *arguments):
                raise PermissionError(13, "Permission denied")
            return real(path, *arguments, **options)

        return patch.object(Path, name, method)

    def moving(*paths):
        return moves and any(map(applies, paths))

    def changing(path, mode="r", *_):
        return changes and mode[0] in "wa" and path.exists() and applies(path)

    with (
        guarded("open", changing),
        guarded("rename", moving),
        guarded("replace", moving),
        guarded("unlink", moving),
        patch.object(writing, "PAUSES", (0, 0)),
    ):
        yield


def held_by_excel(held):
    return refusing(changes=True, moves=True, applies=lambda path: path == held)


def drop_folder(files_can_change):
    return refusing(changes=not files_can_change, moves=True)
