"""The board for a question: no more than its level of help, its steps and its hints allow."""

from dataclasses import replace

from hamming_tui.engine.code import mask_of
from hamming_tui.tutor.answers import is_word
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.exercise import UNCORRECTABLE
from hamming_tui.ui.drawing.board import BitRow, Board
from hamming_tui.ui.drawing.boards import step_board


def answers_in_grid(attempt: Attempt) -> bool:
    """A bare `encode` is typed, since a grid would give away its length."""
    return attempt.stage == "correct" or (attempt.stage == "encode" and attempt.level != "bare")


def attempt_board(attempt: Attempt) -> Board | None:
    exercise = attempt.exercise
    if exercise.task == "size":
        return None
    if attempt.grade:
        board = _graded_word(attempt) if exercise.is_decoding else _graded_codeword(attempt)
        return replace(board, crowded=not attempt.grade.right)
    return _open_word(attempt) if exercise.is_decoding else _open_codeword(attempt)


def _differing(attempt: Attempt, label: str, bits: str, base: str, tone: str = "changed", main: bool = False) -> BitRow:
    return BitRow(label, bits, mask_of(attempt.exercise.code.differences(bits, base)), tone, main)


def _open_word(attempt: Attempt) -> Board:
    exercise, code = attempt.exercise, attempt.exercise.code
    hinted = {step.check for step in attempt.hinted}
    judged = tuple(check for check in code.checks if check in attempt.steps or check in hinted)
    lines = code.checks if attempt.level == "lines" and exercise.task != "data" else judged
    rows = [BitRow("received", exercise.question, main=True)]
    if attempt.check:
        lines = tuple(check for check in code.checks if check in judged or check is attempt.check)
    elif exercise.task == "correct":
        yours = attempt.answer.value if attempt.answer else attempt.draft.word
        rows = [
            BitRow("received", exercise.question),
            _differing(attempt, "yours", yours, exercise.question, main=True),
        ]
    hint = attempt.hinted[-1] if attempt.hinted else None
    return Board(
        code,
        tuple(rows),
        exercise.question,
        lines,
        judged,
        roles=attempt.level != "bare" or bool(hint),
        editable=answers_in_grid(attempt),
        focus=attempt.check,
        lit=attempt.check.mask if attempt.check else hint.lit if hint else 0,
        struck=hint.struck if hint else 0,
        suspect=hint.bad if hint else None,
    )


def _open_codeword(attempt: Attempt) -> Board | None:
    exercise, code, working = attempt.exercise, attempt.exercise.code, attempt.exercise.working
    if check := attempt.check:
        step = attempt.step_for(check)
        word = working[working.index(step) - 1].word
        row = BitRow("codeword", word, 1 << check.position, main=True)
        return Board(code, (row,), word, step.judged, step.judged[:-1], focus=check, lit=check.mask)
    known = [*attempt.hinted, *map(attempt.step_for, attempt.steps)]
    furthest = max(map(working.index, known), default=None)
    if attempt.level == "bare":
        return None if furthest is None else step_board(exercise.code, working, furthest)
    given = (BitRow("hint", working[furthest].word),) if furthest else ()
    return Board(
        code, (*given, BitRow("yours", attempt.draft.word, main=True)), attempt.draft.word, code.checks, editable=True
    )


def _graded_word(attempt: Attempt) -> Board:
    exercise, code, received = attempt.exercise, attempt.exercise.code, attempt.exercise.question
    right, yours = exercise.solution.value, attempt.answer.value if attempt.answer else ""
    rows = [BitRow("received", received, main=True, remark="◄ checked below")]
    if exercise.task == "correct" and is_word(exercise, yours):
        rows.append(_differing(attempt, "yours", yours, received, "good" if yours == right else "bad"))
    elif yours == UNCORRECTABLE:
        rows.append(BitRow("yours", "-" * code.length, remark=UNCORRECTABLE))
    if is_word(exercise, right):
        rows.append(_differing(attempt, "right", right, received, "good"))
    elif right == UNCORRECTABLE:
        rows.append(BitRow("right", "-" * code.length, remark=UNCORRECTABLE))
    return Board(code, tuple(rows), received, code.checks, code.checks, suspect=exercise.decoding.position)


def _graded_codeword(attempt: Attempt) -> Board:
    exercise, code = attempt.exercise, attempt.exercise.code
    right, yours = exercise.solution.value, attempt.answer.value if attempt.answer else ""
    if not is_word(exercise, yours):
        return Board(code, (BitRow("right", right, main=True),), right, code.checks, code.checks)
    mine = _differing(attempt, "yours", yours, right, "bad", main=True)._replace(remark="◄ checked below")
    return Board(code, (_differing(attempt, "right", right, yours, "good"), mine), yours, code.checks, code.checks)
