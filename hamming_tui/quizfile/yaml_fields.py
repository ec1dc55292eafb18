"""The keys of one YAML map, read one by one. A fault is noted with its line, and reading goes on."""

from collections.abc import Callable, Collection
from typing import TypeVar

from hamming_tui.engine.bits import parse_number
from hamming_tui.quizfile.key_advice import advice_on
from hamming_tui.quizfile.problems import Problem, report
from hamming_tui.quizfile.yaml_tree import Node, key_name, keyword
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted
from hamming_tui.text.user_text import one_line

__all__ = ["Fields", "keyword"]

T = TypeVar("T")


class Fields:
    def __init__(self, node: Node, known: Collection[str], where: str, problems: list[Problem]) -> None:
        self.line = node.line
        self.nodes: dict[str, Node] = {}
        self.lines: dict[str, int] = {}
        self.sound = True
        """False once any fault has been found here."""
        self._problems = problems
        for key, value in node.pairs:
            name = key_name(key.text)
            if name not in known:
                # A key such as `defaults: &usual` is there only to hold what is merged in elsewhere.
                if not (value.kind == "map" and value.is_reused):
                    self.fault(key.line, f"{quoted(key.text)} is not a key of {where}. {advice_on(name, known)}")
            elif name in self.nodes:
                self.fault(key.line, f"'{name}' is repeated: it is already on line {self.lines[name]}.")
            else:
                self.nodes[name], self.lines[name] = value, key.line

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def fault(self, line: int, message: str) -> None:
        self.sound = False
        report(self._problems, line, message)

    def read(self, key: str, parse: Callable[[str], T], lists: bool = False) -> T | None:
        """The parsed value; None if the key is absent or at fault. With `lists`, a list is read as `a, b, c`."""
        node = self.nodes.get(key)
        if node is None:
            return None
        try:
            if node.kind == "text" and node.text:
                return parse(node.text)
            if node.kind == "text":
                raise InputError(f"'{key}' has no value.")
            if lists and node.kind == "list" and all(item.kind == "text" for item in node.children):
                return parse(", ".join(item.text for item in node.children))
            raise InputError(f"'{key}' takes a single value. If this is text, put it in quotes.")
        except InputError as error:
            self.fault(self.lines[key], str(error))
            return None

    def prose(self, key: str, keep_lines: bool = False) -> str:
        node = self.nodes.get(key)
        is_blank = node is None or (node.kind == "text" and not node.text)
        if is_blank:
            return ""
        return self.read(key, _tidy_lines if keep_lines else one_line) or ""

    def number(self, key: str, lowest: int, highest: int) -> int | None:
        return self.read(key, lambda text: parse_number(text, f"'{key}'", lowest, highest))

    def choice(self, key: str, choices: Collection[str], aliases: dict[str, str] | None = None) -> str | None:
        def parse(text: str) -> str:
            word = (aliases or {}).get(keyword(text), keyword(text))
            if word not in choices:
                raise InputError(f"'{key}' must be {listing(choices, 'or')}, not {quoted(text)}.")
            return word

        return self.read(key, parse)

    def refuse(self, keys: Collection[str], reason: str) -> None:
        for key in keys:
            if key in self:
                self.fault(self.lines[key], f"'{key}' {reason}.")


def _tidy_lines(text: str) -> str:
    return "\n".join(map(one_line, text.split("\n"))).strip()
