"""How far apart some words are, as JSON and in words. The command `distance` and the Lab both show this."""

from typing import NamedTuple

from hamming_tui.engine import distance as distances
from hamming_tui.engine.reports import Line, distance_report, labelled_lines
from hamming_tui.engine.working import Step
from hamming_tui.text.phrases import counted, listing, shortened


class Comparison(NamedTuple):
    heading: str
    report: dict[str, object]
    lines: list[Line]
    steps: list[Step]


def compare(words: list[str], received: str | None = None, explain: bool = True) -> Comparison:
    """The least distance between the words, and those that are nearest to `received` if there is one."""
    distances.require_comparable(words, received)
    report: dict[str, object] = {}
    lines: list[Line] = []
    if len(words) > 1:
        pair = distances.closest_pair(words)
        least = distances.distance(*pair)
        between = f", between {listing(shortened(word, 32) for word in pair)}" if len(words) > 2 else ""
        report, lines = distance_report(least), labelled_lines(distance=f"{least}{between}") + ability_lines(least)
    if received is not None:
        best = distances.nearest(received, words)
        apart = distances.distance(received, best[0])
        report |= {"nearest": best, "nearest_distance": apart}
        lines += labelled_lines(nearest=f"{listing(best)}, at distance {apart} from {received}")
    steps = []
    if explain:
        steps = distances.distance_steps(words, "all") if received is None else distances.nearest_steps(received, words)
    return Comparison(f"{counted(len(words), 'word')} of {counted(len(words[0]), 'bit')}", report, lines, steps)


def ability_lines(least: int) -> list[Line]:
    detects, corrects = distances.detects(least), distances.corrects(least)
    condition = ", if it corrects none" if corrects else ""
    return labelled_lines(detects=counted(detects, "error") + condition, corrects=counted(corrects, "error"))
