"""Which view the Lab shows, and of which word. The learner's own word changes only when they change it."""

from dataclasses import replace
from functools import cached_property
from itertools import cycle, islice
from typing import TYPE_CHECKING

from hamming_tui.engine.code import Code
from hamming_tui.engine.convention import Convention
from hamming_tui.tutor.lab import SAMPLE_DATA, Experiment

if TYPE_CHECKING:
    from hamming_tui.tutor.message import Transmission

VIEWS = ("lines", "regions", "square", "matrix", "message")


def suits(view: str, code: Code) -> bool:
    if view == "regions":
        return code.length == 7 and len(code.checks) == 3 and not code.overall
    if view == "square":
        return code.length in (16, 64) and code.overall is not None and code.adds_up
    return True


def example_for(view: str, own: Experiment) -> Experiment:
    """A word that suits the regions or the square, with the learner's parity, numbering and first data bits."""
    convention = own.code.convention
    if view == "regions":
        secded, data_bits = "none", 4
    else:
        secded, data_bits = convention.secded if convention.has_overall else "zero", 11
    data = islice(cycle(own.code.data(own.sent or own.start) or SAMPLE_DATA), data_bits)
    example = Experiment.begin(Convention(convention.parity, convention.numbered_from, secded), "".join(data))
    return replace(example, correcting=own.correcting)


class Lab:
    def __init__(self, own: Experiment) -> None:
        self.own = own
        self.view = VIEWS[0]
        self.block: int | None = None
        """The block of the message that is open in place of the learner's own word."""
        self.last_block = 0
        self._way = "hamming"
        self._example: Experiment | None = None

    @cached_property
    def message(self) -> "Transmission":
        from hamming_tui.tutor.message import Transmission  # The Lab opens sooner without it.

        return Transmission()

    @property
    def shows_example(self) -> bool:
        return self._example is not None

    @property
    def experiment(self) -> Experiment:
        """The word on the screen."""
        if self._example:
            return self._example
        if self.block is None:
            return self.own
        code, block = self.message.codes[self._way], self.message.blocks[self.block]
        sent = code.encode(self.message.codes["secded"].data(block.sent))
        return Experiment(code, sent, sent, code.flip(sent, *block.flips.intersection(code.positions)))

    def look_at(self, view: str) -> None:
        self.view, self._example = view, None
        if view == "message":
            self.block, self.message = None, self.message.under(self.own.code.convention)
        elif not suits(view, self.experiment.code):
            self._example = example_for(view, self.experiment)

    def open_block(self, block: int, way: str) -> None:
        """Show one block of the message, as the Hamming code or as SECDED sends it."""
        self.block = self.last_block = block
        self._way = way
        self.look_at("lines")

    def change(self, experiment: Experiment) -> None:
        """Put a changed form of the word on the screen in its place."""
        if self._example:
            self._example = experiment
        elif self.block is None:
            self.own = experiment
        else:
            for position in experiment.code.differences(self.experiment.received, experiment.received):
                self.message = self.message.flip(self.block, position)

    def take(self, own: Experiment) -> None:
        """A new word of the learner's own. It is shown at once, as lines if this view does not suit it."""
        self.own, self.block = own, None
        self.look_at(self.view if suits(self.view, own.code) else "lines")
