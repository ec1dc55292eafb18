"""YAML as a tree in which every scalar stays text and knows its line, built within the limits.

PyYAML's own loaders read `010101100011` as an octal number, and expand whatever aliases they are given.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

import yaml

from hamming_tui.disk.reading import MEGABYTE
from hamming_tui.engine.bits import MAX_BITS
from hamming_tui.quizfile.problems import Problem, Unreadable, report
from hamming_tui.text.phrases import quoted

MAX_MEGABYTES = 5
MAX_EXERCISES = 10_000
MAX_DEPTH = 20
MAX_VALUES = 400_000
TOO_MANY_EXERCISES = f"There are more exercises than the limit of {MAX_EXERCISES:,}."
_TOO_DEEP = f"This nests deeper than the limit of {MAX_DEPTH}."

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

_SPACES = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000\x85\u2028\u2029]")
_REFUSED_BY_YAML = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\u200b\ufeff\ufffe\uffff]")
_PROSE = re.compile(r"(?i)([ -]*(?:title|note) *: +)([^\"'|>&*# ].*)")


@dataclass(slots=True)
class Node:
    kind: str
    """text, list or map."""
    line: int
    text: str = ""
    children: list["Node"] = field(default_factory=list)
    """For a map, keys and values in turn."""
    # The extent of the node with its aliases expanded.
    values: int = 1
    characters: int = 0
    depth: int = 0

    @property
    def pairs(self) -> list[tuple["Node", "Node"]]:
        return list(zip(self.children[0::2], self.children[1::2], strict=True))


def parse_tree(text: str, keys: Collection[str], problems: list[Problem]) -> Node:
    """Slips that can be read past are added to `problems`; any other raises `Unreadable`."""
    lines = _REFUSED_BY_YAML.sub("", _SPACES.sub(" ", text)).split("\n")
    source = _mended(lines, keys, problems)
    try:
        root = _Builder().build(source)
    except yaml.MarkedYAMLError as error:
        raise _syntax_problem(error, lines) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise Unreadable(1, f"This is not YAML that can be read: {error}.") from None
    if root is None or (root.kind == "text" and not root.text):
        raise Unreadable(1, "The file is empty. 'hamming-tui new FILE' writes one to start from.")
    return root


def _mended(lines: list[str], keys: Collection[str], problems: list[Problem]) -> str:
    key = "|".join(keys)
    tight_colon = re.compile(rf"(?i)([ -]*(?:{key}):)(?=\S)")
    tight_dash = re.compile(rf"(?i)( *-)(?=[0-9]|(?:{key}):)")
    tabbed, mended = False, []
    for number, line in enumerate(lines, 1):
        body = line.lstrip(" \t")
        if not body or body[0] == "#":
            mended.append(line.replace("\t", " "))
            continue
        if "\t" in line[: len(line) - len(body)]:
            tabbed = True
            report(problems, number, "This line is indented with a tab. Indent with spaces.")
        line = line.replace("\t", " ")
        for pattern, mark in ((tight_dash, "dash"), (tight_colon, "colon")):
            if tight := pattern.match(line):
                report(problems, number, f"A space is missing after the {mark} in {quoted(line.strip())}.")
                line = f"{tight[1]} {line[tight.end() :]}"
        mended.append(_quote_prose(line))
    if tabbed:
        raise Unreadable(*problems.pop())
    return "\n".join(mended)


def _quote_prose(line: str) -> str:
    """A title or note such as `[n=7, k=4]`, `Hint: count` or `Sheet #3` is text, whatever YAML would make of it."""
    prose = _PROSE.fullmatch(line)
    if prose is None:
        return line
    text = re.split(r" #(?![0-9])", prose[2], maxsplit=1)[0].rstrip()
    has_syntax = ": " in text or " #" in text or text.endswith(":")
    if text[0] in "[{!%@`" or (has_syntax and text[-1] not in ",}"):
        return prose[1] + "'" + text.replace("'", "''") + "'"
    return line


def _syntax_problem(error: yaml.MarkedYAMLError, lines: list[str]) -> Unreadable:
    said = f"{error.context or ''} {error.problem or ''}"
    mark = error.problem_mark
    if "depth" in said:
        message = _TOO_DEEP
    elif "escape" in said or "hexdecimal" in said or "hexadecimal" in said:
        message = "A backslash has a meaning inside double quotes. Use single quotes."
    elif "quoted scalar" in said:
        mark, message = error.context_mark, "The quote that opens here is never closed."
    elif "flow" in said:
        mark, message = error.context_mark, "The bracket that opens here is never closed, or a comma is missing."
    elif "simple key" in said:
        mark, message = error.context_mark, "A colon, or the dash that starts an exercise, is missing."
    elif "mapping values" in said:
        message = "A colon is out of place. Line this key up with those above it, or put text with a colon in quotes."
    elif "block" in said:
        message = "This line does not line up with those above it, or has text after a closing quote or bracket."
    else:
        message = f"This is not YAML ({error.problem}). If it is text, put it in quotes."
    return Unreadable(min(mark.line + 1, len(lines)) if mark else 1, message)


class _Builder:
    def __init__(self) -> None:
        self._open: list[Node] = []
        self._anchors: dict[str, Node] = {}
        self._root: Node | None = None
        self._values = self._characters = self._exercises = 0

    def build(self, source: str) -> Node | None:
        for event in yaml.parse(source, Loader=LOADER):
            line = event.start_mark.line + 1 if event.start_mark else 1
            if isinstance(event, yaml.ScalarEvent):
                self._add(Node("text", line, event.value, characters=len(event.value)), event.anchor, line)
            elif isinstance(event, yaml.CollectionStartEvent):
                node = Node("map" if isinstance(event, yaml.MappingStartEvent) else "list", line, depth=1)
                self._add(node, event.anchor, line)
                self._open.append(node)
            elif isinstance(event, yaml.CollectionEndEvent):
                self._close(self._open.pop())
            elif isinstance(event, yaml.AliasEvent):
                self._add(self._aliased(event.anchor or "", line), None, line)
        return self._root

    def _aliased(self, anchor: str, line: int) -> Node:
        if anchor not in self._anchors:
            raise Unreadable(
                line, "A value that starts with * refers to an anchor, and there is none. Put it in quotes."
            )
        if any(self._anchors[anchor] is node for node in self._open):
            raise Unreadable(line, f"This alias contains itself, so it nests past the limit of {MAX_DEPTH} deep.")
        return self._anchors[anchor]

    def _add(self, node: Node, anchor: str | None, line: int) -> None:
        if len(self._open) + node.depth > MAX_DEPTH:
            raise Unreadable(line, _TOO_DEEP)
        self._values += node.values
        self._characters += node.characters
        if self._values > MAX_VALUES or self._characters > MAX_MEGABYTES * MEGABYTE:
            limit = f"{MAX_VALUES:,} values or {MAX_MEGABYTES} MB"
            raise Unreadable(line, f"With any aliases written out, the file is past the limit of {limit}.")
        if anchor:
            self._anchors[anchor] = node
        if not self._open:
            if self._root and (node.kind != "text" or node.text):
                raise Unreadable(line, "A second document starts here. Remove the '---' line above.")
            self._root = self._root or node
            return
        self._open[-1].children.append(node)
        # Counted here as well as later, so that a huge file is refused before it is all parsed.
        self._exercises += self._in_exercise_list()
        if self._exercises > MAX_EXERCISES:
            raise Unreadable(line, TOO_MANY_EXERCISES)
        if len(self._open[-1].children) > MAX_EXERCISES:
            limits = f"{MAX_BITS:,} bits in a word, and {MAX_EXERCISES:,} exercises"
            raise Unreadable(self._open[-1].line, f"This has too many entries. The limits are {limits}.")

    def _in_exercise_list(self) -> bool:
        if self._open[-1].kind != "list":
            return False
        if len(self._open) == 1:
            return True
        siblings = self._open[-2].children
        return len(siblings) > 1 and siblings[-2].text.lower() == "exercises"

    @staticmethod
    def _close(node: Node) -> None:
        node.values += sum(child.values for child in node.children)
        node.characters = sum(child.characters for child in node.children)
        node.depth += max((child.depth for child in node.children), default=0)
