from dataclasses import replace
from functools import reduce
from random import Random

import pytest

from hamming_tui import Convention
from hamming_tui.tutor.lab import Experiment
from tests.support.classics import DATA_FIRST


@pytest.mark.parametrize(
    ("secded", "flips", "correcting", "outcome"),
    [
        ("none", [], True, "intact"),
        ("none", [10], True, "repaired"),
        ("none", [3, 5], True, "miscorrected"),
        ("none", [3, 5], False, "detected"),
        ("none", [1, 12], True, "detected"),
        ("none", [1, 2, 3], True, "unseen"),
        ("last", [3, 5], True, "detected"),
        ("zero", [1, 2, 3], True, "miscorrected"),
    ],
)
def test_what_really_happened(secded, flips, correcting, outcome):
    experiment = replace(Experiment.begin(Convention(secded=secded)), correcting=correcting)
    assert reduce(Experiment.flip, flips, experiment).outcome == outcome


def test_nobody_knows_what_a_pasted_word_was_sent_as():
    experiment = Experiment.begin(Convention(), received="111110001100")
    assert experiment.outcome == "unknown"
    assert experiment.under(Convention(numbered_from="right")).decoding.position == 11


def test_noise_never_undoes_itself():
    experiment, rng = Experiment.begin(Convention()), Random(0)
    for flips in range(1, 14):
        experiment = experiment.with_noise(rng)
        assert len(experiment.flips) == min(flips, 12)
    assert experiment.reset().outcome == "intact"


def test_a_layout_that_cannot_take_the_data_gets_a_sample():
    assert Experiment.begin(Convention()).under(DATA_FIRST).sent == "1001001"
