"""A second click, a second tap or a held key never acts on what the first one brought up."""

from pathlib import Path

import pytest

from hamming_tui.tutor.round_plan import RoundPlan
from tests.support.screens import new_session, opened
from tests.ui.test_quiz import quiz

TWO_WORDS = "[{detect: 0110011}, {detect: 011100101110}]"


async def next_over_an_answer(user):
    """Where Next stands on the first question, and "No error" on the second."""
    await user.press("o")
    spot = user.find("enter Next")
    await user.press("enter")
    assert abs(user.find("No error")[0] - spot[0]) < 4 and user.find("No error")[1] == spot[1]
    await user.press("b")
    return spot


@pytest.mark.parametrize(("after", "aside", "answers"), [(0.15, 0, 1), (0.3, 2, 1), (0.6, 0, 2), (0.15, 16, 2)])
async def test_a_second_click_on_next_answers_only_if_it_is_later_or_elsewhere(after, aside, answers):
    async with quiz(TWO_WORDS) as user:
        x, y = await next_over_an_answer(user)
        await user.click_at(x, y)
        await user.click_at(x + aside, y, after=after)
        assert "Question 2 of" in user.text and len(user.session.quiz().firsts) == answers


async def test_two_clicks_that_arrive_together_skip_one_question():
    async with quiz("[0110011, 0110111, 0000000]") as user:
        user.send_click(*user.find("Skip"))
        user.send_click(*user.find("Skip"), after=0.01)
        await user.settle()
        assert "Question 2 of" in user.text


async def test_a_double_click_takes_one_hint_and_one_guided_step():
    async with quiz("- 0110111", "guided") as user:
        await user.click("It fails", times=2)
        await user.click("Hint", times=3)
        attempt = user.session.quiz().attempt
        assert (len(attempt.steps), attempt.hints) == (1, 1)


async def test_a_double_click_on_the_keypad_types_the_same_bit_twice():
    async with quiz("- check_bits: 1011") as user:
        x, y = user.find(" 0   1 ")
        await user.click_at(x + 1, y, times=2)
        assert user.app.screen.box.value == "00"


async def test_a_double_click_in_a_list_does_not_reach_the_page_or_the_folder_behind_it():
    Path("folder").mkdir()
    Path("folder/quiz.yaml").write_text("- size: 4")
    async with quiz("- detect: 0110111\n" * 30) as user:
        spot = user.find("No error")
        await user.press("l")
        await user.click_at(*spot, times=2)
        assert user.session.quiz().index > 0 and not user.session.quiz().firsts
        await user.press("a")
        await user.click("folder/", times=2)
        assert "Open an exercise file" in user.text and "quiz.yaml" in user.text


async def test_a_double_click_in_a_lesson_does_not_give_the_answer_away():
    async with opened("learn") as user:
        await user.click("Hint", times=2)
        assert "Hint:" in user.text and "Answer:" not in user.text
        await user.press("s")
        await user.hold("h")
        assert "Hint:" in user.text and "Answer:" not in user.text


@pytest.mark.parametrize(("repeats", "delay"), [(2, 0.5), (20, 0.25), (6, 0.03)])
async def test_a_held_key_answers_one_guided_step(repeats, delay):
    async with quiz("- 011100101110", "guided") as user:
        await user.hold("o", repeats, delay)
        assert len(user.session.quiz().attempt.steps) == 1


async def test_a_held_key_does_not_pass_over_the_feedback_answer_a_follow_up_or_quit():
    async with quiz("[011100101110, 0110011]") as user:
        await user.click_bit(11)
        await user.press("enter", *"10011100")
        await user.hold("enter")
        assert "Question 1 of" in user.text and "Show me what you did" in user.text
        await user.hold("y", 7)
        assert user.session.quiz().attempt.inquiry
        await user.press("question_mark")
        await user.hold("q")
        assert user.app.is_running and "Question 1 of" in user.text


@pytest.mark.parametrize("gap", [0, 0.05, 0.15, 0.3])
async def test_a_fast_typist_loses_no_bit_and_no_enter(gap):
    async with quiz("[{check_bits: 0001}, {size: 4}]", "guided") as user:
        for key in [*"111", "enter"]:
            user.send_key(key, gap)
        await user.settle()
        assert "Question 2 of" in user.text and "score 1" in user.text


async def test_a_double_enter_does_not_hand_in_what_was_left_on_a_skipped_question():
    async with quiz("[{size: 4}, {detect: 0110011}]") as user:
        await user.press("9", "escape", "s", "o", "enter", "enter")
        assert user.app.screen.box.value == "9"
        await user.press("enter", after=0.2)
        assert user.session.quiz().state(0) == "open"
        await user.press("enter", after=0.6)
        assert user.session.quiz().state(0) == "missed"


async def test_an_enter_that_comes_just_after_the_countdown_leaves_the_summary(monkeypatch):
    session = new_session()
    session.new_round(RoundPlan(minutes=1))
    async with opened("drill", session) as user:
        monkeypatch.setattr(type(session.drill()), "seconds_left", 0)
        user.app.screen._tick()
        await user.press("enter")
        assert "Time is up" in user.text


async def test_the_ok_of_a_form_can_be_clicked():
    async with opened("drill") as user:
        await user.press("l", "tab", "3")
        await user.click("enter OK")
        assert "Question 1 of 3" in user.text


async def test_a_second_tap_that_lands_a_row_lower_answers_nothing():
    async with quiz(TWO_WORDS.replace("011100101110", "0" * 21)) as user:
        await user.press("o")
        x, y = user.find("enter Next")
        await user.click_at(x + 2, y)
        assert user.find("o No error") == (x, y + 1)
        await user.click_at(x + 2, y + 1, after=0.2)
        assert len(user.session.quiz().firsts) == 1


async def test_a_key_that_arrives_during_a_switch_of_learner_does_not_answer_for_the_last_one(monkeypatch):
    async with quiz(TWO_WORDS, student="First") as user:
        left_quiz, switch = user.session.quiz(), user.session.switch_learner

        def switch_as_a_key_arrives(name):
            switch(name)
            user.send_key("o")

        monkeypatch.setattr(user.session, "switch_learner", switch_as_a_key_arrives)
        await user.press("f6", "B", "enter")
        assert user.session.learner.name == "B" and not left_quiz.firsts
