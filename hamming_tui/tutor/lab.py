"""The Lab's state: what was sent, what arrived, and the two stories about it."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import cycle, islice
from random import Random

from hamming_tui.engine.code import Code, Decoding, code_for_data, code_for_word, fixed_code, mask_of
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.working import Step, conclusion, decoding_steps, encoding_steps, locating_steps
from hamming_tui.picture import BitRow, Picture, in_drawn_order
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import capital, named, shortened

SAMPLE_DATA = "10011010"
_LONGEST_DATA_SHOWN, _SHORTENED_DATA = 32, 20
_HEADLINES = {
    "intact": "No error",
    "repaired": "Repaired",
    "miscorrected": "Wrong data",
    "detected": "Detected",
    "unseen": "Wrong data",
}


@dataclass(frozen=True)
class Experiment:
    code: Code
    sent: str | None
    """None for a word from elsewhere, of which nobody knows what was sent."""
    start: str
    received: str
    correcting: bool = True

    @classmethod
    def begin(cls, convention: Convention, data: str | None = None, received: str | None = None) -> "Experiment":
        if received is not None and data is None:
            return cls(code_for_word(len(received), convention), None, received, received)
        if data is None:
            fixed = fixed_code(convention)
            data = "".join(islice(cycle(SAMPLE_DATA), fixed.data_length)) if fixed else SAMPLE_DATA
        code = code_for_data(len(data), convention)
        sent = code.encode(data)
        if received is not None and len(received) != code.length:
            raise InputError(
                f"That data makes a word of {code.length} bits, but the received word has {len(received)}."
            )
        return cls(code, sent, received or sent, received or sent)

    def flip(self, position: int) -> "Experiment":
        return replace(self, received=self.code.flip(self.received, position))

    def put(self, position: int, bit: str) -> "Experiment":
        return replace(self, received=self.code.put(self.received, position, bit))

    def reset(self) -> "Experiment":
        return replace(self, received=self.start)

    def with_noise(self, rng: Random) -> "Experiment":
        """One more bit flipped, so that noise never undoes itself."""
        flipped = set(self.code.differences(self.start, self.received))
        untouched = [position for position in self.code.positions if position not in flipped]
        return self.flip(rng.choice(untouched)) if untouched else self

    def under(self, convention: Convention) -> "Experiment":
        """The same data or pasted word under another convention; sample data where a new layout cannot take it."""
        if convention == self.code.convention:
            return self
        if self.sent is None:
            return replace(self, code=code_for_word(len(self.received), convention))
        data, fixed = self.code.data(self.sent), fixed_code(convention)
        fits = fixed is None or fixed.data_length == len(data)
        return replace(Experiment.begin(convention, data if fits else None), correcting=self.correcting)

    @cached_property
    def decoding(self) -> Decoding:
        return self.code.decode(self.received, detect_only=not self.correcting)

    @cached_property
    def flips(self) -> list[int]:
        return self.code.differences(self.sent or self.start, self.received)

    @property
    def outcome(self) -> str:
        """What really happened: intact, repaired, miscorrected, detected or unseen; or unknown."""
        if self.sent is None:
            return "unknown"
        if self.decoding.status == "ok":
            return "unseen" if self.flips else "intact"
        if self.decoding.status == "corrected":
            return "repaired" if self.decoding.codeword == self.sent else "miscorrected"
        return "detected"

    def receiver_story(self) -> str:
        decoding = self.decoding
        story, data = conclusion(self.code, decoding), _shown(decoding.data or "")
        if decoding.position is not None:
            return f"{story} The receiver flips that bit and reads the data {data}."
        if decoding.data is not None:
            return f"{story} The receiver reads the data {data}."
        return f"{story} The receiver asks for the word again."

    def true_story(self) -> tuple[str, str]:
        """A verdict in a word or two, and the facts."""
        if self.sent is None:
            caveat = "Only the sender knows what was sent. The receiver is right if no more than one bit flipped."
            return "Unknown.", self.code.note or caveat
        flipped = f"{capital(named('bit', self.flips))} flipped"
        truth = f"The right data is {_shown(self.code.data(self.sent))}."
        return {
            "intact": ("No error.", "Click a bit to flip it, or press space."),
            "repaired": ("Repaired.", f"{flipped}, but the data is right."),
            "miscorrected": (
                "Wrongly repaired!",
                f"{flipped}, but the checks point to bit {self.decoding.position}. {truth}",
            ),
            "detected": ("Detected, not repaired.", f"{flipped}. The receiver does not use this word."),
            "unseen": ("Not detected!", f"{flipped}, and that made another valid codeword. {truth}"),
        }[self.outcome]

    def headline(self) -> str:
        """The outcome in about ten letters; or what the receiver finds, if nobody knows what was sent."""
        if self.sent is not None:
            return _HEADLINES[self.outcome]
        if self.decoding.position is not None:
            return f"Bit {self.decoding.position}"
        return "Checks ok" if self.decoding.status == "ok" else _HEADLINES["detected"]

    def steps_after_the_checks(self) -> list[Step]:
        return locating_steps(self.code, self.received, detect_only=not self.correcting)

    def syndrome_line(self) -> str:
        bits = self.code.book_syndrome(self.received)
        return f"syndrome {bits} = {int(bits, 2)}" if self.code.adds_up else f"syndrome {bits}"

    def picture(self, view: str) -> Picture:
        received = BitRow("received", self.received, mask_of(self.flips), main=True)
        return Picture(
            self.code,
            (BitRow("sent", self.sent), received) if self.sent else (received,),
            self.received,
            lines=in_drawn_order(self.code, self.code.checks, view),
            judged=self.code.checks,
            editable=True,
            suspect=self.decoding.position,
            footnote=self.syndrome_line(),
            view=view,
        )

    def working(self) -> list[Step]:
        """How an untouched word was made, or how any other is decoded."""
        if self.received == self.sent:
            return encoding_steps(self.code, self.code.data(self.sent))
        return decoding_steps(self.code, self.received, detect_only=not self.correcting)


def _shown(data: str) -> str:
    return data if len(data) <= _LONGEST_DATA_SHOWN else shortened(data, _SHORTENED_DATA)
