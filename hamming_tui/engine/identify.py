"""Find a course's convention from its worked examples."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from hamming_tui.engine.bits import parse_bits
from hamming_tui.engine.code import code_for_data, parity_bits
from hamming_tui.engine.convention import CHOICES, DEFAULT, Convention, all_conventions
from hamming_tui.engine.distance import parse_words
from hamming_tui.engine.infer import Example, Inference, data_starts, gathered_conventions, infer
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing, named, shortened

MAX_EXAMPLES = 512
_MOST_SUGGESTED = 4


@dataclass(frozen=True)
class Candidate:
    """What one convention makes of the first example that it does not give, and the positions that differ."""

    convention: Convention
    example: int
    codeword: str
    differences: tuple[int, ...]


@dataclass(frozen=True)
class Identification:
    examples: tuple[Example, ...]
    layout: Convention
    fits: tuple[Convention, ...] = ()
    nearest: tuple[Candidate, ...] = ()
    """Empty when something fits."""
    inference: Inference | None = None
    """None unless the data stands in one piece."""

    @property
    def needed(self) -> tuple[str, ...]:
        return self.inference.needed if self.inference else ()

    def explain(self, most_listed: int | None = None) -> list[str]:
        these = "this example" if len(self.examples) == 1 else "these examples"
        if len(self.fits) == 1:
            return [f"One convention gives {these}: {self.fits[0]}.", *self._doubt()]
        if self.fits:
            heading = f"{len(self.fits)} conventions give {these}. Another example may tell them apart."
            return [heading, *(f"- {convention}" for convention in self.fits[:most_listed]), *self._doubt()]
        if self.inference:
            return [self._unsolved(self.inference)]
        if not self.nearest:
            return [f"No convention gives {these}. {self._wrong_length()}"]
        heading = f"No convention gives {these}. Look for a typing mistake, yours or the book's. The nearest:"
        return [heading, *(f"- {self._difference(near)}" for near in self.nearest[:most_listed])]

    def _difference(self, near: Candidate) -> str:
        example = f"from example {near.example} " if len(self.examples) > 1 else ""
        where = named("bit", near.differences)
        return f"{near.convention} gives {shortened(near.codeword)}, which differs {example}at {where}"

    def _doubt(self) -> list[str]:
        return [f"Other equations could also fit. To be sure, give {self._more()}."] if self.needed else []

    def _more(self) -> str:
        such_as = listing(shortened(data, 32) for data in self.needed[:_MOST_SUGGESTED])
        return f"{counted(len(self.needed), 'more example')}, such as the data {such_as}"

    def _unsolved(self, inference: Inference) -> str:
        if inference.needed:
            reason = "The data stands in one piece, so your book may have its own equations."
            return f"{reason} To find them, give {self._more()}."
        if inference.contradiction:
            return (
                f"The data stands in one piece, but no equations give example {inference.contradiction} together with "
                "the ones before it. Look for a typing mistake in them."
            )
        return f"These examples give a code that cannot locate every single error. {inference.weakness}"

    def _wrong_length(self) -> str:
        for data, codeword in self.examples:
            plain = self.layout.with_choices({"secded": "none"})
            length = len(data) + parity_bits(len(data), plain) - plain.overall_bits
            if len(codeword) not in (length, length + 1):
                return (
                    f"A word for {counted(len(data), 'data bit')} has {length} bits, or {length + 1} with SECDED, "
                    f"and {shortened(codeword, 32)} has {len(codeword)}."
                )
        return "They do not agree on whether the word has a SECDED bit."


def identify(examples: Sequence[Example], layout: Convention = DEFAULT) -> Identification:
    """Only the equations or matrix of `layout` count. With none, they may be worked out from the examples.

    >>> identify([Example("01010101", "010100101111")]).explain()
    ['One convention gives this example: even parity, position 1 on the right.']
    """
    if len(examples) > MAX_EXAMPLES:
        raise InputError(f"That is {len(examples):,} examples; the limit is {MAX_EXAMPLES}.")
    examples = tuple(examples)
    known = _known_conventions(examples, layout)
    fits = _fitting(known, examples)
    starts = [] if layout.checks else data_starts(examples)
    inference = _best_inference(examples, starts)
    if inference and not fits:
        size, length = map(len, examples[0])
        fits = _fitting((usual for start in starts for usual in gathered_conventions(size, length, start)), examples)
        # With the same parity, equations that the examples settle are the same code as one that already fits.
        if (found := inference.convention) and all(fit.parity != found.parity for fit in fits):
            fits.insert(0, found)
    if fits:
        return Identification(examples, layout, tuple(fits), inference=inference)
    return Identification(examples, layout, nearest=_nearest(known, examples), inference=inference)


def parse_examples(data: str, codewords: str) -> list[Example]:
    """Two lists that go together. Spaces only group the bits of one word.

    >>> parse_examples("1 0, 01,", "101 10; 01011")
    [Example(data='10', codeword='10110'), Example(data='01', codeword='01011')]
    """
    lists = [parse_words(text) if re.search("[,;]", text) else [parse_bits(text)] for text in (data, codewords)]
    if len(lists[0]) != len(lists[1]) or not lists[0]:
        raise InputError(
            f"There is data for {counted(len(lists[0]), 'example')}, but {counted(len(lists[1]), 'codeword')}. "
            "Each example needs both."
        )
    return list(map(Example, *lists))


def gives(convention: Convention, examples: Sequence[Example]) -> bool:
    return _misses(convention, examples) == []


def _known_conventions(examples: Sequence[Example], layout: Convention) -> list[Convention]:
    for example in examples:
        code_for_data(len(example.data), layout)  # Refuses data that no convention could take.
    choices = ({name: getattr(other, name) for name in CHOICES} for other in all_conventions())
    return list(dict.fromkeys(map(layout.with_choices, choices)))


def _best_inference(examples: Sequence[Example], starts: list[int]) -> Inference | None:
    """Even parity is far more common, so odd parity is tried only where even parity leads nowhere."""
    tried = []
    for parity in CHOICES["parity"]:
        tried += [infer(examples, start, parity) for start in starts]
        solved = [found for found in tried if found.convention]
        unfinished = [found for found in tried if found.needed]
        if solved or unfinished:
            return (solved or unfinished)[0]
    return tried[0] if tried else None


def _misses(convention: Convention, examples: Sequence[Example]) -> list[Candidate] | None:
    """The examples that the convention does not give, or None if it does not even give their lengths."""
    misses = []
    with suppress(InputError):
        for number, (data, codeword) in enumerate(examples, 1):
            code = code_for_data(len(data), convention)
            if code.length != len(codeword):
                return None
            if (made := code.encode(data)) != codeword:
                misses.append(Candidate(convention, number, made, tuple(code.differences(made, codeword))))
        return misses
    return None


def _fitting(conventions: Iterable[Convention], examples: Sequence[Example]) -> list[Convention]:
    return [convention for convention in dict.fromkeys(conventions) if gives(convention, examples)]


def _nearest(conventions: Iterable[Convention], examples: Sequence[Example]) -> tuple[Candidate, ...]:
    missed = filter(None, (_misses(convention, examples) for convention in conventions))
    totals = {misses[0]: sum(len(miss.differences) for miss in misses) for misses in missed}
    return tuple(candidate for candidate, total in totals.items() if total == min(totals.values()))
