from textual.events import Paste

from hamming_tui.ui.terminal import Terminal
from tests.support.screens import opened


def arrived(user):
    return [user.row(way)[11:45].strip() for way in ("No code", "Hamming", "SECDED")]


async def test_by_keyboard_at_80_by_24():
    async with opened() as user:
        await user.press("V")
        assert arrived(user) == ["Me%T me at 3 tonight", "Meet me at 7 tonight", "Meet me at 7 tonight"]
        assert user.row("No code").split()[-3:] == ["20.0%", "0%", "80.0%"]  # 0.99 to the power 160 is 0.2003.
        assert user.app.screen.body.max_scroll_y == 0 and "260 bits" in user.text
        await user.press("r", "d", *"Hi", "enter", "down", *["right"] * 11, "space")
        assert arrived(user) == ["Hh", "Hi", "Hi"]
        await user.press("enter")
        assert "Block 2" in user.text and user.failing == [4, 8]
        await user.press("space", "b", "plus")
        assert arrived(user) == ["Hh", "H_", "H_"] and user.session.lab.message.noise == 0.001


async def test_by_mouse():
    async with opened() as user:
        await user.click("Message")
        await user.click("2%  5%")
        assert arrived(user)[2] == "Meet me at _ tonight"
        await user.click("less")
        await user.click("3 tonight")
        y = next(y for y, line in enumerate(user.lines) if line.split()[:2] == ["12", "7"])
        await user.click_at(user.row("block").index("P2"), y)
        assert user.lines[y].split()[-3:] == ["wrong", "wrong", "detected"]
        await user.click_at(user.lines[y].index("detected"), y)
        assert "(13,8) code" in user.text and "two errors" in user.text
        await user.click("Back to the message")
        assert "No code" in user.text


async def test_the_longest_sentence_fits_and_stays_text_at_every_size():
    sentence = "[b]Привет[/b], 你好! " + "w" * 45
    async with opened() as user:
        await user.press("V")
        user.app.post_message(Paste(sentence))
        await user.settle()
        await user.press("enter")
        for size in ((80, 24), (160, 45), (110, 30)):
            await user.resize(*size)
            assert "[b]Привет[/b]" in user.row("Sent") and user.app.screen.body.max_scroll_y == 0


async def test_a_projector_gets_large_letters_unless_it_has_only_ascii():
    for terminal in (Terminal(), Terminal(ascii_only=True)):
        async with opened(size=(160, 45), terminal=terminal) as user:
            await user.press("V")
            assert ("Me%T me at 3" in user.text) == terminal.ascii_only == user.text.isascii()
            assert "20 t" in user.text and user.app.screen.body.max_scroll_y == 0
