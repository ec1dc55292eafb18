"""The choices on which courses disagree."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from hamming_tui.engine.layout import LAYOUT_KEYS, Layout, describe_keys
from hamming_tui.engine.usual_names import fitting_settings
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing, quoted

CHOICES = {"parity": ("even", "odd"), "numbered_from": ("left", "right"), "secded": ("none", "zero", "last")}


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
    """Equations of positions, in one spelling. Saved progress and students' variants hang on these four fields."""
    book: Layout | None = field(default=None, repr=False, kw_only=True)
    """What `checks` cannot say: the book's matrix, its names for the bits, its order of the checks."""
    names: tuple[str, ...] = field(default=(), repr=False, kw_only=True)
    """The book's names for the bits of the usual code, in written order. Empty if there are `checks`."""

    def __post_init__(self) -> None:
        for setting, choices in CHOICES.items():
            if (value := getattr(self, setting)) not in choices:
                raise InputError(f"{setting} must be {listing(choices, 'or')}, not {quoted(str(value))}.")
        book = self.book
        # `replace` may have changed the checks and left the old book behind.
        if book and self.checks not in (book.checks("left"), book.checks("right")):
            book = None
        if book is None and self.checks is not None:
            book = _read_layout({"checks": self.checks})
        object.__setattr__(self, "book", None if book is None or book.is_plain else book)
        if book:
            object.__setattr__(self, "names", ())
            object.__setattr__(self, "checks", book.checks(self.numbered_from))
            object.__setattr__(self, "secded", book.secded(self.numbered_from) or self.secded)

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.describe(setting) for setting in (*CHOICES, "checks"))))

    def describe(self, setting: str) -> str:
        """One setting in words; empty where there is nothing to say."""
        if setting == "parity":
            return f"{self.parity} parity"
        if setting == "numbered_from":
            return f"position 1 on the {self.numbered_from}"
        if setting == "secded":
            last = "SECDED bit last" if self.numbered_from == "left" else "SECDED bit last (far left)"
            return {"none": "", "zero": "SECDED bit at position 0", "last": last}[self.secded]
        return describe_keys(self.layout_keys)

    @property
    def layout(self) -> Layout | None:
        """None where the parity bits sit at the powers of two."""
        return self.book or (_read_layout({"checks": self.checks}) if self.checks else None)

    @property
    def layout_keys(self) -> dict[str, str]:
        """What `with_layout` needs to give this layout again."""
        if layout := self.layout:
            return layout.keys()
        return {"layout": " ".join(self.names)} if self.names else {}

    def with_layout(self, command: str | None = None, /, **keys: str | None) -> "Convention":
        """With the layout that the `LAYOUT_KEYS` give. The value `none` gives none.

        Some codes work only in certain commands, and are refused unless `command` is one of them.

        >>> Convention().with_layout(generator="10110, 01011").checks
        '3=1, 4=1+2, 5=2'
        """
        given = {key: text for key, text in keys.items() if text is not None and text.strip().lower() != "none"}
        if unknown := given.keys() - LAYOUT_KEYS:
            raise TypeError(f"with_layout does not take {listing(sorted(unknown))}.")
        plain = self.without_layout()
        if not given:
            return plain
        if given.keys() == {"layout"}:
            names = _read_names(given["layout"])
            return Convention(self.parity, *fitting_settings(names, plain.numbered_from, plain.secded), names=names)
        book = _read_layout(given, command)
        return replace(plain, checks=book.checks(self.numbered_from), book=book)

    def with_choices(self, choices: Mapping[str, str]) -> "Convention":
        """With other values for any of the settings in `CHOICES`."""
        parity, numbered_from, secded = (choices.get(name, getattr(self, name)) for name in CHOICES)
        return replace(self, parity=parity, numbered_from=numbered_from, secded=secded)

    def without_layout(self) -> "Convention":
        """With the parity bits at the powers of two. An overall bit that came with the layout goes with it."""
        return Convention(
            self.parity, self.numbered_from, "none" if self.book and self.book.overall_end else self.secded
        )

    def differences(self, other: "Convention") -> dict[str, str]:
        """The settings that turn this convention into `other`."""
        return {name: getattr(other, name) for name in CHOICES if getattr(self, name) != getattr(other, name)}

    def flags(self) -> str:
        """The flags that give this convention, quoted so that any shell takes them."""
        layout = {key: f'"{text}"' for key, text in self.layout_keys.items()}
        changed = DEFAULT.differences(self.without_layout()) | layout
        return " ".join(f"--{name.replace('_', '-')} {value}" for name, value in changed.items())

    @property
    def has_overall(self) -> bool:
        return self.secded != "none"

    @property
    def overall_bits(self) -> int:
        return 1 if self.has_overall else 0


DEFAULT = Convention()


def _read_layout(keys: dict[str, str], command: str | None = None) -> Layout:
    from hamming_tui.engine.read_layout import read_layout  # Most runs have no layout, and start sooner without this.

    layout = read_layout(**keys)
    layout.require_usable(command)
    return layout


def _read_names(text: str) -> tuple[str, ...]:
    from hamming_tui.engine.equations import parse_names

    return tuple(parse_names(text))


def all_conventions(checks: str | None = None) -> list[Convention]:
    return [
        Convention(parity, numbered_from, secded, checks)
        for secded in CHOICES["secded"]
        for parity in CHOICES["parity"]
        for numbered_from in CHOICES["numbered_from"]
    ]
