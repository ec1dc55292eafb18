"""The page's Python side, without a browser. tests/page plays the whole page."""

import json
import time
from pathlib import Path

import pytest

from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.browser.tab import Tab
from tests.support.commands import run_json


@pytest.fixture
def step(home):
    """Gives the tab some events, and runs it as the shell would until only input can bring more."""
    Path("week3.yaml").write_text("- size: 8\n- size: 4")
    tab = Tab(str(home), "week3.yaml")

    def until_idle(*events):
        first = state = json.loads(tab.step(json.dumps(events)))
        deadline = time.monotonic() + 60
        while state["wait"] is not None and "ended" not in state:
            assert time.monotonic() < deadline, "An idle page must not keep waking up."
            time.sleep(state["wait"])
            state = json.loads(tab.step("[]"))
        return state | {"requests": first["requests"]}

    return until_idle


def test_after_a_crash_the_sheet_can_be_downloaded_and_the_quiz_goes_on(step, monkeypatch):
    assert step(["start", [80, 24], {"student": "One"}])["sheet"] == "empty"
    assert step(["type", "4"], ["type", "\r"])["sheet"] == "waiting"
    monkeypatch.setattr(Experiment, "flip", None)
    step(["type", "\x1bOP"])
    crashed = step(["type", " "])
    assert crashed["ended"] == "failed"
    downloaded = step(["download"])
    [[_, sheet]] = downloaded["requests"]
    assert downloaded["sheet"] == "downloaded" and run_json("mark", "week3.yaml", sheet)["answers"][0]["right"]

    assert step(["start", [80, 24], crashed["place"]])["typing"]
    assert step(["type", "One"], ["type", "\r"])["sheet"] == "downloaded"
    assert step(["type", "\x03"])["ended"] == "quit"
