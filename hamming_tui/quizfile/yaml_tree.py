"""YAML as a tree in which every scalar stays text and knows its line, built within the limits.

PyYAML's own loaders read `010101100011` as an octal number, and expand whatever aliases they are given.
"""

import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, field

import yaml

from hamming_tui.disk.reading import MEGABYTE
from hamming_tui.engine.bits import MAX_BITS, QUOTES
from hamming_tui.quizfile.problems import Problem, Unreadable
from hamming_tui.quizfile.yaml_slips import mended
from hamming_tui.text.user_text import match_key

MAX_MEGABYTES = 5
MAX_EXERCISES = 10_000
MAX_DEPTH = 20
MAX_VALUES = 400_000
TOO_MANY_EXERCISES = f"There are more exercises than the limit of {MAX_EXERCISES:,}."
_TOO_DEEP = f"This nests deeper than the limit of {MAX_DEPTH}."

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

_MERGE = "<<"
_SPACES = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000\x85\u2028\u2029]")
_REFUSED_BY_YAML = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\u200b\ufeff\ufffe\uffff]")
# Inside brackets, only the compiled parser lets a text hold a question mark. So both are shown another character,
# one that was removed from the file as it was read.
_FOR_QUESTION_MARK = "\u200b"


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
    is_reused: bool = False
    """Whether an alias refers to this node."""

    @property
    def pairs(self) -> list[tuple["Node", "Node"]]:
        """A map's keys and values, with those that `<<` merges in. Its own keys win, then the earlier merged."""
        written = list(zip(self.children[0::2], self.children[1::2], strict=True))
        pairs = [(key, value) for key, value in written if key.text != _MERGE]
        for key, value in written:
            if key.text == _MERGE:
                for merged in value.children if value.kind == "list" else [value]:
                    if merged.kind != "map":
                        raise Unreadable(key.line, "'<<' takes an alias of some keys, as in '<<: *name'.")
                    taken = {key_name(own.text) for own, _ in pairs}
                    pairs += [pair for pair in merged.pairs if key_name(pair[0].text) not in taken]
        return pairs


def keyword(text: str) -> str:
    return match_key(text).strip(QUOTES).removesuffix(".")


def key_name(text: str) -> str:
    return keyword(text).replace("-", "_").replace(" ", "_")


def parse_tree(text: str, keys: Collection[str], problems: list[Problem]) -> Node:
    """Slips that can be read past are added to `problems`; any other raises `Unreadable`."""
    lines = _REFUSED_BY_YAML.sub("", _SPACES.sub(" ", text)).split("\n")
    source = mended(lines, keys, problems).replace("?", _FOR_QUESTION_MARK)
    try:
        root = _built(source)
    except yaml.MarkedYAMLError as error:
        raise _syntax_problem(error, lines) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise Unreadable(1, f"This is not YAML that can be read: {error}.") from None
    if root is None or (root.kind == "text" and not root.text):
        raise Unreadable(1, "The file is empty. 'hamming-tui new FILE' writes one to start from.")
    return root


def _built(source: str) -> Node | None:
    """The compiled parser is ten times quicker. The pure one, which the bundle has, judges whatever that refuses."""
    if LOADER is not yaml.BaseLoader:
        with suppress(yaml.YAMLError):
            return _Builder().build(yaml.parse(source, Loader=LOADER))
    return _Builder().build(yaml.parse(source, Loader=yaml.BaseLoader))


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

    def build(self, events: Iterable[yaml.Event]) -> Node | None:
        for event in events:
            line = event.start_mark.line + 1 if event.start_mark else 1
            if isinstance(event, yaml.ScalarEvent):
                text = event.value.replace(_FOR_QUESTION_MARK, "?")
                self._add(Node("text", line, text, characters=len(text)), event.anchor, line)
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
        self._anchors[anchor].is_reused = True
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
        if self._in_exercise_list():
            self._exercises += 1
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
