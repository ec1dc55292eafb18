import subprocess
import sys
from pathlib import Path

import pytest

from hamming_tui.text.errors import InputError
from scripts.page import build, library
from tests.support import ROOT

TITLE = '</script></title><script>window.ran = 1</script><img src=x> "{{ 7 }}"'


def test_the_page_is_within_its_limit(plain_page):
    assert plain_page.name == "hamming-tui.html" and plain_page.stat().st_size < 15_000_000


def test_a_title_stays_text_and_the_policy_forbids_requests(visit, pieces, tmp_path):
    quiz = Path("""a "b" <i> & 'c'.yaml""")
    quiz.write_text(f"title: '{TITLE}'\nexercises:\n- size: 4\n  note: '{TITLE}'")
    student = visit(build.build(tmp_path, quiz, pieces))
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


def test_a_file_with_problems_builds_no_page(tmp_path):
    Path("quiz.yaml").write_text("- size: 4\n- sise: 4")
    command = [sys.executable, "-m", "scripts.page.build", "quiz.yaml"]
    done = subprocess.run(command, capture_output=True, text=True, env={"PYTHONPATH": str(ROOT)})
    assert done.returncode and "line 2" in done.stderr and "Traceback" not in done.stderr
    assert list(tmp_path.glob("*.html")) == []


def test_another_page_of_the_same_name_is_left_alone(pieces, week3, tmp_path):
    Path("week3.html").write_text("<h1>My slides</h1>")
    with pytest.raises(InputError, match="left alone"):
        build.build(tmp_path, week3, pieces)
    assert Path("week3.html").read_text() == "<h1>My slides</h1>"
