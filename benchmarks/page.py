"""`make bench-page`: the page in Chromium, in turns with its yardsticks. Exits 1 if a limit is missed.

docs/page.md describes the method.
"""

import argparse
import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.run import PRESSES, TRAINER, measure_app
from hamming_tui.classroom.page_parts import assemble, pack
from scripts.page import build, library
from tests.page.visitor import Visitor, chromium, new_profile

# What is measured, against what, the limit, and the goal.
ROWS = (
    ("first frame, against starting Pyodide", "page launch", "floor launch", 2, 1.3),
    ("the same, with its library compiled", "page launch", "compiled launch", None, None),
    ("key to repaint, against the terminal", "page key", "lab key", 4, None),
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
        return found | ({f"{name} key": median(times)} if times else {})


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=11)
    rounds = parser.parse_args().rounds
    with tempfile.TemporaryDirectory() as temporary, chromium() as browser:
        folder = Path(temporary)
        page = build.build(folder)
        floor = floor_page(folder / "floor.html", (build.MODULES / "pyodide/python_stdlib.zip").read_bytes())
        compiled = floor_page(folder / "compiled.html", library.build(library.sources()).students)
        print(f"The page is {page.stat().st_size / 1e6:.1f} MB (must 15, goal 10).")
        turns = [
            measure_page("page", browser, page, PRESSES)
            | measure_page("floor", browser, floor, 0)
            | measure_page("compiled", browser, compiled, 0)
            | measure_app("lab", TRAINER, "check 8", folder / "home")
            for _ in range(rounds)
        ]
    missed = False
    print(f"{'measure':45} {'ratio':>6} {'must':>5} {'goal':>5}  medians")
    for title, name, against, must, goal in ROWS:
        ratio = median(turn[name] / turn[against] for turn in turns)
        figures = " / ".join(f"{median(turn[side] for turn in turns) * 1000:.1f}" for side in (name, against))
        is_over = must is not None and ratio > must
        print(f"{title:45} {ratio:6.2f} {must or '':5} {goal or '':5}  {figures} ms{'  MISSED' * is_over}")
        missed |= is_over
    sys.exit(missed)


if __name__ == "__main__":
    main()
