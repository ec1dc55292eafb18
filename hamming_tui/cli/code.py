"""`code`: all about one code."""

import re

import click

from hamming_tui.cli.answers import labelled
from hamming_tui.cli.options import Flags, convention_options, json_option, with_flags
from hamming_tui.cli.output import say, say_json
from hamming_tui.engine import properties
from hamming_tui.engine.bits import MAX_BITS, parse_number
from hamming_tui.engine.chance import Chances, chance_of_at_most, parse_chance, uncoded_chances, word_chances
from hamming_tui.engine.code import Code, code_for_data, fixed_code, positions_in
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.engine.distance import corrects, detects
from hamming_tui.engine.reports import distance_report
from hamming_tui.engine.working import coverage
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing

_USUAL_DATA_BITS = 4
_LONGEST_PRINTED = 80


@click.command()
@click.argument("size", nargs=-1, metavar="[DATA_BITS]")
@convention_options
@click.option("--codewords", "list_codewords", is_flag=True, help="List every codeword, up to 12 data bits.")
@click.option("--noise", metavar="P", help="The chance that a word is delivered right if each bit flips with chance P.")
@json_option
def code(size: tuple[str, ...], flags: Flags, list_codewords: bool, noise: str | None, as_json: bool) -> None:
    """Describe a code: its checks, both matrices and its syndromes.

    DATA_BITS is 4, or what your equations or matrix carry. You can also write a name such as 15,11.

    \b
    Examples:
      hamming-tui code
      hamming-tui code 11 --noise 0.01
      hamming-tui code --check-matrix 1101100,1011010,0111001 --codewords
    """
    chosen = _chosen_code(" ".join(size), with_flags(DEFAULT, flags))
    codewords = properties.codewords(chosen) if list_codewords else None
    chance = None if noise is None else parse_chance(noise)
    if as_json:
        say_json(_report(chosen, codewords, chance))
        return
    parts = [_summary(chosen), [coverage(chosen, check) for check in chosen.checks], *_tables(chosen)]
    if codewords:
        parts.append(["Codewords:", *(f"  {data} -> {word}" for data, word in codewords.items())])
    if chance is not None:
        parts.append(_chances(chosen, chance))
    say("\n\n".join("\n".join(lines) for lines in parts))


def _chosen_code(size: str, convention: Convention) -> Code:
    if not size:
        return fixed_code(convention) or code_for_data(_USUAL_DATA_BITS, convention)
    name = re.fullmatch(r"[([]? ?([0-9]{1,4})[, ]+([0-9]{1,4}) ?[])]?", size)
    if not name or int(name[1]) <= int(name[2]) or name[2].startswith("0"):
        return code_for_data(parse_number(size, "DATA_BITS", 1, MAX_BITS), convention)
    found = code_for_data(int(name[2]), convention)
    if found.length != int(name[1]):
        advice = " For one more, add --secded last." * (found.length + 1 == int(name[1]) and not found.overall)
        raise InputError(f"With {name[2]} data bits, a word has {found.length} bits, not {name[1]}.{advice}")
    return found


def _report(code: Code, codewords: dict[str, str] | None, noise: float | None) -> dict[str, object]:
    report: dict[str, object] = {
        "length": code.length,
        "data_bits": code.data_length,
        "parity_bits": len(code.checks),
        "rate": code.data_length / code.length,
        **distance_report(properties.minimum_distance(code)),
        "generator": properties.generator(code),
        "check_matrix": properties.check_matrix(code),
        "covers": {str(check.position): positions_in(check.mask) for check in code.checks},
        "syndromes": properties.syndrome_table(code),
    }
    if codewords:
        report["codewords"] = list(codewords.values())
    if noise is not None:
        report |= word_chances(code, noise)._asdict()
        report["right_uncoded"] = uncoded_chances(code.data_length, noise).right
    return report | {"note": note} if (note := _note(code, noise)) else report


def _note(code: Code, noise: float | None) -> str | None:
    """A book that gives a stronger code also expects a stronger decoder."""
    if (most := corrects(properties.minimum_distance(code))) == 1:
        return None
    if noise is None:
        return f"This code can correct {most} errors, but the trainer repairs only one in a word."
    chance = chance_of_at_most(most, code.length, noise)
    return f"The trainer repairs only one error. A decoder that repairs {most} is right with chance {chance:.6g}."


def _summary(code: Code) -> list[str]:
    data, parity, least = code.data_length, len(code.checks), properties.minimum_distance(code)
    also = f" and detects {corrects(least) + 1}" * (least % 2 == 0)
    abilities = f"corrects {counted(corrects(least), 'error')}{also}; or detects {detects(least)} if it corrects none"
    return [
        str(code),
        *labelled(
            bits=" ".join(code.roles[p] for p in code.positions) if code.length <= _LONGEST_PRINTED else None,
            rate=f"{data}/{code.length} = {data / code.length:.3f}",
            overhead=f"{parity} parity bits: {parity / data:.1%} of the data, {parity / code.length:.1%} of the word",
            distance=f"{least}: {abilities}",
            note=_note(code, None),
        ),
    ]


def _tables(code: Code) -> list[list[str]]:
    if code.length > _LONGEST_PRINTED:
        return [["The matrices and the syndrome table are too large to print. --json gives them."]]
    odd = ["  With odd parity, each check's bit is then inverted."] * (code.convention.parity == "odd")
    order = listing(check.label for check in code.syndrome_checks)
    bits = {position: f"bit {position} ({code.roles[position]})" for position in code.positions}
    intact = f"no error, or {bits[code.overall.position]} if the overall check fails" if code.overall else "no error"
    table = {"0" * len(code.inner_checks): intact} | {s: bits[p] for s, p in properties.syndrome_table(code).items()}
    double = ["  If the syndrome has a 1 but the overall check passes, there are two errors."] * bool(code.overall)
    return [
        ["Generator matrix G (the codeword is the data times G):", *_matrix(properties.generator(code)), *odd],
        ["Check matrix H (the syndrome is H times the word):", *_matrix(properties.check_matrix(code)), *odd],
        [f"Syndromes (checks {order}):", *(f"  {key}  {table[key]}" for key in sorted(table)), *double],
    ]


def _matrix(rows: list[str]) -> list[str]:
    return [f"  {' '.join(row) if 2 * len(row) < _LONGEST_PRINTED else row}" for row in rows]


def _chances(code: Code, noise: float) -> list[str]:
    chances, length, clean = word_chances(code, noise), code.length, f"{1 - noise:.12g}"
    formula = f"{clean}^{length} + {length} x {noise:g} x {clean}^{length - 1}"
    return [
        f"If each bit flips with chance {noise:g}, a word is delivered right when at most one bit flips:",
        *labelled(
            right=f"{formula} = {_near_one(chances)}",
            detected=f"{chances.detected:.6g} (an error is found but cannot be repaired)",
            wrong=f"{chances.wrong:.6g} (wrong data is delivered)",
            no_code=f"{clean}^{code.data_length} = {_near_one(uncoded_chances(code.data_length, noise))} is right",
            note=_note(code, noise),
        ),
    ]


def _near_one(chances: Chances) -> str:
    """The chance of being right, without rounding it up to a false 1."""
    rest = chances.detected + chances.wrong
    return f"1 - {rest:.6g}" if 0 < rest < 1e-5 else f"{chances.right:.6g}"
