import pytest

from hamming_tui import Convention
from hamming_tui.engine.convention import all_conventions
from hamming_tui.engine.identify import identify
from tests.support import reference


@pytest.mark.parametrize("convention", all_conventions(), ids=str)
def test_each_convention_is_found_from_its_example(convention):
    assert identify("10011010", reference.encode("10011010", convention)).fits == (convention,)


def test_several_may_fit():
    found = identify("0000", "0000000")
    assert found.fits == (Convention(), Convention(numbered_from="right"))
    assert "2 conventions" in found.explain()[0]


def test_a_misprint_gives_the_nearest():
    found = identify("10011010", "011000101010")
    assert not found.fits
    assert [(near.convention, near.differences) for near in found.nearest] == [(Convention(), (4,))]


def test_a_wrong_length_is_explained():
    assert "12 bits, or 13 with SECDED, and this one has 4" in identify("10011010", "0110").explain()[0]
