"""The JSON answers of the tasks. These field names are promised to users."""

from hamming_tui.engine.code import Code, Decoding, parity_bits
from hamming_tui.engine.convention import Convention


def encoding_report(code: Code, data: str) -> dict[str, object]:
    return {"codeword": code.encode(data), "data": data}


def decoding_report(code: Code, decoding: Decoding) -> dict[str, object]:
    report: dict[str, object] = {
        "status": decoding.status,
        "position": decoding.position,
        "failing": list(decoding.failing),
        "codeword": decoding.codeword,
        "data": decoding.data,
    }
    return report | {"note": code.note} if code.note else report


def size_report(data_bits: int, convention: Convention) -> dict[str, object]:
    count = parity_bits(data_bits, convention)
    return {"data_bits": data_bits, "parity_bits": count, "length": data_bits + count}
