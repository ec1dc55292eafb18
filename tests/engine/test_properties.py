from itertools import combinations
from random import Random

import pytest

from hamming_tui import Convention
from hamming_tui.engine import properties
from hamming_tui.engine.code import code_for_data, fixed_code
from hamming_tui.engine.convention import all_conventions
from tests.support import reference
from tests.support.matrices import apart, columns, random_code, times, words


@pytest.mark.parametrize("convention", [c for c in all_conventions() if c.parity == "even"], ids=str)
@pytest.mark.parametrize("data_bits", [1, 4, 6])
def test_the_matrices_give_the_references_codewords_and_syndromes(data_bits, convention):
    code = code_for_data(data_bits, convention)
    g, h = properties.generator(code), properties.check_matrix(code)
    made = {data: reference.encode(data, convention) for data in words(data_bits)}
    assert properties.codewords(code) == made == {data: times(columns(g), data) for data in made}
    assert {word for word in words(code.length) if "1" not in times(h, word)} == set(made.values())
    assert all(int(syndrome, 2) == position for syndrome, position in properties.syndrome_table(code).items())
    assert properties.minimum_distance(code) == min(apart(*pair) for pair in combinations(made.values(), 2))


@pytest.mark.parametrize("seed", range(20))
def test_a_books_matrices_come_back_as_they_were_given(seed):
    g, h = random_code(Random(seed))
    by_g = fixed_code(Convention().with_layout(generator=",".join(g)))
    assert properties.generator(by_g) == g
    assert properties.check_matrix(fixed_code(Convention().with_layout(check_matrix=",".join(h)))) == h
    made = [times(columns(g), data) for data in words(len(g))]
    assert properties.minimum_distance(by_g) == min(apart(*pair) for pair in combinations(made, 2))


def test_the_distance_of_codes_too_large_to_list():
    assert properties.minimum_distance(code_for_data(4083)) == 3
    assert properties.minimum_distance(code_for_data(64, Convention(secded="last"))) == 4
