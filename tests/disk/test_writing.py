import os
from pathlib import Path

import pytest

from hamming_tui import InputError
from hamming_tui.disk.writing import FileHeld, append, write_atomically, write_new
from tests.support.folders import drop_folder, held_by_excel, refusing

FILE = Path("marks.csv")


@pytest.mark.parametrize("write", [write_atomically, append])
def test_a_file_that_excel_holds_is_kept_whole_and_the_advice_is_to_close_it(write):
    FILE.write_text("old")
    with held_by_excel(FILE), pytest.raises(FileHeld, match="close it"):
        write(FILE, b"new")
    assert (FILE.read_text(), [*Path().iterdir()]) == ("old", [FILE])


@pytest.mark.parametrize(("write", "result"), [(write_atomically, "new"), (append, "oldnew")])
def test_a_scanner_that_lets_go_is_waited_for(write, result):
    FILE.write_text("old")
    refusals = iter([True, True])
    with refusing(changes=True, moves=True, applies=lambda path: next(refusals, False)):
        write(FILE, b"new")
    assert FILE.read_text() == result


def test_a_drop_folder_takes_files_and_gathers_no_litter():
    with drop_folder(files_can_change=True):
        write_atomically(FILE, "first")
        write_atomically(FILE, "second")
    assert (FILE.read_text(), [*Path().iterdir()]) == ("second", [FILE])


@pytest.mark.parametrize("write", [write_atomically, append])
def test_a_full_disk_leaves_the_file_as_it_was(write, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    FILE.write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space"):
        write(FILE, b"new")
    assert (FILE.read_text(), [*Path().iterdir()]) == ("old", [FILE])


@pytest.mark.parametrize("name", ["con.yaml", "NUL", "aux.week3.csv", "com1 .txt"])
@pytest.mark.parametrize("write", [write_new, write_atomically])
def test_a_name_that_windows_keeps_for_a_device_is_refused(write, name):
    with pytest.raises(InputError, match="for a device"):
        write(Path(name), b"")
    write(Path("control.yaml"), b"")
    assert [*Path().iterdir()] == [Path("control.yaml")]
