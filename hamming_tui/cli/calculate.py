"""`encode`, `decode`, `size` and `identify`: the engine on the command line. Saved settings play no part."""

import sys
from typing import TYPE_CHECKING

import click

from hamming_tui.cli.options import Flags, as_option, bits_option, checks_option, convention_options, json_option
from hamming_tui.cli.output import NEGATIVE_FINDING, say, say_json
from hamming_tui.engine.bits import parse_bits, parse_number
from hamming_tui.engine.code import MAX_SIZE_QUESTION, code_for_data, code_for_word
from hamming_tui.engine.convention import CHOICES, Convention
from hamming_tui.engine.reports import decoding_report, encoding_report, size_report
from hamming_tui.text.phrases import counted

if TYPE_CHECKING:
    from hamming_tui.engine.working import Step

explain_option = click.option("--explain", is_flag=True, help="Show the working, step by step.")


@click.command()
@click.argument("data", nargs=-1, required=True)
@convention_options
@as_option
@bits_option
@explain_option
@json_option
def encode(data: tuple[str, ...], flags: Flags, spelling: str, width: int | None, explain: bool, as_json: bool) -> None:
    """Turn data into a codeword.

    \b
    Examples:
      hamming-tui encode 10011010 --explain
      hamming-tui encode D --as ascii --numbered-from right
    """
    bits = parse_bits(" ".join(data), spelling, width)
    code = code_for_data(len(bits), Convention(**flags))
    report = encoding_report(code, bits)
    steps: list[Step] = []
    if explain:
        from hamming_tui.engine.working import encoding_steps

        steps = encoding_steps(code, bits)
    _print(report, str(code), steps, [f"data      {bits}", f"codeword  {report['codeword']}"], as_json)


@click.command()
@click.argument("word", nargs=-1, required=True)
@convention_options
@as_option
@bits_option
@click.option("--detect-only", is_flag=True, help="Report an error without repairing it.")
@explain_option
@json_option
def decode(
    word: tuple[str, ...],
    flags: Flags,
    spelling: str,
    width: int | None,
    detect_only: bool,
    explain: bool,
    as_json: bool,
) -> None:
    """Check a word, repair it and read its data.

    Exits 1 if the word has an error that is not repaired.

    \b
    Examples:
      hamming-tui decode 011100101110 --explain
      hamming-tui decode 0xE4F --json
    """
    from hamming_tui.engine.working import conclusion, decoding_steps

    bits = parse_bits(" ".join(word), spelling, width)
    code = code_for_word(len(bits), Convention(**flags))
    decoding = code.decode(bits, detect_only)
    lines = [f"received  {bits}", f"status    {decoding.status}: {conclusion(code, decoding)}"]
    if decoding.codeword is not None:
        lines += [f"codeword  {decoding.codeword}", f"data      {decoding.data}"]
    if code.note:
        lines.append(f"note      {code.note}")
    steps = decoding_steps(code, bits, detect_only) if explain else []
    _print(decoding_report(code, decoding), str(code), steps, lines, as_json)
    if decoding.codeword is None:
        sys.exit(NEGATIVE_FINDING)


@click.command()
@click.argument("data_bits")
@convention_options
@explain_option
@json_option
def size(data_bits: str, flags: Flags, explain: bool, as_json: bool) -> None:
    """Count the parity bits that some data bits need.

    \b
    Example:
      hamming-tui size 64 --secded last
    """
    from hamming_tui.engine.working import size_steps

    count, convention = parse_number(data_bits, "DATA_BITS", 1, MAX_SIZE_QUESTION), Convention(**flags)
    report = size_report(count, convention)
    line = f"{counted(count, 'data bit')} + {report['parity_bits']} parity bits = a word of {report['length']:,} bits"
    _print(report, f"Hamming code, {convention}", size_steps(count, convention) if explain else [], [line], as_json)


@click.command()
@click.argument("data")
@click.argument("codeword")
@checks_option
@as_option
@bits_option
@json_option
def identify(data: str, codeword: str, checks: str | None, spelling: str, width: int | None, as_json: bool) -> None:
    """Find your course's convention from a worked example.

    Exits 1 if none fits, and shows the nearest.

    \b
    Example:
      hamming-tui identify 01010101 010100101111
    """
    from hamming_tui.engine.identify import identify as search

    found = search(parse_bits(data, spelling, width), parse_bits(codeword), checks)
    if as_json:
        nearest = [
            {**_settings(near.convention), "codeword": near.codeword, "differences": near.differences}
            for near in found.nearest
        ]
        say_json({"conventions": [_settings(convention) for convention in found.fits], "nearest": nearest})
    else:
        say(*found.explain(), *(f"Flags: {fit.flags() or 'none (the default)'}" for fit in found.fits))
    if not found.fits:
        sys.exit(NEGATIVE_FINDING)


def _settings(convention: Convention) -> dict[str, str]:
    return {name: getattr(convention, name) for name in CHOICES}


def _print(report: dict[str, object], heading: str, steps: "list[Step]", lines: list[str], as_json: bool) -> None:
    if as_json:
        say_json(report | ({"steps": [{"title": step.title, "text": step.text} for step in steps]} if steps else {}))
        return
    working = [f"{number}. {step.title}. {step.text}" for number, step in enumerate(steps, 1)]
    say(heading, *(["", *working, ""] if working else []), *lines)
