from pathlib import Path

import pytest

from hamming_tui.text.errors import InputError
from hamming_tui.ui.browser.teacher_files import BrowserFiles
from tests.support.pages import small_trainer_page
from tests.support.teaching import write


def test_what_the_browser_could_not_read_is_named_and_the_rest_is_passed_on(tmp_path):
    files, taken = BrowserFiles(tmp_path, str), []
    write("brought/earlier.csv", "old"), write("drop/a.csv", "new")
    brought = {"folder": "drop", "names": ["a.csv"], "unread": ["held.xlsx"], "is_past_limit": False}
    with pytest.raises(InputError, match=r"could not read held\.xlsx"):
        files.pass_on(brought, taken.extend)
    assert taken == [Path("a.csv")] and [path.read_text() for path in files.current_folder.iterdir()] == ["new"]


def test_the_page_is_recovered_byte_for_byte_from_its_parts(tmp_path):
    built = small_trainer_page("built.html")
    parts = "".join(line for line in built.read_text().splitlines() if "data-part=" in line)
    recovered = []
    BrowserFiles(tmp_path, lambda: parts).built_page(recovered.append)
    assert recovered[0].read_bytes() == built.read_bytes()
