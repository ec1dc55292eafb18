import pytest

from hamming_tui import Convention
from hamming_tui.tutor.lab import Experiment
from hamming_tui.tutor.lab_views import VIEWS, Lab
from tests.support.classics import DATA_FIRST

WORDS = [
    Experiment.begin(Convention()).flip(3),
    Experiment.begin(Convention("odd", "right", "last"), "1"),
    Experiment.begin(Convention(secded="zero"), received="0000"),
    Experiment.begin(Convention(secded="zero"), received="000"),
    Experiment.begin(Convention(), "10" * 300),
]


@pytest.mark.parametrize("own", WORDS)
def test_every_view_gets_a_word_that_fits_and_the_learners_own_is_untouched(own):
    lab = Lab(own)
    for view, length in (("regions", 7), ("square", 16)):
        lab.look_at(view)
        example = lab.experiment.code
        assert lab.shows_example and example.length == length
        assert example.convention.differences(own.code.convention).keys() <= {"secded"}
        lab.change(lab.experiment.flip(5))
        assert lab.experiment.flips == [5]
    for view in (*VIEWS, "lines"):
        lab.look_at(view)
    assert lab.experiment is own


def test_a_word_that_fits_is_shown_itself():
    lab = Lab(Experiment.begin(DATA_FIRST))
    lab.look_at("regions")
    lab.change(lab.experiment.flip(2))
    assert not lab.shows_example and lab.own.flips == [2]


def test_a_new_word_is_shown_at_once():
    lab = Lab(WORDS[0])
    lab.look_at("regions")
    lab.take(seven := Experiment.begin(Convention(), "0110"))
    assert (lab.view, lab.experiment) == ("regions", seven)
    lab.take(WORDS[1])
    assert (lab.view, lab.experiment) == ("lines", WORDS[1])


@pytest.mark.parametrize(("way", "length"), [("hamming", 12), ("secded", 13)])
def test_a_flip_in_an_open_block_is_a_flip_in_the_message(way, length):
    lab = Lab(WORDS[0])
    lab.look_at("message")
    lab.open_block(11, way)
    assert (lab.view, lab.experiment.code.length, lab.experiment.flips) == ("lines", length, [10])
    assert lab.experiment.decoding.data == f"{ord('7'):08b}"
    lab.change(lab.experiment.flip(2))
    lab.look_at("message")
    assert lab.message.blocks[11].flips == {2, 10} and lab.experiment is WORDS[0]
