import pytest

from hamming_tui import InputError
from hamming_tui.engine.blocks import data_blocks, word_blocks
from hamming_tui.engine.convention import all_conventions
from tests.support import reference
from tests.support.classics import DATA_FIRST


@pytest.mark.parametrize("convention", all_conventions(), ids=str)
def test_a_message_of_any_length_comes_back(convention):
    for length in range(1, 27):
        data = ("1101001" * 4)[:length]
        sent = [reference.encode(data[start : start + 12], convention) for start in range(0, length, 12)]
        assert [code.encode(block) for code, block in data_blocks(data, 12, convention)] == sent
        assert "".join(code.data(word) for code, word in word_blocks("".join(sent), 12, convention)) == data


@pytest.mark.parametrize(
    ("cut", "arguments", "message"),
    [
        (data_blocks, ("101101", 4, DATA_FIRST), "last block has 2"),
        (data_blocks, ("1" * 4097, 1), "4,097 blocks"),
        (data_blocks, ("1" * 99_000, 64), "limit is 100,000"),
        (word_blocks, ("1" * 9, 4), "word of 7 bits.*left has 2 bits"),
        (word_blocks, ("1" * 11, 4), "left has 4 bits"),
        (word_blocks, ("1" * 12, 4, DATA_FIRST), "left has 5 bits"),
    ],
)
def test_refusals(cut, arguments, message):
    with pytest.raises(InputError, match=message):
        cut(*arguments)
