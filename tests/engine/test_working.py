from hypothesis import given
from hypothesis import strategies as st

from hamming_tui.engine.code import code_for_data, code_for_word
from hamming_tui.engine.convention import all_conventions
from hamming_tui.engine.working import decoding_steps, encoding_steps
from tests.support import reference
from tests.support.classics import DATA_FIRST


def texts(steps, kind):
    return [step.text for step in steps if step.kind == kind]


def test_encoding_lays_out_the_data_then_fills_one_bit_a_step():
    steps = encoding_steps(code_for_data(8), "10011010")
    assert "_ _ 1 _ 0 0 1 _ 1 0 1 0" in steps[1].text
    filled = [step.word for step in steps if step.kind == "parity"]
    assert filled == ["0_1_001_1010", "011_001_1010", "0111001_1010", "011100101010"]


def test_decoding_finds_the_bit_both_ways():
    steps = decoding_steps(code_for_word(12), "011100101110")
    assert ["FAILS" in text for text in texts(steps, "check")] == [False, True, False, True]
    assert "2 + 8 = 10" in texts(steps, "sum")[0]
    assert "leaves positions 10 and 11" in texts(steps, "cross")[0]
    assert "strike out 11. That leaves position 10." in texts(steps, "cross")[0]
    assert steps[-1].text == "The data is 10011010."


def test_check_8_takes_eight_and_skips_eight():
    text = texts(decoding_steps(code_for_word(25), "0" * 25), "check")[3]
    assert "8, 9, 10, 11, 12, 13, 14, 15, 24 and 25 (from 8: take 8, skip 8)" in text


def test_adding_is_not_taught_for_equations():
    steps = decoding_steps(code_for_word(7, DATA_FIRST), "1001100")
    assert not any("+" in step.text or "skip" in step.text for step in steps)
    assert "That leaves position 2." in texts(steps, "cross")[0]


@given(st.text("01", min_size=4, max_size=40), st.sampled_from(all_conventions()))
def test_the_working_ends_where_the_reference_does(bits, convention):
    assert encoding_steps(code_for_data(len(bits), convention), bits)[-1].word == reference.encode(bits, convention)
    last, verdict = decoding_steps(code_for_word(len(bits), convention), bits)[-1], reference.decode(bits, convention)
    if verdict == "uncorrectable":
        assert "cannot be repaired" in last.text
    else:
        assert reference.data_of(reference.flip(bits, convention, verdict), convention) in last.text
