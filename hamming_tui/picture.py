"""What the grid is asked to show: rows of bits under their positions, and the lines of the checks."""

from dataclasses import dataclass
from typing import NamedTuple

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Check, Code, mask_of
from hamming_tui.engine.working import Step

PICKED, UNPICKED = "x", "·"


class BitRow(NamedTuple):
    label: str
    bits: str
    marked: int = 0
    """A mask of the positions to put in brackets."""
    mark_tone: str = "changed"
    main: bool = False
    """The row that the cursor is on, and that grows on a large terminal."""
    remark: str = ""


@dataclass(frozen=True)
class Picture:
    code: Code
    rows: tuple[BitRow, ...]
    word: str
    """The bits that the checks see."""
    lines: tuple[Check, ...] = ()
    judged: tuple[Check, ...] = ()
    """The checks whose verdicts show."""
    roles: bool = True
    editable: bool = False
    focus: Check | None = None
    lit: int = 0
    struck: int = 0
    suspect: int | None = None
    footnote: str = ""
    view: str = "lines"
    crowded: bool = False
    """Whether long feedback stands under it. On a short screen it then leaves out the roles and the blank row."""

    @property
    def main_row(self) -> BitRow:
        return next(row for row in self.rows if row.main)

    def fails(self, check: Check) -> bool:
        """Whether the check is shown as failing."""
        return check in self.judged and self.code.parity_bit(self.code.ones(self.word, check)) == "1"


def compared_row(code: Code, label: str, bits: str, other: str, tone: str = "changed", main: bool = False) -> BitRow:
    """A row in which the bits that differ from `other` are marked."""
    return BitRow(label, bits, mask_of(code.differences(bits, other)), tone, main)


def marks_at(code: Code, mask: int) -> str:
    return "".join(PICKED if mask >> position & 1 else UNPICKED for position in code.positions)


def picked_row(code: Code, label: str, marks: str) -> BitRow:
    """The row in which the learner marks positions."""
    picked = mask_of(position for position, mark in zip(code.positions, marks, strict=True) if mark != UNPICKED)
    return BitRow(label, marks, picked, main=True)


def in_drawn_order(code: Code, checks: tuple[Check, ...], view: str) -> tuple[Check, ...]:
    """The rows of H stand in the order of the syndrome, so that it can be read from the top."""
    if view != "matrix":
        return checks
    return tuple(check for check in code.full_syndrome_checks if check in checks)


def step_picture(code: Code, steps: list[Step], number: int) -> Picture:
    """One step of the working for an encoding or a decoding."""
    step, start = steps[number], steps[0].word
    if GAP in start:
        row = BitRow("codeword", step.word, 1 << step.check.position if step.check else 0, main=True)
    else:
        row = compared_row(code, "received" if step.word == start else "repaired", step.word, start, main=True)
    view = "matrix" if code.matrix and GAP not in start and step.judged else "lines"
    return Picture(
        code,
        (row,),
        step.word,
        in_drawn_order(code, step.judged, view),
        step.judged,
        focus=step.check,
        lit=step.lit,
        struck=step.struck,
        suspect=step.bad,
        view=view,
    )
