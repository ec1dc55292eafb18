"""Random choices for students' own questions. What `Draws` computes must stay the same in every release."""

import hashlib
from collections.abc import Sequence


class Draws:
    """Choices drawn from a hash, since `random` may change between Python versions."""

    def __init__(self, *seed: object) -> None:
        self._seed = "\n".join(map(str, seed)).encode()
        self._drawn = 0

    def _number(self, size: int) -> int:
        self._drawn += 1
        return int.from_bytes(hashlib.shake_256(b"%b\n%d" % (self._seed, self._drawn)).digest(size), "big")

    def below(self, limit: int) -> int:
        return self._number(8) % limit

    def bits(self, count: int) -> str:
        return f"{self._number(count // 8 + 1) % (1 << count):0{count}b}"

    def distinct(self, items: Sequence[int], count: int) -> list[int]:
        chosen: list[int] = []
        while len(chosen) < count:
            if (item := items[self.below(len(items))]) not in chosen:
                chosen.append(item)
        return chosen
