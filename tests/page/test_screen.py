import functools
import random
import re
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from hamming_tui.ui.widgets.tabs import TABS

FLIPPED_10 = r"check 2 .*FAIL.*check 8 .*FAIL"


def test_mouse_keys_paste_escape_and_quitting(visit, plain_page):
    user = visit(plain_page, permissions=["clipboard-read", "clipboard-write"])
    user.click(r"(?<= )10 ")
    user.wait_for(FLIPPED_10)
    user.press(" ")
    user.wait_for("FAIL", gone=True)

    user.tab.evaluate("navigator.clipboard.writeText('1111 1000 1100')")
    user.press("Control+v")
    user.wait_for("1111 1000 1100")
    user.press("Escape")
    user.wait_for("1111 1000 1100", gone=True)

    user.tab.get_by_role("button", name="Licences").click()
    licences = user.tab.inner_text("#licences")
    for words in ("Mozilla Public License", "PYTHON SOFTWARE FOUNDATION", "xterm.js", "Will McGugan", "Bitstream"):
        assert words in licences
    user.press("Escape")
    user.tab.wait_for_function("() => document.activeElement.tagName === 'TEXTAREA'")

    user.press("q")
    user.tab.get_by_role("button", name="Start again").wait_for()
    user.press("Enter")
    user.wait_for("check 8")
    user.press(" ")
    user.wait_for("FAIL")


def test_touch_and_every_size_of_window(visit, plain_page):
    user = visit(plain_page, has_touch=True)
    user.tab.touchscreen.tap(*user.point_at(r"(?<= )10 "))
    user.wait_for(FLIPPED_10)
    for width, height in ((1920, 1080), (1024, 768), (768, 1024), (3840, 2160), (1366, 650)):
        user.tab.set_viewport_size({"width": width, "height": height})
        fills = """() => {
            const box = (selector) => document.querySelector(selector).getBoundingClientRect();
            const [room, used] = [box("main"), box(".xterm-screen")];
            const rows = document.querySelector(".xterm-rows").children;
            return ["width", "height"].every((side) => used[side] <= room[side] && used[side] > 0.95 * room[side])
                && rows[rows.length - 1].textContent.includes("Quit");
        }"""
        user.tab.wait_for_function(fills)
        columns, rows = len(user.lines[0]), len(user.lines)
        assert columns >= 80 and rows >= 24
        # Text grows more slowly than a large window, so that the browser's zoom can still enlarge it.
        assert columns < 90 or rows < 27 or user.font_size > 24
    user.press("Control+-", "Control+-")
    user.tab.wait_for_function("() => document.querySelector('.xterm-rows').children.length >= 25")

    user.press("Control+=", "Control+=", "?")
    user.wait_for("Close")
    before, (x, y) = user.text, user.point_at("Close")
    touch = user.tab.context.new_cdp_session(user.tab)
    for stage, lift in (("touchStart", 80), ("touchMove", 160), ("touchMove", 240), ("touchMove", 320)):
        touch.send("Input.dispatchTouchEvent", {"type": stage, "touchPoints": [{"x": x, "y": y - lift}]})
    user.wait_for(re.sub(r"[^\w ]", ".", before), gone=True)
    assert "Close" in user.text


def test_no_screen_lacks_a_module(visit, plain_page):
    """Textual and Rich import some of their parts late, and the build cannot see those."""
    user, rng = visit(plain_page), random.Random(1)
    user.wait_for("check 8")
    for number in range(1, len(TABS) + 1):
        for key in "abcdefghijklmnoprstuvwxyz?":
            user.press(f"F{number}", key, rng.choice(["1", " ", "Enter", "ArrowDown", "PageDown"]), "Escape")
    user.tab.set_viewport_size({"width": 200, "height": 120})
    user.tab.locator(".too-small").wait_for()
    user.wait_for("Lab")


def test_it_works_from_a_server_with_no_locks(visit, week3_page):
    """A learning platform on plain http gives a page none."""
    handler = functools.partial(SimpleHTTPRequestHandler, directory=week3_page.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            address = f"http://127.0.0.1:{server.server_port}/week3.html"
            student = visit(address, before="delete Navigator.prototype.locks", offline=False)
            student.give_name("One")
            student.answer("4")
            student.wait_for("Question 2")
            student.tab.reload()
            student.wait_for("Question 2")
        finally:
            server.shutdown()


def test_a_progress_bar_shows_while_it_loads(visit, plain_page):
    user = visit(plain_page, before="WebAssembly.instantiateStreaming = () => new Promise(() => {})")
    user.tab.locator("[role=progressbar][aria-valuenow='75']").wait_for(state="visible")


@pytest.mark.parametrize(
    "lack",
    [
        "delete window.DecompressionStream",
        "delete window.WebAssembly",
        "WebAssembly.instantiateStreaming = async () => { throw new WebAssembly.CompileError() }",
    ],
)
def test_a_browser_that_is_too_old_is_told_so(visit, plain_page, lack):
    user = visit(plain_page, before=lack)
    user.tab.get_by_text("too old").wait_for()
    user.errors.clear()


def test_half_a_file_says_to_get_a_new_copy(visit, plain_page, tmp_path):
    (tmp_path / "half.html").write_bytes(plain_page.read_bytes()[:5_000_000])
    user = visit(tmp_path / "half.html")
    user.tab.get_by_text("new copy").wait_for()
    user.errors.clear()
