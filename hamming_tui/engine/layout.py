"""A layout: a code as a book writes it down, by equations, matrices or a polynomial."""

from typing import NamedTuple

from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing

Equations = tuple[tuple[int, tuple[int, ...]], ...]
"""The number of each check bit, with the numbers of the data bits that it covers."""

LAYOUT_KEYS = ("checks", "generator", "check_matrix", "polynomial", "layout")
EXAMPLES = {
    "checks": "5=1+2+4, 6=1+3+4, 7=2+3+4",
    "generator": "1000110, 0100101, 0010011, 0001111",
    "check_matrix": "1101100, 1011010, 0111001",
    "polynomial": "x^3+x+1",
    "layout": "d1 d2 d3 d4 p1 p2 p3",
}
_IN_WORDS = {
    "checks": "checks",
    "generator": "generator matrix",
    "check_matrix": "check matrix",
    "polynomial": "polynomial",
    "layout": "bits in the order",
}


class Product(NamedTuple):
    """For a code that can only be encoded by multiplying, since its checks do not each set one bit."""

    rows: tuple[str, ...]
    """Of the generator."""
    hides_data: bool
    obstacle: str
    """Why the screens and questions, which set one check bit at a time, cannot use it."""
    commands: tuple[str, ...]
    """Those that can."""


class Layout(NamedTuple):
    kind: str
    """The key that gave the code: checks, generator, check_matrix or polynomial."""
    text: str
    """What was given for that key, in one tidy spelling."""
    equations: Equations
    """In the book's order, which is the order of the syndrome. The overall check is not among them."""
    by_column: bool = False
    """Whether the numbers count columns from the left. If not, they are positions."""
    names: tuple[str, ...] = ()
    """The book's name for bit 1, bit 2 and so on; empty if it has none."""
    data_order: tuple[int, ...] = ()
    """The column of each data bit, if a generator does not keep the data in its order."""
    overall_end: str | None = None
    """left or right, if the book's own checks include an overall one. The numbers leave out its column."""
    overall_name: str | None = None
    overall_row: int | None = None
    """How many of the book's other checks come before its overall one."""
    syndrome_names: tuple[str, ...] = ()
    """The book's name for the result of each check, such as s1, the overall one too; empty if it has none."""
    generator: str = ""
    """The rows of a generator that was given beside the check matrix."""
    product: Product | None = None
    """With this, each equation lists the whole of its check, and its own bit only serves to number it."""
    weakness: str = ""
    """Why the code cannot locate an error, if its distance is 2."""
    doubt: str = ""
    """Why the matrix may not be the one that it was given as."""

    @property
    def highest(self) -> int:
        return max(max(own, *covered) for own, covered in self.equations)

    @property
    def is_plain(self) -> bool:
        """Whether equations of positions, in rising order, say all that there is to say."""
        return not (self.by_column or self.weakness) and self.text == self.checks("left")

    @property
    def can_be_shortened(self) -> bool:
        """A polynomial also serves for less data, as if the data's first bits were zeros that are not sent."""
        return self.kind == "polynomial" and not self.names

    def require_usable(self, command: str | None) -> None:
        if self.weakness and command != "code":
            raise InputError(f"{self.weakness} Its distance is 2, so only the command 'code' takes it.")
        if self.product and command not in self.product.commands:
            commands = listing(f"'{command}'" for command in self.product.commands)
            raise InputError(f"{self.product.obstacle} As it stands, it works only in {commands}, on the command line.")

    def positions(self, numbered_from: str) -> range:
        """The position of bit 1, bit 2 and so on."""
        rising = range(1, self.highest + 1)
        return rising[::-1] if self.by_column and numbered_from == "right" else rising

    def checks(self, numbered_from: str) -> str:
        """The equations of positions, in rising order. Saved progress hangs on this spelling."""
        at = self.positions(numbered_from)
        placed = [(at[own - 1], tuple(sorted(at[bit - 1] for bit in covered))) for own, covered in self.equations]
        return spell_equations(tuple(sorted(placed)))

    def secded(self, numbered_from: str) -> str | None:
        if self.overall_end is None:
            return None
        return "zero" if self.by_column and self.overall_end == numbered_from else "last"

    def keys(self) -> dict[str, str]:
        """The keys that give this layout again."""
        keys = {"generator": self.generator} if self.generator else {}
        keys[self.kind] = self.text
        if self.by_column and self.names:
            overall = [self.overall_name] if self.overall_name else []
            names = [*overall, *self.names] if self.overall_end == "left" else [*self.names, *overall]
            keys["layout"] = " ".join(names)
        return keys


def describe_keys(keys: dict[str, str]) -> str:
    return ", ".join(f"{_IN_WORDS[key]} {text}" for key, text in keys.items())


def spell_equations(equations: Equations) -> str:
    return ", ".join(f"{own}={'+'.join(map(str, covered))}" for own, covered in equations)
