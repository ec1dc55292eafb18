import pytest

from hamming_tui import Convention
from hamming_tui.tutor.lessons.course import lessons
from tests.support.screens import new_session, opened

# What a learner does at each step: the positions to click, or the digits to type. Worked out on paper.
MOVES = {
    "parity": ["1", [2], [1, 5]],
    "positions": [[1, 2, 4, 8], "10011010"],
    "pattern": [[1, 3, 5, 7, 9, 11], [2, 3, 6, 7, 10, 11], [4, 5, 6, 7, 12], [8, 9, 10, 11, 12]],
    "encode": ["0110", "0010"],
    "locate": [[10], [2], [3, 5, 6, 7, 9, 10, 11, 12]],
    "binary": [[4, 5, 6, 7, 12], [5]],
    "distance": [[1, 7], [2, 5, 7], "2"],
    "secded": ["0", [8], [1, 2], [1, 2, 3, 8]],
    "size": ["11", "7", "3"],
    "codewords": [[2, 3, 6], "3", [1, 3, 6], [5], "3", "5"],
    "matrices": [[1, 2, 3, 4], "1010101", [6], [4], [2]],
}


@pytest.mark.parametrize("lesson", [lesson.id for lesson in lessons(Convention())])
async def test_every_lesson_can_be_completed_at_80_by_24(lesson):
    session = new_session()
    session.lesson(lesson)
    async with opened("learn", session) as user:
        for move in MOVES[lesson]:
            assert "Yes." not in user.text and user.app.screen.body.max_scroll_y == 0
            if isinstance(move, str):
                await user.press(*move, "enter")
            else:
                for position in move:
                    await user.click_bit(position)
            assert "Yes." in user.text and user.app.screen.body.max_scroll_y == 0
            await user.press("enter")
    assert new_session().learner.lessons_done == [lesson]


async def test_an_unfinished_step_gets_a_nudge_and_can_be_shown():
    session = new_session()
    session.lesson("positions")
    async with opened("learn", session) as user:
        await user.press("space", "right", "right", "space", "enter")
        assert "Remove 1 wrong pick. Pick 3 more." in user.text
        await user.press("r", "enter")
        assert "not changed anything" in user.text
        await user.press("h")
        assert "Hint: The first two are 1 and 2." in user.text and "1, 2, 4" not in user.text
        await user.press("h")
        assert "Answer: They are at 1, 2, 4 and 8." in user.text
        await user.press("b", "s", "s")
        assert "Lesson 2 of 11" in user.text and "step 2 of 2" in user.text


async def test_the_list_leads_to_a_walkthrough_of_ones_own_word():
    async with opened("learn") as user:
        await user.press("l")
        await user.click("Decode your own word")
        await user.press(*"0110111", "enter", "right")
        assert user.failing == [1]


async def test_letters_typed_as_a_number_fire_no_key():
    session = new_session()
    session.lesson("size")
    async with opened("learn", session) as user:
        await user.press(*"three", "enter")
        assert "whole number, not 'three'" in user.text and "step 1 of 3" in user.text
        await user.press("escape", "s", *"six")
        assert "step 2 of 3" in user.text and user.app.screen.box.value == "six"
