"""`distance`: how far apart words are, and what follows from that."""

import click

from hamming_tui.cli.answers import explain_option, labelled, say_answer
from hamming_tui.cli.options import as_option, bits_option, json_option
from hamming_tui.engine import distance as distances
from hamming_tui.engine.bits import parse_bits, parse_number
from hamming_tui.engine.comparison import ability_lines, compare
from hamming_tui.engine.reports import distance_report
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing

_MOST_ERRORS = 10**9


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option("--nearest", "received", metavar="WORD", help="Find the listed words that are nearest to this one.")
@click.option("--corrects", metavar="T", help="With no words: the distance needed to correct T errors.")
@click.option("--detects", metavar="S", help="With no words: the distance needed to detect S errors.")
@click.option("--minimum", metavar="D", help="With no words: what a minimum distance of D detects and corrects.")
@as_option
@bits_option
@explain_option
@json_option
def distance(
    words: tuple[str, ...],
    received: str | None,
    corrects: str | None,
    detects: str | None,
    minimum: str | None,
    spelling: str,
    width: int | None,
    explain: bool,
    as_json: bool,
) -> None:
    """Find the Hamming distance, and what it detects and corrects.

    \b
    Examples:
      hamming-tui distance 1100101 1010011 --explain
      hamming-tui distance 00000 01011 10101 11110 --nearest 01111
      hamming-tui distance --corrects 1 --detects 2
      hamming-tui distance --minimum 5
    """
    has_words, has_aims = bool(words) or received is not None, corrects is not None or detects is not None
    if [has_words, has_aims, minimum is not None].count(True) != 1:
        raise InputError("Give one of these: two or more words; or --corrects and --detects; or --minimum.")
    if minimum is not None:
        least = parse_number(minimum, "--minimum", 1, _MOST_ERRORS)
        steps = distances.ability_steps(least) if explain else []
        lines = [str(line) for line in ability_lines(least)]
        say_answer(distance_report(least), f"A code with minimum distance {least}", steps, lines, as_json)
    elif has_aims:
        _needed(corrects, detects, explain, as_json)
    else:
        # In "0111 0010, 1100 0011" without quotes, the commas part the words; otherwise each argument is one.
        joiner = " " if any(word.endswith(",") for word in words) else "\n"
        texts = joiner.join(words) if spelling in ("bits", "decimal") else words
        listed = distances.parse_words(texts, spelling, width)
        if received is not None:
            received = parse_bits(received, spelling, len(listed[0]) if listed and spelling == "decimal" else width)
        found = compare(listed, received, explain)
        say_answer(found.report, found.heading, found.steps, [str(line) for line in found.lines], as_json)


def _needed(corrects: str | None, detects: str | None, explain: bool, as_json: bool) -> None:
    to_correct = parse_number(corrects or "0", "--corrects", 0, _MOST_ERRORS)
    to_detect = parse_number(detects or "0", "--detects", 0, _MOST_ERRORS)
    aims = []
    if corrects is not None:
        aims.append(f"correct {counted(to_correct, 'error')}")
    if detects is not None:
        aims.append(f"detect {counted(to_detect, 'error')}")
    needed = distances.distance_needed(to_correct, to_detect)
    steps = distances.needed_steps(to_correct, to_detect) if explain else []
    say_answer({"distance": needed}, f"To {listing(aims)}, a code needs:", steps, labelled(distance=needed), as_json)
