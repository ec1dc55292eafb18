import csv
from contextlib import asynccontextmanager
from pathlib import Path

import pytest
from textual import events

from hamming_tui.classroom.reviews.decisions import Decision, Decisions, HandMark
from hamming_tui.classroom.reviews.review import Choice, Review
from hamming_tui.desk.desk import Desk
from hamming_tui.ui.teacher.app import TeacherApp
from hamming_tui.ui.teacher.terminal_files import TerminalFiles
from hamming_tui.ui.terminal import Terminal
from tests.support.commands import run, run_json
from tests.support.pages import small_trainer_page
from tests.support.screens import User
from tests.support.teaching import FORM, MOODLE, QUIZ, write


class Teacher(User):
    async def paste(self, text):
        self.send(events.Paste(str(text)))
        await self.settle()

    async def clicks(self, *texts):
        for text in texts:
            assert text in "\n".join(self.lines), "\n".join(self.lines)
            await self.click(text)

    async def click_in_row(self, row, text):
        _, y = self.find(row)
        await self.click_at(self.lines[y].index(text) + 1, y)

    def cells(self, name):
        return " ".join(next(line for line in self.lines if line.lstrip().startswith(name)).split())


@pytest.fixture
def desk(home, tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    return Desk(home / "classes")


@asynccontextmanager
async def teaching(desk, terminal=None):
    async with TeacherApp(desk, TerminalFiles(desk.folder), terminal).run_test(size=(80, 24)) as pilot:
        teacher = Teacher(pilot)
        await teacher.settle()
        yield teacher


def with_form(desk, form=FORM):
    assert desk.take_in(write("week3.yaml", QUIZ), [write("form.csv", form)], write("moodle.csv", MOODLE), None) == []
    return desk


def students_answer():
    """Ann and Cy hand in sheets, and Bo a web form that lost a zero. Returns the text of Di's sheet."""
    [quiz] = Path("Week 3").glob("*.yaml")
    for name, folder, codeword in (
        ("Ann Lee", "in", "0110011"),
        ("Cy Díaz", "in", "1110011"),
        ("Di Wolf", "Week 3/di", "0110011"),
    ):
        size = run_json("validate", quiz, "--student", name)["exercises"][0]
        bits = next(count for count in range(2, 9) if 2**count > int(size["question"]) + count)
        run("quiz", quiz, "--plain", "--hand-in", folder, "--student", name, typed=[bits, codeword])
    write("in/form.csv", "Timestamp,Name,Encode the data 1011.\n2026-03-02 09:05,Bo Chen,110011\n")
    return next(Path("Week 3/di").glob("*.csv")).read_text("utf-8-sig")


def check_the_gradebook():
    with Path("Week 3/Week 3 gradebook.csv").open(encoding="utf-8-sig") as file:
        grades = {row["Full name"]: row["Grade"] for row in csv.DictReader(file)}
    assert grades == {"Ann Lee": "30.00", "Bo Chen": "15.00", "Cy Díaz": "15.00", "Di Wolf": "30.00", "Ed Park": ""}
    outputs = ("--decisions", "Week 3/Week 3 decisions.yaml", "--csv", "marks.csv", "--gradebook", "book.csv")
    run("mark", "Week 3/Week 3.yaml", "in", "Week 3/di", "--roster", "moodle.csv", *outputs)
    assert Path("marks.csv").read_bytes() == Path("Week 3/Week 3 marks.csv").read_bytes()
    assert Path("book.csv").read_bytes() == Path("Week 3/Week 3 gradebook.csv").read_bytes()
    assert {"Week 3.html", "Week 3 report.html", "Week 3 slips.html"} <= {
        path.name for path in Path("Week 3").iterdir()
    }


async def test_from_nothing_to_the_gradebook_by_keyboard(desk):
    small_trainer_page(), write("moodle.csv", MOODLE)
    async with teaching(desk) as teacher:
        await teacher.press("enter", *"Week 3", *["down"] * 4, "0", *["down"] * 3, "right", *["tab"] * 6)
        await teacher.paste("encode 1011")
        await teacher.press("enter")
        assert "2 questions" in teacher.text and "Encode the data 1011. 0110011" in teacher.text
        await teacher.press("s", "enter", "h")
        assert "Saved Week 3.html" in teacher.text
        await teacher.press("c", "down", "enter", "enter")
        assert "5 students on the list" in teacher.text
    copied = students_answer()
    async with teaching(desk) as teacher:
        await teacher.press("enter", "down", "down", "space", "enter")
        await teacher.paste(copied)
        assert "Not handed in: 1 Ed Park" in teacher.text and "Handed in: 4" in teacher.text
        await teacher.press("enter")
        assert "110011" in teacher.text and "Bo Chen not final" in teacher.text
        await teacher.press("1")
        assert "Every mark is final" in teacher.text and "Mean of 4 75%" in teacher.text
        await teacher.press("s", "enter", "escape", "s", "up", "enter")
    check_the_gradebook()


async def test_from_nothing_to_the_gradebook_by_mouse(desk):
    small_trainer_page(), write("moodle.csv", MOODLE)
    async with teaching(desk) as teacher:
        await teacher.click("enter Set a quiz")
        await teacher.paste("Week 3")
        for row, button in [*[("Repair", " - ")] * 4, ("Size", " + "), ("Also ask", "optional")]:
            await teacher.click_in_row(row, button)
        await teacher.paste("encode 1011")
        await teacher.clicks("OK", "Save the file", "enter Hand out", "Homework page")
        await teacher.clicks("Class list", "Choose a file", "moodle.csv", "enter Collect")
        copied = students_answer()
        await teacher.clicks("Add files", "in/", "[ ] ann", "[ ] cy", "[ ] form", "Add the 3 ticked", "p Paste")
        await teacher.paste(copied)
        await teacher.clicks(
            "Done", "enter Marks", "put the zeros back", "s Save", "Everything", "Close", "s Save", "A record of"
        )
    check_the_gradebook()


async def test_the_books_convention_goes_onto_worksheets_for_pasted_names(desk):
    async with teaching(desk) as teacher:
        await teacher.press("enter", "enter")
        assert "Give the quiz a title" in teacher.text
        await teacher.paste("[b]../A: <i>")
        await teacher.clicks("Change", "odd", "OK", "OK")
        assert "[b]../A: <i>" in teacher.lines[0] and "odd parity" in teacher.text
        await teacher.press("tab", "w", "enter")
        await teacher.paste("Ann Lee\r[red]Bo Chen\r")
        await teacher.press(*"Cy", "enter", "enter")
        assert "3 students on the list" in teacher.text and "[red]Bo Chen" in teacher.text
        assert "Saved worksheets.html" in teacher.text
        await teacher.press("f1", "c")
        assert "has been handed out" in teacher.text
    assert "odd parity" in Path("[b] A i/worksheets.html").read_text("utf-8") and Path("[b] A i/answers.xlsx").exists()


async def test_a_decision_is_kept_and_can_be_undone(desk):
    async with teaching(with_form(desk)) as teacher:
        assert "Mean of 2 67%" in teacher.text
        await teacher.press("1")
        assert teacher.cells("Bo Chen") == "Bo Chen 2 of 3 67% 1 1 0"
    async with teaching(desk) as teacher:
        assert "Every mark is final" in teacher.text
        await teacher.press("u", "enter")
        assert teacher.cells("Bo Chen") == "Bo Chen not final 1 ? 0"


async def test_a_double_click_settles_only_one_review(desk):
    async with teaching(with_form(desk, FORM.replace("Ann Lee,4", "Ann Lee,4 or 5"))) as teacher:
        assert "Settle 2 reviews" in teacher.text
        await teacher.click_at(5, next(y for y, line in enumerate(teacher.lines) if line.startswith("  1 ")), times=2)
        assert "Settle 1 review" in teacher.text


async def test_a_cell_shows_the_answer_in_the_grid_and_takes_a_mark_by_hand(desk):
    async with teaching(with_form(desk)) as teacher:
        await teacher.press("1", "down")
        await teacher.click("enter Mark by hand")
        assert (
            "Cy Díaz, exercise 2" in teacher.text
            and "Written 1110011" in teacher.text
            and "position 1 2 3" in teacher.text
        )
        await teacher.press("7", "enter")
        assert "Mark by hand" in teacher.text
        await teacher.press("backspace", *"0,5", "tab", *"Near", "enter")
        assert teacher.cells("Cy Díaz") == "Cy Díaz 1.5 of 3 50% 0 0.5† 1" and "† marked by hand" in teacher.text
        await teacher.click("0.5†")
        assert "Near" in teacher.text
        await teacher.click("Take back")
        assert teacher.cells("Cy Díaz") == "Cy Díaz 1 of 3 33% 0 0 1"
        await teacher.press("left", "enter")
        assert "Written 3" in teacher.text and "Right 4" in teacher.text


async def test_bad_files_are_named_and_the_rest_is_kept(desk):
    async with teaching(with_form(desk)) as teacher:
        await teacher.paste(write("bad.yaml", "exercises:\n  - correct: 012\n"))
        assert " bad.yaml has 1 problem" in teacher.text and "line 2" in teacher.text.lower()
        await teacher.press("escape")
        await teacher.paste(f"{write('broken.zip', 'text')}\nlost.csv")
        assert "Cannot read" in teacher.text
        await teacher.press("escape")
        assert "Not marked: broken.zip is a damaged" in teacher.text and "Handed in: 3" in teacher.text
        await teacher.press("f4", "i")
        assert "Not marked: broken.zip is a damaged" in teacher.text
        await teacher.press("escape", "f3")
        await teacher.press("r", "enter", "enter")
        assert "Not marked" not in teacher.text and "Handed in: 3" in teacher.text
        await teacher.paste(write("form.csv", FORM.replace("Ann Lee", "Di Wolf")))
        await teacher.click("Keep both")
        assert "Handed in: 4" in teacher.text


async def test_quizzes_are_switched_and_forgotten_only_on_purpose(desk):
    with_form(desk).open_file(write("week4.yaml", "- size: 4\n"))
    async with teaching(desk) as teacher:
        await teacher.clicks("My quizzes", "Week 3", "Your data")
        assert "names and marks" in teacher.text
        await teacher.click("Forget this quiz")
        await teacher.press("enter")
        assert len(desk.quizzes()) == 2
        await teacher.clicks("Your data", "Forget this quiz", "Yes")
        assert [quiz.title for quiz in desk.quizzes()] == ["week4"] and "week4" in teacher.lines[0]
        await teacher.clicks("Your data", "Forget everything", "Yes", "Marks")
        assert "Set a quiz" in teacher.text and not desk.folder.exists()


async def test_every_cell_of_a_large_class_can_be_reached(desk):
    rows = "".join(f"Student {number:03},{','.join(['4'] * 19)},{4 + number // 299}\n" for number in range(300))
    sheet = write("all.csv", f"student,{','.join(map(str, range(1, 21)))}\n{rows}")
    desk.take_in(write("long.yaml", "- size: 8\n" * 20), [sheet], sheet, None)
    async with teaching(desk) as teacher:
        await teacher.press("end")
        for _ in range(2):
            await teacher.click_in_row("Total", " ►")
        assert teacher.cells("Student 299").endswith(" 1 0") and "Student 000" not in teacher.text
        await teacher.click_in_row("Student 299", " 0 ")
        assert "Student 299, exercise 20" in teacher.text
        await teacher.press("escape")
        await teacher.resize(160, 45)
        assert "Student 299" in teacher.text and "299 of 300 right" in teacher.text


async def test_a_dropped_file_whose_path_is_typed_presses_no_keys_and_is_asked_about(desk):
    desk.open_file(write("week3.yaml", QUIZ))
    async with teaching(desk, Terminal(may_type_pastes=True)) as teacher:
        for char in f'"{write("my quiz/moodle.csv", MOODLE)}"':
            teacher.send_key(char, after=0.001)
        await teacher.press("f2")
        assert "What is moodle.csv?" in teacher.text
        await teacher.press("enter")
        assert "5 students on the list" in teacher.text


async def test_evidence_and_choices_that_do_not_fit_are_a_key_away(desk):
    review = Review("wide", "test", "Whose is it?", tuple(Choice(str(at), f"Person {at}") for at in range(40)))
    review.show(*(f"Clue {at}." for at in range(12)))
    async with teaching(with_form(desk)) as teacher:
        teacher.app.work.marking.marks.reviews.insert(0, review)
        await teacher.press("f4", "9")
        assert "Clue 0." in teacher.text and "Person 0" in teacher.text and "Mean of" in teacher.text
        await teacher.click("more lines")
        assert "Clue 11." in teacher.text
        await teacher.clicks("Close", "other choices")
        await teacher.press("up", "enter")
    assert desk.quizzes()[0].decisions().choices["wide"].choice == "39"


async def test_what_was_not_applied_is_in_plain_view(desk):
    [quiz] = with_form(desk, FORM.replace(",110011", ",0110011")).quizzes()
    by_hand = [HandMark("Cy Díaz", "2", 0.5, answer="1111111")]
    quiz.keep_decisions(Decisions(quiz.title, {"lost-zeros": Decision("likely")}, by_hand))
    async with teaching(desk) as teacher:
        assert "Your mark for Cy Díaz on exercise 2 was not applied" in teacher.text
        assert "no longer fits the work" in teacher.text and "Every mark is final" not in teacher.text


async def test_the_teacher_is_done_only_when_everything_is_saved(desk):
    async with teaching(with_form(desk)) as teacher:
        await teacher.press("1", "s", "down", "enter", "escape")
        assert "If you have not yet, save the marks, report and slips." in teacher.text
        await teacher.press("s", "enter", "escape")
        assert "you are done" in teacher.text


async def test_pasted_names_are_not_called_a_gradebook(desk):
    with_form(desk).quizzes()[0].set_names("Ann Lee\nBo Chen\nCy Díaz")
    async with teaching(desk) as teacher:
        await teacher.press("s")
        assert "A gradebook to fill in" in teacher.text and "pasted names" not in teacher.text
