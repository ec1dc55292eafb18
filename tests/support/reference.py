"""Hamming codes as they are done on paper, sharing no code with the engine. A word is a dict from position to bit."""

from itertools import count


def is_power(position):
    return position > 0 and position & (position - 1) == 0


def parity_bits(data_bits):
    return next(r for r in count(1) if 2**r >= data_bits + r + 1)


def positions(length, convention):
    rising = list(range(length) if convention.secded == "zero" else range(1, length + 1))
    return rising if convention.numbered_from == "left" else rising[::-1]


def overall_position(length, convention):
    return {"none": None, "zero": 0, "last": length}[convention.secded]


def data_positions(length, convention):
    return [p for p in positions(length, convention) if not is_power(p) and p != overall_position(length, convention)]


def read(word, convention):
    return dict(zip(positions(len(word), convention), map(int, word), strict=True))


def write(bits):
    return "".join(map(str, bits.values()))


def flip(word, convention, *flipped):
    return write({p: bit ^ (p in flipped) for p, bit in read(word, convention).items()})


def data_of(word, convention):
    bits = read(word, convention)
    return "".join(str(bits[p]) for p in data_positions(len(word), convention))


def checks(length, convention):
    return [p for p in range(1, length + (convention.secded == "none")) if is_power(p)]


def failing(word, convention):
    bits, overall = read(word, convention), overall_position(len(word), convention)
    return [
        check
        for check in checks(len(word), convention)
        if sum(bit for p, bit in bits.items() if p & check and p != overall) % 2 != (convention.parity == "odd")
    ]


def overall_fails(word, convention):
    return convention.secded != "none" and word.count("1") % 2 != (convention.parity == "odd")


def encode(data, convention, length=None):
    length = length or len(data) + parity_bits(len(data)) + (convention.secded != "none")
    bits = dict.fromkeys(positions(length, convention), 0)
    bits.update(zip(data_positions(length, convention), map(int, data), strict=True))
    word = flip(write(bits), convention, *failing(write(bits), convention))
    return flip(word, convention, overall_position(length, convention)) if overall_fails(word, convention) else word


def verdict(length, convention, syndrome, overall_failed):
    """ok, uncorrectable, or the bad bit's position."""
    if not syndrome:
        return overall_position(length, convention) if overall_failed else "ok"
    if convention.secded != "none" and not overall_failed:
        return "uncorrectable"
    return syndrome if syndrome <= length - (convention.secded != "none") else "uncorrectable"


def decode(word, convention):
    return verdict(len(word), convention, sum(failing(word, convention)), overall_fails(word, convention))
