import re
import sys

import pytest

from tests.support.commands import TRAINER

termios = pytest.importorskip("termios")
from tests.support.terminal import Terminal  # noqa: E402

CRASH = "from hamming_tui import cli; from hamming_tui.tutor.lab import Experiment; Experiment.flip = None; cli.main()"


def assert_restored(terminal):
    assert termios.tcgetattr(terminal.slave) == terminal.modes_before
    assert terminal.output.rfind(b"\x1b[?1049l") > terminal.output.rfind(b"\x1b[?1049h") >= 0


def test_a_click_flips_a_bit_and_q_gives_the_terminal_back():
    with Terminal(TRAINER) as terminal:
        terminal.wait_for("Quit")
        y, line = next((y, line) for y, line in enumerate(terminal.text.split("\n")) if "position " in line[:10])
        terminal.click(line.index("10"), y)
        terminal.wait_for(r"check 2 .*FAIL[\s\S]*check 8 .*FAIL[\s\S]*2 \+ 8 = 10")
        terminal.resize((40, 10))
        terminal.wait_for("too small")
        terminal.resize((100, 30))
        terminal.wait_for(r"2 \+ 8 = 10")
        terminal.send("q")
        assert terminal.wait_for_exit() == 0
        assert_restored(terminal)


@pytest.mark.parametrize("pasted", ["1111 1000 1100\r", "0xF8C"])
def test_a_word_that_is_pasted_as_keys_is_not_typed_over_the_labs(pasted):
    with Terminal(TRAINER) as terminal:
        terminal.wait_for("Quit")
        terminal.send(pasted)
        terminal.wait_for(f"{pasted.strip()}[\\s\\S]*Cancel")
        terminal.send("\x1b")
        terminal.wait_for(r"^(?![\s\S]*Cancel)")
        assert "FAIL" not in terminal.text
        # A few quick keys are still typing, and keep their order. The Lab's word begins 011.
        terminal.send("10\x1b[C ")
        terminal.wait_for(r"\[1\] +\[0\] +1 +\[0\]")


def test_a_crash_exits_non_zero_and_restores_the_terminal():
    with Terminal([sys.executable, "-c", CRASH]) as terminal:
        terminal.wait_for("Quit")
        terminal.send(" ")
        assert terminal.wait_for_exit() == 1
        assert_restored(terminal)


@pytest.mark.parametrize(("flags", "variables"), [(["--ascii"], {}), ([], {"LANG": "C"}), ([], {"LC_ALL": "POSIX"})])
def test_ascii_mode_sends_nothing_else(flags, variables):
    with Terminal([*TRAINER, *flags], **variables) as terminal:
        terminal.wait_for("Quit")
        terminal.send(" ")
        terminal.wait_for(r"check 1 .*1=+1.*FAIL")
        terminal.send("?")
        terminal.wait_for("Close")
        assert terminal.output.isascii()


@pytest.mark.parametrize("variables", [{"NO_COLOR": "1"}, {"TERM": "linux", "COLORTERM": None}])
def test_a_terminal_with_few_colours_is_sent_no_others(variables):
    with Terminal(TRAINER, **variables) as terminal:
        terminal.wait_for("Quit")
        terminal.send(" ")
        terminal.wait_for(r"\[1\][\s\S]*FAIL")
        assert not re.search(rb"[34]8;[25];", terminal.output)


def test_quitting_a_hand_in_says_where_the_sheet_is():
    with Terminal([*TRAINER, "quiz", "--student", "One", "--hand-in", "answers"]) as terminal:
        terminal.wait_for("Quit")
        terminal.send("o00110011\rq")
        assert terminal.wait_for_exit() == 0
        assert b"Your answers are in answers" in terminal.output


def test_a_long_marking_run_shows_a_progress_bar(tmp_path):
    (tmp_path / "quiz.yaml").write_text("- size: 4")
    (tmp_path / "a.csv").write_text("student,exercise,answer\n" + "".join(f"{name},1,3\n" for name in range(300)))
    with Terminal([*TRAINER, "mark", "quiz.yaml", "a.csv"]) as terminal:
        assert terminal.wait_for_exit() == 0
        assert re.search(rb"Marking +\[#+\] +100%", terminal.output)
