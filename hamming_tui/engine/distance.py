"""The Hamming distance between words of any code, what follows from it, and the working."""

import re
from collections.abc import Sequence
from itertools import combinations

from hamming_tui.engine.bits import OtherSpelling, parse_bits, several_words_note
from hamming_tui.engine.code import mask_of
from hamming_tui.engine.rows import require_equal_lengths, split_rows
from hamming_tui.engine.working import Step
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing, named, shortened

MAX_WORDS = 1024
_MOST_COMPARISONS_SHOWN = 16


def parse_words(texts: str | Sequence[str], spelling: str = "bits", width: int | None = None) -> list[str]:
    """Words in one text with commas, spaces or lines between them, or in a list of texts with a word each.

    >>> parse_words("{000, 0 1 1}"), parse_words(["0x9", "0b0110"]), parse_words("1 4", "decimal")
    (['000', '011'], ['1001', '0110'], ['001', '100'])
    """
    if not isinstance(texts, str):
        pieces = list(texts)
    elif spelling == "bits":
        pieces = split_rows(texts)
    else:
        pieces = texts.replace(",", " ").split()
    _require_few_enough(len(pieces))
    words = []
    for number, piece in enumerate(pieces, 1):
        try:
            words.append(parse_bits(piece, spelling, width))
        except OtherSpelling as error:
            raise OtherSpelling(f"Word {number}: {error.fault}", error.advice, error.spelling) from None
        except InputError as error:
            raise InputError(f"Word {number}: {error}") from None
    longest = max(map(len, words), default=0)
    return [word.zfill(longest) for word in words] if spelling == "decimal" else words


def is_list_of_words(text: str) -> bool:
    """Whether pasted text holds several words of one length, rather than one word in groups or a titled matrix.

    >>> is_list_of_words("0111, 0010"), is_list_of_words("0111 0010"), is_list_of_words("G = 101, 011")
    (True, False, False)
    """
    if not several_words_note(text) or re.match(r"\s*[GH]\b", text):
        return False
    try:
        require_comparable(parse_words(text))
    except InputError:
        return False
    return True


def require_comparable(words: Sequence[str], received: str | None = None) -> None:
    """Refuses words that cannot be compared with each other, or with `received` if there is one."""
    if len(words) < (2 if received is None else 1):
        raise InputError("A distance is between two words. Give at least two, such as 1011, 1101.")
    _require_few_enough(len(words))
    require_equal_lengths(list(words), "word")
    if received is not None and len(received) != len(words[0]):
        raise InputError(
            f"{shortened(received, 40)} has {counted(len(received), 'bit')}, but the codewords have {len(words[0]):,}."
        )


def differing_columns(first: str, second: str) -> list[int]:
    """Columns are counted from 1 at the left."""
    return [column for column, (one, other) in enumerate(zip(first, second, strict=True), 1) if one != other]


def distance(first: str, second: str) -> int:
    return len(differing_columns(first, second))


def is_unrelated(bits: str, other: str, least: int) -> bool:
    """Whether `bits` differ from `other` in at least so many places, and are not it reversed, inverted or given up on.

    >>> is_unrelated("10110100", "10011010", 3), is_unrelated("01011001", "10011010", 3)
    (True, False)
    """
    if len(bits) != len(other) or len(set(bits)) < 2 or bits == other[::-1]:
        return False
    return least <= distance(bits, other) < len(bits)


def closest_pair(words: Sequence[str]) -> tuple[str, str]:
    """The first of the pairs that are least far apart."""
    values = [int(word, 2) for word in words]
    pairs = combinations(range(len(words)), 2)
    first, second = min(pairs, key=lambda pair: (values[pair[0]] ^ values[pair[1]]).bit_count())
    return words[first], words[second]


def least_distance(words: Sequence[str]) -> int:
    return distance(*closest_pair(words))


def nearest(received: str, codewords: Sequence[str]) -> list[str]:
    """Every codeword at the least distance from `received`, in the order given."""
    distances = {word: distance(received, word) for word in codewords}
    least = min(distances.values())
    return [word for word, apart in distances.items() if apart == least]


def detects(least: int) -> int:
    """The most errors that a code with this minimum distance always detects, if it corrects none."""
    return max(least - 1, 0)


def corrects(least: int) -> int:
    return detects(least) // 2


def distance_needed(corrects: int = 0, detects: int = 0) -> int:
    """The minimum distance that does both at once.

    >>> distance_needed(corrects=2), distance_needed(detects=2), distance_needed(corrects=1, detects=2)
    (5, 3, 4)
    """
    return corrects + max(corrects, detects) + 1


def distance_steps(words: Sequence[str], ask: str = "distance") -> list[Step]:
    """The working as far as `ask`: distance, detects, corrects, or all. The last step gives the answer."""
    pair = closest_pair(words)
    least = distance(*pair)
    if len(words) == 2:
        rule = "Write one word above the other. The distance is the number of columns in which they differ."
        steps = [
            Step("rule", "The rule", rule, compared=pair),
            _comparing("columns", "Compare the columns", f"They differ in {_columns(*pair)}.", pair),
            _comparing("distance", "Count them", f"That is {counted(least, 'column')}: the distance is {least}.", pair),
        ]
    else:
        count = len(words) * (len(words) - 1) // 2
        rule = (
            "The distance between two words is the number of columns in which they differ. The minimum distance is "
            f"the smallest distance between any two words, so compare all {count:,} pairs."
        )
        if count <= _MOST_COMPARISONS_SHOWN:
            comparisons = [_pair_step(f"Pair {number}", two) for number, two in enumerate(combinations(words, 2), 1)]
        else:
            comparisons = [_pair_step("The closest pair", pair)]
        result = f"No two words are closer than {_both(pair)}, so the minimum distance is {least}."
        steps = [
            Step("rule", "The rule", rule),
            *comparisons,
            _comparing("distance", "Take the smallest", result, pair),
        ]
    abilities = [step for step in ability_steps(least) if ask in (step.kind, "all")]
    return steps + [_comparing(step.kind, step.title, step.text, pair) for step in abilities]


def ability_steps(least: int) -> list[Step]:
    """What a minimum distance detects, and what it corrects."""
    return [
        Step("detects", "Errors detected", _detecting(least)),
        Step("corrects", "Errors corrected", _correcting(least)),
    ]


def nearest_steps(received: str, codewords: Sequence[str]) -> list[Step]:
    best = nearest(received, codewords)
    least = distance(received, best[0])
    rule = (
        "Few errors are more likely than many. So count the columns in which each codeword differs from the "
        "received word, and choose the codeword with the fewest."
    )
    shown = codewords if len(codewords) <= _MOST_COMPARISONS_SHOWN else best[:_MOST_COMPARISONS_SHOWN]
    if len(best) == 1:
        result = f"The smallest distance is {least}, so the nearest codeword is {best[0]}."
    else:
        result = (
            f"The smallest distance is {least}. {listing(best)} are equally near, so any of them may have been sent."
        )
    return [
        Step("rule", "The rule", rule),
        *(_pair_step(f"Codeword {codewords.index(word) + 1}", (received, word)) for word in shown),
        _comparing("nearest", "Take the nearest", result, (received, best[0])),
    ]


def needed_steps(corrects: int = 0, detects: int = 0) -> list[Step]:
    """The working for `distance_needed`."""
    needed = distance_needed(corrects, detects)
    if not corrects:
        rule = "To detect s errors, s flips must never turn one codeword into another. So the distance must be s + 1."
        result = f"{detects} + 1 = {needed}."
    elif detects <= corrects:
        rule = (
            "To correct t errors, a word with t flips must still be nearer to its own codeword than to any other. "
            "So the distance must be 2t + 1."
        )
        result = f"2 x {corrects} + 1 = {needed}."
    else:
        rule = (
            "To correct t errors and also detect s, a word with s flips must stay more than t flips away from every "
            "other codeword. So the distance must be t + s + 1."
        )
        result = f"{corrects} + {detects} + 1 = {needed}."
    return [Step("rule", "The rule", rule), Step("distance", "The distance needed", result)]


def _require_few_enough(count: int) -> None:
    if count > MAX_WORDS:
        raise InputError(f"That is {count:,} words; the limit is {MAX_WORDS:,}.")


def _comparing(kind: str, title: str, text: str, pair: tuple[str, str]) -> Step:
    return Step(kind, title, text, lit=mask_of(differing_columns(*pair)), compared=pair)


def _pair_step(title: str, pair: tuple[str, str]) -> Step:
    return _comparing("pair", title, f"{_both(pair)} differ in {_columns(*pair)}: distance {distance(*pair)}.", pair)


def _both(pair: tuple[str, str]) -> str:
    return listing(shortened(word, 32) for word in pair)


def _columns(first: str, second: str) -> str:
    columns = differing_columns(first, second)
    return named("column", columns) if columns else "no column"


def _detecting(least: int) -> str:
    if not least:
        return "Two of the words are the same, so this code detects no errors."
    return (
        f"It takes {counted(least, 'flip')} to turn one codeword into another. Fewer flips are always noticed, "
        f"so the code detects {least} - 1 = {counted(detects(least), 'error')}."
    )


def _correcting(least: int) -> str:
    if not least:
        return "Two of the words are the same, so this code corrects no errors."
    return (
        "A damaged word must stay nearer to its own codeword than to any other. "
        f"So the code corrects ({least} - 1) / 2, rounded down: {counted(corrects(least), 'error')}."
    )
