"""Colours. Each tone has one meaning, and none carries that meaning alone.

The tones are a table here and not component classes, which Textual resolves for every widget at start-up.
"""

from collections.abc import Iterable
from functools import cache

from rich.style import Style
from textual.color import Color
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

_EVERYWHERE = {"strong": "bold", "cursor": "reverse bold", "note": "italic", "fill": "dim"}
_FEW_COLOURS = {"good": "green", "bad": "bold red", "chip": "reverse", "region1": "magenta", "region2": "green"}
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
        "region0": "#5fb0ff",
        "region1": "#f08ae0",
        "region2": "#a5d65c",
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
        "region0": "#1668d6",
        "region1": "#b8289e",
        "region2": "#4a8500",
    },
    "ansi-dark": _FEW_COLOURS | {"accent": "cyan", "number": "cyan", "changed": "bold yellow", "region0": "cyan"},
    "ansi-light": _FEW_COLOURS | {"accent": "blue", "number": "blue", "changed": "bold magenta", "region0": "blue"},
}
_SHADE = "shade:"
_TINT_BY_DEPTH = (0, 0.09, 0.22)


def shade_tone(depths: Iterable[int]) -> str:
    """A background that mixes the colours of the regions: each not at all (0), lightly (1) or strongly (2)."""
    return _SHADE + "".join(map(str, depths))


def _shade(theme: str, depths: str) -> str:
    colour = Color.parse(next(each.background or "" for each in THEMES if each.name == theme))
    for number, depth in enumerate(depths):
        colour = colour.blend(Color.parse(_TONES[theme][f"region{number}"]), _TINT_BY_DEPTH[int(depth)])
    return f"on {colour.hex}"


@cache
def style_for(theme: str, tones: str) -> Style:
    """`tones` is a list of names with spaces between; later ones win."""
    table = _EVERYWHERE | _TONES[theme]
    styles = (
        _shade(theme, tone.removeprefix(_SHADE)) if tone.startswith(_SHADE) else table.get(tone, "")
        for tone in tones.split()
    )
    return sum(map(Style.parse, styles), Style.null())
