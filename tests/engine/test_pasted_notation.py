"""What comes along when a code or a word is pasted is either passed over safely, or pointed out."""

import pytest

from hamming_tui import Convention, InputError, encode, parse_bits
from hamming_tui.engine.code import fixed_code
from hamming_tui.engine.naming import notation_note

NAMES = "p1 p2 d1 p3 d2 d3 d4"
H = "1010101; 0110011; 0001111"


def book(**keys):
    return Convention().with_layout(**keys)


@pytest.mark.parametrize(
    "keys",
    [
        {"checks": "P1 = XOR(3, 5, 7)\nP2 = XOR(3, 6, 7)\nP4 = XOR(5, 6, 7)"},
        {"checks": "C1 = XOR of bits (1, 3, 5, 7), C2 = XOR of bits (2, 3, 6, 7), C4 = XOR of bits (4, 5, 6, 7)"},
        {"checks": "(1) x1 = x3+x5+x7\nx2 = x3+x6+x7 (3.2)\nx4 = x5+x6+x7"},
        {"checks": "1 = (3) + 5 + (7), (2) = 3+6+7, 4=5+6+7"},
        {"checks": "'x1=x3+x5+x7, x2=x3+x6+x7, x4=x5+x6+x7 (mod 2)'"},
        {"checks": "p1 = (d1+d2+d4) % 2  # not d3\np2 = d1^d3^d4; // second; p3 = d2^d3^d4", "layout": NAMES},
        {"checks": "p1' = p1+d1+d2+d4, p2' = p2+d1+d3+d4, p3' = p3+d2+d3+d4", "layout": NAMES},
        {"checks": "s1 = p1′+d1′+d2′+d4′, s2 = p2′+d1′+d3′+d4′, s3 = p3′+d2′+d3′+d4′", "layout": NAMES},
        {"check_matrix": f"H = [{H}];  % the check matrix"},
        {"check_matrix": "1010101 % first; 0110011; 0001111"},
        {"check_matrix": f"h = 3×7\n{H}"},
        {"check_matrix": f"H = np.array([{H}], dtype=np.uint8)"},
        {"check_matrix": f"matrix(GF(2), [{H}])"},
        {"check_matrix": rf"\pmatrix{{{H}}} \in \mathbb{{F}}_2^{{3\times 7}}"},
    ],
)
def test_these_are_all_the_usual_code(keys):
    convention = book(**keys)
    assert (encode("1011", convention), encode("0100", convention)) == ("0110011", "1001100")
    assert book(**convention.layout_keys) == convention
    assert notation_note(fixed_code(convention)) is None


@pytest.mark.parametrize("first", ["(d1+d2+d4)'", r"~(d_1 \oplus d_2 \oplus d_4)", r"\overline{d1+d2+d4}", "not d1"])
def test_a_complement_is_never_dropped(first):
    with pytest.raises(InputError, match=r"complement.*odd parity"):
        book(checks=f"p1 = {first}, p2 = d1+d3+d4, p3 = d2+d3+d4", layout=NAMES)


def test_a_comment_never_swallows_an_equation():
    with pytest.raises(InputError, match="not a parity equation"):
        book(checks="3=1, 4=1 # first, 2=1")


@pytest.mark.parametrize(
    ("key", "text", "title"),
    [
        ("generator", f"H = [{H}]", "H"),
        ("check_matrix", "G = [1000110; 0100101; 0010011; 0001111]", "G"),
        ("check_matrix", r"\mathbf{P} = [110; 101; 011; 111]", "P"),
    ],
)
def test_a_matrix_with_the_title_of_another_gets_a_note(key, text, title):
    assert f"This matrix is called {title}, but" in notation_note(
        fixed_code(Convention().with_layout("code", **{key: text}))
    )


def test_names_that_count_down_to_0_put_position_1_on_the_right():
    assert encode("0100", book(layout="b6 b5 b4 b3 b2 b1 b0")) == "0101010"


def test_the_layout_that_is_suggested_follows_numbers_that_differ():
    with pytest.raises(InputError, match=r"example: P0 P1 P2 D3$"):
        book(checks="P1=D3, P2=D3, P0=P1+P2+D3")


@pytest.mark.parametrize(
    "text",
    ["R: 1011", "Received word: 1011", "r = [1 0 1 1]';", "r₁ = 1011.", "np.array([1,0,1,1])", "⟨1011⟩", "(1011)2"],
)
def test_a_word_with_a_caption_or_a_wrapping(text):
    assert parse_bits(text) == "1011"


def test_a_hex_digit_before_a_colon_is_no_caption():
    with pytest.raises(InputError, match="not a hex digit"):
        parse_bits("A:1", "hex")


def test_one_equation_that_repeats_its_own_bit_is_a_slip():
    with pytest.raises(InputError, match="twice"):
        book(checks="x4=x4+x1, x3=x1+x2, x5=x1+x6")
