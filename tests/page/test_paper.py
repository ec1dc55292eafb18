"""Worksheets as Chromium prints them. Debian has `pdftotext` in poppler-utils."""

import subprocess
from pathlib import Path

import pytest

from tests.support.commands import run

NAMES = ["Ada", "Ben", "Cleo"]


def printed(browser, questions, double_sided=True, **options):
    """Whose name is at the top of each page. A blank page gives an empty name."""
    Path("quiz.yaml").write_text(f"- {{random: correct, data_bits: 8, count: {questions}}}")
    Path("class.txt").write_text("\n".join(NAMES))
    run("worksheet", "quiz.yaml", "--roster", "class.txt", "--out", "print")
    with browser.new_page() as tab:
        tab.goto(Path("print/worksheets.html").absolute().as_uri())
        tab.get_by_label("both sides").set_checked(double_sided)
        tab.pdf(path="print.pdf", **options)
    text = subprocess.run(["pdftotext", "print.pdf", "-"], capture_output=True, text=True, check=True).stdout
    return ["".join(name for name in NAMES if name in page) for page in text.split("\f")[:-1]]


@pytest.mark.parametrize("options", [{"format": "A4"}, {"format": "Letter"}, {"format": "A4", "scale": 0.9}], ids=str)
@pytest.mark.parametrize(("questions", "sides"), [(2, 1), (11, 2), (23, 3)])
def test_each_student_starts_on_a_new_sheet(browser, options, questions, sides):
    pages = printed(browser, questions, **options)
    used = pages.count("Ada")
    blank = [""] if used % 2 else []
    assert pages == [page for name in NAMES for page in [name] * used + blank]
    assert used == sides


def test_printing_on_one_side_adds_no_blank_pages(browser):
    assert printed(browser, 2, double_sided=False, format="A4") == NAMES
