"""`make bench`: each measure in turns with its yardstick, as the median of their ratios. Linux only, for /proc.

Exits 1 if a limit is missed. docs/performance.md describes the method.
"""

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from benchmarks import measures, teacher, workloads
from benchmarks.measures import IDLE_SECONDS, TRAINER, Change, Program
from benchmarks.table import Row, print_table

FLOOR = [sys.executable, str(Path(__file__).with_name("floor.py"))]
LAB_IS_READY = "check 8"
TO_LEARN = Change("\t", "Lesson 1")
TO_QUIZ = Change("\x1bOR", "Question 1")
TO_PROGRESS = Change("\x1b[Z", "Lessons and quizzes")
TO_MESSAGE = Change("V", "No code")
LAUNCHES_IN_A_ROUND = 3
LARGE_CLASS_EVERY = 4
"""Marking 3,000 students takes longer than all else in a round, so most rounds leave it out."""

ROWS = (
    Row("launch to the Lab's first frame", "lab launch", "floor launch", 1.35, 1.1),
    Row("key to repaint, 12 bits", "lab key", "floor key", 2.5, 1.3),
    Row("key to repaint, 1,023 bits", "long key", "floor key", 3, 1.5),
    Row("key to repaint, large digits at 160x45", "large key", "floor key", 10, 5),
    Row("change of noise in Message", "lab noise", "floor key", 10, 5),
    Row("change of noise in Message at 160x45", "large noise", "floor key", 10),
    Row("first change of screen, against the launch", "to learn", "floor launch", 0.3, 0.2),
    Row("the same, straight to the Quiz", "to quiz", "floor launch", 0.75, 0.4),
    Row("memory", "lab memory", "floor memory", 1.3, 1.1),
    Row("encode 1011, against the launch", "encode", "floor launch", 0.35, 0.2),
    Row("loading 10,000 exercises, against 1,000", "load 10000", "load 1000", 11, 10),
    Row("marking 300 x 40, against the launch", "mark 300", "floor launch", 10),
    Row("marking 3,000 x 40, against 300 x 40", "mark 3000", "mark 300", 11),
    Row("the same 300 from a workbook, with the report", "report 300", "floor launch", 10),
    Row("3,000 like that, against 300", "report 3000", "report 300", 11),
    Row("launch with 100,000 saved answers", "full launch", "floor launch", 1.35),
    Row("Progress with 100,000 answers, against none", "to full progress", "to progress", 2),
    *teacher.ROWS,
)


class Bench:
    def __init__(self, folder):
        self._folder = folder
        self.floor = Program(FLOOR, "presses 0", folder / "empty")
        self.lab = Program(TRAINER, LAB_IS_READY, folder / "empty")
        self._full = self.lab._replace(home=workloads.store_of(folder, 100_000))
        self._files = {count: workloads.exercise_file(folder, count) for count in (1000, 10_000)}
        self._classes = {count: workloads.class_of(folder, count) for count in (30, 300, 3000)}

    def warm_up(self):
        """Compiles what is not compiled yet."""
        self._screens()
        self._marking(30)
        teacher.measure(self._classes[30], self._folder)

    def round(self, with_large_class):
        # Each ratio's two sides run close together, so marking comes next to the launches.
        found = teacher.measure(self._classes[300], self._folder) | teacher.measure(self._classes[30], self._folder)
        found |= self._launches() | self._marking(300)
        if with_large_class:
            found |= self._marking(3000)
        found |= {f"load {count}": measures.time_loading(path) for count, path in self._files.items()}
        return found | self._screens()

    def _launches(self):
        programs = {"floor launch": self.floor, "lab launch": self.lab, "full launch": self._full}
        times = {name: [] for name in programs}
        for _ in range(LAUNCHES_IN_A_ROUND):
            for name, program in programs.items():
                times[name].append(measures.time_launch(program))
        return {name: median(each) for name, each in times.items()} | {"encode": measures.time_command("encode", 1011)}

    def _screens(self):
        long_word = self.lab._replace(command=[*TRAINER, "lab", "1" * 1013], ready="check 512")
        return {
            "to learn": measures.time_first_change(self.lab, TO_LEARN),
            "to quiz": measures.time_first_change(self.lab, TO_QUIZ),
            "to progress": measures.time_first_change(self.lab, TO_PROGRESS),
            "to full progress": measures.time_first_change(self._full, TO_PROGRESS),
            **measures.measure_use("lab", self.lab, TO_MESSAGE),
            **measures.measure_use("floor", self.floor),
            **measures.measure_use("long", long_word),
            **measures.measure_use("large", self.lab._replace(size=(160, 45)), TO_MESSAGE),
        }

    def _marking(self, students):
        files, report = self._classes[students], self._folder / "report"
        return {
            f"mark {students}": measures.time_command("mark", files.quiz, files.sheets),
            f"report {students}": measures.time_command("mark", files.quiz, files.workbook, "--report", report),
        }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=9)
    count = parser.parse_args().rounds
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    started = time.perf_counter()
    with tempfile.TemporaryDirectory() as temporary:
        bench = Bench(Path(temporary))
        bench.warm_up()
        rounds = []
        for number in range(count):
            print(f"Round {number + 1} of {count}, after {time.perf_counter() - started:.0f} s.", file=sys.stderr)
            rounds.append(bench.round(with_large_class=number % LARGE_CLASS_EVERY == 0))
        drill = bench.lab._replace(command=[*TRAINER, "drill", "--skill", "data"], ready="Submit")
        programs = {"one-label app": bench.floor, "Lab": bench.lab, "Drill, in a text box": drill}
        idle = {name: measures.measure_idle(program) for name, program in programs.items()}
    is_within_limits = print_table(ROWS, rounds)
    for name, (ticks, written) in idle.items():
        print(f"idle for {IDLE_SECONDS} s, {name}: {ticks} clock ticks, {written} bytes written")
    is_silent = all(written == 0 for _, written in idle.values())
    sys.exit(0 if is_within_limits and is_silent else 1)


if __name__ == "__main__":
    main()
