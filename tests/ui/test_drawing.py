from collections import Counter
from functools import reduce
from itertools import product

import pytest
from rich.segment import Segment

from hamming_tui.engine.code import Code, mask_of
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.picture import BitRow, Picture
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.drawing.columns import draw_table
from hamming_tui.ui.drawing.frame import Frame
from hamming_tui.ui.drawing.regions import draw_regions
from hamming_tui.ui.drawing.second_view import draw_second_view
from hamming_tui.ui.drawing.typefaces import BIT_FACES, DIGITS, LETTERS
from hamming_tui.ui.palette import style_for
from hamming_tui.ui.terminal import AsciiFilter, Terminal

SMALL, LARGE = Frame(78, 5, 24), Frame(154, 28, 45)


def text_of(lines):
    return ["".join(span.text for span in line).rstrip() for line in lines]


def compared(length=7):
    rows = (
        BitRow("twelve chars", "1100101".ljust(length, "0"), remark="sixteen letters!"),
        BitRow("word 2", "1010011".ljust(length, "0")),
        BitRow("differ", " xx·xx ".ljust(length)),
    )
    return Picture(Code(DEFAULT, length, []), rows, rows[0].bits, lit=mask_of([2, 3, 5, 6]))


@pytest.mark.parametrize("length", [7, 40])
def test_plain_words_stand_one_above_another_within_the_width(length):
    *_, positions, first, second, differ, _ = text_of(draw_table(compared(length), SMALL))
    assert first.startswith("twelve chars ") and first.endswith("sixteen letters!") and len(first) <= SMALL.width
    column = positions.index("2")
    assert (first[column], second[column], differ[column]) == ("1", "0", "x")


def test_with_no_checks_a_lit_column_is_lit_in_every_row():
    for line in draw_table(compared(), SMALL)[1:4]:
        assert {span.target for span in line if "accent" in span.tones} == {2, 3, 5, 6}


def test_a_books_own_names_are_shown_whole():
    convention = DEFAULT.with_layout(
        checks="par0=dat0+dat1+dat3, par1=dat0+dat2+dat3, par2=dat1+dat2+dat3",
        layout="dat3 dat2 dat1 dat0 par2 par1 par0",
    )
    lines = text_of(draw_table(Experiment.begin(convention).picture("lines"), SMALL))
    assert lines[1].split() == ["role", "dat3", "dat2", "dat1", "dat0", "par2", "par1", "par0"]
    check = next(line for line in lines if line.startswith("check par0"))
    assert check.index("1") == lines[0].index("1")


def test_every_printable_character_has_a_large_shape_of_its_own():
    shapes = {LETTERS.draw(chr(number)) for number in range(32, 127) if LETTERS.has(chr(number))}
    assert len(shapes) == 95


@pytest.mark.parametrize("face", [DIGITS, *BIT_FACES])
def test_a_zero_and_a_one_differ_in_ascii_too(face):
    zero, one = ([AsciiFilter().apply([Segment(row)], None)[0].text for row in face.draw(bit)] for bit in "01")
    assert zero != one and all("#" in "".join(shape) and "?" not in "".join(shape) for shape in (zero, one))


@pytest.mark.parametrize("view", ["lines", "matrix"])
@pytest.mark.parametrize("data_bits", [1, 4, 8, 11, 16])
def test_large_digits_stay_within_the_room_that_they_are_given(view, data_bits):
    picture = Experiment.begin(Convention(secded="last"), "1" * data_bits).flip(3).picture(view)
    drawn_large = 0
    for width, height in product((100, 127, 154, 170), range(8, 40, 3)):
        lines = text_of(draw_table(picture, Frame(width, height, height + 17)))
        assert max(map(len, lines)) <= width
        if "█" in "".join(lines):
            drawn_large += 1
            assert len(lines) <= height
    assert drawn_large


def regions(*flips, terminal=None):
    picture = reduce(Experiment.flip, flips, Experiment.begin(DEFAULT, "1011")).picture("regions")
    return draw_regions(picture, SMALL._replace(width=49, terminal=terminal or Terminal()))


@pytest.mark.parametrize("theme", ["hamming-dark", "hamming-light"])
def test_each_of_the_seven_parts_has_a_shade_of_its_own(theme):
    spans = [span for line in regions() for span in line if span.target and span.text.isspace()]
    assert len({style_for(theme, span.tones).bgcolor for span in spans}) == 7


@pytest.mark.parametrize("flips", [(), (7,)])
def test_without_colour_each_region_has_its_own_line_and_says_when_it_fails(flips):
    lines = regions(*flips, terminal=Terminal(few_colours=True))
    text = "".join(text_of(lines))
    strokes = [Counter("".join(s.text for line in lines for s in line if f"region{n}" in s.tones)) for n in range(3)]
    assert len({counts.most_common(1)[0][0] for counts in strokes}) == 3
    assert text.count("FAIL") == 3 * len(flips) and "░" in text and "▒" in text


@pytest.mark.parametrize(
    ("view", "data_bits", "secded"), [("regions", 4, "none"), ("square", 11, "zero"), ("square", 57, "last")]
)
def test_every_bit_of_the_regions_and_the_square_can_be_clicked_at_any_size(view, data_bits, secded):
    picture = Experiment.begin(Convention(secded=secded), "1" * data_bits).flip(3).picture(view)
    for width, height in product((58, 78, 94, 114, 154, 170), (20, 24, 35, 45, 60)):
        lines = draw_second_view(picture, Frame(width, height - 18, height, cursor=3))
        assert {span.target for line in lines for span in line} - {None} == set(picture.code.positions)
        assert max(map(len, text_of(lines))) <= width and "FAIL" in "".join(text_of(lines))
