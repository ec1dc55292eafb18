import pytest

from hamming_tui.engine.code import Code, mask_of
from hamming_tui.engine.convention import DEFAULT
from hamming_tui.tasks.base.picture import BitRow, Picture
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.drawing.columns import draw_table
from hamming_tui.ui.drawing.frame import Frame

SMALL, LARGE = Frame(78, 24), Frame(154, 45)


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
    positions, first, second, differ, _ = text_of(draw_table(compared(length), SMALL))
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
