"""All about one code, as JSON and in words. The command `code` and the Lab both show this."""

from hamming_tui.engine import properties
from hamming_tui.engine.chance import Chances, chance_of_at_most, uncoded_chances, word_chances
from hamming_tui.engine.code import Code, positions_in
from hamming_tui.engine.distance import corrects, detects
from hamming_tui.engine.naming import notation_note
from hamming_tui.engine.reports import Line, distance_report, labelled_lines, with_notes
from hamming_tui.engine.working import coverage
from hamming_tui.text.phrases import counted, listing

LONGEST_TABULATED = 128
_INDENT = "  "


def code_report(code: Code, codewords: dict[str, str] | None = None, noise: float | None = None) -> dict[str, object]:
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
        "names": {str(position): code.roles[position] for position in sorted(code.positions)},
    }
    if codewords:
        report["codewords"] = list(codewords.values())
    if noise is not None:
        report |= word_chances(code, noise)._asdict()
        report["right_uncoded"] = uncoded_chances(code.data_length, noise).right
    return with_notes(report, _strength_note(code, noise), notation_note(code))


def describe_code(code: Code, width: int) -> list[list[Line]]:
    """Paragraphs of lines. A matrix that is wider than `width` is cut into bands of columns."""
    checks = [Line(coverage(code, check)) for check in code.checks]
    if code.length > LONGEST_TABULATED:
        too_large = f"The matrices and the syndrome table are shown for words of up to {LONGEST_TABULATED} bits."
        return [_summary(code), [Line(too_large)], checks]
    check_rows = [code.spell(check.mask) for check in code.full_syndrome_checks]
    odd = [Line("With odd parity, each check's bit is then inverted.", _INDENT)]
    after = odd if code.convention.parity == "odd" else []
    return [
        _summary(code),
        _matrix("Generator matrix G (the codeword is the data times G):", properties.generator(code), width) + after,
        _matrix("Check matrix H (the syndrome is H times the word):", check_rows, width) + after,
        _syndromes(code),
        checks,
    ]


def describe_codewords(codewords: dict[str, str]) -> list[Line]:
    return [
        Line("Codewords:", is_heading=True),
        *(Line(f"{data} -> {word}", _INDENT) for data, word in codewords.items()),
    ]


def describe_chances(code: Code, noise: float) -> list[Line]:
    chances, length, clean = word_chances(code, noise), code.length, f"{1 - noise:.12g}"
    formula, flips = f"{clean}^{length}", "no bit"
    if code.locates_errors:
        formula, flips = f"{formula} + {length} x {noise:g} x {clean}^{length - 1}", "at most one bit"
    return [
        Line(
            f"If each bit flips with chance {noise:g}, a word is delivered right when {flips} flips:", is_heading=True
        ),
        *labelled_lines(
            right=f"{formula} = {_near_one(chances)}",
            detected=f"{chances.detected:.6g} (an error is found but cannot be repaired)",
            wrong=f"{chances.wrong:.6g} (wrong data is delivered)",
            no_code=f"{clean}^{code.data_length} = {_near_one(uncoded_chances(code.data_length, noise))} is right",
            note=_strength_note(code, noise),
        ),
    ]


def _strength_note(code: Code, noise: float | None) -> str | None:
    """A book that gives a stronger code also expects a stronger decoder."""
    if code.convention.book and not code.locates_errors:
        return code.convention.book.weakness if noise is None else None
    most = corrects(properties.minimum_distance(code))
    if most == 1:
        return None
    if noise is None:
        return f"This code can correct {most} errors, but the trainer repairs only one in a word."
    chance = chance_of_at_most(most, code.length, noise)
    return f"The trainer repairs only one error. A decoder that repairs {most} is right with chance {chance:.6g}."


def _summary(code: Code) -> list[Line]:
    data, parity, least = code.data_length, len(code.checks), properties.minimum_distance(code)
    names = " ".join(code.roles[position] for position in code.positions)
    overhead = f"{parity / data:.1%} of the data, {parity / code.length:.1%} of the word"
    return [
        Line(str(code), is_heading=True),
        *labelled_lines(
            bits=names if code.length <= LONGEST_TABULATED else None,
            rate=f"{data}/{code.length} = {data / code.length:.3f}",
            overhead=f"{counted(parity, 'parity bit')}: {overhead}",
            distance=f"{least}: {_abilities(least)}",
            note=with_notes({}, _strength_note(code, None), notation_note(code)).get("note"),
        ),
    ]


def _abilities(least: int) -> str:
    if not corrects(least):
        return f"detects {counted(detects(least), 'error')}, and corrects none"
    correcting = f"corrects {counted(corrects(least), 'error')}"
    if least % 2 == 0:
        correcting += f" and detects {corrects(least) + 1}"
    return f"{correcting}; or detects {detects(least)} if it corrects none"


def _matrix(heading: str, rows: list[str], width: int) -> list[Line]:
    lines, length, room = [Line(heading, is_heading=True)], len(rows[0]), width - len(_INDENT)
    if 2 * length - 1 <= room:
        return lines + [Line(" ".join(row), _INDENT) for row in rows]
    if length <= room:
        return lines + [Line(row, _INDENT) for row in rows]
    band = max(8, room - room % 8)
    for start in range(0, length, band):
        lines.append(Line(f"Columns {start + 1} to {min(start + band, length)}, from the left:", _INDENT))
        lines += [Line(row[start : start + band], _INDENT) for row in rows]
    return lines


def _syndromes(code: Code) -> list[Line]:
    checks = code.book_syndrome_checks
    no_error = "0" * len(checks)
    causes: dict[str, list[str]] = {no_error: ["no error"]}
    for position in sorted(code.positions):
        syndrome = "".join("1" if check.covers(position) else "0" for check in checks)
        cause = f"bit {position} ({code.roles[position]})"
        if syndrome == no_error:
            cause += " if the overall check fails"
        causes.setdefault(syndrome, []).append(cause)
    lines = [Line(f"Syndromes ({code.syndrome_order}):", is_heading=True)]
    lines += [Line(listing(causes[syndrome], "or"), f"{_INDENT}{syndrome}  ") for syndrome in sorted(causes)]
    if code.overall:
        lines.append(Line("If the syndrome has a 1 but the overall check passes, there are two errors.", _INDENT))
    return lines


def _near_one(chances: Chances) -> str:
    """The chance of being right, without rounding it up to a false 1."""
    rest = chances.detected + chances.wrong
    return f"1 - {rest:.6g}" if 0 < rest < 1e-5 else f"{chances.right:.6g}"
