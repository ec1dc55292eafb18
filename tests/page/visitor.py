"""The HTML page in Chromium with the network off, read and played by what is on its screen."""

import os
import re
import shutil
from contextlib import contextmanager

from playwright.sync_api import TimeoutError as BrowserTimeout
from playwright.sync_api import expect, sync_playwright

CHROMEBOOK = {"width": 1366, "height": 650}
PHONE = {"viewport": {"width": 390, "height": 844}, "device_scale_factor": 3, "is_mobile": True, "has_touch": True}
PATIENCE_MS = 60_000
# The teacher's terminal lies over the trainer's while it is open.
TERMINAL = "#teacher[open] .xterm-screen, body:not(:has(#teacher[open])) #screen .xterm-screen"
_ROWS = f'[...(document.querySelector("{TERMINAL}")?.querySelectorAll(".xterm-rows > div") ?? [])]'
# After the window has shrunk, a row may still hold text beyond its visible end.
LINES = f"""{_ROWS}.map(({{ textContent: text, clientWidth, scrollWidth }}) =>
    text.slice(0, Math.round((text.length * clientWidth) / scrollWidth)).replaceAll("\\u00a0", " "))"""
FLOWING_TEXT = f"{LINES}.join(' ').replaceAll('│', ' ').replace(/ +/g, ' ')"


@contextmanager
def chromium():
    found = os.environ.get("CHROMIUM") or shutil.which("chromium")
    assert found, "Install Chromium (apt-get install chromium), or set CHROMIUM to its path."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=["--disable-gpu"])


def new_profile(browser, **options):
    """Tabs of one profile share their storage."""
    profile = browser.new_context(**{"offline": True, "viewport": CHROMEBOOK} | options)
    profile.set_default_timeout(PATIENCE_MS)
    return profile


class Visitor:
    def __init__(self, profile, page):
        """`page` is a path, or an address on this machine."""
        self.tab = profile.new_page()
        self.errors, self.requests, self.warnings = [], [], []
        self.tab.on("pageerror", lambda error: self.errors.append(str(error)))
        self.tab.on("console", lambda line: line.type in ("error", "warning") and self.errors.append(line.text))
        self.tab.on("request", lambda request: self.requests.append(request.url))
        self.tab.on("dialog", lambda dialog: (self.warnings.append(dialog.type), dialog.accept()))
        self.tab.goto(page if isinstance(page, str) else page.absolute().as_uri())

    @property
    def lines(self):
        return self.tab.evaluate(LINES)

    @property
    def text(self):
        return self.tab.evaluate(FLOWING_TEXT)

    def wait_for(self, pattern, gone=False):
        shown = f"(pattern) => document.getElementById('cover').hidden && RegExp(pattern).test({FLOWING_TEXT})"
        try:
            self.tab.wait_for_function(f"{shown} == {str(not gone).lower()}", arg=pattern, polling=20)
        except BrowserTimeout:
            seen = "\n".join([*self.lines, self.tab.text_content("#message"), *self.errors])
            raise AssertionError(f"{pattern!r} never {'went' if gone else 'showed'}:\n{seen}") from None

    def press(self, *keys):
        for key in keys:
            self.tab.keyboard.press(key)

    def enter(self, text):
        self.tab.keyboard.type(text)
        self.press("Enter")

    def wait_for_box(self):
        """Until a box has the focus, and a touch screen would show its keyboard."""
        offers_keyboard = "() => document.querySelector('.xterm textarea')?.inputMode === 'text'"
        self.tab.wait_for_function(offers_keyboard, polling=20)

    def button(self, name):
        return self.tab.get_by_role("button", name=name, exact=True)

    def wait_for_name_form(self):
        expect(self.tab.get_by_role("textbox", name="Your name")).to_be_focused(timeout=PATIENCE_MS)

    def give_name(self, name, then="Question 1"):
        self.wait_for_name_form()
        self.enter(name)
        self.wait_for(then)

    def answer(self, *parts):
        """Gives each part of an answer, and goes on to the next question."""
        for part in parts:
            self.enter(part)
        self.press("Enter")

    def sheet_status(self, pattern):
        expect(self.tab.locator("#sheet")).to_have_text(re.compile(pattern), timeout=PATIENCE_MS)

    def wait_for_change(self, lines):
        self.tab.wait_for_function(f"(before) => String({LINES}) !== String(before)", arg=lines, polling=20)

    def point_at(self, pattern, in_line=""):
        """The middle of the first cell where the pattern shows, in pixels."""
        self.wait_for(pattern)
        lines = [(row, line) for row, line in enumerate(self.lines) if re.match(in_line, line)]
        row, found = next((row, found) for row, line in lines if (found := re.search(pattern, line)))
        return self.middle_of(found.start(), row)

    def middle_of(self, column, row):
        box, (width, height) = self.tab.locator(TERMINAL).bounding_box(), self.cell_size
        return box["x"] + (column + 0.5) * width, box["y"] + (row + 0.5) * height

    def click(self, pattern):
        self.tab.mouse.click(*self.point_at(pattern))

    @property
    def font_size(self):
        return self.tab.evaluate("parseFloat(getComputedStyle(document.querySelector('.xterm-rows')).fontSize)")

    @property
    def cell_size(self):
        """In the page's pixels."""
        box, lines = self.tab.locator(TERMINAL).bounding_box(), self.lines
        return box["width"] / len(lines[0]), box["height"] / len(lines)

    def download(self, button, folder, by="click"):
        with self.tab.expect_download() as started:
            getattr(self.tab.get_by_role("button", name=button), by)()
        path = folder / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def choose(self, button, path):
        with self.tab.expect_file_chooser() as chooser:
            self.tab.get_by_role("button", name=button).click()
        chooser.value.set_files(path)

    def drop(self, *paths):
        session = self.tab.context.new_cdp_session(self.tab)
        data = {"items": [], "files": [str(path.absolute()) for path in paths], "dragOperationsMask": 1}
        for stage in ("dragEnter", "dragOver", "drop"):
            session.send("Input.dispatchDragEvent", {"type": stage, "x": 300, "y": 200, "data": data})
