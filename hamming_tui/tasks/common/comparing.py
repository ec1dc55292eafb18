"""What the questions on the distance between words share: their picture, their small steps and their skill."""

from collections.abc import Sequence
from functools import lru_cache

from hamming_tui.engine.code import Code, mask_of
from hamming_tui.engine.convention import DEFAULT
from hamming_tui.engine.distance import differing_columns, distance
from hamming_tui.engine.working import Step
from hamming_tui.picture import BitRow, Picture
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.prompts import DIGITS, Entry, GuidedStep, Prompt
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.forms.typed import read_count
from hamming_tui.text.phrases import shortened

_PROBES = ("counted-ones", "first-pair", "detects-for-corrects", "compared-as-numbers")
DISTANCE = Skill("distance", "Distances", 7, 0.25, 0.25, _PROBES, is_core=False)
MOST_RANDOM_WORDS = 16
MOST_ROWS = 8
"""Of a longer list, a picture shows only the two words that it compares."""
_MOST_PAIRS_ASKED = 6
_TRIES_FOR_A_WORD = 40

Rows = Sequence[tuple[str, str]]
"""Words, each after its label."""


@lru_cache(maxsize=16)
def columns(length: int) -> Code:
    """A code with no checks: only the columns, numbered from the left."""
    return Code(DEFAULT, length, [])


def words_picture(rows: Rows, pair: Sequence[str] = (), lit: bool = True) -> Picture | None:
    """The words one above another. If `lit`, the columns in which the `pair` differ are marked and counted."""
    labels = {word: label for label, word in reversed(rows)}
    if len(rows) > MOST_ROWS:
        rows = [(labels[word], word) for word in pair]
    if not rows:
        return None
    differing = differing_columns(*pair) if pair and lit else []
    mask, length = mask_of(differing), len(rows[0][1])
    drawn = [
        BitRow(label, word, mask if word in pair else 0, remark="◄" if word in pair and len(rows) > 2 else "")
        for label, word in rows
    ]
    if pair and lit:
        marks = "".join("x" if column in differing else " " for column in range(1, length + 1))
        drawn.append(BitRow("differ", marks, remark=f"distance {len(differing)}"))
    return Picture(columns(length), tuple(drawn), rows[0][1], roles=False, lit=mask)


def pair_questions(working: list[Step]) -> list[GuidedStep]:
    """A small question for each comparison, unless there are too many to ask."""
    pairs = [step for step in working if step.kind == "pair"]
    return [_ask_distance(step) for step in pairs] if 1 < len(pairs) <= _MOST_PAIRS_ASKED else []


def count_step(step: Step, question: str, right: int) -> GuidedStep:
    prompt = Prompt(f"count {step.title}", question, entry=Entry.BOX, keypad=DIGITS)
    return GuidedStep(step, prompt, lambda text: str(read_count(text)), str(right))


def _ask_distance(step: Step) -> GuidedStep:
    first, second = (shortened(word, 24) for word in step.compared)
    return count_step(step, f"In how many columns do {first} and {second} differ?", distance(*step.compared))


def draw_words(draws: Draws, length: int, count: int, apart: int) -> list[str]:
    """Words that are at least `apart` from each other, or as far apart as a few tries can bring them."""
    words = [draws.bits(length)]
    tries = 0
    while len(words) < count:
        word, tries = draws.bits(length), tries + 1
        if min(distance(word, other) for other in words) >= max(1, apart - tries // _TRIES_FOR_A_WORD):
            words.append(word)
    return words
