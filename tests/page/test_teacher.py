"""The teacher's screen in the page."""

import csv
import json
import zipfile
from pathlib import Path

import pytest

from hamming_tui.classroom.handouts.homework_page import homework_page
from hamming_tui.classroom.handouts.page_parts import pieces_in, unpack
from hamming_tui.disk.workbooks import write_workbook
from tests.support import ROOT
from tests.support.commands import run, run_json
from tests.support.teaching import FORM, MOODLE, QUIZ, write

STORED = """async (name) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await result(indexedDB.open(name))).transaction("files").objectStore("files");
    return (await result(store.getAllKeys())).filter((path) => path !== "stamps");
}"""


@pytest.fixture
def teach(visit, plain_page):
    def open_screen(*dropped, **options):
        teacher = visit(plain_page, **options)
        teacher.button("For teachers").click()
        teacher.wait_for("Hand out")
        if dropped:
            teacher.drop(*dropped)
        return teacher

    return open_screen


def downloads(teacher, count, *keys):
    """The files that these keys bring, by their names."""
    started = []
    teacher.tab.on("download", note := lambda download: started.append(download))
    teacher.press(*keys)
    while len(started) < count:
        teacher.tab.wait_for_event("download")
    teacher.tab.remove_listener("download", note)
    paths = {each.suggested_filename: Path("Downloads", each.suggested_filename) for each in started}
    for download, path in zip(started, paths.values(), strict=True):
        download.save_as(path)
    return paths


def contents(page):
    """Two systems may gzip the same quiz differently."""
    text = page.decode()
    return text[: text.index('data-part="quiz"')], unpack(pieces_in(text), "quiz")


def with_form(teach, **options):
    teacher = teach(write("week3.yaml", QUIZ), write("form.csv", FORM), **options)
    teacher.click("Answers to mark")
    teacher.wait_for("Handed in: 3")
    return teacher


def forget(teacher, what):
    teacher.button("Download or forget it all").click()
    teacher.click(f"Forget {what}")
    teacher.wait_for("Yes, forget it")
    # Another click so soon would be taken for the second half of a double click.
    teacher.press("ArrowDown", "Enter")


def paste(teacher, text):
    teacher.tab.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    teacher.press("Control+v")


def test_from_the_page_alone_to_a_filled_moodle_worksheet(teach, visit, plain_page):
    teacher = teach()
    teacher.click("enter Set a quiz")
    teacher.wait_for("Also ask")
    teacher.tab.keyboard.type("Week 3")
    teacher.press(*["ArrowDown"] * 4, "0", *["ArrowDown"] * 3, "ArrowRight", *["Tab"] * 6)
    teacher.enter("encode 1011")
    teacher.wait_for("2 questions")
    [quiz] = downloads(teacher, 1, "s").values()
    teacher.press("F2")
    teacher.wait_for("Homework page")
    with teacher.tab.expect_file_chooser() as chooser:
        teacher.press("c")
        teacher.click("Choose a file")
    chooser.value.set_files(write("moodle.csv", MOODLE))
    teacher.wait_for("5 students on the list")
    homework = downloads(teacher, 1, "h")["Week 3.html"]
    # So it holds nothing of the class list, or of what the browser was showing.
    assert contents(homework.read_bytes()) == contents(homework_page(plain_page.read_bytes(), "", quiz))

    Path("sheets").mkdir()
    for name, codeword in (("Ann Lee", "0110011"), ("Cy Díaz", "1110011"), ("Di Wolf", "0110011")):
        data_bits = int(run_json("validate", quiz, "--student", name)["exercises"][0]["question"])
        parity_bits = next(count for count in range(2, 9) if 2**count > data_bits + count)
        student = visit(homework)
        student.give_name(name)
        student.wait_for_box()
        student.enter(str(parity_bits))
        student.wait_for("Right")
        student.press("Enter")
        student.wait_for("Question 2")
        student.enter(codeword)
        student.wait_for(r"Right\.|Not right")
        student.download("Download my answers", Path("sheets"))
        assert student.button("For teachers").count() == 0
        student.tab.close()

    form = write("form.csv", "Timestamp,Name,Encode the data 1011.\n2026-03-02 09:05,Bo Chen,110011\n")
    teacher.tab.bring_to_front()
    teacher.press("F3")
    teacher.wait_for("Add what your students")
    teacher.drop(*Path("sheets").iterdir(), form)
    teacher.wait_for("Not handed in: 1 Ed Park .*Handed in: 4")
    teacher.press("F4")
    teacher.wait_for("Bo Chen not final")
    teacher.click("put the zeros back")
    teacher.wait_for("Every mark is final")
    teacher.tab.reload()
    teacher.wait_for("Every mark is final")
    teacher.press("s")
    teacher.wait_for("Download what")
    saved = downloads(teacher, 4, "Enter")

    gradebook = saved["Week 3 gradebook.csv"]
    grades = {row["Full name"]: row["Grade"] for row in csv.DictReader(gradebook.read_text("utf-8-sig").splitlines())}
    assert grades == {"Ann Lee": "30.00", "Bo Chen": "15.00", "Cy Díaz": "15.00", "Di Wolf": "30.00", "Ed Park": ""}
    marking = ("mark", quiz, "sheets", form, "--roster", "moodle.csv")
    [review] = run_json(*marking)["reviews"]
    decision = f"{review['id']}={review['choices'][0]['id']}"
    run(*marking, "--decide", decision, "--csv", "marks.csv", "--gradebook", "book.csv", "--report", "report")
    assert Path("book.csv").read_bytes() == gradebook.read_bytes()
    assert Path("marks.csv").read_bytes() == saved["Week 3 marks.csv"].read_bytes()
    assert Path("report/feedback.html").read_bytes() == saved["Week 3 slips.html"].read_bytes()


def test_paper_goes_out_for_pasted_names_and_folders_workbooks_and_archives_come_in(teach):
    teacher = teach(write("week3.yaml", QUIZ), permissions=["clipboard-read", "clipboard-write"])
    teacher.wait_for("3 questions")
    teacher.press("F2")
    teacher.wait_for("Homework page")
    names = [f"Student {number}" for number in range(123)]
    paste(teacher, "\n".join(names))
    teacher.click("Done")
    teacher.wait_for("123 students on the list")
    paper = downloads(teacher, 4, "w")
    assert "Student 122" in paper["worksheets.html"].read_text("utf-8") and "answers.xlsx" in paper

    sheets = [f"student,exercise,answer\n{name},1,4\n" for name in names]
    for number, sheet in enumerate(sheets[:120]):
        write(f"class/{'late/' if number < 5 else ''}{number}.csv", sheet)
    write("class/photo.jpg", "not a sheet")
    Path("typed.xlsx").write_bytes(write_workbook(list(csv.reader(sheets[120].splitlines()))))
    with zipfile.ZipFile("sent.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("one.csv", sheets[121])
    teacher.drop(Path("class"), Path("typed.xlsx"), Path("sent.zip"))
    teacher.wait_for("Not handed in: 1 Student 122 Skipped: class/photo.jpg .* Handed in: 122")
    paste(teacher, sheets[122])
    teacher.wait_for("Handed in: 123")


def test_the_commands_limits_hold_and_no_file_hides_another_of_its_name(teach):
    with Path("huge.csv").open("wb") as huge:
        huge.truncate(300 * 2**20)
    teacher = teach(write("week3.yaml", QUIZ), Path("huge.csv"), write("a/form.csv", FORM))
    teacher.wait_for("huge.csv is larger than the limit of 50 MB")
    teacher.press("Escape")
    teacher.wait_for("Handed in: 3")
    Path("videos").mkdir()
    for number in range(5):
        with Path(f"videos/{number}.zip").open("wb") as large:
            large.truncate(45 * 2**20)
    teacher.drop(Path("videos"))
    teacher.wait_for("200 MB, so none of it was added")
    teacher.press("Escape")
    # Chromium renames one of two such files in a real drop, so this drop is made in the page.
    drop_namesakes = """(sheets) => {
        const dataTransfer = new DataTransfer();
        for (const sheet of sheets) dataTransfer.items.add(new File([sheet], "late.csv"));
        byId("teacher").dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }"""
    teacher.tab.evaluate(drop_namesakes, [f"student,1\n{name},4\n" for name in ("Di Wolf", "Ed Park")])
    teacher.wait_for("Handed in: 5")
    teacher.drop(write("b/form.csv", FORM.replace("Ann Lee,4", "Ann Lee,5")))
    teacher.wait_for("You have added form.csv before")


def test_the_work_is_kept_apart_from_the_students_and_can_be_taken_away_and_forgotten(teach):
    teacher = with_form(teach)
    assert "names and marks" in teacher.tab.text_content("#teacher-status")
    assert any(path.endswith("/form.csv") for path in teacher.tab.evaluate(STORED, "hamming-tui-teacher"))
    assert not any(path.endswith("/form.csv") for path in teacher.tab.evaluate(STORED, "hamming-tui"))

    teacher.button("Back to the trainer").click()
    teacher.wait_for("check 8")
    teacher.press(" ")
    teacher.wait_for("Bit 1 flipped")
    assert "Ann Lee" not in teacher.tab.text_content("#teacher")
    teacher.press("Control+m")
    teacher.wait_for("Settle 1 review")

    teacher.button("Download or forget it all").click()
    teacher.wait_for("Anyone who uses this browser")
    [everything] = downloads(teacher, 1, "Enter").values()
    with zipfile.ZipFile(everything) as archive:
        assert [archive.read(name).decode() for name in archive.namelist() if name.endswith("form.csv")] == [FORM]
    forget(teacher, "everything")
    teacher.wait_for("Forgot every quiz")
    assert teacher.tab.evaluate(STORED, "hamming-tui-teacher") == []


def test_version_1_of_the_storage_opens_whole_and_a_second_tab_follows_the_first(teach):
    """This layout is in teachers' browsers. A later one must still read it."""
    fixtures = ROOT / "tests/fixtures/v3"
    files = filter(Path.is_file, (fixtures / "classes").rglob("*"))
    saved = {f"/teaching/{path.relative_to(fixtures).as_posix()}": list(path.read_bytes()) for path in files}
    fill = """(files) => {
        const request = indexedDB.open("hamming-tui-teacher", 1);
        request.onupgradeneeded = () => {
            const store = request.result.createObjectStore("files");
            for (const [path, bytes] of Object.entries(files)) store.put(new Uint8Array(bytes), path);
            store.put(Object.fromEntries(Object.keys(files).map((path) => [path, 0.5])), "stamps");
        };
    }"""
    first = teach(before=f"({fill})({json.dumps(saved)})")
    first.wait_for("Every mark is final.* Bo Chen 2 of 3 67%.* Di Wolf 1 of 3 33%")
    # The screen must also make do with a window that is zoomed to 200%.
    first.tab.set_viewport_size({"width": 683, "height": 325})
    second = teach()
    forget(second, "this quiz")
    second.wait_for("Forgot Week 3")
    first.press("u")
    first.wait_for("Set a quiz for your class")
    first.press("m")
    first.wait_for("A new quiz")
    assert "lost" not in first.text and "Week 3" not in first.text


def test_a_browser_that_saves_nothing_is_told_of_and_still_marks(teach):
    no_storage = "indexedDB.open = () => { throw new DOMException('', 'SecurityError'); }"
    teacher = with_form(teach, before=no_storage)
    assert "not being saved" in teacher.tab.text_content("#teacher-status")
    teacher.tab.reload()
    assert teacher.warnings == ["beforeunload"]
