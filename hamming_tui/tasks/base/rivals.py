"""The conventions of other courses, under which a wrong answer may be right."""

from dataclasses import replace
from functools import lru_cache
from itertools import product

from hamming_tui.engine.convention import CHOICES, Convention
from hamming_tui.tasks.base.mistakes import CONVENTION_MISTAKES


@lru_cache(maxsize=64)
def other_conventions(convention: Convention) -> tuple[Convention, ...]:
    """Every other convention with the same layout, the nearest first."""
    settings = product(CHOICES["secded"], CHOICES["parity"], CHOICES["numbered_from"])
    every = [replace(convention, secded=secded, parity=parity, numbered_from=end) for secded, parity, end in settings]
    return tuple(sorted(every, key=lambda other: len(convention.differences(other)))[1:])


@lru_cache(maxsize=64)
def rival_conventions(convention: Convention) -> tuple[Convention, ...]:
    """Those of the other conventions whose words have the same length."""
    return tuple(other for other in other_conventions(convention) if other.has_overall == convention.has_overall)


@lru_cache(maxsize=64)
def single_mix_ups(convention: Convention) -> tuple[tuple[str, str, Convention], ...]:
    """For each rival that differs in one setting: the mistake's id, that setting's value, and the rival."""
    changes = ((convention.differences(other), other) for other in rival_conventions(convention))
    return tuple(
        (CONVENTION_MISTAKES[setting], value, other)
        for changed, other in changes
        if len(changed) == 1
        for setting, value in changed.items()
    )
