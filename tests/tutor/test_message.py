from collections import Counter
from dataclasses import replace
from functools import reduce
from itertools import pairwise

import pytest

from hamming_tui import Convention, InputError
from hamming_tui.tutor.message import NOISE_LEVELS, WAYS, Transmission
from tests.support.classics import DATA_FIRST

QUIET = Transmission("A", noise=0)


def texts(message):
    return ["".join(letter.text for letter in message.arrived(way)) for way in WAYS]


def flipped(message, *positions, block=0):
    return reduce(lambda so_far, position: so_far.flip(block, position), positions, message)


# A is 01000001, and its bits are at positions 3, 5, 6, 7, 9, 10, 11 and 12.
@pytest.mark.parametrize(
    ("positions", "arrives", "outcomes"),
    [
        ([], ["A", "A", "A"], ["ok", "ok", "ok"]),
        ([11], ["C", "A", "A"], ["wrong", "repaired", "repaired"]),
        ([4], ["A", "A", "A"], ["ok", "repaired", "repaired"]),
        ([13], ["A", "A", "A"], ["ok", "ok", "repaired"]),
        ([11, 12], ["B", "R", "_"], ["wrong", "wrong", "detected"]),
        ([1, 12], ["@", "_", "_"], ["wrong", "detected", "detected"]),
        ([3], ["▒", "A", "A"], ["wrong", "repaired", "repaired"]),
        ([5], ["▒", "A", "A"], ["wrong", "repaired", "repaired"]),
    ],
)
def test_what_arrives_in_each_way(positions, arrives, outcomes):
    message = flipped(QUIET, *positions)
    assert texts(message) == arrives
    assert [message.arrived(way)[0].outcome for way in WAYS] == outcomes


def test_the_first_message_shows_why_each_code_is_worth_its_bits():
    message = Transmission()
    assert [message.bits_sent(way) for way in WAYS] == [160, 240, 260]
    assert texts(message) == ["Me%T me at 3 tonight", "Meet me at 7 tonight", "Meet me at 7 tonight"]
    assert texts(message.louder(1))[1:] == ["Meet me at 3 tonight", "Meet me at _ tonight"]


def test_more_noise_only_adds_flips():
    levels = [Transmission(noise=noise).blocks for noise in NOISE_LEVELS]
    assert not any(block.flips for block in levels[0]) and all(block.flips for block in levels[-1])
    for quieter, louder in pairwise(levels):
        assert all(before.flips <= after.flips for before, after in zip(quieter, louder, strict=True))
    assert (Transmission().louder(99).noise, Transmission().louder(-99).noise) == (0.5, 0)


def test_a_click_overrules_the_noise_until_the_message_is_sent_again():
    message = Transmission()
    (position,) = message.blocks[2].flips
    mended = message.flip(2, position)
    assert not mended.blocks[2].flips and not mended.with_noise(0).blocks[2].flips
    assert flipped(QUIET, 5).louder(1).blocks[0].flips == {5}
    assert texts(flipped(QUIET, 11).sent_again()) == ["A"] * 3
    assert texts(flipped(message, 11).reset()) == [message.sentence] * 3


def test_the_bars_agree_with_what_arrives_over_many_sendings():
    message, sendings = Transmission("Hi", noise=0.1), 1500
    sent = [replace(message, seed=seed) for seed in range(sendings)]
    for way in WAYS:
        outcomes = ({block.deliveries[way].outcome for block in each.blocks} for each in sent)
        seen = Counter(1 if "detected" in found else 2 if "wrong" in found else 0 for found in outcomes)
        assert [seen[part] / sendings for part in range(3)] == pytest.approx(message.chances(way), abs=0.04)


def test_a_character_of_several_bytes_is_several_blocks_and_one_letter():
    message = QUIET.saying(" é\t好 ")
    assert [block.letter for block in message.blocks] == ["é", "", " ", "好", "", ""]
    assert texts(flipped(message, 12, block=1)) == ["è 好", "é 好", "é 好"]
    assert texts(flipped(message, 3, block=4))[0] == "é ▒"


@pytest.mark.parametrize(("typed", "said"), [(" \x1b ", "Type a few words"), ("x" * 65, "This one has 65")])
def test_a_sentence_that_cannot_be_sent_comes_back(typed, said):
    with pytest.raises(InputError, match=said):
        QUIET.saying(typed)


def test_the_learners_parity_and_numbering_are_used_but_not_a_layout_for_another_length():
    assert QUIET.under(Convention("odd", "right", "zero")).codes["secded"].positions == range(12, -1, -1)
    assert QUIET.under(DATA_FIRST).blocks[0].sent == "1000100100010"
