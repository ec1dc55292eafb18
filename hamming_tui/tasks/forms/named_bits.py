"""Bits that are given with their names, and so in any order."""

import re

_NAME = r"[a-z][a-z_]{0,23}[0-9]{0,4}"
_NAME_AND_BIT = re.compile(rf"\b({_NAME}) ?[=:] ?([01])\b")
_BETWEEN_PAIRS = re.compile(r"([\s,;.]|and)*")
_NAMES_THEN_BITS = re.compile(r"\(?(?P<names>([a-z]{1,12}[0-9]{1,4}[ ,]{0,2}){2,})\)? ?[=:] ?\(?(?P<bits>[01 ,]+)\)?")


def named_bits(words: str) -> list[tuple[str, str]]:
    """Each name with its bit; or nothing, if the words say anything else. They must be in lower case.

    >>> named_bits("s1=0, s2=1"), named_bits("s2s1 = 10"), named_bits("s1=0, I think")
    ([('s1', '0'), ('s2', '1')], [('s2', '1'), ('s1', '0')], [])
    """
    if found := _NAMES_THEN_BITS.fullmatch(words):
        names, bits = re.findall("[a-z]+[0-9]+", found["names"]), re.findall("[01]", found["bits"])
        return list(zip(names, bits, strict=True)) if len(names) == len(bits) else []
    if _BETWEEN_PAIRS.fullmatch(_NAME_AND_BIT.sub("", words)):
        return _NAME_AND_BIT.findall(words)
    return []
