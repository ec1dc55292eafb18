import pytest

from hamming_tui import Convention, InputError
from hamming_tui.engine.code import code_for_word, fixed_code
from hamming_tui.engine.naming import numbering_note
from hamming_tui.engine.working import decoding_steps
from hamming_tui.tutor.lab import Experiment
from tests.support.matrices import times, words

SUMS = "s1=b1+b3+b5+b7, s2=b2+b3+b6+b7, s3=b4+b5+b6+b7"
FALLING = {"checks": "P1=D3+D5+D7, P2=D3+D6+D7, P4=D5+D6+D7", "layout": "D7 D6 D5 P4 D3 P2 P1"}


def code_of(numbered_from="left", secded="none", **keys):
    return fixed_code(Convention(numbered_from=numbered_from, secded=secded).with_layout(**keys))


@pytest.mark.parametrize("numbered_from", ["left", "right"])
@pytest.mark.parametrize("place", range(4))
@pytest.mark.parametrize("inner", ["10101010 01100110 00011110", "00001111 00110011 01010101"])
def test_the_books_syndrome_is_h_times_the_word_wherever_the_row_of_ones_stands(inner, place, numbered_from):
    rows = inner.split()
    rows.insert(place, "11111111")
    code = code_of(numbered_from, check_matrix=",".join(rows))
    for word in words(8):
        assert code.full_syndrome(word) == code.book_syndrome(word) == times(rows, word)
        assert code.syndrome(word) == times(inner.split(), word)
    drawn = Experiment.begin(code.convention).picture("matrix").lines
    assert [code.spell(check.mask) for check in drawn] == rows
    working = decoding_steps(code, "00000100")
    assert f"Row {place + 1} of H (the overall check)" in [step.title for step in working]
    assert any(step.text.endswith(f"It is {times(rows, '00000100')}.") for step in working)


def test_an_overall_check_that_the_book_did_not_give_comes_last_and_is_not_shown():
    code = code_for_word(8, Convention(secded="zero"))
    assert (code.full_syndrome("00010000"), code.book_syndrome("00010000")) == ("0111", "011")
    assert (code.syndrome_names, code.syndrome_order) == (("P4", "P2", "P1", "PA"), "checks 4, 2 and 1")


@pytest.mark.parametrize(
    ("checks", "secded", "names", "labels"),
    [
        (SUMS, "none", "s1 s2 s3", "s1 s2 s3"),
        (SUMS, "last", "s1 s2 s3 PA", "s1 s2 s3"),
        (f"s0=b1+b2+b3+b4+b5+b6+b7+b8, {SUMS}", "none", "s0 s1 s2 s3", "s1 s2 s3"),
        ("C=4+5+6+7, B=2+3+6+7, A=1+3+5+7", "none", "C B A", "C B A"),
        ("C1=P1+D3+D5+D7, C2=P2+D3+D6+D7, C4=P4+D5+D6+D7", "none", "C1 C2 C4", "C1 C2 C4"),
        ("P2=D1, P3=D1", "none", "P2 P3", "P2 P3"),
        ("x7=x2+x3+x4, x5=x1+x2+x4, x6=x1+x3+x4", "none", "x7 x5 x6", "x7 x5 x6"),
    ],
)
def test_the_syndrome_keeps_the_books_names(checks, secded, names, labels):
    code = code_of(secded=secded, checks=checks)
    assert " ".join(code.syndrome_names) == names
    assert " ".join(check.label for check in code.syndrome_checks) == labels
    assert " ".join(code_of(secded=secded, **code.convention.layout_keys).syndrome_names) == names


def test_names_that_count_from_the_other_end_get_a_note():
    code = code_of(**FALLING)
    assert code.book_numbers == {1: 7, 2: 6, 3: 5, 4: 4, 5: 3, 6: 2, 7: 1}
    assert "D7 is bit 1 here" in numbering_note(code) and "number from the right" in numbering_note(code)


def test_names_that_count_from_zero_get_a_note():
    code = code_of(checks="c4=c0+c1+c3, c5=c0+c2+c3, c6=c1+c2+c3", layout="c0c1c2c3c4c5c6")
    assert "c0 is bit 1 here" in numbering_note(code) and "number from" not in numbering_note(code)


@pytest.mark.parametrize(
    "code",
    [
        code_of("right", **FALLING),
        code_of(checks=SUMS),
        code_of(checks="p1=d1+d2+d4, p2=d1+d3+d4, p3=d2+d3+d4", layout="d1 d2 d3 d4 p1 p2 p3"),
        code_of(checks="p10=d1+d2+d4, p20=d1+d3+d4, p30=d2+d3+d4", layout="d1 d2 d3 d4 p10 p20 p30"),
        code_for_word(7),
    ],
)
def test_names_that_agree_or_do_not_count_the_word_get_none(code):
    assert (code.book_numbers, numbering_note(code)) == ({}, None)


@pytest.mark.parametrize(
    ("layout", "numbered_from", "secded", "codeword"),
    [
        ("p1 p2 d0 p3 d1 d2 d3", "left", "none", "1001100"),
        ("D7 D6 D5 P4 D3 P2 P1", "right", "none", "0101010"),
        ("b7 b6 b5 b4 b3 b2 b1", "right", "none", "0101010"),
        ("a b c d e f g", "left", "none", "1001100"),
        ("P0 P1 P2 D3 P4 D5 D6 D7", "left", "zero", "11001100"),
        ("D7 D6 D5 P4 D3 P2 P1 P0", "right", "zero", "01010101"),
        ("p1 p2 d1 p3 d2 d3 d4 p4", "left", "last", "10011001"),
        ("C D4 D3 D2 P3 D1 P2 P1", "right", "last", "10101010"),
    ],
)
def test_a_layout_alone_names_the_usual_code_and_shows_how_it_is_written(layout, numbered_from, secded, codeword):
    code = code_of(layout=layout)
    assert (code.convention.numbered_from, code.convention.secded, code.convention.checks) == (
        numbered_from,
        secded,
        None,
    )
    assert " ".join(code.roles[position] for position in code.positions) == layout
    assert (code.encode("0100"), code.adds_up, numbering_note(code)) == (codeword, True, None)
    with pytest.raises(InputError, match="but the word has 12"):
        code_for_word(12, code.convention)


@pytest.mark.parametrize("layout", ["p1 p2 d0 p3 d1 d2 d3", "a b c d e f g"])
def test_secded_adds_a_bit_that_the_layout_need_not_name(layout):
    code = code_of(secded="zero", layout=layout)
    assert " ".join(code.roles[position] for position in code.positions) == f"PA {layout}"


def test_a_setting_that_overrules_a_layout_alone_gets_a_note():
    convention = code_of(layout=FALLING["layout"]).convention.with_choices({"numbered_from": "left"})
    note = numbering_note(fixed_code(convention))
    assert note.endswith("the parity bits are D7, D6 and P4. The names call for position 1 on the right.")


def test_an_overall_bit_with_a_count_of_its_own_has_no_book_number():
    code = code_of(check_matrix="10101010,01100110,00011110,11111111", layout="x7 x6 x5 x4 x3 x2 x1 q1")
    assert code.book_numbers == {1: 7, 2: 6, 3: 5, 4: 4, 5: 3, 6: 2, 7: 1}
