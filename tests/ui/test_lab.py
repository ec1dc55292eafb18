import pytest
from textual.events import Paste

from hamming_tui import Convention
from hamming_tui.tutor.lab import Experiment
from tests.support.screens import new_session, opened


def session_with(data, **convention):
    session = new_session()
    session.experiment = Experiment.begin(Convention(**convention), data)
    return session


def right_half(user):
    return " ".join(" ".join(line[74:] for line in user.lines).split())


@pytest.mark.parametrize("size", [(80, 24), (100, 26)])
async def test_a_click_anywhere_in_a_column_flips_its_bit(size):
    async with opened(size=size) as user:
        assert user.failing == [] and "No error." in user.text
        await user.click_bit(10, "check 4")
        assert (user.bits("received"), user.failing) == ("011100101110", [2, 8])
        assert all(said in user.text for said in ("2 + 8 = 10", "syndrome 1010", "Repaired.", "q Quit"))
        pointer = next(line for line in user.lines if "syndrome" in line)
        assert pointer.index("▲") == user.row("received").index("[") + 1
        assert user.app.screen.body.max_scroll_y == 0
        await user.click_bit(3, times=2)
        assert user.bits("received") == "011100101110"


@pytest.mark.parametrize("size", [(120, 35), (160, 45), (200, 60)])
async def test_large_digits_are_clicked_like_small_ones_and_leave_room_for_the_story(size):
    async with opened(size=size) as user:
        assert "█" in user.row("received")
        await user.click_at(user.row("role").index("D6"), user.lines.index(user.row("received")))
        assert user.failing == [2, 8] and "Repaired." in user.text
        assert user.app.screen.body.max_scroll_y == 0


async def test_two_flips_fool_the_receiver_unless_correction_is_off():
    async with opened() as user:
        await user.press("right", "right", "space", "right", "right", "1")
        assert "Wrongly repaired!" in user.text and "bit 6" in user.text
        await user.press("x")
        assert "Detected, not repaired." in user.text
        await user.click("Reset")
        assert user.bits("received") == user.bits("sent")
        await user.press("n")
        assert user.failing


async def test_new_data_comes_back_to_be_mended():
    async with opened() as user:
        await user.press("d", "D", "enter")
        assert "'D' at character 1" in user.text
        await user.click("ASCII  ")
        await user.press("enter")
        assert user.bits("sent") == "01100001100"


async def test_a_pasted_word_is_checked():
    async with opened() as user:
        user.app.post_message(Paste("1111 1000\n1100"))
        await user.settle()
        await user.press("enter")
        assert user.failing == [2] and "Only the sender knows" in user.text


async def test_the_convention_is_adopted_from_a_books_example_and_remembered_with_the_theme():
    async with opened() as user:
        await user.press("t", "c", *["down"] * 5, *"01010101", "down", *"010100101111")
        assert "One convention gives this example" in user.text
        await user.press("enter")
    async with opened() as user:
        assert user.row("position").split()[1:] == [str(number) for number in range(12, 0, -1)]
        assert user.app.theme == "hamming-light"
        await user.click_bit(12)
        assert user.failing == [4, 8] and user.bits("received")[1:] == user.bits("sent")[1:]


async def test_a_long_word_scrolls_under_fixed_names_and_one_key_finds_the_suspect():
    session = session_with("1" * 1013)
    session.experiment = session.experiment.flip(600)
    async with opened(session=session) as user:
        assert "bit 600 ►" in user.text
        await user.press("j")
        assert "600" in user.row("position") and user.failing == [8, 16, 64, 512]
        await user.press("space", "end")
        assert "1023" in user.row("position") and user.failing == []


@pytest.mark.parametrize("data", ["10011010", "1" * 1013], ids=len)
async def test_a_flip_that_rewraps_the_story_needs_no_new_layout(data):
    async with opened(session=session_with(data)) as user:
        story = user.app.screen.query_one("Story")
        before = story.size
        await user.press("space", "right", "space")
        assert "The right data is" in user.text and story.size == before


@pytest.mark.parametrize(("data", "secded"), [("10011010", "none"), ("1" * 57, "last")])
async def test_v_reaches_every_view_and_comes_back_to_the_learners_own_word(data, secded):
    async with opened(session=session_with(data, secded=secded)) as user:
        await user.press("space")
        own = user.session.experiment
        for view in ("regions", "square"):
            await user.press("v")
            is_example = view == "regions" or secded == "none"
            assert ("here is an example" in user.text) == is_example
            await user.click("5:" if view == "regions" else "11:")
            assert (5 if view == "regions" else 11) in user.session.lab.experiment.flips
            assert user.app.screen.body.max_scroll_y == 0
            await user.press("space")
        await user.press("v")
        assert "mod 2" in user.text
        await user.press("v")
        assert "No code" in user.text
        await user.press("v")
        assert user.session.lab.experiment == own and user.failing == [1]


async def test_a_view_is_chosen_by_a_click_and_the_walkthrough_follows_the_word_on_the_screen():
    async with opened() as user:
        await user.click("Regions")
        await user.press("w")
        assert "(7,4) code" in user.text
        await user.press("escape", "b")
        assert user.bits("received") == "011100101010"


async def test_a_projector_shows_the_working_and_a_second_view_and_a_click_updates_both():
    async with opened(size=(160, 45)) as user:
        await user.press("right", "right", "space")
        assert "The syndrome is 0011." in right_half(user) and "Flip bit 3 from 0 to 1." in right_half(user)
        await user.press("v")
        await user.click("5:")
        assert "0+1+1+1" in right_half(user) and "Flip bit 5 from 1 to 0." in right_half(user)
        assert user.app.screen.body.max_scroll_y == 0


async def test_the_walkthrough_goes_forwards_and_back_and_returns():
    async with opened() as user:
        await user.press("w", "right")
        assert user.bits("codeword") == "__1_001_1010"
        await user.press("right", "right", "left")
        assert user.bits("codeword") == "0_1_001_1010"
        await user.press("escape", "space", "w", *["enter"] * 10)
        assert "The data is 10011010." in user.text
        await user.press("enter")
        assert user.failing == [1] and "In fact" in user.text
