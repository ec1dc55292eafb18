import json
import shutil
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from hamming_tui.classroom.reviews.decisions_file import load_decisions
from hamming_tui.desk import hand_outs
from hamming_tui.desk.collected import pasted_arrival, read_arrivals
from hamming_tui.desk.desk import Desk
from hamming_tui.desk.marking import Marking
from hamming_tui.desk.packing import pack, unpack
from hamming_tui.desk.plan import Plan
from hamming_tui.engine.convention import Convention
from hamming_tui.text.errors import InputError
from tests.support import ROOT
from tests.support.commands import run_json
from tests.support.teaching import FORM, QUIZ, percents, write


@pytest.fixture
def desk(home):
    return Desk(home / "classes")


@pytest.fixture
def quiz(desk):
    return desk.open_file(write("week3.yaml", QUIZ))


def collect(quiz, *paths, keep_both=False):
    arrivals, problems = read_arrivals(map(Path, paths), quiz.own_paths, quiz.own_names)
    for arrival in arrivals:
        quiz.collected.add(arrival, keep_both)
    return problems


def test_the_quiz_that_was_last_opened_comes_first(desk, quiz):
    desk.set_quiz(Plan("Week 4", Convention("odd")))
    assert [each.title for each in desk.quizzes()] == ["Week 4", "Week 3"]
    desk.open_file(Path("week3.yaml"))
    assert [each.title for each in Desk(desk.folder).quizzes()] == ["Week 3", "Week 4"]
    assert desk.next_plan().convention == Convention("odd")


def test_the_form_refuses_a_title_that_is_taken_and_keeps_nothing_of_a_faulty_plan(desk, quiz):
    for plan in (Plan("week  3"), Plan("Week 4", counts={})):
        with pytest.raises(InputError):
            desk.set_quiz(plan)
    assert list(desk.folder.iterdir()) == [quiz.folder]
    own = desk.set_quiz(Plan("Week 4"))
    desk.set_quiz(replace(own.plan, data_bits=4), own)
    desk.set_quiz(replace(own.plan, title="Week 5"), own)
    assert [each.title for each in desk.quizzes()] == ["Week 5", "Week 3"]


def test_an_edited_file_is_the_same_quiz_but_a_namesake_is_another(desk, quiz):
    edited = desk.open_file(write("week3.yaml", QUIZ + "  - size: 4\n"))
    assert edited.folder == quiz.folder and len(edited.file.exercises.entries) == 4
    assert desk.open_file(write("last year/week3.yaml", QUIZ)).folder != quiz.folder
    seeded = desk.open_file(write("a.yaml", "seed: 1\n" + QUIZ))
    assert desk.open_file(write("b.yaml", "seed: 1\n" + QUIZ + "  - size: 4\n")).folder == seeded.folder


def test_the_copies_outlast_the_originals_and_keep_a_platforms_folder(quiz):
    sheet = write("in/Ann Lee_9001_assignsubmission_file_/sheet.csv", "exercise,answer\n1,4\n")
    write("more/Bo/sheet.csv", "student,1,3\nBo Chen,4,error\n")
    write("more/Bo/photo.jpg", "a large picture")
    assert collect(quiz, sheet, "more", "lost.csv") == ["Cannot read lost.csv: No such file or directory."]
    expected = run_json("mark", "week3.yaml", sheet, "more")["students"]
    shutil.rmtree("in"), shutil.rmtree("more")
    marks = Marking(quiz).marks
    assert percents(marks) == {each["student"]: each["percent"] for each in expected} == {"Ann Lee": 33, "Bo Chen": 67}
    assert [Path(quiz.plainly(each.file)) for each in marks.skipped] == [Path("more/Bo/photo.jpg")]
    assert next(quiz.folder.rglob("photo.jpg")).read_bytes() == b""


def test_a_folder_gives_neither_the_roster_nor_the_kept_quizzes(quiz):
    quiz.set_roster(write("class.txt", "Ann Lee\n"))
    write("form.csv", FORM)
    collect(quiz, ".")
    assert [path.name for path in quiz.collected.copies[0].rglob("*")] == ["form.csv"]


def test_only_a_file_that_changed_other_than_by_growing_needs_asking_about(quiz):
    collect(quiz, write("form.csv", FORM))

    def standing(text):
        [arrival], _ = read_arrivals([write("form.csv", text)])
        return quiz.collected.has(arrival), quiz.collected.would_overwrite(arrival)

    assert standing(FORM) == (True, False)
    assert standing(FORM + "Di,4,,\n") == (False, False)
    assert standing(FORM.replace("Ann", "Anne")) == (False, True)
    collect(quiz, "form.csv")
    assert ["Anne" in copy.read_text() for copy in quiz.collected.copies] == [True]
    collect(quiz, write("form.csv", FORM), keep_both=True)
    quiz.collected.add(pasted_arrival("student,1\rDi,4"))
    quiz.collected.add(pasted_arrival("student,1\rEd,4"))
    assert [copy.name for copy in quiz.collected.copies] == ["form.csv", "form.csv", "pasted.txt", "pasted.txt"]


def test_a_bad_class_list_leaves_the_present_one(quiz):
    quiz.set_names("Ann Lee <ann@example.org>; Bo Chen")
    with pytest.raises(InputError):
        quiz.set_roster(write("empty.csv", "\n"))
    assert [(each.name, each.email) for each in quiz.roster.students] == [
        ("Ann Lee", "ann@example.org"),
        ("Bo Chen", ""),
    ]


def test_every_spelling_that_went_out_on_paper_is_remembered(desk):
    quiz = desk.set_quiz(Plan("Week 4"))
    for names in ("Ann Lee\nBo Chen", "Anne Lee\nBo Chen"):
        quiz.set_names(names)
        hand_outs.worksheets(quiz, Path("out"))
    assert load_decisions(quiz.decisions_path).handed_out == ["Ann Lee", "Bo Chen", "Anne Lee"]


def test_a_named_decisions_file_is_shared_with_mark(desk, quiz):
    paths = Path("week3.yaml"), [write("form.csv", FORM)], None, Path("decided.yaml")
    assert desk.take_in(*paths) == []
    marking = Marking(quiz)
    [review] = marking.marks.reviews
    marking.decide(review, review.choices[0].id)
    assert run_json("mark", "week3.yaml", "form.csv", "--decisions", "decided.yaml")["reviews"] == []
    write("decided.yaml", "version: 1\n")
    assert len(Marking(quiz).marks.reviews) == 1
    Path("decided.yaml").unlink()
    assert Marking(quiz).marks.reviews == []


def test_another_decisions_file_loses_none_of_the_kept_ones(desk, quiz):
    collect(quiz, write("form.csv", FORM))
    marking = Marking(quiz)
    [review] = marking.marks.reviews
    marking.decide(review, review.choices[0].id)
    [problem] = desk.take_in(None, [], None, write("other.yaml", "version: 1\nquiz: Week 9\n"))
    assert "another quiz" in problem and Marking(quiz).marks.reviews == []
    desk.take_in(None, [], None, write("empty.yaml", "version: 1\n"))
    assert len(Marking(quiz).marks.reviews) == 1
    assert list(load_decisions(quiz.folder / "earlier decisions.yaml").choices) == [review.id]


def test_marks_that_the_teacher_has_edited_are_not_written_over(quiz):
    collect(quiz, write("form.csv", FORM))
    marking = Marking(quiz)
    [first] = marking.table(Path("out"))
    assert marking.table(Path("out")) == [first]
    write(first, "my own notes")
    assert marking.table(Path("out")) == [Path("out/Week 3 marks (2).csv")] and first.read_text() == "my own notes"


def test_all_is_packed_forgotten_and_brought_back(desk, quiz):
    desk.take_in(None, [write("form.csv", FORM)], None, Path("decided.yaml"))
    marking = Marking(quiz)
    marking.decide(marking.marks.reviews[0], marking.marks.reviews[0].choices[0].id)
    before, archive = percents(marking.marks), pack(desk, Path("out"))
    desk.forget_everything()
    assert not desk.folder.exists() and Path("form.csv").exists()
    write("decided.yaml", "version: 1\n")
    with zipfile.ZipFile(archive, "a") as opened:
        opened.writestr("1 Week 3/../../stray.txt", "text")
    assert unpack(desk, archive) == 1 and not (desk.folder.parent / "stray.txt").exists()
    marks = Marking(desk.quizzes()[0]).marks
    assert percents(marks) == before and not marks.reviews


def test_a_newer_layout_is_left_alone_and_a_damaged_record_loses_no_work(desk, quiz):
    collect(quiz, write("form.csv", FORM))
    write(quiz.folder / "quiz.json", json.dumps({"version": 2}))
    assert desk.quizzes() == [] and "newer" in desk.problems[0]
    write(quiz.folder / "quiz.json", '{"vers')
    assert len(Marking(desk.quizzes()[0]).marks.handed_in) == 3


def test_a_quiz_that_version_1_kept_opens_whole(desk):
    shutil.copytree(ROOT / "tests/fixtures/v3/classes", desk.folder)
    [quiz] = desk.quizzes()
    assert quiz.plan == Plan("Week 3", counts={}, own_words="size 8, encode 1011, detect 0110111", seed="5eed")
    assert quiz.handed_out == ["paper"] and quiz.decisions().handed_out[:2] == ["Ann Lee", "Bo Chen"]
    marks = Marking(quiz).marks
    assert percents(marks) == {"Ann Lee": 100, "Bo Chen": 67, "Cy Díaz": 50, "Di Wolf": 33}
    assert not marks.reviews and [paper.student.label for paper in marks.missing] == ["Ed Park"]


def test_the_command_line_adds_each_file_once_and_brings_it_up_to_date(desk, quiz):
    paths = [write("form.csv", FORM), write("late/form.csv", "student,1\nDi Wolf,4\n"), write("copy/form.csv", FORM)]
    desk.take_in(Path("week3.yaml"), paths, None, None)
    write("late/form.csv", "student,1\nDi Wolf,3\n")
    desk.take_in(Path("week3.yaml"), paths, None, None)
    assert [copy.read_text("utf-8") for copy in quiz.collected.copies] == [FORM, "student,1\nDi Wolf,3\n"]


def test_the_latest_decision_is_the_first_to_undo(quiz):
    collect(quiz, write("form.csv", FORM.replace("Ann Lee,4", "Ann Lee,4 or 5")))
    marking = Marking(quiz)
    first, second = marking.marks.reviews
    for order in ([first, second], [second, first]):
        for review in order:
            marking.undo(review)
            marking.decide(review, review.choices[0].id)
        assert [review.id for review in marking.latest_decisions()] == [review.id for review in reversed(order)]


def test_what_was_handed_out_is_passed_over_in_silence_unless_a_student_hands_it_in(quiz):
    quiz.set_names("Ann Lee")
    hand_outs.worksheets(quiz, Path("out")), hand_outs.exercise_file(quiz, Path("out"))
    write("out/Week 3.html", "the page"), write("out/Bo/Week 3.html", "the page")
    collect(quiz, "out")
    kept = [path.relative_to(quiz.collected.copies[0]) for path in quiz.collected.copies[0].rglob("*.*")]
    assert sorted(kept) == [Path("Bo/Week 3.html"), Path("answers.xlsx")]
