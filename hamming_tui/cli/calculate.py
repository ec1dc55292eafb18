"""`encode`, `decode` and `size`: the engine on the command line. Saved settings play no part."""

import sys
from typing import TYPE_CHECKING

import click

from hamming_tui.cli.answers import explain_option, labelled, say_answer
from hamming_tui.cli.options import (
    Flags,
    as_option,
    bits_option,
    convention_options,
    inferred_note,
    json_option,
    with_flags,
)
from hamming_tui.cli.output import NEGATIVE_FINDING
from hamming_tui.engine.bits import (
    MAX_BITS,
    bits_as_text_note,
    parse_bits,
    parse_message,
    parse_number,
    several_words_note,
)
from hamming_tui.engine.code import MAX_SIZE_QUESTION, code_for_data, code_for_word, fixed_code
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.engine.reports import decoding_report, encoding_report, size_report, with_notes
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted

if TYPE_CHECKING:
    from hamming_tui.engine.working import Step

block_option = click.option("--block", metavar="N", help="A message in blocks of N data bits, a word for each.")


@click.command()
@click.argument("data", nargs=-1, required=True)
@convention_options
@as_option
@bits_option
@block_option
@explain_option
@json_option
def encode(
    data: tuple[str, ...],
    flags: Flags,
    spelling: str,
    width: int | None,
    block: str | None,
    explain: bool,
    as_json: bool,
) -> None:
    """Turn data into a codeword.

    \b
    Examples:
      hamming-tui encode 10011010 --explain
      hamming-tui encode D --as ascii --numbered-from right
      hamming-tui encode 1001 --generator 1000110,0100101,0010011,0001111
      hamming-tui encode Hello --as utf8 --block 8
    """
    from hamming_tui.engine.literals import label_note

    text, convention = " ".join(data), with_flags(DEFAULT, flags, "encode")
    if block is not None:
        from hamming_tui.cli.blocks import encode_blocks

        encode_blocks(parse_message(text, spelling, width), _block_bits(block), convention, explain, as_json)
        return
    bits = parse_bits(text, spelling, width)
    note = several_words_note(text) if spelling == "bits" else None
    try:
        code = code_for_data(len(bits), convention)
    except InputError as error:
        raise _with_block_advice(error, note, len(bits), convention) from None
    report = with_notes(encoding_report(code, bits), note, label_note(text), inferred_note(convention, flags))
    steps: list[Step] = []
    if explain:
        from hamming_tui.engine.working import encoding_steps

        steps = encoding_steps(code, bits)
    lines = labelled(data=bits, check_bits=report["check_bits"], codeword=report["codeword"], note=report.get("note"))
    say_answer(report, str(code), steps, lines, as_json)


@click.command()
@click.argument("word", nargs=-1, required=True)
@convention_options
@as_option
@bits_option
@click.option("--stored", metavar="BITS", help="Check bits kept apart, as in memory. WORD is then the data alone.")
@block_option
@click.option("--detect-only", is_flag=True, help="Report an error without repairing it.")
@explain_option
@json_option
def decode(
    word: tuple[str, ...],
    flags: Flags,
    spelling: str,
    width: int | None,
    stored: str | None,
    block: str | None,
    detect_only: bool,
    explain: bool,
    as_json: bool,
) -> None:
    """Check a word, repair it and read its data.

    Exits 1 if a word has an error that is not repaired.

    \b
    Examples:
      hamming-tui decode 011100101110 --explain
      hamming-tui decode 0xE4F --json
      hamming-tui decode 1101010 --check-matrix 1101100,1011010,0111001
      hamming-tui decode 00111101 --stored 0111 --numbered-from right
      hamming-tui decode 0100111 0101010 --block 4
    """
    from hamming_tui.engine.literals import label_note
    from hamming_tui.engine.stored import stored_steps
    from hamming_tui.engine.working import conclusion, decoding_steps

    text, convention = " ".join(word), with_flags(DEFAULT, flags, "decode")
    note = bits_as_text_note(text, spelling)
    if block is not None:
        from hamming_tui.cli.blocks import decode_blocks, misfit_note

        if stored is not None:
            raise InputError("--stored is for one word at a time, so it does not go with --block.")
        bits, size = parse_message(text, spelling, width), _block_bits(block)
        note = misfit_note(text, size, convention) if spelling == "bits" else note
        if not decode_blocks(bits, size, convention, note, detect_only, explain, as_json):
            sys.exit(NEGATIVE_FINDING)
        return
    bits = parse_bits(text, spelling, width)
    note = several_words_note(text) if spelling == "bits" else note
    try:
        code = code_for_word(len(bits), convention) if stored is None else code_for_data(len(bits), convention)
    except InputError as error:
        raise _with_block_advice(error, note, len(bits), convention) from None
    if stored is None:
        received = bits
        steps = decoding_steps(code, bits, detect_only) if explain else []
    else:
        stored = parse_bits(stored)
        received = code.assemble(bits, stored)
        steps = stored_steps(code, bits, stored, detect_only) if explain else []
    decoding = code.decode(received, detect_only)
    report = with_notes(decoding_report(code, decoding), note, label_note(text), inferred_note(convention, flags))
    lines = labelled(
        received=received,
        syndrome=f"{code.book_syndrome(received)} ({code.syndrome_order})",
        status=f"{decoding.status}: {conclusion(code, decoding)}",
        codeword=decoding.codeword,
        data=decoding.data,
        in_hex=report["data_hex"],
        in_decimal=report["data_decimal"],
        as_a_letter=report.get("data_letter"),
        note=report.get("note"),
    )
    say_answer(report, str(code), steps, lines, as_json)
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

    count, convention = parse_number(data_bits, "DATA_BITS", 1, MAX_SIZE_QUESTION), with_flags(DEFAULT, flags)
    report = size_report(count, convention)
    line = f"{counted(count, 'data bit')} + {report['parity_bits']} parity bits = a word of {report['length']:,} bits"
    say_answer(report, f"Hamming code, {convention}", size_steps(count, convention) if explain else [], [line], as_json)


def _block_bits(text: str) -> int:
    return parse_number(text, "--block", 1, MAX_BITS)


def _with_block_advice(error: InputError, note: str | None, bits: int, convention: Convention) -> InputError:
    code = fixed_code(convention) if convention.checks else None
    if not note and code and any(bits > size and bits % size == 0 for size in (code.data_length, code.length)):
        note = f"For several words, add --block {code.data_length}."
    return InputError(f"{error} {note}") if note else error
