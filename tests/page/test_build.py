import io
import zipfile
from pathlib import Path

import pytest

from hamming_tui.classroom.handouts.page_parts import pieces_in, unpack
from hamming_tui.text.errors import InputError
from scripts.page import library

TITLE = '</script></title><script>window.ran = 1</script><img src=x> "{{ 7 }}"'


def test_the_pages_are_within_their_limits(plain_page, week3_page):
    assert plain_page.name == "hamming-tui.html" and plain_page.stat().st_size <= 11_000_000
    assert week3_page.stat().st_size <= 10_000_000


def test_a_homework_page_carries_nothing_of_the_teachers_screen(week3_page):
    page = week3_page.read_text("utf-8")
    pieces = pieces_in(page)
    assert "For teachers" not in page and not [piece.part for piece in pieces if "teacher" in piece.part]
    names = zipfile.ZipFile(io.BytesIO(unpack(pieces, "python_stdlib.zip"))).namelist()
    assert "hamming_tui/classroom/sheets/hand_in.pyc" in names
    unwanted = ("teacher", "desk/", "marking", "jinja", "openpyxl", "templates")
    assert [name for name in names if any(word in name for word in unwanted)] == []


def test_a_title_stays_text_and_the_policy_forbids_requests(visit, page_for):
    quiz = Path("""a "b" <i> & 'c'.yaml""")
    quiz.write_text(f"title: '{TITLE}'\nexercises:\n- size: 4\n  note: '{TITLE}'")
    student = visit(page_for(quiz))
    student.give_name("One")
    assert TITLE in student.text and student.tab.title() == TITLE
    assert student.tab.evaluate("[window.ran, document.images.length]") == [None, 0]
    assert student.errors == []

    # The address is a file of this test's own, so nothing could leave the machine if the policy failed.
    refused = """(address) => new Promise((done) => {
        const seen = new Set();
        addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
            if (seen.add(effectiveDirective).size === 3) done([...seen]);
        });
        const request = new XMLHttpRequest();
        request.open("GET", address);
        request.send();
        new Image().src = address;
        document.body.append(Object.assign(document.createElement("script"), { src: address }));
        setTimeout(() => done([...seen]), 10000);
    })"""
    assert sorted(student.tab.evaluate(refused, student.tab.url)) == ["connect-src", "img-src", "script-src-elem"]
    student.errors.clear()


def test_the_build_stops_if_a_late_import_was_left_out():
    late = {
        "hamming_tui/ui/late.py": b"def later():\n    from hamming_tui.classroom import later_still",
        "hamming_tui/classroom/later_still.py": b"def later():\n    import jinja2",
    }
    with pytest.raises(InputError, match="later_still has 'import jinja2'"):
        library.build(library.sources() | late)
