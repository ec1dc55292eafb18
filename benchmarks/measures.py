"""Timing the programs in a real pseudo-terminal. Times are in seconds."""

import re
import subprocess
import sys
import time
from itertools import cycle, islice
from pathlib import Path
from statistics import median
from typing import NamedTuple

from tests.support.terminal import Terminal

TRAINER = [str(Path(sys.executable).with_name("hamming-tui"))]
PRESSES = 7
IDLE_SECONDS = 3
_LOAD = """
import pathlib, sys, time
from hamming_tui.quizfile.exercise_file import load_exercises
started = time.perf_counter()
load_exercises(pathlib.Path(sys.argv[1]))
print(time.perf_counter() - started)
"""


class Program(NamedTuple):
    command: list[str]
    ready: str
    """Words that are on its first whole frame."""
    home: Path
    size: tuple[int, int] = (80, 24)

    def start(self):
        return Terminal(self.command, self.size, HAMMING_TUI_HOME=str(self.home))


class Change(NamedTuple):
    """Keys, and words that are on the screen only once they have taken effect."""

    keys: str
    ready: str


def time_launch(program):
    with program.start() as terminal:
        terminal.wait_for(program.ready)
        return terminal.last_byte_at - terminal.started


def settle(terminal, program):
    terminal.wait_for(program.ready)
    terminal.read_until_quiet(0.2)


def time_keys(terminal, keys):
    """The median time from a key to the last byte of its repaint."""
    times = []
    for key in islice(cycle(keys), PRESSES):
        pressed = time.perf_counter()
        terminal.send(key)
        assert terminal.read(5), "the key changed nothing"
        terminal.read_until_quiet(0.06)
        times.append(terminal.last_byte_at - pressed)
    return median(times)


def time_change(terminal, change):
    """From the keys to the last byte of the first frame that shows their effect."""
    assert not re.search(change.ready, terminal.text)
    pressed = time.perf_counter()
    terminal.send(change.keys)
    terminal.wait_for(change.ready)
    return terminal.last_byte_at - pressed


def time_first_change(program, change):
    with program.start() as terminal:
        settle(terminal, program)
        return time_change(terminal, change)


def measure_use(name, program, to_message=None):
    """A flip and the memory; and, given the way to the Message view, a change of noise there."""
    with program.start() as terminal:
        settle(terminal, program)
        found = {f"{name} key": time_keys(terminal, " ")}
        kilobytes = int(re.search(r"VmRSS:\s*(\d+)", _process_file(terminal, "status"))[1])
        found[f"{name} memory"] = kilobytes / 1024
        if to_message:
            time_change(terminal, to_message)
            terminal.read_until_quiet(0.2)
            found[f"{name} noise"] = time_keys(terminal, "+++---")
    return found


def measure_idle(program):
    """Clock ticks of processor time, and bytes written."""
    with program.start() as terminal:
        terminal.wait_for(program.ready)
        terminal.read_until_quiet(1)
        ticks, written = _ticks_used(terminal), len(terminal.output)
        terminal.read_until_quiet(IDLE_SECONDS)
        return _ticks_used(terminal) - ticks, len(terminal.output) - written


def time_command(*arguments):
    started = time.perf_counter()
    subprocess.run([*TRAINER, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - started


def time_loading(exercise_file):
    """Inside a fresh process, after its imports."""
    return float(subprocess.check_output([sys.executable, "-c", _LOAD, exercise_file]))


def _ticks_used(terminal):
    _, _, after_name = _process_file(terminal, "stat").rpartition(")")
    user_ticks, system_ticks = after_name.split()[11:13]
    return int(user_ticks) + int(system_ticks)


def _process_file(terminal, name):
    return Path(f"/proc/{terminal.process.pid}/{name}").read_text()
