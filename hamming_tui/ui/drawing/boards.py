"""The boards for a worked step and for the Lab."""

from hamming_tui.engine.bits import GAP
from hamming_tui.engine.code import Code, mask_of
from hamming_tui.engine.working import Step
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.drawing.board import BitRow, Board


def lab_board(experiment: Experiment, view: str) -> Board:
    code = experiment.code
    received = BitRow("received", experiment.received, mask_of(experiment.flips), main=True)
    return Board(
        code,
        (BitRow("sent", experiment.sent), received) if experiment.sent else (received,),
        experiment.received,
        lines=code.checks,
        judged=code.checks,
        editable=True,
        suspect=experiment.decoding.position,
        footnote=experiment.syndrome_line(),
        view=view,
    )


def step_board(code: Code, steps: list[Step], number: int) -> Board:
    step, start = steps[number], steps[0].word
    if GAP in start:
        row = BitRow("codeword", step.word, 1 << step.check.position if step.check else 0, main=True)
    else:
        changed = mask_of(code.differences(start, step.word))
        row = BitRow("repaired" if changed else "received", step.word, changed, main=True)
    return Board(
        code,
        (row,),
        step.word,
        step.judged,
        step.judged,
        focus=step.check,
        lit=step.lit,
        struck=step.struck,
        suspect=step.bad,
    )
