"""A sentence sent through noise in three ways: with no code, with a Hamming code, and with SECDED.

Each byte is a block. The three ways meet the same noise: a block's data bits are part of its Hamming codeword, and that
is part of its SECDED codeword, so one flip hits every way that sends that bit.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from random import Random
from typing import NamedTuple

from hamming_tui.engine.chance import Chances, message_chances, uncoded_chances
from hamming_tui.engine.code import Code, code_for_data
from hamming_tui.engine.convention import Convention
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import one_line

NOISE_LEVELS = (0.0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5)
WAYS = ("none", "hamming", "secded")
LONGEST_SENTENCE = 64
UNREADABLE, MISSING = "▒", "_"
"""What stands for a byte that is no character, and for one that the receiver knows to be damaged."""

_BLOCK_BITS = 8
_USUAL = Convention(secded="last")
_WORST_FIRST = ("wrong", "detected", "repaired", "ok")


class Letter(NamedTuple):
    """One character as it arrives."""

    text: str
    outcome: str
    """ok, repaired, detected or wrong."""
    block: int
    """The first of its blocks."""


class Delivery(NamedTuple):
    """One block as it arrives."""

    byte: int | None
    outcome: str


class Block(NamedTuple):
    letter: str
    """Empty for the later bytes of a character that takes several."""
    sent: str
    """The SECDED codeword."""
    flips: frozenset[int]
    deliveries: Mapping[str, Delivery]


@dataclass(frozen=True)
class Transmission:
    sentence: str = "Meet me at 7 tonight"
    convention: Convention = _USUAL
    """That of the SECDED code. The Hamming code is the same without the overall bit."""
    noise: float = 0.01
    seed: int = 16410
    """This first one changes the time of the meeting, and at the next level of noise it fools the Hamming code."""
    by_hand: Mapping[tuple[int, int], bool] = field(default_factory=dict)
    """Whether the bit at (block, position) is flipped, where the learner has overruled the noise."""

    def saying(self, typed: str) -> "Transmission":
        sentence = one_line(typed)
        if not sentence:
            raise InputError("Type a few words to send.")
        if len(sentence) > LONGEST_SENTENCE:
            raise InputError(f"A message can have {LONGEST_SENTENCE} characters. This one has {len(sentence):,}.")
        return replace(self, sentence=sentence, by_hand={})

    def under(self, convention: Convention) -> "Transmission":
        """With the learner's parity and numbering. A book's own layout takes one size of block, so it is left out."""
        secded = convention.secded if convention.has_overall else "last"
        usable = Convention(convention.parity, convention.numbered_from, secded)
        return self if usable == self.convention else replace(self, convention=usable, by_hand={})

    def with_noise(self, noise: float) -> "Transmission":
        return replace(self, noise=noise)

    def louder(self, steps: int) -> "Transmission":
        level = NOISE_LEVELS.index(self.noise) + steps
        return self.with_noise(NOISE_LEVELS[max(0, min(len(NOISE_LEVELS) - 1, level))])

    def sent_again(self) -> "Transmission":
        return replace(self, seed=self.seed + 1, by_hand={})

    def reset(self) -> "Transmission":
        return replace(self, noise=0.0, by_hand={})

    def flip(self, block: int, position: int) -> "Transmission":
        flipped = position in self.blocks[block].flips
        return replace(self, by_hand={**self.by_hand, (block, position): not flipped})

    @cached_property
    def codes(self) -> dict[str, Code]:
        return {
            "hamming": code_for_data(_BLOCK_BITS, replace(self.convention, secded="none")),
            "secded": code_for_data(_BLOCK_BITS, self.convention),
        }

    @cached_property
    def blocks(self) -> list[Block]:
        rng, code = Random(self.seed), self.codes["secded"]
        blocks: list[Block] = []
        for letter in self.sentence:
            for place, byte in enumerate(letter.encode()):
                flips = self._flips(len(blocks), rng)
                deliveries = {way: self._deliver(way, byte, flips) for way in WAYS}
                blocks.append(Block("" if place else letter, code.encode(f"{byte:08b}"), flips, deliveries))
        return blocks

    def _flips(self, block: int, rng: Random) -> frozenset[int]:
        # Each bit draws one number, whatever the noise. So more noise adds flips and never moves the old ones.
        flips = set()
        for position in sorted(self.codes["secded"].positions):
            by_noise = rng.random() < self.noise
            if self.by_hand.get((block, position), by_noise):
                flips.add(position)
        return frozenset(flips)

    def _deliver(self, way: str, byte: int, flips: frozenset[int]) -> Delivery:
        code = self.codes.get(way, self.codes["hamming"])
        hits = flips.intersection(code.data_positions if way == "none" else code.positions)
        if not hits:
            return Delivery(byte, "ok")
        received = code.flip(code.encode(f"{byte:08b}"), *hits)
        data = code.data(received) if way == "none" else code.decode(received).data
        if data is None:
            return Delivery(None, "detected")
        return Delivery(int(data, 2), "repaired" if int(data, 2) == byte else "wrong")

    def arrived(self, way: str) -> list[Letter]:
        letters, start = [], 0
        for sent in self.sentence:
            deliveries = [block.deliveries[way] for block in self.blocks[start : start + len(sent.encode())]]
            outcome = min((delivery.outcome for delivery in deliveries), key=_WORST_FIRST.index)
            if any(delivery.byte is None for delivery in deliveries):
                letters.append(Letter(MISSING, "detected", start))
            else:
                text = _read(bytes(delivery.byte or 0 for delivery in deliveries)) if outcome == "wrong" else sent
                letters.append(Letter(text, outcome, start))
            start += len(deliveries)
        return letters

    def bits_sent(self, way: str) -> int:
        return len(self.blocks) * (_BLOCK_BITS if way == "none" else self.codes[way].length)

    def chances(self, way: str) -> Chances:
        """For the whole message, at this level of noise."""
        return _chances(self.codes.get(way), len(self.blocks), self.noise)


def _read(data: bytes) -> str:
    text = data.decode(errors="ignore")
    return text if len(text) == 1 and text.encode() == data and text.isprintable() else UNREADABLE


@lru_cache(maxsize=64)
def _chances(code: Code | None, blocks: int, noise: float) -> Chances:
    return message_chances([code] * blocks, noise) if code else uncoded_chances(blocks * _BLOCK_BITS, noise)
