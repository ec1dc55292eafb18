import json
from pathlib import Path

from tests.support import ROOT
from tests.support.commands import run, run_json

NAME = "Zoë O'Neil"


def test_a_sheet_from_the_page_is_the_sheet_from_the_terminal(visit, week3, week3_page, tmp_path):
    own = run_json("validate", week3, "--student", NAME)["exercises"][3]["answer"]["codeword"]
    answers = [["4"], ["0110010"], ["011100101010", "10011010"], [own]]
    student = visit(week3_page)
    student.give_name(NAME)
    student.sheet_status("No answers")
    for parts in answers[:2]:
        student.answer(*parts)
    student.wait_for("011100101110")
    student.sheet_status("not downloaded")

    student.tab.reload()
    assert student.warnings == ["beforeunload"]
    student.wait_for("Question 3")
    student.sheet_status("not downloaded")
    for parts in answers[2:]:
        student.answer(*parts)
    student.wait_for("Download my answers")
    sheet = student.download("Download my answers", tmp_path / "from the page")
    student.sheet_status(f"{sheet.name}.*downloads.*4 of 4 questions")

    lines = [line for parts in answers for line in parts]
    run("quiz", week3, "--plain", "--student", NAME, "--hand-in", "from the terminal", typed=lines)
    assert sheet.read_bytes() == Path("from the terminal", sheet.name).read_bytes()
    marks = run_json("mark", week3, sheet.parent)["answers"]
    assert marks == run_json("mark", week3, "from the terminal")["answers"]
    assert [(mark["student"], mark["right"]) for mark in marks] == [
        (NAME, right) for right in (True, False, True, True)
    ]

    student.press("q")
    student.tab.get_by_role("button", name="Start again").click()
    student.give_name("The Next Student")
    student.sheet_status("No answers")


def test_a_teachers_file_is_chosen_or_dropped(visit, plain_page, week3, tmp_path):
    Path("broken.yaml").write_text("- size: 4\n- sise: 4")
    Path("week 4.yaml.txt").write_bytes("title: Übung\r\nexercises:\r\n- encode: 110101\r\n".encode("utf-16"))
    student = visit(plain_page)
    student.wait_for("check 8")
    student.drop(Path("broken.yaml"))
    student.wait_for("line 2.*sise")
    student.choose("Open a quiz file", week3)
    student.give_name(NAME)
    student.answer("4")
    student.drop(Path("week 4.yaml.txt"))
    student.wait_for("110101.*Week 3 may not be downloaded")
    student.tab.reload()
    student.wait_for("110101")
    student.sheet_status("No answers")
    student.drop(week3)
    student.sheet_status("not downloaded")
    sheet = student.download("Download my answers", tmp_path)
    assert [mark["right"] for mark in run_json("mark", week3, sheet)["answers"]][:1] == [True]


def test_two_tabs_lose_nothing(visit, week3, week3_page, tmp_path):
    first, second = visit(week3_page), visit(week3_page)
    for tab in (first, second):
        tab.give_name(NAME)
    first.answer("4")
    first.wait_for("Question 2")
    second.click("Skip")
    second.wait_for("Question 2")
    first.click("Skip")
    first.wait_for("Question 3")
    first.enter("011100101010")
    first.wait_for_box()
    first.tab.keyboard.type("10011010")
    second.tab.keyboard.type("0110011")
    # Both tabs give their answers in the same millisecond.
    press_at = """(time) => void setTimeout(() => document.querySelector(".xterm textarea").dispatchEvent(
        new KeyboardEvent("keydown", {key: "Enter", keyCode: 13})), time - Date.now())"""
    time = first.tab.evaluate("Date.now() + 1000")
    for tab in (first, second):
        tab.tab.evaluate(press_at, time)
    for tab in (first, second):
        tab.wait_for("Submit", gone=True)
    marks = run_json("mark", week3, second.download("Download my answers", tmp_path))["answers"]
    assert [mark["right"] for mark in marks][:3] == [True] * 3
    assert len(json.loads(first.download("Export progress", tmp_path).read_text())["answers"]) == 3


def test_a_tab_that_comes_back_does_not_ask_what_another_has_answered(visit, week3_page):
    first, second = visit(week3_page), visit(week3_page)
    for tab in (first, second):
        tab.give_name(NAME)
    first.answer("4")
    first.wait_for("Question 2")
    # A headless browser lets every tab believe that it has the focus.
    second.tab.evaluate("dispatchEvent(new Event('focus'))")
    second.wait_for("score 1.*another window")
    second.sheet_status("not downloaded")


def test_progress_travels_between_the_command_and_the_page(visit, plain_page, week3, tmp_path):
    run("quiz", week3, "--plain", "--student", NAME, typed=["4", "0110011"])
    run("progress", "--student", NAME, "--export", "mine.json")
    Path("other.json").write_text("{}")
    student = visit(plain_page)
    student.wait_for("check 8")
    student.choose("Import progress", Path("other.json"))
    student.wait_for("other.json is not an export")
    student.drop(Path("mine.json"))
    student.wait_for("2 new answers")
    student.tab.reload()
    student.wait_for(NAME)
    exported = student.download("Export progress", tmp_path / "downloads")
    assert json.loads(exported.read_text())["answers"] == json.loads(Path("mine.json").read_text())["answers"]
    assert run_json("progress", "--import", exported, "--student", "Elsewhere")["answers"] == 2


def test_what_version_1_of_the_storage_holds_opens_whole(visit, plain_page, tmp_path):
    """This layout is in students' browsers. A later one must still read it."""
    fixtures = ROOT / "tests/fixtures/v1"
    [sheet] = (fixtures / "answers").iterdir()
    saved = {"/saved/progress.sqlite3": fixtures / "progress.sqlite3", f"/saved/answers/{sheet.name}": sheet}
    fill = """(files) => {
        const request = indexedDB.open("hamming-tui", 1);
        request.onupgradeneeded = () => {
            const store = request.result.createObjectStore("files");
            for (const [path, bytes] of Object.entries(files)) store.put(new Uint8Array(bytes), path);
            store.put(Object.fromEntries(Object.keys(files).map((path) => [path, 0.5])), "stamps");
        };
    }"""
    contents = json.dumps({name: list(path.read_bytes()) for name, path in saved.items()})
    student = visit(plain_page, before=f"({fill})({contents})")
    student.wait_for("check 8")
    student.drop(fixtures / "exercises.yaml")
    student.give_name(NAME, then="Question 5")
    assert len(json.loads(student.download("Export progress", tmp_path).read_text())["answers"]) == 5


def test_with_no_storage_it_says_so_and_still_gives_the_sheet(visit, week3, week3_page, tmp_path):
    student = visit(week3_page, before="delete window.indexedDB")
    student.give_name(NAME)
    student.wait_for("not saving")
    student.answer("4")
    student.wait_for("Question 2")
    student.press("Control+c")
    student.tab.get_by_text("not saved").wait_for()
    assert run_json("mark", week3, student.download("Download my answers", tmp_path))["answers"][0]["right"]


def test_when_the_storage_fills_up_it_says_so_and_keeps_every_answer(visit, week3_page, tmp_path):
    student = visit(week3_page)
    student.give_name(NAME)
    student.answer("4")
    student.wait_for("Question 2")
    assert "not saving" not in student.text
    student.tab.evaluate("() => { IDBObjectStore.prototype.put = () => { throw new QuotaExceededError() } }")
    student.enter("0110011")
    student.wait_for("not saving.*full")
    assert len(json.loads(student.download("Export progress", tmp_path).read_text())["answers"]) == 2
