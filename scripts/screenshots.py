"""`make screenshots`: the README's pictures, taken from the running app."""

import asyncio
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.ui.app import TrainerApp

DOCS = Path(__file__).resolve().parents[1] / "docs"
# The name of each picture, its page, its size and the keys that lead to it.
SHOTS = {
    "lab": ("lab", (80, 24), [*["right"] * 9, "space"]),
    "quiz": ("quiz", (80, 24), ["s", "right", "right", "space", "enter", *"01001100", "enter"]),
    "message": ("lab", (160, 45), ["V", "plus"]),
}
# Rich's own measures: the size of a cell, and how far a row's background starts above its line of text.
CELL_WIDTH, CELL_HEIGHT, ASCENT = 12.2, 24.4, 18.5
HALVES = {"█": (0, 1), "▀": (0, 0.5), "▄": (0.5, 0.5)}
TEXT = re.compile(r'<text class="([^"]+)" x="([\d.]+)" y="([\d.]+)"[^>]*>((?:[█▀▄]|&#160;)+)</text>')


def blocks_as_shapes(match):
    """A font's block characters do not fill the row, which would leave stripes in the large letters."""
    style, left, baseline, text = match.groups()
    path = "".join(
        f"M{float(left) + run.start() * CELL_WIDTH:.1f} {float(baseline) - ASCENT + top * CELL_HEIGHT:.1f}"
        f"h{len(run[0]) * CELL_WIDTH:.1f}v{height * CELL_HEIGHT:.1f}h-{len(run[0]) * CELL_WIDTH:.1f}z"
        for run in re.finditer("█+|▀+|▄+", text.replace("&#160;", " "))
        for top, height in [HALVES[run[0][0]]]
    )
    return f'<path class="{style}" shape-rendering="crispEdges" d="{path}"/>' if path else ""


async def shoot(page, size, keys):
    with TemporaryDirectory() as home:
        app = TrainerApp(Session(Database(Path(home))), page)
        async with app.run_test(size=size) as pilot:
            for key in keys:
                await pilot.press(key)
                await pilot.pause()
            picture = app.export_screenshot()
    # Rich links to a web font; the pictures must show with no network.
    picture = re.sub(r"@font-face \{.*?\}|<!--.*?-->", "", picture, flags=re.DOTALL)
    picture = picture.replace("Fira Code, monospace", "DejaVu Sans Mono, Menlo, Consolas, monospace")
    return TEXT.sub(blocks_as_shapes, picture)


if __name__ == "__main__":
    for name, shot in SHOTS.items():
        (DOCS / f"{name}.svg").write_text(asyncio.run(shoot(*shot)), "utf-8")
