"""The app under Textual's Pilot, read and clicked by what is on the screen."""

import asyncio
import re
import time
from contextlib import asynccontextmanager

from textual import events
from textual.keys import _character_to_key, key_to_character

from hamming_tui.progress.database import Database
from hamming_tui.session.session import Session
from hamming_tui.ui.app import TrainerApp

UNHURRIED = 2
"""Seconds between a user's keys and clicks, unless a test says otherwise."""


class User:
    """Its events bear the time of its own clock, so no test waits for a slow hand or races a fast one."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app
        self._clock = time.monotonic() + 3600

    @property
    def session(self):
        return self.app.session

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

    def send(self, event, after=UNHURRIED):
        event.time = self._clock = self._clock + after
        self.app.post_message(event)

    def send_key(self, key, after=UNHURRIED):
        char = key if len(key) == 1 else key_to_character(key)
        self.send(events.Key(_character_to_key(key) if len(key) == 1 else key, char), after)

    def send_click(self, x, y, after=UNHURRIED):
        self.send(events.MouseDown(None, x, y, 0, 0, 1, False, False, False), after)
        self.send(events.MouseUp(None, x, y, 0, 0, 1, False, False, False), 0)

    async def press(self, *keys, after=UNHURRIED):
        for key in keys:
            self.send_key(key, after)
            await self.catch_up()
        await self.settle()

    async def hold(self, key, repeats=8, delay=0.4):
        self.send_key(key)
        self.send_key(key, delay)
        for _ in range(repeats - 1):
            self.send_key(key, 0.03)
        await self.settle()

    async def catch_up(self):
        """Waits until no widget has a message left. The Pilot would sleep until the processor is idle."""
        while True:
            await self.pilot.pause(0)
            await asyncio.sleep(0)
            nodes = [self.app, *self.app.screen.walk_children(with_self=True)]
            if not self.app.is_running or not any(node.message_queue_size for node in nodes):
                return

    async def settle(self):
        """Waits until no key is held back, and the picture stands still."""
        while self.app.held_keys.waiting:
            await asyncio.sleep(0.02)
        before = None
        while True:
            await self.catch_up()
            await self.catch_up()
            now = self.lines
            if now == before and not self.app.held_keys.waiting:
                return
            before = now

    async def click_at(self, x, y, times=1, after=UNHURRIED):
        for number in range(times):
            self.send_click(x, y, 0.15 if number else after)
            await self.settle()

    def find(self, text):
        y, line = next((y, line) for y, line in enumerate(self.lines) if text in line)
        return line.index(text), y

    async def click(self, text, times=1):
        await self.click_at(*self.find(text), times)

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
