"""The page's Python side, without a browser. tests/page plays the whole page."""

import json
import shutil
import time
from pathlib import Path

import pytest

from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.browser.tab import Tab
from tests.support import ROOT
from tests.support.commands import run, run_json

SIZE = [80, 24]
WEEK_3 = "title: Week 3\nexercises:\n- size: 8\n- size: 4\n- encode: 1011"


@pytest.fixture
def new_tab(home):
    """Each tab takes some events, and runs as the shell would run it until only input can bring more."""
    Path("week3.yaml").write_text(WEEK_3)

    def open_tab(is_framed=False):
        tab = Tab(str(home), "week3.yaml", is_framed)

        def until_idle(*events):
            first = state = json.loads(tab.step(json.dumps(events)))
            deadline = time.monotonic() + 60
            while state["wait"] is not None and "ended" not in state:
                assert time.monotonic() < deadline, "An idle page must not keep waking up."
                time.sleep(state["wait"])
                state = json.loads(tab.step("[]"))
            return state | {key: first[key] for key in ("requests", "plain") if key in first}

        return until_idle

    return open_tab


@pytest.fixture
def step(new_tab):
    return new_tab()


def in_plain_text(student):
    return ["start", SIZE, {"student": student}, True]


def typed(*lines):
    return [["type", line] for line in lines]


def said(state):
    return "\n".join(state["plain"]["said"])


def test_after_a_crash_the_sheet_can_be_downloaded_and_the_quiz_goes_on(step, monkeypatch):
    assert step(["start", SIZE, {"student": "One"}])["sheet"]["stage"] == "empty"
    assert step(*typed("4", "\r"))["sheet"]["stage"] == "waiting"
    monkeypatch.setattr(Experiment, "flip", None)
    step(["type", "\x1bOP"])
    crashed = step(["type", " "])
    assert crashed["ended"] == "failed"
    [[_, sheet]] = step(["download"])["requests"]
    assert run_json("mark", "week3.yaml", sheet)["answers"][0]["right"]

    assert step(["start", SIZE, crashed["place"]])["name"]
    named = step(["name", "One"])
    assert named["sheet"]["stage"] == "downloaded" and named["typing"] and not named["name"]
    assert "Question 2" in said(step(["close"], ["start", SIZE, named["place"], True]))


def test_a_crash_in_plain_text_also_leaves_the_sheet(step, monkeypatch):
    step(in_plain_text("One"), *typed("4"))
    monkeypatch.setattr(Attempt, "reply", None)
    assert step(*typed("3"))["ended"] == "failed"
    [[_, sheet]] = step(["download"])["requests"]
    assert run_json("mark", "week3.yaml", sheet)["answers"][0]["right"]


def test_a_download_is_not_taken_to_have_arrived_until_the_student_says_so(step):
    assert not step(in_plain_text("One"))["at_risk"]
    assert step(*typed("4"))["at_risk"]
    asked = step(["download"])
    [[_, sheet]] = asked["requests"]
    assert asked["at_risk"] and f"Look for {Path(sheet).name} in" in asked["sheet"]["words"]
    assert "1 of 3 questions" in asked["sheet"]["words"]
    assert not step(["confirm"])["at_risk"]


@pytest.mark.parametrize("taking", [["download"], ["copy"], ["download", "confirm"]])
def test_a_newer_answer_is_not_in_the_sheet_that_was_taken(step, taking):
    taken = step(in_plain_text("One"), *typed("4"), *([event] for event in taking))
    assert taken["sheet"]["stage"] != "waiting"
    for events in (typed("3"), [["confirm"]]):
        state = step(*events)
        assert state["sheet"]["stage"] == "waiting" and state["at_risk"]


def test_the_count_includes_what_another_tab_answered(new_tab):
    first, second = new_tab(), new_tab()
    first(in_plain_text("One"))
    second(in_plain_text("One"), *typed("4", "3"))
    assert first()["sheet"]["stage"] == "waiting"
    assert "2 of 3 questions" in first(["download"])["sheet"]["words"]


def test_the_copy_is_the_text_of_the_sheet_and_is_called_copied_only_when_it_is(step, home):
    asked = step(in_plain_text("Zoë"), *typed("4"), ["copy"])
    [sheet] = (home / "answers").iterdir()
    [[_, text]] = asked["requests"]
    assert b"\xef\xbb\xbf" + text.encode() == sheet.read_bytes()
    assert "Copied" not in asked["sheet"]["words"]
    assert "Copied" in step(["clipboard_took_it"])["sheet"]["words"]
    assert "Copied" not in step(["copy"])["sheet"]["words"]


def test_switching_learner_warns_also_of_a_quiz_that_is_no_longer_open(step):
    Path("week4.yaml").write_text("- size: 16")
    assert not step(in_plain_text("One"), ["ask_name"])["name"]["warnings"]
    left = step(["name", None], *typed("4"), ["open", "week4.yaml"], ["ask_name"])
    [warning] = left["name"]["warnings"]
    assert "One to Week 3 may not be downloaded" in warning and left["at_risk"]
    switched = step(["name", "Two"])
    assert switched["plain"]["afresh"] and "One" not in said(switched) and not switched["at_risk"]


def test_a_frame_that_cannot_save_says_so_before_the_first_question(new_tab):
    state = new_tab(is_framed=True)(in_plain_text(""), ["not_saving", "no storage"])
    [warning] = state["name"]["warnings"]
    assert "cannot save" in warning and "Copy my answers" in warning and "Question" not in said(state)


def test_the_name_is_asked_for_in_full_under_the_title_of_the_homework(step):
    form = step(in_plain_text(""))["name"]
    assert form["homework"] == "Week 3" and "full name, as it is on the class list" in form["notes"][0]


def test_a_name_that_cannot_be_used_is_asked_for_again(step):
    step(in_plain_text(""))
    assert "needs a name" in step(["name", " "])["name"]["problem"]
    assert "limit" in step(["name", "a" * 201])["name"]["problem"]
    assert step(["name", "Jose\u0301"], ["name", ""])["place"]["student"] == "José"


@pytest.mark.parametrize(
    ("name", "as_once_typed"), [("علی\u200cرضا", "علیرضا"), ("山田\u3000太郎", "山田太郎")], ids=["joiner", "space"]
)
def test_whoever_began_under_a_name_that_lost_a_character_goes_on_with_it(new_tab, name, as_once_typed):
    new_tab()(in_plain_text(as_once_typed), *typed("4"))
    again = new_tab()(in_plain_text(""), ["name", name])
    assert again["place"]["student"] == as_once_typed and "Question 2" in said(again)


def test_a_new_name_keeps_its_joiner_and_the_sheet_that_it_always_had(step):
    state = step(in_plain_text(""), ["name", "علی\u200cرضا"], ["download"])
    assert "علی\u200cرضا" in said(state)
    assert Path(state["requests"][0][1]).name == "student-38a13560d717f86d-week-3-d890f742.csv"


def test_plain_text_says_and_saves_what_the_command_does(step, home, monkeypatch, tmp_path):
    lines = ["what?", "hint", "4", "skip", "0010011", ""]
    state = step(in_plain_text("One"), *typed(*lines))
    monkeypatch.setenv("HAMMING_TUI_HOME", str(tmp_path / "elsewhere"))
    printed = run("quiz", "week3.yaml", "--plain", "--student", "One", "--hand-in", "in", typed=lines).stdout
    statements = [line for line in printed.splitlines() if not line.endswith((":", "?"))]
    pages_own = ("You are working as", "You answered:", "Now choose", "To go on")
    in_page = [line for line in said(state).split("\n") if not (line.startswith(pages_own) or line.endswith("?"))]
    assert len(statements) > 10 and in_page == statements
    [sheet] = Path("in").iterdir()
    assert (home / "answers" / sheet.name).read_bytes() == sheet.read_bytes() and state["plain"]["prompt"] is None


def test_each_drill_in_plain_text_is_a_new_round(step):
    for _ in range(2):
        assert "Question 1 of 10" in said(step(in_plain_text("One"), ["page", "drill"]))
        assert "Score: 0 of 10" in said(step(*typed("quit")))
        assert "Question 1 of 10" in said(step(["page", "drill"]))


@pytest.mark.parametrize("stage", ["downloaded", "copied", "confirmed"])
def test_the_stored_record_of_a_sheet_that_was_taken_opens(new_tab, home, stage):
    shutil.copytree(ROOT / "tests/fixtures/v3/page-storage", home, dirs_exist_ok=True)
    sheet = new_tab()(in_plain_text(stage.title()))["sheet"]
    assert sheet["stage"] == stage and "1 of 3" in sheet["words"]
