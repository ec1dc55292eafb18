import pytest

from hamming_tui.desk.pasted_paths import paths_in

NAMES = ["Ann's sheet.csv", "Díaz (2).csv"]


@pytest.mark.parametrize(
    "pasted",
    [
        "{0}/Ann's sheet.csv\r\n{0}/Díaz (2).csv\n",
        '"{0}/Ann\'s sheet.csv" "{0}/Díaz (2).csv"',
        r"{0}/Ann\'s\ sheet.csv {0}/Díaz\ \(2\).csv ",
        r"'{0}/Ann'\''s sheet.csv' '{0}/Díaz (2).csv' ",
        "& \"{0}/Ann's sheet.csv\"\n& '{0}/Díaz (2).csv'",
        "file://{0}/Ann's%20sheet.csv\nfile://{0}/D%C3%ADaz%20(2).csv",
        "Ann's sheet.csv\nDíaz (2).csv",
    ],
)
def test_paths_are_read_as_terminals_quote_them(tmp_path, pasted):
    for name in NAMES:
        (tmp_path / name).touch()
    assert paths_in(pasted.format(tmp_path.as_posix()), tmp_path) == [tmp_path / name for name in NAMES]


@pytest.mark.parametrize("pasted", ["", "Ann Lee\nBo Chen", "student,1\nAnn,bit 3", "x" * 5000, "a\0b", "Ann / Bo"])
def test_other_text_names_no_files(tmp_path, pasted):
    (tmp_path / "Ann").mkdir()
    assert paths_in(pasted, tmp_path) == []


def test_a_missing_file_among_others_is_kept_to_be_reported(tmp_path):
    (tmp_path / "a.csv").touch()
    assert paths_in("a.csv b.csv", tmp_path) == [tmp_path / "a.csv", tmp_path / "b.csv"]
