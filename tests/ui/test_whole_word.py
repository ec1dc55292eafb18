"""A question shows its whole word wherever that fits, and says so where it does not."""

import re
from random import Random

import pytest

from hamming_tui.quizfile.exercise_file import load_exercises, parse_exercises
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.round_plan import LEVELS
from hamming_tui.ui.drawing.columns import draw_table
from hamming_tui.ui.drawing.frame import Frame
from tests.support.screens import opened
from tests.ui.test_drawing import text_of
from tests.ui.test_quiz import quiz


def pictures(exercise):
    """At each level, with the hints that bring the verdicts, and once it is answered."""
    for level in LEVELS:
        attempt = Attempt(exercise, level)
        yield attempt.picture
    for _ in exercise.working:
        attempt.hint()
    yield attempt.picture
    yield exercise.graded_picture(exercise.solution)


def every_picture():
    words = ["".join(Random(length).choices("01", k=length)) for length in (7, 12, 15, 21, 31, 38)]
    own = parse_exercises("\n".join(f"- {word}" for word in words), "words.yaml")
    seen = {}
    for exercise in (each for file in (load_exercises(None), own) for each in file.exercises.for_student("")):
        for picture in filter(None, pictures(exercise)):
            labels = tuple((row.label, row.remark) for row in picture.rows)
            seen[picture.code.length, picture.view, labels, len(picture.lines), len(picture.judged)] = picture
    return seen.values()


def test_every_bit_is_drawn_if_two_columns_each_will_do_and_else_a_sign_says_how_many_are_not():
    for picture in every_picture():
        length = picture.code.length
        for width in (39, 45, 51, 58, 63, 68, 78, 98):
            lines = draw_table(picture, Frame(width, 5, 24))
            text = text_of(lines)
            drawn = {span.target for line in lines for span in line if isinstance(span.target, int)}
            assert max(map(len, text)) <= width, "\n".join(text)
            if len("bit ") + 2 * length + len("|ok") <= width:
                assert len(drawn) == length, "\n".join(text)
            if len(drawn) < length:
                assert re.search(rf"\b{length - len(drawn)} (more )?►", text[0]), "\n".join(text)
            verdicts = re.findall(r"(?:ok|FAIL|NO)$", "\n".join(text), re.MULTILINE)
            assert len(verdicts) == len(set(picture.judged) & set(picture.lines)), "\n".join(text)


@pytest.mark.parametrize(("length", "size"), [(12, (60, 20)), (15, (70, 24)), (21, (80, 24)), (13, (46, 32))])
async def test_the_last_bit_is_in_view_and_three_columns_wide_even_beside_the_verdicts(length, size):
    async with quiz("- " + "0" * (length - 1) + "1") as user:
        await user.resize(*size)
        await user.press("h", "h")
        y, numbers = next((y, line) for y, line in enumerate(user.lines) if f"{length - 1} {length}" in line)
        for x in range(numbers.index(str(length)), numbers.index(str(length)) + 3):
            before = user.session.quiz().attempt.draft.word[-1]
            await user.click_at(x, y)
            assert user.session.quiz().attempt.draft.word[-1] != before


async def test_a_word_that_cannot_fit_says_so_above_its_bits():
    async with quiz("- " + "0" * 63) as user:
        assert "Only 21 of 63 bits are in view" in user.text
        await user.click("42 more ►")
        assert "◄ 21 more" in user.text and "42" in user.row("position")


@pytest.mark.parametrize("size", [(40, 12), (56, 12), (88, 14), (46, 32)])
async def test_a_question_is_answered_by_clicks_and_its_verdict_read_on_a_very_small_screen(size):
    async with quiz("[0110111, 0110011]") as user:
        await user.resize(*size)
        await user.click("No error")
        for bit in "1111":
            await user.click_at(user.find(" 0   1 ")[0] + 1 + 4 * int(bit), user.find(" 0   1 ")[1])
        assert "0  1  1  0  1  1  1" in "\n".join(user.lines).replace("    ", "  ").replace("   ", "  ")
        await user.click("Submit")
        assert "Not right" in user.text or "Partly right" in user.text
        await user.click("enter Next")
        if "Back" not in user.text:
            await user.click("more...")
        await user.click("Back")
        assert "Question 1 of" in user.text


async def test_a_narrow_form_shows_its_choices_whole():
    async with opened("drill", size=(42, 30)) as user:
        await user.press("l")
        assert "Count the parity bits" in user.text and "…" not in user.text


async def test_full_width_keys_and_other_scripts_digits_work_in_the_grid():
    async with quiz("[{encode: 1011}, {detect: 0110011}]") as user:
        await user.press(*"０１１００١١", "enter", "enter", "ｏ")
        assert "score 2" in user.text
        await user.press("f1", "\u3000")
        assert user.failing == [1]


def test_no_room_is_kept_for_verdicts_that_are_not_shown_if_the_columns_would_pay_for_it():
    [exercise] = parse_exercises("- 011100101110", "word.yaml").exercises.for_student("")
    numbers, *_ = text_of(draw_table(Attempt(exercise).picture, Frame(41, 5, 24)))
    assert numbers.endswith(" 8  9 10 11 12")
