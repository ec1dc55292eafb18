import random
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

from hamming_tui.classroom.handouts import homework_page
from hamming_tui.classroom.handouts.page_parts import assemble, pack, pieces_in, unpack
from tests.support.commands import refusal, run
from tests.support.pages import PARTS, small_trainer_page

QUIZ = "title: Week 3\nexercises:\n- size: 8\n"
FROM = ("--from", "hamming-tui.html")


@pytest.fixture(autouse=True)
def trainer():
    Path("week3.yaml").write_text(QUIZ)
    return small_trainer_page()


def test_a_homework_page_has_the_quiz_and_nothing_of_the_teachers():
    Path("quizzes").mkdir()
    Path("week3.yaml").rename("quizzes/week3.yaml")
    assert "Wrote week3.html" in run("page", "quizzes/week3.yaml", *FROM).stdout
    page = Path("week3.html").read_text()
    pieces = pieces_in(page)
    assert {piece.part: unpack(pieces, piece.part) for piece in pieces} == {
        "python": PARTS["python"],
        "quiz": QUIZ.encode(),
    }
    assert '<title>Week 3</title>\n</head>\n<body data-parts="2" data-quiz="week3.yaml">' in page
    assert "teacher" not in page


def test_a_part_of_several_pieces_comes_back_whole():
    content = random.Random(2).randbytes(300_001)
    pieces = pieces_in(assemble("", pack({"large": content})).decode())
    assert len(pieces) == 2 and unpack(pieces, "large") == content


def test_a_title_and_a_file_name_stay_text():
    title, name = '</title><script>alert(1)</script> @@quiz@@ \\1 "é"', "a & 'b' @@title@@.yaml"
    Path(name).write_text(f"title: '{title}'\nexercises:\n- size: 8", "utf-8")
    run("page", name, *FROM, "--out", "out.html")
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag, parser.handle_data = lambda *tag: tags.append(tag), texts.append
    parser.feed(Path("out.html").read_text("utf-8"))
    assert title in texts and ("body", [("data-parts", "2"), ("data-quiz", name)]) in tags


def test_a_quiz_in_another_code_page_is_carried_as_utf8():
    Path("week3.yaml").write_text(QUIZ.replace("Week", "Неделя"), "windows-1251")
    run("page", "week3.yaml", *FROM, "--encoding", "windows-1251")
    assert "Неделя" in unpack(pieces_in(Path("week3.html").read_text("utf-8")), "quiz").decode()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda page: "<html>My slides</html>", "is not the trainer's page"),
        (lambda page: page.replace("<body ", '<body data-quiz="a.yaml" '), "is a homework page"),
        (lambda page: page[:-40], "The end of hamming-tui.html is missing"),
        (lambda page: re.sub('.*data-part="teacher/.*', "", page), "from an earlier release"),
        (lambda page: page.replace('"python">', '"python">0'), "is damaged"),
        (lambda page: page.replace('fronts.json">', 'fronts.json">0'), "is damaged"),
        (lambda page: page.replace("<button>", "<div>Student One: 7</div><button>"), "Save page as"),
    ],
)
def test_a_wrong_page_is_explained(trainer, change, message):
    trainer.write_text(change(trainer.read_text()))
    assert message in refusal("page", "week3.yaml", *FROM)
    assert not Path("week3.html").exists()


def test_other_line_ends_make_the_same_page(trainer):
    run("page", "week3.yaml", *FROM, "--out", "first.html")
    trainer.write_bytes(trainer.read_bytes().replace(b"\n", b"\r\n"))
    run("page", "week3.yaml", *FROM)
    assert Path("week3.html").read_bytes() == Path("first.html").read_bytes()


@pytest.mark.parametrize("name", ["hamming-tui.html", "week3.yaml", "notes.html"])
def test_only_a_homework_page_is_written_over(name):
    Path("notes.html").write_text("<p>Run hamming-tui page first.</p>")
    before = Path(name).read_bytes()
    assert "left alone" in refusal("page", "week3.yaml", *FROM, "--out", name)
    assert Path(name).read_bytes() == before


def test_a_homework_page_is_made_again():
    run("page", "week3.yaml", *FROM)
    Path("week3.yaml").write_text(QUIZ.replace("Week 3", "Week 4"))
    run("page", "week3.yaml", *FROM)
    assert "<title>Week 4</title>" in Path("week3.html").read_text()


def test_a_quiz_with_problems_makes_no_page():
    Path("week3.yaml").write_text("- size: 4\n- sise: 4")
    assert "line 2" in refusal("page", "week3.yaml", *FROM)
    assert not Path("week3.html").exists()


def test_a_page_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(homework_page, "LARGEST_HOMEWORK", 1000)
    assert "larger than the limit" in refusal("page", "week3.yaml", *FROM)
