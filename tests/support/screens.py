"""The app under Textual's Pilot, read and clicked by what is on the screen."""

import re
from contextlib import asynccontextmanager

from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.ui.app import TrainerApp


class User:
    def __init__(self, pilot):
        self.pilot, self.app, self.session = pilot, pilot.app, pilot.app.session

    @property
    def lines(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    @property
    def text(self):
        """With the line breaks and padding taken out."""
        return " ".join(" ".join(self.lines).replace("│", " ").split())

    def row(self, label):
        return next(line for line in self.lines if re.match(rf"\s*{label}  ", line.replace("•", " ")))

    def bits(self, label):
        return "".join(re.findall("[01_]", self.row(label)))

    @property
    def failing(self):
        return [int(number) for number in re.findall(r"check (\d+) .*FAIL(?=\s)", "\n".join(self.lines))]

    async def press(self, *keys):
        await self.pilot.press(*keys)
        await self.settle()

    async def settle(self):
        """Waits until the picture stands still."""
        before = None
        while before != (before := self.lines):
            await self.pilot.pause()

    async def click_at(self, x, y, times=1):
        await self.pilot.click(offset=(x, y), times=times)
        await self.settle()

    async def click(self, text):
        y, line = next((y, line) for y, line in enumerate(self.lines) if text in line)
        await self.click_at(line.index(text), y)

    async def click_bit(self, position, label="position", times=1):
        x = re.search(rf"\b{position}\b", self.row("position")).start()
        await self.click_at(x, self.lines.index(self.row(label)), times)

    async def resize(self, width, height):
        await self.pilot.resize_terminal(width, height)
        await self.settle()


def new_session(student=""):
    return Session(Database(), student)


@asynccontextmanager
async def opened(page="lab", session=None, size=(80, 24), terminal=None):
    async with TrainerApp(session or new_session(), page, terminal).run_test(size=size) as pilot:
        user = User(pilot)
        await user.settle()
        yield user
