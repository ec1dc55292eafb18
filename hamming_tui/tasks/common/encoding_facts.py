"""What is certain about a wrong encoding. A word cannot show whether its data was miscopied or put somewhere else."""

from hamming_tui.engine.code import Code
from hamming_tui.tasks.base.doubts import Doubts, Stage
from hamming_tui.tasks.common.word_exercise import DATA_REVERSED
from hamming_tui.text.phrases import capital, counted, named


def encoding_facts(code: Code, data: str, word: str) -> list[str]:
    right = code.encode(data)
    if len(word) != code.length:
        return [f"Your word has {counted(len(word), 'bit')}, but the codeword has {code.length}."]
    if code.data(word) == data:
        return ["Your data bits are right.", parity_fact(code, word, right)]
    data_fact, differing = _data_fact(code, data, word), _differing_parity_bits(code, word, right)
    if not differing:
        return [data_fact, parity_fact(code, word, right)]
    if _end_with(data, word):
        return [data_fact]  # The learner's parity bits may be anywhere, so they cannot be called wrong.
    unfitting = _differing_parity_bits(code, word, code.encode(code.data(word)))
    for_own_data = f"{_parity_bits_are(unfitting)} wrong" if unfitting else "your parity bits are right"
    return [
        data_fact,
        f"{capital(_parity_bits_are(differing))} not as in the codeword.",
        f"For the data in your word, {for_own_data}.",
    ]


def parity_fact(code: Code, word: str, right: str) -> str:
    wrong = _differing_parity_bits(code, word, right)
    return f"{capital(_parity_bits_are(wrong))} wrong." if wrong else "Your parity bits are right."


def has_one_miscopied_bit(code: Code, data: str, word: str) -> bool:
    """The parity bits may be those of the right data, or of the learner's."""
    if len(word) != code.length or len(_wrong_data_positions(code, data, word)) != 1:
        return False
    return not code.failing(word) or not _differing_parity_bits(code, word, code.encode(data))


def encoding_doubts(code: Code, data: str, word: str) -> Doubts:
    if len(word) != code.length:
        return Doubts(code, word, stage=Stage.SIZING)
    if code.data(word) != data:
        return Doubts(code, word, stage=Stage.PLACING, data=data)
    return Doubts(code, word, code.failing(word), Stage.ENCODING)


def _data_fact(code: Code, data: str, word: str) -> str:
    if end := _end_with(data, word):
        places = named("position", code.data_positions)
        differing = named("position", code.differences(word, code.encode(data)))
        return (
            f"The data stands whole at the {end} end of your word, but it belongs at {places}. "
            f"Your word differs from the codeword at {differing}."
        )
    if code.data(word) == data[::-1]:
        return DATA_REVERSED
    return f"Your word does not have the right data at {named('position', _wrong_data_positions(code, data, word))}."


def _end_with(data: str, word: str) -> str | None:
    """The end of the word at which the data stands in one piece, if there is one."""
    if word.startswith(data):
        return "left"
    return "right" if word.endswith(data) else None


def _wrong_data_positions(code: Code, data: str, word: str) -> list[int]:
    return [position for position in code.differences(word, code.encode(data)) if position not in code.check_at]


def _differing_parity_bits(code: Code, word: str, other: str) -> list[str]:
    differing = code.differences(word, other)
    return [code.roles[check.position] for check in code.checks if check.position in differing]


def _parity_bits_are(names: list[str]) -> str:
    return f"{named('parity bit', names)} {'is' if len(names) == 1 else 'are'}"
