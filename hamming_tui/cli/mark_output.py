"""What `mark` prints: a table for a person, or JSON."""

from textwrap import wrap

from hamming_tui.classroom.marking.class_marks import ClassMarks, commonest_mistakes
from hamming_tui.classroom.marking.marks import Mark, Paper
from hamming_tui.classroom.reviews.review import Review
from hamming_tui.cli.output import say, say_table
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import counted, in_figures, round_half_up

_SHOWN = 5
_WIDTH = 100
_COUNTS = ("right", "wrong", "unanswered", "review", "helped")


def marks_as_json(marks: ClassMarks) -> dict[str, object]:
    return {
        "answers": [_answer_as_json(paper, mark) for paper in marks.papers for mark in paper.all_marks],
        "students": [_student_as_json(paper, marks.has_roster) for paper in marks.papers],
        "reviews": [_review_as_json(review) for review in marks.reviews],
        "mean": _without_noise(marks.mean),
        "hardest": [difficulty._asdict() for difficulty in marks.difficulties()],
        "mistakes": [{"id": name, "count": count} for name, count in commonest_mistakes(marks.papers)],
        "problems": marks.problems,
        "skipped": [skipped._asdict() for skipped in marks.skipped],
        "notes": marks.notes,
    }


def _without_noise(number: float | None) -> float | None:
    return None if number is None else round_half_up(number, 4)


def _who(paper: Paper) -> dict[str, object]:
    name, number, email, *_ = paper.student.person
    return {"student": name, **({"id": number} if number else {}), **({"email": email} if email else {})}


def _answer_as_json(paper: Paper, mark: Mark) -> dict[str, object]:
    fields = {name: getattr(mark, name) for name in ("exercise", "right", "mistakes", "review", "hints", "helped")}
    comment = {"comment": mark.by_hand.comment} if mark.by_hand else {}
    return _who(paper) | fields | {"score": _without_noise(mark.score)} | comment


def _student_as_json(paper: Paper, has_roster: bool) -> dict[str, object]:
    totals = paper.totals._asdict() | {"score": _without_noise(paper.totals.score)}
    standing = {"final": paper.final, "handed_in": paper.handed_in, "near": paper.student.near}
    return _who(paper) | totals | standing | ({"on_roster": paper.student.on_roster} if has_roster else {})


def _review_as_json(review: Review) -> dict[str, object]:
    choices = [choice._asdict() for choice in review.choices]
    return {"id": review.id, "text": review.text, "choices": choices, "evidence": review.evidence}


def say_marks(marks: ClassMarks, keeps_decisions: bool) -> None:
    if papers := marks.handed_in:
        say(
            f"{marks.title}: {counted(len(papers), 'student')}, {counted(len(marks.ids), 'exercise')}, {_mean(marks)}",
            "",
        )
        say_table([["student", "score", "", *_COUNTS, ""], *map(_table_row, papers)])
    else:
        say(f"{marks.title}: the sheets hold no answers to this quiz yet.")
    missing = [paper.student.label + ("" if paper.final else " (not final)") for paper in marks.missing]
    _say_list("Not handed in (left out of the mean)", missing)
    hardest = [hard for hard in marks.difficulties() if hard.right < hard.answered][:_SHOWN]
    _say_list("Hardest exercises", [f"{hard.exercise}: {hard.right} of {hard.answered} right" for hard in hardest])
    mistakes = commonest_mistakes(papers)[:_SHOWN]
    _say_list(
        "Commonest mistakes",
        [f"{MISTAKES[name].name} ({name}): fits {counted(count, 'answer')}" for name, count in mistakes],
    )
    for number, review in enumerate(marks.reviews, 1):
        say("", f"Review {number} of {len(marks.reviews)}, for {review.whom}:", *_review_lines(review))
    if marks.reviews:
        keep = "" if keeps_decisions else " Add --decisions FILE too, to keep your decisions for the next time."
        say("", f"To settle a review, mark again with one of its --decide flags.{keep}")


def _mean(marks: ClassMarks) -> str:
    if marks.mean is None:
        return "no final mark yet"
    waiting = len(marks.handed_in) - len(marks.final)
    without = f" without the {waiting} not final" if waiting else ""
    return f"mean {in_figures(marks.mean, places=0)}%{without}"


def _table_row(paper: Paper) -> list[str]:
    totals = paper.totals
    score = f"{in_figures(totals.score)} of {totals.out_of:g}"
    counts = (str(getattr(totals, name)) for name in _COUNTS)
    return [paper.student.label, score, f"{totals.percent}%", *counts, "" if paper.final else "not final"]


def _review_lines(review: Review) -> list[str]:
    flags = [f"--decide {review.id}={choice.id}" for choice in review.choices]
    width = max(map(len, flags))
    return [
        *wrap(review.text, _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False),
        *(f"    {line}" for line in review.evidence),
        *(f"  {flag:{width}}  {choice.text}" for flag, choice in zip(flags, review.choices, strict=True)),
    ]


def _say_list(heading: str, lines: list[str]) -> None:
    if lines:
        say("", f"{heading}:", *(f"  {line}" for line in lines))
