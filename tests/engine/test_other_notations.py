"""Polynomials, generators that hide the data, and codes of distance 2, each against brute force."""

from itertools import combinations
from random import Random

import pytest

from hamming_tui import Convention, InputError, decode, encode, parse_bits
from hamming_tui.engine.bits import several_words_note
from hamming_tui.engine.blocks import data_blocks
from hamming_tui.engine.code import code_for_word, fixed_code
from hamming_tui.engine.description import code_report, describe_code
from hamming_tui.engine.naming import notation_note
from hamming_tui.engine.working import decoding_steps, encoding_steps
from tests.support.matrices import apart, columns, random_code, times, words

CYCLIC = "1101000,0110100,0011010,0001101"


def book(command=None, numbered_from="left", secded="none", **keys):
    return Convention(numbered_from=numbered_from, secded=secded).with_layout(command, **keys)


def flipped(word, column):
    return word[:column] + "10"[int(word[column])] + word[column + 1 :]


def remainder(word, divisor):
    """Long division, as on paper."""
    for start in range(len(word) - len(divisor) + 1):
        if word[start] == "1":
            for offset, bit in enumerate(divisor):
                word = flipped(word, start + offset) if bit == "1" else word
    return word[1 - len(divisor) :]


def mixed(rows, rng):
    """The same space of rows, after some have been added to others."""
    rows = list(rows)
    for _ in range(6):
        changed, added = rng.sample(range(len(rows)), 2)
        rows[changed] = times(columns([rows[changed], rows[added]]), "11")
    return rows


@pytest.mark.parametrize("numbered_from", ["left", "right"])
@pytest.mark.parametrize(
    ("polynomial", "divisor", "longest"),
    [
        ("x^2+x+1", "111", 1),
        ("x^3+x+1", "1011", 4),
        ("g(X) = 1 + X² + X³", "1101", 4),
        ("D**4 + D + 1", "10011", 11),
        (r"$g(x) = (x+1)\cdot(x^{3}+x+1)$", "11101", 3),
        ("100101", "100101", 26),
        ("x8+x7+x6+x4+1", "111010001", 7),
    ],
)
def test_a_polynomial_agrees_with_long_division(polynomial, divisor, longest, numbered_from):
    convention, rng = book(None, numbered_from, polynomial=polynomial), Random(1)
    assert book(None, numbered_from, **convention.layout_keys) == convention
    for size in range(1, longest + 1):
        data = f"{rng.getrandbits(size) | 1:0{size}b}"
        word = data + remainder(data + "0" * (len(divisor) - 1), divisor)
        assert encode(data, convention) == word
        code = code_for_word(len(word), convention)
        assert ("shortened" in (notation_note(code) or "")) == (size < longest)
        for column in range(len(word)):
            damaged = flipped(word, column)
            assert (decode(damaged, convention).data, code.syndrome(damaged)) == (data, remainder(damaged, divisor))
    with pytest.raises(InputError, match=f"takes {longest} data bit"):
        encode("1" * (longest + 1), convention)


@pytest.mark.parametrize(("secded", "word"), [("last", "1011001"), ("zero", "1101100")])
def test_a_shortened_polynomial_code_takes_an_overall_bit(secded, word):
    # 101000 divided by 1011 leaves 100, and 101100 has three ones.
    assert encode("101", book(None, "left", secded, polynomial="x^3+x+1")) == word


@pytest.mark.parametrize("numbered_from", ["left", "right"])
@pytest.mark.parametrize("seed", range(12))
def test_any_generator_and_any_check_matrix_of_a_code_agree_with_multiplying_them_out(seed, numbered_from):
    rng = Random(seed)
    g, h = random_code(rng)
    for g_rows, h_rows in (
        (g, h),
        (g[::-1], h),
        (mixed(g, rng), h),
        (g, mixed(h, rng)),
        (mixed(g, rng), mixed(h, rng)),
    ):
        alone = book("decode", numbered_from, generator=",".join(g_rows))
        both = book("decode", numbered_from, generator=",".join(g_rows), check_matrix=",".join(h_rows))
        assert code_report(fixed_code(both))["generator"] == g_rows
        for data in words(len(g)):
            word = times(columns(g_rows), data)
            assert encode(data, alone) == encode(data, both) == word
            column = rng.randrange(len(word))
            damaged, position = flipped(word, column), column + 1 if numbered_from == "left" else len(word) - column
            for convention in (alone, both):
                assert (decode(damaged, convention).data, decode(damaged, convention).position) == (data, position)
            assert fixed_code(both).book_syndrome(damaged) == times(h_rows, damaged)


@pytest.mark.parametrize(("secded", "word"), [("last", "11010001"), ("zero", "11101000")])
def test_a_generator_that_hides_the_data_takes_an_overall_bit(secded, word):
    convention = book("encode", "left", secded, generator=CYCLIC)
    assert (encode("1000", convention), decode(flipped(word, 3), convention).data) == (word, "1000")
    assert decode(flipped(flipped(word, 3), 4), convention).status == "uncorrectable"


def test_the_working_never_calls_a_bit_parity_or_data_where_the_data_is_hidden():
    code = fixed_code(book("decode", generator=CYCLIC))
    steps = [*encoding_steps(code, "1011"), *decoding_steps(code, "1111011")]
    assert not any("parity bit" in step.text for step in steps)
    assert "1101000 + 0011010 + 0001101" in steps[0].text and steps[-1].text.endswith("the data is 1011.")


def test_the_working_names_the_division_that_a_polynomial_stands_for():
    last = encoding_steps(fixed_code(book(polynomial="1011")), "1001")[-1]
    assert "remainder when 1001000 is divided by x^3+x+1" in last.text


def test_g_and_h_with_the_same_check_bits_work_everywhere_and_may_be_pasted_together():
    g, h = "11100001, 10011001, 01010101, 11010010", "10101010, 01100110, 00011110, 11111111"
    convention = book(generator=f"G = [{g}] and H = [{h}]")
    assert convention == book(**convention.layout_keys) == book(generator=g, check_matrix=h)
    assert (encode("1011", convention), convention.secded) == ("01100110", "last")
    first = book(generator="01101001, 11110000, 11001100, 10101010", check_matrix="11111111,00001111,00110011,01010101")
    assert encode("1000", first) == "01101001"


@pytest.mark.parametrize("seed", range(60))
def test_any_small_code_is_described_as_brute_force_finds_it(seed):
    rng = Random(seed)
    length = rng.randint(4, 7)
    rows = rng.sample(words(length), rng.randint(2, length - 1))
    key = rng.choice(["generator", "check_matrix"])
    if key == "generator":
        codewords = {times(columns(rows), data) for data in words(len(rows))}
    else:
        codewords = {word for word in words(length) if "1" not in times(rows, word)}
    size = len(rows) if key == "generator" else length - len(rows)
    least = min(apart(*pair) for pair in combinations(codewords, 2))
    if least == 1 or len(codewords) != 2**size:
        with pytest.raises(InputError):
            book("code", **{key: ",".join(rows)})
        return
    if any("1" not in column for column in columns(list(codewords))):
        return  # A bit that is always 0 is refused in some spellings, as a likely typing mistake.
    report = code_report(fixed_code(book("code", **{key: ",".join(rows)})), noise=0.1)
    assert (report["distance"], report["corrects"]) == (least, (least - 1) // 2)
    assert {times(columns(report["generator"]), data) for data in words(size)} == codewords
    assert {word for word in words(length) if "1" not in times(report["check_matrix"], word)} == codewords
    if least == 2:
        chances = sorted(0.1 ** word.count("1") * 0.9 ** word.count("0") for word in codewords)
        assert (report["right"], report["wrong"]) == pytest.approx((chances[-1], sum(chances[:-1])))
        with pytest.raises(InputError, match="distance is 2"):
            book("decode", **{key: ",".join(rows)})


@pytest.mark.parametrize("keys", [{"check_matrix": "1111"}, {"checks": "4=1+2+3"}, {"generator": "1001, 0101, 0011"}])
def test_a_single_parity_check_is_described_and_points_to_no_bit(keys):
    code = fixed_code(book("code", **keys))
    assert (code_report(code)["generator"], code_report(code)["syndromes"]) == (["1001", "0101", "0011"], {})
    lines = [str(line) for part in describe_code(code, 80) for line in part]
    assert "  1  bit 1 (D1), bit 2 (D2), bit 3 (D3) or bit 4 (P4)" in lines


@pytest.mark.parametrize(
    ("command", "keys", "message"),
    [
        (None, {"generator": CYCLIC}, "not visible.*only in 'encode', 'decode' and 'code'"),
        ("encode", {"generator": "11010,01101,10111"}, "Row 3 of the generator matrix adds nothing"),
        ("code", {"generator": "10110,01011", "check_matrix": "10100,11010,01101"}, "row 1 of G fails .* row 3 of H"),
        ("code", {"generator": "10110,01011", "check_matrix": "10100,11010"}, "5 rows in all, not 4"),
        ("code", {"generator": "10110,01011", "check_matrix": "1010,1101"}, "G has 5 columns, and H has 4"),
        (
            None,
            {"generator": "1000011,0100101,0010110,0001111", "check_matrix": "0001111,0110011,1010101"},
            "one alone",
        ),
        (None, {"polynomial": "x^3+x"}, "the term 1"),
        (None, {"polynomial": "x^3+x+x+1"}, "term x twice"),
        (None, {"polynomial": "x^3+2x+1"}, "not a polynomial"),
        (None, {"polynomial": "x^900+1"}, "from 1 to 64"),
        (None, {"polynomial": "x^3+1"}, "no room for data"),
        (None, {"polynomial": "x^3+x+1", "layout": "a b c d e f g h"}, "Bits a and h .* distance is 2"),
    ],
)
def test_refusals_say_why(command, keys, message):
    with pytest.raises(InputError, match=message):
        book(command, **keys)


@pytest.mark.parametrize(
    ("text", "spelling", "bits"),
    [
        ("r = (01110110)", "bits", "01110110"),
        ("c_1 = (0, 1, 1)", "bits", "011"),
        (r"$\mathbf{r} = \begin{bmatrix}0&1&1\end{bmatrix}^T$", "bits", "011"),
        ("received word = [0 1 1]'", "bits", "011"),
        ("m = (0, 1, 1).", "bits", "011"),
        ("'[0 1 1]'", "bits", "011"),
        ("1011₂", "bits", "1011"),
        ("(0011)_2", "bits", "0011"),
        ("1011_10", "bits", "101110"),
        ("E4₁₆", "bits", "11100100"),
        ("11_{10}", "bits", "1011"),
        ("7'b011_0011", "bits", "0110011"),
        ("7’b11", "bits", "0000011"),
        ("code = 7'h33;", "bits", "0110011"),
        ("4'd9", "bits", "1001"),
        ("0x1_2", "bits", "00010010"),
        ("1_2", "hex", "00010010"),
        ("53", "octal", "101011"),
        ("0o53", "octal", "101011"),
    ],
)
def test_a_word_as_books_and_hardware_languages_write_it(text, spelling, bits):
    assert (parse_bits(text, spelling), several_words_note(text)) == (bits, None)


@pytest.mark.parametrize(
    ("text", "message"), [("3'b1011", "does not fit"), ("4'b1021", "'2'"), ("12₂", "'2'"), ("$11", "not a bit")]
)
def test_a_literal_that_contradicts_itself_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_bits(text)


@pytest.mark.parametrize(
    ("rows", "generator"), [("1010, 0101", ["1010", "0101"]), ("10101, 01011", ["10100", "01010", "11001"])]
)
def test_a_weak_check_matrix_has_its_check_bits_at_its_identity_matrix(rows, generator):
    assert code_report(fixed_code(book("code", check_matrix=rows)))["generator"] == generator


def test_multiplying_by_g_cannot_give_odd_parity():
    with pytest.raises(InputError, match="use even parity"):
        encode("1011", book("encode", generator=CYCLIC).with_choices({"parity": "odd"}))


def test_a_polynomial_takes_a_short_last_block():
    blocks = data_blocks("1001101", 4, book(polynomial="x^3+x+1"))
    assert [code.encode(block) for code, block in blocks] == ["1001110", "101100"]
