"""`make screenshots`: the README's pictures, taken from the running app."""

import asyncio
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.ui.app import TrainerApp

DOCS = Path(__file__).resolve().parents[1] / "docs"
SHOTS = {
    "lab": [*["right"] * 9, "space"],
    "quiz": ["s", "right", "right", "space", "enter", *"01001100", "enter"],
}


async def shoot(page, keys):
    with TemporaryDirectory() as home:
        app = TrainerApp(Session(Database(Path(home))), page)
        async with app.run_test(size=(80, 24)) as pilot:
            await pilot.press(*keys)
            await pilot.pause()
            picture = app.export_screenshot()
    # Rich links to a web font; the pictures must show with no network.
    picture = re.sub(r"@font-face \{.*?\}|<!--.*?-->", "", picture, flags=re.DOTALL)
    picture = picture.replace("Fira Code, monospace", "DejaVu Sans Mono, Menlo, Consolas, monospace")
    (DOCS / f"{page}.svg").write_text(picture, "utf-8")


if __name__ == "__main__":
    for page, keys in SHOTS.items():
        asyncio.run(shoot(page, keys))
