"""The choices on which courses disagree."""

from dataclasses import dataclass

from hamming_tui.engine.equations import parse_equations, spell_equations
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted

CHOICES = {"parity": ("even", "odd"), "numbered_from": ("left", "right"), "secded": ("none", "zero", "last")}
SETTINGS = (*CHOICES, "checks")


@dataclass(frozen=True)
class Convention:
    """How a course lays out and checks its words.

    >>> print(Convention(parity="odd", numbered_from="right"))
    odd parity, position 1 on the right
    """

    parity: str = "even"
    numbered_from: str = "left"
    secded: str = "none"
    checks: str | None = None

    def __post_init__(self) -> None:
        for setting, choices in CHOICES.items():
            if (value := getattr(self, setting)) not in choices:
                raise InputError(f"{setting} must be {listing(choices, 'or')}, not {quoted(str(value))}.")
        if self.checks is not None:
            # One spelling for each layout, so that equal conventions compare equal.
            object.__setattr__(self, "checks", spell_equations(parse_equations(self.checks)))

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.describe(setting) for setting in SETTINGS)))

    def describe(self, setting: str) -> str:
        """One setting in words; empty where there is nothing to say."""
        if setting == "parity":
            return f"{self.parity} parity"
        if setting == "numbered_from":
            return f"position 1 on the {self.numbered_from}"
        if setting == "secded":
            last = "SECDED bit last" if self.numbered_from == "left" else "SECDED bit last (far left)"
            return {"none": "", "zero": "SECDED bit at position 0", "last": last}[self.secded]
        return f"checks {self.checks}" if self.checks else ""

    def differences(self, other: "Convention") -> dict[str, str]:
        """The settings that turn this convention into `other`."""
        return {name: getattr(other, name) for name in CHOICES if getattr(self, name) != getattr(other, name)}

    def flags(self) -> str:
        changed = DEFAULT.differences(self).items()
        return " ".join(f"--{name.replace('_', '-')} {value}" for name, value in changed)

    @property
    def has_overall(self) -> bool:
        return self.secded != "none"


DEFAULT = Convention()


def all_conventions(checks: str | None = None) -> list[Convention]:
    return [
        Convention(parity, numbered_from, secded, checks)
        for secded in CHOICES["secded"]
        for parity in CHOICES["parity"]
        for numbered_from in CHOICES["numbered_from"]
    ]
