"""Learners who work one question on paper, with one wrong rule or one slip, and can say what they did.

They are built on the reference alone, and understand a follow-up question by its words.
"""

import re
from dataclasses import replace

from tests.support import reference
from tests.support.learners import CONVENTION_RULES, OTHER

ENCODINGS, CHECKINGS = ("encode", "check_bits"), ("correct", "detect", "syndrome")
ALL, ENCODE, CORRECT = (*ENCODINGS, *CHECKINGS), ("encode",), ("correct",)

# For each habit: the mistake that it should be named as, the kinds of question in which it shows, and the words by
# which the learner knows it. A slip has no words, since nobody knows that they made one.
HABITS = {
    "other-end": ("other-end", ALL, "number the positions from the {numbered_from}"),
    "other-parity": ("other-parity", ALL, "use {parity} parity"),
    "overall-other-end": ("overall-other-end", ALL, "put the overall bit at the other end"),
    "overall-omitted": ("overall-omitted", (*ENCODINGS, "correct", "detect"), "leave out the overall bit"),
    "overall-data-only": ("overall-data-only", ENCODINGS, "count only the data bits for the overall bit"),
    "bare-data-places": (
        "bare-data-places",
        ENCODINGS,
        "number the data bits 1, 2, 3, ... and work out the parity bits from those numbers",
    ),
    "check-bits-reversed": ("check-bits-reversed", ENCODINGS, "write the parity bits in reverse order"),
    "too few": ("parity-count", ENCODINGS, "use one parity bit too few"),
    "too many": ("parity-count", ENCODINGS, "use one parity bit too many"),
    "parity after": ("data-misplaced", ENCODE, "put all the parity bits after the data"),
    "parity before": ("data-misplaced", ENCODE, "put all the parity bits before the data"),
    "parity over": ("data-misplaced", ENCODE, "write the parity bits over data bits"),
    "dropped-zeros": ("dropped-zeros", ("encode", "correct"), "leave out the zeros at the start of the data"),
    "first bits": ("data-misplaced", CORRECT, "take the word's first bits for the data"),
    "data-before-repair": ("data-before-repair", CORRECT, "read the data before repairing the word"),
    "parity-bit-twice": (
        "parity-bit-twice",
        CHECKINGS,
        "count the parity bit, and then compare the result with it again",
    ),
    "check-weights": ("check-weights", CORRECT, "add the failing checks as 1, 2, 3, 4"),
    "syndrome-reversed": (
        "syndrome-reversed",
        ("correct", "syndrome"),
        "take the checks of the syndrome in reverse order",
    ),
    "parity-bit-spared": ("parity-bit-spared", ("correct", "detect"), "think that a parity bit cannot be the bad one"),
    "gave-up": ("gave-up", CORRECT, "think that several failing checks mean several errors"),
    "double-repaired": ("double-repaired", CORRECT, "ignore the overall check"),
    "flips every check": ("wrong-sum", CORRECT, "flip the parity bit of each failing check"),
    "counted-from-zero": ("counted-from-zero", CORRECT, "count positions from 0"),
    "counted-from-one": ("counted-from-one", CORRECT, "count the overall bit as position 1"),
    **{
        f"names from {first} {end}": (
            "bit-misnamed",
            CORRECT,
            f"from {first} at the {end}",
        )
        for first in (0, 1)
        for end in ("left", "right")
    },
    "wrong-positions": ("wrong-positions", ALL, None),
    "miscounted-check": ("miscounted-check", ALL, None),
    "wrong-sum": ("wrong-sum", CORRECT, None),
    "wrong-flip": ("wrong-flip", (*ENCODINGS, "correct"), None),
    "data-miscopied": ("data-miscopied", ENCODE, None),
    "forgets the parity bit": ("wrong-positions", CHECKINGS, None),
    # No known mistake describes these, so none may be named.
    "misjudges a count": (None, ALL, None),
    "loses a bit": (None, ENCODE, None),
    "misreads the data": (None, CORRECT, None),
}


class Impossible(Exception):
    """The habit cannot be followed on this question."""


class Paper:
    """Positions are in the learner's own numbering. `on_screen` learners point at bits, and others give numbers."""

    def __init__(self, task, bits, convention, habits, rng, on_screen=False, slipped=None):
        self.task, self.bits, self.convention, self.habits = task, bits, convention, habits
        self.rng, self.on_screen, self.slipped = rng, on_screen, slipped
        self.own = convention
        for habit in set(habits) & CONVENTION_RULES.keys():
            setting = CONVENTION_RULES[habit]
            self.own = replace(self.own, **{setting: OTHER[getattr(convention, setting)]})
        self.counted, self.counts, self.results = {}, {}, {}
        """For each check that was done: the positions, the count of ones, and 1 if it failed or needed a 1."""
        self.found = self.named = self.word = self.data = None
        self.compares = (
            "parity-bit-twice" not in habits and "forgets the parity bit" not in habits and rng.random() < 0.3
        )
        """Whether they recompute each parity bit and compare it, which is as good as counting it."""
        self.typed = self._encode() if task in ENCODINGS else self._check()

    def does(self, habit):
        return habit in self.habits

    def _lay_out(self, length, parity_count):
        self.every = reference.positions(length, self.own)
        self.overall = reference.overall_position(length, self.own)
        self.inner = [2**power for power in range(parity_count)]
        self.checks = self.inner if self.overall is None or self.task == "syndrome" else [*self.inner, self.overall]
        self.data_places = [p for p in self.every if p not in self.inner and p != self.overall]
        if self.slipped is None:
            self.slipped = self.rng.choice(self.checks)
        if not set(self.inner) <= set(self.every) - {self.overall}:
            raise Impossible

    def _work(self, check, bits, with_own_bit):
        counted = {p for p in self.every if check == self.overall or (p & check and p != self.overall)}
        if not with_own_bit:
            counted.remove(check)
        if check == self.overall and self.does("overall-data-only"):
            counted = set(self.data_places)
        if check == self.slipped and self.does("wrong-positions"):
            counted ^= set(self.rng.sample([p for p in self.every if p != check], self.rng.randint(1, 2)))
        if check != self.overall and self.does("bare-data-places"):
            bits = dict(enumerate(map(int, self.bits if self.own.numbered_from == "left" else self.bits[::-1]), 1))
            counted = {number for number in bits if number & check}
        count = sum(bits[position] for position in counted)
        if check == self.slipped and self.does("miscounted-check"):
            count += self.rng.choice((1, -1)) if count else 1
        result = (count + (self.own.parity == "odd")) % 2
        if check == self.slipped and self.does("misjudges a count"):
            result = 1 - result
        self.counted[check], self.counts[check], self.results[check] = counted, count, result
        if not counted and self.does("wrong-positions"):
            raise Impossible

    def _encode(self):
        data = (self.bits.lstrip("0") or self.bits) if self.does("dropped-zeros") else self.bits
        if self.does("overall-omitted"):
            self.own = replace(self.own, secded="none")
        parity_count = reference.parity_bits(len(data)) + self.does("too many") - self.does("too few")
        length = len(data) + parity_count + (self.own.secded != "none")
        if self.does("parity over") and self.rng.random() < 0.5:
            # They take the data itself for the word, and make no room at all.
            length, parity_count = len(data), len(reference.checks(len(data), self.own))
        self._lay_out(length, parity_count)
        if self.does("parity over"):
            self.data_places = self.every[: len(data)] if self.own.numbered_from == "left" else self.every[-len(data) :]
        bits = dict.fromkeys(self.every, 0) | dict(zip(self.data_places, map(int, data), strict=True))
        if self.does("data-miscopied"):
            bits[self.rng.choice(self.data_places)] ^= 1
        for check in self.checks:
            self._work(check, bits, with_own_bit=False)
            bits[check] = self.results[check] ^ (check == self.slipped and self.does("wrong-flip"))
        places = [p for p in self.every if p in self.checks]
        if self.does("check-bits-reversed"):
            bits |= dict(zip(places, [bits[p] for p in reversed(places)], strict=True))
        self.word, block = reference.write(bits), "".join(str(bits[p]) for p in places)
        if self.does("parity after") or self.does("parity before"):
            block = "".join(str(bits[check]) for check in self.checks)[:: self.rng.choice((1, -1))]
        if self.does("parity after"):
            self.word, self.data_places = data + block, self.every[: len(data)]
        if self.does("parity before"):
            self.word, self.data_places = block + data, self.every[-len(data) :]
        if self.does("loses a bit"):
            lost = self.rng.randrange(len(self.word))
            self.word = self.word[:lost] + self.word[lost + 1 :]
        return [block if self.task == "check_bits" else self.word]

    def _check(self):
        self._lay_out(len(self.bits), len(reference.checks(len(self.bits), self.own)))
        bits = reference.read(self.bits, self.own)
        for check in self.checks:
            forgets = self.does("forgets the parity bit") and check != self.overall
            self._work(check, bits, with_own_bit=not (self.compares or forgets))
            if self.compares or (self.does("parity-bit-twice") and check != self.overall):
                self.results[check] ^= bits[check]
        failing = [check for check in self.inner if self.results[check]]
        if self.task == "syndrome":
            order = self.inner if self.does("syndrome-reversed") else self.inner[::-1]
            return ["".join(str(self.results[check]) for check in order)]
        verdict = self._conclude(failing)
        if self.task == "detect":
            return ["ok" if verdict == "ok" else "error"]
        return [verdict] if verdict == "uncorrectable" else self._repair(verdict, failing)

    def _conclude(self, failing):
        overall_failed = self.results.get(self.overall)
        if self.overall is not None and self.does("double-repaired" if failing else "overall-omitted"):
            overall_failed = bool(failing)
            if self.rng.random() < 0.5:
                del self.results[self.overall]  # They did not even work it out.
        worth = self.inner[::-1] if self.does("syndrome-reversed") else self.inner
        if self.does("check-weights"):
            worth = range(1, len(self.inner) + 1)
        total = sum(value for check, value in zip(self.inner, worth, strict=True) if check in failing)
        self.found = reference.verdict(len(self.bits), self.own, total, overall_failed)
        if failing and total == self.overall and worth != self.inner and self.rng.random() < 0.5:
            self.found = total  # No check can point at the last bit, but a wrong sum may.
        if self.found not in self.every:
            return self.found
        if self.does("wrong-sum"):
            self.found = self._another(self.found)
        if self.does("gave-up") and len(failing) + bool(overall_failed) > 1:
            return "uncorrectable"
        return "ok" if self.does("parity-bit-spared") and self.found not in self.data_places else self.found

    def _another(self, position):
        return self.rng.choice([other for other in self.every if other != position])

    def _repair(self, verdict, failing):
        flips = [] if verdict == "ok" else [verdict]
        if flips and self.does("wrong-flip"):
            flips = [self._another(verdict)]
        if flips and self.does("counted-from-zero") and 0 not in self.every:
            flips = [verdict + 1]
        if flips and self.does("counted-from-one") and 0 in self.every:
            # They count along to the number that they found, or else give the bit the next number up.
            flips = [verdict + self.rng.choice((-1, 1))]
        if flips and self.does("flips every check"):
            flips = [check for check in self.checks if self.results[check]]
        self.word = reference.flip(self.bits, self.own, *flips)
        self.named = flips[0] if len(flips) == 1 else None
        for habit in self.habits:
            if (naming := re.fullmatch(r"names from (\d) (\w+)", habit)) and flips:
                along = self.every if naming[2] == "left" else self.every[::-1]
                self.named = along.index(verdict) + int(naming[1])
                if self.on_screen:
                    raise Impossible  # There they click the bit, and give no number.
        allowed = self.every if self.on_screen else reference.positions(len(self.bits), self.convention)
        if self.named is not None and self.named not in allowed:
            raise Impossible
        self.data = self._read_data()
        if not flips:
            return ["ok", self.data]
        return [self.word if self.on_screen or self.named is None else f"bit {self.named}", self.data]

    def _read_data(self):
        if self.does("first bits"):
            self.data_places = self.every[: len(self.data_places)]
        bits = reference.read(self.bits if self.does("data-before-repair") else self.word, self.own)
        if self.does("misreads the data"):
            bits[self.rng.choice(self.data_places)] ^= 1
        data = "".join(str(bits[position]) for position in self.data_places)
        return (data.lstrip("0") or "0") if self.does("dropped-zeros") else data

    def check_called(self, name):
        return self.overall if "overall" in name else int(name.split()[-1])

    def as_shown(self, positions):
        """The numbers that the question gives to these bits."""
        theirs = reference.positions(len(self.every), self.convention)
        return {theirs[self.every.index(position)] for position in positions}

    def knows_as_their_own(self, words):
        known = (HABITS[habit][2] for habit in self.habits)
        return any(phrase and phrase.format(**vars(self.own)) in words for phrase in known)

    def tell(self, question):
        """The true reply to a follow-up question."""
        if asked := re.search(r"for (check \d+|the overall check)", question):
            self.at_hand = self.check_called(asked[1])
        if "Did you then compare your result with the parity bit" in question:
            return "yes" if self.compares else "no"
        if "Did you " in question:
            return "yes" if self.knows_as_their_own(question) else "no"
        if question.startswith("What did you find"):
            return {0: "ok", 1: "fails", None: "not done"}[self.results.get(self.at_hand)]
        if question.startswith("Which positions did you"):
            positions = self.counted[self.at_hand] if asked else self.data_places
            return ", ".join(map(str, self.as_shown(positions) if self.on_screen else positions))
        if question.startswith("How many ones"):
            return str(self.counts[self.at_hand])
        if question.startswith("Which parity bit"):
            return str(self.results[self.at_hand])
        if question.startswith("How many parity bits"):
            return str(len(self.checks))
        assert question.startswith("Which position did your checks give"), question
        return str(self.found)


def draw_bits(task, convention, rng):
    data = "".join(rng.choices("01", k=rng.randint(4, 12)))
    if task in ENCODINGS:
        return data
    sent = reference.encode(data, convention)
    errors = rng.choice((0, 1, 1, 1, 1 if convention.secded == "none" else 2))
    return reference.flip(sent, convention, *rng.sample(reference.positions(len(sent), convention), errors))


def wrong_paper(habits, convention, rng, on_screen=False, tries=60):
    """A paper on which the habits change the answer. None if they cannot under this convention."""
    tasks = [task for task in ALL if all(task in HABITS[habit][1] for habit in habits)]
    for _ in range(tries if tasks else 0):
        task = rng.choice(tasks)
        bits = draw_bits(task, convention, rng)
        try:
            paper = Paper(task, bits, convention, habits, rng, on_screen)
        except Impossible:
            continue
        if paper.typed != Paper(task, bits, convention, (), rng, on_screen).typed:
            return paper
    return None
