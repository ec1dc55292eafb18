"""`make screenshots`: the manual's pictures, taken from the running app."""

import asyncio
import re
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from hamming_tui.desk.desk import Desk
from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.ui.app import TrainerApp
from hamming_tui.ui.teacher.app import TeacherApp
from hamming_tui.ui.teacher.terminal_files import TerminalFiles

DOCS = Path(__file__).resolve().parents[1] / "docs"
# The name of each picture, its page, its size and the keys that lead to it.
SHOTS = {
    "lab": ("lab", (80, 24), [*["right"] * 9, "space"]),
    "quiz": ("quiz", (80, 24), ["s", "right", "right", "space", "enter", *"01001100", "enter"]),
    "message": ("lab", (160, 45), ["V", "plus"]),
}
QUIZ = "title: Week 3\nexercises: [size: 8, encode: 1011, detect: 0110111, correct: 011100101110, size: 32]"
ANSWERS = """\
name,1,2,3,4,4 data,5
Student One,4,0110011,error,bit 10,10011010,6
Student Two,4,110011,error,bit 11,10011100,6
Student Three,3,0110011,error,bit 10,10011010,5
Student Four,4,1110011,ok,bit 10,10011010,6
Student Five,4,110011,error,bit 10,10011010,6
Student Six,4,0110011,error,bit 5,10011010,6
"""
# Rich's own measures: the size of a cell, and how far a row's background starts above its line of text.
CELL_WIDTH, CELL_HEIGHT, ASCENT = 12.2, 24.4, 18.5
HALVES = {"█": (0, 1), "▀": (0, 0.5), "▄": (0.5, 0.5)}
TEXT = re.compile(r'<text class="([^"]+)" x="([\d.]+)" y="([\d.]+)"[^>]*>((?:[█▀▄]|&#160;)+)</text>')


def blocks_as_shapes(match):
    """A font's block characters do not fill the row, which would leave stripes in the large letters."""
    style, left, baseline, text = match.groups()
    path = ""
    for run in re.finditer("█+|▀+|▄+", text.replace("&#160;", " ")):
        blocks = run[0]
        top, height = HALVES[blocks[0]]
        x, y = float(left) + run.start() * CELL_WIDTH, float(baseline) - ASCENT + top * CELL_HEIGHT
        width = len(blocks) * CELL_WIDTH
        path += f"M{x:.1f} {y:.1f}h{width:.1f}v{height * CELL_HEIGHT:.1f}h-{width:.1f}z"
    return f'<path class="{style}" shape-rendering="crispEdges" d="{path}"/>' if path else ""


def trainer(home, page):
    return TrainerApp(Session(Database(home)), page)


def teacher(home):
    """A small class, in whose answers a spreadsheet has dropped some zeros."""
    desk, quiz, answers = Desk(home / "classes"), home / "week3.yaml", home / "form.csv"
    quiz.write_text(QUIZ, "utf-8")
    answers.write_text(ANSWERS, "utf-8")
    desk.take_in(quiz, [answers], None, None)
    return TeacherApp(desk, TerminalFiles(desk.folder))


async def shoot(make_app, size, keys):
    with TemporaryDirectory() as home:
        app = make_app(Path(home))
        async with app.run_test(size=size) as pilot:
            await pilot.pause()
            for key in keys:
                await pilot.press(key)
                await pilot.pause()
            picture = app.export_screenshot()
    # Rich links to a web font; the pictures must show with no network.
    picture = re.sub(r"@font-face \{.*?\}|<!--.*?-->", "", picture, flags=re.DOTALL)
    picture = picture.replace("Fira Code, monospace", "DejaVu Sans Mono, Menlo, Consolas, monospace")
    return TEXT.sub(blocks_as_shapes, picture)


if __name__ == "__main__":
    shots = {name: (partial(trainer, page=page), size, keys) for name, (page, size, keys) in SHOTS.items()}
    for name, shot in (shots | {"teacher": (teacher, (80, 24), [])}).items():
        (DOCS / f"{name}.svg").write_text(asyncio.run(shoot(*shot)), "utf-8")
