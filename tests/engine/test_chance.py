from collections import Counter
from math import prod

import pytest

from hamming_tui import Convention, InputError
from hamming_tui.engine.chance import message_chances, parse_chance, uncoded_chances, word_chances
from hamming_tui.engine.code import code_for_data
from tests.support import reference
from tests.support.matrices import apart, words


def by_trying_every_error(data, convention, noise):
    sent, chances = reference.encode(data, convention), Counter()
    for word in words(len(sent)):
        verdict, flips = reference.decode(word, convention), apart(word, sent)
        read = reference.data_of(reference.flip(word, convention, verdict), convention)
        outcome = "detected" if verdict == "uncorrectable" else "right" if read == data else "wrong"
        chances[outcome] += noise**flips * (1 - noise) ** (len(sent) - flips)
    return chances["right"], chances["detected"], chances["wrong"]


@pytest.mark.parametrize("noise", [0, 1e-9, 0.1, 0.5, 1])
@pytest.mark.parametrize("convention", [Convention(), Convention("odd", "right", "last")], ids=str)
@pytest.mark.parametrize("data", ["1", "1011", "10110"])
def test_chances_agree_with_trying_every_error(data, convention, noise):
    expected = pytest.approx(by_trying_every_error(data, convention, noise), rel=1e-9, abs=1e-40)
    assert word_chances(code_for_data(len(data), convention), noise) == expected


def test_a_message_is_right_only_if_every_word_is():
    parts = [by_trying_every_error(data, Convention(), 0.05) for data in ("1011", "1011", "10")]
    chances = message_chances([code_for_data(4), code_for_data(4), code_for_data(2)], 0.05)
    assert chances.right == pytest.approx(prod(right for right, _, _ in parts))
    assert chances.detected == pytest.approx(1 - prod(1 - detected for _, detected, _ in parts))
    assert uncoded_chances(4, 0.1) == pytest.approx((0.6561, 0, 0.3439))


@pytest.mark.parametrize("text", ["1.5", "-0.1", "nan", "1/0", "often", ""])
def test_noise_must_be_a_chance(text):
    with pytest.raises(InputError, match="from 0 to 1"):
        parse_chance(text)
