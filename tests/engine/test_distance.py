from itertools import combinations
from random import Random

import pytest

from hamming_tui import InputError
from hamming_tui.engine import distance
from tests.support.matrices import apart, words


def ball(word, radius):
    return {other for other in words(len(word)) if apart(word, other) <= radius}


@pytest.mark.parametrize("seed", range(30))
def test_a_code_detects_and_corrects_what_trying_every_error_shows(seed):
    rng = Random(seed)
    code = rng.sample(words(7), rng.randint(2, 4))
    pairs, least = list(combinations(code, 2)), distance.least_distance(code)
    assert least == min(apart(*pair) for pair in pairs)
    assert distance.detects(least) == max(n for n in range(8) if all(b not in ball(a, n) for a, b in pairs))
    assert distance.corrects(least) == max(n for n in range(8) if not any(ball(a, n) & ball(b, n) for a, b in pairs))
    received = rng.choice(words(7))
    radius = next(n for n in range(8) if ball(received, n) & set(code))
    assert distance.nearest(received, code) == [word for word in code if word in ball(received, radius)]


@pytest.mark.parametrize(("corrects", "detects"), [(0, 1), (0, 4), (1, 0), (1, 2), (2, 1), (2, 3), (1, 4)])
def test_the_distance_needed_is_the_shortest_repetition_code_that_does_the_job(corrects, detects):
    reach = max(corrects, detects)
    shortest = next(n for n in range(1, 9) if not ball("0" * n, reach) & ball("1" * n, corrects))
    assert distance.distance_needed(corrects, detects) == shortest
    assert distance.needed_steps(corrects, detects)[-1].text.endswith(f"= {shortest}.")


def test_the_working_compares_every_pair_and_lights_the_closest():
    steps = distance.distance_steps(["00000", "11110", "11011"], "corrects")
    assert [step.kind for step in steps] == ["rule", "pair", "pair", "pair", "distance", "corrects"]
    assert "columns 3 and 5: distance 2" in steps[3].text
    assert (steps[4].compared, steps[4].lit) == (("11110", "11011"), 1 << 3 | 1 << 5)
    assert steps[-1].text.endswith("0 errors.")


def test_the_working_of_a_long_list_shows_only_the_closest_pair():
    assert [step.kind for step in distance.distance_steps(words(5))] == ["rule", "pair", "distance"]


def test_a_tie_for_the_nearest_is_told():
    assert "000 and 011 are equally near" in distance.nearest_steps("001", ["000", "011", "110"])[-1].text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("101, 1011, 110", "Word 2 has 4 bits, but word 1 has 3"),
        ("101", "at least two"),
        ("101 121", "Word 2: '2' at character 2"),
        ("101 " * 1025, "1,025 words; the limit is 1,024"),
    ],
    ids=["ragged", "one", "stray", "many"],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        distance.require_comparable(distance.parse_words(text))
