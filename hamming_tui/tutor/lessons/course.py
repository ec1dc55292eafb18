"""The lessons, in order. They follow the learner's parity and numbering, and their figures come from the engine."""

from dataclasses import replace
from functools import lru_cache

from hamming_tui.engine.code import code_for_data
from hamming_tui.engine.convention import Convention
from hamming_tui.tutor.lab import SAMPLE_DATA
from hamming_tui.tutor.lessons import codewords, limits, matrices, method
from hamming_tui.tutor.lessons.lesson import Lesson


@lru_cache(maxsize=4)
def lessons(convention: Convention) -> tuple[Lesson, ...]:
    plain = Convention(convention.parity, convention.numbered_from)
    secded = replace(plain, secded=convention.secded if convention.has_overall else "last")
    small, byte = code_for_data(len(method.NIBBLE), plain), code_for_data(len(SAMPLE_DATA), plain)
    return (
        Lesson("parity", "One parity bit, and what it misses", method.one_parity_bit(plain)),
        Lesson("positions", "Parity bits at the powers of two", method.positions(byte)),
        Lesson("pattern", "Which bits each check covers", method.pattern(byte)),
        Lesson("encode", "Encoding a byte", method.encoding(byte)),
        Lesson("locate", "Finding the bad bit", method.locating(byte)),
        Lesson("binary", "The syndrome, and why adding works", method.binary(byte)),
        Lesson("distance", "Two errors, and distance 3", limits.two_errors(small)),
        Lesson("secded", "The overall bit, and distance 4", limits.secded(code_for_data(small.data_length, secded))),
        Lesson("size", "How many parity bits?", limits.size(small, byte)),
        Lesson("codewords", "The distance of any code", codewords.stages()),
        Lesson("matrices", "The matrices G and H", matrices.stages()),
    )
