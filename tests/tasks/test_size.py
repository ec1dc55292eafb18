import pytest

from tests.support.questions import attempted, exercise_of


def test_the_guided_level_tries_values_of_r_until_one_is_enough():
    attempt, asked = attempted("size: 12", level="guided"), []
    while attempt.asking:
        asked.append((attempt.prompt.spoken, attempt.reply("no").right))
    assert asked == [
        ("Try r = 3 parity bits. Is 2^3 at least 12 + 3 + 1?", True),
        ("Try r = 4 parity bits. Is 2^4 at least 12 + 4 + 1?", True),
        ("Try r = 5 parity bits. Is 2^5 at least 12 + 5 + 1?", False),
    ]


@pytest.mark.parametrize(("edge", "sizes"), [("just-fits", [4, 11, 26]), ("just-too-many", [2, 5, 12, 27])])
def test_both_sides_of_each_boundary_are_known(edge, sizes):
    assert [size for size in range(2, 40) if edge in exercise_of(f"size: {size}").probes] == sizes
