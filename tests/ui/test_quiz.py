from pathlib import Path

from textual.events import Key

from hamming_tui.quizfile.exercise_file import parse_exercises
from tests.support.screens import new_session, opened


def quiz(text, level=None, student=""):
    session = new_session(student)
    session.open_file(parse_exercises(text, "quiz.yaml"))
    session.level = level
    return opened("quiz", session)


async def test_the_first_three_words_by_mouse_by_keys_and_by_typing():
    async with opened("quiz") as user:
        await user.click("No error")
        await user.press(*"00110011")
        await user.click("Submit")
        await user.click("Next  ")
    async with opened("quiz") as user:
        assert "even parity, position 1 on the left" in user.text
        assert "FAIL" not in user.text and "ones" not in user.text
        await user.click_bit(2)
        await user.press("enter")
        assert "FAIL" not in user.text
        await user.press(*"11001100", "enter")
        assert "Right." in user.text and user.failing == [2]
        await user.press("enter", *"000010101010", "enter", *"01011010", "enter")
        assert "score 3" in user.text


async def test_a_wrong_answer_stands_beside_the_right_one_and_leads_to_its_walkthrough():
    async with quiz("- 111110001100") as user:
        await user.press("right", "right", "space", "enter", *"01001100", "enter")
        assert (user.bits("yours"), user.bits("right")) == ("110110001100", "101110001100")
        assert "count positions from 0" in user.text and user.row("position")
        await user.press("w")
        assert "Step 1 of" in user.text
        await user.press("escape")
        assert "Partly right" in user.text


async def test_an_incomplete_answer_comes_back_and_costs_nothing():
    async with quiz("- 0110111") as user:
        await user.press("enter")
        assert "Nothing is flipped yet" in user.text
        await user.press("space", "enter", "escape", "space", *["right"] * 4, "space", "enter", *"10", "enter")
        assert "too few" in user.text
        await user.press(*"11", "enter")
        assert "Right." in user.text


async def test_the_other_tasks_the_summary_and_redoing_the_missed_ones():
    async with quiz("[{detect: 0110111}, {encode: 1011}, {size: 64}, {correct: 01001110, secded: last}]") as user:
        await user.press("o", "enter", *"0110011", "enter", "enter", *"7 bits", "enter", "enter", "u", "enter")
        assert "Score: 3 of 4." in user.text
        await user.press("r", "e", "enter")
        assert "Score: 3 of 4." in user.text and "1 put right since" in user.text


async def test_keys_that_arrive_in_one_burst_keep_their_order():
    async with quiz("[{encode: 1011}, {encode: 1011}]", "bare") as user:
        for char in "0,1,1,0,0,1,1\r\r0b0110011\r":
            user.app.post_message(Key({"\r": "enter", ",": "comma"}.get(char, char), char))
        await user.settle()
        assert "score 2" in user.text


async def test_the_levels_of_help_switch_and_are_remembered():
    async with quiz("- 0110111") as user:
        assert "check 4" in user.text
        await user.press("g")
        assert "check" not in user.text
        await user.press("g", "o")
        assert "No. Check 1" in user.text and user.failing == [1]
    async with quiz("- 0110111") as user:
        assert "help: guided" in user.text


async def test_hints_reveal_the_verdicts_one_by_one():
    async with quiz("- 0110111") as user:
        await user.press("h", "h")
        assert "Hint 2:" in user.text and user.failing == [1]


async def test_a_long_word_can_be_scrolled_while_its_data_is_typed():
    async with quiz("- " + "0" * 31) as user:
        await user.press("o", "0", "]", "]", "]")
        assert "31" in user.row("position") and user.app.screen.box.value == "0"


async def test_skip_back_and_the_list():
    async with opened("quiz") as user:
        await user.press("s", "s", "b")
        assert "Question 2 of" in user.text
        await user.press("l")
        await user.click("01010101 ")
        assert "Mind: even parity, position 1 on the right" in user.text


async def test_a_file_is_picked_in_the_app_and_a_faulty_one_shows_every_problem():
    Path("bad.yaml").write_text("- 01x\n- sise: 4")
    Path("good.yaml").write_text("title: '[n=7, k=4]'\nexercises:\n- size: 4\n  note: d[i] and [b]bold")
    async with opened("quiz") as user:
        await user.press("a", "enter")
        assert "line 1:" in user.text and "line 2:" in user.text
        await user.press("escape", "a", "down", "enter")
        assert "[n=7, k=4]" in user.text and "d[i] and [b]bold" in user.text
        await user.press("3", "enter", "l")
        assert "[n=7, k=4]" in user.text
        await user.press("escape", "f5")
        assert "[n=7, k=4]: 1 of 1 answered" in user.text


async def test_a_hand_in_asks_for_a_name_first():
    session = new_session()
    session.hand_in = Path("answers")
    async with opened("quiz", session) as user:
        await user.press("enter")
        assert "needs a name" in user.text
        await user.press(*"Quinn", "enter")
        await user.press("o", *"00110011", "enter")
    [sheet] = Path("answers").iterdir()
    assert "Quinn,1,ok,0b00110011" in sheet.read_text("utf-8")


async def test_an_answer_in_progress_survives_resizing_below_the_minimum():
    async with quiz("- 0110011") as user:
        await user.press("o", *"10")
        await user.resize(30, 8)
        assert "too small" in user.text
        await user.press(*"00")
        await user.resize(140, 40)
        await user.press(*"11", "enter")
        assert "Right." in user.text
