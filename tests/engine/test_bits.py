import pytest
from hypothesis import given
from hypothesis import strategies as st

from hamming_tui import InputError, parse_bits
from hamming_tui.engine.bits import SPELLINGS, as_decimal, bits_as_text_note, several_words_note


@pytest.mark.parametrize(
    "text",
    [
        *("01110010", "0111 0010", "0 1 1 1 0 0 1 0", "0111-0010", "0111_0010", "0|1|1|1|0|0|1|0", "0b01110010"),
        *("(0,1,1,1,0,0,1,0)", "[0, 1, 1, 1, 0, 0, 1, 0]", "'01110010'", "“0111 0010”", "0111\r\n0010\n"),
        *("0111\xa00010", "０１１１００１０", "0x72", "0X7 2", "| 0 | 1 | 1 | 1 | 0 | 0 | 1 | 0 |"),
    ],
)
def test_spellings(text):
    assert parse_bits(text) == "01110010"


@pytest.mark.parametrize(
    ("arguments", "bits"),
    [
        (("0x0E",), "00001110"),
        (("0o7376",), "111011111110"),
        (("9", "decimal"), "1001"),
        (("0", "decimal"), "0"),
        (("9", "decimal", 7), "0001001"),
        (("Hi", "ascii"), "10010001101001"),
        (("é", "utf8"), "1100001110101001"),
        (("0x0E", "bits", 5), "01110"),
    ],
)
def test_numbers_text_and_widths(arguments, bits):
    assert parse_bits(*arguments) == bits


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("01O1",), "'O' at character 3.*digit 0"),
        (("hello",), "'h' at character 1.*--as ascii"),
        (("19",), "'9' at character 2.*--as decimal"),
        (("E4F",), "0x"),
        (("0o78",), "'8' at character 4.*0 to 7"),
        (("1.11E+10",), "spreadsheet"),
        (("0,1,,1",), "character 5.*missing"),
        (("_ _ 1 _ 0",), "missing"),
        (("é", "ascii"), "--as utf8"),
        (("-3", "decimal"), "whole number"),
        (("1011", "bits", 3), "needs 4"),
        (("1" * 4097,), "4,096"),
        (("9" * 5000, "decimal"), "4,096"),
        ((" ",), "no bits"),
    ],
)
def test_refusals_name_the_place_and_the_fix(arguments, message):
    with pytest.raises(InputError, match=message):
        parse_bits(*arguments)


@given(st.text() | st.text("01bx ,-_|[]()'\"\nOf9"), st.sampled_from(SPELLINGS), st.none() | st.integers(-1, 5000))
def test_any_text_gives_bits_or_a_clear_error(text, spelling, width):
    try:
        bits = parse_bits(text, spelling, width)
    except InputError as error:
        assert str(error).isprintable()
    else:
        assert set(bits) <= {"0", "1"} and len(bits) == (width or len(bits)) > 0


@given(st.lists(st.text("01", min_size=1), min_size=1), st.sampled_from([" ", ", ", "-", "_", "|", "\n", "\xa0"]))
def test_separators_never_change_the_bits(groups, separator):
    assert parse_bits(separator.join(groups)) == "".join(groups)


@pytest.mark.parametrize(
    ("text", "count"),
    [
        *(("0100111, 0101010", 2), ("0100111 0101010", 2), ("[1011, 1100, 0001]", 3), ("1011\n1100", 2)),
        *(
            ("01001000 01100101 01101100 01101100 01101111", 5),
            ("0xE4F 0x65C", 2),
            ("10, 11, 01", 3),
            ("0100111|0101010", 2),
            ("0xE, 0xF", 2),
            ("0111 0010; 1100 0011", 2),
        ),
    ],
)
def test_text_that_looks_like_several_words_gets_a_note(text, count):
    assert f"like {count} words" in several_words_note(text)


@pytest.mark.parametrize(
    "text",
    [
        "0111 0010 1010",
        "0 1 1 1 0 0 1",
        "(0, 1, 1, 1)",
        "011100101010",
        "1011 010",
        "0110011 0",
        "0111-0010",
        "0x12 34 56",
    ],
)
def test_one_word_in_groups_gets_none(text):
    assert several_words_note(text) is None


def test_bits_that_are_read_as_text_get_a_note():
    assert "read as a character" in bits_as_text_note("0110011", "ascii")
    assert bits_as_text_note("A1", "ascii") is bits_as_text_note("0110011", "bits") is None


def test_a_long_message_has_a_decimal_form():
    assert as_decimal(f"{10**5000:b}") == "1" + "0" * 5000
