"""The lesson on distance in any code, which is then only a list of codewords."""

from dataclasses import replace

from hamming_tui.engine import distance
from hamming_tui.engine.code import Code, mask_of
from hamming_tui.engine.convention import DEFAULT
from hamming_tui.picture import BitRow
from hamming_tui.text.phrases import counted, listing
from hamming_tui.tutor.lessons.lesson import Stage, measured, picks

_PAIR = ("1011001", "1101011")
_CODEWORDS = {"A": "000000", "B": "011110", "C": "101011", "D": "110111"}
_NAMES = {word: name for name, word in _CODEWORDS.items()}
_LIST = tuple(BitRow(f"word {name}", word) for name, word in _CODEWORDS.items())


def stages() -> tuple[Stage, ...]:
    made = (_comparing(), _least(), _detecting(), _correcting(), _from_distance(7), _to_distance(2))
    return tuple(replace(stage, setting="any code that is given as a list of codewords") for stage in made)


def _plain(length: int) -> Code:
    return Code(DEFAULT, length, [])


def _comparing() -> Stage:
    code, columns = _plain(len(_PAIR[0])), distance.differing_columns(*_PAIR)
    return Stage(
        kind="pick",
        text="The Hamming distance between two words is the number of positions in which they differ. To find it, "
        "write one word above the other.",
        task="Pick every position in which the two words differ.",
        hint="Look for the columns that have a 0 in one word and a 1 in the other.",
        praise=f"They differ in {len(columns)} positions, so their distance is {len(columns)}. Count the differences, "
        "not the ones.",
        code=code,
        word=_PAIR[1],
        solution=picks(code, columns),
        above=(BitRow("first", _PAIR[0]), BitRow("second", _PAIR[1])),
        label="",
    )


def _least() -> Stage:
    words = list(_NAMES)
    pair, least = distance.closest_pair(words), distance.least_distance(words)
    differing = mask_of(distance.differing_columns(*pair))
    with_pair_marked = [
        row._replace(marked=differing, mark_tone="accent") if row.bits in pair else row for row in _LIST
    ]
    return Stage(
        kind="number",
        text=f"A code is a list of allowed words, its codewords. This code has {len(words)}. Its minimum distance is "
        "the smallest distance between any two of them, so compare every pair.",
        task="What is the minimum distance of this code?",
        hint=f"A and B have distance {distance.distance(*words[:2])}. There are five more pairs. Start with B and D.",
        praise=f"{listing(_NAMES[word] for word in pair)} have distance {least}, and no two codewords are closer.",
        code=_plain(len(words[0])),
        word=words[0],
        solution=str(least),
        above=_LIST,
        above_after=tuple(with_pair_marked),
        label="",
    )


def _detecting() -> Stage:
    sent, other = distance.closest_pair(list(_NAMES))
    least = distance.distance(sent, other)
    return Stage(
        kind="flip",
        text=f"Codeword {_NAMES[sent]} is sent, and you play the noise. The receiver detects an error if the word "
        "that arrives is not in the list. Brackets show where each codeword differs from it.",
        task="Turn it into another codeword. Use as few flips as you can.",
        hint=f"Flip the bits that are in brackets in word {_NAMES[other]}.",
        praise=f"It takes {least} flips, so {counted(distance.detects(least), 'error')} or fewer are always detected. "
        "A code with minimum distance d detects d - 1 errors.",
        code=_plain(len(sent)),
        word=sent,
        solution=other,
        accepts=lambda work: work in _NAMES and distance.distance(work, sent) == least,
        above=_LIST,
        distances=True,
    )


def _correcting() -> Stage:
    sent = _CODEWORDS["C"]
    code = _plain(len(sent))
    received = code.flip(sent, 5)
    return Stage(
        kind="flip",
        text="This word arrived, and it is not in the list. A few errors are more likely than many, so the receiver "
        "chooses the nearest codeword.",
        task="Flip bits to turn the word into the nearest codeword.",
        hint="Compare it with each codeword. One of them differs in only one position.",
        praise=f"Word {_NAMES[sent]} was only 1 flip away. After one error, the codeword that was sent is still the "
        "nearest. So this code corrects 1 error.",
        code=code,
        word=received,
        solution=sent,
        above=_LIST,
        above_after=tuple(
            row._replace(remark=f"{row.remark} before the repair") for row in measured(code, _LIST, received)
        ),
    )


def _from_distance(least: int) -> Stage:
    most = distance.corrects(least)
    return Stage(
        kind="number",
        text=f"This code has two codewords, and their distance is {least}. Errors are corrected as long as the word "
        "stays nearer to the codeword that was sent than to the other one.",
        task="Up to how many errors does this code always correct?",
        hint=f"After 1 error in A, the word is 1 from A and {least - 1} from B. Now try 2 errors, then 3, then 4.",
        praise=f"After {most + 1} errors the other codeword is nearer. A code with minimum distance d corrects "
        f"(d - 1) / 2 errors, rounded down. Here that is {most}.",
        code=_plain(least),
        word="0" * least,
        solution=str(most),
        above=(BitRow("word A", "0" * least), BitRow("word B", "1" * least)),
        label="",
    )


def _to_distance(errors: int) -> Stage:
    needed = distance.distance_needed(corrects=errors)
    short = needed - 1
    return Stage(
        kind="number",
        text=f"These two codewords have distance {short}. After {errors} errors, the received word is equally near to "
        "both. The receiver cannot tell which one was sent.",
        task=f"What minimum distance does a code need to correct {errors} errors?",
        hint=f"The word is {errors} flips from the codeword that was sent. Any other must be further away than that.",
        praise=f"It needs 2 x {errors} + 1 = {needed}. To correct t errors, a code needs distance 2t + 1.",
        code=_plain(short),
        word="1" * errors + "0" * (short - errors),
        solution=str(needed),
        above=(BitRow("word A", "0" * short), BitRow("word B", "1" * short)),
        label="received",
    )
