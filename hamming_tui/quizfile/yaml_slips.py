"""The slips that people make in typing YAML: each is reported, and mended so that reading can go on."""

import re
from collections.abc import Collection

from hamming_tui.quizfile.problems import Problem, Unreadable, report
from hamming_tui.text.phrases import quoted

_PROSE_KEY = r"(?i)(?P<indent>[ -]*)(?:title|note|instructions) *: +"
_PROSE = re.compile(rf"{_PROSE_KEY}(?P<text>[^\"'|>&*# ].*)")
_OPENS_QUOTE = re.compile(rf"{_PROSE_KEY}(\"[^\"]*|'[^']*)")
_OPENS_BLOCK = re.compile(r"(?P<indent>[ -]*)\w[\w -]*: +(&\S+ +)?[|>][-+0-9]{0,2} *(#.*)?")
_BULLET = re.compile(r"( *)(?:([•·◦▪●‣\uf0b7\uf0a7‐‑‒–—−]) *|([*o]) +(?=\w))")


def mended(lines: list[str], keys: Collection[str], problems: list[Problem]) -> str:
    key = "|".join(keys)
    tight_colon = re.compile(rf"(?i)([ -]*(?:{key}):)(?=\S)")
    tight_dash = re.compile(rf"(?i)( *-)(?=[0-9]|(?:{key}):)")
    tabbed, result = False, []
    # The column of the key above, if the lines indented further are its text, and whether YAML is sure of that.
    text_column, is_enclosed = None, False
    for number, typed in enumerate(lines, 1):
        line = typed.replace("\t", " ")
        body = line.lstrip(" ")
        runs_on = text_column is not None and not typed[: text_column + 1].strip(" ")
        if not body or body[0] == "#" or (runs_on and is_enclosed):
            result.append(line)
            continue
        if line.startswith("```"):  # Text that is copied from a web page or a chat often brings these lines along.
            result.append("")
            continue
        indent = typed[: len(line) - len(body)]
        if "\t" in indent:
            tabbed = True
            report(problems, number, "This line is indented with a tab. Indent with spaces.")
        if not runs_on and (bullet := _BULLET.match(line)):
            mark = quoted(bullet[2] or bullet[3])
            report(problems, number, f"This line starts with {mark}, as lists do in Word. Type a plain dash (-) there.")
            line = f"{bullet[1]}- {line[bullet.end() :]}"
        # In text that runs on from the line above, a dash starts no exercise.
        slips = {"colon": tight_colon} if runs_on else {"dash": tight_dash, "colon": tight_colon}
        for name, pattern in slips.items():
            if tight := pattern.match(line):
                report(problems, number, f"A space is missing after the {name} in {quoted(line.strip())}.")
                line = f"{tight[1]} {line[tight.end() :]}"
        if not runs_on:
            enclosing = _OPENS_BLOCK.fullmatch(line) or _OPENS_QUOTE.fullmatch(line)
            prose = _PROSE.fullmatch(line)
            opening = enclosing or prose
            text_column = len(opening["indent"]) if opening else None
            is_enclosed = bool(enclosing)
            line = _as_text(prose) if prose else line
        result.append(line)
    if tabbed:
        raise Unreadable(*problems.pop())
    return "\n".join(result)


def _as_text(prose: re.Match[str]) -> str:
    """A title or note such as `[n=7, k=4]`, `Hint: count` or `Sheet #3` is text, whatever YAML would make of it."""
    text = re.split(r" #(?![0-9])", prose["text"], maxsplit=1)[0].rstrip()
    has_syntax = ": " in text or " #" in text or text.endswith(":")
    if text[0] in "[{!%@`" or text.startswith("- ") or (has_syntax and text[-1] not in ",}"):
        return prose[0][: prose.start("text")] + "'" + text.replace("'", "''") + "'"
    return prose[0]
