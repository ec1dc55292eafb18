from textual import events

from hamming_tui import Convention
from hamming_tui.engine.code import code_for_data
from hamming_tui.engine.description import describe_code
from hamming_tui.tutor.lab import Experiment
from tests.support.screens import new_session, opened


async def test_the_lab_shows_the_matrices_and_the_syndromes_of_its_code():
    session = new_session()
    session.experiment = Experiment.begin(Convention(), "1011")
    async with opened(session=session) as user:
        await user.click("Matrices")
        assert "3: corrects 1 error" in user.text and "1 1 1 0 0 0 0" in user.text
        await user.press("pagedown")
        assert "101 bit 5 (D2)" in user.text


async def test_pasted_words_give_their_distance_and_the_nearest_with_the_working():
    async with opened() as user:
        user.app.post_message(events.Paste("00000\n01011\n10101\n11110"))
        await user.settle()
        assert "3, between 00000 and 01011" in user.text and "differ in columns 2, 4 and 5" in user.text
        await user.press("tab", *"01111")
        assert "01011, at distance 1 from 01111" in user.text
        await user.press("1", "enter")
        assert "011111 has 6 bits" in user.text


def test_a_matrix_that_is_too_wide_is_cut_into_bands_and_loses_nothing():
    code = code_for_data(64, Convention(secded="last"))
    whole, cut = (describe_code(code, width)[2] for width in (80, 55))
    assert max(len(str(line)) for line in cut) <= 55
    bands = [line.text for line in cut if line.text.isdigit()]
    assert [left + right for left, right in zip(bands[:8], bands[8:], strict=True)] == [line.text for line in whole[1:]]
