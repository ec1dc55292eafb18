"""The JSON answers of the tasks. These field names are promised to users."""

from typing import NamedTuple

from hamming_tui.engine.bits import as_decimal, as_hex, as_letter
from hamming_tui.engine.code import Code, Decoding, parity_bits
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.naming import notation_note


class Line(NamedTuple):
    """A line of a report in words."""

    text: str
    label: str = ""
    """Stands before the text, in a margin."""
    is_heading: bool = False

    def __str__(self) -> str:
        return self.label + self.text


def labelled_lines(**values: object) -> list[Line]:
    """A line for each value that there is, after its name."""
    return [Line(str(value), f"{name.replace('_', ' '):12}") for name, value in values.items() if value is not None]


def encoding_report(code: Code, data: str) -> dict[str, object]:
    codeword = code.encode(data)
    check_bits = None if code.hides_data else code.check_bits(codeword)
    return with_notes({"codeword": codeword, "data": data, "check_bits": check_bits}, notation_note(code))


def decoding_report(code: Code, decoding: Decoding) -> dict[str, object]:
    failing = set(decoding.failing)
    if code.overall and decoding.overall_fails:
        failing.add(code.overall.position)
    results = {check: "1" if check.position in failing else "0" for check in code.checks}
    report: dict[str, object] = {
        "status": decoding.status,
        "position": decoding.position,
        "failing": list(decoding.failing),
        "codeword": decoding.codeword,
        "data": decoding.data,
        "syndrome": "".join(results[check] for check in code.syndrome_checks),
        "full_syndrome": "".join(results[check] for check in code.full_syndrome_checks),
        "syndrome_names": list(code.syndrome_names),
        **data_forms(decoding.data),
    }
    return with_notes(report, code.note, notation_note(code))


def with_notes(report: dict[str, object], *notes: object) -> dict[str, object]:
    """The report with those of the notes that have something to say, before any note that it has already."""
    note = " ".join(str(note) for note in (*notes, report.get("note")) if note)
    return report | {"note": note} if note else report


def data_forms(data: str | None) -> dict[str, object]:
    if not data:
        return {"data_hex": None, "data_decimal": None}
    forms: dict[str, object] = {"data_hex": as_hex(data), "data_decimal": as_decimal(data)}
    return forms | {"data_letter": letter} if (letter := as_letter(data)) else forms


def distance_report(least: int) -> dict[str, object]:
    from hamming_tui.engine.distance import corrects, detects  # `encode` starts sooner without the working.

    return {"distance": least, "detects": detects(least), "corrects": corrects(least)}


def size_report(data_bits: int, convention: Convention) -> dict[str, object]:
    count = parity_bits(data_bits, convention)
    return {"data_bits": data_bits, "parity_bits": count, "length": data_bits + count}
