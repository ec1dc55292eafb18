"""The table that both benchmarks print."""

from statistics import median
from typing import NamedTuple


class Row(NamedTuple):
    title: str
    measure: str
    yardstick: str
    must: float | None = None
    goal: float | None = None


def print_table(rows, rounds):
    """Each round gives its measures by name. Returns whether every limit is kept."""
    is_within_limits = True
    print(f"{'measure':50} {'ratio':>6} {'must':>5} {'goal':>5}  medians")
    for row in rows:
        # A shared machine changes speed from one round to the next, so each is compared within itself.
        pairs = [(found[row.measure], found[row.yardstick]) for found in rounds if row.measure in found]
        ratio = median(ours / theirs for ours, theirs in pairs)
        scale, unit = (1, "MB") if "memory" in row.measure else (1000, "ms")
        figures = " / ".join(f"{median(side) * scale:.1f}" for side in zip(*pairs, strict=True))
        line = f"{row.title:50} {ratio:6.2f} {row.must or '':5} {row.goal or '':5}  {figures} {unit}"
        if row.must is not None and ratio > row.must:
            line += "  MISSED"
            is_within_limits = False
        print(line)
    return is_within_limits
