"""A form's rows once its columns are matched: answers in each other's columns, and a yes that could mean either."""

import re
from dataclasses import replace

from hamming_tui.classroom.evidence.column_plans import is_right, near
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import ONE_BY_ONE, Choice
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.headings import Heading
from hamming_tui.classroom.sheets.sheet_rows import Row
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.tasks.base.answer import ERROR, OK
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.forms.repair import Repair
from hamming_tui.tasks.forms.verdict import Verdict
from hamming_tui.text.phrases import quoted

_LONG_WORD = 7
"""An answer of so many bits is hardly ever another exercise's by chance."""
_MOVE = Choice("move", "Count each for the exercise that it answers")
_AS_WRITTEN = Choice("as-written", "Mark them where they stand")
_YES_IS_OK = Choice("intact", "Yes means that the word is intact")
_YES_IS_ERROR = Choice("error", "Yes means that the word has an error")
_YES_OR_NO = re.compile(r"(?i)(?:(?P<yes>yes|y|true)|no|n|false)(?=[.!]?$|[,;:] ?| [01]+$)")


def with_answers_in_place(entries: list[Entry], versions: Versions, docket: Docket) -> list[Entry]:
    """A platform may shuffle the questions for each student, and a teacher may type two answers the wrong way round."""
    moves = {entry: _misplaced(entry, versions) for entry in entries if not entry.doubts}
    # One such answer may be chance. Two in one row are not, and then the single ones are suspect too.
    if all(len(own) < 2 for own in moves.values()):
        return entries
    return [_moved(entry, moves[entry], docket) if moves.get(entry) else entry for entry in entries]


def _misplaced(entry: Entry, versions: Versions) -> dict[int, int]:
    """For each row that is wrong where it stands and right in another's place, that other row."""
    by_id = {exercise.id: exercise for exercise in versions.of(entry.person.name)}
    rows, exercises = entry.rows, [by_id[row.exercise] for row in entry.rows]
    fixed = (exercise for exercise in exercises if exercise.id not in versions.random_ids)
    # One plain mistake rules out the moves to random exercises, as below. Most rows have one near their start.
    if not any(map(_is_hard_to_guess, fixed)) and _has_a_plain_mistake(rows, exercises):
        return {}
    missed = {at for at, row in enumerate(rows) if not is_right(exercises[at], row.answer, row.data)}
    free = {at for at in missed if _is_hard_to_guess(exercises[at])}
    moves = {}
    for at in sorted(missed):
        for other in near(at, len(rows)):
            if other in free and is_right(exercises[other], rows[at].answer, rows[at].data):
                moves[at] = other
                free.remove(other)
                break
    # If a name was spelled otherwise, its random words are other ones, and a few of them may match by chance.
    unexplained = [at for at in missed - moves.keys() if _is_hard_to_guess(exercises[at]) and not rows[at].is_blank]
    if any(rows[at].exercise in versions.random_ids for at in unexplained):
        return {at: other for at, other in moves.items() if rows[other].exercise not in versions.random_ids}
    return moves


def _has_a_plain_mistake(rows: list[Row], exercises: list[Exercise]) -> bool:
    """Whether some answer that is hard to guess is right neither where it stands nor anywhere near."""
    for at, row in enumerate(rows):
        if _is_hard_to_guess(exercises[at]) and not row.is_blank:
            places = (at, *near(at, len(rows)))
            if not any(is_right(exercises[place], row.answer, row.data) for place in places):
                return True
    return False


def _is_hard_to_guess(exercise: Exercise) -> bool:
    answer = exercise.solution.value
    return answer.isdigit() and len(answer) >= _LONG_WORD and not exercise.form.is_easy_to_guess


def _moved(entry: Entry, moves: dict[int, int], docket: Docket) -> Entry:
    rows = entry.rows
    text = "Some answers are right for another exercise than their column's. Were the questions in another order?"
    evidence = [
        f"{entry.person.name}: {rows[at].written}, under {rows[at].exercise}, answers {rows[other].exercise}"
        for at, other in moves.items()
    ]
    review = docket.ask("misplaced", (), text, [_MOVE, _AS_WRITTEN, ONE_BY_ONE])
    if review.chosen == ONE_BY_ONE:
        review = docket.ask("misplaced", (entry.person.name, entry.key), text, [_MOVE, _AS_WRITTEN])
    review.show(*evidence)
    if review.chosen is None:
        return replace(entry, doubts=(review.doubt(f"{entry.location}: {text}"),))
    if review.chosen == _AS_WRITTEN:
        return entry
    # The wrong answers that lose their places take those that fall empty.
    displaced, emptied = sorted(set(moves.values()) - set(moves)), sorted(set(moves) - set(moves.values()))
    moved = list(rows)
    for at, other in (*moves.items(), *zip(displaced, emptied, strict=True)):
        moved[other] = rows[at]._replace(exercise=rows[other].exercise)
    return replace(entry, rows=moved)


def with_yes_explained(entry: Entry, heading: Heading, exercise: Exercise, docket: Docket) -> Entry:
    """Under our own wording, yes says that a word is intact. Under a teacher's, it may say the opposite."""
    if not isinstance(exercise.form, Verdict | Repair) or heading.yes_is_intact:
        return entry
    at, row = next((at, row) for at, row in enumerate(entry.rows) if row.exercise == exercise.id)
    said = _YES_OR_NO.match(row.answer)
    if said is None:
        return entry
    text = f"What does the answer yes mean under {quoted(heading.text)}?"
    review = docket.ask("yes", (heading.rest,), text, [_YES_IS_ERROR, _YES_IS_OK])
    review.show(heading.text, f"The quiz asks: {exercise.wording}", f"{entry.person.name} wrote {quoted(row.answer)}.")
    if review.chosen is None:
        return replace(entry, doubts=(*entry.doubts, review.doubt(f"{entry.location}: {text}")))
    yes, no = (OK, ERROR) if review.chosen == _YES_IS_OK else (ERROR, OK)
    rows = list(entry.rows)
    rows[at] = row._replace(answer=(yes if said["yes"] else no) + row.answer[said.end() :])
    return replace(entry, rows=rows)
