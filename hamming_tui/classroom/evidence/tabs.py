"""A workbook may have a worksheet for each class. It may as well have one for each week, or one for the marks."""

import re

from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import Choice, Review
from hamming_tui.classroom.sheets.entries import Sheet
from hamming_tui.classroom.sheets.names import plain_words
from hamming_tui.classroom.sheets.versions import Versions

LEAVE_TAB_OUT = Choice("leave-out", "No: leave this worksheet out")
_MARK_IT = Choice("mark", "Yes: mark it")
_NUMBERED = re.compile(r"\b(?!sheet)([^\W\d]+) ?([0-9]+)\b")
"""Such as "week 3". Excel's own "Sheet1" says nothing."""
_MARK = re.compile(r"0([.,][0-9]+)?|1([.,]0+)?")


def review_of_tab(sheet: Sheet, versions: Versions, docket: Docket) -> Review | None:
    """None if nothing speaks against this worksheet."""
    if not sheet.other_titles or any(entry.quiz for entry in sheet.entries):
        return None
    about = (plain_words(sheet.title),)
    if _holds_only_marks(sheet, versions):
        reason = "It seems to hold marks."
    elif _is_named_for_another_quiz(sheet, plain_words(versions.title)) or docket.has_decided("tab", about):
        reason = f"The quiz is called {versions.title!r}."
    else:
        return None
    text = f"Does the worksheet {sheet.title!r} hold answers to this quiz? {reason}"
    review = docket.ask("tab", about, text, [LEAVE_TAB_OUT, _MARK_IT])
    review.show(sheet.source)
    return review


def _holds_only_marks(sheet: Sheet, versions: Versions) -> bool:
    columns = [at for at, heading in sheet.headings.items() if versions.labels.find(heading)]
    cells = {entry.cells[at].strip() for entry in sheet.entries for at in columns} - {""}
    return len(columns) > 1 and bool(cells) and all(map(_MARK.fullmatch, cells))


def _is_named_for_another_quiz(sheet: Sheet, quiz: str) -> bool:
    title, numbers = plain_words(sheet.title), dict(_NUMBERED.findall(quiz))
    has_other_number = any(numbers.get(word, number) != number for word, number in _NUMBERED.findall(title))
    is_passed_over = quiz not in title and quiz in map(plain_words, sheet.other_titles)
    return has_other_number or is_passed_over
