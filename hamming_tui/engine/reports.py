"""The JSON answers of the tasks. These field names are promised to users."""

from hamming_tui.engine.bits import as_decimal, as_hex, as_letter
from hamming_tui.engine.code import Code, Decoding, parity_bits
from hamming_tui.engine.convention import Convention


def encoding_report(code: Code, data: str) -> dict[str, object]:
    codeword = code.encode(data)
    return {"codeword": codeword, "data": data, "check_bits": code.check_bits(codeword)}


def decoding_report(code: Code, decoding: Decoding) -> dict[str, object]:
    report: dict[str, object] = {
        "status": decoding.status,
        "position": decoding.position,
        "failing": list(decoding.failing),
        "codeword": decoding.codeword,
        "data": decoding.data,
        "syndrome": "".join("1" if check.position in decoding.failing else "0" for check in code.syndrome_checks),
        **data_forms(decoding.data),
    }
    return report | {"note": code.note} if code.note else report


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
