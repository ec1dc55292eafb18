from itertools import combinations, product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hamming_tui import Convention, InputError, decode, encode, parity_bits
from hamming_tui.engine.convention import all_conventions
from tests.support import reference
from tests.support.classics import DATA_FIRST, DECODINGS, ENCODINGS

CONVENTIONS = all_conventions()
ZERO, LAST = Convention(secded="zero"), Convention(secded="last")


def codeword_of_length(length, convention):
    rng = Random(length)
    data = "".join(rng.choice("01") for _ in reference.data_positions(length, convention))
    return data, reference.encode(data, convention, length)


@pytest.mark.parametrize(
    ("convention", "data", "codeword"),
    [
        *ENCODINGS,
        (LAST, "1011", "01100110"),
        (ZERO, "1011", "00110011"),
        (ZERO, "01101000011", "0110011011000011"),
        (Convention(numbered_from="right", secded="last"), "1010", "11010010"),
        (DATA_FIRST, "1011", "1011010"),
    ],
)
def test_known_encodings(convention, data, codeword):
    assert encode(data, convention) == codeword


@pytest.mark.parametrize(
    ("convention", "word", "position", "data"),
    [*DECODINGS, (ZERO, "1001101010", 9, "10101"), (DATA_FIRST, "1001100", 2, "1101")],
)
def test_known_decodings(convention, word, position, data):
    found = decode(word, convention)
    assert (found.status, found.position, found.data) == ("corrected" if position else "ok", position, data)


@pytest.mark.parametrize(("data_bits", "count"), [(1, 2), (4, 3), (5, 4), (11, 4), (12, 5), (57, 6), (58, 7), (128, 8)])
def test_known_sizes(data_bits, count):
    assert (parity_bits(data_bits), parity_bits(data_bits, LAST)) == (count, count + 1)


@pytest.mark.parametrize("convention", CONVENTIONS, ids=str)
def test_every_single_error_is_repaired(convention):
    for length in range(3, 73):
        data, word = codeword_of_length(length, convention)
        assert decode(word, convention).status == "ok"
        for position in reference.positions(length, convention):
            damaged = reference.flip(word, convention, position)
            found = decode(damaged, convention)
            assert (found.status, found.position, found.codeword, found.data) == ("corrected", position, word, data)
            assert list(found.failing) == reference.failing(damaged, convention)


@pytest.mark.parametrize("convention", CONVENTIONS, ids=str)
def test_every_double_error_is_noticed_by_secded_or_by_detecting_only(convention):
    expected = "uncorrectable" if convention.has_overall else "detected"
    for length in range(3, 73):
        number = int(codeword_of_length(length, convention)[1], 2)
        for first, second in combinations(range(length), 2):
            damaged = f"{number ^ 1 << first ^ 1 << second:0{length}b}"
            assert decode(damaged, convention, detect_only=not convention.has_overall).status == expected


@pytest.mark.parametrize("convention", all_conventions(DATA_FIRST.checks), ids=str)
def test_an_equation_layout_repairs_every_single_error(convention):
    for data in map("".join, product("01", repeat=4)):
        word = encode(data, convention)
        assert data in word
        for position in reference.positions(len(word), convention):
            found = decode(reference.flip(word, convention, position), convention)
            assert (found.position, found.data) == (position, data)


@given(st.text("01", min_size=1, max_size=200), st.sampled_from(CONVENTIONS))
def test_encoding_agrees_with_the_reference(data, convention):
    assert encode(data, convention) == reference.encode(data, convention)


@given(st.text("01", min_size=3, max_size=200), st.sampled_from(CONVENTIONS))
def test_decoding_any_word_agrees_with_the_reference(word, convention):
    found = decode(word, convention)
    assert (found.position if found.status == "corrected" else found.status) == reference.decode(word, convention)


def test_a_syndrome_off_the_end_is_uncorrectable():
    found = decode("100000000001")
    assert (found.status, found.failing, found.codeword, found.data) == ("uncorrectable", (1, 4, 8), None, None)


@pytest.mark.parametrize("convention", [ZERO, LAST])
def test_the_longest_word(convention):
    data, word = codeword_of_length(4096, convention)
    assert encode(data, convention) == word
    assert decode(reference.flip(word, convention, 4095), convention).position == 4095
    with pytest.raises(InputError, match="4,096"):
        encode(data + "1", convention)


@pytest.mark.parametrize(
    ("checks", "message"),
    [
        ("4=1+2+3, 5=1+2", "Positions 1 and 2"),
        ("5=1+2, 6=1+4, 7=2+4", "No check covers position 3"),
        ("3=1+2, 4=1+3", "another check bit, position 3"),
        ("3=1, 3=2", "two equations"),
        ("5=1*2", "not a parity equation"),
        ("5=0+1", "from 1 to"),
    ],
)
def test_bad_equations_are_refused_by_position(checks, message):
    with pytest.raises(InputError, match=message):
        Convention(checks=checks)


def test_equations_fix_the_length():
    with pytest.raises(InputError, match="7 bits, not 8"):
        decode("10110100", DATA_FIRST)
    with pytest.raises(InputError, match="4 data bits, not 5"):
        encode("10110", DATA_FIRST)
