"""The decisions file: YAML that a person can read and edit. docs/class-files.md shows one."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from hamming_tui.classroom.reviews.decisions import Decision, Decisions, HandMark
from hamming_tui.disk.reading import read_text
from hamming_tui.disk.writing import write_atomically
from hamming_tui.quizfile.problems import FileProblems, Problem, Unreadable
from hamming_tui.quizfile.yaml_fields import Fields, keyword
from hamming_tui.quizfile.yaml_tree import MAX_MEGABYTES, Node, parse_tree
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted
from hamming_tui.text.user_text import one_line

FORMAT_VERSION = 1

_FILE_KEYS = ("version", "quiz", "reviews", "by_hand", "handed_out")
_REVIEW_KEYS = ("review", "choice", "about")
_HAND_KEYS = ("student", "exercise", "marks", "comment", "answer", "question")
_OPENING = """\
# A teacher's decisions about one quiz. Delete an entry to undo it.
# To give a mark by hand, add lines like these under by_hand:
#   - student: Student One
#     exercise: 3
#     marks: 0.5
#     comment: The working is right.
""".splitlines()
_COMMENT = re.compile(r"""(?:[^"'#]|"(?:[^"\\]|\\.)*"|(?<=\w)'|'[^']*'|(?<=\S)#)*+(#.*)""")
_NEEDS_NO_QUOTES = re.compile(r"[^\W_]([\w .-]*\w)?")


def load_decisions(path: Path) -> Decisions:
    """There are none if the file does not exist yet."""
    text = _text_of(path)
    if all(line.lstrip().startswith("#") for line in text.split("\n") if line.strip()):
        return Decisions()
    problems: list[Problem] = []
    try:
        decisions = _read(parse_tree(text, (*_FILE_KEYS, *_REVIEW_KEYS, *_HAND_KEYS), problems), problems)
    except Unreadable as stop:
        raise FileProblems(str(path), [*problems, stop.problem]) from None
    if problems:
        raise FileProblems(str(path), problems)
    return decisions


def save_decisions(path: Path, decisions: Decisions) -> None:
    """Only a decisions file is written over. The comments that a person put in it move to its top."""
    if path.exists() and load_decisions(path) == decisions:
        return
    comments = [found[1] for line in _text_of(path).split("\n") if (found := _COMMENT.match(line))]
    lines = [*_OPENING, *(comment for comment in comments if comment not in _OPENING), *_lines(decisions)]
    write_atomically(path, "\n".join(lines) + "\n")


def _text_of(path: Path) -> str:
    return read_text(path, MAX_MEGABYTES).content if path.exists() else ""


def _read(root: Node, problems: list[Problem]) -> Decisions:
    if root.kind != "map":
        raise Unreadable(root.line, "This is not a decisions file, which starts with 'version: 1'.")
    fields = Fields(root, _FILE_KEYS, "a decisions file", problems)
    if (fields.number("version", 1, 10**6) or FORMAT_VERSION) > FORMAT_VERSION:
        raise Unreadable(fields.lines["version"], "A later release wrote this file: upgrade hamming-tui.")
    decisions = Decisions(fields.prose("quiz"))
    for entry in _entries(fields, "reviews", _REVIEW_KEYS, 2, problems):
        decisions.choices[entry.prose("review").lower()] = Decision(entry.prose("choice").lower(), entry.prose("about"))
    for entry in _entries(fields, "by_hand", _HAND_KEYS, 3, problems):
        answer, question = (entry.prose(key) if key in entry else None for key in ("answer", "question"))
        who, exercise, marks = entry.prose("student"), entry.prose("exercise"), entry.read("marks", parse_marks) or 0
        decisions.by_hand.append(HandMark(who, exercise, marks, entry.prose("comment"), answer, question))
    for name in _items(fields, "handed_out"):
        if name.kind == "text":
            decisions.handed_out.append(one_line(name.text))
        else:
            fields.fault(name.line, "A name is wanted here. If it has a colon or brackets, put it in quotes.")
    return decisions


def _items(fields: Fields, key: str) -> list[Node]:
    node = fields.nodes.get(key)
    if node and node.kind != "list" and (node.text or node.children):
        fields.fault(node.line, f"'{key}' takes a list, each entry starting with a dash and a space.")
    return node.children if node and node.kind == "list" else []


def _entries(
    fields: Fields, key: str, known: tuple[str, ...], needed: int, problems: list[Problem]
) -> Iterator[Fields]:
    """The first `needed` of the `known` keys must be there."""
    for node in _items(fields, key):
        entry = Fields(node if node.kind == "map" else Node("map", node.line), known, f"'{key}'", problems)
        if missing := [name for name in known[:needed] if name not in entry]:
            fields.fault(node.line, f"This entry of '{key}' has no '{missing[0]}'.")
        else:
            yield entry


def parse_marks(text: str) -> float:
    number = re.fullmatch(r"([0-9]{0,4}[.,]?[0-9]{1,15})( marks?)?", keyword(text))
    if number is None:
        raise InputError(f"'marks' must be a number such as 0.5, not {quoted(text)}.")
    return float(number[1].replace(",", "."))


def _lines(decisions: Decisions) -> Iterator[str]:
    yield f"version: {FORMAT_VERSION}"
    yield f"quiz: {_scalar(decisions.quiz)}"
    yield "reviews:"
    for review, decision in decisions.choices.items():
        yield from _entry(_REVIEW_KEYS, (review, decision.choice, decision.about or None))
    yield "by_hand:"
    for mark in decisions.by_hand:
        marks = f"{mark.marks:.12f}".rstrip("0").rstrip(".")
        values = (mark.student, mark.exercise, marks, mark.comment or None, mark.answer, mark.question)
        yield from _entry(_HAND_KEYS, values)
    yield "handed_out:"
    yield from (f"  - {_scalar(name)}" for name in decisions.handed_out)


def _entry(keys: tuple[str, ...], values: tuple[str | None, ...]) -> list[str]:
    first, *rest = (f"{key}: {_scalar(value)}" for key, value in zip(keys, values, strict=True) if value is not None)
    return [f"  - {first}", *(f"    {line}" for line in rest)]


def _scalar(text: str) -> str:
    """A string of JSON is one of YAML too."""
    text = one_line(text)
    return text if _NEEDS_NO_QUOTES.fullmatch(text) else json.dumps(text, ensure_ascii=False)
