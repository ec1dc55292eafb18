"""What stands under the Lab's grid: the two stories, and where there is room a large headline and the working."""

from textwrap import wrap

from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.drawing.spans import Line, Span, side_by_side
from hamming_tui.ui.drawing.typefaces import LETTERS
from hamming_tui.ui.terminal import Terminal

_OUTCOME_TONES = {"intact": "good", "repaired": "good", "miscorrected": "bad", "unseen": "bad"}
_LEGEND = "P parity  D data  [ ] flipped  ══ check fails  ▲ the checks point here"
_LABEL_WIDTH, _LEFT_WIDTH, _GAP = 10, 70, 4
_READABLE_WIDTH, _WIDTH_FOR_TWO_COLUMNS = 110, 130
_ROWS_FOR_A_GAP, _ROWS_FOR_TWO_COLUMNS, _ROWS_FOR_A_HEADLINE, _ROWS_FOR_WORKING_BELOW = 5, 7, 9, 13


def draw_story(experiment: Experiment, width: int, height: int, has_columns: bool, terminal: Terminal) -> list[Line]:
    """The two stories are always whole. The rest is left out where it would go past `height`."""
    in_two_columns = width >= _WIDTH_FOR_TWO_COLUMNS and height >= _ROWS_FOR_TWO_COLUMNS
    column = _LEFT_WIDTH if in_two_columns else min(width, _READABLE_WIDTH)
    lines = _stories(experiment, column)
    has_headline = width > _READABLE_WIDTH and not terminal.ascii_only
    if has_headline and height >= max(_ROWS_FOR_A_HEADLINE, LETTERS.height + len(lines)):
        lines = [*_headline(experiment), *lines]
    elif height >= max(_ROWS_FOR_A_GAP, len(lines) + 1) and not in_two_columns:
        lines = [[], *lines]
    has_room_for_legend = width >= len(_LEGEND) and height >= max(len(lines) + 2, _ROWS_FOR_TWO_COLUMNS)
    if has_columns and has_room_for_legend:
        lines += [[], [Span(_LEGEND, "faint")]]
    if in_two_columns:
        return side_by_side(lines, column + _GAP, _working(experiment, width - column - _GAP, height))
    if height >= _ROWS_FOR_WORKING_BELOW:
        lines += [[], *_working(experiment, column, height - len(lines) - 1)]
    return lines


def _headline(experiment: Experiment) -> list[Line]:
    return [[Span(" " * _LABEL_WIDTH + row, _tone(experiment))] for row in LETTERS.write(experiment.headline())]


def _tone(experiment: Experiment) -> str:
    return _OUTCOME_TONES.get(experiment.outcome, "changed")


def _stories(experiment: Experiment, width: int) -> list[Line]:
    verdict, facts = experiment.true_story()
    return [
        *_paragraph("Receiver".ljust(_LABEL_WIDTH), "", "", experiment.receiver_story(), width),
        *_paragraph("In fact".ljust(_LABEL_WIDTH), verdict, f"{_tone(experiment)} strong", facts, width),
    ]


def _working(experiment: Experiment, width: int, height: int) -> list[Line]:
    """As many whole steps as fit."""
    steps = [
        _paragraph(f"{number}. ", f"{step.title}.", "accent", step.text, width)
        for number, step in enumerate(experiment.steps_after_the_checks(), 1)
    ]
    if sum(map(len, steps)) <= height:
        return [line for step in steps for line in step]
    while steps and sum(map(len, steps)) >= height:
        steps.pop()
    more = [Span("   w ", "accent strong", "w"), Span("shows every step.", "faint", "w")]
    return [*(line for step in steps for line in step), more] if steps else []


def _paragraph(label: str, lead: str, lead_tones: str, text: str, width: int) -> list[Line]:
    lines = []
    for piece in wrap(f"{lead} {text}".lstrip(), max(10, width - len(label))):
        cut = len(lead)
        lines.append([Span(label, "faint"), Span(piece[:cut], lead_tones), Span(piece[cut:])])
        lead = lead[len(piece) :].lstrip()  # What is left of it for the next line.
        label = " " * len(label)
    return lines
