"""`make bench-page`: the page in Chromium, in turns with its yardsticks. Exits 1 if a limit is missed.

docs/page.md describes the method.
"""

import argparse
import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks import workloads
from benchmarks.measures import PRESSES, TRAINER, Program, measure_use
from benchmarks.run import LAB_IS_READY
from benchmarks.table import Row, print_table
from hamming_tui.classroom.handouts.homework_page import LARGEST_HOMEWORK, write_homework_page
from hamming_tui.classroom.handouts.page_parts import assemble, pack, pieces_in, unpack
from scripts.page import build
from tests.page.visitor import Visitor, chromium, new_profile

ROWS = (
    Row("first frame, against starting Pyodide", "page launch", "floor launch", 2, 1.3),
    Row("the same, with its library compiled", "page launch", "compiled launch"),
    Row("key to repaint, against the terminal", "page key", "lab key", 4),
)
ONLY_PYODIDE = "parts.python().then(() => (window.ready = performance.now()));"
# Notes the time of each key and of each change to the screen, by the page's own clock.
STOPWATCH = """
addEventListener("keydown", (event) => (window.pressed = event.timeStamp), true);
new MutationObserver((changes) => {
  if (!changes.some(({ target }) => target.closest?.(".xterm-rows"))) return;
  window.painted = performance.now();
  if (!window.ready && /check\\s8/.test(document.querySelector(".xterm-rows").textContent)) window.ready = painted;
}).observe(document, { childList: true, subtree: true });
"""


def floor_page(path, python_library):
    """Pyodide alone, carried and unpacked in the same way as the trainer."""
    front = build.front([build.shell("cover.js"), build.shell("parts.js"), ONLY_PYODIDE], for_teachers=True)
    path.write_bytes(assemble(front, pack(build.python_parts(python_library))))
    return path


def measure_page(name, browser, path, presses):
    with new_profile(browser) as profile:
        profile.add_init_script(STOPWATCH)
        tab = Visitor(profile, path).tab
        found = {f"{name} launch": tab.wait_for_function("() => window.ready", polling=200).json_value() / 1000}
        times = []
        for _ in range(presses):
            tab.wait_for_timeout(300)
            tab.keyboard.press(" ")
            tab.wait_for_function("() => painted > pressed && performance.now() > painted + 100", polling=100)
            times.append(tab.evaluate("painted - pressed") / 1000)
        if times:
            found[f"{name} key"] = median(times)
        return found


def print_sizes(page, folder):
    """Returns whether both pages are within their limits."""
    homework = folder / "homework.html"
    write_homework_page(workloads.exercise_file(folder, 40), page, homework)
    limits = {"The full page": (page, build.LARGEST), "A homework page": (homework, LARGEST_HOMEWORK)}
    for title, (path, limit) in limits.items():
        print(f"{title} is {path.stat().st_size / 1e6:.2f} MB (must {limit / 1e6:g}).")
    return all(path.stat().st_size <= limit for path, limit in limits.values())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    count = parser.parse_args().rounds
    with tempfile.TemporaryDirectory() as temporary, chromium() as browser:
        folder = Path(temporary)
        page = build.build(folder)
        is_small_enough = print_sizes(page, folder)
        floor = floor_page(folder / "floor.html", (build.MODULES / "pyodide/python_stdlib.zip").read_bytes())
        compiled_library = unpack(pieces_in(page.read_text("utf-8")), "python_stdlib.zip")
        compiled = floor_page(folder / "compiled.html", compiled_library)
        rounds = [
            measure_page("page", browser, page, PRESSES)
            | measure_page("floor", browser, floor, 0)
            | measure_page("compiled", browser, compiled, 0)
            | measure_use("lab", Program(TRAINER, LAB_IS_READY, folder / "home"))
            for _ in range(count)
        ]
    is_fast_enough = print_table(ROWS, rounds)
    sys.exit(0 if is_small_enough and is_fast_enough else 1)


if __name__ == "__main__":
    main()
