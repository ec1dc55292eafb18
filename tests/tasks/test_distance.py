import pytest

from hamming_tui import InputError
from hamming_tui.engine.code import positions_in
from tests.support.questions import attempted, exercise_of, outcome, rows

TWO = "distance: [110100, 011101]"
FOUR = "distance: [000000, 111111, 000111, 101100]"


@pytest.mark.parametrize(
    ("keys", "answer", "expected"),
    [
        (TWO, "3", (1, None)),
        (TWO, "d = three", (1, None)),
        (TWO, "1", (0, "counted-ones")),
        ("distance: 0x9 0x6", "4 bits", (1, None)),
        ("distance: [1, 4], as: decimal", "2", (1, None)),
        (FOUR, "3", (1, None)),
        (FOUR, "6", (0.25, "first-pair")),
        (f"{FOUR}, ask: detects", "2 errors", (1, None)),
        (f"{FOUR}, ask: corrects", "1", (1, None)),
        (f"{FOUR}, ask: corrects", "2", (0.5, "detects-for-corrects")),
    ],
)
def test_answers_and_their_marks(keys, answer, expected):
    assert outcome(keys, answer) == expected


def test_the_differing_columns_are_lit_only_once_help_or_the_answer_is_in():
    assert attempted(TWO).picture.lit == 0
    picture = attempted(TWO, "2").picture
    assert (positions_in(picture.lit), rows(picture)["differ"]) == ([1, 3, 6], "x x  x")


def test_the_guided_level_asks_for_the_columns_first():
    attempt = attempted(TWO, level="guided")
    assert not attempt.reply("1, 3").right
    assert attempt.prompt.name == "distance"


def test_what_is_asked_is_part_of_the_saved_key():
    assert len({exercise_of(f"{FOUR}, ask: {ask}").key for ask in ("distance", "detects", "corrects")}) == 3


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("distance: [101, 1011]", "[Ww]ord 2"),
        ("distance: 101", "at least two"),
        (f"{TWO}, ask: fixes", "'ask' must be"),
        ("encode: 1011, ask: corrects", "'ask' does not go with 'encode'"),
        ("random: distance, length: 2, words: 5", "only 4 different words"),
    ],
)
def test_faults_in_a_file_are_named(keys, message):
    with pytest.raises(InputError, match=message):
        exercise_of(keys)
