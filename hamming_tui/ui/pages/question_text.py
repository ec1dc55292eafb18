"""The paragraphs round a question, and how many rows they need."""

from math import ceil

from hamming_tui.picture import Picture
from hamming_tui.tasks.base.prompts import Entry
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.grading import Grade
from hamming_tui.ui.terminal import NARROW
from hamming_tui.ui.widgets.prose import Paragraph

FIXED_ROWS = 8
"""The tabs, the heading, the buttons, the key bar, and the blank lines between them."""
_MARGINS, _USUAL_WIDTH = 6, 80
_ROWS_OF_THE_BOX, _ROWS_OF_NUMBERS_AND_POINTER = 2, 2


def notes(attempt: Attempt) -> list[Paragraph]:
    texts = () if attempt.grade else (attempt.exercise.note, attempt.reminder)
    return [Paragraph(text, "note") for text in texts if text]


def feedback(attempt: Attempt) -> list[Paragraph]:
    if attempt.prompt or attempt.grade is None:
        return []
    headline, answer, *diagnosis = attempt.feedback()
    return [
        Paragraph(answer, "", headline, _tones(attempt.grade)),
        *(Paragraph(line, label="• ") for line in diagnosis),
    ]


def _tones(grade: Grade) -> str:
    if grade.right:
        return "good strong"
    return "changed" if grade.score else "bad"


def rows_needed(attempt: Attempt, picture: Picture | None, remarks: list[Paragraph], screen_width: int) -> int:
    """A rough count for ordinary digits, with the blank lines."""
    prompt, width = attempt.prompt, max(1, screen_width - _MARGINS)
    texts = [attempt.exercise.wording, *(f"{each.lead} {each.text}" for each in (*notes(attempt), *remarks))]
    rows = FIXED_ROWS + sum(ceil(len(text) / width) for text in texts)
    if prompt:
        rows += ceil(len(prompt.shown or prompt.spoken) / width) + 1
    if prompt and prompt.entry is Entry.BOX:
        rows += _ROWS_OF_THE_BOX
    if picture:
        rows += len(picture.rows) + len(picture.lines) + _ROWS_OF_NUMBERS_AND_POINTER
    if picture and not picture.crowded:
        rows += 1 if picture.roles else 0
        rows += 1 if picture.lines else 0  # The gap above the checks.
    if screen_width < _USUAL_WIDTH:
        rows += 2  # The heading and the key bar may wrap.
    if screen_width < NARROW:
        rows += 4  # So may the setting and the buttons, and labels stand above their rows.
    return rows
