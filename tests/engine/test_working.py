import re
from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hamming_tui.engine.code import code_for_data, code_for_word
from hamming_tui.engine.convention import Convention, all_conventions
from hamming_tui.engine.stored import stored_steps
from hamming_tui.engine.working import decoding_steps, encoding_steps
from tests.support import reference
from tests.support.classics import DATA_FIRST

BY_H = Convention().with_layout(check_matrix="1011100,1101010,1110001")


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
    assert "cross out 11. That leaves position 10." in texts(steps, "cross")[0]
    assert steps[-1].text == "The data is 10011010."


def test_check_8_takes_eight_and_skips_eight():
    text = texts(decoding_steps(code_for_word(25), "0" * 25), "check")[3]
    assert "8, 9, 10, 11, 12, 13, 14, 15, 24 and 25 (start at 8, take 8, skip 8)" in text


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


@pytest.mark.parametrize("convention", [Convention(secded="last"), replace(BY_H, secded="zero")], ids=str)
def test_the_working_of_a_double_error_points_to_no_position(convention):
    code = code_for_data(4, convention)
    for pair in combinations(code.positions, 2):
        steps = decoding_steps(code, code.flip(code.encode("1011"), *pair))
        assert [step.kind for step in steps] == ["layout", *["check"] * 4, "syndrome", "verdict"]
        assert not any(step.bad or re.search(r"(bit|position|column) \d", step.text) for step in steps[-2:])


@pytest.mark.parametrize(("word", "syndrome"), [("011100101010", "0000"), ("011100101110", "1010")])
def test_every_decoding_gives_the_syndrome(word, syndrome):
    for detect_only in (False, True):
        assert f"syndrome is {syndrome}" in texts(decoding_steps(code_for_word(12), word, detect_only), "syndrome")[0]


def test_a_matrix_is_multiplied_by_the_word_and_the_column_is_found():
    steps = decoding_steps(code_for_word(7, BY_H), "1101001")
    sums = [re.search(r": (.*), which", text)[1] for text in texts(steps, "check")]
    assert sums == ["1 + 0 + 1 + 0 = 2", "1 + 1 + 1 + 0 = 3", "1 + 1 + 0 + 1 = 3"]
    assert "It is 011." in texts(steps, "syndrome")[0]
    assert "Column 2, read from the top, is 011" in texts(steps, "cross")[0]


def test_a_generator_adds_the_rows_that_the_data_chooses():
    code = code_for_data(4, Convention().with_layout(generator="1000111,0100011,0010101,0001110"))
    assert "rows 1 and 4 of G; add them modulo 2: 1000111 + 0001110" in encoding_steps(code, "1001")[-1].text


def test_the_steps_use_the_books_names():
    book = Convention().with_layout(checks="r0=a2+a1+a0, r1=a3+a2+a1, r2=a1+a0+a3", layout="a3 a2 a1 a0 r2 r1 r0")
    steps = decoding_steps(code_for_word(7, book), "0001110")
    assert texts(steps, "check")[0].startswith("Check r0 covers a2, a1, a0 and r0. Its bits are 0 0 1 0:")
    assert "Flip a2 (bit 2) from 0 to 1" in texts(steps, "verdict")[0]


def test_stored_check_bits_are_recomputed_and_compared():
    steps = stored_steps(code_for_data(8, Convention(numbered_from="right")), "00111101", "0111")
    assert "0111 XOR 0001 = 0110" in texts(steps, "xor")[0]
    assert ["FAILS" in text for text in texts(steps, "check")] == [False, True, True, False]
    assert steps[-1].text == "The data is 00111001."


@pytest.mark.parametrize("convention", all_conventions(), ids=str)
def test_stored_working_judges_each_check_as_the_reference_does(convention):
    code = code_for_data(5, convention)
    for position in code.positions:
        word = reference.flip(reference.encode("10110", convention), convention, position)
        steps = stored_steps(code, code.data(word), code.check_bits(word))
        failing = [step.check.position for step in steps if "FAILS" in step.text and not step.check.overall]
        assert (steps[0].word, failing) == (word, reference.failing(word, convention))
        assert steps[-1].text == "The data is 10110."
