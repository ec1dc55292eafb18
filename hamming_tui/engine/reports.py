"""The JSON answers of the tasks. These field names are promised to users."""

from hamming_tui.engine.bits import as_decimal, as_hex, as_letter
from hamming_tui.engine.code import Code, Decoding, parity_bits
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.naming import numbering_note


def encoding_report(code: Code, data: str) -> dict[str, object]:
    codeword = code.encode(data)
    return {"codeword": codeword, "data": data, "check_bits": code.check_bits(codeword)}


def decoding_report(code: Code, decoding: Decoding) -> dict[str, object]:
    failing = {*decoding.failing, *([code.overall.position] if code.overall and decoding.overall_fails else [])}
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
    return with_notes(report, code.note, numbering_note(code))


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
