"""Colours. Each tone has one meaning, and none carries that meaning alone.

The tones are a table here and not component classes, which Textual resolves for every widget at start-up.
"""

from functools import cache

from rich.style import Style
from textual.theme import Theme

SHADES = ("dark", "light")

THEMES = (
    Theme(
        "hamming-dark",
        primary="#7aa7f0",
        foreground="#dfe4ee",
        background="#14171f",
        surface="#1d222e",
        panel="#2c3446",
        dark=True,
    ),
    Theme(
        "hamming-light",
        primary="#1f57b8",
        foreground="#1d2330",
        background="#fbfbf8",
        surface="#eeefec",
        panel="#d9dee8",
        dark=False,
    ),
)

_EVERYWHERE = {"strong": "bold", "cursor": "reverse bold", "note": "italic"}
_TONES = {
    "hamming-dark": {
        "faint": "#8b95a9",
        "line": "#566078",
        "number": "#5577b0",
        "accent": "#7aa7f0",
        "good": "#5fcfa5",
        "bad": "bold #ff7f6e",
        "changed": "bold #f5c451",
        "column": "on #252c3c",
        "chip": "on #2c3446",
    },
    "hamming-light": {
        "faint": "#5f6878",
        "line": "#9aa2b1",
        "number": "#6f92cf",
        "accent": "#1f57b8",
        "good": "#0b7553",
        "bad": "bold #c2301c",
        "changed": "bold #915c00",
        "column": "on #e6eaf3",
        "chip": "on #d9dee8",
    },
    "ansi-dark": {"accent": "cyan", "good": "green", "bad": "bold red", "changed": "bold yellow", "chip": "reverse"},
    "ansi-light": {"accent": "blue", "good": "green", "bad": "bold red", "changed": "bold magenta", "chip": "reverse"},
}


@cache
def style_for(theme: str, tones: str) -> Style:
    """`tones` is a list of names with spaces between; later ones win."""
    table = _EVERYWHERE | _TONES[theme]
    return sum((Style.parse(table.get(tone, "")) for tone in tones.split()), Style.null())
