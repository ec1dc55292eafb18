"""Find a course's convention from one of its worked examples."""

from contextlib import suppress
from dataclasses import dataclass

from hamming_tui.engine.code import code_for_data, parity_bits
from hamming_tui.engine.convention import Convention, all_conventions
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, named, shortened


@dataclass(frozen=True)
class Candidate:
    """What one convention makes of the data, and the positions at which the example differs."""

    convention: Convention
    codeword: str
    differences: tuple[int, ...]


@dataclass(frozen=True)
class Identification:
    data: str
    codeword: str
    fits: tuple[Convention, ...]
    nearest: tuple[Candidate, ...]
    """Empty when something fits."""

    def explain(self) -> list[str]:
        if len(self.fits) == 1:
            return [f"One convention gives this example: {self.fits[0]}."]
        if self.fits:
            heading = f"{len(self.fits)} conventions give this example. Another example may tell them apart."
            return [heading, *(f"- {convention}" for convention in self.fits)]
        if not self.nearest:
            length = len(self.data) + parity_bits(len(self.data))
            return [
                f"No convention gives this example: a word for {counted(len(self.data), 'data bit')} has "
                f"{length} bits, or {length + 1} with SECDED, and this one has {len(self.codeword)}."
            ]
        lines = ["No convention gives this example. Books have errata; the nearest:"]
        lines += [
            f"- {near.convention}: {shortened(near.codeword)}, which differs at {named('bit', near.differences)}"
            for near in self.nearest
        ]
        if self.codeword.startswith(self.data) or self.codeword.endswith(self.data):
            lines.append("The data stands in one piece, so your book may use parity equations (--checks).")
        return lines


def identify(data: str, codeword: str, checks: str | None = None) -> Identification:
    """
    >>> identify("01010101", "010100101111").explain()
    ['One convention gives this example: even parity, position 1 on the right.']
    """
    code_for_data(len(data), Convention(checks=checks))  # Refuses data that no convention could take.
    candidates = []
    for convention in all_conventions(checks):
        with suppress(InputError):
            code = code_for_data(len(data), convention)
            if code.length == len(codeword):
                made = code.encode(data)
                candidates.append(Candidate(convention, made, tuple(code.differences(made, codeword))))
    least = min((len(candidate.differences) for candidate in candidates), default=0)
    best = tuple(candidate for candidate in candidates if len(candidate.differences) == least)
    if least:
        return Identification(data, codeword, (), best)
    return Identification(data, codeword, tuple(candidate.convention for candidate in best), ())
