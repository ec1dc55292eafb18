import pytest
from textual import events

from hamming_tui import Convention
from hamming_tui.tutor.lab import Experiment
from tests.support.screens import new_session, opened


async def paste(user, text):
    user.app.post_message(events.Paste(text))
    await user.settle()


def fits_the_screen(user):
    return user.app.screen.query_one(".scroller").max_scroll_y == 0


async def test_a_pasted_matrix_is_shown_adopted_and_remembered():
    session = new_session()
    session.experiment = Experiment.begin(Convention(), received="011100101110")
    async with opened(session=session) as user:
        await user.press("c")
        await paste(user, "H =\n1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1\n")
        assert "A (7,4) code" in user.text and fits_the_screen(user)
        await user.press("enter")
        assert user.bits("sent") == "1001001"
    assert new_session().convention.layout_keys == {"check_matrix": "1101100, 1011010, 0111001"}


async def test_a_ragged_matrix_stays_to_be_corrected():
    async with opened() as user:
        await user.press("c")
        await user.click(") G")
        await user.press("down")
        await paste(user, "1 0 1 1 0\n0 1 0 1")
        await user.press("enter")
        assert "Row 2 of the generator matrix has 4 bits" in user.text
        await user.press("1", "enter")
        assert "(5,2) code" in user.text and user.bits("sent") == "10110"


async def test_equations_are_worked_out_as_examples_are_added():
    async with opened() as user:
        await user.press("c", *["down"] * 5, *"0001", "down", *"0001101", "enter")
        assert "give 3 more examples" in user.text and fits_the_screen(user)
        await paste(user, ", 0010111, 0100011, 1000110")
        await user.press("up", "end")
        await paste(user, ", 0010, 0100, 1000")
        assert "One convention gives these examples" in user.text and fits_the_screen(user)
        await user.press("enter")
        assert user.session.convention == Convention(checks="5=1+3+4, 6=1+2+3, 7=2+3+4")


async def test_several_words_typed_as_one_are_not_joined_in_silence():
    async with opened() as user:
        await user.press("p")
        await paste(user, "0100111\n0101010")
        assert "looks like 2 words" in user.text


async def test_bits_that_are_typed_at_once_go_into_the_example():
    async with opened() as user:
        await user.press("c", *"01010101", "enter")
        assert "needs its data and its codeword" in user.text
        await user.press("tab", *"010100101111", "enter")
        assert user.session.convention.numbered_from == "right"


async def test_a_polynomial_and_both_matrices_can_be_pasted_and_opened_again():
    async with opened() as user:
        await user.press("c")
        await paste(user, "g(x) = x^3 + x + 1")
        await user.press("enter")
        assert user.bits("sent") == "1001110"
        await user.press("c")
        await paste(user, "G =\n01011\n10110\nH =\n10100\n11010\n01001")
        assert "A (5,2) code" in user.text and fits_the_screen(user)
        await user.press("enter", "c", "enter")
        assert user.bits("sent") == "01011"


async def test_a_layout_alone_sets_the_numbering_and_the_lab_warns_when_that_is_overruled():
    async with opened() as user:
        await user.press("c", *["down"] * 4)
        await paste(user, "D7 D6 D5 P4 D3 P2 P1")
        await user.press("enter")
        assert user.bits("sent") == "1001100" and "do not match" not in user.text
        await user.press("c", "down", "left", "enter")
        assert "The names do not match the positions" in user.text


async def test_a_typed_layout_also_turns_the_numbering_back_to_the_left():
    async with opened() as user:
        await user.press("c", "down", "right", *["down"] * 3, *"p1p2d1p3d2d3d4", "enter")
        assert (user.session.convention.numbered_from, user.session.convention.secded) == ("left", "none")


@pytest.mark.parametrize(
    "keys",
    [
        {"polynomial": "1+x+x^3"},
        {"layout": "D7 D6 D5 P4 D3 P2 P1 P0"},
        {"generator": "01011, 10110", "check_matrix": "10100, 11010, 01001"},
        {"checks": "s1=b1+b3+b5+b7, s2=b2+b3+b6+b7, s3=b4+b5+b6+b7"},
    ],
)
def test_every_notation_is_remembered(keys):
    convention = Convention().with_layout(**keys)
    new_session().adopt(convention)
    assert new_session().convention == convention
