from random import Random

import pytest
from textual.events import Paste

from hamming_tui.ui.terminal import Terminal, names_utf8
from tests.support.screens import opened

KEYS = [
    *"0101010101237abcdefghhjlmnnooprrsstuvvVwx",
    *["enter"] * 12,
    *["space", "escape", "left", "right", "up", "down"] * 3,
    *["tab", "shift+tab", "home", "end", "backspace", "pageup", "pagedown", "f1", "f2", "f3", "f4", "f5", "f6"],
    *["question_mark", "left_square_bracket", "right_square_bracket"],
]
PASTES = ["0110011", "0" * 16, "0x" + "F" * 16, "1" * 300, "[b]\x1b[2J", "5=1+2+4, 6=1+3+4, 7=2+3+4", ""]
SIZES = [(80, 24), (80, 24), (60, 20), (140, 40), (200, 60), (61, 45), (46, 32), (40, 12), (39, 24), (10, 3), (1, 1)]


async def test_tab_visits_every_screen_and_each_has_its_own_help():
    async with opened(terminal=Terminal(ascii_only=True, few_colours=True)) as user:
        for name in ("Lab", "Learn", "Quiz", "Drill", "Progress", "Lab"):
            assert user.text.isascii()
            await user.press("question_mark")
            assert f"Help: {name}" in user.text and user.text.isascii()
            await user.press("escape", "tab")


@pytest.mark.parametrize(("page", "keys", "chosen"), [("progress", [], "Encode"), ("quiz", ["l"], "111110001100")])
async def test_the_chosen_line_of_a_list_shows_without_colour(page, keys, chosen, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    async with opened(page, terminal=Terminal(few_colours=True)) as user:
        await user.press(*keys, "down")
        y = next(y for y, line in enumerate(user.lines) if chosen in line)
        assert [bool(user.app.screen.get_style_at(10, row).reverse) for row in (y - 1, y)] == [False, True]


async def test_the_answer_buttons_show_at_the_smallest_size():
    async with opened("quiz", size=(60, 20)) as user:
        await user.click("No error")
        await user.press(*"00110011", "enter")
        assert "Right." in user.text and "enter Next" in user.text


@pytest.mark.parametrize("seed", range(10))
async def test_random_keys_clicks_and_resizes_raise_nothing(seed):
    rng = Random(seed)
    async with opened(["lab", "learn", "quiz", "drill", "progress"][seed % 5]) as user:
        app = user.app
        app.exit = lambda *_, **__: None  # A click may land on Quit.
        for _ in range(100):
            # In bursts, as from a held key or a slow line.
            for key in rng.choices(KEYS, k=3):
                user.send_key(key, after=0)
            chance = rng.random()
            if chance < 0.1 or (app.size.width < 40 and chance < 0.7):
                await user.pilot.resize_terminal(*rng.choice(SIZES))
            elif chance < 0.2:
                app.post_message(Paste(rng.choice(PASTES)))
            await user.pilot.pause(0)
            if chance > 0.5:
                user.send_click(rng.randrange(app.size.width), rng.randrange(app.size.height))
                await user.pilot.pause(0)
        await user.resize(80, 24)
        assert app.is_running and "too small" not in user.text and user.text


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"LANG": "en_GB.UTF-8"}, True),
        ({"LANG": "de_DE.utf8", "LC_ALL": "C"}, False),
        ({"LANG": "de_DE.ISO-8859-1"}, False),
        ({"LANG": "C", "LC_CTYPE": "C.UTF-8"}, False),
        ({"LC_CTYPE": "UTF-8"}, True),
    ],
)
def test_the_locale_chooses_the_characters(variables, expected):
    assert names_utf8(variables) == expected
