"""`make bench`: each measure in turns with its yardstick, as the median of their ratios. Linux only, for /proc.

Exits 1 if a limit is missed. docs/performance.md describes the method.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path
from statistics import median

from benchmarks import workloads
from tests.support.terminal import Terminal

TRAINER = [str(Path(sys.executable).with_name("hamming-tui"))]
FLOOR = [sys.executable, str(Path(__file__).with_name("floor.py"))]
PRESSES = 7
IDLE_SECONDS = 3
LEARN = "learn", "\t", "Lesson 1"
QUIZ = "quiz", "\x1bOR", "Question 1"
PROGRESS = "progress", "\x1b[Z", "Lessons and quizzes"
MESSAGE = "message", "V", "No code"
SCREENS = MESSAGE, QUIZ, LEARN, PROGRESS
LOAD = (
    "import sys, time, pathlib; from hamming_tui.quizfile.exercise_file import load_exercises as load; "
    "start = time.perf_counter(); load(pathlib.Path(sys.argv[1])); print(time.perf_counter() - start)"
)

# What is measured, against what, the limit, and the goal.
ROWS = (
    ("launch to the Lab's first frame", "lab launch", "floor launch", 1.3, 1.1),
    ("key to repaint, 12 bits", "lab key", "floor key", 2.5, 1.3),
    ("key to repaint, 1,023 bits", "long key", "floor key", 3, 1.5),
    ("key to repaint, large digits at 160x45", "large key", "floor key", 10, 5),
    ("change of noise in Message", "lab noise", "floor key", 10, 5),
    ("change of noise in Message at 160x45", "large noise", "floor key", 10, None),
    ("first change of screen, against the launch", "lab learn", "floor launch", 0.3, 0.2),
    ("the same, straight to the Quiz", "lab quiz", "floor launch", 0.75, 0.4),
    ("memory", "lab memory", "floor memory", 1.3, 1.1),
    ("encode 1011, against the launch", "encode", "floor launch", 0.35, 0.2),
    ("loading 10,000 exercises, against 1,000", "load 10000", "load 1000", 11, 10),
    ("marking 300 x 40, against the launch", "mark 300", "floor launch", 10, None),
    ("marking 3,000 x 40, against 300 x 40", "mark 3000", "mark 300", 11, None),
    ("the same 300 from a workbook, with the report", "report 300", "floor launch", 10, None),
    ("3,000 like that, against 300", "report 3000", "report 300", 11, None),
    ("launch with 100,000 saved answers", "full launch", "floor launch", 1.3, None),
    ("Progress with 100,000 answers, against none", "full progress", "lab progress", 2, None),
)


def proc(terminal, name):
    return Path(f"/proc/{terminal.process.pid}/{name}").read_text()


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


def time_screen(terminal, key, ready):
    """From a key to the last byte of the first frame of the new screen."""
    assert not re.search(ready, terminal.text)
    pressed = time.perf_counter()
    terminal.send(key)
    terminal.wait_for(ready)
    taken = terminal.last_byte_at - pressed
    terminal.read_until_quiet(0.3)
    return taken


def measure_app(name, command, ready, home, size=(80, 24), screen=None):
    """`screen` is the name of a measure, the key that changes the screen, and words on the new one."""
    with Terminal(command, size, HAMMING_TUI_HOME=str(home)) as terminal:
        terminal.wait_for(ready)
        found = {"launch": terminal.last_byte_at - terminal.started}
        terminal.read_until_quiet(0.3)
        found["key"] = time_keys(terminal, " ")
        found["memory"] = int(re.search(r"VmRSS:\s*(\d+)", proc(terminal, "status"))[1]) / 1024
        if screen:
            found[screen[0]] = time_screen(terminal, *screen[1:])
        if screen is MESSAGE:
            found["noise"] = time_keys(terminal, "+++---")
    return {f"{name} {measure}": value for measure, value in found.items()}


def measure_idle(command, ready, home):
    """Clock ticks of processor time, and bytes written."""
    with Terminal(command, HAMMING_TUI_HOME=str(home)) as terminal:
        terminal.wait_for(ready)
        terminal.read_until_quiet(1)

        def used():
            return sum(map(int, proc(terminal, "stat").rpartition(")")[2].split()[11:13])), len(terminal.output)

        before = used()
        terminal.read_until_quiet(IDLE_SECONDS)
        return tuple(after - start for after, start in zip(used(), before, strict=True))


def whole_process(*arguments):
    started = time.perf_counter()
    subprocess.run([*TRAINER, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - started


def collect(folder, rounds):
    """The measures of each round."""
    empty, full = folder / "empty", workloads.store_of(folder, 100_000)
    files = {count: workloads.exercise_file(folder, count) for count in (1000, 10_000)}
    classes = {count: workloads.class_of(folder, count) for count in (300, 3000)}
    workbooks = {count: workloads.workbook_of(folder, count) for count in classes}
    for screen in SCREENS:
        measure_app("lab", TRAINER, "check 8", empty, screen=screen)  # Compiles what is not compiled yet.
    for turn in range(rounds):
        found = {}
        for screen in SCREENS:
            found |= measure_app("lab", TRAINER, "check 8", empty, screen=screen)
        found["encode"] = whole_process("encode", "1011")
        found |= measure_app("floor", FLOOR, "presses 0", empty)
        found |= measure_app("full", TRAINER, "check 8", full, screen=PROGRESS)
        found |= measure_app("long", [*TRAINER, "lab", "1" * 1013], "check 512", empty)
        found |= measure_app("large", TRAINER, "check 8", empty, (160, 45), MESSAGE)
        for count, path in files.items():
            found[f"load {count}"] = float(subprocess.check_output([sys.executable, "-c", LOAD, path]))
        for count, paths in classes.items() if turn % 5 == 0 else ():
            found[f"mark {count}"] = whole_process("mark", *paths)
            found[f"report {count}"] = whole_process("mark", *workbooks[count], "--report", folder / "report")
        yield found


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=31)
    rounds = parser.parse_args().rounds
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        turns = list(collect(folder, rounds))
        idle = {
            "one-label app": measure_idle(FLOOR, "presses 0", folder / "empty"),
            "Lab": measure_idle(TRAINER, "check 8", folder / "empty"),
            "Drill, in a text box": measure_idle([*TRAINER, "drill", "--skill", "data"], "Submit", folder / "empty"),
        }
    missed = False
    print(f"{'measure':45} {'ratio':>6} {'must':>5} {'goal':>5}  medians")
    for title, name, against, must, goal in ROWS:
        # A shared machine changes speed from one round to the next, so each is compared within itself.
        pairs = [(turn[name], turn[against]) for turn in turns if name in turn]
        ratio = median(ours / theirs for ours, theirs in pairs)
        scale, unit = (1, "MB") if "memory" in name else (1000, "ms")
        figures = " / ".join(f"{median(side) * scale:.1f}" for side in zip(*pairs, strict=True)) + f" {unit}"
        print(f"{title:45} {ratio:6.2f} {must:5} {goal or '':5}  {figures}{'  MISSED' * (ratio > must)}")
        missed |= ratio > must
    for name, (ticks, written) in idle.items():
        print(f"idle for {IDLE_SECONDS} s, {name}: {ticks} clock ticks, {written} bytes written")
        missed |= written > 0
    sys.exit(missed)


if __name__ == "__main__":
    main()
