from pathlib import Path

from hamming_tui.ui.dialogs import file_picker
from tests.support.screens import opened


async def test_it_changes_drive_even_when_its_own_has_gone(tmp_path, monkeypatch):
    gone, computer, stick = drives = [tmp_path / name for name in "FCE"]
    for drive in drives:
        drive.mkdir()
    (stick / "week3.yaml").write_text("- encode: 110101")
    monkeypatch.setattr(file_picker, "drives", lambda: [computer, stick])
    monkeypatch.setattr(Path, "home", lambda: computer)
    monkeypatch.chdir(gone)
    gone.rmdir()
    async with opened() as user:
        await user.app.run_action("choose_exercise_file")
        await user.settle()
        assert user.text.count("Drive ") == 1
        await user.click("Drive ")
        await user.click("week3.yaml")
        assert "110101" in user.text
