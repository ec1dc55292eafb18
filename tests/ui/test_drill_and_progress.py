from hamming_tui.tutor.round_plan import RoundPlan
from tests.support import learners
from tests.support.commands import run
from tests.support.screens import new_session, opened

KEYS = {"ok": "o", "error": "e", "uncorrectable": "u"}


async def test_a_whole_round_by_keyboard():
    session = new_session()
    session.plan = RoundPlan(count=5, seed=3, level="lines")
    async with opened("drill", session) as user:
        for streak in range(1, 6):
            for line in learners.lines(session.drill().attempt.exercise):
                await user.press(*(KEYS.get(line) or [*line, "enter"]))
            assert f" {streak} in a row" in user.text
            await user.press("enter")
        assert "Score: 5 of 5." in user.text and "Time taken" in user.text
        await user.press("enter")
        assert "Question 1 of 5" in user.text
        await user.press("f5")
        assert "Guest: 5 answers" in user.text


async def test_a_round_is_planned_and_counts_down_only_when_asked():
    async with opened("drill") as user:
        assert " left" not in user.lines[1]
        await user.press("l", "right", "down", "3", "down", "5", "enter")
        assert "Question 1 of 3: Count the parity bits" in user.text and " left" in user.lines[1]


async def test_progress_leads_from_a_mistake_to_its_lesson_and_from_a_skill_to_its_drill():
    run("quiz", "--plain", typed=["ok", "110011"])
    async with opened("progress") as user:
        await user.click("Dropping leading zeros")
        assert "Encoding a byte" in user.text
        await user.click("Progress")
        await user.click("SECDED")
        assert "Question 1 of 10: SECDED" in user.text


async def test_switching_learner_and_resetting_which_asks_first():
    run("quiz", "--plain", "--student", "Quinn", typed=["ok", "00110011"])
    async with opened("progress") as user:
        assert "Guest: 0 answers" in user.text
        await user.press("f6", *"Quinn", "enter")
        await user.press("delete", "enter")
        assert "Quinn: 1 answer" in user.text
        await user.press("delete", "down", "enter")
        assert "Quinn: 0 answers" in user.text


async def test_with_nowhere_to_write_the_screen_says_so(home):
    home.write_text("")
    async with opened("drill") as user:
        assert "not saving" in user.lines[0] and "Not saving your progress" in user.text
