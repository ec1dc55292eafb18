from pathlib import Path

from textual.events import AppFocus, Key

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
        await user.click("enter Next")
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
        await user.press("space", "enter", "up", "space", *["right"] * 4, "space", "enter", *"10", "enter")
        assert "too few" in user.text
        await user.press(*"11", "enter")
        assert "Right." in user.text


async def test_the_other_tasks_the_summary_and_redoing_the_missed_ones():
    async with quiz("[{detect: 0110111}, {encode: 1011}, {size: 64}, {correct: 01001110, secded: last}]") as user:
        await user.press("o", "enter", *"0110011", "enter", "enter", *"7 bits", "enter", "enter", "u", "enter")
        assert "Score: 3 of 4." in user.text
        await user.press("r", "e", "enter")
        assert "Score: 3 of 4." in user.text and "1 right on a later try" in user.text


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
        assert "Not correct. Check 1" in user.text and user.failing == [1]
    async with quiz("- 0110111") as user:
        assert "help: guided" in user.text


async def test_hints_reveal_the_verdicts_one_by_one():
    async with quiz("- 0110111") as user:
        await user.press("h", "h")
        assert "Hint 2:" in user.text and user.failing == [1]


async def test_a_long_word_can_be_scrolled_while_its_data_is_typed():
    async with quiz("- " + "0" * 63) as user:
        await user.press("o", "0", "]", "]", "]")
        assert "63" in user.row("position") and user.app.screen.box.value == "0"


async def test_skip_back_and_the_list():
    async with opened("quiz") as user:
        await user.press("s", "s", "b")
        assert "Question 2 of" in user.text
        await user.press("l")
        await user.click("0110111 ")
        assert "Did 0110111 arrive intact" in user.text


async def test_a_long_summary_keeps_its_buttons_in_view():
    async with opened("quiz") as user:
        await user.press("m")
        assert "Score: 0 of" in user.text and "Go on with the other questions" in user.text


async def test_a_convention_that_is_not_the_learner_s_own_stands_out():
    async with quiz("- {encode: 1011, numbered_from: right}") as user:
        assert "This question uses even parity, position 1 on the right" in user.text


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
        assert "full name, as it is on the class list" in user.text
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


async def test_letters_go_into_the_box_until_escape_leaves_it():
    async with quiz("[{size: 32}, {size: 4}, {size: 8}, {size: 11}]") as user:
        await user.press(*"six", "enter")
        assert "Right." in user.text
        await user.press("enter", "escape", "h", "3", "enter")
        assert "Right." in user.text and user.session.quiz().attempt.hints == 1
        await user.press("enter", *"skip", "enter")
        await user.click("Hint")
        assert "Question 4 of" in user.text and "Hint 1:" in user.text and user.app.screen.box.value == ""


async def test_each_new_kind_is_answered_by_mouse_alone():
    text = """
    - distance: [1100101, 1010011]
    - {nearest: 00110, codewords: [10001, 01101, 10110]}
    - {covers: 2, length: 7}
    - check_bits: 1011
    """
    async with quiz(text) as user:

        async def answer(*buttons):
            for button in buttons:
                y, line = next((y, line) for y, line in enumerate(user.lines) if "Submit" in line)
                await user.click_at(f"{line} ".index(f" {button} ") + 1, y)
            assert "Right." in user.text
            await user.click("enter Next")

        await answer("4", "Submit")
        await answer("01101", "10110", "Submit")
        for position in (3, 6, 7):
            await user.click_bit(position)
        await answer("Submit")
        await answer("0", "1", "1", "del", "0", "Submit")


async def test_show_me_what_you_did_names_the_step_and_the_question_stays_in_view():
    async with quiz("- 011100101110") as user:
        await user.click_bit(11)
        await user.press("enter", *"10011100", "enter")
        assert "Is 011100101110 right?" in user.text and "Show me what you did" in user.text
        await user.press("y", "n", "f", *["space", "right", "right"] * 5, "enter")
        assert "You left out position 11." in user.text and "score 0.5" in user.text
        assert user.session.quiz().attempt.grade.mistakes == ["wrong-positions"]


async def test_the_key_bar_takes_one_line_at_80_columns():
    async with quiz("[0110011, 0110111]") as user:
        for keys in (["s"], ["o"], [*"1111", "enter"]):
            await user.press(*keys)
            assert "List" in user.lines[-1] and "q Quit" in user.lines[-1]


async def test_a_question_with_no_grid_is_in_large_letters_on_a_large_screen_only():
    async with quiz("- size: 12") as user:
        assert "█" not in user.text
        await user.resize(160, 45)
        given = sum("▀" in line for line in user.lines)
        await user.press("5", "enter")
        assert 0 < given < sum("▀" in line for line in user.lines)


async def test_coming_back_from_another_window_shows_its_score():
    async with quiz("[{size: 4}, {size: 8}]") as user:
        other = new_session()
        other.open_file(parse_exercises("[{size: 4}, {size: 8}]", "quiz.yaml"))
        other.quiz().reply("3")
        user.app.post_message(AppFocus())
        await user.settle()
        assert "(again)" in user.text and "score 1" in user.text and "in another window" in user.text


async def test_a_typed_name_keeps_its_joiner_unless_work_was_begun_without_it():
    new_session("Alireza").learner.remember({})
    async with opened("progress") as user:
        for typed, shown in (("Mohammad\u200creza", "Mohammad\u200creza"), ("Ali\u200creza", "Alireza")):
            await user.press("f6", *typed, "enter")
            assert f"{shown}: 0 answers" in user.text and shown in user.lines[0]
