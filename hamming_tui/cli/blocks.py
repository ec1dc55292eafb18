"""`encode` and `decode` with `--block`: a message of several words."""

import re
from collections.abc import Sequence

from hamming_tui.cli.answers import Report, labelled, with_steps, working_lines
from hamming_tui.cli.output import say, say_json
from hamming_tui.engine.bits import as_text
from hamming_tui.engine.blocks import data_blocks, word_blocks
from hamming_tui.engine.code import Code, code_for_data
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.naming import notation_note
from hamming_tui.engine.reports import data_forms, decoding_report, encoding_report
from hamming_tui.engine.working import decoding_steps, encoding_steps
from hamming_tui.text.phrases import counted

_WORST_FIRST = ("uncorrectable", "detected", "corrected", "ok")


def encode_blocks(data: str, block_bits: int, convention: Convention, explain: bool, as_json: bool) -> None:
    blocks = data_blocks(data, block_bits, convention)
    reports, lines = [], []
    for number, (code, block) in enumerate(blocks, 1):
        report, steps = encoding_report(code, block), encoding_steps(code, block) if explain else []
        reports.append(with_steps(report, steps))
        lines += [f"block {number:<6}{block} -> {report['codeword']}", *working_lines(steps)]
    words = [str(report["codeword"]) for report in reports]
    if as_json:
        say_json({"codeword": "".join(words), "data": data, "blocks": reports})
    else:
        say(
            f"{blocks[0][0]}, in {counted(len(blocks), 'block')}",
            *lines,
            *labelled(codewords=" ".join(words), note=_short_note(blocks)),
            *labelled(note=notation_note(blocks[0][0])),
        )


def decode_blocks(
    words: str,
    block_bits: int,
    convention: Convention,
    note: str | None,
    detect_only: bool,
    explain: bool,
    as_json: bool,
) -> bool:
    """Returns whether every block gave its data."""
    blocks = word_blocks(words, block_bits, convention)
    short = _short_note(blocks)
    if short and len(words) % block_bits == 0:
        short += " --block counts the data bits in a word, not all its bits."
    decodings = [code.decode(word, detect_only) for code, word in blocks]
    reports, lines = [], []
    for number, ((code, word), decoding) in enumerate(zip(blocks, decodings, strict=True), 1):
        steps = decoding_steps(code, word, detect_only) if explain else []
        reports.append(with_steps(decoding_report(code, decoding), steps))
        status = decoding.status if decoding.position is None else f"bit {decoding.position} corrected"
        outcome = status if decoding.data is None else f"{decoding.data}  {status}"
        lines += [f"block {number:<6}{word} -> {outcome}", *working_lines(steps)]
    whole = all(decoding.codeword is not None for decoding in decodings)
    data = "".join(decoding.data or "" for decoding in decodings) if whole else None
    report: Report = {
        "status": min((decoding.status for decoding in decodings), key=_WORST_FIRST.index),
        "codeword": "".join(decoding.codeword or "" for decoding in decodings) if whole else None,
        "data": data,
        **data_forms(data),
    }
    text = as_text(data, block_bits) if data else None
    if as_json:
        extras = {name: value for name, value in (("data_text", text), ("note", note)) if value}
        say_json(report | extras | {"blocks": reports})
    else:
        ending = labelled(data=data, in_hex=report["data_hex"], as_text=text, note=note or short)
        ending += labelled(note=notation_note(blocks[0][0]))
        say(f"{blocks[0][0]}, in {counted(len(blocks), 'block')}", *lines, *ending)
    return whole


def _short_note(blocks: Sequence[tuple[Code, str]]) -> str | None:
    first, last = blocks[0][0], blocks[-1][0]
    if last.length == first.length:
        return None
    return f"The last block is shorter than the others, so it uses the ({last.length},{last.data_length}) code."


def misfit_note(text: str, block_bits: int, convention: Convention) -> str | None:
    """A warning for the usual slip of giving --block the length of a word."""
    length = code_for_data(block_bits, convention).length
    if {len(group) for group in re.findall("[01]+", text)} != {block_bits} or block_bits in (4, 8):
        return None  # Any long word may be written in groups of 4 or 8.
    return (
        f"--block counts data bits, so this was cut into words of {length} bits. "
        f"If each group of {block_bits} is one word, give --block the number of data bits in it."
    )
