from random import Random

import pytest

from hamming_tui import Convention, encode
from hamming_tui.engine.convention import all_conventions
from hamming_tui.engine.identify import identify
from hamming_tui.engine.infer import Example
from tests.support import reference
from tests.support.matrices import columns, times, words


@pytest.mark.parametrize("convention", all_conventions(), ids=str)
def test_each_convention_is_found_from_its_example(convention):
    assert identify([Example("10011010", reference.encode("10011010", convention))]).fits == (convention,)


def test_several_may_fit():
    found = identify([Example("0000", "0000000")])
    assert found.fits == (Convention(), Convention(numbered_from="right"))
    assert "2 conventions" in found.explain()[0]


def test_a_misprint_gives_the_nearest():
    found = identify([Example("10011010", "011000101010")])
    assert not found.fits
    assert [(near.convention, near.differences) for near in found.nearest] == [(Convention(), (4,))]


def test_a_wrong_length_is_explained():
    assert "12 bits, or 13 with SECDED, and 0110 has 4" in identify([Example("10011010", "0110")]).explain()[0]


def test_a_correct_example_of_unknown_equations_is_not_called_a_misprint():
    found = identify([Example("0001", "0001101")])
    assert (found.fits, found.needed) == ((), ("1000", "0100", "0010"))
    [said] = found.explain()
    assert "give 3 more examples" in said and "mistake" not in said


@pytest.mark.parametrize("seed", range(30))
def test_giving_the_examples_asked_for_finds_any_books_code(seed):
    rng = Random(seed)
    size, start = rng.randint(5, 9), rng.choice([0, 2, 4])
    parts = rng.sample([word for word in words(4) if word.count("1") > 1], size)
    g = [part[:start] + f"{1 << size - 1 - row:0{size}b}" + part[start:] for row, part in enumerate(parts)]
    data = rng.sample(words(size)[1:], 3)
    data += identify([Example(bits, times(columns(g), bits)) for bits in data]).needed
    found = identify([Example(bits, times(columns(g), bits)) for bits in data])
    assert len(data) <= size + 1 and not found.needed
    assert all(encode(bits, found.fits[0]) == times(columns(g), bits) for bits in words(size))


def test_odd_parity_is_found_where_even_cannot_be():
    odd = {"0000": "111", "1000": "001", "0100": "100", "0010": "000", "0001": "010"}
    found = identify([Example(data, data + bits) for data, bits in odd.items()])
    assert found.fits == (Convention("odd", checks="5=1+3+4, 6=1+2+3, 7=2+3+4"),)


@pytest.mark.parametrize("numbered_from", ["left", "right"])
@pytest.mark.parametrize("spell", ["{data}{rising}", "{data}{falling}", "{rising}{data}", "{falling}{data}"])
@pytest.mark.parametrize("overall", [False, True])
def test_the_usual_check_bits_are_recognised_beside_the_data(spell, numbered_from, overall):
    def gathered(data):
        usual = Convention(numbered_from=numbered_from)
        rising = "".join(str(reference.read(reference.encode(data, usual), usual)[p]) for p in (1, 2, 4, 8))
        word = spell.format(data=data, rising=rising, falling=rising[::-1])
        return word + str(word.count("1") % 2) * overall

    found = identify([Example("10011010", gathered("10011010"))])
    assert any(all(encode(data, fit) == gathered(data) for data in words(8)[::7]) for fit in found.fits)


@pytest.mark.parametrize(
    ("pairs", "message"),
    [
        ("0001 0001101 0010 0010111 0011 0011000 0000 0000000", "no equations give example 3"),
        ("1000 1000110 0100 0100110 0010 0010101 0001 0001011", "Positions 1 and 2 are covered by the same"),
        ("10011010 011100101010 1011 0110111", "differs from example 2 at bit 5"),
    ],
)
def test_examples_that_give_no_code_are_explained(pairs, message):
    bits = pairs.split()
    found = identify(list(map(Example, bits[::2], bits[1::2])))
    assert not found.fits and message in " ".join(found.explain())
