"""The paragraphs round a question, and how many rows they need."""

from math import ceil

from hamming_tui.picture import Picture
from hamming_tui.tasks.base.prompts import Entry
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.ui.widgets.prose import Paragraph

FIXED_ROWS = 8
"""The tabs, the heading, the buttons, the key bar, and the blank lines between them."""
_MARGINS = 6


def notes(attempt: Attempt) -> list[Paragraph]:
    texts = () if attempt.grade else (attempt.exercise.note, attempt.exercise.reminder(attempt.level))
    return [Paragraph(text, "note") for text in texts if text]


def feedback(attempt: Attempt) -> list[Paragraph]:
    if attempt.prompt or attempt.grade is None:
        return []
    tones = "good strong" if attempt.grade.right else "changed" if attempt.grade.score else "bad"
    headline, answer, *diagnosis = attempt.feedback()
    return [Paragraph(answer, "", headline, tones), *(Paragraph(line, label="• ") for line in diagnosis)]


def rows_needed(attempt: Attempt, picture: Picture | None, remarks: list[Paragraph], screen_width: int) -> int:
    """A rough count for ordinary digits, with the blank lines."""
    prompt, width = attempt.prompt, max(1, screen_width - _MARGINS)
    texts = [attempt.exercise.wording, *(f"{each.lead} {each.text}" for each in remarks)]
    rows = FIXED_ROWS + sum(ceil(len(text) / width) for text in texts)
    if prompt:
        rows += ceil(len(prompt.shown or prompt.spoken) / width) + 1 + 2 * (prompt.entry is Entry.BOX)
    if picture:
        rows += len(picture.rows) + len(picture.lines) + 2
        rows += 0 if picture.crowded else picture.roles + bool(picture.lines)
    return rows
